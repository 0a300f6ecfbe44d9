//! The number grid: the amounts from 0, in rows of a, so that each column is a residue.

use super::Solver;
use super::apery::apery_set;
use crate::arithmetic::narrowed;
use crate::meter::WorkMeter;
use crate::stop::Result;

/// The most amounts in a grid that can still be read.
/// Display only.
const MOST_AMOUNTS: u32 = 8000;
/// The most columns in one.
/// Display only.
const MOST_COLUMNS: u32 = 500;

#[cfg_attr(target_arch = "wasm32", derive(serde::Serialize, tsify::Tsify))]
pub struct Grid {
    /// For each column, its first amount that can be made.
    pub firsts: Vec<u32>,
    /// One whole row follows the last of those.
    pub rows: u32,
}

impl Grid {
    /// None if it would be too large to read.
    pub fn new(solver: &Solver, meter: &WorkMeter) -> Result<Option<Self>> {
        let a = solver.basis.a();
        let rows = (&solver.domain(meter)?.frobenius_number + a) / a + 2u8;
        if *a > MOST_COLUMNS.into() || a * &rows > MOST_AMOUNTS.into() {
            return Ok(None);
        }
        let firsts = apery_set(solver, meter)?.iter().map(narrowed).collect();
        Ok(Some(Self { firsts, rows: narrowed(&rows) }))
    }

    pub fn a(&self) -> u32 {
        self.firsts.len() as u32
    }

    pub fn can_make(&self, amount: u32) -> bool {
        amount >= self.firsts[(amount % self.a()) as usize]
    }

    /// The least gap that is larger than `amount`.
    pub fn gap_after(&self, amount: u32) -> Option<u32> {
        (amount.saturating_add(1)..self.rows * self.a()).find(|&later| !self.can_make(later))
    }
}
