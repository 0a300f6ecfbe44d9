//! Text with one letter in it, such as `n, 2n + 1, n(n + 1)/2`. Each value of the letter gives a member of the family.

use super::grammar::{self, Entry};
use super::money::Conversion;
use super::tokens::{Kind, Token, beside, kind_at, spell};
use super::{ambiguities, ambiguous, evaluate, framing, grouping, parse_list, polynomials, uncommented};
use crate::arithmetic::{Polynomial, elided, gcd_of, lowered};
use crate::basis::Basis;
use crate::limits::check_text;
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use num_bigint::BigInt;
use num_traits::One;

/// The value of the letter at which the search for a first member starts. Smaller ones often give a coin of 1.
const USUAL_VALUE: u32 = 10;
/// How many values in a row are tried for a member whose coins share no factor.
const VALUES_TRIED: u32 = 30;
/// How often the value is doubled in search of a member whose coins are all positive.
const DOUBLINGS: u32 = 128;

pub struct Family {
    pub letter: char,
    text: String,
    entries: Vec<Entry>,
}

impl Family {
    /// The family that a text describes. `None` unless it has just one letter, and no word that the parser does not know.
    pub fn new(text: &str) -> Result<Option<Self>> {
        check_text(text.len(), 0)?;
        if !text.contains(char::is_alphabetic) {
            return Ok(None);
        }
        let Some((letter, tokens)) = with_letter(uncommented(text)?) else { return Ok(None) };
        let typed = without_dollars(&tokens);
        let tokens = framing::unframe(&with_products(typed));
        let has_prose = tokens.iter().any(|token| matches!(token.kind, Kind::Word(_) | Kind::Money(_)));
        if has_prose || !tokens.iter().any(|token| token.kind == Kind::Letter(letter)) {
            return Ok(None);
        }
        let tokens = ambiguities::check_letter(typed)
            .and_then(|()| grouping::join_groups(tokens, false))
            .and_then(|tokens| ambiguities::check(tokens, &Conversion::default()))
            .map_err(|found| ambiguous(found.cause, found.readings.map(|reading| spell(&reading))))?;
        Ok(Some(Self { letter, text: text.into(), entries: grammar::parse(&tokens, text)? }))
    }

    /// Like [`Self::new`], but `None` for text that also reads as a basis, such as `6n, 9n` and `6c, 9c`.
    pub fn unless_basis(text: &str, meter: &WorkMeter) -> Result<Option<Self>> {
        let family = Self::new(text);
        let is_refused_as_basis = || {
            parse_list(text, meter)
                .is_err_and(|error| error.code() == ErrorCode::Syntax && error.equation().is_none())
        };
        if matches!(family, Ok(None)) || is_refused_as_basis() { family } else { Ok(None) }
    }

    pub fn member(&self, value: &BigInt, meter: &WorkMeter) -> Result<Basis> {
        let entries = evaluate::evaluate(&self.entries, &self.text, Some(value), meter);
        entries.and_then(Basis::new).map_err(|error| {
            Error::new(error.code(), format!("With {} = {}: {error}", self.letter, elided(value)))
        })
    }

    /// The value to show when none has been chosen: a small one whose member has a Frobenius number, if there is one.
    pub fn first_value(&self, meter: &WorkMeter) -> BigInt {
        let is_not_positive = |value: &BigInt| {
            self.member(value, meter).is_err_and(|error| error.code() == ErrorCode::NotPositive)
        };
        let is_coprime = |value: &BigInt| {
            self.member(value, meter)
                .is_ok_and(|basis| gcd_of(basis.entries(), meter).is_ok_and(|gcd| gcd.is_one()))
        };
        let mut doubled = (0..DOUBLINGS).map(|times| BigInt::from(USUAL_VALUE) << times);
        let start = doubled.find(|value| !is_not_positive(value)).unwrap_or(BigInt::ONE);
        (0..VALUES_TRIED).map(|offset| &start + offset).find(is_coprime).unwrap_or(start)
    }

    /// The coins as polynomials with whole values. The error says why they are not.
    pub fn polynomials(&self, meter: &WorkMeter) -> Result<Vec<Polynomial>> {
        polynomials::expand(&self.entries, &self.text, self.letter, meter)
    }
}

/// The one letter that the tokens have, and the tokens with it marked. A letter that labels something does not count.
fn with_letter(tokens: Vec<Token>) -> Option<(char, Vec<Token>)> {
    let (mut found, mut marked) = (None, Vec::new());
    for (i, token) in tokens.iter().enumerate() {
        let is_label = kind_at(&tokens, beside(&tokens, i, 1)) == Some(&Kind::Assign);
        let reading = match &token.kind {
            Kind::Word(word) if !is_label => as_letter(word),
            _ => None,
        };
        match reading {
            Some((letter, _)) if *found.get_or_insert(letter) != letter => return None,
            // In 2²ⁿ, the raised digits and the raised letter are one exponent.
            Some((letter, kinds)) if kinds[0] == Kind::Operator('^') && ends_in_raised_digits(&marked) => {
                marked.insert(marked.len() - 1, token.as_kind(Kind::Open('(')));
                let rest = [Kind::Letter(letter), Kind::Close(')')];
                marked.extend(rest.map(|kind| token.as_kind(kind)));
            }
            Some((_, kinds)) => marked.extend(kinds.into_iter().map(|kind| token.as_kind(kind))),
            None => marked.push(token.clone()),
        }
    }
    Some((found?, marked))
}

/// Raised digits are read as a `^` and their digits, which both start at the same place in the text.
fn ends_in_raised_digits(tokens: &[Token]) -> bool {
    matches!(tokens, [.., sign, digits] if sign.kind == Kind::Operator('^') && sign.span.start == digits.span.start)
}

/// The letter of a word such as n, n² or the ⁿ of 2ⁿ, and the tokens that the word stands for.
fn as_letter(word: &str) -> Option<(char, Vec<Kind>)> {
    let mut characters = word.chars();
    let first = characters.next()?;
    let exponent: String = characters.map(lowered).collect::<Option<_>>()?;
    match (first, exponent.is_empty()) {
        ('ⁿ', true) => Some(('n', vec![Kind::Operator('^'), Kind::Letter('n')])),
        ('ᵏ', true) => Some(('k', vec![Kind::Operator('^'), Kind::Letter('k')])),
        _ if !first.is_ascii_alphabetic() => None,
        (_, true) => Some((first, vec![Kind::Letter(first)])),
        (_, false) => Some((first, vec![Kind::Letter(first), Kind::Operator('^'), Kind::Digits(exponent)])),
    }
}

/// The tokens without LaTeX's dollars at their two ends.
fn without_dollars(mut tokens: &[Token]) -> &[Token] {
    while let [first, inside @ .., last] = tokens
        && [first, last].iter().all(|token| token.kind == Kind::Money('$'))
    {
        tokens = inside;
    }
    tokens
}

/// The tokens with a sign for each product that is written without one, as in `2n`, `n(n + 1)` and `(n + 1)(n + 2)`.
/// Where commas separate the entries, `2 n` is a product too.
fn with_products(tokens: &[Token]) -> Vec<Token> {
    let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
    let mut result: Vec<Token> = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        let before = if has_commas { beside(tokens, i, -1) } else { i.wrapping_sub(1) };
        let ends_factor = matches!(
            kind_at(tokens, before),
            Some(Kind::Digits(_) | Kind::Letter(_) | Kind::Close(')' | '}') | Kind::Operator('!'))
        );
        if ends_factor && matches!(token.kind, Kind::Letter(_) | Kind::Open('(')) {
            result.pop_if(|space| space.kind.is_space());
            result.push(token.as_kind(Kind::Operator('*')));
        }
        result.push(token.clone());
    }
    result
}
