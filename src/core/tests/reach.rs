//! The routes for very many coins, for long counts, and for the nearest amounts. The oracle is a table of every amount.

use super::oracle::made_up_to;
use super::{bases, big, check, meter, solver};
use crate::basis::Basis;
use crate::semigroup::nearest::{by_route, nearest};
use crate::semigroup::planner::{NearestRoute, SeriesRoute};
use crate::semigroup::represent::represent;
use crate::semigroup::ways::series;
use crate::semigroup::{Solver, bit_set};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

/// The number of ways to make each amount up to `last`.
fn ways_up_to(coins: &[i64], last: i64) -> Vec<BigInt> {
    let mut ways = vec![BigInt::ZERO; last as usize + 1];
    ways[0] = BigInt::ONE;
    for &coin in coins {
        for amount in coin as usize..ways.len() {
            let fewer = ways[amount - coin as usize].clone();
            ways[amount] += fewer;
        }
    }
    ways
}

#[test]
fn the_bit_set_matches_the_oracle() {
    // The differences share a factor, which may be more than a word is wide.
    let factors = prop::sample::select(vec![1, 2, 3, 6, 63, 64, 65, 70]);
    check(200, (64..200i64, factors, prop::collection::vec(1..40i64, 1..12)), |(a, factor, offsets)| {
        let coins: Vec<i64> = [0].iter().chain(&offsets).map(|offset| a + factor * offset).collect();
        let found = bit_set::gaps(&Basis::new(big(&coins)).unwrap().sorted(), &meter());
        if coins.iter().fold(0, |gcd: i64, coin| gcd.gcd(coin)) > 1 {
            return assert!(found.is_err());
        }
        let made = made_up_to(&coins, (a * coins.iter().max().unwrap()) as usize);
        let found = found.unwrap();
        assert_eq!(Some(found.last as usize), made.iter().rposition(|made| !made));
        assert_eq!(found.count as usize, made.iter().filter(|made| !**made).count());
    });
}

#[test]
fn a_residue_table_tells_more_axes_apart_than_two_bytes_can() {
    let coins: Vec<i64> = [7].into_iter().chain((1..70_000).map(|i| 7 * i + 700)).chain([8]).collect();
    let cell = solver(&big(&coins), None).cell(&3.into(), &meter()).unwrap();
    assert_eq!((cell.last(), cell.iter().sum::<BigInt>()), (Some(&3.into()), 3.into()));
}

#[test]
fn each_series_matches_the_oracle() {
    let factors = prop::collection::vec(prop::sample::select(vec![1i64, 1, 2, 3, 5, 10, 11]), 1..4);
    let coin = factors.prop_map(|factors| factors.into_iter().product::<i64>());
    check(300, (prop::collection::vec(coin, 2..6), 0..3000i64), |(mut coins, target)| {
        coins.sort_unstable();
        let lcm = |coins: &[i64]| BigInt::from(coins.iter().fold(1, |lcm: i64, coin| lcm.lcm(coin)));
        let multiples = |count: usize, others: SeriesRoute| SeriesRoute::Multiples {
            period: lcm(&coins[..count]),
            others: others.into(),
        };
        let n = coins.len();
        let mut routes = vec![
            SeriesRoute::BostanMori,
            SeriesRoute::Interpolation { period: lcm(&coins) },
            multiples(n - 1, SeriesRoute::Interpolation { period: lcm(&coins[..n - 1]) }),
        ];
        routes.extend((n > 2).then(|| multiples(n - 1, multiples(n - 2, SeriesRoute::BostanMori))));
        let expected = ways_up_to(&coins, target).pop().unwrap();
        for route in routes {
            let count = series::count(&route, &big(&coins), &target.into(), &meter()).unwrap();
            assert_eq!(count, expected, "{route:?}");
        }
    });
}

#[test]
fn a_long_coin_is_counted_however_many_small_factors_it_has() {
    for (long, target) in [("2^210 * (10^12 + 39)", "10^100"), ("300!", "10^700")] {
        let coins = crate::parse_basis(&format!("1, 5, 10, 25, {long}")).unwrap();
        let target = &crate::parse_basis(target).unwrap()[0];
        let count = |coins, target| crate::representation_count(coins, target, &Default::default()).unwrap();
        // A way either has no long coin, or is one for the amount less that coin.
        let less = target - &coins[4];
        assert_eq!(count(&coins, target), count(&coins[..4], target) + count(&coins, &less));
    }
}

#[test]
fn the_nearest_amounts_match_the_oracle() {
    check(400, (prop::collection::vec(1..300i64, 1..6), 1..4i64, 0..2000usize), |(coins, factor, target)| {
        let coins: Vec<i64> = coins.iter().map(|coin| coin * factor).collect();
        let made = made_up_to(&coins, target + 900);
        let (below, above) = ((0..=target).rfind(|&x| made[x]), (target + 1..).find(|&x| made[x]));
        let expected = [below, above].map(|amount| BigInt::from(amount.unwrap()));
        let basis = Basis::new(big(&coins)).unwrap();
        assert_eq!(nearest(&Solver::new(basis.clone()), &target.into(), &meter()).unwrap(), expected);
        if basis.check_coprime(&meter()).is_ok() {
            for route in [NearestRoute::IntegerPrograms, NearestRoute::AperySet] {
                assert_eq!(
                    by_route(route, &Solver::new(basis.sorted()), &target.into(), &meter()).unwrap(),
                    expected
                );
            }
        }
    });
}

#[test]
fn the_nearest_amounts_of_long_coins_are_found_where_they_are_sparse_and_where_they_are_dense() {
    let long = prop::collection::vec(any::<u128>().prop_map(|x| BigInt::from(x | 1 << 127)), 4);
    check(10, (bases::coprime(long), any::<u128>()), |(coins, offset)| {
        let solver = solver(&coins, None);
        // Under five times the least coin, every sum can be listed.
        let target = coins.iter().min().unwrap() * 2 + offset / 2;
        let digits = |code: u32| (0..4).map(move |place| code / 5u32.pow(place) % 5);
        let sums: Vec<BigInt> =
            (0..625).map(|code| digits(code).zip(&coins).map(|(x, coin)| coin * x).sum()).collect();
        let expected =
            [sums.iter().filter(|&sum| *sum <= target).max(), sums.iter().filter(|&sum| *sum > target).min()];
        assert_eq!(nearest(&solver, &target, &meter()).unwrap().each_ref().map(Some), expected);

        let dense = (BigInt::ONE << 172) + offset;
        let [below, above] = nearest(&solver, &dense, &meter()).unwrap();
        let is_made = |amount: &BigInt| represent(&solver, amount, &meter()).unwrap().is_some();
        assert!(below <= dense && dense < above && is_made(&below) && is_made(&above));
        assert!(between(&below, &above).all(|amount| !is_made(&amount)));
    });
}

/// The integers strictly between two.
fn between(low: &BigInt, high: &BigInt) -> impl Iterator<Item = BigInt> {
    (1..).map(move |i| low + i).take_while(move |amount| amount < high)
}
