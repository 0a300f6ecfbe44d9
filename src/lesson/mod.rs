//! The mathematics of the lesson: the facts that its steps speak of, and the verdict on each answer.
//!
//! Everything here is for coins that are small enough to work with by hand. For other coins a call
//! fails with a sentence that tells the class why.

mod class_set;
mod facts;
mod formula;
mod payment;
mod two_coins;
mod verdict;
mod words;

pub use class_set::class_set;
pub use facts::Facts;
pub use payment::{Payment, pay};
pub use verdict::{Attempt, Verdict, judge};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use {formula::Formula, verdict::Direction};

use crate::meter::WorkMeter;
use crate::semigroup::grid::Grid;
use crate::solution::Solution;
use crate::stop::{Result, Stop};

fn readable_grid(solution: &Solution, meter: &WorkMeter) -> Result<Grid> {
    Grid::new(&solution.solver, meter)?
        .ok_or_else(|| Stop::limit("The number grid of these coins would be too large to read."))
}
