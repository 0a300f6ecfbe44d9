//! Integer lattices: reduction, enumeration and integer programming. Nothing here knows of coins.

mod body;
mod enumerate;
mod frame;
mod kernel;
mod lanes;
mod orthogonal;
mod program;
mod reduce;
mod slice;
mod tableau;

pub use body::Extent;
pub use enumerate::{Point, Search};
pub use kernel::Kernel;
pub(crate) use lanes::with_lanes;
pub use program::Sign;
pub use reduce::Lattice;
