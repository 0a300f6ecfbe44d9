//! Exact Frobenius numbers and fundamental domains, by the lattice point enumeration of Einstein,
//! Lichtblau, Strzebonski and Wagon (2007). Section numbers in the source refer to their paper.
//!
//! # Terms
//!
//! | term | meaning |
//! | --- | --- |
//! | basis | The coin values (a, b₁ … bₘ). The first, a, is the one that is divided by |
//! | gap | A positive amount that the coins cannot make |
//! | Frobenius number | The largest gap, g |
//! | cell | A handful of the other coins, as a vector that counts each bᵢ |
//! | weight | What a cell's coins add up to |
//! | domain | For each remainder modulo a, the lightest cell that has it: a cells in the shape of a staircase |
//! | elbow | A cell outside the domain that, with any one coin fewer, would be inside |
//! | corner | A cell inside the domain that, with any one coin more, would be outside |
//!
//! The heaviest corner weighs g + a. The elbows fix the whole domain, and their number does not grow
//! with a on most bases, which is why long numbers are no obstacle.
//!
//! # A tour
//!
//! ```
//! use frobenius_staircase::{BigInt, ErrorCode, Options, domain, frobenius_number, parse_basis, represent};
//!
//! let options = Options::default();
//! let vector = |counts: &[u32]| counts.iter().map(|&count| BigInt::from(count)).collect::<Vec<_>>();
//!
//! // Coins of 7, 11 and 17 cannot make 37, but they make every larger amount, such as 38.
//! let basis = parse_basis("7, 11, 17")?;
//! assert_eq!(frobenius_number(&basis, &options)?, 37.into());
//! assert_eq!(represent(&basis, &37.into(), &options)?, None);
//! assert_eq!(represent(&basis, &38.into(), &options)?, Some(vector(&[3, 0, 1])));
//!
//! // Three elbows cut out an L. Its heaviest corner is four 11s, and 44 − 7 = 37.
//! let shape = domain(&basis, &options)?;
//! assert_eq!(shape.elbows, [vector(&[0, 3]), vector(&[1, 1]), vector(&[5, 0])]);
//! assert_eq!(shape.frobenius_corner, vector(&[4, 0]));
//!
//! // Coins of a hundred digits take about a millisecond.
//! let long = parse_basis("10^99 + 9, 3^209, 7^118, 11^96")?;
//! assert_eq!(frobenius_number(&long, &options)?.to_string().len(), 134);
//!
//! // Each failure has a code, and a sentence that names its cause.
//! let error = frobenius_number(&parse_basis("4, 6")?, &options).unwrap_err();
//! assert_eq!(error.code(), ErrorCode::NotCoprime);
//! # Ok::<(), frobenius_staircase::Error>(())
//! ```
//!
//! [`fewest_coins`], [`representation_count`] and [`representations`] say more about one amount. [`gaps`],
//! [`gap_count`], [`apery_set`], [`minimal_generators`], [`pseudo_frobenius_numbers`] and [`generating_function`]
//! describe them all. [`family_formulas`], [`frobenius_formula`] and [`gap_count_formula`] answer for a whole family at once.
//! Where a basis is too hard to solve, [`bounds`] still gives a proven range. [`Options`] sets a time limit.

#[warn(missing_docs)]
mod api;
mod arithmetic;
mod basis;
mod domain;
#[warn(missing_docs)]
mod error;
mod family;
#[doc(hidden)]
pub mod internal;
mod lattice;
mod limits;
mod meter;
mod row_limit;
mod semigroup;
mod stop;
#[cfg(test)]
mod tests;

pub use api::*;
pub use error::{Error, ErrorCode, Result};
pub use num_bigint::BigInt;
pub use semigroup::bounds::{Bound, Bounds, Side};
