//! The numbers in the proofs for two coins, a and b.

use super::readable_grid;
use frobenius_staircase::internal::{WorkMeter, narrowed};
use serde::Serialize;
use staircase_solution::{Refusal, Solution, Suited};
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct TwoCoins {
    /// The first amounts of the columns in rising order, which are 0, b, 2b, …, (a − 1)b.
    pub multiples: Vec<u32>,
    /// For each M from 0 to ab, the one pair (x, y) with M = ax + by and 0 ≤ y < a. M can be made just when x ≥ 0.
    pub forms: Vec<[i32; 2]>,
}

impl TwoCoins {
    pub fn new(solution: &Solution, meter: &WorkMeter) -> Suited<Self> {
        let [a, b] = solution.basis().entries() else {
            return Err(Refusal::unsuited("This step needs exactly 2 coins."));
        };
        let mut multiples = readable_grid(solution, meter)?.firsts;
        // With a = 1 the grid is tiny whatever b is.
        let b = i32::try_from(b).ok().filter(|_| multiples.len() > 1);
        let (a, b): (i32, i32) =
            (narrowed(a), b.ok_or_else(|| Refusal::unsuited("With a coin of 1 there is no gap."))?);
        let form = |amount: i32| {
            let first = multiples[(amount % a) as usize] as i32;
            [(amount - first) / a, first / b]
        };
        let forms = (0..=a * b).map(form).collect();
        multiples.sort_unstable();
        Ok(Self { multiples, forms })
    }
}
