//! The gaps, and their number N(A) (§18).

use super::Solver;
use super::apery::apery_set;
use super::essential::essential;
use super::planner::{self, GapRoute, budgets};
use crate::arithmetic::{Vector, div_rem, narrowed};
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use std::rc::Rc;

/// N(A), by the method that makes it cheapest.
pub fn gap_count(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<BigInt> {
    let essential = essential(solver, meter)?;
    planner::for_gap_count(&essential, meter).follow(meter, |route| match route {
        GapRoute::BitSet => Ok(essential.bit_set_gaps(meter)?.count.into()),
        GapRoute::Domain => {
            essential.domain_by(planner::for_gaps, meter)?;
            by_selmer(&essential, meter)
        }
    })
}

/// N(A) from the solver's own domain, by Selmer's formula: the residue of a cell X has ⌊W(X)/a⌋ gaps.
pub fn by_selmer(solver: &Solver, meter: &WorkMeter) -> Result<BigInt> {
    let (totals, a) = (solver.totals(meter)?, solver.basis.a());
    assert!(totals.cells == *a, "the domain has one cell for each residue");
    Ok((div_rem(&totals.twice_weight, a, meter)?.0 - a + 1) / 2)
}

/// The gaps in rising order.
pub fn gaps(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Vector> {
    solver.basis.check_coprime(meter)?;
    let (sorted, row_limit) = (solver.derived(solver.basis.sorted()), RowLimit::new(1, 0));
    // 1, …, a − 1 are all gaps. If those alone exceed the limit, N(A) is computed only for the error message.
    if *sorted.basis.a() > row_limit.rows().into() {
        let count = meter.within_budget_and_size_limits(budgets::SIZING, || gap_count(solver, meter))?;
        if let Some(count) = count.finished() {
            row_limit.check_known(&count, "gaps")?;
        }
        return Err(row_limit.passed("gaps"));
    }
    let firsts = apery_set(&sorted, meter)?;
    let a = firsts.len();
    row_limit.check_known(&firsts.iter().map(|first| first / a).sum(), "gaps")?;

    // At least half of the amounts up to g are gaps, so g < 2·N(A) and the Apéry set fits machine integers.
    let firsts: Vec<usize> = firsts.iter().map(narrowed).collect();
    let end = firsts.iter().copied().max().expect("a is positive");
    meter.spend(20 * end as Work)?;
    Ok((1..end).filter(|&amount| amount < firsts[amount % a]).map(BigInt::from).collect())
}
