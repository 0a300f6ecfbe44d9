//! A shorter basis of the same semigroup, for questions that do not depend on the basis.

use super::represent::represent;
use crate::Result;
use crate::basis::Basis;
use crate::domain::ResidueTable;
use crate::meter::{Work, WorkMeter};

/// Up to this many entries, redundant ones cost the lattice less than finding them would.
const FEW_ENTRIES: usize = 10;
/// With more entries kept than this, the lattice has little hope whatever else is dropped.
const MOST_KEPT: usize = 24;
/// An entry that takes more work than this to make is kept.
const WORK: Work = 20_000_000;

/// The entries in rising order, without repeats and without those that smaller ones readily make.
pub fn essential(basis: &Basis, meter: &WorkMeter) -> Result<Basis> {
    let sorted = basis.sorted();
    // The table skips a redundant entry by itself.
    if sorted.m() < FEW_ENTRIES || ResidueTable::work(&sorted).is_some() {
        return Ok(sorted);
    }
    let mut kept = vec![sorted.a().clone()];
    for entry in sorted.b() {
        let is_made = || Ok(represent(&Basis::new(kept.clone())?, entry, meter)?.is_some());
        if kept.len() > MOST_KEPT || meter.within(WORK, is_made)? != Some(true) {
            kept.push(entry.clone());
        }
    }
    Basis::new(kept)
}
