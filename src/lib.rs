//! Exact Frobenius numbers and fundamental domains, by the lattice point enumeration of Einstein,
//! Lichtblau, Strzebonski and Wagon (2007). Section numbers in the source refer to their paper.

// Much of the crate serves only the page. The wasm32 build has all of it, and finds what is dead.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod api;
mod arithmetic;
mod basis;
mod domain;
mod error;
mod lattice;
#[cfg(any(test, target_arch = "wasm32"))]
mod lesson;
mod limits;
mod meter;
mod order;
#[cfg(target_arch = "wasm32")]
mod render;
#[cfg(any(test, target_arch = "wasm32"))]
mod scene;
mod semigroup;
mod stop;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use api::*;
pub use error::{Error, ErrorCode, Result};
pub use num_bigint::BigInt;
pub use semigroup::bounds::{Bound, Bounds, Side};
