//! Verdicts on questions about the table of sums.

use super::{Judge, Verdict, not_in_the_picture, right, wrong};
use crate::words::{plural, products};
use frobenius_staircase::internal::elided;
use staircase_solution::{Construction, Suited, point_of};

impl Judge<'_> {
    /// "2 × 9 + 1 × 20 = 38".
    pub(super) fn weighing(&self, cell: &[u32]) -> String {
        let basis = self.solution.basis();
        if cell.iter().all(|&count| count == 0) {
            return "0".into();
        }
        format!("{} = {}", products(cell, basis.b()), elided(&basis.weight(&point_of(cell))))
    }

    /// The construction, and a cell's place in it.
    fn table_with(&self, cell: &[u32]) -> Suited<(Construction, usize)> {
        let construction = Construction::new(self.solution)?;
        let place = construction.place_of(cell).ok_or_else(not_in_the_picture)?;
        Ok((construction, place))
    }

    pub(super) fn next(&self, taken: usize, cell: &[u32]) -> Suited<Verdict> {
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

    pub(super) fn fate(&self, taken: usize, stays: bool) -> Suited<Verdict> {
        let sums = Construction::new(self.solution)?.sums;
        let sum = sums.get(taken).ok_or_else(not_in_the_picture)?;
        let division =
            format!("{} ÷ {} leaves the remainder {2}", sum.weight, self.solution.basis().a(), sum.remainder);
        Ok(match sum.beaten_by {
            _ if sum.stays() == stays => right(String::new()),
            Some(winner) => wrong(format!("{division}. So does {}.", sums[winner].weight)),
            None => wrong(format!("{division}. No cell has that yet.")),
        })
    }

    pub(super) fn cell_count(&self, guess: u32) -> Suited<Verdict> {
        let count = Construction::new(self.solution)?.staying().count() as u32;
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

    pub(super) fn elbow(&self, cell: &[u32]) -> Suited<Verdict> {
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

    pub(super) fn copy_start(&self, cell: &[u32]) -> Suited<Verdict> {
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
