//! Text that is doubtful, faulty or too large.

use super::{reads, refusal};
use crate::ErrorCode;
use crate::basis::{parse_amount, parse_basis, unit_of};
use crate::tests::meter;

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
        ("id,name,value\n1,small,6\n2,large,9", ["6, 9", "1, 6, 2, 9"]),
        ("1,1001\n2,1003", ["1001, 1003", "1, 1001, 2, 1003"]),
        ("101,103,107\n109", ["101103107, 109", "101, 103, 107, 109"]),
        ("1,23,456\n2,34,567", ["123456, 234567", "1, 23, 456, 2, 34, 567"]),
        ("10,12...14", ["10, 12, 14", "10, 12, 13, 14"]),
        ("2 (3+4), 5", ["14, 5", "2, 7, 5"]),
        ("2. 9\n3. 20", ["9, 20", "2, 9, 3, 20"]),
        ("10 12 ... 14", ["10, 12, 14", "10, 12, 13, 14"]),
        ("10, 12 \\ldots 14", ["10, 12, 14", "10, 12, 13, 14"]),
        ("10 ~ 12", ["10, 11, 12", "10, 12"]),
        ("50p, £1, £2", ["50, 100, 200", "50, 1, 2"]),
        ("1€,large\n50¢,small", ["100, 50", "1, 50"]),
        ("5¢, 10, $1.50", ["5, 10, 150", "5, 10, 1.50"]),
        (
            "10, 100, ..., 1000",
            ["10, 100, 190, 280, 370, 460, 550, 640, 730, 820, 910, 1000", "10, 100, 1000"],
        ),
        ("FrobeniusNumber[{6,9,20}]\n43", ["6, 9, 20", "6, 9, 20, 43"]),
        ("Vector(3, [6,9,20])", ["6, 9, 20", "3, 6, 9, 20"]),
        ("   coin\n1     6\n2     9", ["6, 9", "1, 6, 2, 9"]),
        ("4 120\n5 165", ["4120, 5165", "120, 165"]),
        ("4, 20\n5, 35", ["20, 35", "4, 20, 5, 35"]),
        ("11, 111, ..., 11111", ["11, 111, 211, ..., 11111", "11, 111, 1111, 11111"]),
        ("3, 7, ..., 255", ["3, 7, 11, ..., 255", "3, 7, 15, 31, 63, 127, 255"]),
        ("4, 9, ..., 49", ["4, 9, 14, 19, 24, 29, 34, 39, 44, 49", "4, 9, 16, 25, 36, 49"]),
        ("2^1 ... 2^4", ["2^1, ..., 2^4", "2^1..2^4"]),
        ("10^2–10^2+3", ["10^2..10^2+3", "10^2-10^2+3"]),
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
fn an_amount_in_another_unit_than_the_coins_has_two_readings() {
    for (coins, amount, readings) in [("20p, 50p", "£1", ["100", "1"]), ("$2, $5", "700 cents", ["7", "700"])]
    {
        assert_eq!(
            parse_amount(amount, unit_of(coins, &meter()), &meter()).unwrap_err().readings(),
            readings
        );
        assert_eq!(
            parse_amount(readings[1], unit_of(coins, &meter()), &meter()).unwrap().to_string(),
            readings[1]
        );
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
        ("1, 2, 5, ..., 64", "evenly"),
        ("6, 9, ...", "without an end"),
        ("5!!, 7", "5!!"),
        ("l0,11,13", "l0"),
        ("coins\nn/a\n9\n20", "n/a"),
        ("R5\n7\n9", "R5"),
        ("coins 2001\n2003", "coins"),
        ("k=3, A=6,9,20", "“A” labels"),
        ("a = 6, 9, 20; g = 43", "“g”"),
        ("2n + 1, 3n + 2", "2n"),
        ("n = 3\na = 6\nb = 9\nc = 20", "“n” seems"),
        ("total\t15\nsmall\t6\nlarge\t9", "“total” seems"),
        ("a=6, b=9, c=20, g=43", "“g” seems"),
        ("binomial(6), 7", "wrong number of arguments"),
        ("\\frac{6}, 7", "bracket"),
        ("6{,}5; 9", "not a whole"),
        ("6,50 €, 9,20 €", "“6,50”"),
        ("6€50, 9€20", "6€50"),
        ("2^1, 2^3, ..., 2^10", "whole steps"),
        ("2^2, 2^3, ..., 32", "no clear pattern"),
        ("2, 3, 5, 7, ..., 19", "equal steps"),
        ("5 \\choose 2", "choose"),
        ("2n+1, m", "2n"),
        ("4 dozen and 7 dozen", "“dozen”"),
        ("F(10), F(11)", "“F” is a call"),
        ("C(10,3)", "“C” is a call"),
        ("NumericalSemigroup(\"gaps\",[1,2,4])", "is a call"),
        ("FrobeniusSolve[{6,9,20}, 43]", "FrobeniusSolve"),
        ("6, 9, 20...", "without an end"),
        ("small\t6\nlarge\t9\ntotal\t15", "“total”"),
        ("name,value\nsmall,NaN\nmedium,9\nlarge,20", "“NaN”"),
        ("name,value\nsmall,6\nmedium\nlarge,20", "“medium” has no number"),
        ("small,\nmedium,9\nlarge,20", "“small” has no number"),
        ("value,name\n6,small\n9,large\n15,Total", "“Total” seems"),
        ("name,value\nsmall,6\nmedium,tbd\nlarge,20", "“tbd”"),
        ("name,value\nsmall,tbd\nmedium,9\nlarge,20", "“tbd”"),
        ("6, nine\n20, ten", "“nine”"),
        ("50,cents\n1,dollar", "“cents”"),
        (",2026\nsmall,6\nmedium,9\nlarge,20", "“small”"),
        ("1$1¢1", "1$1¢1"),
        ("6 # 9 # 20", "“#”"),
        ("20 // 3, 7", "//"),
        ("6'9'20", "6'9'20"),
        ("6\n9\ntotal\n15", "“total”"),
    ];
    for (text, mention) in cases.iter() {
        drop(refusal(text, ErrorCode::Syntax, mention));
    }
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
        ("1..200001".into(), "200,000 entries"),
        ("7 ".repeat(200_001), "200,000 entries"),
        (format!("{}7{}", "(".repeat(65), ")".repeat(65)), "limit of 64"),
        (format!("{}7", "-".repeat(100_000)), "limit of 64"),
        (format!("10^1900000{}", "+1".repeat(100)), "80,000,000 digits"),
        ("1+".repeat(800_000), "1,500,000 pieces"),
        (" ".repeat(16_000_001), "16,000,000 bytes"),
    ];
    for (text, mention) in cases.iter() {
        drop(refusal(text, ErrorCode::Limit, mention));
    }
    assert_eq!(parse_basis("1..10000", &meter()).unwrap().entries().len(), 10_000);
}
