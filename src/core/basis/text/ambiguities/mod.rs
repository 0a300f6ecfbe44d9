//! Text with two plausible readings, other than in its separators of thousands.

mod layout;
mod letter;
mod ranges;
mod signs;

pub use letter::check_letter;

use super::money::Conversion;
use super::tokens::{Kind, Token};

/// The two ways in which a text can be read.
pub struct Ambiguity {
    /// Why there are two, as the start of a sentence.
    pub cause: &'static str,
    pub readings: [Vec<Token>; 2],
}

/// The character that stands for digits that are gone. A reading with it can be named, but not chosen.
pub const LOST: char = '?';

/// Raises an ambiguity if `choose` gives two readings of any token. Each whole reading takes one of them throughout.
fn fork(
    tokens: &[Token],
    cause: &'static str,
    choose: impl Fn(usize) -> Option<[Vec<Kind>; 2]>,
) -> Result<(), Ambiguity> {
    if (0..tokens.len()).all(|i| choose(i).is_none()) {
        return Ok(());
    }
    let reading = |which: usize| {
        let kinds =
            |i: usize| choose(i).map_or(vec![tokens[i].kind.clone()], |readings| readings[which].clone());
        (0..tokens.len())
            .flat_map(|i| kinds(i).into_iter().map(move |kind| tokens[i].as_kind(kind)))
            .collect()
    };
    Err(Ambiguity { cause, readings: [reading(0), reading(1)] })
}

/// Runs every check, and gives the tokens back if none finds two readings.
pub fn check(mut tokens: Vec<Token>, conversion: &Conversion) -> Result<Vec<Token>, Ambiguity> {
    let ellipses: Vec<usize> = (0..tokens.len()).filter(|&i| tokens[i].kind == Kind::Ellipsis).collect();
    for &i in &ellipses {
        tokens[i].kind = Kind::Range;
    }
    ranges::settle_dashes(&mut tokens);
    // No reading mends a stray word or sign, and the grammar will name it.
    if tokens.iter().any(|token| matches!(token.kind, Kind::Word(_) | Kind::Money(_) | Kind::Other(_))) {
        return Ok(tokens);
    }
    fork(&tokens, "Some amounts are in whole units and some in hundredths", |i| {
        conversion.readings(&tokens, i)
    })?;
    ranges::stepped(&tokens, &ellipses)?;
    let checks = [
        signs::torn_minus,
        signs::torn_plus,
        signs::hyphens,
        ranges::hyphen_or_tilde,
        signs::rounded_exponent,
        signs::multiplying_space,
        ranges::geometric,
        layout::numbered,
        layout::table,
        layout::list_among_numbers,
    ];
    for check in checks {
        check(&tokens)?;
    }
    Ok(tokens)
}
