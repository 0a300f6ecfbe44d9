//! Whether an amount can be made, its cell, and the number grid.

use super::{Desk, Problem, Reply};
use crate::arithmetic::gcd_of;
use crate::basis::parse_amount;
use crate::semigroup::apery::{apery_set, by_residue};
use crate::semigroup::represent::represent;
use crate::wasm::convert::decimals;
use num_integer::Integer;
use num_traits::ToPrimitive;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A grid of more amounts than this is not for reading.
const MOST_AMOUNTS: u32 = 8000;
const MOST_COLUMNS: u32 = 500;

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

/// The amounts from 0, in a columns.
#[derive(Default, Serialize, Tsify)]
pub struct GridPanel {
    /// For each column, the row of its first amount that can be made. Empty if the grid is too large.
    columns: Vec<u32>,
    rows: u32,
}

#[wasm_bindgen]
impl Desk {
    pub fn amount(&mut self, problem: Ts<Problem>, text: &str) -> Reply<AmountPanel> {
        self.reply(problem, |cache, watch| {
            let (amount, basis) = (parse_amount(text, watch)?, cache.basis(watch)?);
            let counts = represent(basis, &amount, watch)?.map(|counts| decimals(&counts));
            let gcd = gcd_of(basis.entries(), watch)?;
            let gcd = (!amount.is_multiple_of(&gcd)).then(|| gcd.to_string());
            Ok(AmountPanel { amount: amount.to_string(), counts, gcd })
        })
    }

    /// The cell of an amount's residue.
    pub fn cell(&mut self, problem: Ts<Problem>, text: &str) -> Reply<CellPanel> {
        self.reply(problem, |cache, watch| {
            let (amount, solver) = (parse_amount(text, watch)?, cache.solver(watch)?);
            let cell = solver.cell(&amount, watch)?;
            let (weight, residue) = (solver.basis.weight(&cell), amount.mod_floor(solver.basis.a()));
            Ok(CellPanel { cell: decimals(&cell), weight: weight.to_string(), residue: residue.to_string() })
        })
    }

    pub fn grid(&mut self, problem: Ts<Problem>) -> Reply<GridPanel> {
        self.reply(problem, |cache, watch| {
            let solver = cache.solver(watch)?;
            let a = solver.basis.a();
            // One whole row follows the last gap.
            let rows = solver.greatest_weight() / a + 2u8;
            if *a > MOST_COLUMNS.into() || a * &rows > MOST_AMOUNTS.into() {
                return Ok(GridPanel::default());
            }
            let firsts = by_residue(apery_set(solver, watch)?);
            Ok(GridPanel {
                columns: firsts.iter().filter_map(|first| (first / a).to_u32()).collect(),
                rows: rows.to_u32().unwrap_or(0),
            })
        })
    }
}
