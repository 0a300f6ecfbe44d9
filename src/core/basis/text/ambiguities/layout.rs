//! Numbers that are laid out so that not all of them need be entries.

use super::Ambiguity;
use crate::basis::text::tokens::{Kind, Token, beside, digits_at, has_number, kind_at, with_numbers};

/// In `2. 9 3. 20` the numbers with a bare dot may only count the others.
pub fn numbered(tokens: &[Token]) -> Result<(), Ambiguity> {
    let items: Vec<&[Token]> = with_numbers(tokens, Kind::is_separator).collect();
    let is_dotted = |item: &[Token]| item.last().is_some_and(|token| token.kind == Kind::Dot);
    if items.len() < 4
        || !items.chunks(2).all(|two| matches!(two, [count, entry] if is_dotted(count) && !is_dotted(entry)))
    {
        return Ok(());
    }
    let (separator, entries) =
        (tokens[0].as_kind(Kind::Break(';')), items.iter().skip(1).step_by(2).copied());
    let undotted = items.iter().map(|item| &item[..item.len() - usize::from(is_dotted(item))]);
    Err(Ambiguity {
        cause: "The numbers with a dot may only count the entries",
        readings: [
            entries.collect::<Vec<_>>().join(&separator),
            undotted.collect::<Vec<_>>().join(&separator),
        ],
    })
}

/// Several rows of several cells may be a column with its row numbers.
pub fn table(tokens: &[Token]) -> Result<(), Ambiguity> {
    let lines: Vec<&[Token]> = with_numbers(tokens, |kind| *kind == Kind::Break('\n')).collect();
    let index = |line: &&[Token]| line.iter().find_map(|token| token.kind.digits())?.parse::<usize>().ok();
    // Spaces make columns only where the first one counts the rows.
    let is_counted = (0..2).any(|start| lines.iter().map(index).eq((start..).map(Some).take(lines.len())));
    let is_cell_end = |three: &[Token]| {
        is_counted && three[1].kind.is_space() && [0, 2].iter().all(|&i| digits_at(three, i).is_some())
    };
    let cells = |line: &&[Token]| {
        let mut split = line.to_vec();
        for (i, _) in line.windows(3).enumerate().filter(|(_, three)| is_cell_end(three)) {
            split[i + 1].kind = Kind::Comma;
        }
        with_numbers(&split, Kind::ends_cell).map(<[_]>::to_vec).collect::<Vec<_>>()
    };
    // A list that merely runs over several lines has a space or the line's end after its commas.
    let is_typed = tokens
        .windows(2)
        .any(|two| two[0].kind == Kind::Comma && matches!(two[1].kind, Kind::Space(_) | Kind::Break('\n')));
    if is_typed || lines.len() < 2 {
        return Ok(());
    }
    let rows: Vec<Vec<Vec<Token>>> = lines.iter().map(cells).collect();
    if rows.iter().any(|row| row.len() < 2) {
        return Ok(());
    }
    let separator = tokens[0].as_kind(Kind::Break(';'));
    let last_column: Vec<Vec<Token>> = rows.iter().filter_map(|row| row.last().cloned()).collect();
    Err(Ambiguity {
        cause: "There are several rows and several columns",
        readings: [last_column.join(&separator), rows.concat().join(&separator)],
    })
}

/// The places of the brackets around the first list that has any.
fn first_list(tokens: &[Token]) -> Option<[usize; 2]> {
    // For each open bracket, its place and whether two numbers of its own have been separated.
    let mut open: Vec<(usize, bool)> = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        let is_between_numbers =
            || [-1, 1].iter().all(|&side| digits_at(tokens, beside(tokens, i, side)).is_some());
        match (&token.kind, open.last_mut()) {
            (Kind::Open(_), _) => open.push((i, false)),
            (Kind::Close(_), Some((start, true))) => return Some([*start, i]),
            (Kind::Close(_), _) => drop(open.pop()),
            (kind, Some((_, is_list))) if kind.is_separator() => *is_list |= is_between_numbers(),
            _ => {}
        }
    }
    None
}

/// Beside a list in brackets, a number may be its length or its answer, as in `Vector(3, [6, 9, 20])`.
pub fn list_among_numbers(tokens: &[Token]) -> Result<(), Ambiguity> {
    let Some([start, end]) = first_list(tokens) else { return Ok(()) };
    let is_operator = |i: usize| matches!(kind_at(tokens, i), Some(Kind::Operator(_)));
    let is_operand = is_operator(beside(tokens, start, -1)) || is_operator(beside(tokens, end, 1));
    if is_operand || !has_number(&tokens[..start]) && !has_number(&tokens[end..]) {
        return Ok(());
    }
    let has_arithmetic = (0..tokens.len()).any(is_operator);
    let opened = |(i, token): (usize, &Token)| match token.kind {
        Kind::Open(_) | Kind::Close(_) if !has_arithmetic || i == start || i == end => {
            token.as_kind(Kind::Break(';'))
        }
        _ => token.clone(),
    };
    Err(Ambiguity {
        cause: "There are numbers outside the list in brackets",
        readings: [tokens[start + 1..end].to_vec(), tokens.iter().enumerate().map(opened).collect()],
    })
}
