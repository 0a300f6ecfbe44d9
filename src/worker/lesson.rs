//! The construction, the recursion for the corners, and the lesson's facts.

use super::{Cache, question};
use frobenius_staircase::internal::{Result, Stop, WorkMeter, parse_amount};
use serde::Serialize;
use staircase_lesson::Facts;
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

/// A typed answer, which may be written like any amount.
#[question]
pub fn guess(_cache: &mut Cache, meter: &WorkMeter, text: String) -> Result<u32> {
    let number =
        u32::try_from(parse_amount(&text, None, meter)?).ok().filter(|&number| number <= 1_000_000_000);
    number.ok_or_else(|| Stop::limit("Give a whole number from 0 to a billion."))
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
