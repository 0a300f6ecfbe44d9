//! Integer lattices: reduction, enumeration and integer programming. Nothing here knows of coins.

mod body;
mod enumerate;
mod frame;
mod kernel;
mod orthogonal;
mod plane;
mod program;
mod reduce;
mod search;
mod slice;
mod tableau;

pub use body::Extent;
pub use enumerate::Point;
pub use kernel::Kernel;
#[cfg(test)]
pub use plane::least_in_plane;
pub use program::Sign;
pub use reduce::Lattice;
pub use search::Search;
