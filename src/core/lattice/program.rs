//! Integer programs over the vectors v of a kernel with v ≤ upper, which form a simplex.
//!
//! The float enumerator settles most regions. Where it cannot, because the region is thin in one direction and
//! wide in others, the search branches exactly on the coarsest lattice planes and reduces
//! again inside each, as in Lenstra's algorithm.

use super::Kernel;
use super::plane::least_in_plane;
use super::slice::{Probe, Slice};
use crate::arithmetic::{Vector, is_lex_negative};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use std::borrow::Cow;

/// A constraint on the sign of a solution.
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

    /// Minimises `v[axis]` subject to v ≤ upper, and stops early once it is at most `enough`.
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

/// Minimises one coordinate by tests of feasibility: is there a point whose coordinate is at most some *cap*?
///
/// Binary search on the cap would take a test for each bit of a long number. So there are two phases.
///
/// 1. **Magnitude.** Exponential search, and then binary search, on the length in bits of the optimum less `base`.
/// 2. **Descent.** Few points are left. Each cap is just under the best point so far, and every fourth is a midpoint.
///
/// For example, let `base` be 0, `high` 2¹⁰⁰⁰ and the optimum 5000. The caps 2¹ and 2⁵ fail, and 2¹³ finds a point, say
/// at 7000. Then 2⁹ and 2¹¹ fail, which leaves a length of 12 or 13 bits. The descent starts with the cap 6999.
struct CapSearch {
    /// No cap need go below this. It is the optimum of the linear relaxation, or a value that is good enough.
    base: BigInt,
    /// No point is below `low`, and only a point at or below `high` would be an improvement.
    low: BigInt,
    high: BigInt,
    /// Shorter caps are skipped: a probe was undecided, and their regions meet no more of the coarsest planes.
    least_bits: u64,
    /// At this length the region was too large to enumerate, so it probably holds a point.
    too_large_bits: u64,
    descent_steps: usize,
}

/// A cap to test.
struct Cap {
    value: BigInt,
    /// In the first phase, the length in bits that it tests.
    magnitude: Option<u64>,
}

impl CapSearch {
    fn new(base: BigInt, high: BigInt) -> Self {
        Self { low: base.clone(), base, high, least_bits: 0, too_large_bits: u64::MAX, descent_steps: 0 }
    }

    /// The cap to test next, or `None` once the best point so far is optimal.
    fn next_cap(&mut self) -> Option<Cap> {
        if self.low > self.high {
            return None;
        }
        let [low_bits, high_bits] = self.bit_length_range();
        let cap_of = |bits: u64| (&self.base + (BigInt::ONE << bits)).min(self.high.clone());
        if high_bits > low_bits + 1 {
            let bits = (2 * low_bits + 1).min(low_bits.midpoint(high_bits));
            return Some(Cap { value: cap_of(bits), magnitude: Some(bits) });
        }
        let highest = cap_of(high_bits);
        self.descent_steps += 1;
        let value = if self.descent_steps.is_multiple_of(4) { (&self.low + highest) >> 1 } else { highest };
        Some(Cap { value, magnitude: None })
    }

    /// The least and the greatest length in bits of `cap − base` that are still worth a test.
    fn bit_length_range(&mut self) -> [u64; 2] {
        let low_bits = (&self.low - &self.base).bits();
        // The region that was too large to enumerate has proved empty, so its length no longer bounds the search.
        if self.too_large_bits < low_bits {
            self.too_large_bits = u64::MAX;
        }
        let high_bits = (&self.high - &self.base).bits().min(self.too_large_bits);
        [low_bits.max(self.least_bits.min(high_bits)), high_bits]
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
    // Rank 2 goes to Euclid's algorithm, except for a whole kernel: that is already reduced, so enumeration is faster.
    if let (Sign::Any, [first, second], None) = (sign, &slice.lattice.rows[..], slice.normal) {
        return least_in_plane(&slice.origin, [first, second], &upper, axis, meter);
    }
    let Some(base) = lowest_cap(&slice, &upper, goal, meter)? else { return Ok(None) };
    let accept = if sign == Sign::Any { |_: &[BigInt]| true } else { is_lex_negative };
    let mut search = CapSearch::new(base, upper[axis].clone());
    let mut best = None;
    while let Some(cap) = search.next_cap() {
        upper[axis] = cap.value;
        match (slice.probe(&upper, accept, cap.magnitude.is_some(), meter)?, cap.magnitude) {
            (Probe::Found(point), _) => {
                search.high = &point[axis] - 1;
                best = Some(point);
            }
            (Probe::Empty, _) => search.low = &upper[axis] + 1,
            (Probe::TooLarge, Some(bits)) => search.too_large_bits = bits,
            (Probe::Undecided { spare_bits: spare @ 1.. }, Some(bits)) => {
                search.least_bits = bits + spare - 1
            }
            // Branching finds the best point under the cap, and so the best of all, or else that there is none.
            (Probe::Undecided { .. } | Probe::TooLarge, _) => {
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

/// The lowest cap that is worth trying, or `None` if the linear relaxation is infeasible.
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

/// The incumbent of branch and bound, with the bounds tightened so that they admit only better points.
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
