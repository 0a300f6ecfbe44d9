//! What the tests of every crate share: seeded bases, and an oracle. It does not depend on the solver.

pub mod bases;
pub mod oracle;

use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::cell::RefCell;

/// Runs a property on seeded cases. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make a longer or different run.
#[track_caller]
pub fn check<S: Strategy>(cases: u32, strategy: S, property: impl FnMut(S::Value)) {
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new(proptest::test_runner::contextualize_config(config));
    let property = RefCell::new(property);
    let outcome = runner.run(&strategy, |value| {
        property.borrow_mut()(value);
        Ok(())
    });
    outcome.unwrap();
}

pub fn big(values: &[i64]) -> Vec<BigInt> {
    values.iter().map(|&x| x.into()).collect()
}
