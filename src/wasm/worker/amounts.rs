//! Whether an amount can be made, its cell, and the number grid.

use super::{Problem, Reply, WorkerApi};
use crate::arithmetic::gcd_of;
use crate::basis::parse_amount;
use crate::semigroup::grid::Grid;
use crate::semigroup::represent::represent;
use crate::wasm::convert::decimals;
use num_integer::Integer;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct AmountPanel {
    amount: String,
    counts: Option<Vec<String>>,
    /// Where it cannot be made because the entries share this factor.
    gcd: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct CellPanel {
    cell: Vec<String>,
    weight: String,
    residue: String,
}

/// None if it is too large to read.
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
            let gcd = gcd_of(basis.entries(), meter)?;
            let gcd = (!amount.is_multiple_of(&gcd)).then(|| gcd.to_string());
            Ok(AmountPanel { amount: amount.to_string(), counts, gcd })
        })
    }

    /// The cell of an amount's residue.
    pub fn cell(&mut self, problem: Ts<Problem>, text: &str) -> Reply<CellPanel> {
        self.reply(problem, |cache, meter| {
            let (amount, solver) = (parse_amount(text, meter)?, cache.solver(meter)?);
            let cell = solver.cell(&amount, meter)?;
            let (weight, residue) = (solver.basis.weight(&cell), amount.mod_floor(solver.basis.a()));
            Ok(CellPanel { cell: decimals(&cell), weight: weight.to_string(), residue: residue.to_string() })
        })
    }

    pub fn grid(&mut self, problem: Ts<Problem>) -> Reply<GridPanel> {
        self.reply(problem, |cache, meter| Ok(GridPanel { grid: Grid::new(cache.solver(meter)?, meter)? }))
    }
}
