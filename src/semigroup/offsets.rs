//! g for entries that lie close together, from two residue tables modulo the largest offset.
//!
//! Write bᵢ = a + e·dᵢ with the dᵢ coprime, and let Δ be the largest of them. A heap of L coins
//! whose offsets add up to s weighs a·L + e·s, and its residue depends on s modulo a alone.
//! `docs/method.md` shows why, for a ≥ 3Δ², only one s in each class modulo Δ can be the heaviest.

use super::apery::{apery_set, gaps_by_residue};
use crate::Result;
use crate::arithmetic::{Vector, product_work};
use crate::basis::Basis;
use crate::domain::{Method, Solver};
use crate::watch::{Watch, Work};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// The length of the largest Δ. The tables' weights are held as long integers.
const LARGEST_BITS: u64 = 17;

pub struct Offsets {
    basis: Basis,
    e: BigInt,
    /// In rising order, without Δ.
    others: Vec<usize>,
    largest: usize,
}

impl Offsets {
    /// For a basis in rising order with no repeats, if its offsets are small enough.
    pub fn new(basis: &Basis) -> Option<Self> {
        let offsets: Vector = basis.b().iter().map(|b| b - basis.a()).collect();
        let widest = offsets.last()?;
        // Euclid's algorithm, which on most bases can be given up after a few steps.
        let mut e = widest.clone();
        for mut rest in offsets.iter().cloned() {
            while !rest.is_zero() {
                if rest.bits() + LARGEST_BITS < widest.bits() {
                    return None;
                }
                (rest, e) = (&e % &rest, rest);
            }
        }
        let mut others = offsets.iter().map(|offset| (offset / &e).to_usize()).collect::<Option<Vec<_>>>()?;
        let largest = others.pop()?;
        (*basis.a() >= 3 * BigInt::from(largest).pow(2)).then(|| Self {
            basis: basis.clone(),
            e,
            others,
            largest,
        })
    }

    pub fn work(&self) -> Work {
        self.largest as Work * (12 * self.others.len() as Work + 4000)
    }

    /// For each residue modulo Δ, the least sum of these numbers that has it.
    fn least_sums(&self, numbers: impl Iterator<Item = usize>, watch: &Watch) -> Result<Vector> {
        let basis = Basis::new([self.largest].into_iter().chain(numbers).map(BigInt::from).collect())?;
        let apery = apery_set(&Solver::new(&basis, Some(Method::ResidueTable), watch)?, watch)?;
        let rows = gaps_by_residue(&apery).into_iter().enumerate();
        Ok(rows.map(|(residue, row)| row * self.largest + residue).collect())
    }

    pub fn frobenius_number(&self, watch: &Watch) -> Result<BigInt> {
        self.basis.check_coprime(watch)?;
        let (a, largest) = (self.basis.a(), self.largest);
        let sums = self.least_sums(self.others.iter().copied(), watch)?;
        let shortfalls = self.least_sums(self.others.iter().map(|offset| largest - offset), watch)?;
        let mut heaviest = BigInt::ZERO;
        for sum in sums {
            watch.spend(2 * product_work(a.bits(), a.bits().max(self.e.bits())))?;
            // `sum − Δ` is the last of its class that the offsets cannot make.
            let s: BigInt = a + sum - largest;
            let class = (-&s).mod_floor(&largest.into()).to_usize().unwrap_or(0);
            let coins = (&s + &shortfalls[class]) / largest;
            heaviest = heaviest.max(a * coins + &self.e * s);
        }
        Ok(heaviest - a)
    }
}
