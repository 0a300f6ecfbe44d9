//! g for entries that lie close together, from two residue tables modulo the largest offset.
//!
//! Write bᵢ = a + e·dᵢ with the dᵢ coprime, and let Δ be the largest of them. A set of L coins
//! whose offsets add up to s weighs a·L + e·s, and its residue depends on s modulo a alone.
//! `docs/exactness.md` shows why, for a ≥ 3Δ², only one s in each class modulo Δ can be the heaviest.

use super::Solver;
use super::apery::apery_set;
use crate::arithmetic::{Vector, narrowed, product, product_work};
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// About the most bits that Δ may have. More would take too much memory as long integers.
const LARGEST_BITS: u64 = 17;
const _: () = assert!(LARGEST_BITS < 30, "sums up to Δ² must fit an i64");

/// A basis written as a and its offsets.
#[derive(Debug, PartialEq)]
pub struct Offsets {
    basis: Basis,
    /// The common factor of the differences bᵢ − a.
    e: BigInt,
    /// The dᵢ in rising order, without Δ.
    others: Vec<i64>,
    /// Δ.
    largest: i64,
}

impl Offsets {
    /// The offsets of a basis in rising order with no repeats, if they are small enough.
    pub fn new(basis: &Basis) -> Option<Self> {
        let offsets: Vector = basis.b().iter().map(|b| b - basis.a()).collect();
        let widest = offsets.last()?;
        // e = gcd(offsets), by Euclid's algorithm. e divides each remainder, so a small one shows that Δ is too large.
        let mut e = widest.clone();
        for mut rest in offsets.iter().cloned() {
            while !rest.is_zero() {
                if rest.bits() + LARGEST_BITS < widest.bits() {
                    return None;
                }
                (rest, e) = (&e % &rest, rest);
            }
        }
        let mut others = offsets.iter().map(|offset| (offset / &e).to_i64()).collect::<Option<Vec<_>>>()?;
        let largest = others.pop()?;
        if *basis.a() < 3 * BigInt::from(largest).pow(2) {
            return None;
        }
        Some(Self { basis: basis.clone(), e, others, largest })
    }

    /// The work that `frobenius_number` will take.
    pub fn work(&self) -> Work {
        self.largest as Work * (12 * self.others.len() as Work + 4000 + self.class_work())
    }

    fn class_work(&self) -> Work {
        3 * product_work(64, self.basis.a().bits().max(self.e.bits()))
    }

    /// For each residue modulo Δ, the least sum of these numbers that has it.
    fn least_sums(&self, numbers: impl Iterator<Item = i64>, meter: &WorkMeter) -> Result<Vec<i64>> {
        let basis = Basis::new([self.largest].into_iter().chain(numbers).map(BigInt::from).collect())?;
        Ok(apery_set(&Solver::new(basis), meter)?.iter().map(narrowed).collect())
    }

    pub fn frobenius_number(&self, meter: &WorkMeter) -> Result<BigInt> {
        self.basis.check_coprime(meter)?;
        let (a, largest) = (self.basis.a(), self.largest);
        let sums = self.least_sums(self.others.iter().copied(), meter)?;
        let complements = self.least_sums(self.others.iter().map(|offset| largest - offset), meter)?;
        // A candidate has s = a + γ and L = ⌊a/Δ⌋ + `more_coins`. Only the varying part of a·L + e·s is compared.
        let (coins, rest) = a.div_rem(&largest.into());
        let rest: i64 = narrowed(&rest);
        let mut most = None;
        for gamma in sums.into_iter().map(|sum| sum - largest) {
            meter.spend(self.class_work())?;
            let more_coins =
                (rest + gamma + complements[(-rest - gamma).rem_euclid(largest) as usize]) / largest;
            most = most.max(Some(a * more_coins + &self.e * gamma));
        }
        Ok(product(a, &(coins + &self.e - 1), meter)? + most.expect("Δ is positive"))
    }
}
