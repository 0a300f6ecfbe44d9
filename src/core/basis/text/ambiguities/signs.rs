//! Signs and spaces that may or may not be arithmetic.

use super::{Setback, fork};
use crate::basis::text::tokens::{Kind, OPERATORS, Place, Token, changed, has, place, places};

/// An en dash between plain rising numbers is a range, and anywhere else a minus.
pub fn with_dashes_settled(tokens: &[Token]) -> Vec<Token> {
    let dash = |at: Place| Kind::Sign(if are_rising(at.before(), at.after()) { '‥' } else { '-' });
    changed(tokens, &mut |at| Some(if at.is("–") { dash(at) } else { at.kind.clone() }))
}

/// A key by which plain numbers sort as their values do.
fn size(token: &Token) -> Option<(usize, &str)> {
    token.digits().map(|digits| (digits.len(), digits))
}

/// Whether two plain numbers stand at these places, the smaller first, and make up an entry between them.
fn are_rising(from: Place, to: Place) -> bool {
    let goes_on = |beyond: Place| beyond.is(OPERATORS) || beyond.is("e.‥…");
    let is_entry = || !goes_on(from.step(-1).past(" ()", -1)) && !goes_on(to.step(1).past(" ()", 1));
    from.is("0") && size(&from) < size(&to) && is_entry()
}

/// Whether a space here comes after a value, and before a sign that clings to what follows.
fn tears_off(at: Place, sign: &str) -> bool {
    at.step(-1).reads(&["0)!", " ", sign]) && !at.step(2).is(" |")
}

/// Whether this is the exponent of `1.23457E+11`, which has more digits than are shown.
fn is_rounded(at: Place) -> bool {
    let shown = |test: &dyn Fn(&str) -> bool| at.step(-1).digits().is_some_and(test);
    at.step(-2).reads(&[".", "0", "e", "+", "0"])
        && shown(&|decimals| decimals.trim_end_matches('0').len() > 1)
        && shown(&|decimals| {
            at.step(2).kind.spelling().parse().is_ok_and(|power: usize| power > decimals.len())
        })
}

pub fn check(tokens: &[Token]) -> Result<(), Setback> {
    // 20 -9 6
    fork(tokens, "A minus sign can subtract or start a negative entry", &|at| {
        tears_off(at, "-").then_some(["", ";"])
    })?;
    // +6 +9 +20, or a sum that goes on in the next line.
    let is_signed = place(tokens, 0).past(" (", 1).is("+");
    fork(tokens, "A plus sign can add or start an entry", &|at| {
        let is_wrapped = at.is("\n") && at.before().is("0)!") && at.after().reads(&["+", " "]);
        (is_wrapped || is_signed && tears_off(at, "+")).then_some(["", ";"])
    })?;
    // 6-9-20
    let is_chain = tokens.len() > 3 && tokens.chunks(2).all(|two| place(two, 0).reads(&["0", "-|"]));
    let is_list = is_chain && tokens.len() % 2 == 1 && tokens.iter().step_by(2).is_sorted_by_key(size);
    fork(tokens, "Hyphens can separate entries or subtract", &|at| {
        (is_list && at.is("-")).then_some([";", " - "])
    })?;
    // 10-12, or 10~12 where LaTeX has no other tildes.
    let joins = |at: Place| are_rising(at.step(-1), at.step(1));
    fork(tokens, "A hyphen can mark a range or subtract", &|at| {
        (at.is("-") && joins(at)).then_some(["..", " - "])
    })?;
    let is_tilde = |at: &Place| at.kind == Kind::Space('~');
    let is_alone = places(tokens).filter(is_tilde).count() == 1;
    fork(tokens, "A tilde can mark a range or separate entries", &|at| {
        (is_alone && is_tilde(&at) && joins(at)).then_some(["..", ";"])
    })?;
    fork(tokens, "A spreadsheet shows a long number like this after rounding it", &|at| {
        is_rounded(at).then_some(["e", "?e"]).or(is_rounded(at.step(-1)).then_some(["", "+"]))
    })?;
    // 2 10^10, 7
    let has_commas = has(tokens, ",");
    fork(tokens, "A space can multiply or separate entries", &|at| {
        let ends_factor = at.step(-1).is("0") || at.step(-4).reads(&["^", "(", "0", ")"]);
        let is_factor = at.step(1).kind == Kind::Open('(') || at.step(1).reads(&["0", "^"]);
        (has_commas && ends_factor && at.is(" ") && is_factor).then_some(["*", ";"])
    })
}
