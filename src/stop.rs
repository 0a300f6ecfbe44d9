//! The ways in which a calculation can end without its result.
//!
//! A caller outside the crate sees only an [`Error`]. Inside it, a method can also give up and leave
//! the question to another, which is no failure. [`Stop`] tells the two apart.

use crate::{Error, ErrorCode};

/// Why a calculation ended early.
#[derive(Debug)]
pub enum Stop {
    /// The input is at fault, or a limit of size or time was passed.
    Failed(Error),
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

impl Stop {
    /// A failure with the code `limit`.
    pub fn limit(message: impl Into<String>) -> Self {
        Self::Failed(Error::limit(message))
    }

    /// Whether this is a failure with that code.
    pub fn has_code(&self, code: ErrorCode) -> bool {
        matches!(self, Self::Failed(error) if error.code() == code)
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
            Stop::OutOfBudget | Stop::Declined | Stop::Interrupted => {
                Self::limit("This search has too many lattice points to visit.")
            }
        }
    }
}
