//! The basis as it was read, and its Frobenius number.

use super::bounds::log10;
use super::{Problem, Reply, WorkerApi};
use crate::domain::{Method, Solver};
use crate::meter::Work;
use crate::order::Order;
use crate::semigroup::number::{Shortcut, every_multiple_from};
use crate::wasm::convert::{JsResult, decimals, milliseconds_since};
use num_bigint::BigInt;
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
    /// None where the offsets gave g.
    method: Option<Method>,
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
            let from = meter.attempt(ASIDE_WORK, || every_multiple_from(&factor, &divided, meter))?;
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
            let shortcut =
                cache.problem.method.is_none().then(|| Shortcut::new(&basis, meter)).transpose()?;
            let answer = |g: BigInt, solver: Option<&Solver>| {
                let counts = solver.iter().flat_map(|solver| &solver.counts);
                Answer {
                    milliseconds: milliseconds_since(started),
                    g: g.to_string(),
                    log: log10(&g),
                    method: solver.map(|solver| solver.method),
                    counts: counts.map(|&(name, count)| (name.into(), count)).collect(),
                }
            };
            // The time shown must be that of a real solve.
            cache.forget_solution();
            let mut as_given =
                || cache.solver(meter).map(|solver| answer(solver.frobenius_number(), Some(solver)));
            let Some((patience, shortcut)) = shortcut.and_then(|it| Some((it.patience(&basis)?, it))) else {
                return as_given();
            };
            match meter.attempt(patience, as_given)? {
                Some(answer) => Ok(answer),
                None => shortcut.solve(meter).map(|(g, solver)| answer(g, solver.as_ref())),
            }
        })
    }
}
