//! A failure, as the page receives it.

use frobenius_staircase::Error;
use frobenius_staircase::internal::{Stop, offers};
use serde::Serialize;
use staircase_solution::Refusal;
use tsify::Tsify;

#[tsify::declare]
pub type Reply<T> = Result<T, Failure>;

#[derive(Debug, Serialize, Tsify)]
pub struct Failure {
    /// The library's error code; `unsuited` for coins that do not suit a step of a lesson or the construction; or
    /// `postponed` for long work that no one has asked for.
    #[tsify(type = "ErrorCode | \"unsuited\" | \"postponed\"")]
    pub code: &'static str,
    pub message: String,
    /// For text that was refused, texts that it may have meant.
    pub readings: Vec<String>,
    /// For an equation, the texts of its coins and of its amount.
    #[tsify(optional)]
    pub equation: Option<[String; 2]>,
}

impl Failure {
    fn new(code: &'static str, message: String) -> Self {
        Self { code, message, readings: Vec::new(), equation: None }
    }

    pub fn postponed() -> Self {
        Self::new("postponed", "For these coins that may take a while.".into())
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        let error = Error::from(stop);
        let (readings, equation) = offers(&error);
        let (code, message) = (error.code().as_str(), error.to_string());
        Self { code, message, readings: readings.to_vec(), equation: equation.cloned() }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Unsuited(message) => Self::new("unsuited", message),
            Refusal::Stopped(stop) => stop.into(),
        }
    }
}
