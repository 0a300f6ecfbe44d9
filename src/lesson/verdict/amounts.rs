//! Verdicts on questions about amounts.

use super::{Direction, Judge, Verdict, right, wrong};
use crate::formula::{EXAMPLES, Formula, last_gap};
use crate::payment::pay;
use crate::readable_grid;
use crate::words::written_sum;
use frobenius_staircase::internal::{Stop, parse_amount};
use num_traits::ToPrimitive;
use staircase_solution::{Grid, Suited};

/// The largest number that is taken for an answer.
const LARGEST_GUESS: u32 = 1_000_000_000;

impl Judge<'_> {
    pub(super) fn number(&self, text: &str) -> Suited<u32> {
        let number = parse_amount(text, None, self.meter)?.to_u32().filter(|&number| number <= LARGEST_GUESS);
        number.ok_or_else(|| Stop::limit("Give a whole number from 0 to a billion.").into())
    }

    pub(super) fn payable(&self, amount: u32) -> Suited<Verdict> {
        let payment = pay(&self.solution.solver, amount, self.meter)?;
        Ok(Verdict {
            is_right: payment.counts.is_some(),
            evidence: payment.explanation,
            amounts: vec![amount],
        })
    }

    /// The evidence against an amount that was taken for a gap. The first of a column is a near miss.
    fn no_gap(&self, grid: &Grid, guess: u32) -> Suited<Verdict> {
        let payment = pay(&self.solution.solver, guess, self.meter)?;
        let mut evidence = match payment.counts {
            Some(counts) if counts.iter().sum::<u32>() > 1 => {
                format!("{guess} can be made: {}.", written_sum(&counts, self.solution.basis().entries()))
            }
            _ => payment.explanation,
        };
        if guess > grid.a() && grid.firsts.contains(&guess) {
            evidence += " What about the amount one row higher up?";
        }
        Ok(wrong(evidence).settling([guess]))
    }

    pub(super) fn last_gap(&self, guess: u32) -> Suited<Verdict> {
        let grid = readable_grid(self.solution, self.meter)?;
        if grid.can_make(guess) {
            return self.no_gap(&grid, guess);
        }
        let Some(later) = grid.gap_after(guess) else {
            return Ok(
                right(format!("{guess} cannot be made, and every larger amount can.")).settling([guess])
            );
        };
        // To name the last gap would be to give the answer.
        Ok(if grid.gap_after(later).is_none() {
            wrong(format!("{guess} is a gap, but not the last. You are close: there is just one more."))
                .settling([guess])
        } else {
            wrong(format!("{guess} is a gap, but not the last: {later} cannot be made either."))
                .settling([guess, later])
        })
    }

    pub(super) fn column_gap(&self, amount: u32, guess: u32) -> Suited<Verdict> {
        let grid = readable_grid(self.solution, self.meter)?;
        let a = grid.a();
        if guess % a != amount % a {
            let (own, wanted) = (guess % a, amount % a);
            return Ok(wrong(format!(
                "{guess} is in the column of the remainder {own}, and {amount} in that of {wanted}."
            )));
        }
        if grid.can_make(guess) {
            return self.no_gap(&grid, guess);
        }
        Ok(if grid.can_make(guess + a) {
            right(format!("{guess} is one row higher up than the mark."))
        } else {
            wrong(format!("{guess} is a gap, but the column has another further down, before its mark."))
                .settling([guess])
        })
    }

    pub(super) fn formula(&self, formula: Formula, pairs: &[[u32; 2]]) -> Suited<Verdict> {
        for &[a, b] in pairs.iter().chain(&EXAMPLES) {
            let (value, g) = (formula.value([a, b]), last_gap([a, b], self.meter)?);
            if value != g {
                return Ok(wrong(format!("For {a} and {b} that gives {value}, but their last gap is {g}.")));
            }
        }
        Ok(right("It fits every row of the table.".into()))
    }

    pub(super) fn follows(&self, amount: u32, direction: Direction) -> Suited<Verdict> {
        let grid = readable_grid(self.solution, self.meter)?;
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
