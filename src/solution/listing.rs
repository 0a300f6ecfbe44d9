//! A list that the page makes only if that is quick, or when it is asked to.

use crate::budgets;
use frobenius_staircase::internal::{
    Outcome, Result, Vector, WorkMeter, catch_size_limit, limit_if_declined,
};

/// A list of vectors that may be too long to have been made.
pub enum Listing {
    Listed(Vec<Vector>),
    /// It would take a while, so it waits for a request.
    Postponed,
    /// It passed a limit, which the text names.
    Refused(String),
}

impl Listing {
    /// Makes a list if that is quick, and otherwise postpones it.
    pub(super) fn if_quick(meter: &WorkMeter, list: impl FnOnce() -> Result<Vec<Vector>>) -> Result<Self> {
        Ok(match catch_size_limit(meter.within_budget(budgets::LISTING, list))? {
            Ok(Outcome::Finished(rows)) => Self::Listed(rows),
            Ok(Outcome::GaveUp) => Self::Postponed,
            Err(reason) => Self::Refused(reason),
        })
    }

    /// Makes a postponed list, however long that takes. If the time runs out, it stays postponed.
    pub fn insist(&mut self, list: impl FnOnce() -> Result<Vec<Vector>>) -> Result<()> {
        if let Self::Postponed = self {
            let rows = limit_if_declined(list(), || "There are too many to list.".into());
            *self = catch_size_limit(rows)?.map_or_else(Self::Refused, Self::Listed);
        }
        Ok(())
    }

    pub fn rows(&self) -> Option<&[Vector]> {
        match self {
            Self::Listed(rows) => Some(rows),
            _ => None,
        }
    }
}
