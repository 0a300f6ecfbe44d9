//! Text with two plausible readings, other than in its separators of thousands and its dots.

mod layout;
mod signs;

pub use layout::is_counted;

use super::lexer::tokens_for;
use super::money::Unpriced;
use super::tokens::{Place, STRAYS, Token, has, places};
use crate::Error;

/// Why a text has no tree.
pub enum Setback {
    /// Why it has two readings, as the start of a sentence, and those readings.
    Doubt(&'static str, [Vec<Token>; 2]),
    Fault(Error),
}

impl<E: Into<Error>> From<E> for Setback {
    fn from(error: E) -> Self {
        Self::Fault(error.into())
    }
}

/// The character that stands for digits that are gone. A reading with it can be named, but not chosen.
pub const LOST: char = '?';

/// Raises an ambiguity if `choose` gives two texts for any token, in which `@` is the token itself. Each whole reading
/// takes one of them throughout.
pub fn fork(
    tokens: &[Token],
    cause: &'static str,
    choose: &dyn Fn(Place) -> Option<[&'static str; 2]>,
) -> Result<(), Setback> {
    if places(tokens).all(|at| choose(at).is_none()) {
        return Ok(());
    }
    let piece = |at: Place, which: usize| match choose(at) {
        Some(texts) => tokens_for(&at, &texts[which].replace('@', &at.kind.spelling())),
        None => vec![Token::clone(&at)],
    };
    Err(Setback::Doubt(cause, [0, 1].map(|which| places(tokens).flat_map(|at| piece(at, which)).collect())))
}

/// Runs every check, and gives the tokens back if none finds two readings.
pub fn check(tokens: &[Token], unpriced: &Unpriced) -> Result<Vec<Token>, Setback> {
    let tokens = signs::with_dashes_settled(tokens);
    // No reading mends a stray word or sign, and the grammar will name it.
    if !has(&tokens, "w$") && !has(&tokens, STRAYS) {
        let cause = "Some amounts are in whole units and some in hundredths";
        fork(&tokens, cause, &|at| unpriced.conversion(at))?;
        for check in [signs::check, layout::numbered, layout::table, layout::list_among_numbers] {
            check(&tokens)?;
        }
    }
    Ok(tokens)
}
