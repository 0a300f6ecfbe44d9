//! What a text that is refused may have meant. The page offers it as a button, and never takes it unasked.

use super::grammar::{Step, Tree};
use super::tokens::{Kind, Place, STRAYS, Token, changed, has, places};
use super::words::{CURRENCIES, HUNDREDTHS, NUMBERS, TO};

/// The tree with each entry times 100, which turns prices into cents. `None` if it has no decimals.
pub fn in_hundredths(tree: &Tree) -> Option<Tree> {
    tree.entries.iter().flat_map(|entry| &entry.steps).find(|step| matches!(step, Step::Number(_, 1..)))?;
    let mut tree = tree.clone();
    for entry in &mut tree.entries {
        entry.steps.extend([Step::Number("100".into(), 0), Step::Binary('*')]);
    }
    Some(tree)
}

/// The tokens with breaks in place of their prose, as `6, 9, 20` for `boxes of 6, 9 or 20`. `None` if there is no word,
/// or if the numbers alone would mislead, because a word is a number, a call or an unknown.
pub fn without_prose(tokens: &[Token]) -> Option<Vec<Token>> {
    // As in 6-piece. A word of three letters or more is no unknown.
    let is_long = |at: Place| at.word().is_some_and(|word| word.chars().count() > 2);
    let is_hyphen = |at: Place| at.is("-") && (is_long(at.step(-1)) || is_long(at.step(1)));
    let is_arithmetic = |at: Place| at.is("+-*/^") && !is_hyphen(at);
    let may_compute = |at: Place| {
        at.is_among(&[NUMBERS])
            || at.step(1).is("(")
            || is_arithmetic(at.before())
            || is_arithmetic(at.after())
    };
    let is_prose = |at: Place| match at.kind.outline() {
        'w' if at.is_among(&[TO]) => !at.is_between("0"),
        'w' if at.is_among(&[CURRENCIES, HUNDREDTHS]) => !at.before().is("0"),
        '.' => !at.step(1).is("0"),
        _ => at.is("w=") || at.is(STRAYS) || is_hyphen(at),
    };
    (has(tokens, "w") && !places(tokens).any(|at| at.is("w") && may_compute(at))).then(|| {
        changed(tokens, &mut |at| Some(if is_prose(at) { Kind::Sign(';') } else { at.kind.clone() }))
    })
}
