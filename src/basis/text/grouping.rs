//! Tells the commas, spaces and dots inside numbers from those between them.

use super::ambiguities::Ambiguity;
use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::commas::commas;
use super::runs::{Run, as_decimal, as_list, as_number, as_numbers, rewritten, runs, separates};
use super::tokens::{Kind, Token, digits_at, kind_at};

/// Joins the groups of digits that belong to one number.
/// With `is_single` each run is known to be one number, so what can be a thousands separator is one.
pub fn join_groups(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let mut marked = runs(&tokens, |kind| *kind == Kind::Mark);
    marked.retain(|run| run.groups[1..].iter().all(|group| group.len() >= 3));
    let tokens = rewritten(&tokens, &marked, as_number);
    let mut thin = runs(&tokens, |kind| *kind == Kind::Space(THIN_SPACE));
    thin.retain(Run::could_be_thousands);
    let tokens = dots(rewritten(&tokens, &thin, as_number))?;
    spaces(commas(tokens, is_single)?, is_single)
}

/// Settles runs such as `1.000`.
fn dots(tokens: Vec<Token>) -> Result<Vec<Token>, Ambiguity> {
    let mut runs = runs(&tokens, |kind| *kind == Kind::Dot);
    let is_scaled =
        |run: &Run| matches!(kind_at(&tokens, run.tokens.end), Some(Kind::Exponent | Kind::Operator('*')));
    runs.retain(|run| run.could_be_thousands() && !is_scaled(run));
    let has_cents = |run: &Run| {
        kind_at(&tokens, run.tokens.end) == Some(&Kind::Comma)
            && digits_at(&tokens, run.tokens.end + 1) == Some("00")
    };
    let joined = rewritten(&tokens, &runs, as_number);
    if runs.is_empty() || runs.iter().any(|run| run.groups.len() > 2 || has_cents(run)) {
        return Ok(joined);
    }
    Err(Ambiguity {
        cause: "A dot can mark thousands or a decimal point",
        readings: [joined, rewritten(&tokens, &runs, as_decimal)],
    })
}

/// Settles runs such as `1 000`.
fn spaces(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let runs = runs(&tokens, Kind::is_space);
    let is_listed = separates(&tokens, &runs, Kind::ends_cell);
    let is_padded =
        runs.iter().any(|run| run.has_padded_group() && run.groups.iter().any(|group| group.len() == 3));
    let is_unbreakable =
        runs.iter().all(|run| tokens[run.tokens.start + 1].kind == Kind::Space(NO_BREAK_SPACE));
    let could_be_thousands = !runs.is_empty() && runs.iter().all(Run::could_be_thousands);
    if could_be_thousands && (is_single || is_listed && (is_padded || is_unbreakable)) {
        Ok(rewritten(&tokens, &runs, as_number))
    } else if is_padded || could_be_thousands && is_listed {
        let readings = [as_numbers, as_list].map(|reading| rewritten(&tokens, &runs, reading));
        Err(Ambiguity { cause: "A space can mark thousands or separate entries", readings })
    } else {
        Ok(tokens)
    }
}
