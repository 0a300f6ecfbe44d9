//! All the ways to make an amount, or the first so many, in lexicographic order.

use super::count::representation_count;
use super::suffix_table::SuffixTable;
use super::windows;
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::row_limit::RowLimit;
use crate::semigroup::Solver;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::{self, ListRoute, budgets};
use crate::semigroup::represent::represent;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use std::rc::Rc;

/// The representations of `target`: the first `most`, if that is given.
pub fn representations(
    solver: &Rc<Solver>,
    target: &BigInt,
    most: Option<usize>,
    meter: &WorkMeter,
) -> Result<Vec<Vector>> {
    let Some(instance) = Instance::as_given(solver, target, meter)? else { return Ok(Vec::new()) };
    let entries = solver.basis.entries();
    let row_bits = entries.iter().map(|entry| target.bits().saturating_sub(entry.bits())).sum();
    let row_limit = RowLimit::new(entries.len(), row_bits);
    // To ask for more ways than a list may hold is to ask for all of them.
    let first = most.filter(|&most| row_limit.holds(most));
    if first.is_none() {
        let count = || representation_count(solver, target, meter);
        if let Some(count) = meter.within_budget_and_size_limits(budgets::SIZING, count)?.finished() {
            row_limit.check_known(&count, "ways")?;
        }
    }

    // One way more than the limit is enough to refuse the list. `None` stands for too many.
    let most = first.unwrap_or(row_limit.rows() + 1);
    let ways = planner::for_list(&instance, first.is_some(), meter).follow(meter, |route| match route {
        ListRoute::LaterCoins(from) => by_later_coins(&instance, from, most, meter).map(Some),
        ListRoute::Lattice if represent(solver, target, meter)?.is_none() => Ok(Some(Vec::new())),
        ListRoute::Lattice if first.is_some() => windows::first_ways(&instance, most, meter).map(Some),
        ListRoute::Lattice => all_by_lattice(&instance, row_limit.rows(), meter),
        ListRoute::SuffixTable => SuffixTable::new(&instance, meter)?.first_ways(most, meter).map(Some),
    })?;
    let ways = ways.filter(|ways| row_limit.holds(ways.len())).ok_or_else(|| row_limit.passed("ways"))?;
    Ok(ways.into_iter().map(|counts| instance.coefficients(counts)).collect())
}

/// The first `most` ways, if the coins at `from` and after make that many. The earlier coins then cost nothing.
fn by_later_coins(instance: &Instance, from: usize, most: usize, meter: &WorkMeter) -> Result<Vec<Vector>> {
    let later = instance.solver.derived(Basis::new(instance.coins()[from..].to_vec())?);
    let ways = representations(&later, &instance.target, Some(most), meter)?;
    if ways.len() < most {
        return Err(Stop::Declined);
    }
    Ok(ways.into_iter().map(|way| [vec![BigInt::ZERO; from], way].concat()).collect())
}

/// Every way, or `None` if there are more than `most`.
pub fn all_by_lattice(instance: &Instance, most: usize, meter: &WorkMeter) -> Result<Option<Vec<Vector>>> {
    let polytope = instance.polytope(meter)?;
    meter.begin("Listing the ways", None);
    let Some(mut ways) = polytope.list(most, meter)? else { return Ok(None) };
    ways.sort_unstable();
    Ok(Some(ways))
}
