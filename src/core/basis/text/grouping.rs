//! Tells the commas, spaces and dots inside numbers from those between them.

use super::ambiguities::Ambiguity;
use super::chains::{Chain, as_decimal, as_list, as_number, as_numbers, chains, rewritten, separates};
use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::commas::commas;
use super::tokens::{Kind, Token, digits_at, kind_at};

/// Joins the groups of digits that belong to one number.
/// With `is_single` each chain is known to be one number, so what can be a thousands separator is one.
pub fn join_groups(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let mut marked = chains(&tokens, |kind| *kind == Kind::Mark);
    marked.retain(|chain| chain.groups[1..].iter().all(|group| group.len() >= 3));
    let tokens = rewritten(&tokens, &marked, as_number);
    let mut thin = chains(&tokens, |kind| *kind == Kind::Space(THIN_SPACE));
    thin.retain(Chain::could_be_thousands);
    let tokens = dots(rewritten(&tokens, &thin, as_number))?;
    spaces(commas(tokens, is_single)?, is_single)
}

/// Settles chains such as `1.000`.
fn dots(tokens: Vec<Token>) -> Result<Vec<Token>, Ambiguity> {
    let mut chains = chains(&tokens, |kind| *kind == Kind::Dot);
    let is_scaled = |chain: &Chain| {
        matches!(kind_at(&tokens, chain.tokens.end), Some(Kind::Exponent | Kind::Operator('*')))
    };
    chains.retain(|chain| chain.could_be_thousands() && !is_scaled(chain));
    let has_cents = |chain: &Chain| {
        kind_at(&tokens, chain.tokens.end) == Some(&Kind::Comma)
            && digits_at(&tokens, chain.tokens.end + 1) == Some("00")
    };
    let joined = rewritten(&tokens, &chains, as_number);
    if chains.is_empty() || chains.iter().any(|chain| chain.groups.len() > 2 || has_cents(chain)) {
        return Ok(joined);
    }
    Err(Ambiguity {
        cause: "A dot can mark thousands or a decimal point",
        readings: [joined, rewritten(&tokens, &chains, as_decimal)],
    })
}

/// Settles chains such as `1 000`.
fn spaces(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let chains = chains(&tokens, Kind::is_space);
    let is_listed = separates(&tokens, &chains, Kind::ends_cell);
    let is_padded = chains
        .iter()
        .any(|chain| chain.has_padded_group() && chain.groups.iter().any(|group| group.len() == 3));
    let is_unbreakable =
        chains.iter().all(|chain| tokens[chain.tokens.start + 1].kind == Kind::Space(NO_BREAK_SPACE));
    let could_be_thousands = !chains.is_empty() && chains.iter().all(Chain::could_be_thousands);
    if could_be_thousands && (is_single || is_listed && (is_padded || is_unbreakable)) {
        Ok(rewritten(&tokens, &chains, as_number))
    } else if is_padded || could_be_thousands && is_listed {
        let readings = [as_numbers, as_list].map(|reading| rewritten(&tokens, &chains, reading));
        Err(Ambiguity { cause: "A space can mark thousands or separate entries", readings })
    } else {
        Ok(tokens)
    }
}
