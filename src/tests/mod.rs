//! Tests that reach inside the crate. Those of the public calls are in the top-level `tests`.

mod arithmetic;
mod bases;
mod completion;
mod construction;
mod invariants;
mod lattice;
mod lesson;
mod lifts;
mod methods;
mod oracle;
mod planner;
mod runs;
mod scene;
mod semigroup;
mod solution;
mod text;
mod walls;
mod ways;

use crate::basis::Basis;
use crate::domain::Solution;
use crate::semigroup::solve;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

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

fn big(values: &[i64]) -> Vec<num_bigint::BigInt> {
    values.iter().map(|&x| x.into()).collect()
}

fn solution(entries: &[num_bigint::BigInt]) -> Solution {
    let basis = Basis::new(entries.to_vec()).unwrap();
    Solution::new(solve(&basis, None, &meter()).unwrap(), &meter()).unwrap()
}

/// A meter whose limit turns a search that would never end into a failure.
fn meter() -> crate::meter::WorkMeter<'static> {
    crate::meter::WorkMeter::new(std::time::Duration::from_secs(120), None)
}
