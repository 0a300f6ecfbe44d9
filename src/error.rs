//! The one error type.

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The text is not a list of whole numbers.
    Syntax,
    /// The text has more than one plausible reading.
    Ambiguous,
    /// An entry is zero or negative.
    NotPositive,
    /// The entries share a factor, so there is no Frobenius number.
    NotCoprime,
    /// The call passed a limit of size or time.
    Limit,
}

impl ErrorCode {
    /// The code as JavaScript sees it, such as `not-coprime`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Ambiguous => "ambiguous",
            Self::NotPositive => "not-positive",
            Self::NotCoprime => "not-coprime",
            Self::Limit => "limit",
        }
    }
}

/// A failure. It displays as a plain sentence that names the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    code: ErrorCode,
    message: String,
    /// For ambiguous text, each reading as text that is not ambiguous in that way.
    readings: Vec<String>,
}

/// The result of every fallible call.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), readings: Vec::new() }
    }

    pub(crate) fn with_readings(self, readings: Vec<String>) -> Self {
        Self { readings, ..self }
    }

    pub(crate) fn readings(&self) -> &[String] {
        &self.readings
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Syntax, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Limit, message)
    }
}
