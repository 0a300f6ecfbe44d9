//! The Apéry set, for a basis whose a is small enough to list it.

use super::Solver;
use crate::arithmetic::{Vector, longest_bits, narrowed};
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;

/// The limit on rows for the Apéry set. A cell has fewer than a coins, so each member is below a·max bᵢ.
pub fn row_limit(basis: &Basis) -> RowLimit {
    RowLimit::new(1, basis.a().bits() + longest_bits(basis.b()))
}

/// For each residue modulo a, the least amount in it that can be made. That is the weight of its cell.
pub fn apery_set(solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let basis = &solver.basis;
    basis.check_coprime(meter)?;
    row_limit(basis).check_known(basis.a(), "amounts in the Apéry set")?;
    let mut weights = vec![BigInt::ZERO; narrowed(basis.a())];
    solver.table(meter)?.visit_cells(meter, |residue, cell| {
        weights[residue] = cell.iter().map(|&(axis, x)| &basis.b()[axis] * x).sum();
    })?;
    Ok(weights)
}
