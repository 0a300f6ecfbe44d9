//! The number grid: the amounts from 0, in rows of a, so that each column is a residue.

use frobenius_staircase::internal::{Result, Solver, WorkMeter, apery_set, narrowed};
use serde::Serialize;
use std::rc::Rc;
use tsify::Tsify;

/// The most amounts in a grid that can still be read.
const MOST_AMOUNTS: u32 = 8000;
/// The most columns in one.
const MOST_COLUMNS: u32 = 500;
/// The fewest rows in which endless gaps look like stripes.
const LEAST_STRIPED_ROWS: u32 = 9;

#[derive(Serialize, Tsify)]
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

    /// The grid of coins that share a factor, whose gaps never stop. A column that is never reached has `u32::MAX`.
    pub fn with_common_factor(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Option<Self>> {
        let (factor, divided) = solver.basis.divided(meter)?;
        let Some(grid) = Self::new(&solver.derived(divided), meter)? else { return Ok(None) };
        let rows = grid.rows.max(LEAST_STRIPED_ROWS);
        if *solver.basis.a() > MOST_COLUMNS.into() || solver.basis.a() * rows > MOST_AMOUNTS.into() {
            return Ok(None);
        }
        let factor: u32 = narrowed(&factor);
        let first = |column: u32| {
            if column.is_multiple_of(factor) {
                factor * grid.firsts[(column / factor) as usize]
            } else {
                u32::MAX
            }
        };
        Ok(Some(Self { firsts: (0..factor * grid.a()).map(first).collect(), rows }))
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
