//! The ways in which a calculation can end without its result.
//!
//! A caller outside the crate sees only an [`Error`]. Inside it, a method can also give up and leave
//! the question to another, which is no failure. [`Stop`] tells the two apart.

use crate::{Error, ErrorCode};
use std::time::Duration;

/// Why a calculation ended early.
#[derive(Debug)]
pub enum Stop {
    /// The input is at fault, or a limit of size was passed. Another try would fail in the same way.
    Failed(Error),
    /// The call's time limit, which this holds, has run out. A later call may succeed.
    OutOfTime(Duration),
    /// The work budget that a caller set has run out.
    OutOfBudget,
    /// The method will not go on, by its own choice: for instance, floats are too coarse for the job.
    Declined,
    /// The race that it runs in is over. Only [`WorkMeter::race`](crate::meter::WorkMeter::race) catches this.
    Interrupted,
}

/// The result of a calculation that can give up. With `?` it converts to and from the public one.
pub type Result<T> = std::result::Result<T, Stop>;

/// How a task ended, for a caller that has something else to do if it gives up.
pub enum Outcome<T> {
    Finished(T),
    GaveUp,
}

impl<T> Outcome<T> {
    /// The task's result, if it finished.
    pub fn finished(self) -> Option<T> {
        match self {
            Self::Finished(value) => Some(value),
            Self::GaveUp => None,
        }
    }

    pub fn is_finished(&self) -> bool {
        matches!(self, Self::Finished(_))
    }
}

/// Turns a method's refusal into an outcome. Any other stop is passed on.
pub fn catch_declined<T>(result: Result<T>) -> Result<Outcome<T>> {
    match result {
        Ok(value) => Ok(Outcome::Finished(value)),
        Err(Stop::Declined) => Ok(Outcome::GaveUp),
        Err(stop) => Err(stop),
    }
}

/// Turns the refusal of a question's last route into a limit of size, which `message` names.
pub fn limit_if_declined<T>(result: Result<T>, message: impl FnOnce() -> String) -> Result<T> {
    catch_declined(result)?.finished().ok_or_else(|| Stop::limit(message()))
}

/// Separates the message of a limit of size, which a caller may keep in place of the result, from any other stop.
pub fn catch_size_limit<T>(result: Result<T>) -> Result<std::result::Result<T, String>> {
    match result {
        Err(Stop::Failed(error)) if error.code() == ErrorCode::Limit => Ok(Err(error.to_string())),
        result => result.map(Ok),
    }
}

impl Stop {
    /// The failure of passing a limit of size.
    pub fn limit(message: impl Into<String>) -> Self {
        Self::Failed(Error::limit(message))
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// Once no other method is left to try, giving up is a failure too.
impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Failed(error) => error,
            Stop::OutOfTime(limit) => {
                Self::limit(format!("The time limit of {} ms ran out.", limit.as_millis()))
            }
            Stop::OutOfBudget | Stop::Declined => {
                Self::limit("This search has too many lattice points to visit.")
            }
            Stop::Interrupted => unreachable!("an interruption never leaves its race"),
        }
    }
}
