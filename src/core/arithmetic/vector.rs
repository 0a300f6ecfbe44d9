//! Vectors of long integers.

use super::products::times;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

pub type Vector = Vec<BigInt>;

pub fn dot(left: &[BigInt], right: &[BigInt]) -> BigInt {
    left.iter().zip(right).filter(|(x, _)| !x.is_zero()).map(|(x, y)| times(x, y)).sum()
}

pub fn add_multiple(sum: &mut [BigInt], factor: &BigInt, vector: &[BigInt]) {
    if !factor.is_zero() {
        for (x, y) in sum.iter_mut().zip(vector) {
            *x += times(factor, y);
        }
    }
}

/// `start + factor · vector`.
pub fn plus_multiple(start: &[BigInt], factor: &BigInt, vector: &[BigInt]) -> Vector {
    let mut sum = start.to_vec();
    add_multiple(&mut sum, factor, vector);
    sum
}

pub fn difference(left: &[BigInt], right: &[BigInt]) -> Vector {
    left.iter().zip(right).map(|(x, y)| x - y).collect()
}

pub fn negated(vector: &[BigInt]) -> Vector {
    vector.iter().map(|x| -x).collect()
}

/// The vector with its negative entries set to zero.
pub fn positive_part(vector: &[BigInt]) -> Vector {
    vector.iter().map(|x| if x.is_positive() { x.clone() } else { BigInt::ZERO }).collect()
}

/// `length` times the unit vector of an axis.
pub fn along_axis(width: usize, axis: usize, length: BigInt) -> Vector {
    let mut vector = vec![BigInt::ZERO; width];
    vector[axis] = length;
    vector
}

/// Whether `upper` is at least `lower` in every coordinate.
pub fn dominates(upper: &[BigInt], lower: &[BigInt]) -> bool {
    upper.iter().zip(lower).all(|(x, y)| x >= y)
}

/// Whether the first nonzero entry is negative.
pub fn is_lex_negative(vector: &[BigInt]) -> bool {
    vector.iter().find(|x| !x.is_zero()).is_some_and(Signed::is_negative)
}

/// Whichever of the vector and its negative starts negative.
pub fn lex_negative(vector: Vector) -> Vector {
    if is_lex_negative(&vector) { vector } else { negated(&vector) }
}

/// A number as a machine integer, where the caller has shown that it fits.
#[track_caller]
pub fn narrowed<T: for<'a> TryFrom<&'a BigInt>>(x: &BigInt) -> T {
    T::try_from(x).ok().expect("the number fits a machine integer")
}

pub fn longest_bits(vector: &[BigInt]) -> u64 {
    vector.iter().map(BigInt::bits).max().unwrap_or(0)
}

pub fn total_bits(vector: &[BigInt]) -> u64 {
    vector.iter().map(BigInt::bits).sum()
}
