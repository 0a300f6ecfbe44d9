//! The Apéry set, and the gaps under it, for a basis whose a is small enough to list them.

use crate::arithmetic::Vector;
use crate::domain::{ResidueTable, Solver};
use crate::meter::WorkMeter;
use crate::order::Order;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The weights of the cells in rising order, which are the least amounts that can be made in each residue.
pub fn apery_set(solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let built;
    let table = match solver.table() {
        Some(table) => table,
        None => {
            built = ResidueTable::new(&solver.basis, meter)?;
            &built
        }
    };
    let mut weights = vec![BigInt::ZERO];
    table.visit_cells(meter, |cell| {
        weights.push(cell.iter().map(|&(axis, x)| &solver.basis.b()[axis] * x).sum())
    })?;
    weights.order();
    Ok(weights)
}

/// The same weights, each at the place of its residue.
pub fn by_residue(apery_set: Vector) -> Vector {
    let mut placed = vec![BigInt::ZERO; apery_set.len()];
    for weight in apery_set {
        let residue = (&weight % placed.len()).to_usize().unwrap_or(0);
        placed[residue] = weight;
    }
    placed
}

/// The gaps in rising order: below each weight of the Apéry set, the rest of its residue.
pub fn gaps_below(apery_set: &[BigInt]) -> Vector {
    let a = apery_set.len();
    let column = |weight: &BigInt| {
        std::iter::successors(Some(weight - a), move |x| Some(x - a)).take_while(|x| *x > BigInt::ZERO)
    };
    let mut gaps: Vector = apery_set.iter().flat_map(column).collect();
    gaps.order();
    gaps
}
