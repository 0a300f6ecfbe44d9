//! Sums of long integers times one-word factors, with the carries propagated once for many terms.

use super::ntt::from_twos_complement;
use num_bigint::{BigInt, Sign};

/// The largest Σ|factor| between two carry propagations. It keeps Σ factor·digit over 32-bit digits, plus a carry,
/// within an `i64`.
pub const MOST_FACTOR_SUM: u32 = i32::MAX as u32;

/// Σ factor·x. `places` is scratch space.
pub fn combination<'a>(terms: impl Iterator<Item = (i32, &'a BigInt)>, places: &mut Vec<i64>) -> BigInt {
    places.clear();
    let (mut carried_sum, mut factor_sum) = (BigInt::ZERO, 0u32);
    for (factor, x) in terms {
        if factor_sum.saturating_add(factor.unsigned_abs()) > MOST_FACTOR_SUM {
            carried_sum += carried(places);
            places.clear();
            factor_sum = 0;
        }
        factor_sum += factor.unsigned_abs();
        let digits = x.iter_u32_digits();
        places.resize(places.len().max(digits.len()), 0);
        let signed = if x.sign() == Sign::Minus { -i64::from(factor) } else { i64::from(factor) };
        for (place, digit) in places.iter_mut().zip(digits) {
            *place += signed * i64::from(digit);
        }
    }
    carried(places) + carried_sum
}

/// Σ placeᵢ·2³²ⁱ.
fn carried(places: &[i64]) -> BigInt {
    // The digits are those of the two's complement, and the last carry has the sign.
    let mut digits = vec![0u32; places.len() + 1];
    let mut carry = 0;
    for (digit, place) in digits.iter_mut().zip(places) {
        carry += place;
        *digit = carry as u32;
        carry >>= 32;
    }
    digits[places.len()] = carry as u32;
    from_twos_complement(digits, carry < 0)
}
