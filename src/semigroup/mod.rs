//! What the domain tells about the amounts that a basis can make. [`planner`] chooses the route for each question.

pub mod apery;
pub mod bounds;
pub mod essential;
pub mod family;
pub mod formulas;
pub mod gaps;
pub mod generating;
pub mod grid;
pub mod instance;
pub mod number;
pub mod offsets;
pub mod planner;
pub mod pseudo_frobenius;
pub mod represent;
mod solve;
pub mod symmetry;
pub mod ways;

pub use solve::solve;
