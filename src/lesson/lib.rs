//! The facts that the lessons and the worksheets speak of. Each step judges its own answers from these, in `www/lesson`.
//!
//! Everything here is for coins that are small enough to work with by hand. For other coins a fact
//! is refused as unsuited, with a sentence that tells the class why.

mod class_set;
mod facts;
#[cfg(test)]
mod tests;
mod two_coins;

pub use class_set::class_set;
pub use facts::Facts;

use frobenius_staircase::internal::WorkMeter;
use staircase_solution::{Grid, Refusal, Solution, Suited};

fn readable_grid(solution: &Solution, meter: &WorkMeter) -> Suited<Grid> {
    Grid::new(&solution.solver, meter)?
        .ok_or_else(|| Refusal::unsuited("The number grid of these coins would be too large to read."))
}
