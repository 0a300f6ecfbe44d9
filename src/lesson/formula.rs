//! Guesses at the last gap of two coins, and the pairs that test them.

use frobenius_staircase::internal::{Basis, Result, Solver, WorkMeter};
use num_bigint::BigInt;
use serde::Deserialize;
use tsify::Tsify;

/// Pairs for a class that has tried few of its own. Each wrong formula fails on one of them.
pub const EXAMPLES: [[u32; 2]; 3] = [[3, 4], [3, 5], [4, 7]];

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Formula {
    /// 2(a + b) − 1, which happens to fit 5 and 7.
    TwiceTheSumLessOne,
    /// ab − 1.
    ProductLessOne,
    /// ab − a − b.
    ProductLessBoth,
    /// (a − 1)(b − 1).
    ProductOfLesser,
}

impl Formula {
    pub fn value(self, [a, b]: [u32; 2]) -> BigInt {
        let (a, b) = (BigInt::from(a), BigInt::from(b));
        match self {
            Self::TwiceTheSumLessOne => 2 * (a + b) - 1,
            Self::ProductLessOne => a * b - 1,
            Self::ProductLessBoth => &a * &b - a - b,
            Self::ProductOfLesser => (a - 1) * (b - 1),
        }
    }
}

pub fn last_gap(pair: [u32; 2], meter: &WorkMeter) -> Result<BigInt> {
    Ok(Solver::new(Basis::new(pair.map(BigInt::from).to_vec())?).domain(meter)?.frobenius_number.clone())
}
