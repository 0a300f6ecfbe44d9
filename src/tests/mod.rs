//! Tests that reach inside the crate. Those of the public calls are in the top-level `tests`.

mod arithmetic;
mod bases;
mod completion;
mod construction;
mod family;
mod invariants;
mod lattice;
mod lesson;
mod lifts;
mod methods;
mod oracle;
mod planner;
mod proofs;
mod reach;
mod runs;
mod scene;
mod semigroup;
mod sight;
mod slices;
mod solution;
mod solver;
mod text;
mod walls;
mod ways;

use crate::basis::Basis;
use crate::domain::Method;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::Solver;
use crate::solution::Solution;
use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::rc::Rc;

/// Runs a property on seeded cases. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make a longer or different run.
#[track_caller]
fn check<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new(proptest::test_runner::contextualize_config(config));
    let outcome = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap();
}

fn big(values: &[i64]) -> Vec<BigInt> {
    values.iter().map(|&x| x.into()).collect()
}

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

fn solution(entries: &[BigInt]) -> Solution {
    Solution::new(solver(entries, None), &meter()).unwrap()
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
