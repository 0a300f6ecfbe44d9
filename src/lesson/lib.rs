//! The mathematics of the lesson: the facts that its steps speak of, and the verdict on each answer.
//!
//! Everything here is for coins that are small enough to work with by hand. For other coins a call
//! is refused as unsuited, with a sentence that tells the class why.

mod class_set;
mod facts;
mod formula;
mod payment;
#[cfg(test)]
mod tests;
mod two_coins;
mod verdict;
mod words;

pub use class_set::class_set;
pub use facts::Facts;
pub use payment::{Payment, pay};
pub use verdict::{Attempt, Verdict, judge};

use frobenius_staircase::internal::WorkMeter;
use staircase_solution::{Grid, Refusal, Solution, Suited};

fn readable_grid(solution: &Solution, meter: &WorkMeter) -> Suited<Grid> {
    Grid::new(&solution.solver, meter)?
        .ok_or_else(|| Refusal::unsuited("The number grid of these coins would be too large to read."))
}
