//! Generated text.

use super::reads;
use crate::ErrorCode;
use crate::basis::{parse_amount, parse_basis};
use crate::tests::{check, meter};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn any_list_in_any_dress_reads_back() {
    let frames = select(vec![
        ("", ""),
        ("(", ")"),
        ("A = {", "}"),
        ("coins\n", "\r\n"),
        ("\u{feff}FrobeniusNumber[{", "}];"),
        ("$\\langle ", "\\rangle$"),
    ]);
    let separators = select(vec![",", ", ", " ", ";", "\t", "\r\n", "，", " , ", "\u{a0}"]);
    let zeros = select(vec!['0', '０', '٠', '०']);
    check(
        2000,
        (vec(prop_oneof![1..200i64, 1..i64::MAX], 1..9), frames, separators, zeros),
        |(entries, (open, close), separator, zero)| {
            let digit = |c: char| char::from_u32(zero as u32 + c.to_digit(10).unwrap()).unwrap();
            let written: Vec<String> =
                entries.iter().map(|entry| entry.to_string().chars().map(digit).collect()).collect();
            reads(&[&format!("{open}{}{close}", written.join(separator))], &entries);
        },
    );
}

#[test]
fn expressions_agree_with_machine_arithmetic() {
    let expression = (0..50i128).prop_map(|x| (x.to_string(), x)).prop_recursive(3, 8, 2, |inner| {
        (inner.clone(), select(vec!["+", " - ", "*", " × "]), inner).prop_map(
            |((left, x), operator, (right, y))| {
                let value = match operator {
                    "+" => x + y,
                    " - " => x - y,
                    _ => x * y,
                };
                (format!("({left}{operator}{right})"), value)
            },
        )
    });
    check(500, expression, |(text, value)| {
        assert_eq!(parse_amount(&text, None, &meter()).unwrap(), BigInt::from(value), "{text}")
    });
}

#[test]
fn choosing_readings_always_ends_the_doubt() {
    let pieces = select(vec![
        "1", "20", "000", "345", ",", ", ", " ", ".", "..", "-", " -", ";", "\n", "\t", "[", "]", "^2", "e",
        "x", "=", "\"", "\\", "é", "!", "_", "$", "¢", "(", ")", "+", "~", "#",
    ]);
    check(20_000, vec(pieces, 0..12), |pieces| {
        let mut open = vec![(pieces.concat(), 0)];
        while let Some((text, choices)) = open.pop() {
            assert!(choices < 8, "{text:?}");
            if let Err(error) = parse_basis(&text, &meter()) {
                assert!(error.code() != ErrorCode::Ambiguous || !error.readings().is_empty());
                open.extend(error.readings().iter().map(|reading| (reading.clone(), choices + 1)));
            }
        }
    });
}
