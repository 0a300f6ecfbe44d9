//! Which members of a family share a factor.
//!
//! Euclid's algorithm on the polynomials gives a Bézout identity u·A = R, with R constant. A common factor of the coins
//! divides R, so n is split into residue classes by the primes of R until each is always coprime or never.

use super::Class;
use super::members::work_of_pass;
use super::threshold::{CommonFactor, Point, common_factor};
use crate::arithmetic::{Polynomial, Ring, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use crate::{Error, ErrorCode};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

/// A partition of the values of n, by whether their members share a factor.
pub struct Coprimality {
    pub bezout: Point,
    pub coprime: Vec<Class>,
    /// The other classes, each with a number that divides every coin throughout the class.
    pub sharing: Vec<(Class, BigInt)>,
}

impl Coprimality {
    /// It fails if only finitely many members are coprime.
    pub fn new(coins: &[Polynomial], meter: &WorkMeter) -> Result<Self> {
        let never = || {
            let message = "The coins of this family share a factor for all large values of its letter, so it has no formula.";
            Error::new(ErrorCode::NotCoprime, message)
        };
        let bezout = bezout(coins, meter)?.ok_or_else(never)?;
        let mut found = Self { bezout, coprime: Vec::new(), sharing: Vec::new() };
        let mut open = vec![Class { residue: 0, modulus: 1 }];
        while let Some(class) = open.pop() {
            meter.spend(work_of_pass(coins))?;
            match common_factor(coins, &found.bezout, class) {
                CommonFactor::Never => found.coprime.push(class),
                CommonFactor::Always(factor) => found.sharing.push((class, factor)),
                CommonFactor::Undecided(primes) => open.extend(class.split(&primes)?),
            }
        }
        if found.coprime.is_empty() { Err(never().into()) } else { Ok(found) }
    }
}

/// A vector u of polynomials, and the sum u·A.
#[derive(Clone)]
struct Combination {
    cofactors: Point,
    sum: Polynomial,
}

impl Combination {
    fn of_one_coin(coins: &[Polynomial], index: usize) -> Self {
        let mut cofactors = vec![Polynomial::ZERO; coins.len()];
        cofactors[index] = Polynomial::constant(1);
        Self { cofactors, sum: coins[index].clone() }
    }

    fn times(&self, factor: &Polynomial) -> Self {
        Self { cofactors: self.cofactors.iter().map(|u| u * factor).collect(), sum: &self.sum * factor }
    }

    fn plus(&self, other: &Self) -> Self {
        let cofactors = self.cofactors.iter().zip(&other.cofactors).map(|(u, v)| u + v).collect();
        Self { cofactors, sum: &self.sum + &other.sum }
    }

    /// The rational multiple whose cofactors have coprime integer coefficients. That limits coefficient growth.
    fn primitive(&self) -> Self {
        let denominator = self.cofactors.iter().fold(BigInt::ONE, |lcm, u| lcm.lcm(u.denominator()));
        let content =
            self.cofactors.iter().flat_map(Polynomial::numerators).fold(BigInt::ZERO, |gcd, x| gcd.gcd(x));
        let sign = if self.sum.sign().is_lt() { -1 } else { 1 };
        self.times(&Polynomial::monomial(denominator * sign, content, 0))
    }
}

/// Integer polynomials u for which u·A is a positive constant. `None` if the coins share a polynomial factor.
///
/// Each needless prime in the constant multiplies the number of classes. Euclid's algorithm gives a different constant
/// from each starting coin, so this takes the gcd of those.
fn bezout(coins: &[Polynomial], meter: &WorkMeter) -> Result<Option<Point>> {
    let constant =
        |found: &Combination| found.sum.as_integer().expect("it is constant, and whole as the coins are");
    let Some(mut best) = euclid(coins, 0, meter)? else { return Ok(None) };
    for start in 1..coins.len() {
        if constant(&best).is_one() {
            break;
        }
        let other =
            euclid(coins, start, meter)?.expect("the gcd of the coins does not depend on their order");
        let identity = constant(&best).extended_gcd(&constant(&other));
        if identity.gcd < constant(&best) {
            best = best
                .times(&Polynomial::constant(identity.x))
                .plus(&other.times(&Polynomial::constant(identity.y)));
        }
    }
    Ok(Some(best.cofactors))
}

/// The extended Euclidean algorithm on the coins in cyclic order from `start`, until their gcd is a constant.
fn euclid(coins: &[Polynomial], start: usize, meter: &WorkMeter) -> Result<Option<Combination>> {
    let mut gcd = Combination::of_one_coin(coins, start);
    for index in (start + 1..coins.len()).chain(0..start) {
        meter.spend(50 * coins.len() as Work)?;
        let mut other = Combination::of_one_coin(coins, index);
        while !other.sum.is_zero() && gcd.sum.degree() > 0 {
            let bits = other.sum.bits();
            meter.spend((coins.len() + 200 * other.sum.degree()) as Work * 10 * product_work(bits, bits))?;
            let quotient = gcd.sum.div_rem(&other.sum).0;
            let remainder = gcd.plus(&other.times(&-&quotient)).primitive();
            (gcd, other) = (other, remainder);
        }
        if gcd.sum.degree() == 0 {
            break;
        }
    }
    Ok((gcd.sum.degree() == 0).then_some(gcd))
}
