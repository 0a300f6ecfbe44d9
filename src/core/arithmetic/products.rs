//! Products and quotients of long numbers. Those that take a meter first report their work to it.

use super::ntt::{Spectrum, transform_length};
use super::product_work;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;

/// The length of the shorter factor from which the NTT is faster than num-bigint: for one product, and for those of two
/// matrices, in which each transform serves several products.
pub const NTT_BITS: u64 = 16_000;
pub const MATRIX_NTT_BITS: u64 = 4_500;
/// The length of the divisor and of the quotient from which Newton's method is faster than num-bigint's division.
pub const NEWTON_BITS: u64 = 40_000;
/// The most values that the spectra of one matrix may hold, at 16 bytes each. Past that its products go one by one.
const MOST_SPECTRUM_VALUES: usize = 1 << 23;
/// The bits that an approximation keeps beyond those that it must have right.
const GUARD_BITS: u64 = 32;

#[inline]
pub fn times(left: &BigInt, right: &BigInt) -> BigInt {
    if left.bits().min(right.bits()) < NTT_BITS { left * right } else { times_by_ntt(left, right) }
}

fn times_by_ntt(left: &BigInt, right: &BigInt) -> BigInt {
    let length = transform_length(left.bits(), right.bits());
    let first = Spectrum::new(left, length);
    let second = (left != right).then(|| Spectrum::new(right, length));
    Spectrum::sum_of_products(&[[&first, second.as_ref().unwrap_or(&first)]])
}

pub fn product(left: &BigInt, right: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    meter.spend(product_work(left.bits(), right.bits()))?;
    Ok(times(left, right))
}

/// The product of two matrices, each given by its rows.
pub fn matrix_product(
    left: &[impl AsRef<[BigInt]>],
    right: &[impl AsRef<[BigInt]>],
    meter: &WorkMeter,
) -> Result<Vec<Vec<BigInt>>> {
    let left_bits = left.iter().flat_map(AsRef::as_ref).map(BigInt::bits).max().unwrap_or(0);
    let mut rows = vec![Vec::new(); left.len()];
    // The spectra of `left`, at the length that the last column needed.
    let (mut left_spectra, mut spectra_length) = (Vec::<Vec<Spectrum>>::new(), 0);
    for j in 0..right[0].as_ref().len() {
        let column = || right.iter().map(|row| &row.as_ref()[j]);
        let column_bits = column().map(BigInt::bits).max().unwrap_or(0);
        let length = transform_length(left_bits, column_bits);
        if left_bits.min(column_bits) < MATRIX_NTT_BITS
            || length > MOST_SPECTRUM_VALUES / (left.len() * right.len())
        {
            for (row, factors) in rows.iter_mut().zip(left) {
                let products = factors.as_ref().iter().zip(column()).map(|(x, y)| product(x, y, meter));
                row.push(products.sum::<Result<BigInt>>()?);
            }
            continue;
        }
        let work = product_work(left_bits, column_bits) / 3;
        let spectrum = |x: &BigInt| meter.spend(work).map(|()| Spectrum::new(x, length));
        if length != spectra_length {
            left_spectra.clear();
            left_spectra =
                left.iter().map(|row| row.as_ref().iter().map(spectrum).collect()).collect::<Result<_>>()?;
            spectra_length = length;
        }
        let column_spectra: Vec<Spectrum> = column().map(spectrum).collect::<Result<_>>()?;
        for (row, factors) in rows.iter_mut().zip(&left_spectra) {
            meter.spend(work + (length * factors.len()) as Work)?;
            row.push(Spectrum::sum_of_products(&Vec::from_iter(
                factors.iter().zip(&column_spectra).map(<[_; 2]>::from),
            )));
        }
    }
    Ok(rows)
}

pub fn sum_of_products(left: &[BigInt], right: &[BigInt], meter: &WorkMeter) -> Result<BigInt> {
    left.iter().zip(right).map(|(x, y)| product(x, y, meter)).sum()
}

/// The quotient rounded down, and the remainder.
pub fn div_rem(top: &BigInt, bottom: &BigInt, meter: &WorkMeter) -> Result<(BigInt, BigInt)> {
    meter.spend(3 * product_work(top.bits().saturating_sub(bottom.bits()), bottom.bits()))?;
    Ok(floor_division(top, bottom))
}

/// As `div_rem`, with no meter. A long quotient is first estimated from a reciprocal. A short division then corrects the
/// estimate, so the result does not depend on how good that was.
pub fn floor_division(top: &BigInt, bottom: &BigInt) -> (BigInt, BigInt) {
    let quotient_bits = top.bits().saturating_sub(bottom.bits());
    if quotient_bits.min(bottom.bits()) < NEWTON_BITS {
        return top.div_mod_floor(bottom);
    }
    // With p bits of each, top/bottom ≈ (top'/bottom')·2^quotient_bits, and the reciprocal is 2²ᵖ/bottom'.
    let precision = quotient_bits + GUARD_BITS;
    let inverse = reciprocal(&leading(bottom, precision), precision);
    let estimate = times(&leading(top, precision), &inverse) >> (2 * precision - quotient_bits);
    let (correction, rest) = (top - times(&estimate, bottom)).div_mod_floor(bottom);
    (estimate + correction, rest)
}

/// The quotient of a division that leaves no remainder.
pub fn exact_quotient(top: BigInt, bottom: &BigInt) -> BigInt {
    if bottom.bits() < NEWTON_BITS { top / bottom } else { floor_division(&top, bottom).0 }
}

/// A number that is not zero, shifted to about this length.
fn leading(x: &BigInt, bits: u64) -> BigInt {
    if x.bits() > bits { x >> (x.bits() - bits) } else { x << (bits - x.bits()) }
}

/// About 2²ᵖ/x, for an x of p bits. Newton's step y → y + y(1 − xy) doubles the number of bits that are right.
fn reciprocal(x: &BigInt, precision: u64) -> BigInt {
    if precision < NEWTON_BITS {
        return (BigInt::ONE << (2 * precision)) / x;
    }
    let half = precision / 2 + GUARD_BITS;
    let rough = reciprocal(&(x >> (precision - half)), half);
    // In units of 2^−(p + half), this is 1 − xy.
    let error = (BigInt::ONE << (precision + half)) - times(x, &rough);
    let step = times(&rough, &(error >> (half - GUARD_BITS))) >> (half + GUARD_BITS);
    (rough << (precision - half)) + step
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
