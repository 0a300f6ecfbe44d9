//! The verdict on an answer. A wrong one gets evidence that a student can check, not only a "no".

use super::facts::grid;
use super::formula::{EXAMPLES, Formula, last_gap};
use super::payment::pay;
use super::words::{heap, plural, products};
use crate::arithmetic::{dominates, elided};
use crate::basis::parse_amount;
use crate::domain::fourth_coin::moves;
use crate::domain::{Cell, Construction, Survey, point_of};
use crate::limits::grouped;
use crate::watch::Watch;
use crate::{Error, Result};
use num_traits::ToPrimitive;

/// The largest number that is taken for an answer.
const LARGEST_GUESS: u32 = 1_000_000_000;

/// A question of the lesson, with the answer that was given. Typed numbers come as text.
#[derive(Debug)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Attempt {
    /// Which amount can be made?
    Payable(u32),
    LastGap(String),
    /// Which formula gives the last gap? With the pairs that the class has tried.
    Formula(Formula, Vec<[u32; 2]>),
    /// Given that this amount can be made, which others can?
    Follows(u32, Direction),
    /// Where in the table is the first of these cells?
    Find(Vec<u32>, Vec<u32>),
    /// After so many turns of the construction, which cell is next?
    Next(usize, Vec<u32>),
    /// How many cells stay?
    CellCount(String),
    Elbow(Vec<u32>),
    /// Which other cell has the remainder 0, so that a copy of the domain starts there?
    CopyStart(Vec<u32>),
    Heaviest(Vec<u32>),
    /// Which cell of the flat domain does the fourth coin itself beat?
    Beaten(Vec<u32>),
    /// Is the number of elbows from the first of these to the second?
    ElbowCount(u32, Option<u32>),
}

/// A way to go from an amount in the number grid.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "lowercase"))]
pub enum Direction {
    Up,
    Down,
    /// Through all the larger amounts.
    Onwards,
}

#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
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

pub fn judge(survey: &Survey, attempt: &Attempt, watch: &Watch) -> Result<Verdict> {
    let judge = Judge { survey, watch };
    match attempt {
        Attempt::Payable(amount) => judge.payable(*amount),
        Attempt::LastGap(text) => judge.last_gap(judge.number(text)?),
        Attempt::Formula(formula, pairs) => judge.formula(*formula, pairs),
        Attempt::Follows(amount, direction) => judge.follows(*amount, *direction),
        Attempt::Find(wanted, cell) => Ok(judge.find(wanted, cell)),
        Attempt::Next(taken, cell) => judge.next(*taken, cell),
        Attempt::CellCount(text) => judge.cell_count(judge.number(text)?),
        Attempt::Elbow(cell) => judge.elbow(cell),
        Attempt::CopyStart(cell) => judge.copy_start(cell),
        Attempt::Heaviest(cell) => Ok(judge.heaviest(cell)),
        Attempt::Beaten(cell) => judge.beaten(cell),
        Attempt::ElbowCount(least, most) => Ok(judge.elbow_count(*least, *most)),
    }
}

struct Judge<'a> {
    survey: &'a Survey,
    watch: &'a Watch<'a>,
}

/// Questions about amounts.
impl Judge<'_> {
    fn number(&self, text: &str) -> Result<u32> {
        let number = parse_amount(text, self.watch)?.to_u32().filter(|&number| number <= LARGEST_GUESS);
        number.ok_or_else(|| Error::limit("Give a whole number from 0 to a billion."))
    }

    fn payable(&self, amount: u32) -> Result<Verdict> {
        let payment = pay(&self.survey.solver, amount, self.watch)?;
        Ok(Verdict {
            is_right: payment.counts.is_some(),
            evidence: payment.explanation,
            amounts: vec![amount],
        })
    }

    fn last_gap(&self, guess: u32) -> Result<Verdict> {
        let grid = grid(self.survey, self.watch)?;
        if grid.can_make(guess) {
            let payment = pay(&self.survey.solver, guess, self.watch)?;
            let evidence = match payment.counts {
                Some(counts) if counts.iter().sum::<u32>() > 1 => {
                    format!("{guess} can be made: {}.", heap(&counts, self.survey.basis().entries()))
                }
                _ => payment.explanation,
            };
            return Ok(wrong(evidence).settling([guess]));
        }
        Ok(match grid.gap_after(guess) {
            Some(later) => {
                wrong(format!("{guess} is a gap, but not the last: {later} cannot be made either."))
                    .settling([guess, later])
            }
            None => right(format!("{guess} cannot be made, and every larger amount can.")).settling([guess]),
        })
    }

    fn formula(&self, formula: Formula, pairs: &[[u32; 2]]) -> Result<Verdict> {
        for &[a, b] in pairs.iter().chain(&EXAMPLES) {
            let (value, g) = (formula.value([a, b]), last_gap([a, b], self.watch)?);
            if value != g {
                return Ok(wrong(format!("For {a} and {b} that gives {value}, but their last gap is {g}.")));
            }
        }
        Ok(right("It fits every row of the table.".into()))
    }

    fn follows(&self, amount: u32, direction: Direction) -> Result<Verdict> {
        let grid = grid(self.survey, self.watch)?;
        let a = grid.a();
        let gap = match direction {
            Direction::Up => (1..=amount / a).map(|rows| amount - rows * a).find(|&x| !grid.can_make(x)),
            Direction::Down => (amount..grid.rows * a).step_by(a as usize).find(|&x| !grid.can_make(x)),
            Direction::Onwards => grid.gap_after(amount),
        };
        Ok(match gap {
            Some(gap) => wrong(format!("{gap} is one of those, and it cannot be made.")).settling([gap]),
            None => right("All of those can be made.".into()),
        })
    }
}

/// Questions about the table of sums.
impl Judge<'_> {
    /// "2 × 9 + 1 × 20 = 38".
    fn weighing(&self, cell: &[u32]) -> String {
        let basis = self.survey.basis();
        if cell.iter().all(|&count| count == 0) {
            return "0".into();
        }
        format!("{} = {}", products(cell, basis.b()), elided(&basis.weight(&point_of(cell))))
    }

    /// The construction, and a cell's place in it.
    fn table_with(&self, cell: &[u32]) -> Result<(Construction, usize)> {
        let construction = Construction::new(self.survey)?;
        let place = construction.place_of(cell).ok_or_else(not_in_the_picture)?;
        Ok((construction, place))
    }

    fn find(&self, wanted: &Cell, cell: &Cell) -> Verdict {
        Verdict { is_right: wanted == cell, ..wrong(format!("That cell is {}.", self.weighing(cell))) }
    }

    fn next(&self, taken: usize, cell: &[u32]) -> Result<Verdict> {
        let (construction, place) = self.table_with(cell)?;
        let weight = construction.sums[place].weight;
        if place < taken {
            return Ok(wrong(format!("{weight} has had its turn.")));
        }
        let lightest = construction.sums[taken].weight;
        Ok(if lightest < weight {
            wrong(format!("{weight} must wait, because {lightest} is lighter."))
        } else if place > taken {
            right(format!("Two cells weigh {weight}. We take the one with more of the earlier coin first."))
        } else {
            right(String::new())
        })
    }

    fn cell_count(&self, guess: u32) -> Result<Verdict> {
        let count = Construction::new(self.survey)?.staying().count() as u32;
        let cells = plural(guess, "cell");
        Ok(if guess < count {
            let empty = plural(count - guess, "column");
            wrong(format!("With {cells}, {empty} of the grid would never get a first amount."))
        } else if guess > count {
            wrong(format!(
                "The remainders go only from 0 to {}. Among {cells} two would share one, and the heavier would be crossed out.",
                count - 1
            ))
        } else {
            right(format!("There are {count} remainders, and each keeps one cell."))
        })
    }

    fn elbow(&self, cell: &[u32]) -> Result<Verdict> {
        let (construction, place) = self.table_with(cell)?;
        let sums = &construction.sums;
        let weight = sums[place].weight;
        if sums[place].stays() {
            return Ok(wrong(format!("{weight} stayed. Look for a cell that is crossed out.")));
        }
        Ok(match construction.before(place).into_iter().find(|&before| !sums[before].stays()) {
            Some(before) => wrong(format!(
                "{weight} is crossed out, but take one {} away and you land on {}, which is crossed out too.",
                weight - sums[before].weight,
                sums[before].weight
            )),
            None => {
                right(format!("Take any one coin away from {weight}, and you land on a cell that stayed."))
            }
        })
    }

    fn copy_start(&self, cell: &[u32]) -> Result<Verdict> {
        let (construction, place) = self.table_with(cell)?;
        let (weight, remainder) = (construction.sums[place].weight, construction.sums[place].remainder);
        Ok(if weight == 0 {
            wrong("The domain itself starts there. Look for another cell with the same remainder.".into())
        } else if remainder == 0 {
            right(format!("That cell weighs {weight}, which leaves the remainder 0."))
        } else {
            wrong(format!(
                "A copy there would start with the remainder {remainder}, but the domain starts with 0."
            ))
        })
    }
}

/// Questions about the whole domain.
impl Judge<'_> {
    fn heaviest(&self, cell: &[u32]) -> Verdict {
        let (survey, point, weighing) = (self.survey, point_of(cell), self.weighing(cell));
        let is_inside = |point: &[_]| !survey.elbows().iter().any(|elbow| dominates(point, elbow));
        if !is_inside(&point) {
            return wrong("That cell is outside the domain.".into());
        }
        for (axis, coin) in survey.basis().b().iter().enumerate().take(cell.len()) {
            let mut next = point.clone();
            next[axis] += 1;
            if is_inside(&next) {
                let coin = elided(coin);
                return wrong(format!(
                    "That cell weighs {weighing}. Its neighbour with one more {coin} is in the domain too, and heavier."
                ));
            }
        }
        if point == survey.solver.frobenius_corner {
            right(format!("It weighs {weighing}."))
        } else {
            wrong(format!("That corner weighs {weighing}. Another corner is heavier."))
        }
    }

    fn beaten(&self, cell: &[u32]) -> Result<Verdict> {
        let moves = moves(self.survey, self.watch)?;
        let picked = moves.iter().find(|each| each.from.cell == cell).ok_or_else(not_in_the_picture)?;
        let (weight, remainder) = (picked.from.weight, picked.from.remainder);
        let basis = self.survey.basis();
        let (coin, own_remainder) = (&basis.b()[2], &basis.b()[2] % basis.a());
        Ok(if own_remainder == remainder.into() {
            right(format!("{coin} and {weight} both leave the remainder {remainder}, and {coin} is lighter."))
        } else {
            wrong(format!(
                "Divided by {}, {weight} leaves the remainder {remainder}, but {coin} leaves {own_remainder}.",
                basis.a()
            ))
        })
    }

    fn elbow_count(&self, least: u32, most: Option<u32>) -> Verdict {
        let count = self.survey.elbows().len();
        if count < least as usize {
            wrong(format!(
                "Fewer than {}. Each elbow cuts a step, so look at the steps.",
                grouped(least as usize)
            ))
        } else if let Some(most) = most.filter(|&most| count > most as usize) {
            wrong(format!(
                "More than {}. Each elbow cuts a step, so look at the steps.",
                grouped(most as usize)
            ))
        } else {
            right(format!("There are {}.", grouped(count)))
        }
    }
}

fn not_in_the_picture() -> Error {
    Error::limit("That cell is not in the picture.")
}
