//! A family's letter after a value, where it may or may not multiply that value.

use super::{Ambiguity, fork};
use crate::basis::text::tokens::{Kind, Token, kind_near};

/// The tokens must still lack the signs of their implicit products.
pub fn check_letter(tokens: &[Token]) -> Result<(), Ambiguity> {
    open_ended_exponent(tokens)?;
    space_before_letter(tokens)
}

/// `2^2n + 1`
fn open_ended_exponent(tokens: &[Token]) -> Result<(), Ambiguity> {
    let is_exponent = |i: usize| {
        matches!(
            [-2, -1, 0, 1].map(|offset| kind_near(tokens, i, offset)),
            [Some(Kind::Digits(_)), Some(Kind::Operator('^')), Some(Kind::Digits(_)), Some(Kind::Letter(_))]
        )
    };
    fork(tokens, "The letter can be inside the exponent or outside it", |i| {
        let kind = tokens[i].kind.clone();
        if is_exponent(i) {
            Some([vec![Kind::Open('('), kind.clone()], vec![kind]])
        } else if is_exponent(i.wrapping_sub(1)) {
            Some([vec![kind.clone(), Kind::Close(')')], vec![Kind::Operator('*'), kind]])
        } else {
            None
        }
    })
}

/// `n, n+1 n+3` and `n n+1, n+3`, which may lack a comma. A spaced sum such as `n^2 + 3 n` has only one reading.
fn space_before_letter(tokens: &[Token]) -> Result<(), Ambiguity> {
    let has_commas = tokens.iter().any(|token| token.kind == Kind::Comma);
    fork(tokens, "A space can separate entries or multiply", |i| {
        let could_end_entry = matches!(
            [-2, -1].map(|offset| kind_near(tokens, i, offset)),
            [Some(Kind::Operator('+' | '-')), Some(Kind::Digits(_))] | [_, Some(Kind::Letter(_))]
        );
        let is_before_letter = matches!(kind_near(tokens, i, 1), Some(Kind::Letter(_)));
        (has_commas && tokens[i].kind.is_space() && could_end_entry && is_before_letter)
            .then(|| [vec![Kind::Break(';')], vec![Kind::Operator('*')]])
    })
}
