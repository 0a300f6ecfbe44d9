//! A sequence of routes, and how it is followed.

use crate::meter::{Work, WorkMeter};
use crate::stop::{Outcome, Result, catch_declined};

/// Routes of type `R` to try in turn, and the one that runs to the end if they all give up.
#[derive(Debug, PartialEq)]
pub struct Plan<R> {
    pub tries: Vec<(R, Budget)>,
    pub last: R,
}

/// When a route is abandoned for the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Budget {
    /// After this much work, or sooner if it declines or exceeds a size limit.
    Work(Work),
    /// Only if it declines.
    UnlessDeclined,
}

impl<R> Plan<R> {
    pub fn only(route: R) -> Self {
        Self { tries: Vec::new(), last: route }
    }

    /// A search usually answers at once, but only a table's cost is known beforehand. So if the table fits, the search
    /// gets that much work, and the table is the fallback. A table that is already filled costs nothing.
    pub(super) fn search_then_table(search: R, table_work: Option<Work>, table: R) -> Self {
        match table_work {
            Some(0) => Self::only(table),
            Some(work) => Self::only(table).preceded_by(search, Budget::Work(work)),
            None => Self::only(search),
        }
    }

    /// The same plan, with `route` put first.
    pub fn preceded_by(mut self, route: R, budget: Budget) -> Self {
        self.tries.insert(0, (route, budget));
        self
    }

    /// Runs each route in turn, and gives the result of the first that finishes.
    pub fn follow<T>(self, meter: &WorkMeter, mut run: impl FnMut(R) -> Result<T>) -> Result<T> {
        for (route, budget) in self.tries {
            let outcome = match budget {
                Budget::Work(work) => meter.within_budget_and_size_limits(work, || run(route))?,
                Budget::UnlessDeclined => catch_declined(run(route))?,
            };
            if let Outcome::Finished(result) = outcome {
                return Ok(result);
            }
        }
        run(self.last)
    }
}
