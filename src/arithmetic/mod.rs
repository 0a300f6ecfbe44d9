//! Arithmetic on long integers that num-bigint lacks, or has only in a quadratic form.

mod approx;
mod decimal;
mod gcd;
mod vector;

pub use approx::{Approx, scale_by_power_of_two};
pub use decimal::{elided, parse_digits};
pub use gcd::{HalfGcd, divide_modulo, gcd_of, inverse_and_gcd};
pub use vector::*;

use crate::watch::Work;

/// The work of multiplying two numbers of these lengths in bits.
pub fn product_work(left: u64, right: u64) -> Work {
    let (short, long) = (left.min(right) / 32 + 1, left.max(right) / 32 + 1);
    // Past 32 words, Karatsuba and Toom-3 cost about the square root of the shorter length a word.
    60 + 2 * long * short.min(6 * short.isqrt())
}
