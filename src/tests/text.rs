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
        "**6, 9, 20**",
        "6, 9, 20?",
        "6, 9 и 20",
        "6、9和20",
        "「6・9・20」",
        "٦ و٩ و٢٠",
        "৬, ৯, ২০।",
        "{@ 6, 9, 20 @}",
        "[* 6, 9, 20 *]",
        "6~9~20",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn calls_and_labels() {
    let texts = [
        "gap> s := NumericalSemigroup([6,9,20]);;",
        "[np.int64(6), np.int64(9), np.int64(20)]",
        "array([ 6,  9, 20], dtype=int64)",
        ">>> coins = [6, 9, 20]  # nuggets",
        "coins: list[int] = [6, 9, 20]",
        "%1 = [6, 9, 20]",
        "? v = [6,9,20]",
        "gp > [6,9,20]",
        "> L := [6,9,20]:",
        "NumberTheory:-FrobeniusNumber([6,9,20]);",
        "vector(ZZ, [6,9,20])",
        "[Integer(6), Integer(9), Integer(20)]",
        "FrobeniusNumber@{6,9,20}",
        "{6,9,20} // FrobeniusNumber",
        "FrobeniusNumber[{6,9,20}] (* 43 *)",
        "Out[2]//InputForm= {6, 9, 20}",
        "frobeniusNumber([6, 9, 20]); // 43n",
        "\\mathcal{S} = \\bigl\\langle 6,9,20 \\bigr\\rangle",
        "\\begin{array}{ccc}6&9&20\\end{array}",
        "\\operatorname{Frob}(6,9,20)",
        "(6,9,20)^T",
        "(6,9,20)^{\\top}",
        "(a,b,c) = (6,9,20)",
        "Set 1: 6, 9, 20",
        "{\"a\": 6, \"b\": 9, \"c\": 20}",
        "6, 9, 2\\\n   0",
        "6, 9, 19 +\n1",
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
fn lines_with_markers_or_names() {
    let texts = [
        "(1) 6\n(2) 9\n(3) 20",
        "[1] 6\n[2] 9\n[3] 20",
        "[1] 6 9\n[3] 20",
        "1.\t6\n2.\t9\n3.\t20",
        "a) 6\nb) 9\nc) 20",
        "  - 6\n  - 9\n  - 20",
        "name,value\nsmall,6\nmedium,9\nlarge,20",
        "small box\t6\nmedium box\t9\nlarge box\t20",
        "Coin 1: 6\nCoin 2: 9\nCoin 3: 20",
    ];
    reads(&texts, &[6, 9, 20]);
}

#[test]
fn money() {
    let texts = [
        "6,00 €, 9,00 €, 20,00 €",
        "6,00 € 9,00 € 20,00 €",
        "USD 6, USD 9, USD 20",
        "US$6 US$9 US$20",
        "R$ 6,00; R$ 9,00; R$ 20,00",
        "Rs. 6, Rs. 9, Rs. 20",
        "RM6, RM9, RM20",
        "CHF 6.-, CHF 9.-, CHF 20.-",
        "6,- €, 9,- €, 20,- €",
        "₹6/-, ₹9/-, ₹20/-",
        "6 руб., 9 руб., 20 руб.",
        "6, 9, 20 JPY",
        "$6,9,20$",
        "$6$, $9$ and $20$",
        "\\$6, \\$9, \\$20",
        "Price in $\n6\n9\n20",
        "EUR 2026\n6\n9\n20",
    ];
    reads(&texts, &[6, 9, 20]);
    let texts = ["1 200 € 2 501 €", "$1,200,$2,501", "$1,200, $2,501", "1,200円 2,501円", "1 200 €; 2 501 €"];
    reads(&texts, &[1200, 2501]);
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
        "Column 1\n6\n9\n20",
        "Set 1\t6\t9\t20",
        "| coin |\n|---|\n| 6 |\n| 9 |\n| 20 |",
        "coins\n-----\n6\n9\n20",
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
            "from 10 to 13",
            "10 – 13",
            "10～13",
            "10^1, 10^1 + 1, ..., 10^1 + 3",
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
    reads(&["2(3+4), (2+1)(2+3)"], &[14, 15]);
    reads(&["a=100, b=239,c=543"], &[100, 239, 543]);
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
        ("6,5; 9", ["6.5, 9", "6, 5, 9"]),
        ("10-12", ["10, 11, 12", "-2"]),
        ("[10,12..14]", ["10, 12, 14", "10, 12, 13, 14"]),
        ("1\t6\n2\t9", ["6, 9", "1, 6, 2, 9"]),
        ("id,value\n1,101\n2,103", ["101, 103", "1, 101, 2, 103"]),
        ("1,1001\n2,1003", ["1001, 1003", "1, 1001, 2, 1003"]),
        ("101,103,107\n109", ["101103107, 109", "101, 103, 107, 109"]),
        ("1,23,456\n2,34,567", ["123456, 234567", "1, 23, 456, 2, 34, 567"]),
        ("10,12...14", ["10, 12, 14", "10, 12, 13, 14"]),
        ("2 (3+4), 5", ["14, 5", "2, 7, 5"]),
        ("50p, £1, £2", ["50, 100, 200", "50, 1, 2"]),
        ("5¢, 10, $1.50", ["5, 10, 150", "5, 10, 1.50"]),
        (
            "10, 100, ..., 1000",
            ["10, 100, 190, 280, 370, 460, 550, 640, 730, 820, 910, 1000", "10, 100, 1000"],
        ),
        ("FrobeniusNumber[{6,9,20}]\n43", ["6, 9, 20", "6, 9, 20, 43"]),
        ("Vector(3, [6,9,20])", ["6, 9, 20", "3, 6, 9, 20"]),
        ("   coin\n1     6\n2     9", ["6, 9", "1, 6, 2, 9"]),
        ("10\n+ 1, 7", ["11, 7", "10, 1, 7"]),
        ("+6 +9", ["15", "6, 9"]),
        ("10~12", ["10, 11, 12", "10, 12"]),
        ("6-9-20", ["6, 9, 20", "-23"]),
        ("6,5 9,5", ["6.5 9.5", "6, 5, 9, 5"]),
        ("1,500,\n2,501", ["1500, 2501", "1, 500, 2, 501"]),
        ("10 + 1,234", ["1244", "11, 234"]),
        ("$100,239, 543,609$", ["100239, 543609", "100, 239, 543, 609"]),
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
        ("Range[10, 14]", "“Range” is a call"),
        ("sqrt(16), 5", "sqrt"),
        ("2*(6, 9)", "list"),
        ("1, 2, 4, ..., 64", "evenly"),
        ("6, 9, ...", "without an end"),
        ("5!!, 7", "5!!"),
        ("l0,11,13", "l0"),
        ("coins\nn/a\n9\n20", "n/a"),
        ("R5\n7\n9", "R5"),
        ("coins 2001\n2003", "coins"),
        ("n=3, A=6,9,20", "“A” labels"),
        ("a = 6, 9, 20; g = 43", "“g”"),
        ("2n + 1, 3n + 2", "2n"),
        ("6,50 €, 9,20 €", "“6,50”"),
        ("6€50, 9€20", "6€50"),
        ("2^1, 2^2, ..., 2^10", "equal steps"),
        ("1!, 2!, ..., 5!", "equal steps"),
        ("2^2-1, 2^3-1, ..., 2^5-1", "equal steps"),
        ("F(10), F(11)", "“F” is a call"),
        ("C(10,3)", "“C” is a call"),
        ("NumericalSemigroup(\"gaps\",[1,2,4])", "is a call"),
        ("FrobeniusSolve[{6,9,20}, 43]", "FrobeniusSolve"),
        ("6, 9, 20...", "without an end"),
        ("small\t6\nlarge\t9\ntotal\t15", "is not"),
        ("1$1¢1", "1$1¢1"),
        ("6 # 9 # 20", "“#”"),
        ("20 // 3, 7", "//"),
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
    for text in ["1,234", "1 234", "$1,234.00", "M = 1234", "1234?", "USD 1,234", "1235 -1", "1200 + 34"] {
        assert_eq!(parse_amount(text, &watch()).unwrap(), BigInt::from(1234), "{text}");
    }
    assert_eq!(parse_amount("1,23,456", &watch()).unwrap(), BigInt::from(123_456));
    for text in ["12, 34", "12,34"] {
        assert_eq!(parse_amount(text, &watch()).unwrap_err().code(), ErrorCode::Syntax);
    }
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
        "x", "=", "\"", "\\", "é", "!", "_", "$", "¢", "(", ")", "+", "~", "#",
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
