//! What a fourth coin does to the flat domain of the first three: some cells move upstairs.

use super::{Construction, Solution, Sum};
use crate::arithmetic::gcd_of;
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::semigroup::Solver;
use crate::stop::{Result, Stop};
use num_traits::One;

/// The cell of one remainder, without the fourth coin and with it.
#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify))]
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
pub fn moves(solution: &Solution, meter: &WorkMeter) -> Result<Vec<Move>> {
    let coins = solution.basis().entries();
    if coins.len() != 4 {
        return Err(Stop::limit("This step needs four coins: three, and then a new one."));
    }
    let solid = Construction::new(solution)?;
    let three = Basis::new(coins[..3].to_vec())?;
    if !gcd_of(three.entries(), meter)?.is_one() {
        return Err(Stop::limit(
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
        return Err(Stop::limit(message));
    }
    Ok(moves)
}
