//! The ways to find the domain.

pub mod completion;
mod corner_tests;
pub mod light;
pub mod residue_table;
pub mod triple;
pub mod vanilla;
pub mod weight_ball;
