//! Integer programs over the vectors v of a kernel with v ≤ upper, which form a simplex.
//!
//! The float enumerator settles most regions. Where it cannot, because the region is a thin sliver
//! through a fine lattice, the search branches exactly on the coarsest lattice planes and reduces
//! again inside each, as in Lenstra's algorithm.

use super::Kernel;
use super::plane::least_in_plane;
use super::slice::{Probe, Slice};
use crate::arithmetic::{Vector, is_lex_negative};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use std::borrow::Cow;

/// Which vectors count.
#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Any,
    /// Those whose first nonzero entry is negative.
    LexNegative,
}

/// What to optimise: make coordinate `axis` as small as possible; any value up to `enough` is as good as any other.
#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub axis: usize,
    pub enough: Option<&'a BigInt>,
}

impl Kernel {
    pub(super) fn whole(&self) -> Slice<'_> {
        let origin = vec![BigInt::ZERO; self.normal.len()];
        Slice { origin, lattice: Cow::Borrowed(&self.lattice), normal: Some(&self.normal) }
    }

    /// Some vector v ≤ upper, or `None` if there is none.
    pub fn find(&self, upper: &[BigInt], sign: Sign, meter: &WorkMeter) -> Result<Option<Vector>> {
        self.minimise(upper, sign, 0, Some(&upper[0]), meter)
    }

    /// A vector v ≤ upper that is least on `axis`, or at least no more than `enough` there.
    pub fn minimise(
        &self,
        upper: &[BigInt],
        sign: Sign,
        axis: usize,
        enough: Option<&BigInt>,
        meter: &WorkMeter,
    ) -> Result<Option<Vector>> {
        minimise(self.whole(), upper.to_vec(), sign, Goal { axis, enough }, meter)
    }
}

/// A search for the least cap on one axis that still leaves a point in the region.
///
/// It first finds the length in bits of that cap's distance from `base`, which is quick even for
/// long numbers. Then it looks among the few points that are left.
struct CapSearch {
    /// A value that no cap need go below: the real optimum, or else what is enough.
    base: BigInt,
    /// The caps from `low` to `high` are still in question.
    low: BigInt,
    high: BigInt,
    /// The length of distance below which a cap is not worth a branching of its own.
    narrow_bits: u64,
    /// The length of distance from which a cap leaves too many points to enumerate.
    large_bits: u64,
    /// How many caps have been tried since the length was known.
    close_tries: usize,
}

/// A cap to try.
struct Cap {
    value: BigInt,
    /// The length of its distance from the base.
    bits: u64,
    /// Whether that length is still being sought.
    is_ranging: bool,
}

impl CapSearch {
    fn new(base: BigInt, high: BigInt) -> Self {
        Self { low: base.clone(), base, high, narrow_bits: 0, large_bits: u64::MAX, close_tries: 0 }
    }

    /// The cap to try next, or `None` once none is in question.
    fn next_cap(&mut self) -> Option<Cap> {
        if self.low > self.high {
            return None;
        }
        let low_bits = (&self.low - &self.base).bits();
        // The large region turned out to be empty, so it says nothing about those beyond it.
        if self.large_bits < low_bits {
            self.large_bits = u64::MAX;
        }
        let high_bits = (&self.high - &self.base).bits().min(self.large_bits);
        let low_bits = low_bits.max(self.narrow_bits.min(high_bits));
        let is_ranging = high_bits > low_bits + 1;
        let bits = if is_ranging { (2 * low_bits + 1).min((low_bits + high_bits) / 2) } else { high_bits };
        let mut value = (&self.base + (BigInt::ONE << bits)).min(self.high.clone());
        if !is_ranging {
            self.close_tries += 1;
            // Bisection now and then bounds the number of small improvements.
            if self.close_tries.is_multiple_of(4) {
                value = (&self.low + &value) >> 1;
            }
        }
        Some(Cap { value, bits, is_ranging })
    }
}

/// The point v ≤ upper of a slice that best meets the goal, found by trying caps on the goal's axis.
pub fn minimise(
    mut slice: Slice,
    mut upper: Vector,
    sign: Sign,
    goal: Goal,
    meter: &WorkMeter,
) -> Result<Option<Vector>> {
    let axis = goal.axis;
    if sign == Sign::Any && slice.lattice.rows.len() <= 1 {
        meter.spend(1000)?;
        return Ok(slice.least_on_line(&upper, axis));
    }
    // A whole kernel is reduced for its regions already, so the enumerator is faster there.
    if let (Sign::Any, [first, second], None) = (sign, &slice.lattice.rows[..], slice.normal) {
        return least_in_plane(&slice.origin, [first, second], &upper, axis, meter);
    }
    let Some(base) = lowest_cap(&slice, &upper, goal, meter)? else { return Ok(None) };
    let accept = if sign == Sign::Any { |_: &[BigInt]| true } else { is_lex_negative };
    let mut search = CapSearch::new(base, upper[axis].clone());
    let mut best = None;
    while let Some(cap) = search.next_cap() {
        upper[axis] = cap.value;
        match slice.probe(&upper, accept, cap.is_ranging, meter)? {
            Probe::Found(point) => {
                search.high = &point[axis] - 1;
                best = Some(point);
            }
            Probe::Empty => search.low = &upper[axis] + 1,
            Probe::TooLarge => search.large_bits = cap.bits,
            Probe::Open(spare_bits) if cap.is_ranging && spare_bits > 0 => {
                search.narrow_bits = cap.bits + spare_bits - 1;
            }
            // Branching finds the best point under the cap, and so the best of all, or else that there is none.
            Probe::Open(_) => {
                let goal = Goal { axis, enough: Some(&search.low) };
                if let Some(point) = branch(&slice, upper.clone(), sign, goal, meter)? {
                    return Ok(Some(point));
                }
                search.low = &upper[axis] + 1;
            }
        }
    }
    Ok(best)
}

/// The lowest cap that is worth trying, or `None` if the region has not even a real point.
fn lowest_cap(slice: &Slice, upper: &[BigInt], goal: Goal, meter: &WorkMeter) -> Result<Option<BigInt>> {
    let top = &upper[goal.axis];
    if goal.enough.is_some_and(|enough| enough >= top) {
        return Ok(Some(top.clone()));
    }
    let Some(depth) = slice.depth(upper, goal.axis, meter)? else { return Ok(None) };
    let real_optimum = top - depth;
    Ok(Some(match goal.enough {
        Some(enough) => real_optimum.max(enough.clone()),
        None => real_optimum,
    }))
}

/// Splits the region exactly, by the first nonzero coordinate or by lattice planes, and takes the best.
fn branch(slice: &Slice, upper: Vector, sign: Sign, goal: Goal, meter: &WorkMeter) -> Result<Option<Vector>> {
    let mut best = Best { point: None, upper, goal };
    match sign {
        Sign::LexNegative => {
            for first in 0..best.upper.len() - 1 {
                let bounds = negative_from(first, &best.upper);
                if best.improve(minimise(slice.clone(), bounds, Sign::Any, goal, meter)?) {
                    break;
                }
            }
        }
        Sign::Any => {
            for layer in slice.layers(&best.upper, meter)? {
                if best.improve(minimise(layer, best.upper.clone(), Sign::Any, goal, meter)?) {
                    break;
                }
            }
        }
    }
    Ok(best.point)
}

/// The bounds, lowered so that coordinate `first` is negative and none before it is positive.
fn negative_from(first: usize, upper: &[BigInt]) -> Vector {
    let mut bounds = upper.to_vec();
    for (i, bound) in bounds[..=first].iter_mut().enumerate() {
        let most = if i == first { BigInt::NEG_ONE } else { BigInt::ZERO };
        *bound = most.min(bound.clone());
    }
    bounds
}

/// The best point of the branches so far, and the bounds that only a better one is under.
struct Best<'a> {
    point: Option<Vector>,
    upper: Vector,
    goal: Goal<'a>,
}

impl Best<'_> {
    /// Takes a branch's point, if it had one, and tells whether that is good enough to stop.
    fn improve(&mut self, found: Option<Vector>) -> bool {
        let Some(point) = found else { return false };
        let value = &point[self.goal.axis];
        let is_enough = self.goal.enough.is_some_and(|enough| value <= enough);
        self.upper[self.goal.axis] = value - 1;
        self.point = Some(point);
        is_enough
    }
}
