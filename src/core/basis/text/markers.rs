//! Removes what starts each line of a list: a bullet, a number or a letter.

use super::tokens::{Kind, Token, has_number, with_numbers};

/// The length of the marker that starts a line. `counts` are those of the lines and the numbers before it.
fn marker(line: &[Token], counts: [usize; 2]) -> Option<usize> {
    let indent = usize::from(line[0].kind.is_space());
    let kinds: Vec<&Kind> = line[indent..].iter().take(5).map(|token| &token.kind).collect();
    let is_next = |digits: &str, count: usize| digits == (count + 1).to_string();
    let length = match kinds[..] {
        [Kind::Operator('-' | '*' | '–' | '+'), Kind::Space(_), ..] => 2,
        [Kind::Digits(digits), Kind::Dot | Kind::Close(')'), Kind::Space(_) | Kind::Break('\t'), _, ..]
            if is_next(digits, counts[0]) =>
        {
            3
        }
        // R starts each line with the index of its first number.
        [
            Kind::Open(_),
            Kind::Digits(digits),
            Kind::Close(_),
            Kind::Space(_) | Kind::Break('\t'),
            Kind::Digits(_),
            ..,
        ] if counts.iter().any(|&count| is_next(digits, count)) => 4,
        [Kind::Word(letter), Kind::Dot | Kind::Close(')'), Kind::Space(_) | Kind::Break('\t'), ..]
            if letter.len() == 1 =>
        {
            3
        }
        _ => return None,
    };
    Some(indent + length)
}

/// Removes the markers. They count only if every line with a number has one, and a lone line only if it starts as R's do.
pub fn unmark(tokens: Vec<Token>) -> Vec<Token> {
    let (mut kept, mut counts) = (Vec::new(), [0; 2]);
    for line in tokens.split_inclusive(|token| token.kind == Kind::Break('\n')) {
        let Some(length) = (if has_number(line) { marker(line, counts) } else { Some(0) }) else {
            return tokens;
        };
        counts = [
            counts[0] + usize::from(length > 0),
            counts[1] + with_numbers(&line[length..], Kind::is_separator).count(),
        ];
        kept.extend_from_slice(&line[length..]);
    }
    if counts[0] > 1 || tokens.first().is_some_and(|token| token.kind == Kind::Open('[')) {
        kept
    } else {
        tokens
    }
}
