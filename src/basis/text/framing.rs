//! Removes what surrounds the numbers: headings, labels, prompts, calls and closing punctuation.

use super::headings::{LONGEST_HEADING, heading};
use super::labels::{label, one_word_label, wrapper};
use super::tokens::{Kind, Token, beside, kind_at, merge_spaces, with_numbers};
use super::words::{AND, INTEGER_SUFFIXES, KINDS_OF_LIST, TO, WRAPPERS};

pub fn unframe(tokens: &[Token]) -> Vec<Token> {
    let tokens = without_ending(tokens);
    // Later labels name one entry each, as in `a=6, b=9`. Beside a list, as in `n=3, A={6,9,20}`,
    // they name something else, and are left in to be refused.
    let (kept, later_labels) = strip(tokens, true);
    let count = with_numbers(&kept, Kind::ends_cell).count();
    if later_labels > 0 && count > later_labels + 1 { strip(tokens, false).0 } else { kept }
}

/// The tokens without a full stop or the like, a transposition, bold type or a call that follows its argument.
fn without_ending(mut tokens: &[Token]) -> &[Token] {
    let is_blank = |token: &Token| matches!(token.kind, Kind::Space(_) | Kind::Break(_));
    // An ending has a few parts at most.
    for _ in 0..4 {
        tokens = &tokens[..tokens.iter().rposition(|token| !is_blank(token)).map_or(0, |last| last + 1)];
        let kinds = [5, 4, 3, 2, 1].map(|back| kind_at(tokens, tokens.len().wrapping_sub(back)));
        let length = match kinds {
            [.., Some(Kind::Dot | Kind::Assign | Kind::Other('?'))] => 1,
            [.., Some(Kind::Close(_)), Some(Kind::Operator('^')), Some(word)] if word.is_among("t") => 2,
            [
                Some(Kind::Close(_)),
                Some(Kind::Operator('^')),
                Some(Kind::Open('{')),
                Some(word),
                Some(Kind::Close('}')),
            ] if word.is_among("t") => 4,
            [_, Some(Kind::Dot), Some(word), Some(Kind::Open('(')), Some(Kind::Close(')'))]
                if word.is_among(WRAPPERS) =>
            {
                4
            }
            [_, Some(Kind::Operator('/')), Some(Kind::Operator('/')), Some(Kind::Space(_)), Some(word)]
                if word.is_among(WRAPPERS) =>
            {
                4
            }
            [.., Some(Kind::Operator('/')), Some(Kind::Operator('/')), Some(word)]
                if word.is_among(WRAPPERS) =>
            {
                3
            }
            // Markdown's ** reads as a power sign.
            [.., Some(Kind::Operator('^'))] if tokens.len() > 2 && tokens[0].kind == Kind::Operator('^') => {
                tokens = &tokens[1..];
                1
            }
            _ => break,
        };
        tokens = &tokens[..tokens.len() - length];
    }
    tokens
}

/// What to do with the tokens from some place on.
enum Action {
    /// Keep the next one.
    Keep,
    /// Drop so many.
    Drop(usize),
    /// Put one token of this kind in the place of so many.
    Replace(Kind, usize),
}

impl Action {
    /// Drops a piece of framing of this length, if one was found.
    fn drop_if_found(length: Option<usize>) -> Self {
        length.map_or(Self::Keep, Self::Drop)
    }
}

/// A pass over the tokens, from left to right.
struct Stripper<'a> {
    tokens: &'a [Token],
    allows_later_labels: bool,
    kept: Vec<Token>,
    /// Whether the first number has gone by. After it, words are no longer headings.
    is_past_number: bool,
    /// Whether there was a row of headings with commas between them.
    has_columns: bool,
    later_labels: usize,
}

/// The tokens that stay, and the number of labels that came after the first number.
fn strip(tokens: &[Token], allows_later_labels: bool) -> (Vec<Token>, usize) {
    let kept = Vec::with_capacity(tokens.len());
    let mut stripper = Stripper {
        tokens,
        allows_later_labels,
        kept,
        is_past_number: false,
        has_columns: false,
        later_labels: 0,
    };
    let mut i = 0;
    while let Some(token) = tokens.get(i) {
        match stripper.action_at(i) {
            Action::Keep => {
                stripper.kept.push(token.clone());
                i += 1;
            }
            Action::Drop(length) => i += length,
            Action::Replace(kind, length) => {
                stripper.kept.push(token.as_kind(kind));
                i += length;
            }
        }
        stripper.is_past_number |= matches!(token.kind, Kind::Digits(_));
    }
    merge_spaces(&mut stripper.kept);
    (stripper.kept, stripper.later_labels)
}

impl Stripper<'_> {
    fn action_at(&mut self, i: usize) -> Action {
        let rest = &self.tokens[i..];
        let before = self.kept.iter().rev().take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after = kind_at(self.tokens, beside(self.tokens, i, 1));
        let after_value = matches!(before, Some(Kind::Digits(_) | Kind::Close(_)));
        let (is_first, is_in_brackets) = (before.is_none(), matches!(before, Some(Kind::Open(_))));
        let kind = &rest[0].kind;

        // NumPy's and pandas's note of the type of the numbers.
        if kind.is_among("dtype") && after == Some(&Kind::Assign) {
            let is_type = |token: &&Token| {
                matches!(token.kind, Kind::Word(_) | Kind::Assign | Kind::Space(_) | Kind::Dot)
            };
            return Action::Drop(rest.iter().take_while(is_type).count());
        }
        if self.is_past_number
            && matches!(kind, Kind::Word(_))
            && let Some(length) = one_word_label(rest)
        {
            self.later_labels += 1;
            return if self.allows_later_labels {
                Action::Replace(Kind::Break(';'), length)
            } else {
                Action::Keep
            };
        }
        match kind {
            // Before an operator, as in 2n + 1, a letter is algebra.
            word if after_value && word.is_among(INTEGER_SUFFIXES) => match after {
                Some(Kind::Operator(_)) => Action::Keep,
                _ => Action::Drop(1),
            },
            word if self.is_past_number && word.is_among(AND) => Action::Replace(Kind::Comma, 1),
            word if self.is_past_number && word.is_among(TO) => Action::Replace(Kind::Range, 1),
            Kind::Word(word) if after_value && word == "x" => Action::Replace(Kind::Operator('*'), 1),
            Kind::Word(_) if self.is_past_number => Action::drop_if_found(wrapper(rest, false)),
            word if is_in_brackets && word.is_among(KINDS_OF_LIST) && after.is_some_and(Kind::ends_cell) => {
                Action::Drop(1)
            }
            word if is_first && word.is_among("from") && after.and_then(Kind::digits).is_some() => {
                Action::Drop(1)
            }
            Kind::Word(_) => self.opening_words(rest, is_first && i < LONGEST_HEADING),
            Kind::Open(_) | Kind::Other('%') if is_first => Action::drop_if_found(label(rest)),
            // Under headings that commas separate, commas separate cells.
            Kind::Comma if self.has_columns => Action::Replace(Kind::Break(';'), 1),
            Kind::Close('>') | Kind::Other('?') if is_first => Action::Drop(1),
            // Magma's {@ 6, 9 @} and [* 6, 9 *].
            Kind::Other('@') | Kind::Operator('*')
                if is_in_brackets || matches!(kind_at(rest, 1), Some(Kind::Close('}' | ']'))) =>
            {
                Action::Drop(1)
            }
            _ => Action::Keep,
        }
    }

    /// Words before the first number may be a label, a call or a heading.
    fn opening_words(&mut self, rest: &[Token], starts_text: bool) -> Action {
        if let Some(length) = label(rest).or_else(|| wrapper(rest, starts_text)) {
            return Action::Drop(length);
        }
        let Some(length) = heading(rest) else { return Action::Keep };
        let is_column = |two: &[Token]| two[0].kind == Kind::Comma && matches!(two[1].kind, Kind::Word(_));
        self.has_columns |= rest[..length].windows(2).any(is_column);
        Action::Drop(length)
    }
}
