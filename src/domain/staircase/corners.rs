//! The corner search: branch and bound on boxes of external corners, in ranks.
//!
//! An external corner x (§11) has no elbow below it in every coordinate, and on each axis it has an
//! adjacent elbow: equal to it there, and below it elsewhere.

use super::Staircase;
use super::ranks::Ranks;
use crate::arithmetic::{Approx, Vector, dot, longest_bits, product_work, with_lanes};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use std::array::from_fn;
use std::ops::Range;
use wide::i32x4;

/// A function that takes a corner and its weight.
pub type Visit<'a> = &'a mut dyn FnMut(Vector, BigInt) -> Result<Floor>;

/// What a visit does to the weight that later corners must exceed.
pub enum Floor {
    Keep,
    RaiseTo(BigInt),
}

/// The allowance for rounding when a box is pruned by weight, as a share of the bounding box's weight.
/// Exactness rests on it: see docs/exactness.md#the-corner-search.
const WEIGHT_ERROR: f64 = 1e-12;

/// Which corners to visit.
pub struct Wanted<'a> {
    pub weights: &'a [BigInt],
    /// Only those that weigh more than this.
    pub floor: BigInt,
    /// Only those under one of these points, and perhaps a few more; all, if `None`.
    pub under: Option<&'a [Vector]>,
    /// Without this, points of the staircase that are not corners may be visited too, which is faster.
    pub only_corners: bool,
}

impl Staircase {
    /// Visits the corners that are wanted, each with its weight.
    pub fn visit_corners(&self, wanted: Wanted, meter: &WorkMeter, visit: Visit) -> Result<()> {
        let ranks = Ranks::new(&self.elbows.iter().collect::<Vec<_>>(), meter)?;
        with_lanes!(wanted.weights.len(), L => search::<L>(&ranks, self.elbows.len(), wanted, meter, visit))
    }
}

/// A point whose coordinates are ranks, four to a SIMD register.
#[derive(Clone, Copy)]
struct Ranked<const L: usize>([i32x4; L]);

impl<const L: usize> Ranked<L> {
    #[inline(always)]
    fn get(&self, axis: usize) -> i32 {
        self.0[axis / 4].as_array()[axis % 4]
    }

    #[inline(always)]
    fn set(&mut self, axis: usize, rank: i32) {
        self.0[axis / 4].as_mut_array()[axis % 4] = rank;
    }

    /// The axes on which `self` is greater, as bits.
    #[inline(always)]
    fn above(&self, other: &Self) -> u128 {
        (0..L).fold(0, |axes, lane| {
            axes | u128::from(self.0[lane].simd_gt(other.0[lane]).to_bitmask()) << (4 * lane)
        })
    }

    #[inline(always)]
    fn zip(&self, other: &Self, combine: impl Fn(i32x4, i32x4) -> i32x4) -> Self {
        Self(from_fn(|lane| combine(self.0[lane], other.0[lane])))
    }
}

/// The external corners x with `low < x ≤ high + 1`. An elbow ≤ `high` cuts into the box, and one
/// that is also ≤ `low` leaves nothing of it.
#[derive(Clone, Copy)]
struct Span<const L: usize> {
    low: Ranked<L>,
    high: Ranked<L>,
}

/// The state of one search.
struct Search<'a, const L: usize> {
    ranks: &'a Ranks,
    weights: &'a [BigInt],
    only_corners: bool,
    /// For each axis and rank, the weight of the last cell before the next rank's value.
    rough_weights: Vec<Vec<f64>>,
    /// The power of two that the rough weights are in units of.
    unit: i64,
    /// The weight that a corner must exceed, and the same as a float that is certainly no larger.
    floor: BigInt,
    rough_floor: f64,
    /// The elbows that matter to each box on the path from the root, one list after another.
    lists: Vec<Ranked<L>>,
    visit: Visit<'a>,
    meter: &'a WorkMeter<'a>,
}

fn search<const L: usize>(
    ranks: &Ranks,
    count: usize,
    wanted: Wanted,
    meter: &WorkMeter,
    visit: Visit,
) -> Result<()> {
    let Wanted { weights, floor, under, only_corners } = wanted;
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
        lists: (0..count).map(|i| Ranked(ranks.padded_row(i))).collect(),
        visit,
        meter,
    };
    let tops: Vec<Option<&Vector>> = under.map_or(vec![None], |points| points.iter().map(Some).collect());
    for top in tops {
        let zero = Ranked([i32x4::ZERO; L]);
        let mut span = Span { low: zero, high: zero };
        for (axis, values) in ranks.values.iter().enumerate() {
            let inside =
                values[..values.len() - 1].partition_point(|x| top.is_none_or(|top| *x <= top[axis]));
            span.high.set(axis, inside as i32 - 1);
        }
        search.explore(span, 0..count)?;
    }
    Ok(())
}

impl<const L: usize> Search<'_, L> {
    /// Searches a box, given a list that includes its elbows. Only `lists` after that one is written.
    fn explore(&mut self, mut span: Span<L>, mut list: Range<usize>) -> Result<()> {
        let start = list.end;
        if self.lists.len() < start + list.len() {
            self.lists.resize(start + list.len(), span.low);
        }
        while let Some(open_axes) = self.tighten(&mut span, &mut list, start)? {
            let extent = |axis: usize| {
                let weights = &self.rough_weights[axis];
                weights[span.high.get(axis) as usize] - weights[span.low.get(axis) as usize]
            };
            let open = (0..self.weights.len()).filter(|axis| open_axes >> axis & 1 == 1);
            let Some(axis) = open.max_by(|&i, &j| extent(i).total_cmp(&extent(j))) else {
                return self.report(&span.high);
            };
            let middle = (span.low.get(axis) + span.high.get(axis)) / 2;
            let mut upper = span;
            upper.low.set(axis, middle + 1);
            self.explore(upper, list.clone())?;
            span.high.set(axis, middle);
        }
        Ok(())
    }

    /// Shrinks the box as far as simple arguments go, and moves what is left of its list to `start`.
    /// Gives the axes on which elbows still cut it, or `None` if it holds nothing worth a visit.
    fn tighten(&mut self, span: &mut Span<L>, list: &mut Range<usize>, start: usize) -> Result<Option<u128>> {
        loop {
            self.meter.spend(150 + (L * list.len()) as Work)?;
            if !self.raise_by_weight(span)? {
                return Ok(None);
            }
            let before = span.high;
            // An elbow just beyond the box may be adjacent to a corner.
            let margin = i32x4::splat(self.only_corners.into());
            let Some(end) = sift(&mut self.lists, list.clone(), start, span, margin) else { return Ok(None) };
            *list = start..end;
            if before.above(&span.high) != 0 {
                continue;
            }
            let inside = self.lists[start..end]
                .iter()
                .filter(|elbow| !self.only_corners || elbow.above(&span.high) == 0);
            let open_axes = inside.fold(span.low, |top, elbow| top.zip(elbow, i32x4::max)).above(&span.low);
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

    /// Raises the low end of the box, since no coordinate can fall further below its top than the weight to spare
    /// allows. Tells whether the box is heavy enough to keep.
    fn raise_by_weight(&self, span: &mut Span<L>) -> Result<bool> {
        let top = |(axis, weights): (usize, &Vec<f64>)| weights[span.high.get(axis) as usize];
        let spare = self.rough_weights.iter().enumerate().map(top).sum::<f64>() - self.rough_floor;
        // Where one axis outweighs the others by many digits, floats cannot tell the boxes apart.
        if spare < 0.0 || (spare < 2.0 * WEIGHT_ERROR && self.weighed(&span.high)?.1 <= self.floor) {
            return Ok(false);
        }
        for (axis, weights) in self.rough_weights.iter().enumerate() {
            let (low, high) = (span.low.get(axis) as usize, span.high.get(axis) as usize);
            let least = weights[high] - spare;
            if weights[low] < least {
                span.low.set(axis, (low + weights[low..high].partition_point(|&x| x < least)) as i32);
            }
        }
        Ok(true)
    }

    /// Where no elbow cuts the box on an axis, a corner lies at the top there, and so lies above
    /// one of the elbows just beyond. Gives the low end that follows, or `None` if there is no such elbow.
    fn raise_by_adjacency(&self, span: &Span<L>, list: Range<usize>, open_axes: u128) -> Option<Ranked<L>> {
        let mut low = span.low;
        for axis in (0..self.weights.len()).filter(|axis| open_axes >> axis & 1 == 0) {
            let top = span.high.get(axis);
            let adjacent =
                self.lists[list.clone()].iter().filter(|elbow| elbow.above(&span.high) == 1 << axis);
            let mut common = adjacent.copied().reduce(|x, y| x.zip(&y, i32x4::min))?;
            common.set(axis, top);
            low = low.zip(&common, i32x4::max);
        }
        Some(low)
    }

    /// The last cell before the next ranks' values, with its weight.
    fn weighed(&self, ranked: &Ranked<L>) -> Result<(Vector, BigInt)> {
        let coordinate = |(axis, values): (usize, &Vector)| &values[ranked.get(axis) as usize + 1] - 1;
        let cell: Vector = self.ranks.values.iter().enumerate().map(coordinate).collect();
        self.meter
            .spend(cell.len() as Work * product_work(longest_bits(&cell), longest_bits(self.weights)))?;
        let weight = dot(&cell, self.weights);
        Ok((cell, weight))
    }

    fn report(&mut self, ranked: &Ranked<L>) -> Result<()> {
        let (corner, weight) = self.weighed(ranked)?;
        if weight > self.floor
            && let Floor::RaiseTo(floor) = (self.visit)(corner, weight)?
        {
            self.rough_floor = Approx::from(&floor).in_units(self.unit) - WEIGHT_ERROR;
            self.floor = floor;
        }
        Ok(())
    }
}

/// Copies to `start` the elbows of a list that are within `margin` of the box, and gives the end of
/// the copy. An elbow that cuts the box on one axis alone lowers its top; one that cuts it on none
/// empties it. The search spends its time here, so the common path has no branch.
fn sift<const L: usize>(
    lists: &mut [Ranked<L>],
    list: Range<usize>,
    start: usize,
    span: &mut Span<L>,
    margin: i32x4,
) -> Option<usize> {
    let (low, mut high, mut end) = (span.low, span.high, start);
    let exceeds = |elbow: &Ranked<L>, top: &Ranked<L>| {
        elbow.zip(top, |x, y| x.simd_gt(y)).0.into_iter().fold(i32x4::ZERO, |x, y| x | y).any()
    };
    let mut reach = high.zip(&high, |x, _| x + margin);
    for i in list {
        let elbow = lists[i];
        let cutting = elbow.above(&low);
        let cuts_at_most_one_axis = cutting & cutting.wrapping_sub(1) == 0;
        if cuts_at_most_one_axis && !exceeds(&elbow, &high) {
            if cutting == 0 {
                return None;
            }
            let axis = cutting.trailing_zeros() as usize;
            high.set(axis, elbow.get(axis) - 1);
            reach = high.zip(&high, |x, _| x + margin);
        }
        lists[end] = elbow;
        end += usize::from(!exceeds(&elbow, &reach));
    }
    span.high = high;
    Some(end)
}
