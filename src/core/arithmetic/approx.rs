//! Floats with a 64-bit exponent, for magnitudes outside the range of `f64`.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Signed};
use std::ops::{Div, Mul};

/// `mantissa · 2^exponent`, where the mantissa is 0 or within a few powers of two of ±1.
#[derive(Clone, Copy, Debug)]
pub struct Approx {
    pub mantissa: f64,
    pub exponent: i64,
}

/// `value · 2^exponent`, which overflows to infinity and underflows to zero.
pub fn scale_by_power_of_two(value: f64, exponent: i64) -> f64 {
    let power = |exponent: i64| f64::from_bits(((1023 + exponent) as u64) << 52);
    let exponent = exponent.clamp(-2040, 2040);
    value * power(exponent / 2) * power(exponent - exponent / 2)
}

impl Approx {
    pub const ONE: Self = Self { mantissa: 1.0, exponent: 0 };

    pub fn new(mantissa: f64, exponent: i64) -> Self {
        let shift = ((mantissa.to_bits() >> 52) & 0x7ff) as i64 - 1023;
        if mantissa == 0.0 {
            return Self { mantissa, exponent: 0 };
        }
        Self { mantissa: scale_by_power_of_two(mantissa, -shift), exponent: exponent + shift }
    }

    pub fn exp2(log: f64) -> Self {
        Self { mantissa: (log - log.floor()).exp2(), exponent: log.floor() as i64 }
    }

    pub fn log2(self) -> f64 {
        self.mantissa.abs().log2() + self.exponent as f64
    }

    pub fn log10(self) -> f64 {
        self.log2() * std::f64::consts::LOG10_2
    }

    /// The value in units of `2^exponent`.
    pub fn in_units(self, exponent: i64) -> f64 {
        scale_by_power_of_two(self.mantissa, self.exponent - exponent)
    }

    pub fn to_f64(self) -> f64 {
        self.in_units(0)
    }

    /// The nearest integer, or zero if the value is not finite. Like every float, it may only guide a search.
    pub fn round(self) -> BigInt {
        let shift = (self.exponent - 60).max(0);
        BigInt::from_f64(self.in_units(shift).round()).unwrap_or_default() << shift
    }
}

impl From<&BigInt> for Approx {
    fn from(value: &BigInt) -> Self {
        let mut words = value.iter_u64_digits();
        let count = words.len() as i64;
        let high = words.next_back().unwrap_or(0) as f64;
        let low = words.next_back().unwrap_or(0) as f64;
        let magnitude = high + scale_by_power_of_two(low, -64);
        Self::new(if value.is_negative() { -magnitude } else { magnitude }, 64 * (count - 1))
    }
}

impl Mul for Approx {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for Approx {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}
