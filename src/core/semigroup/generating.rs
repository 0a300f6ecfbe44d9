//! The generating function of the amounts s that can be made (§18): Σ xˢ = p(x)/Π(1 − xᶜ), over all the coins c.

use super::Solver;
use super::apery::apery_set;
use super::planner::{self, NumeratorRoute};
use crate::arithmetic::{Vector, longest_bits, product};
use crate::domain::staircase::Cones;
use crate::meter::WorkMeter;
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use std::collections::BTreeMap;

/// A polynomial that is built a term at a time, and may not grow past a limit.
struct Polynomial<'a> {
    /// The coefficient of each exponent. None is zero.
    terms: BTreeMap<BigInt, BigInt>,
    row_limit: RowLimit,
    meter: &'a WorkMeter<'a>,
}

/// The terms (exponent, coefficient) of p(x), by rising exponent.
pub fn numerator(solver: &Solver, meter: &WorkMeter) -> Result<Vec<(BigInt, BigInt)>> {
    let row_limit = RowLimit::new(3, 2 * longest_bits(solver.basis.entries()) + solver.basis.m() as u64);
    planner::for_numerator(solver, row_limit, meter).follow(meter, |route| {
        let mut p = Polynomial { terms: BTreeMap::from([(BigInt::ZERO, BigInt::ONE)]), row_limit, meter };
        match route {
            NumeratorRoute::Product => p.multiply_out(solver)?,
            NumeratorRoute::Cones => p.add_cones(solver)?,
        }
        Ok(p.terms.into_iter().collect())
    })
}

impl Polynomial<'_> {
    fn add(&mut self, exponent: BigInt, coefficient: BigInt) -> Result<()> {
        self.meter.spend(400 + exponent.bits())?;
        let sum = self.terms.remove(&exponent).unwrap_or_default() + coefficient;
        if !sum.is_zero() {
            self.terms.insert(exponent, sum);
        }
        self.row_limit.check(self.terms.len(), "terms in p(x)")
    }

    fn multiply_out(&mut self, solver: &Solver) -> Result<()> {
        let cell_count = solver.basis.a().to_usize().unwrap_or(usize::MAX);
        self.row_limit.check(cell_count, "terms on the way to p(x)")?;
        for weight in apery_set(solver, self.meter)? {
            self.terms.insert(weight, BigInt::ONE);
        }
        self.meter.begin("Expanding the generating function", None);
        for b in solver.basis.b() {
            for (exponent, coefficient) in self.terms.clone() {
                self.add(exponent + b, -coefficient)?;
            }
        }
        Ok(())
    }

    /// Each cone gives a term whose exponent is the weight of its tip.
    fn add_cones(&mut self, solver: &Solver) -> Result<()> {
        let meter = self.meter;
        let cones = Cones::new(&solver.staircase(meter)?.elbows, meter)?;
        meter.begin("Expanding the generating function", None);
        // For each axis, the weight that each rank stands for.
        let mut weights: Vec<Vector> = Vec::new();
        for (values, b) in cones.values().iter().zip(solver.basis.b()) {
            weights.push(values.iter().map(|x| product(x, b, meter)).collect::<Result<_>>()?);
        }
        cones.visit(meter, &mut |ranks, is_added| {
            let exponent = weights.iter().zip(ranks).map(|(weights, rank)| &weights[rank]).sum();
            self.add(exponent, if is_added { BigInt::ONE } else { BigInt::NEG_ONE })
        })
    }
}
