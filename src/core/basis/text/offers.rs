//! What a text that is refused may have meant. The page offers it as a button, and never takes it unasked.

use super::grammar::{Entry, Step};
use super::tokens::{Kind, Token, beside, digits_at, kind_at};
use super::words::{CURRENCIES, HUNDREDTHS, NUMBERS, TO};

/// Multiplies each entry by 100, which turns prices into cents.
pub fn to_hundredths(entries: &mut [Entry]) {
    for entry in entries {
        entry.steps.extend([Step::Number("100".into(), 0), Step::Binary('*')]);
    }
}

/// The tokens with breaks in place of their prose, as `6, 9, 20` for `boxes of 6, 9 or 20`. `None` if there is no word,
/// or if the numbers alone would mislead.
pub fn without_prose(tokens: &[Token]) -> Option<Vec<Token>> {
    let mut words = (0..tokens.len()).filter(|&i| matches!(tokens[i].kind, Kind::Word(_))).peekable();
    if words.peek().is_none() || words.any(|i| may_compute(tokens, i)) {
        return None;
    }
    let is_between_numbers =
        |i: usize| [-1, 1].iter().all(|&side| digits_at(tokens, beside(tokens, i, side)).is_some());
    let is_prose = |i: usize| match &tokens[i].kind {
        word if word.is_among(TO) => !is_between_numbers(i),
        word if word.is_among(CURRENCIES) || word.is_among(HUNDREDTHS) => {
            digits_at(tokens, beside(tokens, i, -1)).is_none()
        }
        Kind::Word(_) | Kind::Assign | Kind::Other(_) => true,
        Kind::Dot => digits_at(tokens, i + 1).is_none(),
        _ => is_hyphen(tokens, i),
    };
    let replaced = |(i, token): (usize, &Token)| {
        if is_prose(i) { token.as_kind(Kind::Break(';')) } else { token.clone() }
    };
    Some(tokens.iter().enumerate().map(replaced).collect())
}

/// Whether the word at `i` is a number, a call or an unknown.
fn may_compute(tokens: &[Token], i: usize) -> bool {
    let is_arithmetic = |i: usize| {
        matches!(kind_at(tokens, i), Some(Kind::Operator('+' | '-' | '*' | '/' | '^')))
            && !is_hyphen(tokens, i)
    };
    tokens[i].kind.is_among(NUMBERS)
        || matches!(kind_at(tokens, i + 1), Some(Kind::Open(_)))
        || [-1, 1].iter().any(|&side| is_arithmetic(beside(tokens, i, side)))
}

/// Whether the token at `i` is a hyphen as in `6-piece`. A word of three letters or more is no unknown.
fn is_hyphen(tokens: &[Token], i: usize) -> bool {
    let is_long_word =
        |i: usize| matches!(kind_at(tokens, i), Some(Kind::Word(word)) if word.chars().count() > 2);
    kind_at(tokens, i) == Some(&Kind::Operator('-'))
        && (is_long_word(i.wrapping_sub(1)) || is_long_word(i + 1))
}
