//! The basis as it was read, and its Frobenius number.

use super::bounds::log10;
use super::{Desk, Problem, Reply};
use crate::arithmetic::gcd_of;
use crate::domain::{Method, Solver};
use crate::order::Order;
use crate::semigroup::essential::essential;
use crate::wasm::convert::{JsResult, decimals, milliseconds_since};
use crate::watch::Work;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// The work after which a basis gets its g from its essential entries, ahead of its domain.
const PATIENCE: Work = 30_000_000;

#[derive(Serialize, Tsify)]
pub struct Answer {
    g: String,
    /// Its place on the chart of bounds.
    log: f64,
    method: Method,
    milliseconds: f64,
    counts: Vec<(String, usize)>,
}

#[wasm_bindgen]
impl Desk {
    /// The entries as they were read.
    pub fn read(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| Ok(decimals(cache.basis(watch)?.entries())))
    }

    /// The gcd, and then the entries divided by it.
    pub fn divided(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| {
            let entries = cache.basis(watch)?.entries();
            let gcd = gcd_of(entries, watch)?;
            let divided = entries.iter().map(|entry| (entry / &gcd).to_string());
            Ok([gcd.to_string()].into_iter().chain(divided).collect())
        })
    }

    /// The entries in rising order.
    pub fn sorted(&mut self, problem: Ts<Problem>) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| {
            let mut entries = cache.basis(watch)?.entries().to_vec();
            entries.order();
            Ok(decimals(&entries))
        })
    }

    pub fn answer(&mut self, problem: Ts<Problem>) -> Reply<Answer> {
        self.reply(problem, |cache, watch| {
            let basis = cache.basis(watch)?.clone();
            let started = Instant::now();
            let essential = essential(&basis, watch)?;
            let answer = |solver: &Solver| {
                let (milliseconds, g) = (milliseconds_since(started), solver.frobenius_number());
                let counts = solver.counts.iter().map(|&(name, count)| (name.into(), count)).collect();
                Answer { g: g.to_string(), log: log10(&g), method: solver.method, milliseconds, counts }
            };
            // The time shown must be that of a real solve.
            cache.forget_solution();
            if essential == basis || basis.m() < 3 || cache.problem.method.is_some() {
                return Ok(answer(cache.solver(watch)?));
            }
            match watch.within(PATIENCE, || Ok(answer(cache.solver(watch)?))) {
                Ok(Some(answer)) => Ok(answer),
                _ => Ok(answer(&Solver::new(&essential, None, watch)?)),
            }
        })
    }
}
