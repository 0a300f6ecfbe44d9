//! Removes what is written beside a price and does not change it.

use super::{Amount, amounts};
use crate::basis::text::tokens::{Kind, OPERATORS, Place, Token, changed, has, places, spell, without};
use crate::basis::text::words::{AND, CURRENCIES, HUNDREDTHS, MODIFIERS, NUMBERS, THINGS, TO, is_among};
use std::ops::Range;

pub fn without_flourishes(tokens: Vec<Token>) -> Vec<Token> {
    if !has(&tokens, "w$") {
        return tokens;
    }
    let tokens = without_marks(&without_hyphens(&with_unknown_currency(&tokens)));
    let amounts = amounts(&tokens);
    let mut goes = vec![false; tokens.len()];
    for (i, amount) in amounts.iter().enumerate().filter(|(_, amount)| amount.has_sign()) {
        // The "notes" of `$5 notes and $2 coins`.
        let noun = amount.end().after();
        if noun.is_among(&[THINGS]) && joins_entries(noun.after()) {
            goes[noun.index] = true;
        } else if let Some(brackets) = amounts.get(i + 1).and_then(|next| restatement(amount, next)) {
            goes[brackets].fill(true);
        }
    }
    without(&tokens, |at| goes[at.index])
}

fn joins_entries(at: Place) -> bool {
    at.is(",") || at.is_among(&[AND])
}

/// The tokens with a word that follows every entry, as in `4 paise and 7 paise`, made a currency sign.
fn with_unknown_currency(tokens: &[Token]) -> Vec<Token> {
    let mut ends = Vec::from_iter(amounts(tokens).iter().map(|amount| amount.last.step(1).past(" )", 1)));
    ends.retain(|at| !at.is(OPERATORS) && !at.is("n("));
    // Letters that cling to a number may be algebra, and "illi" is in the words for a million or more.
    let singular = |at: &Place| {
        let word = at.word().filter(|word| !word.is_ascii() || word.len() > 1 && at.step(-1).is(" "))?;
        let is_known = |word: &str| is_among(word, &[NUMBERS, MODIFIERS, AND, TO, CURRENCIES, HUNDREDTHS]);
        let stem = word.trim_end_matches('s').to_lowercase();
        Some(stem).filter(|x| {
            !is_known(word) && !is_known(x) && !x.contains("illi") && !x.contains(char::is_numeric)
        })
    };
    let currency = ends.first().and_then(singular);
    let is_shared = currency.is_some() && ends.len() > 1 && ends.iter().all(|at| singular(at) == currency);
    let is_currency = |at: Place| is_shared && at.before().is("0n)") && singular(&at) == currency;
    changed(tokens, &mut |at| Some(if is_currency(at) { Kind::Money('$') } else { at.kind.clone() }))
}

/// The place of the brackets in `£1 (100p)`, which hold the same amount in the other unit.
fn restatement(amount: &Amount, next: &Amount) -> Option<Range<usize>> {
    let (open, close) = (amount.end().after(), next.end().after());
    let start = if next.signs[0].is_some() { next.first.before() } else { next.first };
    let is_bracketed =
        open.kind == Kind::Open('(') && open.after().index == start.index && close.kind == Kind::Close(')');
    let in_hundredths = |amount: &Amount| {
        let digits = spell(&open.tokens[amount.first.index..=amount.last.index]);
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let scaled = if amount.is_in('$') { format!("{whole}{fraction:0<2}") } else { digits.clone() };
        scaled.trim_start_matches('0').to_owned()
    };
    let is_restated = is_bracketed && next.has_sign() && amount.is_in('$') != next.is_in('$');
    (is_restated && in_hundredths(amount) == in_hundredths(next))
        .then(|| amount.end().index + 1..close.index + 1)
}

/// The tokens without the hyphens of `3- and 5-cent stamps`.
fn without_hyphens(tokens: &[Token]) -> Vec<Token> {
    let is_hyphen = |at: Place| at.step(-1).reads(&["0n)", "-"]);
    // A short word, as in 10-p, could be algebra.
    let is_unit = |at: Place| at.is_among(&[CURRENCIES, HUNDREDTHS]) && at.kind.spelling().len() > 2;
    let last = places(tokens).rfind(|&at| is_hyphen(at) && is_unit(at.step(1))).map_or(0, |at| at.index);
    without(tokens, |at| {
        is_hyphen(at) && (is_unit(at.step(1)) || at.index < last && joins_entries(at.after()))
    })
}

/// The tokens without the US of US$, the dot of Rs., and the dash that stands for no cents in 6.-.
fn without_marks(tokens: &[Token]) -> Vec<Token> {
    let has_currency = tokens.iter().any(|token| token.is("$") || token.is_among(&[CURRENCIES]));
    let starts_dash = |at: Place| {
        at.step(-1).reads(&["0", ".,/", "-–"])
            && !at.step(1).after().is("0(")
            && !at.step(2).reads(&["$", "0"])
    };
    let is_country = |word: &str| word.len() <= 2 && word.bytes().all(|letter| letter.is_ascii_uppercase());
    without(tokens, |at| {
        at.word().is_some_and(is_country) && at.step(1).reads(&["$", "0n "])
            || at.is(".") && at.step(-1).is_among(&[CURRENCIES])
            || has_currency && (starts_dash(at) || starts_dash(at.step(-1)))
    })
}
