//! Lattice reduction as it would be done by hand, one exact move at a time, for a class to follow.
//!
//! A move subtracts from one row the multiple of another that shortens it most. For two rows that is Lagrange's
//! algorithm. For more, LLL makes the same kind of move in a better order, and may end on a shorter basis.
//!
//! Length is Euclidean, so that it is what a picture in equal units shows. The solver weighs each axis by its coin.

use frobenius_staircase::internal::{
    Basis, Result, Vector, Work, WorkMeter, dot, longest_bits, plus_multiple, product_work, triangular_basis,
};
use num_bigint::BigInt;
use num_integer::Integer;

/// The most moves that are made. Long coins need about one for each digit.
const MOST_MOVES: usize = 40;

/// The replacement of row `target` by itself less `times` row `source`.
pub struct Move {
    pub target: usize,
    pub source: usize,
    pub times: BigInt,
}

pub struct Reduction {
    /// The triangular basis, and then the basis after each move.
    pub bases: Vec<Vec<Vector>>,
    pub moves: Vec<Move>,
    /// Whether no further move would shorten any row.
    pub is_finished: bool,
}

impl Reduction {
    pub fn new(basis: &Basis, meter: &WorkMeter) -> Result<Self> {
        let (mut bases, mut moves) = (vec![triangular_basis(basis, meter)?], Vec::new());
        loop {
            let mut rows = bases[moves.len()].clone();
            let next = best_move(&rows, meter)?;
            let is_finished = next.is_none();
            let Some(next) = next.filter(|_| moves.len() < MOST_MOVES) else {
                return Ok(Self { bases, moves, is_finished });
            };
            rows[next.target] = plus_multiple(&rows[next.target], &-&next.times, &rows[next.source]);
            bases.push(rows);
            moves.push(next);
        }
    }
}

/// The move that lowers a squared length most, if any lowers one.
fn best_move(rows: &[Vector], meter: &WorkMeter) -> Result<Option<Move>> {
    let (mut best, mut best_gain) = (None, BigInt::ZERO);
    for (source, u) in rows.iter().enumerate() {
        let squared = dot(u, u);
        for (target, v) in rows.iter().enumerate().filter(|(target, _)| *target != source) {
            meter.spend(2 * u.len() as Work * product_work(longest_bits(u), longest_bits(v)))?;
            // ‖v − t·u‖² is least at the integer t nearest to u·v / u·u.
            let product = dot(u, v);
            let times = (2u8 * &product + &squared).div_floor(&(2u8 * &squared));
            let gain = &times * (2u8 * product - &times * &squared);
            if gain > best_gain {
                (best, best_gain) = (Some(Move { target, source, times }), gain);
            }
        }
    }
    Ok(best)
}
