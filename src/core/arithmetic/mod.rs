//! Arithmetic that num-bigint and wide lack, or have only in a slow form.

mod approx;
mod combination;
mod compact;
mod decimal;
mod gcd;
mod inverse;
mod lanes;
mod multivariate;
mod ntt;
mod polynomial;
mod products;
mod ring;
mod vector;

pub use approx::{Approx, scale_by_power_of_two};
pub use combination::{MOST_FACTOR_SUM, combination};
pub use compact::Compact;
pub use decimal::{SUPERSCRIPTS, elided, lowered, parse_digits, to_decimal};
pub use gcd::{HalfGcd, divide_modulo, gcd_of, inverse_and_gcd};
pub use inverse::scaled_inverse;
pub(crate) use lanes::with_lanes;
pub use multivariate::{Monomial, Multivariate, VARIABLES};
pub use polynomial::Polynomial;
pub use products::{
    MATRIX_NTT_BITS, NEWTON_BITS, NTT_BITS, div_rem, exact_quotient, fibonacci_pair, floor_division,
    matrix_product, product, sum_of_products, times,
};
pub use ring::Ring;
pub use vector::*;

use crate::meter::Work;

/// The length from which one product or gcd is worth avoiding, or counting, beside the steps around it.
pub const LONG_BITS: u64 = 1000;

/// The work of multiplying two numbers of these lengths in bits.
pub fn product_work(left: u64, right: u64) -> Work {
    let (short, long) = (left.min(right) / 32 + 1, left.max(right) / 32 + 1);
    // Past 32 words, Karatsuba and Toom-3 cost about long·√short in place of long·short, and later the NTT long·log(long).
    60 + 2 * long * short.min(6 * short.isqrt()).min(12 * Work::from(long.ilog2()).max(10))
}
