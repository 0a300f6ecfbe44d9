//! Text with two plausible readings, other than in its separators of thousands.

use super::tokens::{Kind, Token, has_number, kind_at};

pub struct Doubt {
    /// The start of a sentence.
    pub cause: &'static str,
    pub readings: [Vec<Token>; 2],
}

/// Stands for digits that are gone. A reading with it can be named, but not chosen.
pub const LOST: char = '?';

/// The tokens, with each one that `choose` gives two readings of replaced by those.
fn fork(
    tokens: &[Token],
    cause: &'static str,
    choose: impl Fn(usize) -> Option<[Vec<Kind>; 2]>,
) -> Result<(), Doubt> {
    if (0..tokens.len()).all(|i| choose(i).is_none()) {
        return Ok(());
    }
    let reading = |which: usize| {
        let kinds =
            |i: usize| choose(i).map_or(vec![tokens[i].kind.clone()], |readings| readings[which].clone());
        (0..tokens.len())
            .flat_map(|i| kinds(i).into_iter().map(move |kind| tokens[i].as_kind(kind)))
            .collect()
    };
    Err(Doubt { cause, readings: [reading(0), reading(1)] })
}

pub fn check(mut tokens: Vec<Token>) -> Result<Vec<Token>, Doubt> {
    // An en dash between plain rising numbers is a range, and anywhere else a minus.
    for i in 0..tokens.len() {
        if tokens[i].kind == Kind::Operator('–') {
            tokens[i].kind = if joins_rising_numbers(&tokens, i) { Kind::Range } else { Kind::Operator('-') };
        }
    }
    let at = |i: usize, offset: isize| kind_at(&tokens, i.wrapping_add_signed(offset));
    let minus = || Kind::Operator('-');
    fork(&tokens, "A minus sign can subtract or start a negative entry", |i| {
        let follows_value = matches!(at(i, -1), Some(Kind::Digits(_) | Kind::Close(_) | Kind::Operator('!')));
        let is_torn = follows_value
            && tokens[i].kind.is_space()
            && at(i, 1) == Some(&minus())
            && at(i, 2).is_some_and(|kind| !kind.is_space());
        is_torn.then(|| [vec![], vec![Kind::Break(';')]])
    })?;
    fork(&tokens, "A hyphen can mark a range or subtract", |i| {
        (tokens[i].kind == minus() && joins_rising_numbers(&tokens, i))
            .then(|| [vec![Kind::Range], vec![Kind::Space(' '), minus(), Kind::Space(' ')]])
    })?;
    fork(&tokens, "A spreadsheet shows a long number like this after rounding it", |i| {
        let [
            Some(Kind::Dot),
            Some(Kind::Digits(decimals)),
            Some(Kind::Exponent),
            Some(Kind::Operator('+')),
            Some(Kind::Digits(exponent)),
        ] = [-3, -2, -1, 0, 1].map(|offset| at(i, offset))
        else {
            return None;
        };
        let is_rounded = decimals.trim_end_matches('0').len() > 1
            && exponent.parse().is_ok_and(|exponent: usize| exponent > decimals.len());
        is_rounded.then(|| [vec![], vec![tokens[i].kind.clone()]])
    })
    .map_err(|mut doubt| {
        let exponents = doubt.readings[1].iter_mut().filter(|token| token.kind == Kind::Exponent);
        exponents.for_each(|token| token.kind = Kind::Word(format!("{LOST}e")));
        doubt
    })?;
    let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
    fork(&tokens, "A space can multiply or separate entries", |i| {
        let is_factor = at(i, 1) == Some(&Kind::Open('('))
            || at(i, 1).and_then(Kind::digits).is_some() && at(i, 2) == Some(&Kind::Operator('^'));
        let is_torn = has_commas
            && tokens[i].kind.is_space()
            && at(i, -1).and_then(Kind::digits).is_some()
            && is_factor;
        is_torn.then(|| [vec![Kind::Operator('*')], vec![Kind::Break(';')]])
    })?;
    stepped_range(&tokens)?;
    table(&tokens)?;
    Ok(tokens)
}

/// Whether the token at `i` stands between two plain numbers that make up an entry, the smaller first.
fn joins_rising_numbers(tokens: &[Token], i: usize) -> bool {
    let at = |offset: isize| kind_at(tokens, i.wrapping_add_signed(offset));
    let ends_entry = |side: isize| {
        let beyond = (2..8)
            .map_while(|step| at(step * side))
            .find(|kind| !matches!(kind, Kind::Space(_) | Kind::Open(_) | Kind::Close(_)));
        !matches!(beyond, Some(Kind::Operator(_) | Kind::Exponent | Kind::Dot | Kind::Range))
    };
    let numbers = at(-1).and_then(Kind::digits).zip(at(1).and_then(Kind::digits));
    numbers.is_some_and(|(from, to)| (from.len(), from) < (to.len(), to)) && ends_entry(-1) && ends_entry(1)
}

/// `10, 12...20` may go in steps of two, and in GAP and Sage `[10, 12..20]` does.
fn stepped_range(tokens: &[Token]) -> Result<(), Doubt> {
    let solid: Vec<&Token> = tokens.iter().filter(|token| !token.kind.is_space()).collect();
    let is_stepped = |place: usize| {
        let [open, first, comma, second] =
            [4, 3, 2, 1].map(|back| solid.get(place.wrapping_sub(back)).map(|token| &token.kind));
        let has_three_dots = solid[place].span.len() == 3;
        solid[place].kind == Kind::Range
            && matches!(
                [first, comma, second],
                [Some(Kind::Digits(_)), Some(Kind::Comma), Some(Kind::Digits(_))]
            )
            && (has_three_dots || open == Some(&Kind::Open('[')))
    };
    let stepped: Vec<usize> =
        (0..solid.len()).filter(|&place| is_stepped(place)).map(|place| solid[place].span.start).collect();
    if stepped.is_empty() {
        return Ok(());
    }
    fork(tokens, "The first two numbers may set the step of the range", |i| match tokens[i].kind {
        Kind::Range if stepped.binary_search(&tokens[i].span.start).is_ok() => {
            Some([vec![Kind::Break(';'), Kind::Range, Kind::Break(';')], vec![Kind::Range]])
        }
        Kind::Open('[') => Some([(); 2].map(|()| vec![Kind::Open('(')])),
        Kind::Close(']') => Some([(); 2].map(|()| vec![Kind::Close(')')])),
        _ => None,
    })
}

/// Several rows of several cells may be a column with its row numbers.
fn table(tokens: &[Token]) -> Result<(), Doubt> {
    let cells = |line| {
        <[Token]>::split(line, |token| matches!(token.kind, Kind::Break(_) | Kind::Comma))
            .filter(|piece| has_number(piece))
            .collect::<Vec<_>>()
    };
    let rows: Vec<Vec<&[Token]>> = tokens
        .split(|token| token.kind == Kind::Break('\n'))
        .filter(|piece| has_number(piece))
        .map(cells)
        .collect();
    // A list that merely runs over several lines has a space or the line's end after its commas.
    let is_typed = tokens
        .windows(2)
        .any(|two| two[0].kind == Kind::Comma && matches!(two[1].kind, Kind::Space(_) | Kind::Break('\n')));
    if is_typed || rows.len() < 2 || rows.iter().any(|row| row.len() < 2) {
        return Ok(());
    }
    let separator = tokens[0].as_kind(Kind::Break(';'));
    let last_column: Vec<&[Token]> = rows.iter().filter_map(|row| row.last().copied()).collect();
    Err(Doubt {
        cause: "There are several rows and several columns",
        readings: [last_column.join(&separator), rows.concat().join(&separator)],
    })
}
