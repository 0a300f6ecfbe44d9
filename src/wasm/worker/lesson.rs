//! The construction, and the lesson's facts and verdicts.

use super::{Problem, Reply, WorkerApi};
use crate::lesson::{Attempt, Facts, Payment, Verdict, judge, pay};
use crate::solution::Construction;
use crate::wasm::convert::from_ts;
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

    pub fn pay(&mut self, problem: Ts<Problem>, amount: u32) -> Reply<Payment> {
        self.reply(problem, |cache, meter| pay(cache.solver(meter)?, amount, meter))
    }

    pub fn judge(&mut self, problem: Ts<Problem>, attempt: Ts<Attempt>) -> Reply<Verdict> {
        let attempt = from_ts(attempt)?;
        self.reply(problem, |cache, meter| judge(cache.solution(meter)?, &attempt, meter))
    }
}
