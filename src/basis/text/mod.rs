//! Reads numbers as people type and paste them. `docs/input.md` lists what is understood.
//!
//! The text becomes tokens; headings and wrappers go; separators inside numbers are told from those
//! between them; and what is left is parsed and evaluated exactly.

mod characters;
mod doubts;
mod evaluate;
mod framing;
mod grammar;
mod grouping;
mod latex;
mod markers;
mod tokens;

use super::Basis;
use crate::arithmetic::Vector;
use crate::limits::{TEXT_BYTES, grouped};
use crate::watch::Watch;
use crate::{Error, ErrorCode, Result};
use doubts::Doubt;
use num_bigint::BigInt;
use tokens::{Kind, Token};

/// Readings of text longer than this are offered as they stand, and not worked out.
const SHORT_TEXT: usize = 400;

pub fn parse_basis(text: &str, watch: &Watch) -> Result<Basis> {
    Basis::new(parse_list(text, watch)?)
}

/// Integers of either sign.
pub fn parse_list(text: &str, watch: &Watch) -> Result<Vector> {
    read(text, false, watch)
}

/// One integer of either sign.
pub fn parse_amount(text: &str, watch: &Watch) -> Result<BigInt> {
    let mut values = read(text, true, watch)?;
    match values.len() {
        1 => Ok(values.remove(0)),
        0 => Err(Error::syntax("There is no number here. Give one, such as 44.")),
        count => Err(Error::syntax(format!("{} is {count} numbers, where one is needed.", quoted(text)))),
    }
}

fn read(text: &str, is_single: bool, watch: &Watch) -> Result<Vector> {
    if text.len() > TEXT_BYTES {
        return Err(Error::limit(format!(
            "The text is longer than the limit of {} bytes.",
            grouped(TEXT_BYTES)
        )));
    }
    watch.begin("Reading the numbers", None);
    values_or_doubt(text, is_single, watch)?.map_err(|doubt| ambiguity(doubt, watch))
}

fn values_or_doubt(text: &str, is_single: bool, watch: &Watch) -> Result<std::result::Result<Vector, Doubt>> {
    let tokens = framing::unframe(&markers::unmark(tokens::tokenise(text)?));
    match grouping::join_groups(tokens, is_single).and_then(doubts::check) {
        Ok(tokens) => evaluate::evaluate(&grammar::parse(&tokens, text)?, text, watch).map(Ok),
        Err(doubt) => Ok(Err(doubt)),
    }
}

fn ambiguity(Doubt { cause, readings }: Doubt, watch: &Watch) -> Error {
    let spell = |tokens: Vec<Token>| {
        let text: String = tokens.iter().map(|token| token.kind.spelling()).collect();
        let is_plain = text.len() <= SHORT_TEXT
            && !tokens.iter().any(|token| matches!(token.kind, Kind::Operator('^' | '!') | Kind::Exponent));
        let values = is_plain
            .then(|| values_or_doubt(&text, false, watch).ok()?.ok())
            .flatten()
            .filter(|values| values.len() <= 40 && values.iter().all(|x| x.bits() < 400));
        values.map_or(text.trim().to_owned(), |values| {
            values.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ")
        })
    };
    let readings = readings.map(spell);
    let message =
        format!("{cause}, so this could mean {} or {}.", quoted(&readings[0]), quoted(&readings[1]));
    Error::new(ErrorCode::Ambiguous, message)
        .with_readings(readings.into_iter().filter(|text| !text.contains(doubts::LOST)).collect())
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
