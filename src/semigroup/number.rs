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

fn by_domain(basis: &Basis, chosen: Option<Method>, meter: &WorkMeter) -> Result<(Number, Option<Solver>)> {
    let solver = solve(basis, chosen, meter)?;
    let (route, counts) = (Route::Domain(solver.method), solver.counts.clone());
    Ok((Number { g: solver.frobenius_number(), route, counts }, Some(solver)))
}

/// g, and the solver of `essential` if that is how g was found.
fn number_alone(essential: &Basis, meter: &WorkMeter) -> Result<(Number, Option<Solver>)> {
    planner::for_number(essential).follow(meter, |route| match route {
        NumberRoute::Domain => by_domain(essential, None, meter),
        NumberRoute::Offsets(offsets) => {
            let g = offsets.frobenius_number(meter)?;
            Ok((Number { g, route: Route::Offsets, counts: Vec::new() }, None))
        }
    })
}

pub fn frobenius_number(basis: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(number_alone(&essential(basis, meter)?, meter)?.0.g)
}

/// g for the page, and the solver of the basis as given if that is how g was found.
pub fn number_for_picture(
    basis: &Basis,
    chosen: Option<Method>,
    meter: &WorkMeter,
) -> Result<(Number, Option<Solver>)> {
    if chosen.is_some() {
        return by_domain(basis, chosen, meter);
    }
    let essential = essential(basis, meter)?;
    planner::for_picture(basis, &essential).follow(meter, |route| match route {
        PictureRoute::DomainAsGiven => by_domain(basis, None, meter),
        PictureRoute::NumberAlone => {
            let (number, solver) = number_alone(&essential, meter)?;
            Ok((number, solver.filter(|_| essential == *basis)))
        }
    })
}

/// For coins that are `factor` times a basis: the least amount from which every multiple of it can be made.
pub fn every_multiple_from(factor: &BigInt, divided: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(factor * (frobenius_number(divided, meter)? + 1))
}
