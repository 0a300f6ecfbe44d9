//! The formulas of families, and the checker of their certificates.

use super::oracle::Oracle;
use super::{big, check, meter};
use crate::ErrorCode;
use crate::arithmetic::Polynomial;
use crate::basis::Family;
use crate::family::check::Rejection;
use crate::family::formula::Formula;
use crate::family::guess::Guesser;
use crate::family::members::{Members, Quantity};
use crate::family::offsets::{OffsetElbows, reordered_for_tables};
use crate::family::threshold::ClassClaim;
use crate::family::{Analysis, Class};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use proptest::prelude::*;

/// The work that a fit gets in the property, which is about a second.
const FIT_BUDGET: u64 = 1_200_000_000;

fn coins(text: &str) -> Vec<Polynomial> {
    Family::new(text, &meter()).unwrap().unwrap().polynomials(&meter()).unwrap()
}

fn analysis(text: &str) -> Analysis {
    Analysis::new(coins(text), &meter()).unwrap()
}

fn formula(text: &str) -> Formula {
    analysis(text).formula(Quantity::FrobeniusNumber, &meter()).unwrap()
}

/// Whether a formula gives the oracle's value for the member n, whose coins must be positive for that.
fn holds(formula: &Formula, quantity: Quantity, coins: &[Polynomial], n: &BigInt) -> bool {
    let mut member: Vec<BigInt> = coins.iter().map(|coin| coin.at(n).unwrap()).collect();
    member.sort();
    if !member[0].is_positive() {
        return false;
    }
    let is_coprime = member.iter().fold(BigInt::ZERO, |gcd, coin| gcd.gcd(coin)).is_one();
    let Some(polynomial) = formula.for_member(n) else { return !is_coprime };
    assert!(is_coprime, "a class with a formula is coprime");
    let oracle = Oracle::new(&member);
    polynomial.at(n)
        == Some(if quantity == Quantity::GapCount { oracle.gap_count() } else { oracle.frobenius_number() })
}

#[test]
fn random_families_match_the_oracle_on_both_sides_of_the_threshold() {
    let coin = (-6..12i64, 0..4i64, prop_oneof![5 => Just(0i64), 1 => Just(1i64)]);
    let (mut proven, mut with_exceptions) = (0, 0);
    check(80, prop::collection::vec(coin, 2..5), |list| {
        let coins: Vec<_> =
            list.iter().map(|&(c, b, a)| Polynomial::new(big(&[c, b, a]), 1.into())).collect();
        let analysis = match Analysis::new(coins.clone(), &meter()).map_err(crate::Error::from) {
            Ok(analysis) => analysis,
            Err(error) => {
                return assert!([ErrorCode::NotPositive, ErrorCode::NotCoprime].contains(&error.code()));
            }
        };
        proven += usize::from(analysis.proof.is_some());
        let thresholds =
            analysis.proof.iter().flat_map(|proof| &proof.classes).map(|class| &class.claim.threshold);
        for quantity in [Quantity::FrobeniusNumber, Quantity::GapCount] {
            let formula = analysis.formula(quantity, &meter()).unwrap();
            let last_exception = &formula.from - 1;
            assert!(formula.from.is_one() || !holds(&formula, quantity, &coins, &last_exception));
            with_exceptions += usize::from(formula.from > 10.into());
            for start in [&formula.from, thresholds.clone().max().unwrap_or(&formula.from).max(&formula.from)]
            {
                for offset in 0..formula.by_residue.len().min(12) + 3 {
                    assert!(
                        holds(&formula, quantity, &coins, &(start + offset)),
                        "{quantity:?} at {start} + {offset}"
                    );
                }
            }
        }
    });
    assert!(proven > 40 && with_exceptions > 10, "{proven}, {with_exceptions}");
}

/// Linear families. In half of them the coins differ by constants.
fn linear_families() -> impl Strategy<Value = Vec<Polynomial>> {
    (prop::collection::vec((-9..60i64, 1..4i64), 2..6), any::<bool>()).prop_map(|(coins, has_one_slope)| {
        let slope = |own: i64| if has_one_slope { coins[0].1 } else { own };
        coins.iter().map(|&(c, own)| Polynomial::new(big(&[c, slope(own)]), 1.into())).collect()
    })
}

#[test]
fn members_that_share_a_table_match_the_oracle() {
    let values = prop::collection::vec(prop_oneof![1..200i64, 500..1500i64], 4);
    check(400, (linear_families(), values), |(coins, values)| {
        let mut solvers = [Quantity::FrobeniusNumber, Quantity::GapCount].map(|x| Members::new(&coins, x));
        for n in big(&values) {
            let mut member = Vec::from_iter(coins.iter().map(|coin| coin.at(&n).unwrap()));
            member.sort();
            let is_coprime = member.iter().fold(BigInt::ZERO, |gcd, coin| gcd.gcd(coin)).is_one();
            let oracle = member[0].is_positive().then(|| is_coprime.then(|| Oracle::new(&member)));
            let expected = [Oracle::frobenius_number, Oracle::gap_count];
            for (solver, expected) in solvers.iter_mut().zip(expected) {
                assert_eq!(
                    solver.value(&n, &meter()).unwrap(),
                    oracle.as_ref().map(|x| x.as_ref().map(expected))
                );
            }
        }
    });
}

#[test]
fn the_tables_of_a_linear_family_give_the_relations_that_the_solver_does() {
    let mut compared = 0;
    check(400, (linear_families(), any::<bool>(), 0..10_000u32), |(coins, is_mirrored, first)| {
        // Mirrored, the offsets are negative.
        let mut coins = reordered_for_tables(&coins).unwrap_or(coins);
        for coin in coins.iter_mut().filter(|_| is_mirrored) {
            *coin = &*coin - &Polynomial::constant(2 * coin.at(&BigInt::ZERO).unwrap());
        }
        let is_coprime =
            |n: &BigInt| coins.iter().fold(BigInt::ZERO, |gcd, c| gcd.gcd(&c.at(n).unwrap())).is_one();
        let members = Vec::from_iter((first..first + 4).map(|i| (BigInt::ONE << 128) + i).filter(is_coprime));
        let solved = |n| Guesser::new(&coins).relations_at(n, &meter()).unwrap().unwrap();
        let Some(proven) = members.first().map(solved) else { return };
        let Some(tables) = OffsetElbows::new(&coins, &proven, &meter()).unwrap() else { return };
        for n in &members {
            assert_eq!(tables.relations_at(n, &meter()).unwrap(), solved(n), "at {n}");
            compared += 1;
        }
    });
    assert!(compared > 800, "{compared}");
}

#[test]
fn a_linear_family_keeps_its_order_only_while_that_is_quick_to_prove() {
    assert_eq!(analysis("n+1, n, n+4").proof.unwrap().coins, coins("n+1, n, n+4"));
    let proof = analysis("n+41, n+9, n, n+71").proof.unwrap();
    assert_eq!((proof.coins, proof.classes.len()), (coins("n, n+41, n+9, n+71"), 71));
}

/// The coins of a family, and the certificate of the class that holds n.
fn certificate(text: &str, n: i64) -> (Vec<Polynomial>, ClassClaim) {
    let proof = analysis(text).proof.unwrap();
    let class = proof.classes.into_iter().find(|class| class.claim.class.contains(&n.into()));
    (proof.coins, class.unwrap().claim)
}

fn rejection(coins: &[Polynomial], certificate: &ClassClaim) -> Rejection {
    certificate.check(coins, &meter()).err().expect("it should be rejected")
}

#[test]
fn the_checker_rejects_a_certificate_with_an_elbow_missing() {
    let (coins, sound) = certificate("n, n+1, n+4, n+9", 4);
    assert!(sound.check(&coins, &meter()).is_ok());
    for missing in 0..sound.certificate.relations.len() {
        let mut flawed = sound.clone();
        flawed.certificate.relations.remove(missing);
        assert!(matches!(rejection(&coins, &flawed), Rejection::WrongVolume | Rejection::Unbounded));
    }
}

#[test]
fn the_checker_rejects_a_wrong_relation() {
    let (coins, sound) = certificate("n, n+1, n+4, n+9", 4);
    for row in 0..sound.certificate.relations.len() {
        let (mut miscounted, mut reversed) = (sound.clone(), sound.clone());
        miscounted.certificate.relations[row][0] =
            &sound.certificate.relations[row][0] - &Polynomial::constant(1);
        reversed.certificate.relations[row] =
            sound.certificate.relations[row].iter().map(|entry| -entry).collect();
        assert!(matches!(rejection(&coins, &miscounted), Rejection::NotARelation));
        assert!(matches!(rejection(&coins, &reversed), Rejection::WrongVolume | Rejection::Unbounded));
    }
    let in_another_class = ClassClaim { class: Class { residue: 5, modulus: 9 }, ..sound };
    assert!(matches!(rejection(&coins, &in_another_class), Rejection::NotWhole));
}

#[test]
fn the_checker_rejects_a_threshold_that_is_too_low() {
    // The formula of 15's class is wrong at 15.
    let (coins, sound) = certificate("n, n+1, n+4, n+9", 15);
    for threshold in [15.into(), &sound.threshold - 1] {
        assert!(matches!(rejection(&coins, &ClassClaim { threshold, ..sound.clone() }), Rejection::Unproven));
    }
}

#[test]
fn the_checker_rejects_a_class_that_is_not_coprime() {
    // For even n too, the one elbow leaves the volume n.
    let (coins, sound) = certificate("n, n+2", 1);
    for (residue, modulus) in [(0, 2), (0, 1)] {
        let flawed = ClassClaim { class: Class { residue, modulus }, ..sound.clone() };
        assert!(matches!(rejection(&coins, &flawed), Rejection::NotCoprime));
    }
    let with_no_identity = ClassClaim { bezout: vec![Polynomial::ZERO; 2], ..sound };
    assert!(matches!(rejection(&coins, &with_no_identity), Rejection::NotCoprime));
}

#[test]
fn a_period_or_a_threshold_past_its_limit_is_named_at_once() {
    for (text, named) in [
        ("n, n+1, n+1000000", "period of about 1000000"),
        ("1000003, n", "period of about 1000003"),
        ("n^30, n^30+1", "degree 24"),
        ("3, n, n^2 - 2000000n + 2*10^12", "threshold of 1000001"),
    ] {
        let meter = meter();
        let outcome = Family::new(text, &meter).unwrap().unwrap().polynomials(&meter).and_then(|coins| {
            Ok(Analysis::new(coins, &meter)?.formula(Quantity::FrobeniusNumber, &meter)?.from)
        });
        let error = outcome.expect_err(text);
        assert!(error.code() == ErrorCode::Limit && error.to_string().contains(named), "{text}: {error}");
        assert!(meter.spent() < 200_000_000, "{text}: {}", meter.spent());
    }
}

#[test]
fn a_high_threshold_is_no_obstacle_where_the_formula_fails_just_under_it() {
    assert_eq!(formula("n - 10^12, n - 10^12 + 1").from, BigInt::from(1_000_000_000_001i64));
    assert_eq!(formula("n, n + 10^30").by_residue.len(), 10);
}

#[test]
fn more_coins_than_the_lattice_takes_get_a_formula_with_no_proof() {
    let (coins, formula) = (coins("n..n+150"), formula("n..n+150"));
    assert!(formula.tested.is_some() && formula.by_residue.len() == 150);
    assert!((1500..1510).all(|n| holds(&formula, Quantity::FrobeniusNumber, &coins, &n.into())));
}

/// Each family has a constant c past which its formula may change, and too many coins for a proof.
#[test]
fn a_fitted_formula_holds_far_beyond_its_constants_or_is_refused() {
    let shapes = ["n..n+128, n+@", "n-@..n-@+128", "n+@..n+@+130", "n..n+129, 2n+@"];
    let constants = prop_oneof![2 => 2..140u32, 1 => 140..=10_000u32];
    let quantities = prop_oneof![3 => Just(Quantity::FrobeniusNumber), 1 => Just(Quantity::GapCount)];
    let mut fitted = 0;
    check(16, (prop::sample::select(shapes.to_vec()), constants, quantities), |(shape, c, quantity)| {
        let (coins, meter) = (coins(&shape.replace('@', &c.to_string())), meter());
        let fit = || Analysis::new(coins.clone(), &meter)?.formula(quantity, &meter);
        if let Some(formula) = meter.within_budget_and_size_limits(FIT_BUDGET, fit).unwrap().finished() {
            fitted += usize::from(formula.tested.is_some());
            assert!(holds(&formula, quantity, &coins, &formula.from.clone().max((10 * c.max(500)).into())));
        }
    });
    assert!(fitted > 2, "{fitted}");
}

#[test]
fn a_fit_whose_far_members_are_out_of_reach_is_a_limit() {
    let error = crate::gap_count_formula("n..n+4000", &Default::default()).unwrap_err();
    assert!(error.code() == ErrorCode::Limit && error.to_string().contains("as late as 16000000"), "{error}");
}
