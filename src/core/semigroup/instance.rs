//! An amount to make (§12), with just the coins that could be part of it.

use super::Solver;
use crate::arithmetic::{Vector, div_rem, product_work};
use crate::basis::Basis;
use crate::lattice::Polytope;
use crate::limits::check_amount;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::rc::Rc;

/// Coins that share no factor, and an amount that is not negative.
pub struct Instance {
    /// The solver of those coins.
    pub solver: Rc<Solver>,
    pub target: BigInt,
    /// For each coin, the place of its entry in the basis.
    places: Vec<usize>,
    /// The number of entries in the basis.
    width: usize,
}

impl Instance {
    /// Keeps the order of the entries, and their repeats. `None` if the target plainly cannot be made.
    pub fn as_given(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<Option<Self>> {
        Self::new(solver, usable_places(&solver.basis, target)?, target, meter)
    }

    /// The same with the coins in rising order, and each value once.
    pub fn sorted(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<Option<Self>> {
        let (entries, mut places) = (solver.basis.entries(), usable_places(&solver.basis, target)?);
        places.sort_by_key(|&i| &entries[i]);
        places.dedup_by_key(|i| &entries[*i]);
        Self::new(solver, places, target, meter)
    }

    fn new(
        solver: &Rc<Solver>,
        places: Vec<usize>,
        target: &BigInt,
        meter: &WorkMeter,
    ) -> Result<Option<Self>> {
        if places.is_empty() || target.is_negative() {
            return Ok(None);
        }
        let entries = solver.basis.entries();
        let (gcd, coins) =
            Basis::new(places.iter().map(|&i| entries[i].clone()).collect())?.divided(meter)?;
        let (target, rest) = div_rem(target, &gcd, meter)?;
        Ok(rest.is_zero().then(|| Self {
            solver: solver.derived(coins),
            target,
            places,
            width: entries.len(),
        }))
    }

    pub fn coins(&self) -> &[BigInt] {
        self.solver.basis.entries()
    }

    /// All the representations of the target, as the lattice points of a simplex.
    pub fn polytope(&self, meter: &WorkMeter) -> Result<Polytope<'_>> {
        let kernel = &self.solver.relations(meter)?.kernel;
        meter.spend(kernel.bezout.iter().map(|x| 2 * product_work(x.bits(), self.target.bits())).sum())?;
        Ok(Polytope::new(kernel, &self.target)
            .expect("with coprime coins, every amount has an integer solution"))
    }

    /// Counts of the coins, as coefficients of the basis.
    pub fn coefficients(&self, counts: Vector) -> Vector {
        let mut coefficients = vec![BigInt::ZERO; self.width];
        for (&place, count) in self.places.iter().zip(counts) {
            coefficients[place] = count;
        }
        coefficients
    }
}

/// The indices of the entries c that could be part of the target: c = target, or c + the least entry ≤ target. A target
/// of 0 keeps the first entry, so that the instance has a coin.
fn usable_places(basis: &Basis, target: &BigInt) -> Result<Vec<usize>> {
    check_amount(target.bits())?;
    if target.is_zero() {
        return Ok(vec![0]);
    }
    let entries = basis.entries();
    let largest_part = target - entries.iter().min().expect("a basis is not empty");
    Ok((0..entries.len()).filter(|&i| entries[i] <= largest_part || entries[i] == *target).collect())
}
