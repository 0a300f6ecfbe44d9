//! The construction, and the lesson's facts and verdicts.

use super::{Problem, Reply, WorkerApi};
use crate::lesson::{Attempt, Facts, Payment, Verdict, class_set, judge, pay};
use crate::solution::Construction;
use crate::wasm::convert::{JsResult, decimals, from_ts};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl WorkerApi {
    pub fn construction(&mut self, problem: Ts<Problem>) -> Reply<Construction> {
        self.reply(problem, |cache, meter| Construction::new(cache.solution(meter)?))
    }

    pub fn facts(&mut self, problem: Ts<Problem>) -> Reply<Facts> {
        self.reply(problem, |cache, meter| Facts::new(cache.solution(meter)?, meter))
    }

    /// The text of each set of coins.
    #[wasm_bindgen(js_name = classSet)]
    pub fn class_set(&mut self, problem: Ts<Problem>, count: usize) -> JsResult<Vec<String>> {
        self.work(problem, |cache, meter| {
            Ok(class_set(cache.basis(meter)?, count, meter)?
                .iter()
                .map(|coins| decimals(coins).join(", "))
                .collect())
        })
    }

    pub fn pay(&mut self, problem: Ts<Problem>, amount: u32) -> Reply<Payment> {
        self.reply(problem, |cache, meter| pay(cache.solver(meter)?, amount, meter))
    }

    pub fn judge(&mut self, problem: Ts<Problem>, attempt: Ts<Attempt>) -> Reply<Verdict> {
        let attempt = from_ts(attempt)?;
        self.reply(problem, |cache, meter| judge(cache.solution(meter)?, &attempt, meter))
    }
}
