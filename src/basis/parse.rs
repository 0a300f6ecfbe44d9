//! Plain lists of whole numbers.

use super::Basis;
use crate::arithmetic::parse_digits;
use crate::{Error, ErrorCode, Result};

pub fn parse_basis(text: &str) -> Result<Basis> {
    let pieces = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|piece| !piece.is_empty());
    let entries = pieces.map(|piece| {
        let digits = piece.strip_prefix('-').unwrap_or(piece);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::new(ErrorCode::Syntax, format!("“{piece}” is not a whole number.")));
        }
        let value = parse_digits(&digits.bytes().map(|byte| byte - b'0').collect::<Vec<_>>());
        Ok(if digits.len() < piece.len() { -value } else { value })
    });
    Basis::new(entries.collect::<Result<_>>()?)
}
