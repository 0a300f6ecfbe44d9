//! Numbers that are laid out so that not all of them need be entries.

use super::{Setback, Setback::Doubt};
use crate::basis::text::tokens::{CELL_ENDS, Kind, OPERATORS, Place, SEPARATORS, Token, VALUES};
use crate::basis::text::tokens::{changed, has, joined, place, places, with_values};

/// In `2. 9 3. 20` the numbers with a bare dot may only count the others.
pub fn numbered(tokens: &[Token]) -> Result<(), Setback> {
    let items: Vec<&[Token]> = with_values(tokens, SEPARATORS).collect();
    let is_dotted = |item: &[Token]| item[item.len() - 1].is(".");
    let is_pair = |two: &[&[Token]]| matches!(two, [count, entry] if is_dotted(count) && !is_dotted(entry));
    if items.len() < 4 || !items.chunks(2).all(is_pair) {
        return Ok(());
    }
    let entries = Vec::from_iter(items.chunks(2).map(|two| two[1]));
    let all = Vec::from_iter(items.chunks(2).flat_map(|two| [&two[0][..two[0].len() - 1], two[1]]));
    Err(Doubt(
        "The numbers with a dot may only count the entries",
        [joined(&entries, ';'), joined(&all, ';')],
    ))
}

/// Whether the first column counts up by 1, as that of an OEIS b-file does.
pub fn is_counted(tokens: &[Token]) -> bool {
    let index = |line: &[Token]| {
        let first = place(line, 0).past(" ,\t;(", 1);
        first.digits().filter(|_| first.step(1).is(SEPARATORS))?.parse::<u64>().ok()
    };
    let indices: Vec<u64> = with_values(tokens, "\n").map(index).collect::<Option<_>>().unwrap_or_default();
    indices.len() > 1 && indices.windows(2).all(|two| two[1].checked_sub(two[0]) == Some(1))
}

/// Several rows of several cells may be a column with its row numbers.
pub fn table(tokens: &[Token]) -> Result<(), Setback> {
    // A list that merely runs over several lines has a space or the line's end after its commas.
    let is_counted = is_counted(tokens);
    if !has(tokens, "\n") || places(tokens).any(|at| at.reads(&[",", if is_counted { "\n" } else { " \n" }]))
    {
        return Ok(());
    }
    // Spaces make columns only where the first one counts the rows.
    let ends_cell = |at: Place| is_counted && at.step(-1).reads(&[VALUES, " ", "0n(f"]);
    let split =
        changed(tokens, &mut |at| Some(if ends_cell(at) { Kind::Sign(',') } else { at.kind.clone() }));
    let rows: Vec<Vec<&[Token]>> =
        with_values(&split, "\n").map(|row| with_values(row, CELL_ENDS).collect()).collect();
    if rows.len() < 2 || rows.iter().any(|row| row.len() < 2) {
        return Ok(());
    }
    let last_column = Vec::from_iter(rows.iter().map(|row| row[row.len() - 1]));
    Err(Doubt(
        "There are several rows and several columns",
        [joined(&last_column, ';'), joined(&rows.concat(), ';')],
    ))
}

/// The brackets around the first list that has any.
fn first_list(tokens: &[Token]) -> Option<[Place<'_>; 2]> {
    // For each open bracket, its place and whether two values of its own have been separated.
    let mut open: Vec<(Place, bool)> = Vec::new();
    for at in places(tokens) {
        match (at.kind.outline(), open.last_mut()) {
            ('(', _) => open.push((at, false)),
            (')', Some((start, true))) => return Some([*start, at]),
            (')', _) => drop(open.pop()),
            (_, Some((_, is_list))) => *is_list |= at.is(SEPARATORS) && at.is_between(VALUES),
            _ => {}
        }
    }
    None
}

/// Beside a list in brackets, a number may be its length or its answer, as in `Vector(3, [6, 9, 20])`.
pub fn list_among_numbers(tokens: &[Token]) -> Result<(), Setback> {
    let Some([start, end]) = first_list(tokens) else { return Ok(()) };
    let is_operand = start.before().is(OPERATORS) || end.after().is(OPERATORS);
    if is_operand || !has(&tokens[..start.index], VALUES) && !has(end.rest(), VALUES) {
        return Ok(());
    }
    let has_arithmetic = has(tokens, OPERATORS);
    let goes = |at: Place| at.is("()") && (!has_arithmetic || [start.index, end.index].contains(&at.index));
    let opened = changed(tokens, &mut |at| Some(if goes(at) { Kind::Sign(';') } else { at.kind.clone() }));
    Err(Doubt(
        "There are numbers outside the list in brackets",
        [tokens[start.index + 1..end.index].to_vec(), opened],
    ))
}
