//! What a fourth coin does to the flat domain of the first three: some cells move upstairs.

use super::{Construction, Solution, Sum};
use crate::{Refusal, Suited};
use frobenius_staircase::internal::{Basis, Solver, WorkMeter, gcd_of};
use num_traits::One;
use serde::Serialize;
use tsify::Tsify;

/// The cell of one remainder, without the fourth coin and with it.
#[derive(Serialize, Tsify)]
pub struct Move {
    pub from: Sum,
    pub to: Sum,
}

impl Move {
    pub fn goes_upstairs(&self) -> bool {
        self.to.cell[2] > 0
    }
}

/// One move for each remainder, in the order of the cells that they end on.
/// Fails, with a reason for the class, unless there is a second storey to see.
pub fn moves(solution: &Solution, meter: &WorkMeter) -> Suited<Vec<Move>> {
    let coins = solution.basis().entries();
    if coins.len() != 4 {
        return Err(Refusal::unsuited("This step needs four coins: three, and then a new one."));
    }
    let solid = Construction::new(solution)?;
    let three = Basis::new(coins[..3].to_vec())?;
    if !gcd_of(three.entries(), meter)?.is_one() {
        return Err(Refusal::unsuited(
            "The first three coins share a factor, so they have no domain to start from.",
        ));
    }
    let flat = Construction::new(&Solution::new(Solver::new(three), meter)?)?;
    let mut moves = Vec::new();
    for to in solid.staying() {
        let from = flat.staying().find(|from| from.remainder == to.remainder);
        moves.push(Move { from: from.expect("each remainder has a cell").clone(), to: to.clone() });
    }
    if !moves.iter().any(Move::goes_upstairs) {
        let message = format!("The first three coins already make {}, so it changes nothing.", coins[3]);
        return Err(Refusal::unsuited(message));
    }
    Ok(moves)
}
