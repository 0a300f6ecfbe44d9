//! Exact Frobenius numbers and fundamental domains, by the lattice point enumeration of Einstein,
//! Lichtblau, Strzebonski and Wagon (2007). Section numbers in the source refer to their paper.

mod api;
mod arithmetic;
mod basis;
mod domain;
mod error;
mod lattice;
mod limits;
mod semigroup;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod watch;

pub use api::*;
pub use error::{Error, ErrorCode, Result};
pub use num_bigint::BigInt;
pub use semigroup::bounds::{Bound, Bounds, Side};
