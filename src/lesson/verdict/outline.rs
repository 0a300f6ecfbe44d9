//! Verdicts on questions about the whole domain.

use super::{Judge, Verdict, not_in_the_picture, right, wrong};
use frobenius_staircase::internal::elided;
use staircase_solution::fourth_coin::moves;
use staircase_solution::{Suited, point_of};

impl Judge<'_> {
    pub(super) fn heaviest(&self, cell: &[u32]) -> Verdict {
        let (solution, point, weighing) = (self.solution, point_of(cell), self.weighing(cell));
        if !solution.contains(&point) {
            return wrong("That cell is outside the domain.".into());
        }
        for (axis, coin) in solution.basis().b().iter().enumerate().take(cell.len()) {
            let mut next = point.clone();
            next[axis] += 1;
            if solution.contains(&next) {
                let coin = elided(coin);
                return wrong(format!(
                    "That cell weighs {weighing}. Its neighbour with one more {coin} is in the domain too, and heavier."
                ));
            }
        }
        if point == solution.frobenius_corner {
            right(format!("It weighs {weighing}."))
        } else {
            wrong(format!("That corner weighs {weighing}. Another corner is heavier."))
        }
    }

    pub(super) fn beaten(&self, cell: &[u32]) -> Suited<Verdict> {
        let moves = moves(self.solution, self.meter)?;
        let picked = moves.iter().find(|each| each.from.cell == cell).ok_or_else(not_in_the_picture)?;
        let (weight, remainder) = (picked.from.weight, picked.from.remainder);
        let basis = self.solution.basis();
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
}
