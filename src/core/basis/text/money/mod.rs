//! Removes currencies. Where each amount has one, they also show where the entries begin and end.

mod flourishes;

use super::tokens::{Kind, Token, beside, digits_at, kind_at, merge_spaces};
use super::words::{CURRENCIES, HUNDREDTHS};
use flourishes::without_flourishes;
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
struct Amount {
    digits: Range<usize>,
    /// The places either side of it, past a space.
    sides: [usize; 2],
    /// The signs at those places.
    signs: [Option<char>; 2],
}

impl Amount {
    fn has_sign(&self) -> bool {
        self.signs != [None; 2]
    }

    fn is_in(&self, unit: char) -> bool {
        self.signs.contains(&Some(unit))
    }

    /// The place of its first token, which may be its sign.
    fn first(&self) -> usize {
        if self.signs[0].is_some() { self.sides[0] } else { self.digits.start }
    }

    /// The place of its last token, which may be its sign.
    fn last(&self) -> usize {
        if self.signs[1].is_some() { self.sides[1] } else { self.digits.end - 1 }
    }

    /// Whether it ends as a price in whole units does, as in `1.00`.
    fn has_zero_cents(&self, tokens: &[Token]) -> bool {
        let [.., point, cents] = &tokens[self.digits.clone()] else { return false };
        matches!(
            (&point.kind, cents.kind.digits()),
            (Kind::Dot, Some("0" | "00")) | (Kind::Comma, Some("00"))
        )
    }

    fn is_operand(&self, tokens: &[Token]) -> bool {
        self.sides.iter().any(|&i| matches!(kind_at(tokens, i), Some(Kind::Operator(_) | Kind::Exponent)))
    }
}

fn amounts(tokens: &[Token]) -> Vec<Amount> {
    let mut ranges: Vec<Range<usize>> = Vec::new();
    for i in (0..tokens.len()).filter(|&i| tokens[i].kind.digits().is_some()) {
        let joins = |kind: &Kind| matches!(kind, Kind::Comma | Kind::Dot | Kind::Mark | Kind::Space(_));
        match ranges.last_mut() {
            Some(range) if range.end + 1 == i && joins(&tokens[range.end].kind) => range.end = i + 1,
            _ => ranges.push(i..i + 1),
        }
    }
    let amount = |digits: Range<usize>| {
        let sides = [beside(tokens, digits.start, -1), beside(tokens, digits.end - 1, 1)];
        Amount { digits, sides, signs: sides.map(|i| kind_at(tokens, i).and_then(|_| sign(tokens, i))) }
    };
    let mut found: Vec<Amount> = ranges.into_iter().map(amount).collect();
    give_up_shared_signs(&mut found);

    // The digits of `£1 50p` are two amounts.
    let mut result = Vec::new();
    for whole in found {
        let has_two_units = whole.is_in('$') && whole.is_in('¢');
        match whole.digits.clone().rfind(|&i| tokens[i].kind.is_space()).filter(|_| has_two_units) {
            Some(space) => {
                result.extend([whole.digits.start..space, space + 1..whole.digits.end].map(amount))
            }
            None => result.push(whole),
        }
    }
    result
}

/// A sign between two amounts is beside both, as the c of `50c 1€` is. An amount that has another sign gives it up.
fn give_up_shared_signs(amounts: &mut [Amount]) {
    for i in 0..amounts.len() {
        let [before, after] = amounts[i].sides;
        let earlier_uses_it = i > 0 && amounts[i - 1].sides[1] == before && amounts[i - 1].signs[1].is_some();
        let later_is_beside_it = amounts.get(i + 1).is_some_and(|later| later.sides[0] == after);
        match &mut amounts[i].signs {
            [prefix @ Some(_), Some(_)] if earlier_uses_it => *prefix = None,
            [Some(_), suffix @ Some(_)] if later_is_beside_it => *suffix = None,
            _ => {}
        }
    }
}

/// The sign that the token at `i` is, or that it stands for as a word beside a number.
fn sign(tokens: &[Token], i: usize) -> Option<char> {
    let [before, after] = [-1, 1].map(|side| kind_at(tokens, beside(tokens, i, side)));
    let [follows, precedes] = [before, after].map(|kind| kind.and_then(Kind::digits).is_some());
    let is_before_price = || matches!(kind_at(tokens, beside(tokens, i, 1) + 1), Some(Kind::Money(_)));
    match &tokens[i].kind {
        Kind::Money(sign) => Some(*sign),
        // As in 2p + 1, c = 20 and 2p(3 + 4), a letter can be algebra. In 100p (£1) it is not.
        _ if matches!(after, Some(Kind::Operator(_) | Kind::Assign)) => None,
        _ if matches!(after, Some(Kind::Open(_))) && !is_before_price() => None,
        word if (follows || precedes) && word.is_among(CURRENCIES) => Some('$'),
        word => (follows && word.is_among(HUNDREDTHS)).then_some('¢'),
    }
}

/// Whether each amount has one sign of its own.
fn are_paired(amounts: &[Amount], signs: &[Sign]) -> bool {
    let pairs = || amounts.iter().map(|amount| amount.sides).zip(signs);
    // LaTeX puts one dollar before everything and one after.
    let wholes_on = |side: usize| pairs().all(|(sides, &(i, sign))| sign != '$' || sides[side] == i);
    signs.len() == amounts.len()
        && pairs().all(|(sides, (i, _))| sides.contains(i))
        && (wholes_on(0) || wholes_on(1))
}

/// The unit of a text: `¢` if any amount is in hundredths, or else `$` if any is in whole units.
pub fn unit(tokens: &[Token]) -> Option<char> {
    // ¢ sorts after $.
    (0..tokens.len()).filter_map(|i| sign(tokens, i)).max()
}

/// The unit of an amount that has no sign of its own, given the nearest amounts that have. It shares a later suffix, as
/// in `1 and 2 euros`, or else an earlier prefix. But `1.00` is in whole units, unless those are written like it.
fn implied_unit(tokens: &[Token], amount: &Amount, [earlier, later]: [Option<&Amount>; 2]) -> Option<char> {
    if amount.is_operand(tokens) {
        return None;
    }
    let is_like_it = |other: &Amount| other.has_zero_cents(tokens);
    if amount.has_zero_cents(tokens) && !earlier.into_iter().chain(later).any(is_like_it) {
        return Some('$');
    }
    later.and_then(|later| later.signs[1]).or_else(|| earlier?.signs[0])
}

fn conversion(tokens: &[Token], amounts: &[Amount], unit: char) -> Conversion {
    let signed: Vec<&Amount> = amounts.iter().filter(|amount| amount.has_sign()).collect();
    let is_foreign = |amount: &&Amount| {
        if amount.has_sign() {
            return !amount.is_in(unit);
        }
        let later = signed.partition_point(|other| other.digits.start < amount.digits.start);
        let nearest = [later.wrapping_sub(1), later].map(|i| signed.get(i).copied());
        implied_unit(tokens, amount, nearest).is_some_and(|implied| implied != unit)
    };
    let ends =
        amounts.iter().filter(is_foreign).map(|amount| tokens[amount.digits.end - 1].span.end).collect();
    Conversion { ends, operator: if unit == '¢' { '*' } else { '/' } }
}

/// Puts a break in place of the commas and spaces between one amount and the next.
fn separate(amounts: &[Amount], tokens: &[Token], kept: &mut [Option<Token>]) {
    for two in amounts.windows(2) {
        let gap = &mut kept[two[0].digits.end..two[1].digits.start];
        if gap.iter().flatten().all(|token| matches!(token.kind, Kind::Space(_) | Kind::Comma)) {
            gap.fill(None);
            gap[0] = Some(tokens[two[0].digits.end].as_kind(Kind::Break(';')));
        }
    }
}

/// `wanted_unit` is that of the text that this one goes with.
pub fn unprice(tokens: Vec<Token>, wanted_unit: Option<char>) -> Unpriced {
    let tokens = without_flourishes(tokens);
    let signs: Vec<Sign> = (0..tokens.len()).filter_map(|i| Some((i, sign(&tokens, i)?))).collect();
    let Some(unit) = wanted_unit.or(unit(&tokens)) else {
        return Unpriced { tokens, is_delimited: false, conversion: Conversion::default() };
    };
    let amounts = amounts(&tokens);
    let are_paired = are_paired(&amounts, &signs);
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
