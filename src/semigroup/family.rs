//! Families a + (offsets), whose Frobenius number is a quadratic in each residue class of a (§17).

use super::Solver;
use crate::Error;
use crate::arithmetic::narrowed;
use crate::basis::Basis;
use crate::limits::LARGEST_OFFSET;
use crate::meter::WorkMeter;
use crate::order::Order;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Where Theorem 5 starts for the squares up to 1², …, 7². The paper's 1, 67 and 136 are each one too low.
/// Exactness of the label "proven" rests on it: see docs/exactness.md#corrections-to-the-paper.
const THEOREM_5_FROM: [i64; 7] = [1, 2, 16, 24, 41, 68, 137];

/// g = (leading·a² + c·a)/period − d.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quadratic {
    pub leading: i64,
    pub c: i64,
    pub d: i64,
}

pub struct Family {
    /// In rising order, from 0. The last is the period.
    pub offsets: Vec<i64>,
    /// g for a = 1, 2, …; `None` where the entries share a factor.
    pub values: Vec<Option<i64>>,
    /// For each residue of a, the formula through its last three values.
    pub formulas: Vec<Option<Quadratic>>,
    /// The formulas match every value from this a on.
    pub checked_from: i64,
    /// Theorem 5 proves them for every a from this one on.
    pub theorem_from: Option<i64>,
}

/// How far each entry lies above the smallest, in rising order. They name the family that the basis is in.
pub fn own_offsets(basis: &Basis) -> Vec<BigInt> {
    let sorted = basis.sorted();
    sorted.entries().iter().map(|entry| entry - sorted.a()).collect()
}

pub fn fit_family(offsets: &[BigInt], meter: &WorkMeter) -> Result<Family> {
    let small = |offset: &BigInt| offset.to_i64().filter(|x| (0..=LARGEST_OFFSET).contains(x));
    let mut offsets: Vec<i64> =
        offsets.iter().map(small).chain([Some(0)]).collect::<Option<_>>().ok_or_else(|| {
            Stop::limit(format!("Offsets must lie between 0 and the limit of {LARGEST_OFFSET}."))
        })?;
    offsets.order();
    offsets.dedup();
    let period = offsets[offsets.len() - 1];
    if period == 0 {
        return Err(Error::syntax("Give at least one offset above 0, as in 0, 1, 4, 9.").into());
    }

    let last = (period * period + 6 * period).max(200);
    let mut values = Vec::new();
    for a in 1..=last {
        let coprime = offsets.iter().fold(a, |gcd, offset| gcd.gcd(offset)) == 1;
        let basis = Basis::new(offsets.iter().map(|offset| BigInt::from(a + offset)).collect())?;
        let g = if coprime { Some(Solver::new(basis).domain(meter)?.frobenius_number.clone()) } else { None };
        values.push(g.as_ref().map(narrowed));
    }
    let value = |a: i64| values[a as usize - 1];
    let fit = |residue: i64| {
        let a = last - (last - residue) % period - period;
        let (before, at, after) = (value(a - period)?, value(a)?, value(a + period)?);
        let leading = (after - 2 * at + before) / (2 * period);
        let c = (after - before) / 2 - 2 * leading * a;
        Some(Quadratic { leading, c, d: (leading * a * a + c * a) / period - at })
    };
    let formulas: Vec<Option<Quadratic>> = (0..period).map(fit).collect();
    let fails = |a: i64| {
        let predicted = formulas[(a % period) as usize]
            .map(|Quadratic { leading, c, d }| leading * a * a + c * a - d * period);
        predicted != value(a).map(|g| g * period)
    };
    let are_squares = offsets.iter().zip(0..).all(|(&offset, i)| offset == i * i);
    Ok(Family {
        checked_from: (1..=last).rfind(|&a| fails(a)).map_or(1, |a| a + 1),
        theorem_from: if are_squares { THEOREM_5_FROM.get(offsets.len() - 2).copied() } else { None },
        offsets,
        values,
        formulas,
    })
}
