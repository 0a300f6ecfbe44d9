//! What the page asks of its workers. Each [`question`] is one function, and each file has those of one part of the page.
//!
//! Every request names its problem, and the worker keeps only a cache of the last one. So a worker can be ended at any
//! moment, and its replacement carries on.

mod amounts;
mod answer;
mod bounds;
mod cache;
mod cases;
mod comparison;
mod detail;
mod failure;
mod family;
mod formulas;
mod gaps;
mod lesson;
mod member;
mod methods;
mod picture;
mod rows;
#[cfg(test)]
mod tests;
mod working;

pub use cache::Problem;

use bounds::BoundsPanel;
use cache::Cache;
use failure::{Failure, Reply};
use frobenius_staircase::internal::{DEFAULT_TIME, Work, WorkMeter};
use serde::Serialize;
use staircase_question::question;
use staircase_solution::budgets;
use std::rc::Rc;
use tsify::Tsify;
use wasm_bindgen::prelude::wasm_bindgen;
use web_time::Instant;

/// What a question says of itself while it runs.
#[derive(Serialize, Tsify)]
pub struct Progress {
    stage: &'static str,
    /// The share of the stage that is done, where that can be estimated.
    fraction: Option<f64>,
    /// The bounds so far, each time that they improve.
    #[tsify(optional)]
    bounds: Option<BoundsPanel>,
}

pub type Listener = Rc<dyn Fn(Progress)>;

/// One worker. In JavaScript it has a method for each question.
#[wasm_bindgen]
pub struct WorkerApi {
    cache: Cache,
    table_bytes: usize,
    /// Set while the questions are ones that no one has asked for. They are postponed unless they are quick.
    #[wasm_bindgen(js_name = isUnasked)]
    pub is_unasked: bool,
}

impl WorkerApi {
    /// No table will take more than `table_bytes`.
    pub fn new(listener: Listener, table_bytes: usize) -> Self {
        Self { cache: Cache::new(Problem::default(), listener), table_bytes, is_unasked: false }
    }

    fn ask<T, E: Into<Failure>>(
        &mut self,
        problem: Problem,
        question: impl FnOnce(&mut Cache, &WorkMeter) -> Result<T, E>,
    ) -> Reply<T> {
        self.cache.turn_to(problem);
        let listener = self.cache.listener.clone();
        let observer = |stage, fraction| listener(Progress { stage, fraction, bounds: None });
        let meter = WorkMeter::new(DEFAULT_TIME, Some(&observer)).with_table_bytes(self.table_bytes);
        let budget = if self.is_unasked { budgets::UNASKED } else { Work::MAX };
        let outcome = meter.within_budget(budget, || Ok(question(&mut self.cache, &meter)))?;
        match outcome.finished() {
            Some(reply) if !self.is_unasked || meter.spent() < budget => reply.map_err(Into::into),
            _ => Err(Failure::postponed()),
        }
    }
}

fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}
