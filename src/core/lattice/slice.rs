//! A *slice*, which is a coset of a sublattice, and the search for its points v ≤ upper.
//!
//! The real points that satisfy that bound are the *region*, and `upper − v` is the *slack* of v.

use super::Lattice;
use super::enumerate::{Point, enumerate_simplex};
use super::exact_rows::ExactRows;
use super::frame::Frame;
use super::orthogonal::Image;
use super::polygon::steps_inside;
use super::tableau::Tableau;
use crate::arithmetic::{
    Approx, LONG_BITS, Vector, difference, dominates, dot, longest_bits, plus_multiple, product_work,
};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::borrow::Cow;
use std::cell::LazyCell;

/// log₂ of the number of lattice planes across the region, at one level, above which exact branching beats enumeration.
const LOG_WIDE_RANGE: f64 = 12.0;

/// The points `origin + lattice`.
#[derive(Clone)]
pub struct Slice<'a> {
    pub origin: Vector,
    pub lattice: Cow<'a, Lattice>,
    /// The kernel's normal, if the slice is a whole kernel. Its regions are then all scaled translates of one simplex,
    /// so they need neither linear programs nor a new reduction.
    pub normal: Option<&'a [BigInt]>,
}

/// The result of [`Slice::probe`].
pub enum Probe {
    Found(Vector),
    Empty,
    /// The region was not searched: it spans many lattice planes at every level, so it probably has very many points.
    TooLarge,
    /// The enumerator declined or ran out of budget. `spare_bits` is ⌊log₂⌋ of the spacing of the top level's planes
    /// over the region's size, or 0 if that is negative.
    Undecided {
        spare_bits: u64,
    },
}

impl<'a> Slice<'a> {
    fn tableau<'w>(&self, upper: &[BigInt], meter: &'w WorkMeter<'w>) -> Result<Option<Tableau<'w>>> {
        Tableau::new(&difference(upper, &self.origin), &self.lattice.rows, meter)
    }

    /// A bound on how far a coordinate can lie below its upper bound; `None` if the region is empty.
    pub fn depth(&self, upper: &[BigInt], axis: usize, meter: &WorkMeter) -> Result<Option<BigInt>> {
        match self.normal {
            Some(normal) => {
                // It is ⌊upper · normal / normal[axis]⌋. The axis's own term needs no product, and is often the only one.
                let others = dot(&upper[..axis], normal) + dot(&upper[axis + 1..], &normal[axis + 1..]);
                Ok(Some(&upper[axis] + others.div_floor(&normal[axis])).filter(|x| !x.is_negative()))
            }
            None => self.tableau(upper, meter)?.map(|mut tableau| tableau.largest(axis)).transpose(),
        }
    }

    /// A scale for each coordinate, such that the scaled slacks of the region's lattice points lie in the standard
    /// simplex, and the region fills much of it. Reduces the lattice for those scales. `None` if the region is empty.
    pub fn simplex_scales(&mut self, upper: &[BigInt], meter: &WorkMeter) -> Result<Option<Vec<Approx>>> {
        let scales = |weights: &[BigInt], total: Approx| -> Vec<Approx> {
            weights.iter().map(|weight| Approx::from(weight) / total).collect()
        };
        if let Some(normal) = self.normal {
            // A bound on one axis alone, as for an axial elbow, has no cancellation. So it needs no long product.
            let mut bounds = upper.iter().zip(normal).filter(|(bound, _)| !bound.is_zero());
            if let (Some((bound, weight)), None) = (bounds.next(), bounds.next())
                && bound.is_positive()
                && bound.bits() > LONG_BITS
            {
                meter.spend(60 * normal.len() as Work)?;
                return Ok(Some(scales(normal, Approx::from(bound) * Approx::from(weight))));
            }
            meter.spend(normal.len() as Work * product_work(longest_bits(upper), longest_bits(normal)))?;
            let total = dot(upper, normal);
            return Ok((!total.is_negative()).then(|| scales(normal, Approx::from(&total.max(BigInt::ONE)))));
        }
        let Some(mut tableau) = self.tableau(upper, meter)? else { return Ok(None) };
        let depths = (0..upper.len()).map(|axis| tableau.largest(axis)).collect::<Result<Vector>>()?;
        let unit = BigInt::ONE << (longest_bits(&depths) + 16);
        let weights: Vector = depths.iter().map(|depth| &unit / (4 * depth + 1)).collect();
        let scales = scales(&weights, Approx::from(&tableau.largest_sum(&weights)?.max(unit >> 4)));
        self.lattice.to_mut().reshape(&scales, meter)?;
        Ok(Some(scales))
    }

    /// Looks for a point v ≤ upper that passes `accept`, by enumeration on about the budget of exact branching.
    pub fn probe(
        &mut self,
        upper: &[BigInt],
        accept: fn(&[BigInt]) -> bool,
        skips_large: bool,
        meter: &WorkMeter,
    ) -> Result<Probe> {
        let Some(scales) = self.simplex_scales(upper, meter)? else { return Ok(Probe::Empty) };
        let rows = &self.lattice.rows;
        let frame = Frame::new(rows, &scales, meter)?;
        let (width, log_heights) = (upper.len() as f64, frame.log_heights());
        if skips_large && log_heights.iter().all(|&log| log < -(4.0 * width).log2()) {
            return Ok(Probe::TooLarge);
        }
        let point_at = |slack: &[BigInt]| {
            let point = difference(upper, slack);
            if is_inside(slack) && accept(&point) { Some(point) } else { None }
        };
        let middle = Middle::new(&frame, difference(upper, &self.origin), meter)?;
        // Moving the origin close to the region keeps the integers of later steps short.
        self.origin = difference(upper, &middle.slack);
        if let Some(point) = point_at(&middle.slack) {
            return Ok(Probe::Found(point));
        }
        let budget = enumeration_budget(rows, &log_heights, width);
        let outcome = meter.within_budget(budget, || {
            let mut found = None;
            middle.visit_slacks(meter, &mut |slack| {
                found = point_at(&slack);
                found.is_some()
            })?;
            Ok(found.map_or(Probe::Empty, Probe::Found))
        })?;
        let spare_bits = log_heights.last().map_or(0, |&log| log as u64);
        Ok(outcome.finished().unwrap_or(Probe::Undecided { spare_bits }))
    }

    /// For a slice of rank 0 or 1, the point v ≤ upper that is least on `axis`.
    pub fn least_on_line(&self, upper: &[BigInt], axis: usize) -> Option<Vector> {
        let Some(row) = self.lattice.rows.first() else {
            return dominates(upper, &self.origin).then(|| self.origin.clone());
        };
        // The points are `origin − s · row` for these s.
        let steps = steps_inside(&difference(upper, &self.origin), row);
        let best = if row[axis].is_positive() { &steps.end - 1 } else { steps.start.clone() };
        (!steps.is_empty()).then(|| plus_multiple(&self.origin, &-best, row))
    }

    /// Splits the slice by the multiplier of its last row, into the slices of one rank less that meet the region.
    pub fn layers(&self, upper: &[BigInt], meter: &WorkMeter) -> Result<Layers> {
        let range =
            Tableau::last_multiplier_range(&difference(upper, &self.origin), &self.lattice.rows, meter)?;
        // An empty region has an empty range.
        let [low, high] = range.unwrap_or([BigInt::ONE, BigInt::ZERO]);
        let mut lattice = self.lattice.clone().into_owned();
        let across = lattice.rows.pop().expect("a slice that is split has a row");
        // The tableau has slack = upper − origin + t · rows, so the point is origin − t · rows.
        let origin = plus_multiple(&self.origin, &-((&low + &high) >> 1u8), &across);
        Ok(Layers { origin, lattice, across, total: high - low + 1, taken: 0 })
    }
}

/// An iterator over parallel slices, from the middle of a region outwards.
pub struct Layers {
    /// A point of the middle slice.
    origin: Vector,
    lattice: Lattice,
    /// The lattice vector from one slice to the next.
    across: Vector,
    pub total: BigInt,
    taken: i64,
}

impl Iterator for Layers {
    type Item = Slice<'static>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.total <= self.taken.into() {
            return None;
        }
        self.taken += 1;
        let steps = if self.taken % 2 == 0 { -(self.taken / 2) } else { self.taken / 2 };
        let origin = plus_multiple(&self.origin, &steps.into(), &self.across);
        Some(Slice { origin, lattice: Cow::Owned(self.lattice.clone()), normal: None })
    }
}

/// The enumerator's starting point: a point of the slice near the centre of the region, by Babai's nearest plane.
pub struct Middle<'a> {
    frame: &'a Frame<'a>,
    /// `upper − v` for that point v.
    pub slack: Vector,
    offset: Image,
}

impl<'a> Middle<'a> {
    /// `slack` is that of any point of the slice.
    pub fn new(frame: &'a Frame<'a>, mut slack: Vector, meter: &WorkMeter) -> Result<Self> {
        let centre = 1.0 / slack.len() as f64;
        let offset = frame.approach(&mut slack, centre, meter)?;
        Ok(Self { frame, slack, offset })
    }

    /// Visits the exact slack of every point of the region, and of some outside it, until `visit` says to stop.
    pub fn visit_slacks(&self, meter: &WorkMeter, visit: &mut dyn FnMut(Vector) -> bool) -> Result<()> {
        let Some(walk) = self.frame.walk(&self.offset, 1.0)? else { return Ok(()) };
        // Most walks meet no point at all.
        let rows = LazyCell::new(|| ExactRows::new(&self.frame.rows[..walk.heights.len()]));
        let visit_point = &mut |point: Point| {
            let mut slack = self.slack.clone();
            rows.add_combination(&mut slack, point.multipliers, meter)?;
            Ok(visit(slack))
        };
        enumerate_simplex(&walk, visit_point, meter)
    }
}

/// Whether the point with this slack is under the upper bound.
pub fn is_inside(slack: &[BigInt]) -> bool {
    !slack.iter().any(Signed::is_negative)
}

/// The work to allow the enumerator, which is about what branching exactly would cost.
pub fn enumeration_budget(rows: &[Vector], log_heights: &[f64], width: f64) -> Work {
    // `finest` is log₂ of the least spacing of lattice planes. The closer they are, the less pruning achieves.
    let finest = log_heights.iter().fold(0.0, |finest: f64, &log| finest.min(log));
    let rank = rows.len() as Work;
    let budget = if finest < -LOG_WIDE_RANGE {
        0
    } else if finest < -(2.0 * width).log2() {
        5000 + 20 * rank.pow(4)
    } else {
        20_000 + 40 * rank.pow(6)
    };
    // Long numbers slow each exact check, and slow exact branching even more.
    let bits = rows.iter().map(|row| longest_bits(row)).max().unwrap_or(0);
    budget.saturating_mul(1 + product_work(bits, bits) / 1000)
}
