//! Reads numbers as people type and paste them. `docs/input.md` lists what is understood.
//!
//! The text becomes tokens. Comments, currencies, a table's words, list markers and framing go, in that order.
//! Separators inside numbers are told from those between them, and other ambiguities are raised. What is
//! left is parsed and evaluated exactly.

mod ambiguities;
mod chains;
mod characters;
mod commas;
mod comments;
mod evaluate;
mod framing;
mod grammar;
mod grouping;
mod headings;
mod labels;
mod latex;
mod markers;
mod money;
mod summaries;
mod table;
mod tokens;
mod words;

use super::Basis;
use crate::arithmetic::{Vector, longest_bits};
use crate::limits::check_text;
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use ambiguities::Ambiguity;
use num_bigint::BigInt;
use tokens::Token;

/// The longest reading that is worked out. A longer one is offered as it stands.
const SHORT_TEXT: usize = 400;

/// The most numbers, and the most bits in one, with which a reading is offered as a plain list.
const LISTED_NUMBERS: usize = 40;
const LISTED_BITS: u64 = 400;

/// What a text turns out to be.
type Reading = std::result::Result<Vector, Ambiguity>;

/// One of the two readings of an ambiguous text, once it has been tried.
struct Candidate {
    text: String,
    /// `None` if it is too long to try, or is ambiguous in turn.
    result: Option<Result<Vector>>,
}

pub fn parse_basis(text: &str, meter: &WorkMeter) -> Result<Basis> {
    Basis::new(parse_list(text, meter)?)
}

/// Reads a list of integers of either sign.
pub fn parse_list(text: &str, meter: &WorkMeter) -> Result<Vector> {
    read(text, false, None, meter)
}

/// The unit of money that a text is in, if it names one.
pub fn unit_of(text: &str) -> Option<char> {
    money::unit(&comments::uncomment(&tokens::tokenise(text).ok()?))
}

/// Reads one integer of either sign. It is ambiguous if it is money, but not in `unit`.
pub fn parse_amount(text: &str, unit: Option<char>, meter: &WorkMeter) -> Result<BigInt> {
    let mut values = read(text, true, unit, meter)?;
    match values.len() {
        1 => Ok(values.remove(0)),
        0 => Err(Error::syntax("There is no number here. Give one, such as 44.")),
        count => Err(fault(text, &format!("is {count} numbers, where one is needed"))),
    }
}

fn read(text: &str, is_single: bool, unit: Option<char>, meter: &WorkMeter) -> Result<Vector> {
    check_text(text.len(), 0)?;
    meter.begin("Reading the numbers", None);
    read_once(text, is_single, unit, meter)?.or_else(|ambiguity| settle(ambiguity, is_single, meter))
}

fn read_once(text: &str, is_single: bool, unit: Option<char>, meter: &WorkMeter) -> Result<Reading> {
    let unpriced = money::unprice(comments::uncomment(&tokens::tokenise(text)?), unit);
    summaries::check(&unpriced.tokens)?;
    let tokens = framing::unframe(&markers::unmark(table::numbers(unpriced.tokens, text)?));
    let checked = grouping::join_groups(tokens, is_single || unpriced.is_delimited)
        .and_then(|tokens| ambiguities::check(tokens, &unpriced.conversion));
    match checked {
        Ok(tokens) => Ok(Ok(evaluate::evaluate(&grammar::parse(&tokens, text)?, text, meter)?)),
        Err(ambiguity) => Ok(Err(ambiguity)),
    }
}

impl Candidate {
    fn new(tokens: &[Token], meter: &WorkMeter) -> Self {
        let text = tokens::spell(tokens);
        let result = match (text.len() <= SHORT_TEXT).then(|| read_once(&text, false, None, meter)) {
            Some(Ok(Ok(numbers))) => Some(Ok(numbers)),
            Some(Err(error)) => Some(Err(error)),
            _ => None,
        };
        Self { text, result }
    }

    fn numbers(&self) -> Option<&Vector> {
        self.result.as_ref()?.as_ref().ok()
    }

    /// The reading as it is offered: a plain list, unless that would be long or would hide a power.
    fn offered(&self) -> String {
        let Some(numbers) = self.numbers() else { return self.text.clone() };
        let is_short = numbers.len() <= LISTED_NUMBERS && longest_bits(numbers) < LISTED_BITS;
        if is_short && !self.text.contains(['^', '!', 'e']) {
            numbers.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ")
        } else {
            self.text.clone()
        }
    }
}

/// The error that names both readings, unless they agree, both are faulty, or only one is the single number wanted.
fn settle(Ambiguity { cause, readings }: Ambiguity, is_single: bool, meter: &WorkMeter) -> Result<Vector> {
    let [first, second] = readings.map(|tokens| Candidate::new(&tokens, meter));
    if let (Some(Err(error)), Some(Err(other))) = (&first.result, &second.result)
        && error.code() == other.code()
    {
        return Err(error.clone());
    }
    if let (Some(one), Some(other)) = (first.numbers(), second.numbers()) {
        if one == other || is_single && one.len() == 1 && other.len() > 1 {
            return Ok(one.clone());
        }
        if is_single && other.len() == 1 && one.len() > 1 {
            return Ok(other.clone());
        }
    }
    let offers = [first.offered(), second.offered()];
    let message = format!("{cause}, so this could mean {} or {}.", quoted(&offers[0]), quoted(&offers[1]));
    let choices = offers.into_iter().filter(|text| !text.contains(ambiguities::LOST)).collect();
    Err(Error::new(ErrorCode::Ambiguous, message).with_readings(choices))
}

/// The error that says what is wrong with a piece of the text.
fn fault(piece: &str, complaint: &str) -> Error {
    Error::syntax(format!("{} {complaint}.", quoted(piece)))
}

/// A piece of text for use in a message, with its middle left out if it is long.
fn quoted(piece: &str) -> String {
    let tidy = |c: char| if c.is_control() { ' ' } else { c };
    let piece = piece.trim();
    if piece.chars().nth(60).is_none() {
        return format!("“{}”", piece.chars().map(tidy).collect::<String>());
    }
    let tail: Vec<char> = piece.chars().rev().take(20).collect();
    format!(
        "“{}”",
        piece.chars().take(30).chain(['…']).chain(tail.into_iter().rev()).map(tidy).collect::<String>()
    )
}
