//! The Frobenius number. It depends only on the semigroup, so the basis may be sorted and pruned first, and some routes
//! need no domain. g can therefore be found for some bases whose own domain is too costly.

use super::Solver;
use super::essential::essential;
use super::planner::{self, NumberRoute};
use crate::domain::{Count, Method};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use std::rc::Rc;

/// The route that gave g.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-types",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "lowercase")
)]
pub enum Route {
    Domain(Method),
    Offsets,
    BitSet,
}

/// g, and how it was found.
pub struct Number {
    pub g: BigInt,
    pub route: Route,
    pub counts: Vec<Count>,
}

/// g as the heaviest corner of the domain of the basis as given.
pub fn number_by_domain(solver: &Solver, meter: &WorkMeter) -> Result<Number> {
    let domain = solver.domain(meter)?;
    Ok(Number {
        g: domain.frobenius_number.clone(),
        route: Route::Domain(domain.method),
        counts: domain.counts.clone(),
    })
}

/// g by whichever route suits the semigroup.
pub fn number_alone(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Number> {
    let essential = essential(solver, meter)?;
    planner::for_number(&essential.basis, meter).follow(meter, |route| match route {
        NumberRoute::Domain => number_by_domain(&essential, meter),
        NumberRoute::Offsets(offsets) => {
            Ok(Number { g: offsets.frobenius_number(meter)?, route: Route::Offsets, counts: Vec::new() })
        }
        NumberRoute::BitSet => {
            let g = essential.bit_set_gaps(meter)?.last.into();
            Ok(Number { g, route: Route::BitSet, counts: Vec::new() })
        }
    })
}

pub fn frobenius_number(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<BigInt> {
    Ok(number_alone(solver, meter)?.g)
}

/// For the coins `factor` × `divided`: the least multiple of `factor` from which all its multiples can be made.
pub fn every_multiple_from(factor: &BigInt, divided: &Rc<Solver>, meter: &WorkMeter) -> Result<BigInt> {
    Ok(factor * (frobenius_number(divided, meter)? + 1))
}
