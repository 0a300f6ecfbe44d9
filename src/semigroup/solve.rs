//! The domain of a basis, by the planner's choice of method.

use super::planner;
use crate::basis::Basis;
use crate::domain::{Method, Solver};
use crate::meter::WorkMeter;
use crate::stop::Result;

/// Finds the Frobenius corner, by the cheapest method unless one is `chosen`.
pub fn solve(basis: &Basis, chosen: Option<Method>, meter: &WorkMeter) -> Result<Solver> {
    planner::for_domain(basis, chosen).follow(meter, |method| Solver::new(basis, method, meter))
}
