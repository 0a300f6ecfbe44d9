//! Reads a table as a table: splits it into cells, and drops its headings and its columns of names and notes.

use super::characters::plain;
use super::headings::is_value;
use super::tokens::{Kind, Token, has_number, is_balanced, spell};
use super::words::{AND, CURRENCIES, HUNDREDTHS, NUMBERS, SUMMARIES, TO, is_among};
use super::{fault, summaries};
use crate::Result;

type Row<'a> = Vec<&'a [Token]>;

fn is_blank(cell: &[Token]) -> bool {
    cell.iter().all(|token| token.kind.is_separator())
}

/// Whether a cell is words that stand for no number or unit, as `9k`, `nine`, `F(9)`, `b = 9` and `cents` may.
fn is_name(cell: &[Token]) -> bool {
    let kinds: Vec<&Kind> = cell.iter().map(|token| &token.kind).filter(|kind| !kind.is_space()).collect();
    let is_long = |kind: &Kind| matches!(kind, Kind::Word(word) if word.chars().count() > 2);
    let is_plain = |kind: &&Kind| is_long(kind) && ![NUMBERS, AND, TO].iter().any(|list| kind.is_among(list));
    let is_words = match kinds[..] {
        [Kind::Word(_), Kind::Open('(' | '[' | '{') | Kind::Assign, Kind::Digits(_), ..] => false,
        [word] if is_long(word) && [AND, CURRENCIES, HUNDREDTHS].iter().any(|x| word.is_among(x)) => false,
        [Kind::Word(_) | Kind::Other(_), ..] if !is_value(&cell[usize::from(cell[0].kind.is_space())..]) => {
            true
        }
        _ => kinds.iter().any(is_plain),
    };
    is_words && is_balanced(cell)
}

/// The lines that are not blank, split wherever the text has `delimiter` outside quotes.
fn rows<'a>(tokens: &'a [Token], text: &str, delimiter: char) -> Vec<Row<'a>> {
    let (mut rows, mut row, mut start, mut read, mut in_quotes) = (Vec::new(), Vec::new(), 0, 0, false);
    for (i, token) in tokens.iter().enumerate().filter(|(_, token)| token.kind.ends_cell()) {
        in_quotes ^= text[read..token.span.start].matches('"').count() % 2 == 1;
        read = token.span.start;
        let ends_line = token.kind == Kind::Break('\n');
        if !in_quotes && (ends_line || text[read..].chars().next().and_then(plain) == Some(delimiter)) {
            row.push(&tokens[std::mem::replace(&mut start, i + 1)..i]);
            rows.extend(ends_line.then(|| std::mem::take(&mut row)));
        }
    }
    row.push(&tokens[start..]);
    rows.into_iter().chain([row]).filter(|row| !row.iter().all(|cell| is_blank(cell))).collect()
}

/// The titles and the numbers of a table, a row to a line. Any other text is left as it is.
pub fn numbers(tokens: Vec<Token>, text: &str) -> Result<Vec<Token>> {
    if !tokens.iter().any(|token| token.kind == Kind::Break('\n')) {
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
        votes[column] += if is_name(cell) || is_among(&spell(cell), "- – n/a na none") { -1 } else { 2 };
    }
    let has_names = split_lines(&rows) > 1 && filled().any(|(column, _)| votes[column] <= 0);
    // Headings with spaces after their commas were typed, and over a column of names a blank corner hides a heading.
    let is_headed = headings.is_some() && !rows[top][1].first().is_some_and(|token| token.kind.is_space());
    let is_cornered = headings.is_none() && is_blank(rows[top][0]) && votes[0] < 0;
    if !(has_names || is_headed) || is_cornered || votes.iter().all(|&vote| vote <= 0) {
        return Ok(tokens);
    }
    let [cell_end, line_end] = [';', '\n'].map(|c| Token { kind: Kind::Break(c), span: 0..0 });
    let mut lines: Vec<Vec<Token>> = rows[..top].iter().map(|title| title.join(&cell_end)).collect();
    for row in body {
        let cells = row.iter().zip(&votes).filter(|(cell, _)| !is_blank(cell));
        let (values, names): (Vec<_>, Vec<_>) = cells.partition(|(_, vote)| **vote > 0);
        // A later stage would take a word at the top for a heading.
        if let Some((word, _)) = values.iter().find(|(cell, _)| headings.is_some() && !has_number(cell)) {
            return Err(fault(&spell(word), "is not a whole number"));
        }
        match names.first().map(|(name, _)| spell(name)) {
            Some(name) if is_among(&name, SUMMARIES) => return Err(summaries::refusal(&name)),
            Some(name) if values.is_empty() => return Err(fault(&name, "has no number in its row")),
            _ => lines.push(values.into_iter().map(|(cell, _)| *cell).collect::<Row>().join(&cell_end)),
        }
    }
    Ok(lines.join(&line_end))
}
