//! Operations on long numbers that first report their work to the meter.

use super::product_work;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;

pub fn product(left: &BigInt, right: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    meter.spend(product_work(left.bits(), right.bits()))?;
    Ok(left * right)
}

pub fn sum_of_products(left: &[BigInt], right: &[BigInt], meter: &WorkMeter) -> Result<BigInt> {
    left.iter().zip(right).map(|(x, y)| product(x, y, meter)).sum()
}

/// The quotient rounded down, and the remainder.
pub fn div_rem(top: &BigInt, bottom: &BigInt, meter: &WorkMeter) -> Result<(BigInt, BigInt)> {
    meter.spend(3 * product_work(top.bits().saturating_sub(bottom.bits()), bottom.bits()))?;
    Ok(top.div_mod_floor(bottom))
}

/// The Fibonacci numbers Fₙ and Fₙ₊₁, by the doubling formulas F₂ₖ = Fₖ(2Fₖ₊₁ − Fₖ) and F₂ₖ₊₁ = Fₖ² + Fₖ₊₁².
pub fn fibonacci_pair(n: u32, meter: &WorkMeter) -> Result<(BigInt, BigInt)> {
    if n == 0 {
        return Ok((BigInt::ZERO, BigInt::ONE));
    }
    let (f, next) = fibonacci_pair(n / 2, meter)?;
    let even = product(&f, &(2 * &next - &f), meter)?;
    let odd = product(&f, &f, meter)? + product(&next, &next, meter)?;
    Ok(if n.is_even() { (even, odd) } else { (odd.clone(), even + odd) })
}
