//! Shows that the hypotheses of the [checker](super::check)'s theorem hold for every n ≥ n₀ in one residue class.
//!
//! An inequality p(n) ≥ 0 holds from n₀ on if p(n₀ + t) has no negative coefficient in t. Here the coins are also proven
//! to be positive and coprime, since a [`Formula`](super::formula::Formula) says for which n they are.

use super::Class;
use super::check::{Certificate, Derivation, Rejection, check};
use crate::arithmetic::{Polynomial, Ring};
use crate::meter::WorkMeter;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

pub type Point = Vec<Polynomial>;

/// A certificate, and the values of n for which it is claimed to hold.
#[derive(Clone)]
pub struct ClassClaim {
    pub certificate: Certificate<Polynomial>,
    pub class: Class,
    pub threshold: BigInt,
    /// A Bézout vector: polynomials u for which u·A is a nonzero constant. It serves to prove coprimality.
    pub bezout: Point,
}

pub struct ClassTheorem {
    pub derivation: Derivation<Polynomial>,
    /// The index of the corner that is heaviest for large n.
    pub heaviest: usize,
    /// The theorem holds for each n of the class at which all of these are at least 0.
    pub inequalities: Vec<Polynomial>,
}

impl ClassClaim {
    /// Checks all but the threshold.
    pub fn derive(&self, coins: &[Polynomial], meter: &WorkMeter) -> Result<ClassTheorem, Rejection> {
        let (first, step) = (self.class.residue.into(), self.class.modulus.into());
        let mut all = coins.iter().chain(&self.bezout).chain(self.certificate.relations.iter().flatten());
        if !all.all(|p| p.denominator_along(&first, &step).is_one()) {
            return Err(Rejection::NotWhole);
        }
        if common_factor(coins, &self.bezout, self.class) != CommonFactor::Never {
            return Err(Rejection::NotCoprime);
        }
        let derivation = check(coins, &self.certificate, meter)?;
        let corners = &derivation.corners;
        let heaviest =
            (0..corners.len()).max_by_key(|&i| &corners[i].1).expect("a finite staircase has a corner");
        let mut inequalities = derivation.inequalities(heaviest);
        inequalities.extend(coins.iter().map(Ring::less_one));
        if inequalities.iter().any(|p| p.sign().is_lt()) {
            return Err(Rejection::Unproven);
        }
        Ok(ClassTheorem { derivation, heaviest, inequalities })
    }

    pub fn check(&self, coins: &[Polynomial], meter: &WorkMeter) -> Result<ClassTheorem, Rejection> {
        self.derive(coins, meter)?.held_from(&self.threshold)
    }
}

impl ClassTheorem {
    /// Checks the threshold.
    pub fn held_from(self, threshold: &BigInt) -> Result<Self, Rejection> {
        let holds = self.inequalities.iter().all(|p| is_nonnegative_from(p, threshold));
        if holds { Ok(self) } else { Err(Rejection::Unproven) }
    }
}

/// A sufficient test that p(n) ≥ 0 for all n ≥ `start`. If it passes for some start, it passes for each later one.
fn is_nonnegative_from(p: &Polynomial, start: &BigInt) -> bool {
    let has_no_negative = |p: &Polynomial| !p.numerators().iter().any(Signed::is_negative);
    !start.is_negative() && has_no_negative(p) || has_no_negative(&p.shifted(start))
}

/// The least n₀ ≥ 1 for which every polynomial passes `is_nonnegative_from`, by exponential search.
pub fn least_threshold(inequalities: &[Polynomial]) -> BigInt {
    let mut passing = BigInt::ONE;
    for p in inequalities {
        assert!(p.sign().is_ge(), "an inequality holds for large n");
        let mut failing = &passing - 1;
        while !is_nonnegative_from(p, &passing) {
            (failing, passing) = (passing.clone(), 2 * passing);
        }
        while &failing + 1 < passing {
            let middle: BigInt = (&failing + &passing) >> 1;
            if is_nonnegative_from(p, &middle) { passing = middle } else { failing = middle }
        }
    }
    passing
}

/// Whether the coins A(n) have a common factor, for the n of one class.
#[derive(Debug, PartialEq)]
pub enum CommonFactor {
    Never,
    /// This number divides every coin, for every n of the class.
    Always(BigInt),
    /// The class must be split to decide. Any prime that divides all the coins, for some n, divides this number.
    Undecided(BigInt),
}

/// The greatest G such that each coin is constant modulo G on the class. It is 0 if the coins are constant.
pub fn modulus_of_constancy(coins: &[Polynomial], class: Class) -> BigInt {
    let mut modulus = BigInt::ZERO;
    for coin in coins {
        // By Newton's forward differences, every value(k) − value(0) is an integer combination of those for k ≤ degree.
        let value = |k: usize| whole_value(coin, BigInt::from(class.modulus) * k + class.residue);
        for k in 1..=coin.degree() {
            modulus = modulus.gcd(&(value(k) - value(0)));
        }
    }
    modulus
}

/// Decides coprimality on a class from its one member A(r), where r is the residue. The coins and u = `bezout` must be
/// integer-valued on the class. Let G be the [`modulus_of_constancy`], so that A(n) ≡ A(r) (mod G), and let R = u·A.
///
/// If d = gcd(G, A(r)) > 1, then d divides every A(n). Otherwise no prime of G divides all the coins of any A(n). But a
/// prime that divides them all divides the constant R. So if every prime of R divides G, every A(n) is coprime.
pub fn common_factor(coins: &[Polynomial], bezout: &[Polynomial], class: Class) -> CommonFactor {
    let constancy = modulus_of_constancy(coins, class);
    let shared =
        coins.iter().fold(constancy.clone(), |gcd, coin| gcd.gcd(&whole_value(coin, class.residue.into())));
    if !shared.is_one() {
        return CommonFactor::Always(shared);
    }
    // Remove the primes of G from R. If u·A is not an integer constant, R = 0 stands for it, and nothing is decided.
    let mut rest = Polynomial::dot(bezout, coins).as_integer().unwrap_or(BigInt::ZERO).abs();
    while !rest.is_zero() && !rest.gcd(&constancy).is_one() {
        rest /= rest.gcd(&constancy);
    }
    if rest.is_one() { CommonFactor::Never } else { CommonFactor::Undecided(rest) }
}

fn whole_value(coin: &Polynomial, n: BigInt) -> BigInt {
    coin.at(&n).expect("a coin is whole on its class")
}
