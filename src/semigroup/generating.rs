//! The generating function of the amounts that can be made (§18).

use super::apery::apery_set;
use crate::Result;
use crate::arithmetic::{Vector, longest_bits};
use crate::domain::Solver;
use crate::domain::staircase::Cones;
use crate::limits::{LATTICE_ENTRIES, RowLimit};
use crate::meter::WorkMeter;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::collections::BTreeMap;

/// The terms (exponent, coefficient) of p(x), by rising exponent.
pub fn numerator(solver: &mut Solver, meter: &WorkMeter) -> Result<Vec<(BigInt, BigInt)>> {
    let basis = solver.basis.clone();
    let row_limit = RowLimit::new(3, 2 * longest_bits(basis.entries()) + basis.m() as u64);
    let mut terms = BTreeMap::from([(BigInt::ZERO, BigInt::ONE)]);
    let add = |terms: &mut BTreeMap<BigInt, BigInt>, exponent: BigInt, coefficient: BigInt| {
        meter.spend(400 + exponent.bits())?;
        let sum = terms.remove(&exponent).unwrap_or_default() + coefficient;
        terms.extend((!sum.is_zero()).then_some((exponent, sum)));
        row_limit.check(terms.len(), "terms in p(x)")
    };
    // With many generators and few cells, multiplying out beats inclusion and exclusion.
    let a = basis.a().to_usize().unwrap_or(usize::MAX);
    let has_few_cells = a.ilog2() < 2 * basis.m() as u32 && row_limit.holds(a.saturating_mul(2));
    if solver.table().is_some() && (has_few_cells || basis.m() > LATTICE_ENTRIES) {
        row_limit.check(a, "terms on the way to p(x)")?;
        terms.extend(apery_set(solver, meter)?.into_iter().map(|weight| (weight, BigInt::ONE)));
        meter.begin("Expanding the generating function", None);
        for b in basis.b() {
            for (exponent, coefficient) in terms.clone() {
                add(&mut terms, exponent + b, -coefficient)?;
            }
        }
    } else {
        let cones = Cones::new(&solver.staircase(meter)?.elbows.iter().collect::<Vec<_>>(), meter)?;
        meter.begin("Expanding the generating function", None);
        let weights = |(values, b): (&Vector, &BigInt)| values.iter().map(|x| x * b).collect();
        let weights: Vec<Vector> = cones.values().iter().zip(basis.b()).map(weights).collect();
        cones.visit(meter, &mut |ranks, added| {
            let exponent = weights.iter().zip(ranks).map(|(weights, rank)| &weights[rank]).sum();
            add(&mut terms, exponent, if added { BigInt::ONE } else { BigInt::NEG_ONE })
        })?;
    }
    Ok(terms.into_iter().collect())
}
