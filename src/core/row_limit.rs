//! The limit on the length of a list of vectors.

use crate::arithmetic::elided;
use crate::limits::{LIST_BYTES, ROWS, grouped};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;

/// The most rows that one list of vectors may have, which is fewer the longer they are.
#[derive(Clone, Copy)]
pub struct RowLimit {
    rows: usize,
}

impl RowLimit {
    /// For vectors of `width` coordinates whose lengths add up to `bits`.
    pub fn new(width: usize, bits: u64) -> Self {
        let row = 32 * (width + 1) + (bits / 8) as usize;
        Self { rows: ROWS.min(LIST_BYTES / row).max(8) }
    }

    pub fn at_most(self, rows: usize) -> Self {
        Self { rows: self.rows.min(rows) }
    }

    pub fn rows(self) -> usize {
        self.rows
    }

    pub fn holds(self, rows: usize) -> bool {
        rows <= self.rows
    }

    /// The same as `check`, for a list whose whole length is known beforehand.
    pub fn check_known(self, rows: &BigInt, things: &str) -> Result<()> {
        if *rows <= self.rows.into() {
            return Ok(());
        }
        Err(Stop::limit(format!(
            "There are {} {things}, more than {}, the limit on rows in a result for a basis of this size.",
            usize::try_from(rows).ok().filter(|&rows| rows < 1 << 31).map_or_else(|| elided(rows), grouped),
            grouped(self.rows)
        )))
    }

    pub fn check(self, rows: usize, things: &str) -> Result<()> {
        if self.holds(rows) { Ok(()) } else { Err(self.passed(things)) }
    }

    /// The failure of a list that is too long, by no one knows how much.
    pub fn passed(self, things: &str) -> Stop {
        Stop::limit(format!(
            "There are more than {} {things}, the limit on rows in a result for a basis of this size.",
            grouped(self.rows)
        ))
    }
}
