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

/// The tokens that stay, and the number of labels that came after the first number.
fn strip(tokens: &[Token], allows_later_labels: bool) -> (Vec<Token>, usize) {
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut i, mut is_past_number, mut has_columns, mut later_labels) = (0, false, false, 0);
    while let Some(token) = tokens.get(i) {
        let rest = &tokens[i..];
        let before = kept.iter().rev().take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after = kind_at(tokens, beside(tokens, i, 1));
        let after_value = matches!(before, Some(Kind::Digits(_) | Kind::Close(_)));
        let (is_first, is_in_brackets) = (before.is_none(), matches!(before, Some(Kind::Open(_))));
        let mut replace = |kind: Kind, length: usize| {
            kept.push(token.as_kind(kind));
            Some(length)
        };
        let is_later_word = is_past_number && matches!(token.kind, Kind::Word(_));
        let later_label = is_later_word.then(|| one_word_label(rest)).flatten();
        let skipped = match &token.kind {
            // NumPy's and pandas's note of the type of the numbers.
            word @ Kind::Word(_) if word.is_among("dtype") && after == Some(&Kind::Assign) => {
                let is_type = |token: &&Token| {
                    matches!(token.kind, Kind::Word(_) | Kind::Assign | Kind::Space(_) | Kind::Dot)
                };
                Some(rest.iter().take_while(is_type).count())
            }
            _ if later_label.is_some() => {
                later_labels += 1;
                later_label
                    .filter(|_| allows_later_labels)
                    .and_then(|length| replace(Kind::Break(';'), length))
            }
            // Before an operator, as in 2n + 1, a letter is algebra.
            word if after_value && word.is_among(INTEGER_SUFFIXES) => {
                (!matches!(after, Some(Kind::Operator(_)))).then_some(1)
            }
            word if is_past_number && word.is_among(AND) => replace(Kind::Comma, 1),
            word if is_past_number && word.is_among(TO) => replace(Kind::Range, 1),
            Kind::Word(word) if after_value && word == "x" => replace(Kind::Operator('*'), 1),
            Kind::Word(_) if is_past_number => wrapper(rest, false),
            word if is_in_brackets && word.is_among(KINDS_OF_LIST) && after.is_some_and(Kind::ends_cell) => {
                Some(1)
            }
            word if is_first && word.is_among("from") && after.and_then(Kind::digits).is_some() => Some(1),
            Kind::Word(_) => {
                label(rest).or_else(|| wrapper(rest, is_first && i < LONGEST_HEADING)).or_else(|| {
                    let length = heading(rest)?;
                    let is_column =
                        |two: &[Token]| two[0].kind == Kind::Comma && matches!(two[1].kind, Kind::Word(_));
                    has_columns |= rest[..length].windows(2).any(is_column);
                    Some(length)
                })
            }
            Kind::Open(_) | Kind::Other('%') if is_first => label(rest),
            // Under headings that commas separate, commas separate cells.
            Kind::Comma if has_columns => replace(Kind::Break(';'), 1),
            Kind::Close('>') | Kind::Other('?') if is_first => Some(1),
            // Magma's {@ 6, 9 @} and [* 6, 9 *].
            Kind::Other('@') | Kind::Operator('*')
                if is_in_brackets || matches!(kind_at(rest, 1), Some(Kind::Close('}' | ']'))) =>
            {
                Some(1)
            }
            _ => None,
        };
        is_past_number |= matches!(token.kind, Kind::Digits(_));
        kept.extend(skipped.is_none().then(|| token.clone()));
        i += skipped.unwrap_or(1);
    }
    merge_spaces(&mut kept);
    (kept, later_labels)
}
