mod properties;
mod readings;
mod refusals;

use super::{big, meter};
use crate::basis::parse_basis;
use crate::{Error, ErrorCode};
use num_bigint::BigInt;

#[track_caller]
fn reads(texts: &[&str], expected: &[i64]) {
    for text in texts {
        let found = parse_basis(text, &meter()).map_err(|error| error.to_string());
        assert_eq!(found.map(|basis| basis.entries().to_vec()), Ok(big(expected)), "{text:?}");
    }
}

#[track_caller]
fn refusal(text: &str, code: ErrorCode, mention: &str) -> Error {
    let shown: String = text.chars().take(60).collect();
    let error = parse_basis(text, &meter()).map(|basis| basis.entries().len()).expect_err(&shown);
    assert!(
        error.code() == code && error.to_string().contains(mention),
        "{shown:?}: {:?}: {error}",
        error.code()
    );
    error
}

#[test]
fn the_reference_texts() {
    let rows: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/cases/typed-input.json")).unwrap();
    for row in rows {
        let found = match parse_basis(row["text"].as_str().unwrap(), &meter()) {
            Ok(basis) => serde_json::json!(basis.entries().iter().map(BigInt::to_string).collect::<Vec<_>>()),
            Err(error) => error.code().as_str().into(),
        };
        assert_eq!(&found, row.get("basis").unwrap_or(&row["error"]), "{row}");
    }
}
