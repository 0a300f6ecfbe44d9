//! Polynomials in one variable, n, with rational coefficients.

use super::{Ring, Vector, longest_bits};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::slice::from_ref;

/// Integer coefficients over one positive denominator, in lowest terms. So equal polynomials have equal fields.
///
/// They are ordered by their values at large n, which is by the sign of the leading coefficient of their difference.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial {
    /// The constant term comes first, and the last is not zero.
    numerators: Vector,
    denominator: BigInt,
}

impl Polynomial {
    pub const ZERO: Self = Self { numerators: Vec::new(), denominator: BigInt::ONE };

    pub fn new(mut numerators: Vector, denominator: BigInt) -> Self {
        assert!(!denominator.is_zero(), "a denominator is not zero");
        while numerators.pop_if(|x| x.is_zero()).is_some() {}
        if denominator.is_one() {
            return Self { numerators, denominator };
        }
        let common = numerators.iter().rev().fold(denominator.abs(), gcd_with) * denominator.signum();
        if common.is_one() {
            return Self { numerators, denominator };
        }
        Self {
            numerators: numerators.iter().map(|x| x / &common).collect(),
            denominator: denominator / common,
        }
    }

    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::new(vec![value.into()], BigInt::ONE)
    }

    /// (numerator/denominator)·n^power.
    pub fn monomial(numerator: BigInt, denominator: BigInt, power: usize) -> Self {
        let mut numerators = vec![BigInt::ZERO; power];
        numerators.push(numerator);
        Self::new(numerators, denominator)
    }

    /// The polynomial of least degree that takes `values` at first, first + step, …, by Newton's forward differences.
    pub fn through(first: &BigInt, step: &BigInt, values: &[BigInt]) -> Self {
        let (mut sum, mut differences) = (Self::ZERO, values.to_vec());
        // The binomial coefficient C(t, k), where t = (n − first)/step.
        let mut binomial = Self::constant(1);
        for k in 0..values.len() {
            sum = &sum + &(&binomial * &Self::constant(differences[0].clone()));
            binomial = &binomial * &Self::new(vec![-(first + step * k), BigInt::ONE], step * (k + 1));
            differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        }
        sum
    }

    pub fn numerators(&self) -> &[BigInt] {
        &self.numerators
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// It is 0 for the zero polynomial, as for any other constant.
    pub fn degree(&self) -> usize {
        self.numerators.len().saturating_sub(1)
    }

    /// The sign at large n.
    pub fn sign(&self) -> Ordering {
        self.numerators.last().map_or(Ordering::Equal, |leading| leading.cmp(&BigInt::ZERO))
    }

    /// The length of the longest numerator, or of the denominator.
    pub fn bits(&self) -> u64 {
        longest_bits(&self.numerators).max(self.denominator.bits())
    }

    /// The value, if the polynomial is an integer constant.
    pub fn as_integer(&self) -> Option<BigInt> {
        (self.degree() == 0 && self.denominator.is_one()).then(|| self.numerator_at(&BigInt::ZERO))
    }

    /// The value at n, times the denominator.
    pub fn numerator_at(&self, n: &BigInt) -> BigInt {
        self.numerators.iter().rev().fold(BigInt::ZERO, |sum, coefficient| sum * n + coefficient)
    }

    /// The value at n, if that is an integer.
    pub fn at(&self, n: &BigInt) -> Option<BigInt> {
        let (value, rest) = self.numerator_at(n).div_rem(&self.denominator);
        rest.is_zero().then_some(value)
    }

    /// The least common denominator of the values at first, first + step, …, which is 1 iff they are all integers. By
    /// Newton's formula each value is an integer combination of the first degree + 1, so only those are needed.
    pub fn denominator_along(&self, first: &BigInt, step: &BigInt) -> BigInt {
        if self.denominator.is_one() {
            return BigInt::ONE;
        }
        let mut cancelled = self.denominator.clone();
        for k in 0..=self.degree() {
            cancelled = gcd_with(cancelled, &self.numerator_at(&(first + step * k)));
        }
        &self.denominator / cancelled
    }

    /// The polynomial p(start + t) in t, by Horner's Taylor shift.
    pub fn shifted(&self, start: &BigInt) -> Self {
        let mut numerators = self.numerators.clone();
        for done in 0..self.degree() {
            for power in (done..self.degree()).rev() {
                let carried = &numerators[power + 1] * start;
                numerators[power] += carried;
            }
        }
        // The shift has an integer inverse, so the result is in lowest terms too.
        Self { numerators, denominator: self.denominator.clone() }
    }

    /// The sum or the difference, as `apply` adds or subtracts.
    fn combined(&self, other: &Self, apply: fn(&mut BigInt, &BigInt)) -> Self {
        let mut result = self.clone();
        result.numerators.resize(self.numerators.len().max(other.numerators.len()), BigInt::ZERO);
        let scale = result.share_denominator(&other.denominator);
        for (total, term) in result.numerators.iter_mut().zip(&other.numerators) {
            if scale.is_one() { apply(total, term) } else { apply(total, &(term * &scale)) }
        }
        Self::new(result.numerators, result.denominator)
    }

    /// Adds x·y. The result may not be in lowest terms.
    fn add_product(&mut self, x: &Self, y: &Self) {
        let length = self.numerators.len().max(x.numerators.len() + y.degree());
        self.numerators.resize(length, BigInt::ZERO);
        let scale = self.share_denominator(&(&x.denominator * &y.denominator));
        for (power, numerator) in x.numerators.iter().enumerate() {
            super::add_multiple(&mut self.numerators[power..], &(numerator * &scale), &y.numerators);
        }
    }

    /// Makes the denominator a multiple of `other`, and returns it divided by `other`. The result may not be in lowest terms.
    fn share_denominator(&mut self, other: &BigInt) -> BigInt {
        if self.denominator == *other {
            return BigInt::ONE;
        }
        let quotient = self.denominator.clone();
        if !other.is_one() {
            for part in self.numerators.iter_mut().chain([&mut self.denominator]) {
                *part *= other;
            }
        }
        quotient
    }

    /// The quotient and the remainder of long division. The divisor must not be zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let divisor_leading = divisor.numerators.last().expect("the divisor is not zero");
        let (mut quotient, mut rest) = (Self::ZERO, self.clone());
        while let Some(leading) = rest.numerators.last()
            && let Some(power) = rest.degree().checked_sub(divisor.degree())
        {
            let term =
                Self::monomial(leading * &divisor.denominator, divisor_leading * &rest.denominator, power);
            rest = &rest - &(&term * divisor);
            quotient = &quotient + &term;
        }
        (quotient, rest)
    }
}

impl Ring for Polynomial {
    fn ratio(numerator: BigInt, denominator: BigInt) -> Self {
        Self::new(vec![numerator], denominator)
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn over(&self, divisor: &Self) -> Option<Self> {
        let (quotient, rest) = self.div_rem(divisor);
        rest.is_zero().then_some(quotient)
    }

    fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }

    /// The products are added in place, and brought to lowest terms once.
    fn dot(left: &[Self], right: &[Self]) -> Self {
        let mut sum = Self::ZERO;
        for (x, y) in left.iter().zip(right).filter(|(x, _)| !x.is_zero()) {
            sum.add_product(x, y);
        }
        Self::new(sum.numerators, sum.denominator)
    }
}

/// The gcd of a positive number, which is most often a word, and any other.
fn gcd_with(positive: BigInt, other: &BigInt) -> BigInt {
    match (positive.to_u64(), other.magnitude().to_u64()) {
        (Some(1), _) => positive,
        (Some(x), Some(y)) => x.gcd(&(y % x)).into(),
        _ => positive.gcd(&(other % &positive)),
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        self.combined(other, |total, term| *total += term)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        Polynomial { numerators: super::negated(&self.numerators), denominator: self.denominator.clone() }
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        self.combined(other, |total, term| *total -= term)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        Ring::dot(from_ref(self), from_ref(other))
    }
}

impl Ord for Polynomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let scaled = |p: &Self, power: usize, by: &Self| {
            p.numerators.get(power).map_or(BigInt::ZERO, |x| x * &by.denominator)
        };
        let powers = (0..=self.degree().max(other.degree())).rev();
        let mut orders = powers.map(|power| scaled(self, power, other).cmp(&scaled(other, power, self)));
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }
}

impl PartialOrd for Polynomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
