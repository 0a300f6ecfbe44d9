//! Removes the markers of a bulleted or numbered list, and R's `[1]`.

use super::tokens::{Kind, Token, has_number};

/// The length of the marker that starts the line with this number, counted from 1.
fn marker(line: &[Token], number: usize) -> Option<usize> {
    let kinds: Vec<&Kind> = line.iter().take(5).map(|token| &token.kind).collect();
    match kinds[..] {
        [Kind::Operator('-' | '*' | '–'), Kind::Space(_), ..] => Some(2),
        [Kind::Digits(digits), Kind::Dot | Kind::Close(')'), Kind::Space(_), _, ..]
            if *digits == number.to_string() =>
        {
            Some(3)
        }
        _ => None,
    }
}

pub fn unmark(mut tokens: Vec<Token>) -> Vec<Token> {
    let start: Vec<&Kind> = tokens.iter().take(5).map(|token| &token.kind).collect();
    if matches!(start[..], [Kind::Open('['), Kind::Digits(one), Kind::Close(']'), Kind::Space(_), Kind::Digits(_)] if one == "1")
    {
        tokens.drain(..4);
    }
    let lines = || tokens.split_inclusive(|token| token.kind == Kind::Break('\n'));
    let lengths: Option<Vec<usize>> =
        lines().filter(|line| has_number(line)).zip(1..).map(|(line, number)| marker(line, number)).collect();
    let Some(mut lengths) = lengths.filter(|lengths| lengths.len() > 1).map(Vec::into_iter) else {
        return tokens;
    };
    lines()
        .flat_map(|line| &line[if has_number(line) { lengths.next().unwrap_or(0) } else { 0 }..])
        .cloned()
        .collect()
}
