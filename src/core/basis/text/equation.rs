//! A sum of terms in different unknowns, such as `3x + 5y` or `6x_1 + 9x_2 = 44`. Its coefficients are the coins.

use super::tokens::{Kind, Place, Token, depths, has, place, places, spell};
use std::collections::BTreeSet;

const SIGNS: &str = "+-–";

pub struct Equation {
    /// The text of each coefficient, with its sign.
    pub coefficients: Vec<String>,
    /// The text of the number that the sum is set equal to.
    pub value: Option<String>,
    /// Whether it could be a sum of products instead, as `6x1 + 9x2` could.
    pub may_be_arithmetic: bool,
}

/// What stands before an unknown, and its name.
type Term<'a> = (&'a [Token], String);

impl Equation {
    /// `None` unless the whole text is such a sum, perhaps with a name or a number across an equals sign.
    pub fn new(tokens: &[Token], text: &str) -> Option<Self> {
        let mut sides: Vec<&[Token]> = tokens.split(|token| token.is("=")).map(trimmed).collect();
        let (place, terms) = sides.iter().enumerate().find_map(|(i, side)| Some((i, terms(side, text)?)))?;
        let may_be_arithmetic = !has(sides.remove(place), "w");
        // A side with no number and no sign is a name.
        sides.retain(|side| has(side, "0") || has(side, SIGNS));
        let coefficients = terms.iter().map(|(tokens, _)| coefficient(tokens)).collect::<Option<_>>()?;
        (sides.len() < 2).then(|| Self { coefficients, value: sides.pop().map(spell), may_be_arithmetic })
    }
}

/// The tokens without the blanks, LaTeX's dollars and the punctuation at either end.
fn trimmed(tokens: &[Token]) -> &[Token] {
    let solid = || places(tokens).filter(|at| !at.is(" ,\n\t;$.?"));
    let Some((first, last)) = solid().next().zip(solid().next_back()) else { return &[] };
    // A dot before the first digit is a decimal point.
    &tokens[first.index - usize::from(first.step(-1).is("."))..=last.index]
}

/// The terms of a sum, if there are at least two and each has an unknown of its own.
fn terms<'a>(mut rest: &'a [Token], text: &str) -> Option<Vec<Term<'a>>> {
    let mut terms: Vec<Term> = Vec::new();
    while !rest.is_empty() && (terms.is_empty() || rest[0].is(SIGNS)) {
        let (at, (unknown, length)) = places(rest).find_map(|at| Some((at, unknown(at, &terms, text)?)))?;
        terms.push((&rest[..at.index], unknown));
        rest = at.step(length).past(" \n", 1).rest();
    }
    let unknowns: BTreeSet<&String> = terms.iter().map(|(_, unknown)| unknown).collect();
    (rest.is_empty() && terms.len() > 1 && unknowns.len() == terms.len()).then_some(terms)
}

/// The name of an unknown that starts here, and its number of tokens. It is a letter, perhaps with an index.
fn unknown(at: Place, earlier: &[Term], text: &str) -> Option<(String, isize)> {
    if let Some(word) = at.word().filter(|word| !word.chars().skip(1).any(char::is_alphabetic)) {
        let has_index = matches!(at.step(1).kind, Kind::Open('{' | '[')) && at.step(2).reads(&["0", ")"]);
        return Some(if has_index {
            (format!("{word}{}", at.step(2).digits()?), 4)
        } else {
            (word.into(), 1)
        });
    }
    // The lexer has taken the x of 9x2 for a product, and the e of 4d+5e+6f for an exponent.
    let count = || (earlier.len() + 1).to_string();
    if at.is("*") && &text[at.span.clone()] == "x" && at.step(1).digits() == Some(&count()) {
        return Some((format!("x{}", count()), 2));
    }
    (at.reads(&["e", "+-"]) && earlier.last()?.1.eq_ignore_ascii_case("d")).then(|| ("e".into(), 1))
}

/// `None` if what stands before an unknown ends an entry, opens a bracket or an exponent, has a word, or has a term with no unknown, as in `2 + 3x`.
fn coefficient(tokens: &[Token]) -> Option<String> {
    let (signs, factors) = tokens.split_at(place(tokens, 0).past("+-– ,\n\t;", 1).index);
    if factors.iter().rfind(|token| !token.is(" ")).is_some_and(|last| last.is(",;(^"))
        || has(factors, "w")
        || factors.iter().zip(depths(factors)).any(|(token, depth)| depth == 0 && token.is(SIGNS))
    {
        return None;
    }
    let minuses = signs.iter().filter(|token| token.is("-–")).count();
    let magnitude = if factors.is_empty() { "1".into() } else { spell(factors) };
    Some(format!("{}{}", "-".repeat(minuses % 2), magnitude.trim_end_matches(['*', ' '])))
}
