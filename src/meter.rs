//! Progress, time limits and work budgets, which every long loop reports to.

use crate::{Error, ErrorCode, Result};
use std::cell::Cell;
use std::time::Duration;
#[cfg(not(target_arch = "wasm32"))]
use std::time::Instant;
#[cfg(target_arch = "wasm32")]
use web_time::Instant;

/// An amount of computing, in units of very roughly a nanosecond. Unlike time, it is the same in
/// every run, so choices that rest on it are repeatable.
pub type Work = u64;

const POLL_INTERVAL: Work = 200_000;

/// Hears the stage in hand and, where it can be estimated, the fraction of it that is done.
pub type Observer<'a> = &'a dyn Fn(&'static str, Option<f64>);

#[derive(Clone, Copy)]
struct Stage {
    name: &'static str,
    start: Work,
    expected: Option<f64>,
}

pub struct WorkMeter<'a> {
    started: Instant,
    time_limit: Duration,
    observer: Option<Observer<'a>>,
    stage: Cell<Stage>,
    spent: Cell<Work>,
    next_poll: Cell<Work>,
    ceiling: Cell<Work>,
}

impl<'a> WorkMeter<'a> {
    pub fn new(time_limit: Duration, observer: Option<Observer<'a>>) -> Self {
        Self {
            started: Instant::now(),
            time_limit,
            observer,
            stage: Cell::new(Stage { name: "Starting", start: 0, expected: None }),
            spent: Cell::new(0),
            next_poll: Cell::new(POLL_INTERVAL),
            ceiling: Cell::new(Work::MAX),
        }
    }

    /// Counts time that passed before the meter began.
    pub fn after(self, spent: Duration) -> Self {
        Self { started: self.started.checked_sub(spent).unwrap_or(self.started), ..self }
    }

    /// Names what runs next, with the work that it is expected to take.
    pub fn begin(&self, name: &'static str, expected: Option<f64>) {
        self.stage.set(Stage { name, start: self.spent.get(), expected });
    }

    pub fn spent(&self) -> Work {
        self.spent.get()
    }

    /// Records work done. Fails when the time limit or the budget in force has run out.
    #[inline]
    pub fn spend(&self, work: Work) -> Result<()> {
        let spent = self.spent.get().saturating_add(work);
        self.spent.set(spent);
        if spent < self.next_poll.get() { Ok(()) } else { self.poll() }
    }

    #[cold]
    fn poll(&self) -> Result<()> {
        let spent = self.spent.get();
        if self.started.elapsed() >= self.time_limit {
            let milliseconds = self.time_limit.as_millis();
            return Err(Error::limit(format!("The time limit of {milliseconds} ms ran out.")));
        }
        if let Some(observer) = self.observer {
            let Stage { name, start, expected } = self.stage.get();
            observer(name, expected.map(|whole| ((spent - start) as f64 / whole).min(0.99)));
        }
        if spent >= self.ceiling.get() {
            return Err(Error::giving_up());
        }
        self.next_poll.set(spent.saturating_add(POLL_INTERVAL).min(self.ceiling.get()));
        Ok(())
    }

    /// Runs `task` on a budget. Gives `None` if the budget runs out or the task gives up.
    pub fn within<T>(&self, budget: Work, task: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        let outer = self.ceiling.get();
        self.ceiling.set(outer.min(self.spent.get().saturating_add(budget)));
        self.next_poll.set(self.next_poll.get().min(self.ceiling.get()));
        let result = task();
        self.ceiling.set(outer);
        match result {
            Err(error) if error.gave_up() && self.spent.get() < outer => Ok(None),
            other => other.map(Some),
        }
    }

    /// The same, and `None` too if the task passes a limit of size. For a caller with another way to go.
    pub fn attempt<T>(&self, budget: Work, task: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        match self.within(budget, task) {
            // Running out of time, or of an outer budget, is still the caller's failure.
            Err(error) if error.code() == ErrorCode::Limit => self.poll().map(|()| None),
            other => other,
        }
    }
}
