//! The fundamental domain of a basis: its elbows, corners and protoelbows.

pub mod centre_line;
mod construction;
pub mod fourth_coin;
mod methods;
mod protoelbows;
mod race;
pub mod relations;
pub mod runs;
mod sieve;
mod solution;
mod solver;
pub mod staircase;
mod triangular;

pub use construction::{Cell, Construction, Sum, point_of};
pub use methods::residue_table::ResidueTable;
pub use race::Race;
pub use solution::{Class, ElbowKind, Listing, Solution};
pub use solver::{Method, Solver};
pub use triangular::triangular_basis;

/// Something that a method counted, and how many there were.
pub type Count = (&'static str, usize);
