//! Why a step of a lesson, or the construction, cannot be made.

use frobenius_staircase::Error;
use frobenius_staircase::internal::Stop;

#[derive(Debug)]
pub enum Refusal {
    /// The coins or the request do not suit it. This holds the reason, in words for the class.
    Unsuited(String),
    /// The solver stopped, as it can on any question.
    Stopped(Stop),
}

/// The result of a calculation that only some coins suit.
pub type Suited<T> = Result<T, Refusal>;

impl Refusal {
    pub fn unsuited(reason: impl Into<String>) -> Self {
        Self::Unsuited(reason.into())
    }
}

impl From<Stop> for Refusal {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Stopped(error.into())
    }
}
