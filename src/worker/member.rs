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
/// The values that several letters are tried at, each in turn. They give small pictures, with steps to see.
const SMALL_VALUES: [u32; 6] = [7, 4, 3, 5, 2, 12];

/// The values to show when none have been chosen: small ones whose member has a Frobenius number, if there are such.
pub fn first_values(family: &Family, meter: &WorkMeter) -> Vec<BigInt> {
    let is_coprime = |values: &[BigInt]| {
        family
            .member(values, meter)
            .is_ok_and(|basis| gcd_of(basis.entries(), meter).is_ok_and(|gcd| gcd == BigInt::ONE))
    };
    let count = family.letters.len();
    if count > 1 {
        let side = SMALL_VALUES.len();
        let choice = |index: usize| {
            // The letters start at different places in the list, and the last changes fastest.
            let value =
                |letter: usize| SMALL_VALUES[(letter + index / side.pow((count - 1 - letter) as u32)) % side];
            Vec::from_iter((0..count).map(|letter| BigInt::from(value(letter))))
        };
        return (0..side.pow(count as u32))
            .map(choice)
            .find(|values| is_coprime(values))
            .unwrap_or(choice(0));
    }
    let is_not_positive = |values: &[BigInt]| {
        family.member(values, meter).is_err_and(|error| error.code() == ErrorCode::NotPositive)
    };
    let mut doubled = (0..DOUBLINGS).map(|times| [BigInt::from(USUAL_VALUE) << times]);
    let [start] = doubled.find(|value| !is_not_positive(value)).unwrap_or([BigInt::ONE]);
    (0..VALUES_TRIED)
        .map(|offset| vec![&start + offset])
        .find(|value| is_coprime(value))
        .unwrap_or(vec![start])
}
