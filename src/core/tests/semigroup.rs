use super::oracle::Oracle;
use super::{bases, big, check, meter, solver};
use crate::arithmetic::dot;
use crate::basis::Basis;
use crate::domain::Method;
use crate::semigroup::bounds::{Side, bounds};
use crate::semigroup::formulas::volume_bound;
use crate::semigroup::gaps::by_selmer;
use crate::semigroup::generating::numerator;
use crate::semigroup::number::every_multiple_from;
use crate::semigroup::offsets::Offsets;
use crate::semigroup::represent::represent;
use crate::semigroup::symmetry::theorem_8;
use num_bigint::BigInt;
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

#[test]
fn gaps_and_generating_function_match_the_oracle() {
    check(150, bases::small(7), |entries| {
        let oracle = Oracle::new(&entries);
        let mut expected: BTreeMap<BigInt, BigInt> =
            oracle.cells.iter().map(|cell| (oracle.weight(cell), BigInt::ONE)).collect();
        for b in &oracle.b {
            for (exponent, coefficient) in expected.clone() {
                *expected.entry(exponent + b).or_default() -= coefficient;
            }
        }
        expected.retain(|_, coefficient| *coefficient != BigInt::ZERO);
        for method in [Method::WeightBall, Method::ResidueTable] {
            let solver = solver(&entries, Some(method));
            assert_eq!(by_selmer(&solver, &meter()).unwrap(), oracle.gap_count());
            assert_eq!(numerator(&solver, &meter()).unwrap(), Vec::from_iter(expected.clone()));
        }
    });
}

#[test]
fn redundant_entries_do_not_count_against_the_lattice() {
    let base = crate::parse_basis("10^30 + 7, 3^63, 7^36, 11^29").unwrap();
    let sums = (1..300).map(|i| dot(&big(&[i % 7, i % 11, i, 1]), &base));
    let entries: Vec<BigInt> = sums.chain(base.clone()).collect();
    let solve = |entries: &[BigInt]| crate::frobenius_number(entries, &Default::default()).unwrap();
    assert_eq!(solve(&entries), solve(&base));
}

#[test]
fn close_entries_match_the_oracle() {
    let offsets = proptest::collection::btree_set(1..16i64, 1..6);
    check(400, (offsets, prop_oneof![1..4i64, 1..5000i64], 0..40i64), |(offsets, e, beyond)| {
        // From the least a that the method takes.
        let least = 3 * offsets.last().unwrap().pow(2);
        let entries =
            |a: i64| big(&[0].iter().chain(&offsets).map(|offset| a + e * offset).collect::<Vec<_>>());
        let mut bases = (least + beyond..).map(|a| Basis::new(entries(a)).unwrap());
        let basis = bases.find(|basis| basis.check_coprime(&meter()).is_ok()).unwrap();
        let found = Offsets::new(&basis).unwrap().frobenius_number(&meter()).unwrap();
        assert_eq!(found, Oracle::new(basis.entries()).frobenius_number());
    });
}

#[test]
fn close_entries_match_the_lattice_at_any_length() {
    let offsets = proptest::collection::btree_set(1..3000i64, 3..5);
    check(30, (offsets, bases::near_a_boundary()), |(offsets, a)| {
        let basis = Basis::new([0].iter().chain(&offsets).map(|offset| &a + offset).collect()).unwrap();
        let code = |stop| crate::Error::from(stop).code();
        let ball = solver(basis.entries(), Some(Method::WeightBall));
        let by_lattice = ball.domain(&meter()).map(|domain| domain.frobenius_number.clone());
        let by_offsets = Offsets::new(&basis).unwrap().frobenius_number(&meter());
        assert_eq!(by_offsets.map_err(code), by_lattice.map_err(code));
    });
}

/// Roberts's formula for a, a + 1, …, a + k, where the lattice stalls or refuses.
#[test]
fn long_ranges_are_solved() {
    let a = BigInt::from(10).pow(30) + 7;
    for k in [40, 5000] {
        let entries: Vec<BigInt> = (0..=k).map(|i| &a + i).collect();
        assert_eq!(
            crate::frobenius_number(&entries, &Default::default()).unwrap(),
            ((&a - 2) / k + 1) * &a - 1
        );
    }
}

#[test]
fn representations_match_the_oracle() {
    // The common factor hides the small a from the table, unless it is divided out.
    check(
        300,
        (prop_oneof![bases::small(8), bases::skewed(5)], 1..4, -5..110, -3..4),
        |(entries, factor, percent, offset)| {
            let oracle = Oracle::new(&entries);
            let target: BigInt = oracle.frobenius_number() * factor * percent / 100 + offset;
            let entries: Vec<BigInt> = entries.iter().map(|x| x * factor).collect();
            let found = represent(&solver(&entries, None), &target, &meter()).unwrap();
            assert_eq!(
                found.is_some(),
                &target % factor == BigInt::ZERO && oracle.can_make(&(&target / factor))
            );
            assert!(found.is_none_or(
                |counts| dot(&counts, &entries) == target && counts.iter().all(|x| *x >= BigInt::ZERO)
            ));
        },
    );
}

#[test]
fn every_bound_holds_and_every_method_reports() {
    check(80, prop_oneof![bases::small(6), bases::skewed(5)], |entries| {
        let (g, basis) = (Oracle::new(&entries).frobenius_number(), Basis::new(entries).unwrap());
        let found = bounds(&solver(basis.entries(), None), false, &mut |_| {}, &meter()).unwrap();
        for bound in &found.methods {
            assert!(if bound.side == Side::Lower { bound.value <= g } else { bound.value >= g }, "{bound:?}");
        }
        let names: BTreeSet<&str> = found.methods.iter().map(|bound| bound.name).collect();
        assert!(basis.sorted().m() < 3 || names.len() == 11, "{names:?}");
    });
}

#[test]
fn corollary_1_is_the_least_integer_past_the_root() {
    check(100, bases::small(8), |entries| {
        let basis = Basis::new(entries.clone()).unwrap();
        let root = volume_bound(&basis, &meter()).unwrap() + entries.iter().sum::<BigInt>();
        let product = entries.iter().product::<BigInt>() * (1..=basis.m()).product::<usize>();
        assert!(root.pow(basis.m() as u32) >= product && (root - 1u8).pow(basis.m() as u32) < product);
    });
}

#[test]
fn the_conditions_of_theorem_8_agree() {
    check(200, bases::coprime(proptest::collection::vec((1..40).prop_map(BigInt::from), 3)), |entries| {
        let oracle = Oracle::new(&entries);
        let symmetric = 2 * oracle.gap_count() == oracle.frobenius_number() + 1;
        let conditions = theorem_8(&solver(&entries, None), &meter()).unwrap();
        assert_eq!(conditions.each_ref().map(|condition| condition.holds), [symmetric; 6]);
        let corner_count = conditions[2].witness.as_ref().map(|order| Oracle::new(order).corners().len());
        assert_eq!(corner_count, symmetric.then_some(1));
    });
}

#[test]
fn the_pattern_breaks_at_28() {
    let entries: Vec<i64> = (0..=28).map(|i| 7 * 28 * 28 + i * i).collect();
    assert_eq!(
        crate::frobenius_number(&big(&entries), &Default::default()).unwrap(),
        BigInt::from(56 * 28 * 28 - 1)
    );
}

#[test]
fn coins_with_a_common_factor_make_every_multiple_from_some_amount_on() {
    check(100, (bases::small(5), 2..30u32), |(entries, factor)| {
        let coins = Basis::new(entries.iter().map(|entry| entry * factor).collect()).unwrap();
        let (found, divided) = coins.divided(&meter()).unwrap();
        assert_eq!((&found, divided.entries()), (&factor.into(), &entries[..]));
        let from = every_multiple_from(&found, &solver(divided.entries(), None), &meter()).unwrap();
        assert_eq!(from, (Oracle::new(&entries).frobenius_number() + 1) * factor);
    });
}
