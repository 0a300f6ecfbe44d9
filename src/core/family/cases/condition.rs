//! The conditions of a case. All the variables are integers.

use crate::arithmetic::{Multivariate, Ring};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The most residues into which the negation of a congruence is split.
const MOST_RESIDUES: u32 = 64;

/// Each polynomial has integer coefficients.
#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    /// p ≥ 0, where the coefficients other than the constant are coprime.
    AtLeastZero(Multivariate),
    /// p ≡ 0 modulo some m, where the coefficients are from 0 to m − 1.
    Divisible(Multivariate, BigInt),
}

impl Condition {
    /// p ≥ 0. Dividing by the content rounds the constant down, as in 2x − 3 ≥ 0 ⇔ x − 2 ≥ 0.
    pub fn at_least_zero(p: &Multivariate) -> Self {
        let varying = p.terms().filter(|(monomial, _)| *monomial != Multivariate::CONSTANT);
        let content = varying.fold(BigInt::ZERO, |gcd, (_, x)| gcd.gcd(x)).max(BigInt::ONE);
        let terms = p.terms().map(|(monomial, x)| (monomial, x.div_floor(&content)));
        Self::AtLeastZero(Multivariate::new(terms, BigInt::ONE))
    }

    /// That p is an integer. If it can be, the congruence is multiplied by a unit to make its leading coefficient 1.
    pub fn whole(p: &Multivariate) -> Self {
        let modulus = p.denominator();
        let leading = p.terms().rev().map(|(_, x)| x.mod_floor(modulus)).find(|x| !x.is_zero());
        let unit = leading.and_then(|x| x.modinv(modulus)).unwrap_or(BigInt::ONE);
        let terms = p.terms().map(|(monomial, x)| (monomial, (x * &unit).mod_floor(modulus)));
        Self::Divisible(Multivariate::new(terms, BigInt::ONE), modulus.clone())
    }

    /// That the letter with this index is at least `least`.
    pub fn from(letter: usize, least: &BigInt) -> Self {
        Self::AtLeastZero(Multivariate::variable(letter).minus(&Multivariate::integer(least.clone())))
    }

    pub fn up_to(letter: usize, most: &BigInt) -> Self {
        Self::AtLeastZero(Multivariate::integer(most.clone()).minus(&Multivariate::variable(letter)))
    }

    /// p ≡ residue.
    pub fn congruent(p: &Multivariate, residue: impl Into<BigInt>, modulus: impl Into<BigInt>) -> Self {
        let difference = p.minus(&Multivariate::integer(residue));
        Self::whole(&difference.times(&Multivariate::ratio(BigInt::ONE, modulus.into())))
    }

    pub fn polynomial(&self) -> &Multivariate {
        let (Self::AtLeastZero(p) | Self::Divisible(p, _)) = self;
        p
    }

    pub fn modulus(&self) -> Option<&BigInt> {
        if let Self::Divisible(_, modulus) = self { Some(modulus) } else { None }
    }

    /// Whether it holds for the plain reason that it has no term that could spoil it.
    pub fn is_trivial(&self) -> bool {
        self.modulus().map_or(!self.polynomial().has_negative_term(), One::is_one)
    }

    pub fn holds_at(&self, point: &[BigInt]) -> bool {
        let value = self.polynomial().numerator_at(point);
        self.modulus().map_or(!value.is_negative(), |modulus| value.is_multiple_of(modulus))
    }

    /// Conditions of which one holds whenever this one fails. `None` if they are too many.
    pub fn alternatives(&self) -> Option<Vec<Self>> {
        let p = self.polynomial();
        let Some(modulus) = self.modulus() else {
            return Some(vec![Self::at_least_zero(&p.negated().less_one())]);
        };
        let modulus = modulus.to_u32().filter(|&modulus| modulus <= MOST_RESIDUES)?;
        Some((1..modulus).map(|residue| Self::congruent(p, residue, modulus)).collect())
    }
}
