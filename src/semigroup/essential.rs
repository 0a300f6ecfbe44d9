//! A shorter basis of the same semigroup, for questions that do not depend on the basis.

use super::planner;
use super::represent::represent;
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::stop::{Outcome, Result};
use num_bigint::BigInt;

/// The number of entries kept from which the rest are kept unseen, since the lattice has little hope by then.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const MOST_KEPT: usize = 24;
/// The work that may go on showing that one entry is redundant.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const WORK_PER_ENTRY: Work = 20_000_000;

/// The entries in rising order, without repeats and without those that smaller ones readily make.
pub fn essential(basis: &Basis, meter: &WorkMeter) -> Result<Basis> {
    let sorted = basis.sorted();
    if !planner::is_worth_pruning(&sorted) {
        return Ok(sorted);
    }
    let mut kept = vec![sorted.a().clone()];
    for entry in sorted.b() {
        if kept.len() > MOST_KEPT || !is_readily_made(entry, &kept, meter)? {
            kept.push(entry.clone());
        }
    }
    Ok(Basis::new(kept)?)
}

fn is_readily_made(entry: &BigInt, coins: &[BigInt], meter: &WorkMeter) -> Result<bool> {
    let coins = Basis::new(coins.to_vec())?;
    match meter.within_budget(WORK_PER_ENTRY, || represent(&coins, entry, meter))? {
        Outcome::Finished(counts) => Ok(counts.is_some()),
        Outcome::GaveUp => Ok(false),
    }
}
