//! Euclid's algorithm in subquadratic time.

use super::products::MATRIX_NTT_BITS;
use super::{div_rem, matrix_product, product, product_work, times};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

/// The length below which a pair is reduced one machine word at a time.
const RECURSION_BITS: u64 = 1024;

/// An intermediate state of the subtractive Euclidean algorithm.
///
/// The starting pair is `matrix · pair`. The matrix has no negative entry and determinant 1.
pub struct HalfGcd {
    pub pair: [BigInt; 2],
    pub matrix: [[BigInt; 2]; 2],
}

impl HalfGcd {
    fn start(pair: [BigInt; 2]) -> Self {
        Self { pair, matrix: [[BigInt::ONE, BigInt::ZERO], [BigInt::ZERO, BigInt::ONE]] }
    }

    /// Runs the algorithm for as long as both numbers stay at least `2^floor`.
    ///
    /// If the leading 2h bits are reduced to no less than 2^(h+1), the matrix has entries below
    /// 2^(h−1), so the same steps leave the full n-bit numbers above 2^(n−h). (After Möller, "On
    /// Schönhage's algorithm and subquadratic integer gcd computation", 2008.)
    pub fn reduce(pair: [BigInt; 2], floor: u64, meter: &WorkMeter) -> Result<Self> {
        if let (Some(x), Some(y), 0..64) = (pair[0].to_u64(), pair[1].to_u64(), floor) {
            return Ok(Self::reduce_words([x, y], 1 << floor));
        }
        let mut state = Self::start(pair);
        let stride = if state.bits() > RECURSION_BITS { state.bits() / 4 } else { 32 };
        while state.pair.iter().all(|x| x.bits() > floor) {
            let bits = state.bits();
            let half = stride.min(bits - floor).min(bits / 2);
            let advanced = half > 2 && state.reduce_leading(bits - 2 * half, half + 1, meter)?;
            if !advanced && !state.divide(floor, meter)? {
                break;
            }
        }
        Ok(state)
    }

    fn reduce_words(mut pair: [u64; 2], least: u64) -> Self {
        let mut matrix = [[1u64, 0], [0, 1]];
        while pair[0].min(pair[1]) >= least && pair[0].abs_diff(pair[1]) >= least {
            let large = usize::from(pair[1] > pair[0]);
            let quotient = (pair[large] - least) / pair[1 - large];
            pair[large] -= quotient * pair[1 - large];
            for row in matrix.iter_mut() {
                row[1 - large] += quotient * row[large];
            }
        }
        Self { pair: pair.map(BigInt::from), matrix: matrix.map(|row| row.map(BigInt::from)) }
    }

    fn bits(&self) -> u64 {
        self.pair[0].bits().max(self.pair[1].bits())
    }

    fn is_start(&self) -> bool {
        self.matrix[0][1].is_zero() && self.matrix[1][0].is_zero()
    }

    /// Reduces the bits above `shift`, and takes the same steps on the whole pair.
    fn reduce_leading(&mut self, shift: u64, floor: u64, meter: &WorkMeter) -> Result<bool> {
        let leading = self.pair.each_ref().map(|x| x >> shift);
        let [x, y] = [0, 1].map(|i| &self.pair[i] - (&leading[i] << shift));
        let inner = Self::reduce(leading, floor, meter)?;
        if inner.is_start() {
            return Ok(false);
        }
        let [[p, q], [r, s]] = &inner.matrix;
        if inner.matrix[0][0].bits() >= MATRIX_NTT_BITS {
            let low = matrix_product(&[[s.clone(), -q], [-r, p.clone()]], &[[x], [y]], meter)?;
            self.pair = [0, 1].map(|i| (&inner.pair[i] << shift) + &low[i][0]);
            let rows = matrix_product(&self.matrix, &inner.matrix, meter)?;
            self.matrix = [0, 1].map(|i| [0, 1].map(|j| rows[i][j].clone()));
            return Ok(true);
        }
        // The same products one by one, which spares short numbers the matrices' allocations.
        let product = |left: &BigInt, right: &BigInt| product(left, right, meter);
        self.pair = [
            (&inner.pair[0] << shift) + product(s, &x)? - product(q, &y)?,
            (&inner.pair[1] << shift) + product(p, &y)? - product(r, &x)?,
        ];
        for row in &mut self.matrix {
            let [left, right] = &*row;
            *row = [product(left, p)? + product(right, r)?, product(left, q)? + product(right, s)?];
        }
        Ok(true)
    }

    /// One Euclidean step, with the largest quotient that leaves at least `2^floor`. False if that quotient is zero.
    fn divide(&mut self, floor: u64, meter: &WorkMeter) -> Result<bool> {
        let large = usize::from(self.pair[1] > self.pair[0]);
        let least = BigInt::ONE << floor;
        let (quotient, rest) = div_rem(&(&self.pair[large] - &least), &self.pair[1 - large], meter)?;
        meter.spend(product_work(quotient.bits(), self.bits()))?;
        self.pair[large] = rest + least;
        for row in &mut self.matrix {
            row[1 - large] += times(&quotient, &row[large]);
        }
        Ok(!quotient.is_zero())
    }
}

/// For a positive modulus, `(x, d)` with d the gcd, `x · value ≡ d` and `0 ≤ x < modulus`.
pub fn inverse_and_gcd(value: &BigInt, modulus: &BigInt, meter: &WorkMeter) -> Result<(BigInt, BigInt)> {
    let value = div_rem(value, modulus, meter)?.1;
    if value.is_zero() {
        return Ok((BigInt::ZERO, modulus.clone()));
    }
    // The subtractive algorithm ends at (d, d).
    let HalfGcd { pair: [gcd, _], matrix: [_, [_, inverse]] } =
        HalfGcd::reduce([value, modulus.clone()], 0, meter)?;
    Ok((inverse, gcd))
}

/// The least x ≥ 0 with `x · divisor ≡ value`, for a divisor coprime to the modulus.
pub fn divide_modulo(
    value: &BigInt,
    divisor: &BigInt,
    modulus: &BigInt,
    meter: &WorkMeter,
) -> Result<BigInt> {
    Ok(div_rem(&product(&inverse_and_gcd(divisor, modulus, meter)?.0, value, meter)?, modulus, meter)?.1)
}

/// The gcd of positive numbers.
pub fn gcd_of(values: &[BigInt], meter: &WorkMeter) -> Result<BigInt> {
    let mut gcd = values.iter().min().expect("there is a number").clone();
    for value in values {
        if gcd.is_one() {
            break;
        }
        gcd = inverse_and_gcd(value, &gcd, meter)?.1;
    }
    Ok(gcd)
}
