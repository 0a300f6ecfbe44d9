//! Sparse polynomials in several variables, with rational coefficients.

use super::Ring;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::array::from_fn;
use std::collections::BTreeMap;

/// A quotient is given up once it has this many terms more than its dividend. No coin or formula may have so many.
const QUOTIENT_TERMS: usize = 200;

/// The most variables.
pub const VARIABLES: usize = 12;

/// The exponent of each variable. Monomials are ordered lexicographically, so the constant one is least.
pub type Monomial = [u16; VARIABLES];

/// Nonzero integer coefficients over one positive denominator, in lowest terms. So equal polynomials have equal fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multivariate {
    numerators: BTreeMap<Monomial, BigInt>,
    denominator: BigInt,
}

impl Multivariate {
    pub const CONSTANT: Monomial = [0; VARIABLES];

    /// The sum of some terms, over a denominator that is not zero.
    pub fn new(terms: impl IntoIterator<Item = (Monomial, BigInt)>, denominator: BigInt) -> Self {
        let mut numerators: BTreeMap<Monomial, BigInt> = BTreeMap::new();
        for (monomial, numerator) in terms {
            *numerators.entry(monomial).or_default() += numerator;
        }
        numerators.retain(|_, numerator| !numerator.is_zero());
        if denominator.is_one() {
            return Self { numerators, denominator };
        }
        let common = numerators.values().fold(denominator.abs(), |gcd, x| gcd.gcd(x)) * denominator.signum();
        for numerator in numerators.values_mut() {
            *numerator /= &common;
        }
        Self { numerators, denominator: denominator / common }
    }

    pub fn variable(index: usize) -> Self {
        Self::new([(from_fn(|i| u16::from(i == index)), BigInt::ONE)], BigInt::ONE)
    }

    /// The terms of the numerator, from the least monomial up.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (Monomial, &BigInt)> + ExactSizeIterator {
        self.numerators.iter().map(|(monomial, numerator)| (*monomial, numerator))
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The polynomial times its denominator.
    pub fn numerator(&self) -> Self {
        Self { numerators: self.numerators.clone(), denominator: BigInt::ONE }
    }

    /// The constant term of the numerator.
    pub fn constant_term(&self) -> BigInt {
        self.numerators.get(&Self::CONSTANT).cloned().unwrap_or_default()
    }

    pub fn degree(&self) -> u32 {
        self.numerators.keys().map(|monomial| monomial.iter().map(|&x| u32::from(x)).sum()).max().unwrap_or(0)
    }

    pub fn degree_in(&self, variable: usize) -> u32 {
        self.numerators.keys().map(|monomial| monomial[variable].into()).max().unwrap_or(0)
    }

    /// The indices of the variables that occur.
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        (0..VARIABLES).filter(|&variable| self.degree_in(variable) > 0)
    }

    /// The length of the longest numerator, or of the denominator.
    pub fn bits(&self) -> u64 {
        self.numerators.values().map(BigInt::bits).fold(self.denominator.bits(), u64::max)
    }

    /// The value, if the polynomial is an integer constant.
    pub fn as_integer(&self) -> Option<BigInt> {
        (self.degree() == 0 && self.denominator.is_one()).then(|| self.constant_term())
    }

    pub fn has_negative_term(&self) -> bool {
        self.numerators.values().any(Signed::is_negative)
    }

    /// The value at a point, times the denominator.
    pub fn numerator_at(&self, point: &[BigInt]) -> BigInt {
        let mut sum = BigInt::ZERO;
        for (monomial, numerator) in &self.numerators {
            let powers = point.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0);
            sum += powers.fold(numerator.clone(), |product, (x, &exponent)| product * x.pow(exponent.into()));
        }
        sum
    }

    /// The polynomial with `value(i)` in place of each variable i.
    pub fn substituted<R: Ring>(&self, value: &dyn Fn(usize) -> R) -> R {
        let values: Vec<(usize, R)> = self.variables().map(|variable| (variable, value(variable))).collect();
        let mut sum = R::integer(0);
        for (monomial, numerator) in &self.numerators {
            let mut term = R::ratio(numerator.clone(), self.denominator.clone());
            for (variable, value) in values.iter().filter(|(variable, _)| monomial[*variable] > 0) {
                term = term.times(&value.power(monomial[*variable].into()));
            }
            sum = sum.plus(&term);
        }
        sum
    }

    /// The quotient of one term of a numerator by one term of another's, if that is a polynomial.
    pub fn quotient_of_terms(&self, own: Monomial, other: &Self, others: Monomial) -> Option<Self> {
        let monomial =
            own.iter().zip(&others).all(|(x, y)| x >= y).then(|| from_fn(|i| own[i] - others[i]))?;
        let numerator = &self.numerators[&own] * &other.denominator;
        Some(Self::new([(monomial, numerator)], &other.numerators[&others] * &self.denominator))
    }

    fn plus_multiple(&self, factor: i32, other: &Self) -> Self {
        let scale = factor * &self.denominator;
        let own = self.terms().map(|(monomial, x)| (monomial, x * &other.denominator));
        let others = other.terms().map(|(monomial, x)| (monomial, x * &scale));
        Self::new(own.chain(others), &self.denominator * &other.denominator)
    }
}

impl Ring for Multivariate {
    fn ratio(numerator: BigInt, denominator: BigInt) -> Self {
        Self::new([(Self::CONSTANT, numerator)], denominator)
    }

    fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(1, other)
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(-1, other)
    }

    fn times(&self, other: &Self) -> Self {
        let products = self.terms().flat_map(|(left, x)| {
            other.terms().map(move |(right, y)| (from_fn(|i| left[i] + right[i]), x * y))
        });
        Self::new(products, &self.denominator * &other.denominator)
    }

    fn over(&self, divisor: &Self) -> Option<Self> {
        let (divisor_leading, _) = divisor.terms().next_back().expect("the divisor is not zero");
        let (mut quotient, mut rest) = (Self::integer(0), self.clone());
        while let Some(&leading) = rest.numerators.keys().next_back() {
            let term = rest.quotient_of_terms(leading, divisor, divisor_leading)?;
            // An exact quotient has no greater degree than the dividend. Without these tests a failure can take long.
            if term.degree() > self.degree() || quotient.terms().len() > QUOTIENT_TERMS + self.terms().len() {
                return None;
            }
            rest = rest.minus(&term.times(divisor));
            quotient = quotient.plus(&term);
        }
        Some(quotient)
    }

    fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }
}
