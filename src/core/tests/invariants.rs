//! The gaps, the Apéry set, the minimal generators and the pseudo-Frobenius numbers, against their definitions.

use super::bases::{self, Entries};
use super::oracle::{Oracle, made_up_to};
use super::{check, meter, solver};
use crate::basis::Basis;
use crate::domain::Method;
use crate::semigroup::planner::{GeneratorRoute, PseudoFrobeniusRoute};
use crate::semigroup::{essential, pseudo_frobenius};
use crate::{ErrorCode, Options, apery_set, gaps, minimal_generators, parse_basis, pseudo_frobenius_numbers};
use num_bigint::BigInt;
use proptest::prelude::*;
use std::collections::BTreeSet;

fn any_basis() -> impl Strategy<Value = Entries> {
    prop_oneof![3 => bases::small(7), 1 => bases::skewed(5)]
}

/// Since x + a can be made and x cannot, x + a is the first amount of its residue.
fn expected_pseudo_frobenius(entries: &[BigInt]) -> Entries {
    let oracle = Oracle::new(entries);
    let last_gaps: BTreeSet<BigInt> =
        oracle.cells.iter().map(|cell| oracle.weight(cell) - &oracle.a).collect();
    last_gaps.into_iter().filter(|x| entries.iter().all(|b| oracle.can_make(&(x + b)))).collect()
}

#[test]
fn gaps_and_the_apery_set_match_a_sieve() {
    check(200, bases::by_hand(1..=6), |entries| {
        let coins: Vec<i64> = entries.iter().map(|x| x.try_into().unwrap()).collect();
        let (a, is_made) = (coins[0] as usize, made_up_to(&coins, 1999));
        let expected: Entries = (1..2000).filter(|&amount| !is_made[amount]).map(BigInt::from).collect();
        assert_eq!(gaps(&entries, &Options::default()).unwrap(), expected);
        let first = |residue: usize| (residue..).step_by(a).find(|&amount| is_made[amount]).unwrap().into();
        assert_eq!(apery_set(&entries, &Options::default()).unwrap(), Entries::from_iter((0..a).map(first)));
    });
}

#[test]
fn minimal_generators_are_no_sum_of_a_coin_and_an_amount() {
    check(300, (any_basis(), 1..4u8), |(entries, factor)| {
        let oracle = Oracle::new(&entries);
        let is_sum =
            |entry: &BigInt| entries.iter().any(|coin| coin < entry && oracle.can_make(&(entry - coin)));
        let sorted = Basis::new(entries.clone()).unwrap().sorted();
        let expected: Entries = sorted.entries().iter().filter(|entry| !is_sum(entry)).cloned().collect();
        for route in [GeneratorRoute::OneByOne, GeneratorRoute::ResidueTable] {
            assert_eq!(
                essential::by_route(route, &solver(sorted.entries(), None), &meter()).unwrap(),
                expected,
                "{route:?}"
            );
        }
        let scaled = |values: &[BigInt]| values.iter().map(|x| x * factor).collect::<Entries>();
        assert_eq!(minimal_generators(&scaled(&entries), &Options::default()).unwrap(), scaled(&expected));
    });
}

#[test]
fn pseudo_frobenius_numbers_match_their_definition_on_every_route() {
    check(300, any_basis(), |entries| {
        let expected = expected_pseudo_frobenius(&entries);
        assert_eq!(pseudo_frobenius_numbers(&entries, &Options::default()).unwrap(), expected);
        assert_eq!(
            pseudo_frobenius::by_route(PseudoFrobeniusRoute::AperySet, &solver(&entries, None), &meter())
                .unwrap(),
            expected
        );
        for method in [Method::WeightBall, Method::Groebner, Method::ResidueTable] {
            let solver = solver(&entries, Some(method));
            let weights = pseudo_frobenius::weights_by_corners(&solver, &meter()).unwrap();
            let found: BTreeSet<BigInt> = weights.iter().map(|weight| weight - &entries[0]).collect();
            assert_eq!(Vec::from_iter(found), expected, "{method:?}");
        }
    });
}

/// Multiplying all entries but a by d takes each cell's weight to d times itself, as in Johnson's formula.
#[test]
fn pseudo_frobenius_numbers_lift_to_long_coins() {
    check(60, bases::small(6), |entries| {
        let a = &entries[0];
        let factor = a * BigInt::from(10).pow(90) + 1;
        let lifted: Entries =
            [a.clone()].into_iter().chain(entries[1..].iter().map(|b| b * &factor)).rev().collect();
        let solver = solver(&lifted, None);
        let weights = pseudo_frobenius::weights_by_corners(&solver, &meter()).unwrap();
        let found: BTreeSet<BigInt> = weights.iter().map(|weight| weight - solver.basis.a()).collect();
        let expected = expected_pseudo_frobenius(&entries).into_iter().map(|x| (x + a) * &factor - a);
        assert_eq!(found, expected.collect());
    });
}

#[test]
fn long_lists_are_refused_with_their_size() {
    let refusal = |call: fn(&[BigInt], &Options) -> crate::Result<Entries>, text: &str| {
        let error = call(&parse_basis(text).unwrap(), &Options::default()).unwrap_err();
        (error.code(), error.to_string())
    };
    for (call, text, start) in [
        (gaps as fn(&_, &_) -> _, "2001, 2002", "There are 2,001,000 gaps"),
        (gaps, "10^7 + 1, 10^7", "There are 49999995000000 gaps"),
        (apery_set, "10^7 + 1, 2", "There are 10,000,001 amounts"),
        (pseudo_frobenius_numbers, "10^14, 10^14 + 1, 10^14 + 10^7, 10^14 + 10^7 + 1", "There are "),
    ] {
        let (code, message) = refusal(call, text);
        assert!(code == ErrorCode::Limit && message.starts_with(start), "{message}");
        assert_eq!(refusal(call, "2 * 10^9, 4 * 10^9 + 2").0, ErrorCode::NotCoprime);
    }
}

#[test]
fn thousands_of_long_entries_have_their_minimal_generators() {
    let range = parse_basis("10^30..10^30 + 5000").unwrap();
    let with_sums = [range.clone(), vec![&range[3] + &range[9], &range[0] * 2]].concat();
    assert_eq!(minimal_generators(&with_sums, &Options::default()).unwrap(), range);
}
