//! Progress, limits of time and memory, and work budgets. Every long loop reports its work here.

mod race;

use crate::limits::TABLE_BYTES;
use crate::stop::{Outcome, Result, Stop, catch_size_limit};
use std::cell::Cell;
use std::time::Duration;
#[cfg(not(target_arch = "wasm32"))]
use std::time::Instant;
#[cfg(target_arch = "wasm32")]
use web_time::Instant;

/// An amount of computing, in units of very roughly a nanosecond. Unlike time, it is the same in
/// every run, so choices that rest on it are repeatable.
pub type Work = u64;

/// The work between two polls, each of which reads the clock.
const POLL_INTERVAL: Work = 200_000;
/// One operation on long numbers cannot be interrupted. It is not begun if it would pass the time limit by this much.
const OVERRUN: Work = 1_000_000_000;

/// A function that is told the stage in hand and, where it can be estimated, the fraction of it that is done.
pub type Observer<'a> = &'a dyn Fn(&'static str, Option<f64>);

/// A named part of a calculation, for the progress bar.
#[derive(Clone, Copy)]
struct Stage {
    name: &'static str,
    start: Work,
    expected: Option<f64>,
}

/// The count of the work done in one call. It stops the call at its time limit, and a task at its budget.
pub struct WorkMeter<'a> {
    started: Instant,
    time_limit: Duration,
    table_bytes: usize,
    observer: Option<Observer<'a>>,
    stage: Cell<Stage>,
    /// The arguments of the last [`Self::report`], which the observer gets in place of the stage.
    overall: Cell<Option<(&'static str, Option<f64>)>>,
    spent: Cell<Work>,
    next_poll: Cell<Work>,
    /// The count at which the innermost budget runs out.
    budget_end: Cell<Work>,
    /// In a race, the hook that gives the rival its turns. Each poll calls it with the work done so far.
    on_poll: Option<&'a dyn Fn(Work) -> Result<()>>,
}

impl<'a> WorkMeter<'a> {
    pub fn new(time_limit: Duration, observer: Option<Observer<'a>>) -> Self {
        Self {
            started: Instant::now(),
            time_limit,
            table_bytes: TABLE_BYTES,
            observer,
            stage: Cell::new(Stage { name: "Starting", start: 0, expected: None }),
            overall: Cell::new(None),
            spent: Cell::new(0),
            next_poll: Cell::new(POLL_INTERVAL),
            budget_end: Cell::new(Work::MAX),
            on_poll: None,
        }
    }

    /// Counts time that passed before the meter began.
    pub fn after(self, spent: Duration) -> Self {
        Self { started: self.started.checked_sub(spent).unwrap_or(self.started), ..self }
    }

    /// Lowers the limit on tables, for a device with little memory.
    pub fn with_table_bytes(self, bytes: usize) -> Self {
        Self { table_bytes: self.table_bytes.min(bytes), ..self }
    }

    /// The most memory that one table may take. The planner passes over a route whose table would need more.
    pub fn table_bytes(&self) -> usize {
        self.table_bytes
    }

    /// Names what runs next, with the work that it is expected to take.
    pub fn begin(&self, name: &'static str, expected: Option<f64>) {
        self.stage.set(Stage { name, start: self.spent.get(), expected });
    }

    /// States the progress of a job that solves many bases. From then on the stages of each solve are not reported.
    pub fn report(&self, name: &'static str, fraction: Option<f64>) {
        self.overall.set(Some((name, fraction)));
    }

    pub fn spent(&self) -> Work {
        self.spent.get()
    }

    /// Records work, which for a long step comes before the step. Fails when the time limit or the budget in force
    /// has run out, or when the step would end well after the time limit.
    #[inline]
    pub fn spend(&self, work: Work) -> Result<()> {
        let spent = self.spent.get().saturating_add(work);
        self.spent.set(spent);
        if spent < self.next_poll.get() { Ok(()) } else { self.poll(work) }
    }

    /// Fails if the time limit has run out. It is for long steps whose work is not counted.
    pub fn check_time(&self) -> Result<()> {
        self.check_time_for(0)
    }

    fn check_time_for(&self, step: Work) -> Result<()> {
        let end = self.started.elapsed() + Duration::from_nanos(step.saturating_sub(OVERRUN));
        if end < self.time_limit { Ok(()) } else { Err(Stop::OutOfTime(self.time_limit)) }
    }

    /// Reports progress, and stops the work if the time or the budget has run out.
    #[cold]
    fn poll(&self, step: Work) -> Result<()> {
        let spent = self.spent.get();
        // A step that passes the budget is never taken, and another route may still end in time.
        let is_over_budget = spent >= self.budget_end.get();
        self.check_time_for(if is_over_budget { 0 } else { step })?;
        if let Some(observer) = self.observer {
            let Stage { name, start, expected } = self.stage.get();
            let of_stage = (name, expected.map(|whole| ((spent - start) as f64 / whole).min(0.99)));
            let (name, fraction) = self.overall.get().unwrap_or(of_stage);
            observer(name, fraction);
        }
        if let Some(on_poll) = self.on_poll {
            on_poll(spent)?;
        }
        if is_over_budget {
            return Err(Stop::OutOfBudget);
        }
        self.next_poll.set(spent.saturating_add(POLL_INTERVAL).min(self.budget_end.get()));
        Ok(())
    }

    /// Runs `task` until it has done `budget` work. It gives up then, or if it declines.
    pub fn within_budget<T>(&self, budget: Work, task: impl FnOnce() -> Result<T>) -> Result<Outcome<T>> {
        let outer_end = self.budget_end.get();
        self.budget_end.set(outer_end.min(self.spent.get().saturating_add(budget)));
        self.next_poll.set(self.next_poll.get().min(self.budget_end.get()));
        let result = task();
        self.budget_end.set(outer_end);
        match result {
            Ok(value) => Ok(Outcome::Finished(value)),
            Err(stop @ (Stop::Failed(_) | Stop::OutOfTime(_) | Stop::Interrupted)) => Err(stop),
            // If an enclosing budget has run out as well, the stop propagates to the call that set it.
            Err(_) if self.spent.get() >= outer_end => Err(Stop::OutOfBudget),
            Err(Stop::OutOfBudget | Stop::Declined) => Ok(Outcome::GaveUp),
        }
    }

    /// Like `within_budget`, but the task also gives up if it exceeds a size limit, such as that on rows.
    pub fn within_budget_and_size_limits<T>(
        &self,
        budget: Work,
        task: impl FnOnce() -> Result<T>,
    ) -> Result<Outcome<T>> {
        Ok(catch_size_limit(self.within_budget(budget, task))?.unwrap_or(Outcome::GaveUp))
    }
}
