//! All the ways to make an amount, or the first so many, in lexicographic order.

use super::count::representation_count;
use super::skips::Skips;
use super::windows;
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::lattice::{Kernel, Polytope};
use crate::limits::RowLimit;
use crate::meter::WorkMeter;
use crate::order::Order;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::{self, ListRoute};
use crate::semigroup::represent::can_be_made;
use crate::stop::Result;
use num_bigint::BigInt;

/// The fewest coins of which the later half get a try on their own.
/// Speed only: tune it with the questions of `npm run bench`.
const WORTH_SPLITTING: usize = 6;

/// The representations of `target`: the first `most`, if that is given.
pub fn representations(
    basis: &Basis,
    target: &BigInt,
    most: Option<usize>,
    meter: &WorkMeter,
) -> Result<Vec<Vector>> {
    let Some(instance) = Instance::as_given(basis, target, meter)? else { return Ok(Vec::new()) };
    let row_bits = basis.entries().iter().map(|entry| target.bits().saturating_sub(entry.bits())).sum();
    let row_limit = RowLimit::new(basis.entries().len(), row_bits);
    let ways = match most.filter(|&most| row_limit.holds(most)) {
        Some(most) => first_ways(&instance, most, meter)?,
        None => all_ways(&instance, row_limit, meter)?,
    };
    Ok(ways.into_iter().map(|counts| instance.coefficients(counts)).collect())
}

fn first_ways(instance: &Instance, most: usize, meter: &WorkMeter) -> Result<Vec<Vector>> {
    // The ways that use only later coins come first. If they are enough, the earlier coins cost nothing.
    let coins = instance.coins.entries();
    if coins.len() >= WORTH_SPLITTING {
        let (earlier, later) = coins.split_at(coins.len() / 2);
        let ways = representations(&Basis::new(later.to_vec())?, &instance.target, Some(most), meter)?;
        if ways.len() == most {
            return Ok(ways
                .into_iter()
                .map(|way| [vec![BigInt::ZERO; earlier.len()], way].concat())
                .collect());
        }
    }
    planner::for_list(instance).follow(meter, |route| match route {
        ListRoute::Lattice if !can_be_made(instance, meter)? => Ok(Vec::new()),
        ListRoute::Lattice => windows::first_ways(instance, most, meter),
        ListRoute::Skips => Skips::new(instance, meter)?.first_ways(most, meter),
    })
}

fn all_ways(instance: &Instance, row_limit: RowLimit, meter: &WorkMeter) -> Result<Vec<Vector>> {
    let count = || representation_count(&instance.coins, &instance.target, meter);
    if let Some(count) = meter.within_budget_and_size_limits(planner::SIZING_WORK, count)?.finished() {
        row_limit.check_known(&count, "ways")?;
    }
    let most = row_limit.rows();
    let ways = planner::for_list(instance).follow(meter, |route| match route {
        ListRoute::Lattice => all_by_lattice(instance, most, meter),
        ListRoute::Skips => {
            let ways = Skips::new(instance, meter)?.first_ways(most + 1, meter)?;
            Ok(Some(ways).filter(|ways| ways.len() <= most))
        }
    })?;
    ways.ok_or_else(|| row_limit.passed("ways"))
}

/// Every way, or `None` if there are more than `most`.
pub fn all_by_lattice(instance: &Instance, most: usize, meter: &WorkMeter) -> Result<Option<Vec<Vector>>> {
    if !can_be_made(instance, meter)? {
        return Ok(Some(Vec::new()));
    }
    let kernel = Kernel::new(instance.coins.entries(), meter)?;
    meter.begin("Listing the ways", None);
    let Some(polytope) = Polytope::new(&kernel, &instance.target) else { return Ok(Some(Vec::new())) };
    let Some(mut ways) = polytope.list(most, meter)? else { return Ok(None) };
    ways.order();
    Ok(Some(ways))
}
