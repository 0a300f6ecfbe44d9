//! The gaps, and their number N(A) (§18).

use super::apery::apery_set;
use super::essential::essential;
use super::planner;
use super::solve::solve_by;
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::domain::Solver;
use crate::limits::RowLimit;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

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
            table.visit_cells(meter, |_, cell| {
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

/// The gaps in rising order.
pub fn gaps(basis: &Basis, meter: &WorkMeter) -> Result<Vector> {
    basis.check_coprime(meter)?;
    let (sorted, row_limit) = (basis.sorted(), RowLimit::new(1, 0));
    // Every amount below the smallest coin is a gap. Where those are too many, the count only adds to the message.
    if *sorted.a() > row_limit.rows().into() {
        let count = || gap_count(&mut solver_for_gaps(basis, meter)?, meter);
        if let Some(count) = meter.within_budget_and_size_limits(planner::SIZING_WORK, count)?.finished() {
            row_limit.check_known(&count, "gaps")?;
        }
        return Err(row_limit.passed("gaps"));
    }
    let firsts = apery_set(&sorted, meter)?;
    let a = firsts.len();
    row_limit.check_known(&firsts.iter().map(|first| first / a).sum(), "gaps")?;

    // At least half of the amounts up to g are gaps, so these are all short.
    let firsts: Vec<usize> = firsts.iter().filter_map(ToPrimitive::to_usize).collect();
    let end = firsts.iter().copied().max().unwrap_or(0);
    meter.spend(20 * end as Work)?;
    Ok((1..end).filter(|&amount| amount < firsts[amount % a]).map(BigInt::from).collect())
}
