//! The number of ways to make an amount.

use super::series;
use crate::meter::WorkMeter;
use crate::semigroup::Solver;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::{self, CountRoute};
use crate::semigroup::represent::represent;
use crate::stop::{Result, limit_if_declined};
use num_bigint::BigInt;
use std::rc::Rc;

/// How many representations `target` has. Repeated entries are different coins.
pub fn representation_count(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    let Some(instance) = Instance::as_given(solver, target, meter)? else { return Ok(BigInt::ZERO) };
    let mut coins = instance.coins().to_vec();
    coins.sort_unstable();
    let count = planner::for_count(&coins, &instance.target, meter)?.follow(meter, |route| match route {
        // Completion can show that there is no way far sooner than a search for all of them would.
        CountRoute::Lattice if represent(solver, target, meter)?.is_none() => Ok(BigInt::ZERO),
        CountRoute::Lattice => by_lattice(&instance, meter),
        CountRoute::Series(route, work) => {
            meter.begin("Counting the ways", Some(work as f64));
            series::count(&route, &coins, &instance.target, meter)
        }
    });
    limit_if_declined(count, || "There are too many ways to count, with coins as large as these.".into())
}

pub fn by_lattice(instance: &Instance, meter: &WorkMeter) -> Result<BigInt> {
    let ways = instance.polytope(meter)?;
    meter.begin("Counting the ways", None);
    ways.count(meter)
}
