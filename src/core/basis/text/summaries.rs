//! Refuses a count, a total or an answer that stands among the entries under its name.

use super::fault;
use super::tokens::{Kind, Token, beside, digits_at, kind_at};
use super::words::SUMMARIES;
use crate::{Error, Result};

pub fn check(tokens: &[Token]) -> Result<()> {
    let others = tokens.iter().filter(|token| token.kind.digits().is_some()).count().saturating_sub(1);
    let is_alphabet = tokens.iter().any(|token| token.kind.is_among("f"));
    let summary = |i: usize| {
        let Kind::Word(name) = &tokens[i].kind else { return None };
        let joint = beside(tokens, i, 1);
        let number = beside(tokens, joint, 1);
        let digits = digits_at(tokens, number)?;
        // Before several numbers it is the name of the list.
        let next = tokens[number + 1..].iter().find(|token| !token.kind.is_separator());
        let names_one =
            matches!(kind_at(tokens, joint)?, Kind::Assign | Kind::Comma | Kind::Break('\t' | ';'))
                && next.is_none_or(|token| matches!(token.kind, Kind::Word(_)));
        // These two letters also name coins, as in m = 6, n = 7.
        let is_summary = match &name[..] {
            "n" => digits == others.to_string(),
            "g" => !is_alphabet,
            _ => tokens[i].kind.is_among(SUMMARIES),
        };
        (others > 0 && names_one && is_summary).then_some(name)
    };
    (0..tokens.len()).find_map(summary).map_or(Ok(()), |name| Err(refusal(name)))
}

pub fn refusal(name: &str) -> Error {
    fault(name, "seems to describe the list, and is no entry. Leave it out")
}
