//! The domain of a basis, by the planner's choice of method.

use super::planner::{self, DomainRoute, Plan};
use crate::basis::Basis;
use crate::domain::{Method, Solver};
use crate::meter::WorkMeter;
use crate::stop::Result;

/// Finds the Frobenius corner, by the cheapest method unless one is `chosen`.
pub fn solve(basis: &Basis, chosen: Option<Method>, meter: &WorkMeter) -> Result<Solver> {
    solve_by(planner::for_domain(basis, chosen), basis, meter)
}

pub fn solve_by(plan: Plan<DomainRoute>, basis: &Basis, meter: &WorkMeter) -> Result<Solver> {
    plan.follow(meter, |route| match route {
        DomainRoute::Alone(method) => Solver::new(basis, method, meter),
        DomainRoute::Race => Solver::racing(basis, Method::WeightBall, planner::completion_share, meter),
        DomainRoute::Walls => Solver::racing(basis, Method::Runs, |_| planner::SHARE_BESIDE_RUNS, meter),
        DomainRoute::WholeRace => {
            let mut solver = Solver::racing(basis, Method::WeightBall, planner::completion_share, meter)?;
            solver.staircase(meter)?;
            Ok(solver)
        }
    })
}
