//! The number of gaps, N(A) (§18).

use super::essential::essential;
use super::planner;
use super::solve::solve_by;
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::domain::Solver;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

/// A solver for the semigroup of `basis`, by the method that makes its gaps cheapest to count.
pub fn solver_for_gaps(basis: &Basis, meter: &WorkMeter) -> Result<Solver> {
    let basis = essential(basis, meter)?;
    solve_by(planner::for_gaps(&basis), &basis, meter)
}

/// N(A), by Selmer's formula: the residue of a cell has as many gaps as the cell's weight has whole a's.
pub fn gap_count(solver: &mut Solver, meter: &WorkMeter) -> Result<BigInt> {
    let basis = solver.basis.clone();
    let twice_total = match solver.table() {
        Some(table) => {
            meter.begin("Counting the gaps", None);
            let mut sums = vec![0u64; basis.m()];
            table.visit_cells(meter, |cell| {
                for &(axis, x) in cell {
                    sums[axis] += x as u64;
                }
            })?;
            2 * basis.weight(&sums.into_iter().map(BigInt::from).collect::<Vector>())
        }
        None => solver.totals(meter)?.twice_weight,
    };
    Ok((twice_total / basis.a() - basis.a() + 1) / 2)
}
