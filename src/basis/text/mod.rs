//! Reads numbers as people type and paste them. `docs/input.md` lists what is understood.
//!
//! The text becomes tokens. Comments, currencies, list markers and framing go, in that order.
//! Separators inside numbers are told from those between them, and other ambiguities are raised. What is
//! left is parsed and evaluated exactly.

mod ambiguities;
mod characters;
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
mod tokens;
mod words;

use super::Basis;
use crate::arithmetic::{Vector, longest_bits};
use crate::limits::{TEXT_BYTES, grouped};
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use ambiguities::Ambiguity;
use num_bigint::BigInt;

/// Readings of text longer than this are offered as they stand, and not worked out.
const SHORT_TEXT: usize = 400;

pub fn parse_basis(text: &str, meter: &WorkMeter) -> Result<Basis> {
    Basis::new(parse_list(text, meter)?)
}

/// Integers of either sign.
pub fn parse_list(text: &str, meter: &WorkMeter) -> Result<Vector> {
    read(text, false, meter)
}

/// One integer of either sign.
pub fn parse_amount(text: &str, meter: &WorkMeter) -> Result<BigInt> {
    let mut values = read(text, true, meter)?;
    match values.len() {
        1 => Ok(values.remove(0)),
        0 => Err(Error::syntax("There is no number here. Give one, such as 44.")),
        count => Err(fault(text, &format!("is {count} numbers, where one is needed"))),
    }
}

fn read(text: &str, is_single: bool, meter: &WorkMeter) -> Result<Vector> {
    if text.len() > TEXT_BYTES {
        return Err(Error::limit(format!(
            "The text is longer than the limit of {} bytes.",
            grouped(TEXT_BYTES)
        )));
    }
    meter.begin("Reading the numbers", None);
    values_or_ambiguity(text, is_single, meter)?.or_else(|ambiguity| settle(ambiguity, is_single, meter))
}

fn values_or_ambiguity(
    text: &str,
    is_single: bool,
    meter: &WorkMeter,
) -> Result<std::result::Result<Vector, Ambiguity>> {
    let unpriced = money::unprice(comments::uncomment(&tokens::tokenise(text)?));
    summaries::check(&unpriced.tokens)?;
    let tokens = framing::unframe(&markers::unmark(unpriced.tokens));
    let checked = grouping::join_groups(tokens, is_single || unpriced.is_delimited)
        .and_then(|tokens| ambiguities::check(tokens, &unpriced.whole_units));
    match checked {
        Ok(tokens) => evaluate::evaluate(&grammar::parse(&tokens, text)?, text, meter).map(Ok),
        Err(ambiguity) => Ok(Err(ambiguity)),
    }
}

/// The error that names both readings, unless they agree, both are faulty, or only one is the single number wanted.
fn settle(Ambiguity { cause, readings }: Ambiguity, is_single: bool, meter: &WorkMeter) -> Result<Vector> {
    let texts = readings.map(|tokens| tokens::spell(&tokens));
    let outcomes = texts
        .each_ref()
        .map(|text| (text.len() <= SHORT_TEXT).then(|| values_or_ambiguity(text, false, meter)));
    match &outcomes {
        [Some(Err(first)), Some(Err(second))] if first.code() == second.code() => return Err(first.clone()),
        [Some(Ok(Ok(one))), Some(Ok(Ok(other)))] | [Some(Ok(Ok(other))), Some(Ok(Ok(one)))]
            if is_single && one.len() == 1 && other.len() > 1 =>
        {
            return Ok(one.clone());
        }
        [Some(Ok(Ok(first))), Some(Ok(Ok(second)))] if first == second => return Ok(first.clone()),
        _ => {}
    }
    let readings = [0, 1].map(|i| match &outcomes[i] {
        Some(Ok(Ok(values)))
            if values.len() <= 40 && longest_bits(values) < 400 && !texts[i].contains(['^', '!', 'e']) =>
        {
            values.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ")
        }
        _ => texts[i].clone(),
    });
    let message =
        format!("{cause}, so this could mean {} or {}.", quoted(&readings[0]), quoted(&readings[1]));
    let choices = readings.into_iter().filter(|text| !text.contains(ambiguities::LOST)).collect();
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
