//! The fundamental domain of a basis: its elbows, corners and protoelbows, and the methods that find them.

pub mod centre_line;
pub mod methods;
mod protoelbows;
pub mod relations;
pub mod runs;
mod sieve;
pub mod staircase;
mod triangular;

pub use methods::Method;
pub use methods::residue_table::ResidueTable;
pub use triangular::triangular_basis;

/// Something that a method counted, and how many there were.
pub type Count = (&'static str, usize);
