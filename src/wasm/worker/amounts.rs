//! Whether an amount can be made, its cell, and the number grid.

use super::{Problem, Reply, WorkerApi};
use crate::basis::parse_amount;
use crate::semigroup::grid::Grid;
use crate::semigroup::represent::{missed_factor, represent};
use crate::wasm::convert::decimals;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct AmountPanel {
    amount: String,
    counts: Option<Vec<String>>,
    /// The entries' common factor, if the amount is no multiple of it.
    gcd: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct CellPanel {
    cell: Vec<String>,
    weight: String,
    residue: String,
}

/// The number grid, unless it is too large to read.
#[derive(Serialize, Tsify)]
pub struct GridPanel {
    grid: Option<Grid>,
}

#[wasm_bindgen]
impl WorkerApi {
    pub fn amount(&mut self, problem: Ts<Problem>, text: &str) -> Reply<AmountPanel> {
        self.reply(problem, |cache, meter| {
            let (amount, basis) = (parse_amount(text, meter)?, cache.basis(meter)?);
            let counts = represent(basis, &amount, meter)?.map(|counts| decimals(&counts));
            let gcd = missed_factor(basis, &amount, meter)?.map(|gcd| gcd.to_string());
            Ok(AmountPanel { amount: amount.to_string(), counts, gcd })
        })
    }

    /// The cell of an amount's residue.
    pub fn cell(&mut self, problem: Ts<Problem>, text: &str) -> Reply<CellPanel> {
        self.reply(problem, |cache, meter| {
            let (amount, solver) = (parse_amount(text, meter)?, cache.solver(meter)?);
            let cell = solver.cell(&amount, meter)?;
            let (weight, residue) = (solver.basis.weight(&cell), solver.basis.residue(&cell));
            Ok(CellPanel { cell: decimals(&cell), weight: weight.to_string(), residue: residue.to_string() })
        })
    }

    pub fn grid(&mut self, problem: Ts<Problem>) -> Reply<GridPanel> {
        self.reply(problem, |cache, meter| Ok(GridPanel { grid: Grid::new(cache.solver(meter)?, meter)? }))
    }
}
