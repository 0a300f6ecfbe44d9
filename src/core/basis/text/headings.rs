//! Finds the heading above a column, or before a row.

use super::tokens::{Kind, Token, is_balanced, kind_at};
use super::words::{NUMBERED_HEADINGS, NUMBERS};

/// A heading or label has no more tokens than this.
pub const LONGEST_HEADING: usize = 64;

/// A cell such as `six`, `NaN` or `n/a` stands for an entry, and is no heading.
pub fn is_value(cell: &[Token]) -> bool {
    let start: String = cell.iter().take(3).map(|token| token.kind.spelling()).collect();
    kind_at(cell, 0).is_some_and(|kind| kind.is_among(NUMBERS)) || start.eq_ignore_ascii_case("n/a")
}

/// The length of a heading, with the separator that ends it.
pub fn heading(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let line = tokens.iter().position(|token| token.kind == Kind::Break('\n'));
    let is_cell_end = |i: usize| match tokens[i].kind {
        Kind::Break(_) => true,
        // A comma and a space is someone typing a list.
        Kind::Comma => !kind_at(tokens, i + 1).is_some_and(Kind::is_space),
        _ => false,
    };
    // A number in it might be an entry, unless it is in brackets, ends a long word, numbers the column,
    // or is a year above numbers unlike it.
    let is_heading = |length: &usize| {
        let cell = &tokens[..*length];
        let is_bracketed = |i: usize| {
            i > 1
                && matches!(
                    [i - 2, i - 1, i + 1].map(|i| kind_at(cell, i)),
                    [Some(Kind::Space(_)), Some(Kind::Open(_)), Some(Kind::Close(_))]
                )
        };
        let below = tokens[*length..].iter().find_map(|token| token.kind.digits());
        let is_year = |digits: &str| {
            Some(*length) == line
                && digits.len() == 4
                && digits.starts_with("20")
                && below.is_some_and(|first| first.len() < 4)
        };
        let is_numbered =
            |digits: &str| cell.len() == 3 && digits.len() == 1 && cell[0].kind.is_among(NUMBERED_HEADINGS);
        matches!(kind_at(cell, 0), Some(Kind::Word(_)))
            && !cell.split(|token| token.kind.ends_cell()).any(is_value)
            && is_balanced(cell)
            && (0..cell.len()).all(|i| match &cell[i].kind {
                Kind::Digits(digits) => {
                    is_bracketed(i) || cell[i - 1].kind.is_space() && (is_year(digits) || is_numbered(digits))
                }
                Kind::Word(word) => {
                    word.chars().position(|c| c.is_ascii_digit()).is_none_or(|letters| letters > 2)
                }
                _ => true,
            })
    };
    let first_cell = (0..tokens.len()).find(|&i| is_cell_end(i));
    line.filter(is_heading).or(first_cell.filter(is_heading)).map(|length| length + 1)
}
