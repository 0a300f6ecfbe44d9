//! Removes what surrounds the numbers: headings, labels, prompts, calls and closing punctuation.

use super::headings::{LONGEST_HEADING, heading};
use super::labels::{label, wrapper};
use super::tokens::{Kind, Token, beside, kind_at, merge_spaces, with_numbers};
use super::words::{AND, INTEGER_SUFFIXES, KINDS_OF_LIST, THINGS, TO, WRAPPERS};

pub fn unframe(tokens: &[Token]) -> Vec<Token> {
    let tokens = without_ending(tokens);
    // Later labels name one entry each, as in `a=6, b=9`. Beside a list, as in `n=3, A={6,9,20}`,
    // they name something else, and are left in to be refused.
    let (kept, later_labels) = strip(tokens, true);
    let count = with_numbers(&kept, Kind::ends_cell).count();
    if later_labels > 0 && count > later_labels + 1 { strip(tokens, false).0 } else { kept }
}

/// What may close a text, with `f` for a call: a full stop or the like, a transposition, a call that follows its
/// argument, or what the numbers are the values of. Each comes with the number of its tokens that go.
const ENDINGS: [(&str, usize); 9] = [
    (".", 1),
    ("=", 1),
    ("?", 1),
    (")^t", 2),
    (")^{t}", 4),
    (".f()", 4),
    ("// f", 4),
    ("//f", 3),
    (" coins", 2),
];

/// The tokens without their ending, or the bold type around them.
fn without_ending(mut tokens: &[Token]) -> &[Token] {
    let is_blank = |token: &Token| matches!(token.kind, Kind::Space(_) | Kind::Break(_));
    let outline = |token: &Token| match &token.kind {
        word if word.is_among(WRAPPERS) => "f".into(),
        word if word.is_among(THINGS) => "coins".into(),
        word if word.is_among("t") => "t".into(),
        Kind::Close(')' | ']' | '>') => ")".into(),
        Kind::Space(_) => " ".into(),
        Kind::Word(_) | Kind::Digits(_) | Kind::Range | Kind::Ellipsis => "_".into(),
        other => other.spelling(),
    };
    // An ending has a few parts at most.
    for _ in 0..4 {
        tokens = &tokens[..tokens.iter().rposition(|token| !is_blank(token)).map_or(0, |last| last + 1)];
        let tail: String = tokens[tokens.len().saturating_sub(5)..].iter().map(outline).collect();
        let tail = tail.replace("}^", ")^");
        tokens = match ENDINGS.iter().find(|(ending, _)| tail.ends_with(ending)) {
            Some((_, length)) => &tokens[..tokens.len() - length],
            // Markdown's ** reads as a power sign.
            None if tail.ends_with('^') && tokens.len() > 2 && tokens[0].kind == Kind::Operator('^') => {
                &tokens[1..tokens.len() - 1]
            }
            None => break,
        };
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

/// A pass over the tokens, from left to right.
#[derive(Default)]
struct Stripper<'a> {
    tokens: &'a [Token],
    allows_later_labels: bool,
    kept: Vec<Token>,
    /// Whether the first number has gone by. After it, words are no longer headings.
    is_past_number: bool,
    later_labels: usize,
}

/// The tokens that stay, and the number of labels that came after the first number.
fn strip(tokens: &[Token], allows_later_labels: bool) -> (Vec<Token>, usize) {
    let (mut stripper, mut i) = (Stripper { tokens, allows_later_labels, ..Stripper::default() }, 0);
    while let Some(token) = tokens.get(i) {
        let (kind, length) = match stripper.action_at(i) {
            Action::Keep => (Some(token.kind.clone()), 1),
            Action::Drop(length) => (None, length),
            Action::Replace(kind, length) => (Some(kind), length),
        };
        stripper.kept.extend(kind.map(|kind| token.as_kind(kind)));
        stripper.is_past_number |= matches!(token.kind, Kind::Digits(_) | Kind::Letter(_));
        i += length;
    }
    merge_spaces(&mut stripper.kept);
    (stripper.kept, stripper.later_labels)
}

impl Stripper<'_> {
    /// Whether the word at `i`, which follows a value, is an unknown. It must then stay, to be refused. Otherwise some
    /// letters have a meaning there: x is "times", y is "and", and n ends a JavaScript integer.
    fn is_algebra(&self, i: usize) -> bool {
        let [before, after] = [-1, 1].map(|side| beside(self.tokens, i, side));
        let (letter, next) = (&self.tokens[i].kind, kind_at(self.tokens, after));
        let has_next_operand = matches!(next, Some(Kind::Digits(_) | Kind::Open(_) | Kind::Word(_)));
        let is_attached = before + 1 == i;
        match letter {
            Kind::Word(word) if word.chars().count() > 1 => false,
            // As in 2x + 1.
            _ if matches!(next, Some(Kind::Operator(_))) => true,
            // As in 1 + 2n and 2^(2n). JavaScript cannot mix its two kinds of number like this.
            _ if letter.is_among("n") => {
                let mut operator = beside(self.tokens, before, -1);
                let is_bracketed = matches!(kind_at(self.tokens, operator), Some(Kind::Open(_)));
                if is_bracketed {
                    operator = beside(self.tokens, operator, -1);
                }
                let signs = if is_bracketed { "^" } else { "+-" };
                matches!(kind_at(self.tokens, operator), Some(Kind::Operator(sign)) if signs.contains(*sign))
                    && kind_at(self.tokens, beside(self.tokens, operator, -1))
                        .and_then(Kind::digits)
                        .is_some()
            }
            // As in 2y, 3y.
            _ => !has_next_operand && (letter.is_among("x") || is_attached && letter.is_among(AND)),
        }
    }

    fn action_at(&mut self, i: usize) -> Action {
        let rest = &self.tokens[i..];
        let before = self.kept.iter().rev().take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after = kind_at(self.tokens, beside(self.tokens, i, 1));
        let after_value = matches!(before, Some(Kind::Digits(_) | Kind::Close(_)));
        let (is_first, is_in_brackets) = (before.is_none(), matches!(before, Some(Kind::Open(_))));
        let (kind, starts_line) = (&rest[0].kind, before == Some(&Kind::Break('\n')));
        let is_one_word = |name: &[Token]| !name[1..].iter().any(|token| matches!(token.kind, Kind::Word(_)));

        // NumPy's and pandas's note of the type of the numbers.
        if kind.is_among("dtype") && after == Some(&Kind::Assign) {
            let is_type = |token: &&Token| {
                matches!(token.kind, Kind::Word(_) | Kind::Assign | Kind::Space(_) | Kind::Dot)
            };
            return Action::Drop(rest.iter().take_while(is_type).count());
        }
        if self.is_past_number
            && matches!(kind, Kind::Word(_))
            && let Some(length) = label(rest).filter(|&length| starts_line || is_one_word(&rest[..length]))
        {
            self.later_labels += 1;
            return if self.allows_later_labels {
                Action::Replace(Kind::Break(';'), length)
            } else {
                Action::Keep
            };
        }
        match kind {
            Kind::Word(_) if after_value && self.is_algebra(i) => Action::Keep,
            word if after_value && word.is_among(INTEGER_SUFFIXES) => Action::Drop(1),
            word if self.is_past_number && word.is_among(AND) => Action::Replace(Kind::Comma, 1),
            word if self.is_past_number && word.is_among(TO) => Action::Replace(Kind::Range, 1),
            Kind::Word(word) if after_value && word == "x" => Action::Replace(Kind::Operator('*'), 1),
            Kind::Word(_) if self.is_past_number => wrapper(rest, false).map_or(Action::Keep, Action::Drop),
            word if is_in_brackets && word.is_among(KINDS_OF_LIST) && after.is_some_and(Kind::ends_cell) => {
                Action::Drop(1)
            }
            word if is_first && word.is_among("from") && after.and_then(Kind::digits).is_some() => {
                Action::Drop(1)
            }
            // Words before the first number may be a label, a call or a heading.
            Kind::Word(_) => {
                let call = || wrapper(rest, is_first && i < LONGEST_HEADING);
                label(rest).or_else(call).or_else(|| heading(rest)).map_or(Action::Keep, Action::Drop)
            }
            Kind::Open(_) | Kind::Other('%') if is_first => label(rest).map_or(Action::Keep, Action::Drop),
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
}
