//! The construction, and the lesson's facts and verdicts.

use super::{Desk, Problem, Reply};
use crate::domain::Construction;
use crate::lesson::{Attempt, Facts, Payment, Verdict, judge, pay};
use crate::wasm::convert::from_ts;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Desk {
    pub fn construction(&mut self, problem: Ts<Problem>) -> Reply<Construction> {
        self.reply(problem, |cache, watch| Construction::new(cache.survey(watch)?))
    }

    pub fn facts(&mut self, problem: Ts<Problem>) -> Reply<Facts> {
        self.reply(problem, |cache, watch| Facts::new(cache.survey(watch)?, watch))
    }

    pub fn pay(&mut self, problem: Ts<Problem>, amount: u32) -> Reply<Payment> {
        self.reply(problem, |cache, watch| pay(cache.solver(watch)?, amount, watch))
    }

    pub fn judge(&mut self, problem: Ts<Problem>, attempt: Ts<Attempt>) -> Reply<Verdict> {
        let attempt = from_ts(attempt)?;
        self.reply(problem, |cache, watch| judge(cache.survey(watch)?, &attempt, watch))
    }
}
