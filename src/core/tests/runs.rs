//! The domain of four coins as runs.

use super::bases::{self, Entries};
use super::oracle::Oracle;
use super::{all_big, big, check, g_of, meter, solver, work_of};
use crate::arithmetic::Vector;
use crate::basis::parse_basis;
use crate::domain::Method;
use crate::domain::runs::{Run, Runs, total_count};
use crate::semigroup::gaps::by_selmer;
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;

fn runs_of(entries: &[BigInt]) -> Runs {
    Runs::new(solver(entries, None).relations(&meter()).unwrap(), &meter()).unwrap()
}

fn vectors(runs: &[Run]) -> Vec<Vector> {
    let mut vectors: Vec<Vector> = runs.iter().flat_map(Run::vectors).collect();
    vectors.sort();
    vectors
}

fn orders(entries: &[BigInt]) -> impl Iterator<Item = Entries> {
    let places = (0..256usize).map(|code| [0, 2, 4, 6].map(|shift| code >> shift & 3));
    places
        .filter(|order| (0..4).all(|i| order.contains(&i)))
        .map(|order| order.map(|i| entries[i].clone()).to_vec())
}

/// The values of a quadratic at four places, which have a short relation and often ties.
fn quadratics(index: impl Strategy<Value = BigInt> + 'static) -> BoxedStrategy<Entries> {
    let value = |r: &BigInt, terms: &[i32]| r * r + r * terms[0] + terms[1];
    let entries = (index, vec(vec(0..7, 2), 4))
        .prop_map(move |(r, terms)| terms.iter().map(|x| value(&r, x)).collect());
    bases::coprime(entries)
}

/// Four coins with walls whose smallest cells the oracle can still visit.
fn small_walls() -> impl Strategy<Value = Entries> {
    let skewed = bases::with_short_relations(4..=4, 2);
    prop_oneof![quadratics((20..70).prop_map(BigInt::from)), skewed]
        .prop_filter("few cells", |entries| entries.iter().all(|x| *x < 6000.into()))
        .prop_filter("many elbows", |entries| Oracle::new(entries).elbows().len() >= 24)
}

/// Four coins with walls of any length.
fn long_walls() -> impl Strategy<Value = Entries> {
    let index = bases::of_any_length(30).prop_map(|r| r + 100);
    prop_oneof![quadratics(index), bases::with_short_relations(4..=4, 30)].prop_shuffle()
}

fn is_interleaved(runs: &[Run]) -> bool {
    let overlap = |x: &Run, y: &Run| x != y && x.step == y.step && x.start < y.start && y.start < x.last();
    runs.iter().any(|x| runs.iter().any(|y| overlap(x, y)))
}

fn agrees_with_the_oracle(entries: &[BigInt]) -> Runs {
    let (oracle, runs) = (Oracle::new(entries), runs_of(entries));
    assert_eq!(vectors(&runs.elbows), all_big(oracle.elbows()), "{entries:?}");
    assert_eq!(vectors(&runs.corners), all_big(oracle.corners()), "{entries:?}");
    assert_eq!(runs.farthest_corner(&entries[1..]), big(oracle.frobenius_corner()));
    let totals = runs.totals(&entries[1..], &meter()).unwrap();
    assert_eq!(totals.cells, entries[0]);
    assert_eq!(totals.twice_weight, 2 * oracle.cells.iter().map(|cell| oracle.weight(cell)).sum::<BigInt>());
    runs
}

#[test]
fn expanded_runs_are_the_oracles_vectors_in_every_order() {
    let (mut with_runs, mut with_ties) = (0, 0);
    check(20, small_walls(), |entries| {
        for order in orders(&entries) {
            let runs = agrees_with_the_oracle(&order);
            with_runs += usize::from(runs.elbows.iter().any(|run| run.count > BigInt::ONE));
            // An elbow that is no heavier than its cell is left out by the tie-break alone.
            let oracle = Oracle::new(&order);
            let is_tied = |elbow: &Vec<i64>| {
                let weight = oracle.weight(elbow);
                oracle.weight(oracle.cell_of(&weight)) == weight
            };
            with_ties += usize::from(oracle.elbows().iter().any(is_tied));
        }
    });
    assert!(with_runs > 150 && with_ties > 40, "only {with_runs} and {with_ties}");
}

#[test]
fn interleaved_runs_are_the_oracles_vectors() {
    for entries in
        [[821, 3289, 7189, 7905], [944, 1582, 2419, 1641], [1100, 1796, 2262, 2523], [3164, 4694, 812, 1473]]
    {
        let entries = big(&entries);
        assert!(is_interleaved(&agrees_with_the_oracle(&entries).elbows), "{entries:?}");
    }
}

/// Walls of thousands of elbows, where the weight ball can still follow.
#[test]
fn expanded_runs_are_the_weight_balls_vectors() {
    let entries =
        prop_oneof![quadratics((200..3000).prop_map(BigInt::from)), bases::with_short_relations(4..=4, 4)];
    check(150, entries.prop_shuffle(), |entries| {
        let (runs, meter) = (runs_of(&entries), meter());
        let ball = solver(&entries, Some(Method::WeightBall));
        assert_eq!(vectors(&runs.elbows), ball.staircase(&meter).unwrap().elbows);
        assert_eq!(vectors(&runs.corners), ball.corners(&meter).unwrap());
    });
}

/// A staircase that contains the domain and has a cells is the domain. And g and N do not depend on the order.
#[test]
fn countless_elbows_leave_a_cells_and_the_same_answers_in_another_order() {
    let mut countless = 0;
    check(80, long_walls(), |entries| {
        let (meter, reversed) = (meter(), entries.iter().rev().cloned().collect());
        let [first, second] = [entries, reversed].map(|entries| solver(&entries, Some(Method::Runs)));
        assert_eq!(first.totals(&meter).unwrap().cells, *first.basis.a());
        assert_eq!(g_of(&first), g_of(&second));
        assert_eq!(by_selmer(&first, &meter).unwrap(), by_selmer(&second, &meter).unwrap());
        assert_eq!(
            first.cell(&g_of(&first), &meter).unwrap(),
            first.domain(&meter).unwrap().frobenius_corner
        );
        countless +=
            usize::from(total_count(&first.runs(&meter).unwrap().unwrap().elbows) > 1_000_000.into());
    });
    assert!(countless >= 20, "only {countless} had countless elbows");
}

#[test]
fn the_work_follows_the_length_of_the_numbers() {
    let work = |digits: u32| {
        let text = (0..4).map(|i| format!("(10^{digits} + {i})^2")).collect::<Vec<_>>().join(", ");
        work_of(|meter| {
            solver(parse_basis(&text, meter)?.entries(), Some(Method::Runs)).domain(meter).map(drop)
        })
    };
    assert!(work(200) < 100 * work(20));
}
