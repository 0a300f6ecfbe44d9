//! Two calculations interleaved on one thread, until one of them finishes.
//!
//! The *task* is an ordinary function, which knows nothing of the race. It reports its work to a meter of its own, and
//! that meter calls [`Race::on_poll`] from inside `spend`. So the task is suspended on the stack while its *rival* has
//! a turn. The rival is stopped by a budget, and must keep its own state so that the next call resumes it.
//!
//! A turn comes each time that the task's work has doubled. With a share of 1/4, for example, turns at 200, 400 and 800
//! thousand units of the task's work give the rival 50, 50 and 100 thousand.

use super::{Work, WorkMeter};
use crate::stop::{Outcome, Result, Stop};
use std::cell::Cell;

/// The factor by which the task's work grows between two turns. A turn can end in the middle of one of the rival's
/// steps, which is then lost. So the turns must grow, or a long step would never finish.
const TURN_GROWTH: Work = 2;
const _: () = assert!(TURN_GROWTH >= 2);

impl WorkMeter<'_> {
    /// The result of whichever finishes first. The rival gets `share` times the task's work, and this meter is charged
    /// for both. If the rival exceeds a size limit, the task goes on. Any stop of the task ends the race.
    pub fn race<T>(
        &self,
        task: impl FnOnce(&WorkMeter) -> Result<T>,
        rival: impl Fn() -> Result<T>,
        share: f64,
    ) -> Result<T> {
        let (charged, last_turn, result) = Default::default();
        let race = Race { meter: self, rival: &rival, share, charged, last_turn, result };
        let on_poll = |task_work| race.on_poll(task_work);
        let fresh = WorkMeter::new(self.time_limit, self.observer);
        let task_meter = WorkMeter {
            started: self.started,
            table_bytes: self.table_bytes,
            overall: self.overall.clone(),
            on_poll: Some(&on_poll),
            ..fresh
        };
        let task_result = task(&task_meter);
        race.charge(task_meter.spent());
        race.result.take().unwrap_or(task_result)
    }
}

struct Race<'a, T> {
    /// The caller's meter, on which the rival runs.
    meter: &'a WorkMeter<'a>,
    rival: &'a dyn Fn() -> Result<T>,
    share: f64,
    /// The task's work that has been added to the caller's meter.
    charged: Cell<Work>,
    /// The task's work at the rival's last turn.
    last_turn: Cell<Work>,
    /// What ended the race, if the task did not: the rival's answer, or a stop.
    result: Cell<Option<Result<T>>>,
}

impl<T> Race<'_, T> {
    /// Gives the rival its turn if that is due, and interrupts the task if the race is over.
    ///
    /// The task may set budgets of its own, which would mistake the caller's `OutOfBudget` for theirs. So the real
    /// result is stored, and the task unwinds with `Interrupted`, which no budget catches.
    fn on_poll(&self, task_work: Work) -> Result<()> {
        self.charge(task_work);
        let result = match self.rival_turn(task_work) {
            Ok(Outcome::GaveUp) => return Ok(()),
            Ok(Outcome::Finished(answer)) => Ok(answer),
            Err(stop) => Err(stop),
        };
        self.result.set(Some(result));
        Err(Stop::Interrupted)
    }

    /// Runs the rival for its share of the task's work since the last turn. `GaveUp` means that it has no answer yet.
    fn rival_turn(&self, task_work: Work) -> Result<Outcome<T>> {
        if self.meter.spent() >= self.meter.budget_end.get() {
            return Err(Stop::OutOfBudget);
        }
        let is_due = task_work / TURN_GROWTH >= self.last_turn.get();
        if !is_due {
            return Ok(Outcome::GaveUp);
        }
        let since_last_turn = task_work - self.last_turn.replace(task_work);
        self.meter.within_budget_and_size_limits((self.share * since_last_turn as f64) as Work, self.rival)
    }

    /// Adds the task's new work to the caller's meter.
    fn charge(&self, task_work: Work) {
        let new_work = task_work - self.charged.replace(task_work);
        self.meter.spent.set(self.meter.spent().saturating_add(new_work));
    }
}
