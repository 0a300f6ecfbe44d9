//! Reads a table as a table: splits it into cells, and drops its headings and its columns of names and notes.

use super::characters::plain;
use super::fault;
use super::labels::is_value;
use super::tokens::{
    CELL_ENDS, Place, SEPARATORS, STRAYS, Token, VALUES, has, is_balanced, joined, place, places, spell,
    without,
};
use super::words::{AND, CURRENCIES, HUNDREDTHS, NUMBERS, SUMMARIES, TO, is_among};
use crate::Result;

type Row<'a> = Vec<&'a [Token]>;

const IS_SUMMARY: &str = "seems to describe the list, and is no entry. Leave it out";

/// Refuses a count, a total or an answer that stands among the entries under its name.
pub fn check_summaries(tokens: &[Token]) -> Result<()> {
    let others = tokens.iter().filter(|token| token.is(VALUES)).count().saturating_sub(1);
    let is_alphabet = tokens.iter().any(|token| token.is_among(&["f"]));
    // Before several numbers a word is the name of the list.
    let names_one = |at: &Place| {
        let value = at.after().after();
        at.is("w") && at.after().is("=,\t;") && value.is(VALUES) && value.step(1).past(SEPARATORS, 1).is("|w")
    };
    // Two letters also name coins, as in m = 6, n = 7.
    let is_summary = |at: &Place| match at.word() {
        Some("n") => at.after().after().digits() == Some(&others.to_string()),
        Some("g") => !is_alphabet,
        _ => at.is_among(&[SUMMARIES]),
    };
    let summary = places(tokens).filter(names_one).find(is_summary).filter(|_| others > 0);
    summary.map_or(Ok(()), |name| Err(fault(&name.kind.spelling(), IS_SUMMARY)))
}

fn is_blank(cell: &[Token]) -> bool {
    cell.iter().all(|token| token.is(SEPARATORS))
}

/// Whether a cell is words that stand for no number or unit, as `9k`, `nine`, `F(9)`, `b = 9` and `cents` may.
fn is_name(cell: &[Token]) -> bool {
    let solid = without(cell, |at| at.is(" "));
    let is_long = |token: &Token| token.word().is_some_and(|word| word.chars().count() > 2);
    let first = place(&solid, 0);
    let is_unit = solid.len() == 1 && is_long(&first) && first.is_among(&[AND, CURRENCIES, HUNDREDTHS]);
    let is_words = (first.is("w") || first.is(STRAYS)) && !is_value(&solid)
        || solid.iter().any(|token| is_long(token) && !token.is_among(&[NUMBERS, AND, TO]));
    is_words && !is_unit && !first.reads(&["w", "(=", VALUES]) && is_balanced(cell)
}

/// The lines that are not blank, split wherever the text has `delimiter` outside quotes.
fn rows<'a>(tokens: &'a [Token], text: &str, delimiter: char) -> Vec<Row<'a>> {
    let (mut rows, mut row, mut start, mut read, mut in_quotes) = (Vec::new(), Vec::new(), 0, 0, false);
    for at in places(tokens).filter(|at| at.is(CELL_ENDS)) {
        in_quotes ^= text[read..at.span.start].matches('"').count() % 2 == 1;
        read = at.span.start;
        if !in_quotes && (at.is("\n") || text[read..].chars().next().and_then(plain) == Some(delimiter)) {
            row.push(&tokens[std::mem::replace(&mut start, at.index + 1)..at.index]);
            rows.extend(at.is("\n").then(|| std::mem::take(&mut row)));
        }
    }
    row.push(&tokens[start..]);
    rows.into_iter().chain([row]).filter(|row| !row.iter().all(|cell| is_blank(cell))).collect()
}

/// The titles and the numbers of a table, a row to a line. Any other text is left as it is.
pub fn numbers(tokens: Vec<Token>, text: &str) -> Result<Vec<Token>> {
    if !has(&tokens, "\n") {
        return Ok(tokens);
    }
    let split_lines = |rows: &[Row]| rows.iter().filter(|row| row.len() > 1).count();
    // Of delimiters that split equally many lines, the later is the likelier.
    let splits = ['&', ',', '|', ';', '\t'].into_iter().map(|delimiter| rows(&tokens, text, delimiter));
    let rows = splits.max_by_key(|rows| split_lines(rows)).unwrap_or_default();
    let mut wordy = rows.iter().take_while(|row| row.iter().all(|cell| is_name(cell) || is_blank(cell)));
    let headings = wordy.position(|row| row.iter().filter(|cell| is_name(cell)).count() > 1);
    let Some(top) = headings.or(rows.iter().position(|row| row.len() > 1)) else { return Ok(tokens) };
    let body = &rows[top + usize::from(headings.is_some())..];

    // A column holds numbers unless two in three of its cells are names, or say that there is none.
    let mut votes = vec![0; body.iter().map(Vec::len).max().unwrap_or(0)];
    let filled = || body.iter().flat_map(|row| row.iter().enumerate()).filter(|(_, cell)| !is_blank(cell));
    for (column, cell) in filled() {
        votes[column] += if is_name(cell) || is_among(&spell(cell), &["- – n/a na none"]) { -1 } else { 2 };
    }
    let has_names = split_lines(&rows) > 1 && filled().any(|(column, _)| votes[column] <= 0);
    // Headings with spaces after their commas were typed, and over a column of names a blank corner hides a heading.
    let is_headed = headings.is_some() && !place(rows[top][1], 0).is(" ");
    let is_cornered = headings.is_none() && is_blank(rows[top][0]) && votes[0] < 0;
    if !(has_names || is_headed) || is_cornered || votes.iter().all(|&vote| vote <= 0) {
        return Ok(tokens);
    }
    let mut lines: Vec<Vec<Token>> = rows[..top].iter().map(|title| joined(title, ';')).collect();
    for row in body {
        let cells = row.iter().zip(&votes).filter(|(cell, _)| !is_blank(cell));
        let (values, names): (Vec<_>, Vec<_>) = cells.partition(|(_, vote)| **vote > 0);
        // A later stage would take a word at the top for a heading.
        if let Some((word, _)) = values.iter().find(|(cell, _)| headings.is_some() && !has(cell, VALUES)) {
            return Err(fault(&spell(word), "is not a whole number"));
        }
        match names.first().map(|(name, _)| spell(name)) {
            Some(name) if is_among(&name, &[SUMMARIES]) => return Err(fault(&name, IS_SUMMARY)),
            Some(name) if values.is_empty() => return Err(fault(&name, "has no number in its row")),
            _ => lines.push(joined(&values.into_iter().map(|(cell, _)| *cell).collect::<Row>(), ';')),
        }
    }
    Ok(joined(&lines, '\n'))
}
