//! A protoelbow as a trade of coins, and what becomes of it (§4).

use super::{Solution, budgets, decimals};
use frobenius_staircase::internal::{
    Basis, Result, Vector, WorkMeter, is_lex_negative, negated, positive_part,
};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use serde::Serialize;
use tsify::Tsify;

#[derive(Clone)]
pub struct Trade {
    pub protoelbow: Vector,
    /// Its positive part: the handful that is given up.
    pub preelbow: Vector,
    /// What is taken for that: a count of each entry of the basis, a first.
    pub taken: Vector,
    /// The elbow that the preelbow is, or else one that it dominates.
    pub elbow: Vector,
}

/// A trade as the page gets it.
#[derive(Serialize, Tsify)]
pub struct DecimalTrade {
    pub protoelbow: Vec<String>,
    pub preelbow: Vec<String>,
    pub taken: Vec<String>,
    /// An elbow that the preelbow dominates, unless it is an elbow itself.
    pub beyond: Option<Vec<String>>,
}

impl Trade {
    pub fn new(solution: &Solution, protoelbow: &[BigInt]) -> Self {
        let (basis, preelbow) = (solution.basis(), positive_part(protoelbow));
        let taken =
            [vec![basis.weight(protoelbow) / basis.a()], positive_part(&negated(protoelbow))].concat();
        Self { protoelbow: protoelbow.to_vec(), elbow: solution.elbow_under(&preelbow), preelbow, taken }
    }

    pub fn yields_elbow(&self) -> bool {
        self.preelbow == self.elbow
    }

    pub fn to_decimal(&self) -> DecimalTrade {
        DecimalTrade {
            protoelbow: decimals(&self.protoelbow),
            preelbow: decimals(&self.preelbow),
            taken: decimals(&self.taken),
            beyond: (!self.yields_elbow()).then(|| decimals(&self.elbow)),
        }
    }
}

/// Whether a vector's positive part comes after its negative part: it is heavier, or loses the tie.
pub(super) fn is_positive(basis: &Basis, vector: &[BigInt]) -> bool {
    let weight = basis.weight(vector);
    weight.is_positive() || weight.is_zero() && is_lex_negative(vector)
}

/// The vector that the user has chosen.
#[derive(Clone)]
pub enum Mark {
    Cell(Vector),
    /// With the trade that rules it out, unless that would take long to find.
    Elbow(Vector, Option<Trade>),
    Protoelbow(Trade),
}

impl Mark {
    /// From coordinates with commas between. `None` unless they are those of a cell, an elbow or a protoelbow.
    pub fn read(text: &str, solution: &Solution, meter: &WorkMeter) -> Result<Option<Self>> {
        let Some(vector) = within_expanded_box(text, solution) else { return Ok(None) };
        if !vector.iter().any(Signed::is_negative) && solution.contains(&vector) {
            return Ok(Some(Self::Cell(vector)));
        }
        if solution.is_elbow(&vector) {
            let shift = meter.within_budget(budgets::EXCHANGE, || solution.shift_to(&vector, meter))?;
            return Ok(Some(Self::Elbow(vector, shift.finished().map(|shift| Trade::new(solution, &shift)))));
        }
        let is_protoelbow =
            solution.basis().residue(&vector).is_zero() && is_positive(solution.basis(), &vector);
        Ok(is_protoelbow.then(|| Self::Protoelbow(Trade::new(solution, &vector))))
    }

    pub fn vector(&self) -> &Vector {
        match self {
            Self::Cell(vector) | Self::Elbow(vector, _) => vector,
            Self::Protoelbow(trade) => &trade.protoelbow,
        }
    }

    pub fn trade(&self) -> Option<&Trade> {
        match self {
            Self::Cell(_) => None,
            Self::Elbow(_, trade) => trade.as_ref(),
            Self::Protoelbow(trade) => Some(trade),
        }
    }

    /// The cell or the elbow that a slice should go through.
    pub fn focus(&self) -> &Vector {
        self.trade().map_or(self.vector(), |trade| &trade.elbow)
    }
}

/// The vector that a text names, if it lies in the expanded bounding box.
fn within_expanded_box(text: &str, solution: &Solution) -> Option<Vector> {
    let (pieces, sides): (Vec<&str>, _) =
        (text.split(',').map(str::trim).collect(), &solution.bounding_vector);
    if pieces.len() != sides.len() {
        return None;
    }
    let coordinate = |(piece, side): (&str, &BigInt)| {
        // Parsing takes quadratic time, and a text with more digits than the side has bits is too large in any case.
        let value: BigInt = (piece.len() as u64 <= side.bits() + 1).then(|| piece.parse().ok())??;
        (value.abs() <= *side).then_some(value)
    };
    pieces.into_iter().zip(sides).map(coordinate).collect()
}
