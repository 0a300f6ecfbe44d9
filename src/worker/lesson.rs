//! The construction, the recursion for the corners, and the lesson's facts and verdicts.

use super::{Cache, question};
use frobenius_staircase::internal::WorkMeter;
use serde::Serialize;
use staircase_lesson::{Attempt, Facts, Payment, Verdict};
use staircase_solution::recursion::{Move, moves};
use staircase_solution::{Construction, Suited, decimals};
use tsify::Tsify;

#[question]
pub fn construction(cache: &mut Cache, meter: &WorkMeter) -> Suited<Construction> {
    Construction::new(cache.solution(meter)?)
}

#[question]
pub fn facts(cache: &mut Cache, meter: &WorkMeter) -> Suited<Facts> {
    Facts::new(cache.solution(meter)?, meter)
}

/// The text of each set of coins.
#[question]
pub fn class_set(cache: &mut Cache, meter: &WorkMeter, count: usize) -> Suited<Vec<String>> {
    let sets = staircase_lesson::class_set(cache.basis(meter)?, count, meter)?;
    Ok(sets.iter().map(|coins| decimals(coins).join(", ")).collect())
}

#[question]
pub fn pay(cache: &mut Cache, meter: &WorkMeter, amount: u32) -> Suited<Payment> {
    staircase_lesson::pay(cache.solver(meter)?, amount, meter)
}

#[question]
pub fn judge(cache: &mut Cache, meter: &WorkMeter, attempt: Attempt) -> Suited<Verdict> {
    staircase_lesson::judge(cache.solution(meter)?, &attempt, meter)
}

/// A move of the recursion of §11: its elbow, and the corners that it finds.
#[derive(Serialize, Tsify)]
pub struct RecursionMove {
    elbow: Vec<String>,
    corners: Vec<Vec<String>>,
}

#[question]
pub fn recursion(cache: &mut Cache, meter: &WorkMeter) -> Suited<Vec<RecursionMove>> {
    let in_decimal = |each: &Move| RecursionMove {
        elbow: decimals(&each.elbow),
        corners: each.corners.iter().map(|corner| decimals(corner)).collect(),
    };
    Ok(moves(cache.solution(meter)?.lone_elbows()).iter().map(in_decimal).collect())
}
