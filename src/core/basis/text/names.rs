//! Marks the words that stand for a function or for a letter, and the products that a family writes with no sign.

use super::ambiguities::{Setback, fork, is_counted};
use super::labels::label;
use super::lexer::tokens_for;
use super::tokens::{BREAKS, Function, Kind, Place, Token, VALUES, has, places, with_values};
use super::words::LETTER_WRAPPERS;
use crate::arithmetic::lowered;
use crate::limits::LETTERS;
use std::collections::BTreeSet;

/// Each function, after the names that it goes by.
const FUNCTIONS: [(&str, Function); 3] = [
    ("binomial binom comb choose nchoosek", Function::Binomial),
    ("factorial", Function::Factorial),
    ("fibonacci fib", Function::Fibonacci),
];

/// Marks `binomial(n, 2)`, `Fibonacci[7]` and `F_7`, and the comma between two arguments.
pub fn with_functions(tokens: &[Token]) -> Vec<Token> {
    // Before an equals sign, F_1 is a label.
    let labels_end = tokens.iter().rposition(|token| token.is("=")).unwrap_or(0);
    // For each open bracket, whether it holds arguments.
    let (mut marked, mut brackets) = (Vec::<Token>::new(), Vec::new());
    for at in places(tokens) {
        let function = FUNCTIONS.iter().find(|(names, _)| at.step(1).is("(") && at.is_among(&[names]));
        let mut kind = function.map_or(at.kind.clone(), |(_, function)| Kind::Function(*function));
        match kind.outline() {
            '(' => brackets.push(marked.last().is_some_and(|name| name.is("f"))),
            ')' => drop(brackets.pop()),
            ',' if brackets.last() == Some(&true) => kind = Kind::Sign('¦'),
            _ => {}
        }
        let subscript = at.word().and_then(|word| word.strip_prefix("F_")).filter(|_| at.index >= labels_end);
        marked.push(at.as_kind(if subscript.is_some() { Kind::Function(Function::Fibonacci) } else { kind }));
        if let Some(subscript) = subscript.filter(|subscript| !subscript.is_empty()) {
            marked.extend(tokens_for(&at, &format!("({subscript})")));
        }
    }
    marked
}

/// Marks each lone letter, unless it is part of what frames the list.
pub fn with_letters(tokens: &[Token]) -> Vec<Token> {
    let (mut marked, mut frame_end, mut is_past_value) = (Vec::<Token>::new(), 0, false);
    let words = places(tokens).filter_map(|at| at.word().map(String::from));
    let spellings: BTreeSet<String> = words.filter(|word| word.chars().count() <= LETTERS).collect();
    for at in places(tokens) {
        if at.before().is("|\n") {
            let is_marker = at.reads(&["w", ".)", " \t"]) && !at.step(3).is("|\n");
            frame_end = at.index + label(at.rest()).unwrap_or(if is_marker { 1 } else { 0 });
        }
        let word = at.word().filter(|_| at.index >= frame_end && !is_framing(at, is_past_value));
        let letters = word.and_then(|word| as_letter(word).or_else(|| as_product(word, at, &spellings)));
        let mut kinds = letters.unwrap_or_else(|| vec![at.kind.clone()]);
        // In 2²ⁿ the raised digits and the raised letter are one exponent. Those digits start where their ^ does.
        if let [Kind::Sign('^'), letter] = &kinds[..]
            && at.step(-2).reads(&["^", "0"])
            && at.step(-2).span.start == at.step(-1).span.start
        {
            marked.insert(marked.len() - 1, at.as_kind(Kind::Open('(')));
            kinds = vec![letter.clone(), Kind::Close(')')];
        }
        is_past_value |= kinds.iter().any(|kind| VALUES.contains(kind.outline()));
        marked.extend(kinds.into_iter().map(|kind| at.as_kind(kind)));
    }
    marked
}

/// Whether a word is a label, the R of R$, the g of `g(n, n + 1)`, or the T of a transposition.
fn is_framing(at: Place, is_past_value: bool) -> bool {
    let word = at.word().unwrap_or_default();
    let is_country = at.step(1).is("$") && word.starts_with(char::is_uppercase);
    let is_alone = || at.tokens.iter().filter(|other| other.kind == at.kind).count() == 1;
    // A letter that comes again multiplies its bracket, unless that is a bare number, as in F(5).
    let is_call = LETTER_WRAPPERS.contains(&word)
        && (at.after().reads(&["(", "0", ")"]) || at.after().is("(") && !is_past_value && is_alone());
    let is_transposition =
        word == "T" && at.step(-1).past("(", -1).is("^") && at.step(1).past(") \n$.", 1).is("|");
    at.after().is("=") || is_country || is_call || is_transposition && is_alone()
}

/// The tokens that a word such as n, n² or the ⁿ of 2ⁿ stands for.
fn as_letter(word: &str) -> Option<Vec<Kind>> {
    let (first, exponent) =
        (word.chars().next()?, word.chars().skip(1).map(lowered).collect::<Option<String>>()?);
    match (first, exponent.is_empty()) {
        ('ⁿ', true) => Some(vec![Kind::Sign('^'), Kind::Letter('n')]),
        ('ᵏ', true) => Some(vec![Kind::Sign('^'), Kind::Letter('k')]),
        _ if !first.is_ascii_alphabetic() => None,
        (_, true) => Some(vec![Kind::Letter(first)]),
        (_, false) => Some(vec![Kind::Letter(first), Kind::Sign('^'), Kind::Digits(exponent)]),
    }
}

/// The letters of a word such as ab, if it is their product. That is so if other short words have each of its letters, as
/// in `ab, bc, ca`. In a sum, one of two letters is enough, as in `a, ha + d`.
fn as_product(word: &str, at: Place, spellings: &BTreeSet<String>) -> Option<Vec<Kind>> {
    let letters: BTreeSet<char> = word.chars().filter(char::is_ascii_lowercase).collect();
    // Before a bracket, a word such as ln is more likely a function.
    let is_unlikely = word.len() > LETTERS || spellings.len() > 4 * LETTERS || at.step(1).is("(");
    if letters.len() != word.len() || is_unlikely {
        return None;
    }
    let is_elsewhere =
        |letter: &&char| spellings.iter().any(|other| other != word && other.contains(**letter));
    let is_summand = word.len() == 2 && (at.before().is("+-") || at.after().is("+-"));
    let is_product = letters.iter().filter(is_elsewhere).count() >= word.len() - usize::from(is_summand);
    is_product.then(|| word.chars().map(Kind::Letter).collect())
}

/// Puts a sign into `2n`, `n(n + 1)` and `(n + 1)2`. Where commas separate the entries, `2 n` is a product too.
pub fn with_products(tokens: Vec<Token>) -> Result<Vec<Token>, Setback> {
    if !has(&tokens, "nf") {
        return Ok(tokens);
    }
    let has_letter = |wanted: &dyn Fn(char) -> bool| {
        tokens.iter().any(|token| matches!(token.kind, Kind::Letter(x) if wanted(x)))
    };
    let (has_e, has_other_than_f) = (has_letter(&|x| x == 'e'), has_letter(&|x| x != 'F'));
    fork(&tokens, "The e can be the letter or a power of ten", &|at| {
        (has_e && at.kind == Kind::Sign('e') && at.step(1).is("+-")).then_some(["*e", "*10^"])
    })?;
    fork(&tokens, "The F can be a Fibonacci number or a letter", &|at| {
        (has_other_than_f && at.kind == Kind::Letter('F') && at.step(1).is("("))
            .then_some(["fibonacci", "F*"])
    })?;
    fork(&tokens, "The letter can be inside the divisor or outside it", &|at| {
        let starts = |offset: isize| at.step(offset).reads(&["/", "n", "n"]);
        starts(0).then_some(["/(", "/"]).or(starts(-2).then_some(["@)", "*@"]))
    })?;
    // In 2^2n + 1, one reading changes the ^ and both change the letter, which is the @.
    fork(&tokens, "The letter can be inside the exponent or outside it", &|at| {
        let starts = |offset: isize| {
            at.step(offset).reads(&["0", "^", "0", "n"]) || at.step(offset + 1).reads(&["^", "n", "n"])
        };
        starts(-1).then_some(["^(", "^"]).or(starts(-3).then_some(["@)", "*@"]))
    })?;
    // `n, n+1 n+3` may lack a comma, but a spaced sum such as `n^2 + 3 n` has one reading. Without commas, `2 n; 7` has two.
    let has_commas = has(&tokens, ",");
    let has_breaks = with_values(&tokens, BREAKS).count() > 1 && !is_counted(&tokens);
    fork(&tokens, "A space can separate entries or multiply", &|at| {
        let could_end_entry = at.step(-2).reads(&["+-", "0"]) || at.step(-1).is("n");
        let is_in_doubt = if has_commas { could_end_entry } else { has_breaks && at.step(-1).is("0") };
        (is_in_doubt && at.reads(&[" ", "nf"])).then_some([";", "*"])
    })?;
    let mut result: Vec<Token> = Vec::new();
    for at in places(&tokens) {
        let before = if has_commas { at.before() } else { at.step(-1) };
        let ends_factor = before.is("0n!") || matches!(before.kind, Kind::Close(')' | '}'));
        if ends_factor && (at.is("nf") || at.kind == Kind::Open('(') || at.step(-1).reads(&[")", "0"])) {
            result.pop_if(|space| space.is(" "));
            result.push(at.as_kind(Kind::Sign('*')));
        }
        result.push(Token::clone(&at));
    }
    Ok(result)
}
