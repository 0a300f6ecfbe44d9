//! Finds the labels, prompts, calls and headings that hold a basis.

use super::tokens::{
    BREAKS, CELL_ENDS, Kind, Place, Token, VALUES, depths, has, is_balanced, place, places, spell,
};
use super::words::{KINDS_OF_LIST, LETTER_WRAPPERS, NUMBERED_HEADINGS, NUMBERS, PROMPTS, WRAPPERS};

/// A heading or label has no more tokens than this.
pub const LONGEST_HEADING: usize = 64;

/// The length of a label such as `A =`, `Set 1:`, `(a, b, c) =`, `In[1]:=`, `%1 =`, `x <-` or `gap>`.
pub fn label(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let end = |at: Place| match at.kind {
        // Maple writes Package:-Call.
        Kind::Sign('=') => Some(if at.step(1).reads(&["-", "w"]) { 2 } else { 1 }),
        Kind::Open('<') if at.step(1).is("-") && !has(&tokens[..at.index], VALUES) => Some(2),
        Kind::Close('>') if at.index <= 2 && tokens[0].is_among(&[PROMPTS]) => Some(1),
        _ => None,
    };
    let (name, end) = places(tokens).skip(1).find_map(|at| Some((&tokens[..at.index], end(at)?)))?;
    // A number in it must be an index, and so end it or be alone in brackets.
    let fits = |at: Place| match at.kind.outline() {
        ',' => !is_balanced(&name[..at.index]),
        '0' => !has(&name[..at.index], VALUES) && (at.after().is("|") || at.step(-1).reads(&["(", "0", ")"])),
        _ => !at.is(BREAKS),
    };
    let is_named = name[0].is("w%") || place(name, 0).reads(&["(", "w"]);
    (is_named && is_balanced(name) && places(name).all(fits)).then_some(name.len() + end)
}

/// The length of the name in `NumericalSemigroup(`, `np.array(`, `vec![` or `FrobeniusNumber@{`.
pub fn wrapper(tokens: &[Token], is_first: bool) -> Option<usize> {
    let length = tokens.iter().take(LONGEST_HEADING).take_while(|token| token.is("w.!@ ")).count();
    let name = tokens[..length].iter().rfind(|token| token.is("w"))?;
    let inside = place(tokens, length).is("(").then(|| &tokens[length + 1..])?;
    let holds_words = inside.first().is_some_and(|word| word.is("w") && !word.is_among(&[KINDS_OF_LIST]))
        && wrapper(&inside[..inside.len().min(4)], false).is_none();
    // g(6, 9, 20) and R's c(6, 9, 20) hold the whole basis, but F(10), F(11) and C(10, 3) compute.
    let is_letter = is_first && LETTER_WRAPPERS.contains(&name.word()?);
    let holds_all = || !has(&inside[depths(inside).take_while(|&depth| depth >= 0).count()..], VALUES);
    (!holds_words && (name.is_among(&[WRAPPERS]) || is_letter && holds_all())).then_some(length)
}

/// A cell such as `six`, `NaN` or `n/a` stands for an entry, and is no heading.
pub fn is_value(cell: &[Token]) -> bool {
    let at = place(cell, 0);
    at.is_among(&[NUMBERS]) || at.is("w") && spell(&cell[..cell.len().min(3)]).eq_ignore_ascii_case("n/a")
}

/// The length of the heading above a column or before a row, with the separator that ends it.
pub fn heading(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let line = tokens.iter().position(|token| token.is("\n"));
    // A comma and a space is someone typing a list.
    let first_cell = places(tokens).position(|at| at.is(CELL_ENDS) && !at.reads(&[",", " "]));
    let is_heading = |&length: &usize| {
        let (cell, below) = (&tokens[..length], tokens[length..].iter().find_map(Token::digits));
        let is_above_short_numbers = Some(length) == line && below.is_some_and(|first| first.len() < 4);
        let is_year = |digits: &str| is_above_short_numbers && digits.len() == 4 && digits.starts_with("20");
        let is_index =
            |digits: &str| length == 3 && digits.len() == 1 && cell[0].is_among(&[NUMBERED_HEADINGS]);
        // A number in it might be an entry, unless it is in brackets, ends a long word, numbers the column, or is a year.
        let fits = |at: Place| match &at.kind {
            _ if at.step(-2).reads(&[" ", "(", VALUES, ")"]) => true,
            Kind::Digits(digits) => at.step(-1).is(" ") && (is_year(digits) || is_index(digits)),
            Kind::Word(word) => {
                word.chars().position(|c| c.is_ascii_digit()).is_none_or(|letters| letters > 2)
            }
            _ => !at.is("n"),
        };
        let has_value = cell.split(|token| token.is(CELL_ENDS)).any(is_value);
        place(cell, 0).is("w") && !has_value && is_balanced(cell) && places(cell).all(fits)
    };
    line.filter(is_heading).or(first_cell.filter(is_heading)).map(|length| length + 1)
}
