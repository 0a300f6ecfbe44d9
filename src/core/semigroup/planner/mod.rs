//! The choice of method: for each question, which routes are tried, in what order and on what budget.
//!
//! Nothing here solves anything. Each `for_` function only makes a [`Plan`], and the module that answers the question
//! follows it. Every route is exact, so a poor plan costs time and nothing else.

mod amounts;
pub mod budgets;
mod counting;
mod domain;
mod invariants;
mod plan;

pub use amounts::*;
pub use counting::*;
pub use domain::*;
pub use invariants::*;
pub use plan::{Budget, Plan};
