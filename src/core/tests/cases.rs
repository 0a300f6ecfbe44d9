//! The cases of families in several letters, and what their checker rejects.

use super::oracle::Oracle;
use super::{check, meter};
use crate::arithmetic::{Multivariate, Ring, Vector};
use crate::basis::Family;
use crate::family::cases::Cases;
use crate::family::cases::claim::Lemma;
use crate::family::check::{Certificate, Rejection};
use crate::{ErrorCode, Options, family_formulas};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use proptest::prelude::*;
use std::rc::Rc;

fn solved(text: &str) -> (Family, Cases) {
    let family = Family::required(text, &meter()).unwrap();
    let cases = Cases::new(&family, &meter()).unwrap();
    (family, cases)
}

/// Checks every case at each coprime member of a box. Gives how many such members have no letter under 5, and how many of
/// those are covered.
fn check_box(text: &str, side: u32) -> [usize; 2] {
    let ((family, cases), mut counts) = (solved(text), [0; 2]);
    let letters = family.letters.len() as u32;
    for index in 0..side.pow(letters) {
        let values: Vector = (0..letters).map(|i| BigInt::from(1 + index / side.pow(i) % side)).collect();
        let Ok(member) = family.member(&values, &meter()) else { continue };
        let mut coins = member.entries().to_vec();
        coins.sort();
        if !coins.iter().fold(BigInt::ZERO, |gcd, coin| gcd.gcd(coin)).is_one() {
            continue;
        }
        let (oracle, point) = (Oracle::new(&coins), cases.variables.at(&values));
        let holding = Vec::from_iter(cases.proven.iter().filter(|case| case.holds_at(&point)));
        for case in &holding {
            for (formula, value) in
                case.lemmas[0].formulas().iter().zip([oracle.frobenius_number(), oracle.gap_count()])
            {
                assert_eq!(
                    formula.numerator_at(&point),
                    value * formula.denominator(),
                    "{text} at {values:?}"
                );
            }
        }
        if values.iter().all(|n| *n >= 5.into()) {
            counts = [counts[0] + 1, counts[1] + usize::from(!holding.is_empty())];
        }
    }
    counts
}

#[test]
fn random_families_of_a_known_kind_are_covered() {
    let shapes = [
        "@a + #, b",
        "a, @a + d, @a + #d",
        "a, a + d, a + @d, a + #d",
        "@, a, b",
        "a*b, b*c + #a*b, @c*a",
        "a, #h*a + d, #h*a + @d",
        "2^n + #, 2^(n+1) + #, 2^(n+@) + #",
        "fibonacci(n), fibonacci(n+1), fibonacci(n+@)",
    ];
    check(32, (prop::sample::select(shapes.to_vec()), 2..5u32, 1..6u32), |(shape, x, y)| {
        let text = shape.replace('@', &x.to_string()).replace('#', &y.to_string());
        let side = if text.contains(['c', 'h', 'n']) { 10 } else { 22 };
        let [members, covered] = check_box(&text, side);
        assert!(100 * covered >= 95 * members, "{text}: {covered} of {members}");
    });
}

#[test]
fn no_case_of_any_random_family_is_wrong() {
    let terms = ["a", "b", "a*b", "a^2", "2^a", "fibonacci(b)", "1", "(a - b)"];
    let term =
        (1..4u32, prop::sample::select(terms.to_vec())).prop_map(|(times, term)| format!("{times}*{term}"));
    let coin = prop::collection::vec(term, 1..3).prop_map(|terms| terms.join(" + "));
    let mut covered = 0;
    check(40, prop::collection::vec(coin, 1..3), |coins| {
        covered += check_box(&format!("a + b, {}", coins.join(", ")), 9)[1]
    });
    assert!(covered > 150, "only {covered} members were covered");
}

#[test]
fn cases_are_stated_with_no_needless_condition() {
    for (text, conditions) in [
        ("a, b", vec![""]),
        ("m^2 - n^2, 2mn, m^2 + n^2", vec![""]),
        ("ab, bc, ca", vec![""]),
        ("n, n + 2", vec![""]),
        ("6, 9, n", vec!["n >= 2"]),
        ("a, ha + d, ha + 2d", vec!["a % 2 == 0", "a % 2 == 1"]),
        ("2^n - 1, 2^(n+1) - 1, 2^(n+2) - 1", vec!["n % 2 == 0", "n % 2 == 1"]),
    ] {
        let found = family_formulas(text, &Options::default()).unwrap();
        assert_eq!(
            Vec::from_iter(found.cases.iter().map(|case| case.r#where.join(", "))),
            conditions,
            "{text}"
        );
    }
    assert_eq!(solved("a, b").1.statements[0].gap_count, "(a - 1)*(b - 1)/2");
}

#[test]
fn a_family_with_no_finite_list_gets_some_cases_and_a_word_on_the_rest() {
    for text in ["a, a+1, a+k", "a, a+d, ..., a+k*d"] {
        let (_, found) = solved(text);
        assert!(
            (1..=12).contains(&found.statements.len()) && found.coverage.starts_with("No case covers"),
            "{text}"
        );
        check_box(text, 12);
    }
    assert!(solved("n..2n").1.statements.is_empty());
}

#[test]
fn too_large_a_family_is_a_limit_at_once() {
    for text in [
        "a, b, c, d, f",
        "a^30, b",
        "(a+b+c+d)^9, a",
        "a^9*b^9, c^9*d^9 + 1",
        "2^n*3^n*5^n*7^n*11^n*13^n*17^n, 19^n*23^n*29^n*31^n*37^n",
    ] {
        let meter = meter();
        let error = crate::Error::from(
            Cases::new(&Family::required(text, &meter).unwrap(), &meter).err().expect(text),
        );
        assert!(error.code() == ErrorCode::Limit && meter.spent() < 50_000_000, "{text}: {error}");
    }
}

#[test]
fn the_checker_rejects_a_missing_elbow_and_a_wrong_relation() {
    for case in solved("a, a+d, a+3d").1.proven {
        let sound = &case.lemmas[0];
        let verdict = |flawed: Certificate<Multivariate>| {
            Lemma::new(sound.subfamily.clone(), flawed, |_| 0, &meter()).err().expect("it should be rejected")
        };
        for row in 0..sound.certificate.relations.len() {
            let (mut short, mut miscounted) = (sound.certificate.clone(), sound.certificate.clone());
            short.relations.remove(row);
            miscounted.relations[row][0] = miscounted.relations[row][0].less_one();
            assert!(matches!(verdict(short), Rejection::WrongVolume | Rejection::Unbounded));
            assert!(matches!(verdict(miscounted), Rejection::NotARelation));
        }
    }
}

#[test]
fn the_checker_rejects_a_dropped_condition_and_the_wrong_corner() {
    let mut dropped = 0;
    for text in ["a, a+d, a+3d", "3, a, b", "2^n+1, 2^(n+1)+1, 2^(n+2)+1, 2^(n+3)+1"] {
        let (_, Cases { variables, proven, .. }) = solved(text);
        for case in proven {
            for i in 0..case.conditions.len() {
                let mut flawed = case.clone();
                flawed.conditions.remove(i);
                assert!(!flawed.is_proven(&variables, &meter()).unwrap(), "{text}");
                dropped += 1;
            }
            let sound = case.lemmas[0].clone();
            for corner in (0..sound.derivation.corners.len()).filter(|&corner| corner != sound.heaviest) {
                let other =
                    Lemma::new(sound.subfamily.clone(), sound.certificate.clone(), |_| corner, &meter());
                let mut flawed = case.clone();
                flawed.lemmas = vec![Rc::new(other.unwrap())];
                assert!(!flawed.is_proven(&variables, &meter()).unwrap(), "{text}");
            }
        }
    }
    assert!(dropped > 15, "only {dropped} conditions");
}
