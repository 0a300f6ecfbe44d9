//! Which member of a family the page opens on.

use frobenius_staircase::ErrorCode;
use frobenius_staircase::internal::{Family, WorkMeter, gcd_of};
use num_bigint::BigInt;

/// The value of the letter at which the search for a first member starts. Smaller ones often give a coin of 1.
const USUAL_VALUE: u32 = 10;
/// How many values in a row are tried for a member whose coins share no factor.
const VALUES_TRIED: u32 = 30;
/// How often the value is doubled in search of a member whose coins are all positive.
const DOUBLINGS: u32 = 128;

/// The value to show when none has been chosen: a small one whose member has a Frobenius number, if there is one.
pub fn first_value(family: &Family, meter: &WorkMeter) -> BigInt {
    let is_not_positive = |value: &BigInt| {
        family.member(value, meter).is_err_and(|error| error.code() == ErrorCode::NotPositive)
    };
    let is_coprime = |value: &BigInt| {
        family
            .member(value, meter)
            .is_ok_and(|basis| gcd_of(basis.entries(), meter).is_ok_and(|gcd| gcd == BigInt::ONE))
    };
    let mut doubled = (0..DOUBLINGS).map(|times| BigInt::from(USUAL_VALUE) << times);
    let start = doubled.find(|value| !is_not_positive(value)).unwrap_or(BigInt::ONE);
    (0..VALUES_TRIED).map(|offset| &start + offset).find(is_coprime).unwrap_or(start)
}
