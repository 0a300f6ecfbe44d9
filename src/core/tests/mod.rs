//! Tests that reach inside the crate. Those of the public calls are in the top-level `tests`.

mod arithmetic;
mod cases;
mod completion;
mod family;
mod invariants;
mod lattice;
mod lifts;
mod methods;
mod planner;
mod reach;
mod runs;
mod semigroup;
mod solver;
mod text;
mod ways;

use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::domain::Method;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::Solver;
use num_bigint::BigInt;
use staircase_testing::{bases, big, check, oracle};
use std::rc::Rc;

fn solver(entries: &[BigInt], method: Option<Method>) -> Rc<Solver> {
    Solver::with_method(Basis::new(entries.to_vec()).unwrap(), method)
}

fn solver_of(text: &str) -> Rc<Solver> {
    solver(&crate::parse_basis(text).unwrap(), None)
}

/// g, by the solver's own domain.
fn g_of(solver: &Solver) -> BigInt {
    solver.domain(&meter()).unwrap().frobenius_number.clone()
}

fn elbows_of(solver: &Solver) -> Vec<Vector> {
    solver.staircase(&meter()).unwrap().elbows.clone()
}

fn all_big(cells: Vec<oracle::Cell>) -> Vec<Vector> {
    cells.iter().map(|cell| big(cell)).collect()
}

/// The work that a task takes.
fn work_of(task: impl FnOnce(&WorkMeter) -> crate::stop::Result<()>) -> Work {
    let meter = meter();
    task(&meter).unwrap();
    meter.spent()
}

/// Whether a task finishes with no work at all.
fn is_free(task: impl FnOnce(&WorkMeter) -> crate::stop::Result<()>) -> bool {
    let meter = meter();
    meter.within_budget(0, || task(&meter)).unwrap().is_finished()
}

/// A meter whose limit turns a search that would never end into a failure.
fn meter() -> WorkMeter<'static> {
    WorkMeter::new(std::time::Duration::from_secs(120), None)
}
