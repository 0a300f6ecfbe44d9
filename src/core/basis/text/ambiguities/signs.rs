//! Signs and spaces that may or may not be arithmetic.

use super::{Ambiguity, LOST, fork};
use crate::basis::text::tokens::{Kind, Token, beside, digits_at, kind_at, kind_near};

fn ends_value(kind: Option<&Kind>) -> bool {
    matches!(kind, Some(Kind::Digits(_) | Kind::Close(_) | Kind::Operator('!')))
}

/// Whether the token at `i` is a space after a value, and before a sign that clings to what follows.
fn tears_off(tokens: &[Token], i: usize, sign: char) -> bool {
    tokens[i].kind.is_space()
        && ends_value(kind_at(tokens, i.wrapping_sub(1)))
        && kind_at(tokens, i + 1) == Some(&Kind::Operator(sign))
        && kind_at(tokens, i + 2).is_some_and(|kind| !kind.is_space())
}

/// `20 -9 6`
pub fn torn_minus(tokens: &[Token]) -> Result<(), Ambiguity> {
    fork(tokens, "A minus sign can subtract or start a negative entry", |i| {
        tears_off(tokens, i, '-').then(|| [vec![], vec![Kind::Break(';')]])
    })
}

/// `+6 +9 +20`, or a sum that goes on in the next line.
pub fn torn_plus(tokens: &[Token]) -> Result<(), Ambiguity> {
    let plus = Some(&Kind::Operator('+'));
    let is_signed =
        tokens.iter().map(|token| &token.kind).find(|kind| !matches!(kind, Kind::Space(_) | Kind::Open(_)))
            == plus;
    fork(tokens, "A plus sign can add or start an entry", |i| {
        let sign = beside(tokens, i, 1);
        let is_wrapped = tokens[i].kind == Kind::Break('\n')
            && ends_value(kind_at(tokens, beside(tokens, i, -1)))
            && kind_at(tokens, sign) == plus
            && kind_at(tokens, sign + 1).is_some_and(Kind::is_space);
        (is_wrapped || is_signed && tears_off(tokens, i, '+')).then(|| [vec![], vec![Kind::Break(';')]])
    })
}

/// `6-9-20`
pub fn hyphens(tokens: &[Token]) -> Result<(), Ambiguity> {
    let minus = Kind::Operator('-');
    let numbers: Option<Vec<&str>> = tokens
        .split(|token| token.kind == minus)
        .map(|piece| if let [token] = piece { token.kind.digits() } else { None })
        .collect();
    let is_list =
        numbers.is_some_and(|numbers| numbers.len() > 2 && numbers.is_sorted_by_key(|x| (x.len(), *x)));
    fork(tokens, "Hyphens can separate entries or subtract", |i| {
        (is_list && tokens[i].kind == minus)
            .then(|| [vec![Kind::Break(';')], vec![Kind::Space(' '), minus.clone(), Kind::Space(' ')]])
    })
}

/// `1.23457E+11`
pub fn rounded_exponent(tokens: &[Token]) -> Result<(), Ambiguity> {
    fork(tokens, "A spreadsheet shows a long number like this after rounding it", |i| {
        let [
            Some(Kind::Dot),
            Some(Kind::Digits(decimals)),
            Some(Kind::Exponent),
            Some(Kind::Operator('+')),
            Some(Kind::Digits(exponent)),
        ] = [-3, -2, -1, 0, 1].map(|offset| kind_near(tokens, i, offset))
        else {
            return None;
        };
        let is_rounded = decimals.trim_end_matches('0').len() > 1
            && exponent.parse().is_ok_and(|exponent: usize| exponent > decimals.len());
        is_rounded.then(|| [vec![], vec![tokens[i].kind.clone()]])
    })
    .map_err(|mut ambiguity| {
        let exponents = ambiguity.readings[1].iter_mut().filter(|token| token.kind == Kind::Exponent);
        for token in exponents {
            token.kind = Kind::Word(format!("{LOST}e"));
        }
        ambiguity
    })
}

/// `2 10^10, 7`
pub fn multiplying_space(tokens: &[Token]) -> Result<(), Ambiguity> {
    let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
    fork(tokens, "A space can multiply or separate entries", |i| {
        let is_factor = kind_near(tokens, i, 1) == Some(&Kind::Open('('))
            || digits_at(tokens, i + 1).is_some() && kind_near(tokens, i, 2) == Some(&Kind::Operator('^'));
        let is_torn = has_commas
            && tokens[i].kind.is_space()
            && digits_at(tokens, i.wrapping_sub(1)).is_some()
            && is_factor;
        is_torn.then(|| [vec![Kind::Operator('*')], vec![Kind::Break(';')]])
    })
}
