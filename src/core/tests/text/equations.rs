//! Sums of unknowns, and letters that are algebra.

use super::{reads, refusal};
use crate::ErrorCode;
use crate::basis::parse_amount;
use crate::tests::{check, meter};
use proptest::collection::vec;
use proptest::sample::select;

#[test]
fn a_sum_of_unknowns_gives_its_coefficients() {
    reads(
        &[
            "6x+9y+20z",
            "6 x + 9 y + 20 z",
            "6*a + 9·b + 20 × c",
            "$6x_{1} + 9x_{2} + 20x_{3}$",
            "6x₁ + 9x₂ + 20x₃",
        ],
        &[6, 9, 20],
    );
    reads(&["N = 6y + 9x + 20n.", "6c + 9p + 20l = M", "6d+9e+20f", "(2+4)α + 3^2β\n+ 20γ"], &[6, 9, 20]);
    reads(&["1,000x + 2,001y", "10^3x[1] + 2001x[2]"], &[1000, 2001]);
    reads(&["x1 + 4x2 + 9x3"], &[1, 4, 9]);
}

#[test]
fn any_coefficients_read_back() {
    let names = select(vec![
        ["x", "y", "z", "w"],
        ["a", "b", "c", "d"],
        ["y", "x", "n", "p"],
        ["k_1", "k_2", "k_3", "k_4"],
    ]);
    let joints = (select(vec!["", " ", "*", " \\cdot "]), select(vec!["+", " + ", " +"]));
    check(500, (vec(1..100_000i64, 2..=4), names, joints), |(coins, names, (times, plus))| {
        let terms: Vec<String> =
            coins.iter().zip(names).map(|(coin, name)| format!("{coin}{times}{name}")).collect();
        reads(&[&terms.join(plus)], &coins);
    });
}

#[test]
fn an_equation_is_refused_with_its_coins_and_its_amount() {
    for text in ["3x + 5y = 8", "8 = 3x + 5y", "Solve: 3x1 + 5x2 = 8", "$3a+5b=8$"] {
        let expected = Some(&["3, 5".to_owned(), "8".to_owned()]);
        assert_eq!(refusal(text, ErrorCode::Syntax, "is an equation").equation(), expected, "{text}");
    }
    assert!(parse_amount("3x + 5y = 8", None, &meter()).unwrap_err().equation().is_some());
}

#[test]
fn a_letter_multiplies_or_separates_only_between_plain_operands() {
    reads(&["3x5, 7", "3 x 5, 7", "3x(4+1), 7", "2x3 + 3x3, 7", "15 y 7", "15n, 7n"], &[15, 7]);
    let algebra = [
        "2x+1, 3x+2",
        "2y+1, 3y+2",
        "1+2y, 2+3y",
        "1+2n, 2+3n",
        "2y, 3y",
        "3x + 5x",
        "3x + 5y + 2",
        "2 + 3x + 5y",
        "3x 5y",
        "3x\n5",
        "3x + 5",
        "3x5y",
        "6, 9x + 5y",
        "3x + 5y = z + w",
        "3x + 5y, 7",
        "3x^2 + 5y",
    ];
    for text in algebra {
        refusal(text, ErrorCode::Syntax, "");
    }
    assert_eq!(refusal("6x1 + 9x2 + 20x3", ErrorCode::Ambiguous, "unknown").readings(), ["6, 9, 20", "84"]);
    assert_eq!(parse_amount("5x1 + 10x2", None, &meter()).unwrap(), 25.into());
}
