mod equations;
mod families;
mod money;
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
    let files = [
        include_str!("../../../../tests/cases/typed-input.json"),
        include_str!("../../../../tests/cases/more-input.json"),
        include_str!("../../../../tests/cases/equations-and-money.json"),
    ];
    let rows =
        files.into_iter().flat_map(|file| serde_json::from_str::<Vec<serde_json::Value>>(file).unwrap());
    // The library's tests have the rows with an amount.
    for row in rows.filter(|row| row.get("target").is_none()) {
        let found = match parse_basis(row["text"].as_str().unwrap(), &meter()) {
            Ok(basis) => serde_json::json!(basis.entries().iter().map(BigInt::to_string).collect::<Vec<_>>()),
            Err(error) => {
                assert!(
                    row["offers"]
                        .as_str()
                        .is_none_or(|offer| error.to_string().contains(&format!("“{offer}”"))),
                    "{error}"
                );
                error.code().as_str().into()
            }
        };
        assert_eq!(&found, row.get("basis").unwrap_or(&row["error"]), "{row}");
    }
}
