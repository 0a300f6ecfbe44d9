//! The basis as it was read, and its Frobenius number.

use super::bounds::log10;
use super::{Problem, Reply, WorkerApi};
use crate::meter::Work;
use crate::order::Order;
use crate::semigroup::number::{Route, every_multiple_from, number_for_picture};
use crate::wasm::convert::{JsResult, decimals, milliseconds_since};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// The work that may go on a remark beside the answer. It is under a second.
const ASIDE_WORK: Work = 500_000_000;

/// What there is to say about entries that share a factor.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CommonFactor {
    factor: String,
    divided: Vec<String>,
    /// Unless that would take long to find.
    every_multiple_from: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Answer {
    g: String,
    /// Its place on the chart of bounds.
    log: f64,
    route: Route,
    milliseconds: f64,
    counts: Vec<(String, usize)>,
}

#[wasm_bindgen]
impl WorkerApi {
    /// The entries as they were read.
    pub fn read(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, meter| Ok(decimals(cache.basis(meter)?.entries())))
    }

    #[wasm_bindgen(js_name = commonFactor)]
    pub fn common_factor(&mut self, problem: Ts<Problem>) -> Reply<CommonFactor> {
        self.reply(problem, |cache, meter| {
            let (factor, divided) = cache.basis(meter)?.divided(meter)?;
            let from = meter
                .within_budget_and_size_limits(ASIDE_WORK, || every_multiple_from(&factor, &divided, meter))?
                .finished();
            Ok(CommonFactor {
                factor: factor.to_string(),
                divided: decimals(divided.entries()),
                every_multiple_from: from.map(|from| from.to_string()),
            })
        })
    }

    /// The entries in rising order.
    pub fn sorted(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, meter| {
            let mut entries = cache.basis(meter)?.entries().to_vec();
            entries.order();
            Ok(decimals(&entries))
        })
    }

    pub fn answer(&mut self, problem: Ts<Problem>) -> Reply<Answer> {
        self.reply(problem, |cache, meter| {
            let basis = cache.basis(meter)?.clone();
            let started = Instant::now();
            // The time shown must be that of a real solve, so whatever the cache has is replaced.
            cache.keep_solver(None);
            let (number, solver) = number_for_picture(&basis, cache.problem.method, meter)?;
            cache.keep_solver(solver);
            Ok(Answer {
                milliseconds: milliseconds_since(started),
                g: number.g.to_string(),
                log: log10(&number.g),
                route: number.route,
                counts: number.counts.into_iter().map(|(name, count)| (name.into(), count)).collect(),
            })
        })
    }
}
