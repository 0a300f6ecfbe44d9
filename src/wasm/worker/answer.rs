//! The basis as it was read, and its Frobenius number.

use super::bounds::log10;
use super::{Problem, Reply, WorkerApi};
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::order::Order;
use crate::semigroup::essential::minimal_generators;
use crate::semigroup::number::{Route, every_multiple_from, number_for_picture};
use crate::semigroup::represent::represent;
use crate::stop::Result;
use crate::wasm::convert::{JsResult, decimals, milliseconds_since};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// The work that may go on a remark beside the answer. It is under a second.
const ASIDE_WORK: Work = 500_000_000;
/// The work that may go on a remark before the answer is sought: about 50 ms.
const GLANCE_WORK: Work = 50_000_000;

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

/// The entries that add no amount to those that the others make.
#[derive(Default, Serialize, Tsify)]
pub struct Redundancy {
    /// Those that are there more than once.
    repeated: Vec<String>,
    /// Those that smaller ones make, in rising order.
    made: Vec<String>,
    generators: Vec<String>,
    /// How many of each generator make the first of `made`.
    counts: Vec<String>,
}

impl Redundancy {
    fn of(basis: &Basis, meter: &WorkMeter) -> Result<Self> {
        let generators = minimal_generators(basis, meter)?;
        let mut entries = basis.entries().to_vec();
        entries.order();
        let (mut repeated, mut made) = (Vec::new(), Vec::new());
        for equals in entries.chunk_by(|x, y| x == y) {
            if generators.binary_search(&equals[0]).is_err() {
                made.push(equals[0].clone());
            } else if equals.len() > 1 {
                repeated.push(equals[0].clone());
            }
        }
        let mut found = Self { repeated: decimals(&repeated), made: decimals(&made), ..Self::default() };
        if let Some(first) = made.first() {
            let counts = represent(&Basis::new(generators.clone())?, first, meter)?;
            (found.generators, found.counts) = (decimals(&generators), decimals(&counts.unwrap_or_default()));
        }
        Ok(found)
    }
}

#[wasm_bindgen]
impl WorkerApi {
    /// The entries as they were read.
    pub fn read(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, meter| Ok(decimals(cache.basis(meter)?.entries())))
    }

    /// It names no entry if they would take long to find.
    pub fn redundancy(&mut self, problem: Ts<Problem>) -> Reply<Redundancy> {
        self.reply(problem, |cache, meter| {
            let basis = cache.basis(meter)?;
            let found = meter.within_budget_and_size_limits(GLANCE_WORK, || Redundancy::of(basis, meter))?;
            Ok(found.finished().unwrap_or_default())
        })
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
