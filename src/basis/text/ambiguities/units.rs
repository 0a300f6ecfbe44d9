//! Money in two units, such as `50p, £1`.

use super::Ambiguity;
use crate::basis::text::tokens::{Kind, Token};

/// `whole_units` says where in the text each amount in the larger unit ends.
pub fn mixed(tokens: &[Token], whole_units: &[usize]) -> Result<(), Ambiguity> {
    if whole_units.is_empty() {
        return Ok(());
    }
    let mut converted = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        converted.push(token.clone());
        let is_last = tokens.get(i + 1).is_none_or(|next| next.span.end > token.span.end);
        if is_last && whole_units.binary_search(&token.span.end).is_ok() {
            converted
                .extend([Kind::Operator('*'), Kind::Digits("100".into())].map(|kind| token.as_kind(kind)));
        }
    }
    Err(Ambiguity {
        cause: "Some amounts are in whole units and some in hundredths",
        readings: [converted, tokens.to_vec()],
    })
}
