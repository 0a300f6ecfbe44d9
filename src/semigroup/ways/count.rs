//! The number of ways to make an amount.

use super::halving;
use crate::basis::Basis;
use crate::lattice::{Kernel, Polytope};
use crate::meter::WorkMeter;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::{self, CountRoute};
use crate::semigroup::represent::can_be_made;
use crate::stop::{Result, Stop, catch_declined};
use num_bigint::BigInt;

/// How many representations `target` has. Repeated entries are different coins.
pub fn representation_count(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    let Some(instance) = Instance::as_given(basis, target, meter)? else { return Ok(BigInt::ZERO) };
    let count = planner::for_count(&instance).follow(meter, |route| match route {
        CountRoute::Lattice => by_lattice(&instance, meter),
        CountRoute::Halving => halving::count(&instance, meter),
    });
    catch_declined(count)?
        .finished()
        .ok_or_else(|| Stop::limit("There are too many ways to count, with coins as large as these."))
}

pub fn by_lattice(instance: &Instance, meter: &WorkMeter) -> Result<BigInt> {
    if !can_be_made(instance, meter)? {
        return Ok(BigInt::ZERO);
    }
    let kernel = Kernel::new(instance.coins.entries(), meter)?;
    meter.begin("Counting the ways", None);
    Polytope::new(&kernel, &instance.target).map_or(Ok(BigInt::ZERO), |ways| ways.count(meter))
}
