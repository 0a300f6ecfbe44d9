//! Removal of redundant entries: all of them for the minimal generators, or only those that are quick to detect.

use super::planner::{self, GeneratorRoute, budgets};
use super::represent::represent;
use super::solver::{Solver, cached};
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use std::rc::Rc;

/// Once more entries than this are kept, the rest are kept untested, as the lattice is then unlikely to finish.
const MOST_KEPT: usize = 24;

/// The solver for questions that depend only on the semigroup. Its basis has the entries in rising order, without
/// repeats and without those that smaller ones readily make.
pub fn essential(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Rc<Solver>> {
    let is_readily_made = |entry: &BigInt, kept: &[BigInt]| {
        if kept.len() > MOST_KEPT {
            return Ok(false);
        }
        Ok(meter.within_budget(budgets::PRUNING, || is_made(entry, kept, meter))?.finished() == Some(true))
    };
    let basis = cached(&solver.essential, || match solver.basis.sorted() {
        sorted if planner::is_worth_pruning(&sorted, meter) => {
            Ok(Basis::new(pruned(&sorted, &is_readily_made)?)?)
        }
        sorted => Ok(sorted),
    })?;
    Ok(solver.derived(basis.clone()))
}

/// The entries that the others do not make, rising and without repeats. They may share a factor.
pub fn minimal_generators(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Vector> {
    let (gcd, divided) = solver.basis.sorted().divided(meter)?;
    let divided = solver.derived(divided);
    let generators =
        planner::for_generators(&divided, meter).follow(meter, |route| by_route(route, &divided, meter))?;
    Ok(generators.into_iter().map(|generator| generator * &gcd).collect())
}

/// The minimal generators of a basis that is sorted and coprime.
pub fn by_route(route: GeneratorRoute, solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let sorted = &solver.basis;
    match route {
        GeneratorRoute::OneByOne => pruned(sorted, &|entry, kept| is_made(entry, kept, meter)),
        // If smaller coins make bᵢ, dropping the coins of a leaves a point with the residue of eᵢ that is lighter or
        // wins the tie. So bᵢ is a minimal generator iff eᵢ is in the domain.
        GeneratorRoute::ResidueTable => {
            let table = solver.table(meter)?;
            let kept = (0..sorted.m()).filter(|&axis| table.has_unit(axis)).map(|axis| &sorted.b()[axis]);
            Ok([sorted.a()].into_iter().chain(kept).cloned().collect())
        }
    }
}

/// A test of an entry against the smaller ones that were kept.
type IsRedundant<'a> = &'a dyn Fn(&BigInt, &[BigInt]) -> Result<bool>;

fn pruned(sorted: &Basis, is_redundant: IsRedundant) -> Result<Vector> {
    let mut kept = vec![sorted.a().clone()];
    for entry in sorted.b() {
        if !is_redundant(entry, &kept)? {
            kept.push(entry.clone());
        }
    }
    Ok(kept)
}

/// Whether smaller coins, in rising order, make `entry`. That takes two or more, so none exceeds `entry − coins[0]`.
fn is_made(entry: &BigInt, coins: &[BigInt], meter: &WorkMeter) -> Result<bool> {
    let largest_part = entry - &coins[0];
    let parts = &coins[..coins.partition_point(|coin| *coin <= largest_part)];
    meter.spend(200 * (parts.len() as Work + 1))?;
    Ok(!parts.is_empty() && represent(&Solver::new(Basis::new(parts.to_vec())?), entry, meter)?.is_some())
}
