//! Removes what starts each line of a list: a bullet, a number or a letter.

use super::tokens::{Kind, SEPARATORS, Token, VALUES, has, place, with_values};

/// The length of the marker that starts a line. `counts` are those of the lines and the numbers before it.
fn marker(line: &[Token], counts: [usize; 2]) -> Option<usize> {
    let at = place(line, 0).past(" ", 1);
    let is_next = |offset: isize, count: usize| at.step(offset).digits() == Some(&(count + 1).to_string());
    let is_counted =
        is_next(0, counts[0]) && !at.step(3).is("|") || at.word().is_some_and(|word| word.len() == 1);
    let has_point = matches!(at.step(1).kind, Kind::Sign('.') | Kind::Close(')')) && at.step(2).is(" \t");
    // R starts each line with the index of its first number.
    let is_indexed =
        at.reads(&["(", "0", ")", " \t", VALUES]) && counts.iter().any(|&count| is_next(1, count));
    let lengths = [(at.reads(&["-*–+", " "]), 2), (is_counted && has_point, 3), (is_indexed, 4)];
    lengths.into_iter().find(|(is_marker, _)| *is_marker).map(|(_, length)| at.index + length)
}

/// Removes the markers. They count only if every line with a value has one, and a lone line only if it starts as R's do.
pub fn unmark(tokens: Vec<Token>) -> Vec<Token> {
    let (mut kept, mut lines, mut values) = (Vec::new(), 0, 0);
    for line in tokens.split_inclusive(|token| token.is("\n")) {
        let Some(length) = (if has(line, VALUES) { marker(line, [lines, values]) } else { Some(0) }) else {
            return tokens;
        };
        lines += usize::from(length > 0);
        values += with_values(&line[length..], SEPARATORS).count();
        kept.extend_from_slice(&line[length..]);
    }
    if lines > 1 || place(&tokens, 0).kind == Kind::Open('[') { kept } else { tokens }
}
