//! Powers and factorials that report to the watch between their multiplications.

use super::product_work;
use crate::Result;
use crate::watch::Watch;
use num_bigint::BigInt;

pub fn product(left: &BigInt, right: &BigInt, watch: &Watch) -> Result<BigInt> {
    watch.spend(product_work(left.bits(), right.bits())).map(|()| left * right)
}

pub fn power(base: &BigInt, exponent: u32, watch: &Watch) -> Result<BigInt> {
    if exponent == 0 {
        return Ok(BigInt::ONE);
    }
    let root = power(base, exponent / 2, watch)?;
    let square = product(&root, &root, watch)?;
    if exponent % 2 == 1 { product(&square, base, watch) } else { Ok(square) }
}

/// (low + 1) ⋯ high, by halves so that the factors stay balanced.
pub fn product_between(low: u32, high: u32, watch: &Watch) -> Result<BigInt> {
    if high - low < 8 {
        return Ok((low + 1..=high).map(BigInt::from).product());
    }
    let middle = low.midpoint(high);
    product(&product_between(low, middle, watch)?, &product_between(middle, high, watch)?, watch)
}
