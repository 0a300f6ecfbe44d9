//! Powers and factorials that report to the meter between their multiplications.

use super::product_work;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

pub fn product(left: &BigInt, right: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    meter.spend(product_work(left.bits(), right.bits()))?;
    Ok(left * right)
}

pub fn power(base: &BigInt, exponent: u32, meter: &WorkMeter) -> Result<BigInt> {
    if exponent == 0 {
        return Ok(BigInt::ONE);
    }
    let root = power(base, exponent / 2, meter)?;
    let square = product(&root, &root, meter)?;
    if exponent % 2 == 1 { product(&square, base, meter) } else { Ok(square) }
}

/// (low + 1) ⋯ high, by binary splitting, so that the factors stay balanced.
pub fn product_between(low: u32, high: u32, meter: &WorkMeter) -> Result<BigInt> {
    if high - low < 8 {
        return Ok((low + 1..=high).map(BigInt::from).product());
    }
    let middle = low.midpoint(high);
    product(&product_between(low, middle, meter)?, &product_between(middle, high, meter)?, meter)
}
