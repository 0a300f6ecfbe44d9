//! The Frobenius number. It does not depend on the basis as given, and can be in reach when that domain is not.

use super::essential::essential;
use super::planner::{self, NumberRoute, PictureRoute};
use super::solve;
use crate::basis::Basis;
use crate::domain::{Count, Method, Solver};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

/// The route that gave g.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum Route {
    Domain(Method),
    Offsets,
}

/// g, and how it was found.
pub struct Number {
    pub g: BigInt,
    pub route: Route,
    pub counts: Vec<Count>,
}

impl Number {
    fn of(solver: &Solver) -> Self {
        Self {
            g: solver.frobenius_number(),
            route: Route::Domain(solver.method),
            counts: solver.counts.clone(),
        }
    }
}

fn number_alone(essential: &Basis, meter: &WorkMeter) -> Result<Number> {
    planner::for_number(essential).follow(meter, |route| match route {
        NumberRoute::Domain => Ok(Number::of(&solve(essential, None, meter)?)),
        NumberRoute::Offsets(offsets) => {
            Ok(Number { g: offsets.frobenius_number(meter)?, route: Route::Offsets, counts: Vec::new() })
        }
    })
}

pub fn frobenius_number(basis: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(number_alone(&essential(basis, meter)?, meter)?.g)
}

/// g for the page, and the solver of the basis as given if that is how g was found.
pub fn number_for_picture(
    basis: &Basis,
    chosen: Option<Method>,
    meter: &WorkMeter,
) -> Result<(Number, Option<Solver>)> {
    let as_given = || {
        let solver = solve(basis, chosen, meter)?;
        Ok((Number::of(&solver), Some(solver)))
    };
    if chosen.is_some() {
        return as_given();
    }
    let essential = essential(basis, meter)?;
    planner::for_picture(basis, &essential).follow(meter, |route| match route {
        PictureRoute::DomainAsGiven => as_given(),
        PictureRoute::NumberAlone => Ok((number_alone(&essential, meter)?, None)),
    })
}

/// For coins that are `factor` times a basis: the least amount from which every multiple of it can be made.
pub fn every_multiple_from(factor: &BigInt, divided: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(factor * (frobenius_number(divided, meter)? + 1))
}
