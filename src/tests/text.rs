use super::{big, check, watch};
use crate::basis::{parse_amount, parse_basis};
use crate::{Error, ErrorCode};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

#[track_caller]
fn reads(texts: &[&str], expected: &[i64]) {
    for text in texts {
        let found = parse_basis(text, &watch()).map_err(|error| error.to_string());
        assert_eq!(found.map(|basis| basis.entries().to_vec()), Ok(big(expected)), "{text:?}");
    }
}

#[track_caller]
fn refusal(text: &str, code: ErrorCode, mention: &str) -> Error {
    let shown: String = text.chars().take(60).collect();
    let error = parse_basis(text, &watch()).map(|basis| basis.entries().len()).expect_err(&shown);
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
        serde_json::from_str(include_str!("../../tests/cases/typed-input.json")).unwrap();
    for row in rows {
        let found = match parse_basis(row["text"].as_str().unwrap(), &watch()) {
            Ok(basis) => serde_json::json!(basis.entries().iter().map(BigInt::to_string).collect::<Vec<_>>()),
            Err(error) => error.code().as_str().into(),
        };
        assert_eq!(&found, row.get("basis").unwrap_or(&row["error"]), "{row}");
    }
}

#[test]
fn separators_and_brackets() {
    let texts = [
        "[6 9 20]",
        "<6,9,20>",
        "6|9|20",
        "6 & 9 & 20",
        "6,,9,20",
        "[[6],[9],[20]]",
        "6, 9, and 20.",
        "'6', '9', '20'",
        "\"6,9,20\"",
        "6\r9\r20",
        "+6, +9, +20",
        "06, 09, 020",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn calls_and_labels() {
    let texts = [
        "gap> s := NumericalSemigroup([6,9,20]);;",
        "sage: S = NumericalSemigroup(6, 9, 20)",
        "In[1]:= FrobeniusNumber[{6,9,20}]",
        ">>> np.array([6, 9, 20])",
        "x <- c(6L, 9L, 20L)",
        "[6n, 9n, 20n]",
        "g(6, 9, 20)",
        "NumericalSemigroup([6,9,20]).frobenius_number()",
        "NumericalSemigroup(\"generators\",6,9,20);",
        "[1]  6  9 20",
        "a=6, b=9 and c=20",
        "\\mathbf{a} = (6,~9,~20)",
        "A_{1} = (6, \\frac{10^{2}-1}{11}, 20)",
        "\\begin{pmatrix}6\\\\9\\\\20\\end{pmatrix}",
        "- 6\n- 9\n- 20",
        "1. 6\n2. 9\n3. 20",
        "a=6, b=9, c=20",
        "a_1 = 6, a_2 = 9, a_3 = 20",
        "coin values: 6 9 20",
        "\\left\\{ 6,\\; 9,\\; 20 \\right\\}",
        "\\(A = \\{6,\\,9,\\,20\\}\\)",
        "$$\\langle 2 \\cdot 3, 3^{2}, 4 \\times 5\\rangle$$",
        "6, 9, 2\\\n0",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn spreadsheets() {
    let texts = [
        "coins\t6\t9\t20",
        "coins,6,9,20\r\n",
        "Coin value (cents)\n6\n9\n20",
        "Prices 2026\n\nvalue\n6\n9\n20",
        "a1,a2,a3\n6,9,20",
        "\"Münzen\";\"6\";\"9\";\"20\"",
        "sep=;\n6;9;20;;",
        "# exported 2026-01-02\ncoins\n6\n9\n20",
        "Coin 1\tCoin 2\tCoin 3\n6\t9\t20",
        "Column1\n6\n9\n20",
        "硬币\n6\n9\n20",
        "6,0;9,0;20,0",
        "$6.00\n$9.00\n$20.00",
        "6,00 €\n9,00 €\n20,00 €",
        "coins,,\n6,,\n9,,\n20,,",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn other_keyboards_and_units() {
    reads(
        &[
            "٦، ٩، ٢٠",
            "६ ९ २०",
            "（６、９、２０）",
            "6\u{200b}, \u{200e}9, 2\u{ad}0",
            "£6 £9 £20",
            "6p, 9p, 20p",
            "6 cents, 9 cents, 20 cents",
            "6€9€20€",
        ],
        &[6, 9, 20],
    );
}

#[test]
fn thousands() {
    let texts = [
        "\"1,854\",\"2,712\"",
        "1,854\n2,712",
        "1'854 2'712",
        "1.854E+03 2.712E+03",
        "1{,}854, 2{,}712",
        "1\\,854, 2\\,712",
        "1\u{a0}854; 2\u{a0}712",
        "$1,854.00\t$2,712.00",
        "1.854,00; 2.712,00",
    ];
    reads(&texts, &[1854, 2712]);
    reads(
        &["1,000,000 2,101", "1.000.000, 2.101", "1 000 000, 2 101", "10,00,000; 2,101"],
        &[1_000_000, 2101],
    );
    reads(&["33 89 147", "33,89,147", "33,89,147\n"], &[33, 89, 147]);
    reads(&["1,000; 7", "1,000, 7"], &[1000, 7]);
}

#[test]
fn expressions_and_ranges() {
    reads(
        &["2^3^2, -2^2 + 5!", "1.024e3/2 116", "2*^2 + 312, (1/2)*232", "512, 58x2", "2⁹, 232·2^-1"],
        &[512, 116],
    );
    reads(
        &[
            "10...13",
            "10 to 13",
            "10–13",
            "(10–13)",
            "10, …, 13",
            "[10..13]",
            "10, 11, \\ldots, 13",
            "9+1 .. 26/2",
        ],
        &[10, 11, 12, 13],
    );
    reads(&["10, 13, ..., 19"], &[10, 13, 16, 19]);
    reads(&["7..7"], &[7]);
}

#[test]
fn each_reading_of_doubtful_text_is_offered() {
    let cases = [
        ("100,239, 543,609", ["100239, 543609", "100, 239, 543, 609"]),
        ("20 -9 6", ["11, 6", "20, -9, 6"]),
        ("1.000, 2.100", ["1000, 2100", "1, 2.1"]),
        ("1 000 2 101", ["1000, 2101", "1, 0, 2, 101"]),
        ("1 854, 2 712", ["1854, 2712", "1, 854, 2, 712"]),
        ("1,000,2,101", ["1000, 2101", "1, 0, 2, 101"]),
        ("6,5; 9", ["6.5,  9", "6, 5, 9"]),
        ("10-12", ["10, 11, 12", "-2"]),
        ("[10,12..14]", ["10, 12, 14", "10, 12, 13, 14"]),
        ("1\t6\n2\t9", ["6, 9", "1, 6, 2, 9"]),
        ("id,value\n1,101\n2,103", ["101, 103", "1, 101, 2, 103"]),
        ("1,1001\n2,1003", ["1001, 1003", "1, 1001, 2, 1003"]),
        ("101,103,107\n109", ["101103107, 109", "101, 103, 107, 109"]),
        ("1,23,456\n2,34,567", ["123456, 234567", "1, 23, 456, 2, 34, 567"]),
        ("10,12...14", ["10, 12, 14", "10, 12, 13, 14"]),
        ("2 (3+4), 5", ["14, 5", "2, 7, 5"]),
    ];
    for (text, readings) in cases {
        assert_eq!(refusal(text, ErrorCode::Ambiguous, readings[0]).readings(), readings);
    }
}

#[test]
fn a_number_that_a_spreadsheet_rounded_must_be_confirmed() {
    for text in ["1.23457E+11\n7", "1,23457E+11\n7"] {
        assert_eq!(refusal(text, ErrorCode::Ambiguous, "1.23457?e+11").readings(), ["1.23457e11, 7"]);
    }
    reads(&["1.23457e11, 7", "123457E+06, 7.00E+00"], &[123_457_000_000, 7]);
}

#[test]
fn errors_name_the_piece_at_fault() {
    let cases = [
        ("6, nine, 20", "“nine”"),
        ("six\n9\n20", "“six”"),
        ("x, 9, 20", "“x”"),
        ("6, 9.5, 20", "“9.5”"),
        ("6, 9, 2^", "“2^”"),
        ("6, 7/2", "“7/2”"),
        ("6, 1/0", "divides by zero"),
        ("6, 9k, 20", "“9k”"),
        ("(6, 9, 20", "never closed"),
        ("6, 9]", "never opened"),
        ("Range[10, 14]", "Range"),
        ("sqrt(16), 5", "sqrt"),
        ("2*(6, 9)", "list"),
        ("1, 2, 4, ..., 64", "evenly"),
        ("6, 9, ...", "without an end"),
        ("5!!, 7", "5!!"),
        ("l0,11,13", "l0"),
        ("coins\nn/a\n9\n20", "n/a"),
        ("R5\n7\n9", "R5"),
        ("coins 2001\n2003", "coins"),
        ("n=3, A={6,9,20}", "A="),
        ("a = 6, 9, 20; g = 43", "“g”"),
        ("2n + 1, 3n + 2", "2n"),
        ("6'9'20", "6'9'20"),
        ("6\n9\ntotal\n15", "“total”"),
    ];
    cases.iter().for_each(|(text, mention)| drop(refusal(text, ErrorCode::Syntax, mention)));
    refusal("6, 2 - 11", ErrorCode::NotPositive, "Entry 2 is -9");
}

#[test]
fn each_limit_is_named() {
    let cases = [
        ("10^10^10".to_owned(), "2,000,000 digits"),
        ("1e2000001".into(), "2,000,000 digits"),
        ("(10^9)!".into(), "2,000,000 digits"),
        ("7".repeat(2_000_002), "2,000,000 digits"),
        ("10^1900000 ".repeat(6), "10,000,000 digits"),
        ("10^9999..10^9999+5000".into(), "10,000,000 digits"),
        ("1..10001".into(), "10,000 entries"),
        ("7 ".repeat(10_001), "10,000 entries"),
        (format!("{}7{}", "(".repeat(65), ")".repeat(65)), "limit of 64"),
        (format!("{}7", "-".repeat(100_000)), "limit of 64"),
        (format!("10^1900000{}", "+1".repeat(100)), "80,000,000 digits"),
        ("1+".repeat(800_000), "1,500,000 pieces"),
        (" ".repeat(16_000_001), "16,000,000 bytes"),
    ];
    cases.iter().for_each(|(text, mention)| drop(refusal(text, ErrorCode::Limit, mention)));
    assert_eq!(parse_basis("1..10000", &watch()).unwrap().entries().len(), 10_000);
}

#[test]
fn an_amount_is_one_number() {
    for text in ["1,234", "1 234", "$1,234.00", "M = 1234", "1200 + 34"] {
        assert_eq!(parse_amount(text, &watch()).unwrap(), BigInt::from(1234), "{text}");
    }
    assert_eq!(parse_amount("12, 34", &watch()).unwrap_err().code(), ErrorCode::Syntax);
}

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
        assert_eq!(parse_amount(&text, &watch()).unwrap(), BigInt::from(value), "{text}")
    });
}

#[test]
fn choosing_readings_always_ends_the_doubt() {
    let pieces = select(vec![
        "1", "20", "000", "345", ",", ", ", " ", ".", "..", "-", " -", ";", "\n", "\t", "[", "]", "^2", "e",
        "x", "=", "\"", "\\", "é", "!", "_",
    ]);
    check(20_000, vec(pieces, 0..12), |pieces| {
        let mut open = vec![(pieces.concat(), 0)];
        while let Some((text, choices)) = open.pop() {
            assert!(choices < 8, "{text:?}");
            if let Err(error) = parse_basis(&text, &watch()) {
                assert_eq!(error.readings().is_empty(), error.code() != ErrorCode::Ambiguous);
                open.extend(error.readings().iter().map(|reading| (reading.clone(), choices + 1)));
            }
        }
    });
}
