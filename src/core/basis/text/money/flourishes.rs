//! Removes what is written beside a price and does not change it.

use super::{Amount, amounts};
use crate::basis::text::tokens::{Kind, Token, beside, kind_at, kind_near, merge_spaces, spell};
use crate::basis::text::words::{AND, CURRENCIES, HUNDREDTHS, THINGS};
use std::ops::Range;

pub fn without_flourishes(tokens: Vec<Token>) -> Vec<Token> {
    let mut tokens = without_marks(without_hyphens(tokens));
    let amounts = amounts(&tokens);
    let mut is_kept = vec![true; tokens.len()];
    for (i, amount) in amounts.iter().enumerate().filter(|(_, amount)| amount.has_sign()) {
        let restated = || restatement(&tokens, amount, amounts.get(i + 1)?);
        if let Some(flourish) = noun(&tokens, amount).or_else(restated) {
            is_kept[flourish].fill(false);
        }
    }
    let mut is_kept = is_kept.into_iter();
    tokens.retain(|_| is_kept.next() == Some(true));
    merge_spaces(&mut tokens);
    tokens
}

/// The place of "notes" in `$5 notes and $2 coins`.
fn noun(tokens: &[Token], amount: &Amount) -> Option<Range<usize>> {
    let word = beside(tokens, amount.last(), 1);
    let next = kind_at(tokens, beside(tokens, word, 1))?;
    (tokens[word].kind.is_among(THINGS) && (*next == Kind::Comma || next.is_among(AND)))
        .then_some(word..word + 1)
}

/// The place of the brackets in `£1 (100p)`, which hold the same amount in the other unit.
fn restatement(tokens: &[Token], amount: &Amount, next: &Amount) -> Option<Range<usize>> {
    let (open, close) = (beside(tokens, amount.last(), 1), beside(tokens, next.last(), 1));
    let is_bracketed = kind_at(tokens, open) == Some(&Kind::Open('('))
        && beside(tokens, open, 1) == next.first()
        && kind_at(tokens, close) == Some(&Kind::Close(')'));
    let in_hundredths = |amount: &Amount| {
        let digits = spell(&tokens[amount.digits.clone()]);
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let scaled = if amount.is_in('$') { format!("{whole}{fraction:0<2}") } else { digits.clone() };
        scaled.trim_start_matches('0').to_owned()
    };
    let is_restated = is_bracketed && next.has_sign() && amount.is_in('$') != next.is_in('$');
    (is_restated && in_hundredths(amount) == in_hundredths(next)).then_some(amount.last() + 1..close + 1)
}

/// The tokens without the hyphens of `3- and 5-cent stamps`.
fn without_hyphens(tokens: Vec<Token>) -> Vec<Token> {
    let is_hyphen = |i: usize| {
        tokens[i].kind == Kind::Operator('-') && kind_near(&tokens, i, -1).and_then(Kind::digits).is_some()
    };
    // A short word, as in 10-p, could be algebra.
    let is_unit =
        |kind: &Kind| (kind.is_among(CURRENCIES) || kind.is_among(HUNDREDTHS)) && kind.spelling().len() > 2;
    let joins_unit = |i: usize| is_hyphen(i) && kind_near(&tokens, i, 1).is_some_and(is_unit);
    let Some(last) = (0..tokens.len()).rfind(|&i| joins_unit(i)) else { return tokens };
    let is_suspended = |i: usize| {
        let next = kind_at(&tokens, beside(&tokens, i, 1));
        i < last && is_hyphen(i) && next.is_some_and(|next| *next == Kind::Comma || next.is_among(AND))
    };
    (0..tokens.len()).filter(|&i| !joins_unit(i) && !is_suspended(i)).map(|i| tokens[i].clone()).collect()
}

/// The tokens without the US of US$, the dot of Rs., and the dash that stands for no cents in 6.-.
fn without_marks(tokens: Vec<Token>) -> Vec<Token> {
    if !tokens.iter().any(|token| matches!(token.kind, Kind::Money(_)) || token.kind.is_among(CURRENCIES)) {
        return tokens;
    }
    let starts_dash = |i: usize| {
        matches!(
            [-1, 0, 1].map(|offset| kind_near(&tokens, i, offset)),
            [
                Some(Kind::Digits(_)),
                Some(Kind::Dot | Kind::Comma | Kind::Operator('/')),
                Some(Kind::Operator('-' | '–'))
            ]
        ) && !matches!(kind_at(&tokens, beside(&tokens, i + 1, 1)), Some(Kind::Digits(_) | Kind::Open(_)))
            && !matches!(
                [2, 3].map(|offset| kind_near(&tokens, i, offset)),
                [Some(Kind::Money(_)), Some(Kind::Digits(_))]
            )
    };
    let is_flourish = |i: usize| match &tokens[i].kind {
        Kind::Word(country) => {
            country.len() <= 2
                && country.bytes().all(|letter| letter.is_ascii_uppercase())
                && matches!(
                    [1, 2].map(|offset| kind_near(&tokens, i, offset)),
                    [Some(Kind::Money(_)), Some(Kind::Digits(_) | Kind::Space(_))]
                )
        }
        Kind::Dot if kind_near(&tokens, i, -1).is_some_and(|kind| kind.is_among(CURRENCIES)) => true,
        _ => starts_dash(i) || i > 0 && starts_dash(i - 1),
    };
    (0..tokens.len()).filter(|&i| !is_flourish(i)).map(|i| tokens[i].clone()).collect()
}
