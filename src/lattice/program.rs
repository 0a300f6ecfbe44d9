//! Integer programs over the vectors v of a kernel with v ≤ upper, which form a simplex.
//!
//! The float enumerator settles most regions. Where it cannot, because the region is a thin sliver
//! through a fine lattice, the search branches exactly on the coarsest lattice planes and reduces
//! again inside each, as in Lenstra's algorithm.

use super::Kernel;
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

/// Make coordinate `axis` as small as possible; any value up to `enough` is as good as any other.
#[derive(Clone, Copy)]
struct Goal<'a> {
    axis: usize,
    enough: Option<&'a BigInt>,
}

impl Kernel {
    fn whole(&self) -> Slice<'_> {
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

/// Searches for the least cap on the axis that leaves a point in the region: first for the length
/// of its distance from the real optimum, and then among the few points left.
fn minimise(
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
    let mut high = upper[axis].clone();
    let base = if goal.enough.is_some_and(|enough| *enough >= high) {
        high.clone()
    } else {
        let Some(depth) = slice.depth(&upper, axis, meter)? else { return Ok(None) };
        goal.enough.into_iter().fold(&high - depth, |base, enough| base.max(enough.clone()))
    };
    let accept = if sign == Sign::Any { |_: &[BigInt]| true } else { is_lex_negative };
    let (mut low, mut best, mut rounds) = (base.clone(), None, 0);
    // Caps this short are not worth a branching of their own, and caps this long hold too many points.
    let (mut narrow_bits, mut large_bits) = (0, u64::MAX);
    while low <= high {
        let low_bits = (&low - &base).bits();
        if large_bits < low_bits {
            large_bits = u64::MAX;
        }
        let high_bits = (&high - &base).bits().min(large_bits);
        let low_bits = low_bits.max(narrow_bits.min(high_bits));
        let ranging = high_bits > low_bits + 1;
        let bits = if ranging { (2 * low_bits + 1).min((low_bits + high_bits) / 2) } else { high_bits };
        upper[axis] = (&base + (BigInt::ONE << bits)).min(high.clone());
        rounds += usize::from(!ranging);
        if !ranging && rounds % 4 == 0 {
            // Bisection now and then bounds the number of small improvements.
            upper[axis] = (&low + &upper[axis]) >> 1;
        }
        let (found, settled) = match slice.probe(&upper, accept, ranging, meter)? {
            Probe::Found(point) => (Some(point), false),
            Probe::Empty => (None, true),
            Probe::TooLarge => {
                large_bits = bits;
                continue;
            }
            Probe::Open(spare_bits) if ranging && spare_bits > 0 => {
                narrow_bits = bits + spare_bits - 1;
                continue;
            }
            Probe::Open(_) => {
                (branch(&slice, upper.clone(), sign, Goal { axis, enough: Some(&low) }, meter)?, true)
            }
        };
        match found {
            Some(point) if settled => return Ok(Some(point)),
            Some(point) => (high, best) = (&point[axis] - 1, Some(point)),
            None => low = &upper[axis] + 1,
        }
    }
    Ok(best)
}

/// Splits the region exactly, by the first nonzero coordinate or by lattice planes, and takes the best.
fn branch(
    slice: &Slice,
    mut upper: Vector,
    sign: Sign,
    goal: Goal,
    meter: &WorkMeter,
) -> Result<Option<Vector>> {
    let parts: Box<dyn Iterator<Item = (Slice, Option<usize>)>> = match sign {
        Sign::LexNegative => Box::new((0..upper.len() - 1).map(|first| (slice.clone(), Some(first)))),
        Sign::Any => Box::new(slice.layers(&upper, meter)?.map(|layer| (layer, None))),
    };
    let mut best = None;
    for (part, first_negative) in parts {
        let mut bounds = upper.clone();
        if let Some(first) = first_negative {
            for (i, bound) in bounds[..=first].iter_mut().enumerate() {
                *bound = BigInt::from(-i32::from(i == first)).min(bound.clone());
            }
        }
        if let Some(point) = minimise(part, bounds, Sign::Any, goal, meter)? {
            if goal.enough.is_some_and(|enough| point[goal.axis] <= *enough) {
                return Ok(Some(point));
            }
            upper[goal.axis] = &point[goal.axis] - 1;
            best = Some(point);
        }
    }
    Ok(best)
}
