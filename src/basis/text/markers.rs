//! Removes what starts each line of a list: a bullet, a number, a letter or a name.

use super::tokens::{Kind, Token, has_number, is_balanced, with_numbers};
use super::words::NUMBERS;

/// A row's name has no more tokens than this.
const LONGEST_NAME: usize = 12;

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
        _ => name(&line[indent..])?,
    };
    Some(indent + length)
}

/// The length of `small,` or `Coin 2:` before a single number.
fn name(line: &[Token]) -> Option<usize> {
    let end = line
        .iter()
        .take(LONGEST_NAME)
        .position(|token| matches!(token.kind, Kind::Assign | Kind::Comma | Kind::Break(_)))?;
    let (name, rest) = (&line[..end], &line[end + 1..]);
    let names_one = match line[end].kind {
        Kind::Assign => numbers_in(rest) == 1,
        Kind::Comma => !has_number(name) && with_numbers(rest, |kind| *kind == Kind::Comma).count() == 1,
        _ => !has_number(name) && with_numbers(rest, |kind| matches!(kind, Kind::Break(_))).count() == 1,
    };
    let is_name = matches!(name.first()?.kind, Kind::Word(_))
        && is_balanced(name)
        && !name.iter().any(|token| token.kind.is_among(NUMBERS));
    (names_one && is_name).then_some(end + 1)
}

fn numbers_in(tokens: &[Token]) -> usize {
    with_numbers(tokens, Kind::is_separator).count()
}

/// Removes the markers. They count only if every line with a number has one, and a lone line only if it starts as R's do.
pub fn unmark(tokens: Vec<Token>) -> Vec<Token> {
    let (mut kept, mut counts) = (Vec::new(), [0; 2]);
    for line in tokens.split_inclusive(|token| token.kind == Kind::Break('\n')) {
        let Some(length) = (if has_number(line) { marker(line, counts) } else { Some(0) }) else {
            return tokens;
        };
        counts = [counts[0] + usize::from(length > 0), counts[1] + numbers_in(&line[length..])];
        kept.extend_from_slice(&line[length..]);
    }
    if counts[0] > 1 || tokens.first().is_some_and(|token| token.kind == Kind::Open('[')) {
        kept
    } else {
        tokens
    }
}
