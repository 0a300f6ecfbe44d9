//! The Frobenius instance problem (§12): how to make an amount, if it can be made.

use super::Solver;
use super::instance::Instance;
use crate::arithmetic::Vector;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::WorkMeter;
use crate::stop::{Result, limit_if_declined};
use num_bigint::BigInt;
use std::rc::Rc;

/// Nonnegative coefficients, one for each entry, that make `target`; `None` if there are none.
pub fn represent(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let Some(instance) = Instance::sorted(solver, target, meter)? else { return Ok(None) };
    Ok(any_way(&instance, meter)?.map(|counts| instance.coefficients(counts)))
}

/// Counts of the coins of a sorted instance that make its target.
pub fn any_way(Instance { solver, target, .. }: &Instance, meter: &WorkMeter) -> Result<Option<Vector>> {
    let point = limit_if_declined(solver.no_heavier_than(target, meter), || {
        format!(
            "The smallest entries cannot make it, and with numbers this large the limit is {LATTICE_ENTRIES} entries."
        )
    })?;
    point.map(|point| solver.basis.representation(target, point, meter)).transpose()
}
