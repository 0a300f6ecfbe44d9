//! What polynomials in one variable and in several have in common.

use num_bigint::BigInt;

/// A ring of polynomials over the rationals. Equal polynomials must compare equal.
pub trait Ring: Clone + PartialEq {
    fn ratio(numerator: BigInt, denominator: BigInt) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// `None` if the division leaves a remainder. The divisor must not be zero.
    fn over(&self, divisor: &Self) -> Option<Self>;
    fn is_zero(&self) -> bool;

    fn integer(value: impl Into<BigInt>) -> Self {
        Self::ratio(value.into(), BigInt::ONE)
    }

    fn negated(&self) -> Self {
        Self::integer(0).minus(self)
    }

    fn less_one(&self) -> Self {
        self.minus(&Self::integer(1))
    }

    fn power(&self, exponent: u32) -> Self {
        (0..exponent).fold(Self::integer(1), |product, _| product.times(self))
    }

    fn dot(left: &[Self], right: &[Self]) -> Self {
        let terms = left.iter().zip(right).filter(|(x, _)| !x.is_zero());
        terms.fold(Self::integer(0), |sum, (x, y)| sum.plus(&x.times(y)))
    }
}
