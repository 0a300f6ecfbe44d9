//! Two calculations by turns on one thread.

use super::{Work, WorkMeter};
use crate::stop::{Outcome, Result, Stop};
use std::cell::Cell;

/// The factor by which a task's work grows between two turns of its rival. A turn can end in the middle of a
/// step, which is then lost, so the turns must keep growing.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const TURN_GROWTH: Work = 2;

impl WorkMeter<'_> {
    /// The answer of whichever is first, `task` or `rival`.
    ///
    /// The task runs on a meter of its own, which pauses it now and then to give the rival a turn on this one. The
    /// rival gets `share` times the task's work, and should go on from where its last turn ended. If it passes a
    /// limit of size, it only loses.
    pub fn race<T>(
        &self,
        task: impl FnOnce(&WorkMeter) -> Result<T>,
        rival: impl Fn() -> Result<T>,
        share: f64,
    ) -> Result<T> {
        let turns = Turns { meter: self, share, task_work: Cell::new(0), last_turn: Cell::new(0) };
        // The task may have budgets of its own, which must not catch what ends the race. So that waits here.
        let ending = Cell::new(None);
        let pause = |task_work: Work| {
            let result = match turns.allowance(task_work) {
                Ok(None) => return Ok(()),
                Ok(Some(allowance)) => match self.within_budget_and_size_limits(allowance, &rival) {
                    Ok(Outcome::GaveUp) => return Ok(()),
                    Ok(Outcome::Finished(answer)) => Ok(answer),
                    Err(stop) => Err(stop),
                },
                Err(stop) => Err(stop),
            };
            ending.set(Some(result));
            Err(Stop::Interrupted)
        };
        let fresh = WorkMeter::new(self.time_limit, self.observer);
        let own = WorkMeter { started: self.started, pause: Some(&pause), ..fresh };
        let result = task(&own);
        turns.count(own.spent());
        ending.take().unwrap_or(result)
    }
}

/// The accounts of a race.
struct Turns<'a> {
    /// The meter that pays for both sides.
    meter: &'a WorkMeter<'a>,
    share: f64,
    /// The task's work so far, and that at the rival's last turn.
    task_work: Cell<Work>,
    last_turn: Cell<Work>,
}

impl Turns<'_> {
    fn count(&self, task_work: Work) {
        let more = task_work - self.task_work.replace(task_work);
        self.meter.spent.set(self.meter.spent().saturating_add(more));
    }

    /// Counts the task's work, and gives what the rival may spend if its turn has come.
    fn allowance(&self, task_work: Work) -> Result<Option<Work>> {
        self.count(task_work);
        if self.meter.spent() >= self.meter.budget_end.get() {
            return Err(Stop::OutOfBudget);
        }
        if task_work / TURN_GROWTH < self.last_turn.get() {
            return Ok(None);
        }
        let since = task_work - self.last_turn.replace(task_work);
        Ok(Some((self.share * since as f64) as Work))
    }
}
