//! A sum of terms in different unknowns, such as `3x + 5y` or `6x_1 + 9x_2 = 44`. Its coefficients are the coins.

use super::tokens::{Kind, Token, has_number, kind_at, spell};
use std::collections::BTreeSet;

pub struct Equation {
    /// The text of each coefficient, with its sign.
    pub coefficients: Vec<String>,
    /// The text of the number that the sum is set equal to.
    pub value: Option<String>,
    /// Whether it could be a sum of products instead, as `6x1 + 9x2` could.
    pub may_be_arithmetic: bool,
}

/// One term of the sum.
struct Term<'a> {
    coefficient: &'a [Token],
    unknown: String,
}

impl Equation {
    /// `None` unless the whole text is such a sum, perhaps with a name or a number across an equals sign.
    pub fn new(tokens: &[Token], text: &str) -> Option<Self> {
        let mut sides: Vec<&[Token]> =
            tokens.split(|token| token.kind == Kind::Assign).map(trimmed).collect();
        let (place, terms) = sides.iter().enumerate().find_map(|(i, side)| Some((i, terms(side, text)?)))?;
        let sum = sides.remove(place);
        let is_name = |side: &&[Token]| !has_number(side) && !side.iter().any(is_sign);
        sides.retain(|side| !is_name(side));
        let value = match sides[..] {
            [] => None,
            [value] => Some(spell(value)),
            _ => return None,
        };
        let coefficients = terms.iter().map(Term::coefficient_text).collect::<Option<_>>()?;
        let may_be_arithmetic = !sum.iter().any(|token| matches!(token.kind, Kind::Word(_)));
        Some(Self { coefficients, value, may_be_arithmetic })
    }
}

fn is_sign(token: &Token) -> bool {
    matches!(token.kind, Kind::Operator('+' | '-' | '–'))
}

/// The tokens without the blanks, LaTeX's dollars and the punctuation at either end.
fn trimmed(tokens: &[Token]) -> &[Token] {
    let is_solid = |token: &Token| {
        !token.kind.is_separator() && !matches!(token.kind, Kind::Money(_) | Kind::Dot | Kind::Other('?'))
    };
    let (first, last) = (tokens.iter().position(is_solid), tokens.iter().rposition(is_solid));
    // A dot before the first digit is a decimal point.
    let start =
        |first: usize| first - usize::from(kind_at(tokens, first.wrapping_sub(1)) == Some(&Kind::Dot));
    first.zip(last).map_or(&[], |(first, last)| &tokens[start(first)..=last])
}

/// The terms of a sum, if there are at least two and each has an unknown of its own.
fn terms<'a>(mut rest: &'a [Token], text: &str) -> Option<Vec<Term<'a>>> {
    let mut terms: Vec<Term> = Vec::new();
    while !rest.is_empty() {
        if !terms.is_empty() && !is_sign(&rest[0]) {
            return None;
        }
        let (place, (unknown, length)) =
            (0..rest.len()).find_map(|i| Some((i, unknown(&rest[i..], &terms, text)?)))?;
        terms.push(Term { coefficient: &rest[..place], unknown });
        rest = &rest[place + length..];
        rest = &rest[rest
            .iter()
            .take_while(|token| matches!(token.kind, Kind::Space(_) | Kind::Break('\n')))
            .count()..];
    }
    let unknowns: BTreeSet<&String> = terms.iter().map(|term| &term.unknown).collect();
    (terms.len() > 1 && unknowns.len() == terms.len()).then_some(terms)
}

/// The name of the unknown that the tokens start with, and its number of tokens. It is a letter, perhaps with an index.
fn unknown(tokens: &[Token], earlier: &[Term], text: &str) -> Option<(String, usize)> {
    let is_letter = |word: &str| !word.chars().skip(1).any(char::is_alphabetic);
    match [0, 1, 2, 3].map(|i| kind_at(tokens, i)) {
        [
            Some(Kind::Word(word)),
            Some(Kind::Open('{' | '[')),
            Some(Kind::Digits(index)),
            Some(Kind::Close(_)),
        ] if is_letter(word) => Some((format!("{word}{index}"), 4)),
        [Some(Kind::Word(word)), ..] if is_letter(word) => Some((word.clone(), 1)),
        // The tokeniser has taken the x of 9x2 for a product, and the e of 4d+5e+6f for an exponent.
        [Some(Kind::Operator('*')), Some(Kind::Digits(index)), ..] => {
            let is_next_unknown =
                &text[tokens[0].span.clone()] == "x" && *index == (earlier.len() + 1).to_string();
            is_next_unknown.then(|| (format!("x{index}"), 2))
        }
        [Some(Kind::Exponent), Some(Kind::Operator(_)), ..] => {
            earlier.last().filter(|term| term.unknown.eq_ignore_ascii_case("d")).map(|_| ("e".into(), 1))
        }
        _ => None,
    }
}

impl Term<'_> {
    /// `None` if what stands before the unknown has a word, or has a term with no unknown, as in `2 + 3x`.
    fn coefficient_text(&self) -> Option<String> {
        let sign_count =
            self.coefficient.iter().take_while(|token| is_sign(token) || token.kind.is_separator()).count();
        let (signs, factors) = self.coefficient.split_at(sign_count);
        let mut depth = 0;
        for token in factors {
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth -= 1,
                Kind::Word(_) => return None,
                _ if depth == 0 && is_sign(token) => return None,
                _ => {}
            }
        }
        let minuses =
            signs.iter().filter(|token| is_sign(token) && token.kind != Kind::Operator('+')).count();
        let magnitude = if factors.is_empty() { "1".into() } else { spell(factors) };
        Some(format!("{}{}", "-".repeat(minuses % 2), magnitude.trim_end_matches(['*', ' '])))
    }
}
