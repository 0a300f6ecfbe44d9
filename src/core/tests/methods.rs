//! One suite for every method.

use super::bases::{self, Entries};
use super::lifts::{Solved, scaled_to_a_boundary};
use super::oracle::Oracle;
use super::{all_big, big, check, elbows_of, g_of, meter, solver};
use crate::basis::Basis;
use crate::domain::centre_line::CentreLine;
use crate::domain::{Method, triangular_basis};
use crate::semigroup::gaps::by_selmer;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

fn agrees_with_the_oracle(method: Option<Method>, most: usize) {
    check(300, prop_oneof![3 => bases::small(most), 1 => bases::skewed(most)], |entries| {
        let (oracle, solver) = (Oracle::new(&entries), solver(&entries, method));
        assert_eq!(g_of(&solver), oracle.frobenius_number());
        assert_eq!(solver.domain(&meter()).unwrap().frobenius_corner, big(oracle.frobenius_corner()));
        assert_eq!(elbows_of(&solver), all_big(oracle.elbows()));
        assert_eq!(solver.corners(&meter()).unwrap(), all_big(oracle.corners()));
    });
}

/// Multiplying all entries but one by d gives g' = d·g + (d − 1)·a (Brauer and Shockley), which
/// carries the oracle's answers to a of any length. The paper's methods may give up on such skewed
/// bases, but none may be wrong.
fn scaled_bases_in_any_order(method: Option<Method>, most: usize) {
    let must_finish = matches!(method, None | Some(Method::WeightBall | Method::Groebner));
    let mut finished = 0;
    check(100, scaled_to_a_boundary(most.min(6)), |Solved { entries, g, .. }| {
        let (solver, meter) = (solver(&entries, method), meter());
        let budget = if must_finish { u64::MAX } else { 20_000_000 };
        let found = meter.within_budget_and_size_limits(budget, || solver.domain(&meter)).unwrap().finished();
        assert!(found.map_or(!must_finish, |domain| domain.frobenius_number == g));
        finished += usize::from(found.is_some());
    });
    assert!(finished >= 20, "only {finished} finished");
}

macro_rules! suite {
    ($($name:ident: $method:expr, $most:expr;)+) => {
        $(#[test]
        fn $name() {
            agrees_with_the_oracle($method, $most);
            scaled_bases_in_any_order($method, $most);
        })+
    };
}

suite! {
    automatic: None, 9;
    closed_forms: None, 3;
    runs: Some(Method::Runs), 4;
    weight_ball: Some(Method::WeightBall), 9;
    residue_table: Some(Method::ResidueTable), 14;
    vanilla: Some(Method::Vanilla), 5;
    light: Some(Method::Light), 6;
    groebner: Some(Method::Groebner), 9;
}

#[test]
fn triples_are_certified_without_the_fallback() {
    let long = || {
        (bases::near_a_boundary(), any::<u64>(), 1u32..4)
            .prop_map(|(x, y, power)| x.pow(power) * (y | 1) + y / 3)
    };
    let triples =
        bases::coprime(proptest::collection::vec(prop_oneof![long(), (1..40).prop_map(BigInt::from)], 3));
    check(200, triples, |entries| {
        let (triple, ball) = (solver(&entries, None), solver(&entries, Some(Method::WeightBall)));
        assert_eq!(triple.domain(&meter()).unwrap().method, Method::Triple);
        assert_eq!(elbows_of(&triple), elbows_of(&ball));
    });
}

#[test]
fn protoelbows_match_the_definition() {
    check(
        150,
        bases::small(4).prop_filter("a box to scan", |entries| entries[0] < BigInt::from(60)),
        |entries| {
            let found = solver(&entries, None).protoelbows(&meter()).unwrap();
            assert_eq!(found, all_big(Oracle::new(&entries).protoelbows()));
        },
    );
}

#[test]
fn integer_programs_find_the_oracles_cells_and_elbows() {
    check(150, (prop_oneof![bases::small(6), bases::skewed(5)], 0..3000i64), |(entries, amount)| {
        let (oracle, solver, meter) =
            (Oracle::new(&entries), solver(&entries, Some(Method::WeightBall)), meter());
        let cell = oracle.cell_of(&amount.into());
        let relations = solver.relations(&meter).unwrap();
        let point = relations.point_of_residue(&amount.into());
        assert_eq!(relations.cell_of(&point, &meter).unwrap(), big(cell));

        let in_lattice =
            oracle.elbows().into_iter().filter(|elbow| oracle.weight(elbow).is_multiple_of(&oracle.a));
        let minimal = big(&in_lattice.rev().min_by_key(|elbow| oracle.weight(elbow)).unwrap());
        assert_eq!(solver.minimal_elbow(&meter).unwrap().unwrap(), minimal);
        assert_eq!(relations.minimal_elbow(&meter).unwrap(), minimal);

        let beyond = CentreLine::new(relations, &meter).unwrap().bounding_vector(&meter).unwrap();
        let k = big(&oracle.bounding_vector());
        assert!(beyond.iter().zip(&k).all(|(beyond, k)| beyond >= k));
        assert_eq!(relations.bounding_vector(&meter).unwrap(), k);
        assert_eq!(relations.bisected_bounding_vector(&beyond, &meter).unwrap(), k);
    });
}

/// A change of order changes the lattice, the box and every elbow, and must leave g and N alone.
#[test]
fn patterned_bases_in_any_order() {
    let pairs = bases::patterned(bases::near_a_boundary(), 5)
        .prop_flat_map(|entries| (Just(entries.clone()), Just(entries).prop_shuffle()));
    check(60, pairs, |(entries, shuffled)| {
        let [first, second] = [entries, shuffled].map(|entries| solver(&entries, Some(Method::WeightBall)));
        assert_eq!(g_of(&first), g_of(&second));
        assert_eq!(by_selmer(&first, &meter()).unwrap(), by_selmer(&second, &meter()).unwrap());
    });
}

/// At this size the lattice has a great many short vectors, and the table can still follow.
#[test]
fn patterned_bases_against_the_table() {
    check(60, bases::patterned((100_000..400_000).prop_map(BigInt::from), 7), |entries| {
        let [ball, table] =
            [Method::WeightBall, Method::ResidueTable].map(|method| solver(&entries, Some(method)));
        let [by_ball, by_table] = [&ball, &table].map(|solver| solver.domain(&meter()).unwrap());
        assert_eq!(by_ball.frobenius_corner, by_table.frobenius_corner);
        assert_eq!(elbows_of(&ball), elbows_of(&table));
    });
}

/// From nine entries on, the integer programs prune by a second test.
#[test]
fn long_bases_against_the_table() {
    let entries = bases::coprime(proptest::collection::vec((3000..30_000).prop_map(BigInt::from), 9..15));
    check(12, entries, |entries| {
        let [ball, table] =
            [Method::WeightBall, Method::ResidueTable].map(|method| solver(&entries, Some(method)));
        let (relations, cells) = (ball.relations(&meter()).unwrap(), table.table(&meter()).unwrap());
        for amount in (0..40).map(BigInt::from) {
            let by_program = relations.cell_of(&relations.point_of_residue(&amount), &meter()).unwrap();
            assert_eq!(by_program, cells.cell(&(amount % &entries[0]), &meter()).unwrap());
        }
        assert_eq!(elbows_of(&ball), elbows_of(&table));
    });
}

#[test]
fn every_method_stops_at_its_time_limit() {
    let squares: Entries = (0..12).map(|i| BigInt::from(3_000_017 + 104_729 * i * i + i * i * i)).collect();
    let long: Entries = [3u8, 5, 7].map(|base| BigInt::from(base).pow(20_000)).to_vec();
    let walls: Entries = (0..4u8).map(|i| (BigInt::from(10).pow(20) + i).pow(2)).collect();
    let general =
        [Method::WeightBall, Method::ResidueTable, Method::Vanilla, Method::Light, Method::Groebner];
    let runs = general.map(|method| (method, &squares[..])).into_iter();
    for (method, entries) in
        runs.chain([(Method::Triple, &long[..]), (Method::Runs, &walls[..]), (Method::Sylvester, &long[..2])])
    {
        let meter = crate::meter::WorkMeter::new(std::time::Duration::ZERO, None);
        let error = solver(entries, Some(method)).domain(&meter).err().unwrap();
        let error = crate::Error::from(error);
        assert!(error.to_string().contains("time limit"), "{method:?}: {error}");
    }
}

#[test]
fn the_triangular_basis_spans_the_lattice() {
    check(200, bases::small(6), |entries| {
        let basis = Basis::new(entries).unwrap();
        let rows = triangular_basis(&basis, &meter()).unwrap();
        assert!(rows.iter().all(|row| basis.weight(row) % basis.a() == BigInt::ZERO));
        assert_eq!(&rows.iter().enumerate().map(|(i, row)| &row[i]).product::<BigInt>(), basis.a());
    });
}
