//! The numbers in the proofs for two coins, a and b.

use super::readable_grid;
use crate::arithmetic::narrowed;
use crate::meter::WorkMeter;
use crate::solution::Solution;
use crate::stop::{Result, Stop};

#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct TwoCoins {
    /// The first amounts of the columns in rising order, which are 0, b, 2b, …, (a − 1)b.
    pub multiples: Vec<u32>,
    /// For each M from 0 to ab, the one pair (x, y) with M = ax + by and 0 ≤ y < a. M can be made just when x ≥ 0.
    pub forms: Vec<[i32; 2]>,
}

impl TwoCoins {
    pub fn new(solution: &Solution, meter: &WorkMeter) -> Result<Self> {
        let [a, b] = solution.basis().entries() else {
            return Err(Stop::limit("This step needs exactly 2 coins."));
        };
        let mut multiples = readable_grid(solution, meter)?.firsts;
        // With a = 1 the grid is tiny whatever b is.
        let b = i32::try_from(b).ok().filter(|_| multiples.len() > 1);
        let (a, b): (i32, i32) =
            (narrowed(a), b.ok_or_else(|| Stop::limit("With a coin of 1 there is no gap."))?);
        let form = |amount: i32| {
            let first = multiples[(amount % a) as usize] as i32;
            [(amount - first) / a, first / b]
        };
        let forms = (0..=a * b).map(form).collect();
        multiples.sort();
        Ok(Self { multiples, forms })
    }
}
