//! Questions about the amounts that a basis can make.
//!
//! Each is a function of a [`Solver`], which keeps what earlier questions computed. [`planner`] chooses its route.

pub mod apery;
pub mod bit_set;
pub mod bounds;
pub mod essential;
pub mod formulas;
pub mod gaps;
pub mod generating;
pub mod instance;
pub mod nearest;
pub mod number;
pub mod offsets;
pub mod planner;
pub mod pseudo_frobenius;
pub mod represent;
pub mod solver;
pub mod symmetry;
pub mod ways;

pub use solver::Solver;
