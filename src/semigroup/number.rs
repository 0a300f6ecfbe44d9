//! g alone, which does not depend on the basis as given, and can be in reach when its domain is not.

use super::essential::essential;
use super::offsets::Offsets;
use crate::Result;
use crate::basis::Basis;
use crate::domain::Solver;
use crate::meter::{Work, WorkMeter};
use num_bigint::BigInt;

/// The general methods get this much work, beyond the offsets' own cost, before the offsets take over.
const HEAD_START: Work = 100_000_000;
/// A few frames of the page.
const PATIENCE: Work = 30_000_000;

pub struct Shortcut {
    essential: Basis,
    offsets: Option<Offsets>,
}

impl Shortcut {
    pub fn new(basis: &Basis, meter: &WorkMeter) -> Result<Self> {
        let essential = essential(basis, meter)?;
        let offsets = (essential.m() > 2).then(|| Offsets::new(&essential)).flatten();
        Ok(Self { essential, offsets })
    }

    /// For a caller who also wants the domain of `basis`: the work to spend on that before taking
    /// this way to g. `None` if this way is no better.
    pub fn patience(&self, basis: &Basis) -> Option<Work> {
        (basis.m() > 2 && (self.essential != *basis || self.offsets.is_some())).then_some(PATIENCE)
    }

    /// g, with the solver that found it unless the offsets did.
    pub fn solve(&self, meter: &WorkMeter) -> Result<(BigInt, Option<Solver>)> {
        let general = || {
            Solver::new(&self.essential, None, meter).map(|solver| (solver.frobenius_number(), Some(solver)))
        };
        let Some(offsets) = &self.offsets else { return general() };
        match meter.attempt(HEAD_START + offsets.work(), general)? {
            Some(found) => Ok(found),
            None => Ok((offsets.frobenius_number(meter)?, None)),
        }
    }
}

pub fn frobenius_number(basis: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(Shortcut::new(basis, meter)?.solve(meter)?.0)
}

/// For coins that are `factor` times a basis: the least amount from which every multiple of it can be made.
pub fn every_multiple_from(factor: &BigInt, divided: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    Ok(factor * (frobenius_number(divided, meter)? + 1))
}
