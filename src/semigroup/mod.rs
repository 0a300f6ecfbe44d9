//! What the domain tells about the amounts that a basis can make.

pub mod apery;
pub mod bounds;
mod essential;
pub mod family;
pub mod formulas;
pub mod gaps;
pub mod generating;
pub mod grid;
pub mod number;
pub mod offsets;
pub mod represent;
pub mod symmetry;
