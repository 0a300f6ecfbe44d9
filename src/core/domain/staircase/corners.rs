//! The corner search: branch and bound on boxes of external corners, in ranks.
//!
//! An *external corner* (§11) is a corner plus (1, …, 1). No elbow is less than it in every coordinate. On each axis it
//! has an *adjacent* elbow, which equals it on that axis and is less on all the others.

use super::Staircase;
use super::ranked::{Ranked, Register};
use super::ranks::Ranks;
use crate::arithmetic::{Approx, Vector, dot, longest_bits, product_work};
use crate::limits::LATTICE_ENTRIES;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use std::ops::Range;
use wide::{i8x16, i16x8, i32x4};

/// A function that takes a corner and its weight.
pub type Visit<'a> = &'a mut dyn FnMut(&Vector, BigInt) -> Result<Verdict>;

/// What a visit tells the search.
pub enum Verdict {
    GoOn,
    /// Later corners must weigh more than this.
    RaiseFloor(BigInt),
    /// The corner dominates this vector, whose cone is to be left out.
    Cut(Vector),
}

/// The part of the staircase to search. A search returns the part to search again once its cuts have been applied.
#[derive(PartialEq)]
pub enum Region {
    Everywhere,
    /// Under any of these points.
    Under(Vec<Vector>),
}

/// The number of points from which it is cheaper to search the whole staircase than under each of them.
const FEW_POINTS: usize = 256;
const _: () = assert!(FEW_POINTS > 0, "a search that missed nothing must not be repeated");
/// The margin for rounding when a box is pruned by its float weight, in the units of `Search::rough_weights`. If it
/// were below the true error, the heaviest corner could be pruned (docs/exactness.md#the-corner-search).
const WEIGHT_ERROR: f64 = 1e-12;

/// Which corners to visit.
pub struct Wanted<'a> {
    pub weights: &'a [BigInt],
    /// Only those that weigh more than this.
    pub floor: BigInt,
    /// Only those in this region, and perhaps a few more.
    pub region: &'a Region,
    /// Without this, points of the staircase that are not corners may be visited too, which is faster.
    pub only_corners: bool,
}

impl Staircase {
    /// Visits the wanted corners, each with its weight. Returns the region where cuts may have created unvisited ones.
    pub fn visit_corners(&self, wanted: Wanted, meter: &WorkMeter, visit: Visit) -> Result<Region> {
        let ranks = Ranks::new(&self.elbows, meter)?;
        let (count, width) = (self.elbows.len(), ranks.values.len());
        let rank_count = ranks.values.iter().map(Vec::len).max().unwrap_or(0);
        // The search spends its time comparing points, so it takes the smallest type that holds them.
        macro_rules! search_in_first_of {
            ($($register:ty, $count:literal);+) => {$(
                if Ranked::<$register, $count>::holds(width, rank_count) {
                    return search::<$register, $count>(&ranks, count, wanted, meter, visit);
                }
            )+};
        }
        search_in_first_of!(i8x16, 1; i16x8, 1; i16x8, 2; i16x8, 4; i32x4, 4);
        search::<i32x4, { LATTICE_ENTRIES / 4 }>(&ranks, count, wanted, meter, visit)
    }
}

/// A box of the search: the external corners x with `low < x ≤ high + 1`, in ranks. An elbow ≤ `high` removes part of
/// the box, and one that is also ≤ `low` removes all of it.
#[derive(Clone, Copy)]
struct Span<R, const L: usize> {
    low: Ranked<R, L>,
    high: Ranked<R, L>,
}

/// The state of one search.
struct Search<'a, R, const L: usize> {
    ranks: &'a Ranks,
    weights: &'a [BigInt],
    only_corners: bool,
    /// For each axis and rank r, the coin times the last coordinate below the value of rank r + 1, as a float.
    rough_weights: Vec<Vec<f64>>,
    /// The rough weights are in units of 2^unit, which makes each at most 1.
    unit: i64,
    /// The weight that a corner must exceed, and the same as a float that is certainly no larger.
    floor: BigInt,
    rough_floor: f64,
    /// The elbows that matter to each box on the path from the root, one list after another.
    lists: Vec<Ranked<R, L>>,
    /// The cuts that visits have given, rounded up to ranks.
    late_cuts: Vec<Ranked<R, L>>,
    /// The corners that were cut, and under which another search is needed. At most `FEW_POINTS` are kept.
    missed: Vec<Vector>,
    visit: Visit<'a>,
    meter: &'a WorkMeter<'a>,
}

fn search<R: Register, const L: usize>(
    ranks: &Ranks,
    count: usize,
    wanted: Wanted,
    meter: &WorkMeter,
    visit: Visit,
) -> Result<Region> {
    let Wanted { weights, floor, region, only_corners } = wanted;
    let axes = || ranks.values.iter().zip(weights);
    let unit =
        axes().map(|(values, weight)| (longest_bits(values) + weight.bits()) as i64).max().unwrap_or(0);
    let rough =
        |value: &BigInt, weight: &BigInt| (Approx::from(&(value - 1)) * Approx::from(weight)).in_units(unit);
    let mut search = Search {
        ranks,
        weights,
        only_corners,
        rough_weights: axes()
            .map(|(values, weight)| values[1..].iter().map(|x| rough(x, weight)).collect())
            .collect(),
        unit,
        rough_floor: Approx::from(&floor).in_units(unit) - WEIGHT_ERROR,
        floor,
        lists: (0..count).map(|i| Ranked::<R, L>::new(ranks.of(i))).collect(),
        late_cuts: Vec::new(),
        missed: Vec::new(),
        visit,
        meter,
    };
    let tops: Vec<Option<&Vector>> = match region {
        Region::Everywhere => vec![None],
        Region::Under(points) => points.iter().map(Some).collect(),
    };
    for top in tops {
        let zero = Ranked::filled(0);
        let mut span = Span { low: zero, high: zero };
        for (axis, values) in ranks.values.iter().enumerate() {
            let inside =
                values[..values.len() - 1].partition_point(|x| top.is_none_or(|top| *x <= top[axis]));
            span.high.set(axis, inside - 1);
        }
        search.explore(span, 0..count)?;
    }
    Ok(if search.missed.len() < FEW_POINTS { Region::Under(search.missed) } else { Region::Everywhere })
}

impl<R: Register, const L: usize> Search<'_, R, L> {
    /// Searches a box. `list` is a range of `lists` that includes the box's elbows. Only later entries are overwritten.
    fn explore(&mut self, mut span: Span<R, L>, mut list: Range<usize>) -> Result<()> {
        let start = list.end;
        if self.lists.len() < start + list.len() {
            self.lists.resize(start + list.len(), span.low);
        }
        let mut capped_for = None;
        while let Some(open_axes) = self.tighten(&mut span, &mut capped_for, &mut list, start)? {
            let cuts_before = self.late_cuts.len();
            if let Some(axis) = self.widest(&span, open_axes) {
                let middle = (span.low.get(axis) + span.high.get(axis)) / 2;
                let mut upper = span;
                upper.low.set(axis, middle + 1);
                self.explore(upper, list.clone())?;
                span.high.set(axis, middle);
            } else {
                self.report(&span.high)?;
                if self.late_cuts.len() == cuts_before {
                    break;
                }
            }
            if self.late_cuts.len() > cuts_before {
                self.lists.truncate(list.end);
                self.lists.extend(&self.late_cuts[cuts_before..]);
                (list.end, capped_for) = (self.lists.len(), None);
            }
        }
        Ok(())
    }

    /// The one of these axes along which the box's weight varies most.
    fn widest(&self, span: &Span<R, L>, axes: u128) -> Option<usize> {
        let (mut widest, mut most) = (None, -1.0);
        for (axis, weights) in self.rough_weights.iter().enumerate() {
            let extent = weights[span.high.get(axis)] - weights[span.low.get(axis)];
            if axes >> axis & 1 == 1 && extent > most {
                (widest, most) = (Some(axis), extent);
            }
        }
        widest
    }

    /// Shrinks the box by weight, domination and adjacency, and copies the elbows that still matter to `start`. Returns
    /// the *open* axes, on which some elbow in the box exceeds `low`, or `None` if the box can be pruned. `capped_for`
    /// is the last `low` for which `lowered_top` was applied.
    fn tighten(
        &mut self,
        span: &mut Span<R, L>,
        capped_for: &mut Option<Ranked<R, L>>,
        list: &mut Range<usize>,
        start: usize,
    ) -> Result<Option<u128>> {
        loop {
            self.meter.spend(100 + (L * list.len()) as Work)?;
            if !self.raise_by_weight(span)? {
                return Ok(None);
            }
            if capped_for.is_none_or(|low| span.low.above(&low) != 0) {
                *capped_for = Some(span.low);
                let Some(high) = lowered_top(&self.lists[list.clone()], span) else { return Ok(None) };
                let has_fallen = span.high.above(&high) != 0;
                span.high = high;
                if has_fallen {
                    continue;
                }
            }
            // An elbow just beyond the box may be adjacent to a corner.
            let reach = span.high.zip(&Ranked::filled(self.only_corners.into()), R::plus);
            *list = start..copy_under(&mut self.lists, list.clone(), start, &reach);
            let inside = self.lists[list.clone()]
                .iter()
                .filter(|elbow| !self.only_corners || elbow.above(&span.high) == 0);
            let open_axes = inside.fold(span.low, |top, elbow| top.zip(elbow, R::greater)).above(&span.low);
            if !self.only_corners {
                return Ok(Some(open_axes));
            }
            let Some(low) = self.raise_by_adjacency(span, list.clone(), open_axes) else { return Ok(None) };
            if low.above(&span.low) & open_axes == 0 {
                return Ok(Some(open_axes));
            }
            span.low = low;
        }
    }

    /// Returns false if the box is too light to beat the floor. Otherwise raises `low`: a point that beats the floor is
    /// lighter than the box's top by less than `spare` = W(top) − floor, in total and so on each axis.
    fn raise_by_weight(&self, span: &mut Span<R, L>) -> Result<bool> {
        let top = |(axis, weights): (usize, &Vec<f64>)| weights[span.high.get(axis)];
        let spare = self.rough_weights.iter().enumerate().map(top).sum::<f64>() - self.rough_floor;
        // A close call is weighed exactly. Those are common where one axis outweighs the others by many digits.
        if spare < 0.0 || (spare < 2.0 * WEIGHT_ERROR && self.weighed(&span.high)?.1 <= self.floor) {
            return Ok(false);
        }
        for (axis, weights) in self.rough_weights.iter().enumerate() {
            let (low, high) = (span.low.get(axis), span.high.get(axis));
            let least = weights[high] - spare;
            if weights[low] < least {
                span.low.set(axis, low + weights[low..high].partition_point(|&x| x < least));
            }
        }
        Ok(true)
    }

    /// On an axis that is not open, a corner lies at the top of the box, so its adjacent elbow exceeds `high` on that
    /// axis alone. Returns `low` raised to the coordinatewise minimum of such elbows, or `None` if an axis has none.
    fn raise_by_adjacency(
        &self,
        span: &Span<R, L>,
        list: Range<usize>,
        open_axes: u128,
    ) -> Option<Ranked<R, L>> {
        let mut low = span.low;
        for axis in (0..self.weights.len()).filter(|axis| open_axes >> axis & 1 == 0) {
            let top = span.high.get(axis);
            let adjacent =
                self.lists[list.clone()].iter().filter(|elbow| elbow.above(&span.high) == 1 << axis);
            let mut common = adjacent.copied().reduce(|x, y| x.zip(&y, R::lesser))?;
            common.set(axis, top);
            low = low.zip(&common, R::greater);
        }
        Some(low)
    }

    /// The greatest cell that has these ranks, with its exact weight.
    fn weighed(&self, ranked: &Ranked<R, L>) -> Result<(Vector, BigInt)> {
        let coordinate = |(axis, values): (usize, &Vector)| &values[ranked.get(axis) + 1] - 1;
        let cell: Vector = self.ranks.values.iter().enumerate().map(coordinate).collect();
        self.meter
            .spend(cell.len() as Work * product_work(longest_bits(&cell), longest_bits(self.weights)))?;
        let weight = dot(&cell, self.weights);
        Ok((cell, weight))
    }

    fn report(&mut self, ranked: &Ranked<R, L>) -> Result<()> {
        let (corner, weight) = self.weighed(ranked)?;
        if weight <= self.floor {
            return Ok(());
        }
        match (self.visit)(&corner, weight)? {
            Verdict::GoOn => {}
            Verdict::RaiseFloor(floor) => {
                self.rough_floor = Approx::from(&floor).in_units(self.unit) - WEIGHT_ERROR;
                self.floor = floor;
            }
            Verdict::Cut(vector) => {
                let axes = self.ranks.values.iter().zip(&vector);
                let cut = Ranked::new(axes.map(|(values, x)| values.partition_point(|value| value < x)));
                // Another search is needed if rounding up has moved the cut off this corner. It is also needed with
                // `only_corners`, since a cut can create corners in boxes that were pruned for having none.
                if !self.only_corners && cut.above(ranked) == 0 {
                    self.late_cuts.push(cut);
                } else if self.missed.len() < FEW_POINTS {
                    self.missed.push(corner);
                }
            }
        }
        Ok(())
    }
}

/// The top of a box, lowered to just below each elbow that exceeds `low` on one axis only. `None` if some elbow
/// is ≤ `low`, and so removes the whole box.
fn lowered_top<R: Register, const L: usize>(
    elbows: &[Ranked<R, L>],
    span: &Span<R, L>,
) -> Option<Ranked<R, L>> {
    let Span { low, mut high } = *span;
    for elbow in elbows {
        let cutting = elbow.above(&low);
        if cutting & cutting.wrapping_sub(1) == 0 {
            if cutting == 0 {
                return None;
            }
            high = elbow.cap(&low, &high);
        }
    }
    Some(high)
}

/// Copies to `start` the elbows of a list that are ≤ `top`, and returns the end of the copy. The loop is branchless,
/// because that comparison is unpredictable.
fn copy_under<R: Register, const L: usize>(
    lists: &mut [Ranked<R, L>],
    list: Range<usize>,
    start: usize,
    top: &Ranked<R, L>,
) -> usize {
    let mut end = start;
    for i in list {
        let elbow = lists[i];
        lists[end] = elbow;
        end += usize::from(elbow.above(top) == 0);
    }
    end
}
