//! The verdict on an answer. A wrong one gets evidence that a student can check, not only a "no".

mod amounts;
mod outline;
mod table;

use super::formula::Formula;
use frobenius_staircase::internal::WorkMeter;
use serde::{Deserialize, Serialize};
use staircase_solution::{Refusal, Solution, Suited};
use tsify::Tsify;

/// A question of the lesson, with the answer that was given. Typed numbers come as text.
#[derive(Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Attempt {
    /// Which amount can be made?
    Payable(u32),
    LastGap(String),
    /// Which is the last gap in the column of this amount?
    ColumnGap(u32, String),
    /// Which formula gives the last gap? With the pairs that the class has tried.
    Formula(Formula, Vec<[u32; 2]>),
    /// Given that this amount can be made, which others can?
    Follows(u32, Direction),
    /// After so many turns of the construction, which cell is next?
    Next(usize, Vec<u32>),
    /// After so many turns, does the next cell stay?
    Fate(usize, bool),
    /// How many cells stay?
    CellCount(String),
    Elbow(Vec<u32>),
    /// Which other cell has the remainder 0, so that a copy of the domain starts there?
    CopyStart(Vec<u32>),
    Heaviest(Vec<u32>),
    /// Which cell of the flat domain does the fourth coin itself beat?
    Beaten(Vec<u32>),
}

/// A way to go from an amount in the number grid.
#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Up,
    Down,
    /// Through all the larger amounts.
    Onwards,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Verdict {
    pub is_right: bool,
    pub evidence: String,
    /// The amounts that the evidence settles, for the grid to mark.
    pub amounts: Vec<u32>,
}

fn right(evidence: String) -> Verdict {
    Verdict { is_right: true, evidence, amounts: Vec::new() }
}

fn wrong(evidence: String) -> Verdict {
    Verdict { is_right: false, evidence, amounts: Vec::new() }
}

impl Verdict {
    fn settling(self, amounts: impl IntoIterator<Item = u32>) -> Self {
        Self { amounts: amounts.into_iter().collect(), ..self }
    }
}

pub fn judge(solution: &Solution, attempt: &Attempt, meter: &WorkMeter) -> Suited<Verdict> {
    let judge = Judge { solution, meter };
    match attempt {
        Attempt::Payable(amount) => judge.payable(*amount),
        Attempt::LastGap(text) => judge.last_gap(judge.number(text)?),
        Attempt::ColumnGap(first, text) => judge.column_gap(*first, judge.number(text)?),
        Attempt::Formula(formula, pairs) => judge.formula(*formula, pairs),
        Attempt::Follows(amount, direction) => judge.follows(*amount, *direction),
        Attempt::Next(taken, cell) => judge.next(*taken, cell),
        Attempt::Fate(taken, stays) => judge.fate(*taken, *stays),
        Attempt::CellCount(text) => judge.cell_count(judge.number(text)?),
        Attempt::Elbow(cell) => judge.elbow(cell),
        Attempt::CopyStart(cell) => judge.copy_start(cell),
        Attempt::Heaviest(cell) => Ok(judge.heaviest(cell)),
        Attempt::Beaten(cell) => judge.beaten(cell),
    }
}

struct Judge<'a> {
    solution: &'a Solution,
    meter: &'a WorkMeter<'a>,
}

fn not_in_the_picture() -> Refusal {
    Refusal::unsuited("That cell is not in the picture.")
}
