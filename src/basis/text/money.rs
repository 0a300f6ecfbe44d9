//! Removes currencies. Where each amount has one, they also show where the entries begin and end.

use super::tokens::{Kind, Token, beside, digits_at, kind_at, kind_near, merge_spaces};
use super::words::{CURRENCIES, HUNDREDTHS};
use std::ops::Range;

/// The place of a currency, and `$` or `¢`.
type Sign = (usize, char);

pub struct Unpriced {
    pub tokens: Vec<Token>,
    /// Each amount had its own currency, so no comma or space inside one separates entries.
    pub is_delimited: bool,
    pub conversion: Conversion,
}

/// What would bring money in two units, such as `50p, £1`, to one.
#[derive(Default)]
pub struct Conversion {
    /// Where the amounts in the other unit end in the text.
    ends: Vec<usize>,
    /// What joins each of them to 100.
    operator: char,
}

impl Conversion {
    /// The token at `i` with the conversion and without it, if it ends such an amount.
    pub fn readings(&self, tokens: &[Token], i: usize) -> Option<[Vec<Kind>; 2]> {
        let Token { kind, span } = &tokens[i];
        let is_last = tokens.get(i + 1).is_none_or(|next| next.span.end != span.end);
        self.ends.binary_search(&span.end).ok().filter(|_| is_last)?;
        Some([
            vec![kind.clone(), Kind::Operator(self.operator), Kind::Digits("100".into())],
            vec![kind.clone()],
        ])
    }
}

/// Digits, with any single separators between them.
fn amounts(tokens: &[Token]) -> Vec<Range<usize>> {
    let mut amounts: Vec<Range<usize>> = Vec::new();
    for i in (0..tokens.len()).filter(|&i| tokens[i].kind.digits().is_some()) {
        let joins = |kind: &Kind| matches!(kind, Kind::Comma | Kind::Dot | Kind::Mark | Kind::Space(_));
        match amounts.last_mut() {
            Some(amount) if amount.end + 1 == i && joins(&tokens[amount.end].kind) => amount.end = i + 1,
            _ => amounts.push(i..i + 1),
        }
    }
    amounts
}

/// The places either side of an amount.
fn sides(tokens: &[Token], amount: &Range<usize>) -> [usize; 2] {
    [beside(tokens, amount.start, -1), beside(tokens, amount.end - 1, 1)]
}

/// The sign that the token at `i` is, or that it stands for as a word beside a number.
fn sign(tokens: &[Token], i: usize) -> Option<char> {
    let [before, after] = [-1, 1].map(|side| kind_at(tokens, beside(tokens, i, side)));
    let [follows, precedes] = [before, after].map(|kind| kind.and_then(Kind::digits).is_some());
    match &tokens[i].kind {
        Kind::Money(sign) => Some(*sign),
        // As in 2p + 1 and c = 20, a letter can be algebra.
        _ if matches!(after, Some(Kind::Operator(_) | Kind::Assign | Kind::Open(_))) => None,
        word if (follows || precedes) && word.is_among(CURRENCIES) => Some('$'),
        word => (follows && word.is_among(HUNDREDTHS)).then_some('¢'),
    }
}

/// The tokens without the US of US$, the dot of Rs., and the dash that stands for no cents in 6.-.
fn without_flourishes(tokens: Vec<Token>) -> Vec<Token> {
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

/// Whether each amount has one sign of its own.
fn are_paired(tokens: &[Token], amounts: &[Range<usize>], signs: &[Sign]) -> bool {
    let pairs = || amounts.iter().map(|amount| sides(tokens, amount)).zip(signs);
    // LaTeX puts one dollar before everything and one after.
    let wholes_on = |side: usize| pairs().all(|(sides, &(i, sign))| sign != '$' || sides[side] == i);
    signs.len() == amounts.len()
        && pairs().all(|(sides, (i, _))| sides.contains(i))
        && (wholes_on(0) || wholes_on(1))
}

/// The unit of a text: `¢` if any amount is in hundredths, or else `$` if any is in whole units.
pub fn unit(tokens: &[Token]) -> Option<char> {
    (0..tokens.len()).filter_map(|i| sign(tokens, i)).max()
}

fn conversion(tokens: &[Token], amounts: &[Range<usize>], unit: char) -> Conversion {
    let signs = |amount: &Range<usize>| {
        sides(tokens, amount).map(|i| kind_at(tokens, i).and_then(|_| sign(tokens, i)))
    };
    let foreign =
        amounts.iter().filter(|amount| signs(amount) != [None; 2] && !signs(amount).contains(&Some(unit)));
    let ends = foreign.map(|amount| tokens[amount.end - 1].span.end).collect();
    Conversion { ends, operator: if unit == '¢' { '*' } else { '/' } }
}

/// Puts a break in place of the commas and spaces between one amount and the next.
fn separate(amounts: &[Range<usize>], tokens: &[Token], kept: &mut [Option<Token>]) {
    for two in amounts.windows(2) {
        let gap = &mut kept[two[0].end..two[1].start];
        if gap.iter().flatten().all(|token| matches!(token.kind, Kind::Space(_) | Kind::Comma)) {
            gap.fill(None);
            gap[0] = Some(tokens[two[0].end].as_kind(Kind::Break(';')));
        }
    }
}

/// `wanted_unit` is that of the text that this one goes with.
pub fn unprice(tokens: Vec<Token>, wanted_unit: Option<char>) -> Unpriced {
    let tokens = without_flourishes(tokens);
    let signs: Vec<Sign> = (0..tokens.len()).filter_map(|i| Some((i, sign(&tokens, i)?))).collect();
    let Some(unit) = unit(&tokens).map(|own_unit| wanted_unit.unwrap_or(own_unit)) else {
        return Unpriced { tokens, is_delimited: false, conversion: Conversion::default() };
    };
    let amounts = amounts(&tokens);
    let are_paired = are_paired(&tokens, &amounts, &signs);
    let mut kept: Vec<Option<Token>> = tokens.iter().cloned().map(Some).collect();
    for &(i, _) in &signs {
        let is_digits = |i: usize| digits_at(&tokens, i).is_some();
        // 6€50 is one amount, and EUR 2026 may be a heading.
        let stays = match tokens[i].kind {
            Kind::Money(_) => is_digits(i.wrapping_sub(1)) && is_digits(i + 1),
            _ => !is_digits(beside(&tokens, i, -1)),
        };
        if are_paired || !stays {
            kept[i] = None;
        }
    }
    if are_paired {
        separate(&amounts, &tokens, &mut kept);
    }
    let mut kept: Vec<Token> = kept.into_iter().flatten().collect();
    merge_spaces(&mut kept);
    let is_delimited = are_paired && amounts.len() > 1;
    Unpriced { tokens: kept, is_delimited, conversion: conversion(&tokens, &amounts, unit) }
}
