//! Removes currencies. Where each amount has one, they also show where the entries begin and end.

use super::tokens::{Kind, Token, beside, kind_at};
use super::words::{CURRENCIES, HUNDREDTHS};
use std::ops::Range;

pub struct Unpriced {
    pub tokens: Vec<Token>,
    /// Each amount had its own currency, so no comma or space inside one separates entries.
    pub is_delimited: bool,
    /// Where the amounts in whole units end in the text, if there are others in hundredths.
    pub whole_units: Vec<usize>,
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
    let at = |i: usize, offset: isize| kind_at(&tokens, i.wrapping_add_signed(offset));
    let starts_dash = |i: usize| {
        matches!(
            [-1, 0, 1].map(|offset| at(i, offset)),
            [
                Some(Kind::Digits(_)),
                Some(Kind::Dot | Kind::Comma | Kind::Operator('/')),
                Some(Kind::Operator('-' | '–'))
            ]
        ) && !matches!(kind_at(&tokens, beside(&tokens, i + 1, 1)), Some(Kind::Digits(_) | Kind::Open(_)))
            && !matches!([2, 3].map(|offset| at(i, offset)), [Some(Kind::Money(_)), Some(Kind::Digits(_))])
    };
    let is_flourish = |i: usize| match &tokens[i].kind {
        Kind::Word(country) => {
            country.len() <= 2
                && country.bytes().all(|letter| letter.is_ascii_uppercase())
                && matches!(
                    [1, 2].map(|offset| at(i, offset)),
                    [Some(Kind::Money(_)), Some(Kind::Digits(_) | Kind::Space(_))]
                )
        }
        Kind::Dot if at(i, -1).is_some_and(|kind| kind.is_among(CURRENCIES)) => true,
        _ => starts_dash(i) || i > 0 && starts_dash(i - 1),
    };
    (0..tokens.len()).filter(|&i| !is_flourish(i)).map(|i| tokens[i].clone()).collect()
}

pub fn unprice(tokens: Vec<Token>) -> Unpriced {
    let tokens = without_flourishes(tokens);
    let signs: Vec<(usize, char)> = (0..tokens.len()).filter_map(|i| Some((i, sign(&tokens, i)?))).collect();
    let amounts = if signs.is_empty() { Vec::new() } else { amounts(&tokens) };
    let pairs = || amounts.iter().zip(&signs);
    let leads = |(amount, &(i, _)): (&Range<usize>, &(usize, char))| beside(&tokens, amount.start, -1) == i;
    // LaTeX puts one dollar before everything and one after.
    let wholes = || pairs().filter(|(_, (_, sign))| *sign == '$').map(leads);
    let is_delimited = !signs.is_empty()
        && signs.len() == amounts.len()
        && pairs().all(|pair| leads(pair) || beside(&tokens, pair.0.end - 1, 1) == pair.1.0)
        && (wholes().all(|leads| leads) || wholes().all(|leads| !leads));

    let mut kinds: Vec<Option<Kind>> = tokens.iter().map(|token| Some(token.kind.clone())).collect();
    for &(i, _) in &signs {
        let is_digits = |i: usize| kind_at(&tokens, i).and_then(Kind::digits).is_some();
        let stays = match tokens[i].kind {
            // 6€50 is one amount, and EUR 2026 may be a heading.
            Kind::Money(_) => is_digits(i.wrapping_sub(1)) && is_digits(i + 1),
            _ => !is_digits(beside(&tokens, i, -1)),
        };
        kinds[i].take_if(|_| is_delimited || !stays);
    }
    for two in amounts.windows(2).filter(|_| is_delimited) {
        let gap = &mut kinds[two[0].end..two[1].start];
        if gap.iter().flatten().all(|kind| matches!(kind, Kind::Space(_) | Kind::Comma)) {
            gap.fill(None);
            gap[0] = Some(Kind::Break(';'));
        }
    }
    let has = |amount: &Range<usize>, wanted: char| {
        [beside(&tokens, amount.start, -1), beside(&tokens, amount.end - 1, 1)]
            .iter()
            .any(|&i| signs.binary_search(&(i, wanted)).is_ok())
    };
    let is_mixed = amounts.iter().any(|amount| has(amount, '¢'));
    let in_whole_units = amounts.iter().filter(|amount| is_mixed && has(amount, '$') && !has(amount, '¢'));
    let whole_units = in_whole_units.map(|amount| tokens[amount.end - 1].span.end).collect();
    let mut kept: Vec<Token> =
        tokens.iter().zip(kinds).filter_map(|(token, kind)| Some(token.as_kind(kind?))).collect();
    kept.dedup_by(|x, y| x.kind.is_space() && y.kind.is_space());
    Unpriced { tokens: kept, is_delimited: is_delimited && amounts.len() > 1, whole_units }
}
