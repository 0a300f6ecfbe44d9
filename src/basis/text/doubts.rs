//! Text with two plausible readings, other than in its separators of thousands.

use super::tokens::{Kind, Token, kind_at};

pub struct Doubt {
    /// The start of a sentence.
    pub cause: &'static str,
    pub readings: [Vec<Token>; 2],
}

/// Spreadsheets show this many decimals of a number that does not fit its cell.
const ROUNDED_DECIMALS: usize = 5;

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
        let decimals = tokens[i]
            .kind
            .digits()
            .filter(|digits| digits.len() == ROUNDED_DECIMALS && at(i, -1) == Some(&Kind::Dot))?;
        let is_rounded = at(i, 1) == Some(&Kind::Exponent) && at(i, 2) == Some(&Kind::Operator('+'));
        is_rounded.then(|| {
            [vec![Kind::Digits(format!("{decimals}0"))], vec![tokens[i].kind.clone(), Kind::Other('?')]]
        })
    })?;
    stepped_range(&tokens)?;
    table(&tokens)?;
    Ok(tokens)
}

/// Whether the token at `i` stands between two plain numbers that make up an entry, the smaller first.
fn joins_rising_numbers(tokens: &[Token], i: usize) -> bool {
    let at = |offset: isize| kind_at(tokens, i.wrapping_add_signed(offset));
    let ends_entry = |side: isize| {
        let beyond = at(2 * side).filter(|kind| !kind.is_space()).or(at(3 * side));
        !matches!(
            beyond,
            Some(
                Kind::Operator(_)
                    | Kind::Exponent
                    | Kind::Dot
                    | Kind::Range
                    | Kind::Open('(')
                    | Kind::Close(')')
            )
        )
    };
    let numbers = at(-1).and_then(Kind::digits).zip(at(1).and_then(Kind::digits));
    numbers.is_some_and(|(from, to)| (from.len(), from) < (to.len(), to)) && ends_entry(-1) && ends_entry(1)
}

/// In GAP and Sage, `[10, 12..20]` goes in steps of two.
fn stepped_range(tokens: &[Token]) -> Result<(), Doubt> {
    let solid: Vec<usize> = (0..tokens.len()).filter(|&i| !tokens[i].kind.is_space()).collect();
    let is_stepped = |seven: &&[usize]| {
        let kinds: [&Kind; 7] = std::array::from_fn(|i| &tokens[seven[i]].kind);
        matches!(
            kinds,
            [
                Kind::Open('['),
                Kind::Digits(_),
                Kind::Comma,
                Kind::Digits(_),
                Kind::Range,
                Kind::Digits(_),
                Kind::Close(']')
            ]
        )
    };
    let Some(seven) = solid.windows(7).find(is_stepped) else { return Ok(()) };
    fork(tokens, "The first two numbers may set the step of the range", |i| match i {
        _ if i == seven[4] => {
            Some([vec![Kind::Break(';'), Kind::Range, Kind::Break(';')], vec![Kind::Range]])
        }
        _ if i == seven[0] || i == seven[6] => Some([vec![], vec![]]),
        _ => None,
    })
}

/// Several rows of several cells may be a column with its row numbers.
fn table(tokens: &[Token]) -> Result<(), Doubt> {
    let has_number = |tokens: &&[Token]| tokens.iter().any(|token| token.kind.digits().is_some());
    let cells = |line| {
        <[Token]>::split(line, |token| matches!(token.kind, Kind::Break(_)))
            .filter(has_number)
            .collect::<Vec<_>>()
    };
    let rows: Vec<Vec<&[Token]>> =
        tokens.split(|token| token.kind == Kind::Break('\n')).filter(has_number).map(cells).collect();
    if rows.len() < 2 || rows.iter().any(|row| row.len() < 2) {
        return Ok(());
    }
    let separator = tokens[0].as_kind(Kind::Break(';'));
    let last_column: Vec<&[Token]> = rows.iter().filter_map(|row| row.last().copied()).collect();
    Err(Doubt {
        cause: "There are several rows and several columns",
        readings: [last_column.join(&separator), rows.concat().join(&separator)],
    })
}
