//! How the domain of one basis differs from that of another.

use super::Solution;
use frobenius_staircase::internal::{Result, Vector, WorkMeter, narrowed};
use num_bigint::BigInt;

/// The most residues that are compared one by one.
pub const MOST_COMPARED: usize = 3000;

/// A residue whose least weight has changed.
pub struct Change {
    /// Its cell before, and after.
    pub cells: [Vector; 2],
    pub is_lighter: bool,
}

/// The changes, by residue. `None` unless both bases have the same a, of at most [`MOST_COMPARED`].
pub fn changes(before: &Solution, after: &Solution, meter: &WorkMeter) -> Result<Option<Vec<Change>>> {
    let a = before.basis().a();
    if a != after.basis().a() || *a > MOST_COMPARED.into() {
        return Ok(None);
    }
    let (old_table, new_table) = (before.solver.table(meter)?, after.solver.table(meter)?);
    let mut found = Vec::new();
    for residue in (0..narrowed::<u32>(a)).map(BigInt::from) {
        let (old, new) = (old_table.cell(&residue, meter)?, new_table.cell(&residue, meter)?);
        let order = after.basis().weight(&new).cmp(&before.basis().weight(&old));
        if order.is_ne() {
            found.push(Change { cells: [old, new], is_lighter: order.is_lt() });
        }
    }
    Ok(Some(found))
}

/// Each coin of `other` that `solution` lacks, with a way to make it from those of `solution`. `None` if one has no way.
pub fn ways_to_make(
    other: &Solution,
    solution: &Solution,
    meter: &WorkMeter,
) -> Result<Option<Vec<(BigInt, Vector)>>> {
    let (basis, mut ways) = (solution.basis(), Vec::new());
    for coin in other.basis().entries().iter().filter(|coin| !basis.entries().contains(coin)) {
        let cell = solution.solver.cell(coin, meter)?;
        if basis.weight(&cell) > *coin {
            return Ok(None);
        }
        ways.push((coin.clone(), basis.representation(coin, cell, meter)?));
    }
    Ok(Some(ways))
}
