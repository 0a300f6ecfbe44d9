//! The ways to make an amount, on every route, against a search of every handful.

use super::bases::{self, Entries};
use super::oracle::every_way;
use super::{big, check, meter, solver};
use crate::arithmetic::dot;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::FewestRoute;
use crate::semigroup::represent::any_way;
use crate::semigroup::ways::suffix_table::SuffixTable;
use crate::semigroup::ways::{bostan_mori, count, fewest, list, windows};
use crate::stop::catch_declined;
use crate::{ErrorCode, Options, fewest_coins, parse_basis, representation_count, representations};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;

fn total(way: &[BigInt]) -> BigInt {
    way.iter().sum()
}

fn first(most: usize) -> Options {
    Options { max_results: Some(most), ..Options::default() }
}

/// Short coins, with repeats and common factors, and an amount that takes few enough of them for brute force.
fn short_coins() -> impl Strategy<Value = (Entries, BigInt)> {
    let coins = prop_oneof![vec(1..12i64, 1..=6), vec(20..90i64, 2..=7), vec(300..900i64, 3..=5)];
    (coins, 1..3i64, 0.0..1.0f64).prop_map(|(coins, factor, share)| {
        let most_coins = [0.0, 900.0, 900.0, 200.0, 60.0, 30.0, 20.0, 14.0][coins.len()];
        let target = (share * most_coins * *coins.iter().min().unwrap() as f64) as i64 - 1;
        (coins.iter().map(|coin| BigInt::from(coin * factor)).collect(), target.into())
    })
}

/// Coins of 100 digits with many short relations, and an amount that a few of them make, or nearly.
fn long_coins() -> impl Strategy<Value = (Entries, BigInt)> {
    (vec((3..7i32, 0..3i32, 0..2i32, 0..5i32), 2..=6), 0..8i32).prop_map(|(recipes, miss)| {
        let parts = [BigInt::from(7).pow(117), BigInt::from(3).pow(205), BigInt::ONE];
        let coins: Entries =
            recipes.iter().map(|&(x, y, z, _)| dot(&big(&[x, y, z].map(i64::from)), &parts)).collect();
        let target = coins.iter().zip(&recipes).map(|(coin, recipe)| coin * recipe.3).sum::<BigInt>();
        (coins, target + miss / 7)
    })
}

#[test]
fn the_public_calls_match_brute_force() {
    check(400, (prop_oneof![short_coins(), long_coins()], 0..40usize), |((coins, target), most)| {
        let (expected, options) = (every_way(&coins, &target), Options::default());
        assert_eq!(representations(&coins, &target, &options).unwrap(), expected);
        assert_eq!(
            representations(&coins, &target, &first(most)).unwrap(),
            expected[..most.min(expected.len())]
        );
        assert_eq!(representation_count(&coins, &target, &options).unwrap(), expected.len().into());
        let fewest = fewest_coins(&coins, &target, &options).unwrap();
        assert_eq!(fewest.as_deref().map(total), expected.iter().map(|way| total(way)).min());
        assert!(fewest.is_none_or(|way| expected.contains(&way)));
    });
}

#[test]
fn every_route_lists_and_counts_as_brute_force_does() {
    check(400, (short_coins(), 1..30usize), |((coins, target), most)| {
        let Some(instance) = Instance::as_given(&solver(&coins, None), &target, &meter()).unwrap() else {
            return assert_eq!(every_way(&coins, &target).len(), 0);
        };
        let expected = every_way(instance.coins(), &instance.target);
        let skips = SuffixTable::new(&instance, &meter()).unwrap();
        assert_eq!(skips.first_ways(usize::MAX, &meter()).unwrap(), expected);
        assert_eq!(
            windows::first_ways(&instance, most, &meter()).unwrap(),
            expected[..most.min(expected.len())]
        );
        assert_eq!(
            list::all_by_lattice(&instance, expected.len(), &meter()).unwrap().as_ref(),
            Some(&expected)
        );
        if let Some(fewer) = expected.len().checked_sub(1) {
            assert_eq!(list::all_by_lattice(&instance, fewer, &meter()).unwrap(), None);
        }
        assert_eq!(
            bostan_mori::count(instance.coins(), &instance.target, &meter()).unwrap(),
            expected.len().into()
        );
        assert_eq!(count::by_lattice(&instance, &meter()).unwrap(), expected.len().into());
    });
}

#[test]
fn every_route_finds_the_fewest_coins_of_a_table() {
    check(400, (vec(1..400usize, 1..=8), 0..6000usize), |(coins, target)| {
        let mut least = vec![Some(0)];
        for amount in 1..=target {
            least.push(coins.iter().filter_map(|&coin| Some(least[amount.checked_sub(coin)?]? + 1)).min());
        }
        let coins: Entries = coins.into_iter().map(BigInt::from).collect();
        let instance = Instance::sorted(&solver(&coins, None), &target.into(), &meter()).unwrap();
        let way = instance.as_ref().and_then(|instance| any_way(instance, &meter()).unwrap());
        let Some((instance, way)) = instance.zip(way) else { return assert_eq!(least[target], None) };
        for route in [FewestRoute::Complements, FewestRoute::IntegerProgram, FewestRoute::AmountTable] {
            match catch_declined(fewest::by_route(route, &instance, &way, &meter())).unwrap().finished() {
                Some(counts) => {
                    assert!(counts.iter().all(|count| *count >= BigInt::ZERO));
                    assert_eq!(dot(&counts, instance.coins()), instance.target);
                    assert_eq!(Some(total(&counts)), least[target].map(BigInt::from), "{route:?}");
                }
                None => assert_eq!(route, FewestRoute::Complements),
            }
        }
    });
}

/// The tables and the lattice share no arithmetic, so each is the other's oracle where brute force cannot go.
#[test]
fn tables_and_the_lattice_agree_on_long_amounts() {
    let mut counted = 0;
    check(100, (vec(1..200i64, 2..=6), bases::of_any_length(45), 1..60usize), |(coins, target, most)| {
        let solver = solver(&big(&coins), None);
        let Some(instance) = Instance::as_given(&solver, &target, &meter()).unwrap() else { return };
        let by_table = SuffixTable::new(&instance, &meter()).unwrap().first_ways(most, &meter()).unwrap();
        assert_eq!(windows::first_ways(&instance, most, &meter()).unwrap(), by_table);
        if coins.len() <= 3 || target < 3000.into() {
            assert_eq!(
                count::by_lattice(&instance, &meter()).unwrap(),
                bostan_mori::count(instance.coins(), &instance.target, &meter()).unwrap()
            );
            counted += 1;
        }
    });
    assert!(counted >= 20, "only {counted} were counted");
}

#[test]
fn the_first_of_countless_ways_of_long_coins_have_no_way_between_them() {
    let coins = parse_basis("10^99 + 9, 3^209, 7^118, 11^96").unwrap();
    let power = |exponent| BigInt::from(10).pow(exponent);
    for (target, can_be_counted) in [(power(134) * 8, true), (power(136), true), (power(170), false)] {
        let ways = representations(&coins, &target, &first(12)).unwrap();
        assert!(ways.len() == 12 && ways.is_sorted() && ways.iter().all(|way| dot(way, &coins) == target));
        // The ways that start after the last one's first count are those of a smaller amount.
        let count = |target: &BigInt| representation_count(&coins, target, &Options::default());
        if can_be_counted {
            let later = count(&(&target - (&ways[11][0] + 1) * &coins[0])).unwrap();
            assert_eq!(count(&target).unwrap() - later, 12.into());
        } else {
            assert_eq!(count(&target).unwrap_err().code(), ErrorCode::Limit);
        }
    }
}

#[test]
fn the_fewest_long_coins_are_the_same_by_both_searches() {
    check(
        40,
        (vec(bases::of_any_length(100), 3..=5), vec(bases::of_any_length(40), 5)),
        |(coins, counts)| {
            let coins: Entries = coins.into_iter().map(|coin| coin + 1).collect();
            let target = dot(&counts, &coins);
            let instance = Instance::sorted(&solver(&coins, None), &target, &meter()).unwrap().unwrap();
            let way = any_way(&instance, &meter()).unwrap().unwrap();
            let by_program =
                fewest::by_route(FewestRoute::IntegerProgram, &instance, &way, &meter()).unwrap();
            let found = fewest_coins(&coins, &target, &Options::default()).unwrap().unwrap();
            assert_eq!((dot(&found, &coins), total(&found)), (target, total(&by_program)));
            assert!(total(&found) <= total(&counts[..coins.len()]));
        },
    );
}

#[test]
fn too_many_ways_are_refused_with_their_number_where_that_is_known() {
    for (text, target, start) in [
        ("1, 2, 5, 10, 20, 50, 100, 200", "1000", "There are 321,335,886 ways"),
        ("10^50, 10^50 + 1", "10^107", "There are 10,000,000 ways"),
        ("10^99 + 9, 3^209, 7^118, 11^96, 13^89", "10^200", "There are more than "),
    ] {
        let (coins, target) = (parse_basis(text).unwrap(), parse_basis(target).unwrap().remove(0));
        for options in [Options::default(), first(usize::MAX)] {
            let error = representations(&coins, &target, &options).unwrap_err();
            assert!(error.code() == ErrorCode::Limit && error.to_string().starts_with(start), "{error}");
        }
    }
}
