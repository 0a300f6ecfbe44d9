//! Text with a letter, and dots.

use crate::basis::{Family, Reading, parse_list, read};
use crate::tests::{big, check, meter};
use crate::{BigInt, ErrorCode, Options, Result, frobenius_formula};
use proptest::collection::vec;
use proptest::sample::select;

fn member(family: &Family, n: i64) -> Vec<BigInt> {
    family.member(&[n.into()], &meter()).unwrap().entries().to_vec()
}

/// The coins that the page shows for a text, where a letter is 5.
fn shown(text: &str) -> Result<Vec<BigInt>> {
    Ok(match read(text, &meter())? {
        Reading::Basis(coins, _) => coins,
        Reading::Family(family) => member(&family, 5),
    })
}

#[test]
fn published_text_reads_as_its_plain_spelling() {
    for line in include_str!("../../../../tests/cases/readings.jsonl").lines() {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        let [text, means] = ["text", "means"].map(|key| row[key].as_str().unwrap());
        let offers = match read(text, &meter()) {
            Ok(Reading::Basis(_, families)) if row["alsoBasis"] == true => {
                assert_eq!(member(&Family::new(text, &meter()).unwrap().unwrap(), 5), shown(means).unwrap());
                families
            }
            Err(error) if row["mayRefuse"] == true => error.readings().to_vec(),
            _ => vec![text.into()],
        };
        assert!(
            offers.iter().any(|offer| shown(offer).unwrap() == shown(means).unwrap()),
            "{row}: {offers:?}"
        );
    }
}

#[test]
fn a_family_is_read_as_mathematicians_write_it() {
    for (text, expected) in [
        ("6, 9, n", &[6, 9, 5][..]),
        ("n, n+1", &[5, 6]),
        ("2x+1, 3x+2", &[11, 17]),
        ("n(n+1)/2, (n+1)(n+2)/2", &[15, 21]),
        ("2^k-1, 2^(k+1)-1", &[31, 63]),
        ("n², 2ⁿ + 1, n!", &[25, 33, 120]),
        ("2²ⁿ + 1, 2", &[1025, 2]),
        ("2^(2n)+1, 2", &[1025, 2]),
        ("n^2 + 3 n, n^2(n+1)+1", &[40, 151]),
        ("n..n+3", &[5, 6, 7, 8]),
        ("{2 n + 1, 3 n + 2}", &[11, 17]),
        (r"$\langle n^{2}, \frac{n(n+1)}{2} + 1 \rangle$", &[25, 16]),
        ("A = (n, n+1 and n+4)", &[5, 6, 9]),
        ("FrobeniusNumber[{t, t + 1}]", &[5, 6]),
        (r"F_n, F_{n+2}, {n \choose 2}, n\binom n3, Binomial[2n, n]", &[5, 13, 10, 50, 252]),
    ] {
        let Reading::Family(family) = read(text, &meter()).unwrap() else { panic!("{text}") };
        assert_eq!(member(&family, 5), big(expected), "{text}");
        if let Ok(coins) = family.polynomials(&meter()) {
            assert_eq!(Vec::from_iter(coins.iter().map(|coin| coin.at(&5.into()).unwrap())), big(expected));
        }
    }
}

#[test]
fn dots_follow_the_evident_pattern() {
    for (text, expected) in [
        ("a, a+2, ..., a+6", &[5, 7, 9, 11][..]),
        ("n-2, n+2, ..., n+10", &[3, 7, 11, 15]),
        ("a, 2a+1, ..., 2a+4", &[5, 11, 12, 13, 14]),
        ("a, a+1, a+4, ..., a+25", &[5, 6, 9, 14, 21, 30]),
        ("n^2, (n+1)^2, ..., (n+3)^2", &[25, 36, 49, 64]),
        ("n-1, 2n-1, 4n-1, ..., 16n-1", &[4, 9, 19, 39, 79]),
        ("n(n+1)/2, (n+1)(n+2)/2, ..., (n+3)(n+4)/2", &[15, 21, 28, 36]),
        ("n, n+1, ..., 2n", &[5, 6, 7, 8, 9, 10]),
        ("2, 2^3, ..., 2^{9}", &[2, 8, 32, 128, 512]),
        ("1, n, ..., n^3", &[1, 5, 25, 125]),
        ("1!, 2!, ..., 5!", &[1, 2, 6, 24, 120]),
        ("F_5, ..., F_8", &[5, 8, 13, 21]),
        ("1, 2, 4, ..., 32", &[1, 2, 4, 8, 16, 32]),
        ("5, 10, ..., 40", &[5, 10, 15, 20, 25, 30, 35, 40]),
    ] {
        assert_eq!(shown(text).unwrap(), big(expected), "{text}");
    }
}

#[test]
fn a_family_reads_as_its_members_do_in_any_layout() {
    // What comes before the entries, between them and after them, and each entry, in which # counts and @ is the coin.
    let layouts = select(vec![
        ["", ", ", "", "@"],
        ["", " ", "", "@"],
        ["g(", ",", ")", "@"],
        ["A = {", "; ", "}.", "@"],
        ["gap> NumericalSemigroup([", ", ", "]);", "@"],
        ["(", ", ", ")^T", "@"],
        ["$\\langle ", ",\\ ", "\\rangle$", "@"],
        ["", " and ", " cents", "$@$"],
        ["", ", ", " cent stamps", "@"],
        ["", ", ", "", "USD @"],
        ["", " and ", "", "(@) paise"],
        ["", ", ", "", "a_# = @"],
        ["", "\n", "", "#. @"],
        ["", "\n", "", "- @"],
        ["", "\n", "", "[#] @"],
        ["", "\n", "", "Coin #: @"],
        ["# prices\ncoins\n", "\r\n", "\r\n", "@"],
        ["coins,", ",", "", "\"@\""],
        ["name,value,note\n", "\n", "", "box,@,new"],
        ["| box | size |\n|---|---|\n", "\n", "", "| small | @ |"],
    ]);
    let coins =
        vec(select(vec!["n", "n+1", "2*n+3", "n^2", "(n+1)^2", "n*(n+1)/2", "2^n", "17", "n+100"]), 2..5);
    let mut compared = 0;
    check(2000, (layouts, coins, 2..30i64), |([start, joint, end, entry], coins, n)| {
        let written = |letter: &str| {
            let entry = |(coin, i): (&&str, u32)| {
                entry.replace('#', &i.to_string()).replace('@', &coin.replace('n', letter))
            };
            format!("{start}{}{end}", Vec::from_iter(coins.iter().zip(1..).map(entry)).join(joint))
        };
        // With a value in it, some text is in doubt, such as 7,100.
        if let Ok(basis) = parse_list(&written(&n.to_string()), &meter())
            && let Some(family) = Family::new(&written("n"), &meter()).unwrap()
        {
            assert_eq!(member(&family, n), basis, "{:?}", written("n"));
            compared += 1;
        }
    });
    assert!(compared > 1800, "{compared}");
}

#[test]
fn text_with_another_meaning_keeps_it() {
    let families = |text: &str| match read(text, &meter()) {
        Ok(Reading::Basis(_, families)) => families,
        Ok(Reading::Family(_)) => panic!("{text}"),
        Err(_) => Vec::new(),
    };
    for text in
        ["6c, 9c", "3x5, 7", "50p, £1", "3x + 5y", "n = 6, 9", "a box of 6 or 9", "R$6, R$9", "g(6, 9)"]
    {
        assert!(families(text).is_empty(), "{text}");
    }
    assert_eq!(families("6n, 9n, 20n"), ["6*n, 9*n, 20*n"]);
    assert_eq!(families("x\n6\n9"), ["x, 6, 9"]);
    assert_eq!(families("2n, ..., 4n"), ["2*n..4*n", "2*n, 3*n, 4*n"]);
}

#[test]
fn text_that_is_no_polynomial_family_is_refused_with_the_reason() {
    for (text, reason) in [
        ("6, 9, 20", "one letter"),
        ("n, m", "one letter"),
        ("2^n, 3", "“2^n” is not a polynomial in n"),
        ("n!, 3", "not a polynomial"),
        ("6/n, 3", "not a polynomial"),
        ("n/2, n+1", "not a whole number for every n"),
        ("n..2n", "fixed number of coins"),
        ("n, n+", "unfinished"),
        ("n, n, ..., n+3", "whole steps"),
        ("n^2, ..., (n+3)^2", "no clear pattern"),
        ("n(n+1)/2, ..., (n+3)(n+4)/2", "no clear pattern"),
        ("a, a+1, ..., a+3^2", "“a, a+1..a+3^2” or “a, a+1, a+2^2, a+3^2”"),
        ("2 n + 1; 7", "“2, n + 1, 7” or “2*n + 1, 7”"),
        ("a, b, 2^ab+1", "“a, b, 2^(ab)+1” or “a, b, 2^a*b+1”"),
        ("a, b, a*b/ab", "“a, b, a*b/(ab)” or “a, b, a*b/a*b”"),
        ("e, d, 2e+1", "“e, d, 2*e+1” or “e, d, 2*10^+1”"),
        ("F(n), F(n+1)", "“fibonacci(n), fibonacci(n+1)” or “F*(n), F*(n+1)”"),
        ("2^2n+1, 2", "“2^(2n)+1, 2” or “2^2*n+1, 2”"),
        ("n, n+1 n+3", "“n, n+1, n+3” or “n, n+1*n+3”"),
    ] {
        let error = frobenius_formula(text, &Options::default()).unwrap_err();
        assert!(error.code() != ErrorCode::Limit && error.to_string().contains(reason), "{text}: {error}");
    }
}

#[test]
fn no_text_makes_a_family_panic() {
    let pieces =
        ["n", "2", "10", "(", ")", "+", "-", "*", "/", "^", "!", ", ", " ", "..", "...", "0", ".", "e", "²"];
    let mut families = 0;
    check(20_000, vec(select(pieces.to_vec()), 1..8), |pieces| {
        let Ok(Some(family)) = Family::new(&pieces.concat(), &meter()) else { return };
        families += 1;
        if let (Ok(polynomials), Ok(member)) =
            (family.polynomials(&meter()), family.member(&vec![7.into(); family.letters.len()], &meter()))
            && !pieces.concat().contains("..")
        {
            assert_eq!(
                Vec::from_iter(polynomials.iter().map(|coin| coin.at(&7.into()).unwrap())),
                member.entries()
            );
        }
    });
    assert!(families > 200, "{families}");
}
