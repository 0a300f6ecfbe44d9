//! The one error type.

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "internal-types",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "kebab-case")
)]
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
    /// For text that was refused, texts that it may have meant.
    readings: Vec<String>,
    /// For an equation, the texts of its coins and of its amount.
    equation: Option<Box<[String; 2]>>,
}

/// The result of every fallible call.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The kind of failure.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), readings: Vec::new(), equation: None }
    }

    pub(crate) fn with_readings(self, readings: impl IntoIterator<Item = String>) -> Self {
        Self { readings: readings.into_iter().collect(), ..self }
    }

    pub(crate) fn readings(&self) -> &[String] {
        &self.readings
    }

    pub(crate) fn with_equation(self, equation: [String; 2]) -> Self {
        Self { equation: Some(equation.into()), ..self }
    }

    pub(crate) fn equation(&self) -> Option<&[String; 2]> {
        self.equation.as_deref()
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Syntax, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Limit, message)
    }
}
