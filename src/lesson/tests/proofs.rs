//! Each claim of the lessons' proofs and workings, against the oracle.

use super::oracle::Oracle;
use super::{bases, big, check, facts, meter, solution};
use crate::class_set;
use frobenius_staircase::internal::{Basis, Solver, Vector, dominates, dot, positive_part};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use proptest::prelude::*;
use staircase_solution::reduction::Reduction;
use staircase_solution::workings::Workings;
use staircase_solution::{Construction, Grid};
use std::collections::BTreeSet;

fn parsed(digits: &[String]) -> Vector {
    digits.iter().map(|x| x.parse().unwrap()).collect()
}

/// Coins that leave a gap to find.
fn with_gaps(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = bases::Entries> {
    bases::by_hand(count).prop_filter("no coin of 1", |entries| !entries.contains(&BigInt::ONE))
}

#[test]
fn the_facts_agree_with_the_oracle() {
    let (mut new_coins, mut failed_folds) = (0, 0);
    check(200, with_gaps(2..=5), |entries| {
        let (oracle, facts) = (Oracle::new(&entries), facts(&entries));
        let (hunt, is_gap) = (facts.hunt.unwrap(), |n: u32| !oracle.can_make(&n.into()));
        let g = hunt.last_gap;
        assert_eq!((oracle.frobenius_number(), oracle.gap_count()), (g.into(), hunt.gap_count.into()));
        assert!(hunt.samples.len() > 1);
        assert_eq!(hunt.samples.iter().filter(|&&sample| !is_gap(sample)).count(), 1);
        assert!(hunt.new_coin.is_none_or(is_gap));
        assert_eq!(hunt.unmatched_gap, (0..=g).find(|&n| is_gap(n) && is_gap(g - n)));
        assert_eq!(hunt.unmatched_gap.is_none(), 2 * hunt.gap_count == g + 1);
        new_coins += usize::from(hunt.new_coin.is_some());
        failed_folds += usize::from(hunt.unmatched_gap.is_some());

        let corners = facts.corners.unwrap();
        assert_eq!(corners.len(), oracle.corners().len());
        assert_eq!(oracle.weight(oracle.frobenius_corner()), corners[0].weight.into());
    });
    assert!(new_coins >= 50 && failed_folds > 20, "only {new_coins} and {failed_folds}");
}

#[test]
fn any_basis_has_facts_or_reasons() {
    let with_one = facts(&big(&[7, 1, 5]));
    assert!(with_one.hunt.err().unwrap().contains("coin of 1"));
    check(60, prop_oneof![bases::small(6), bases::skewed(5)], |entries| {
        let facts = facts(&entries);
        let reasons = [facts.hunt.err(), facts.construction.err(), facts.corners.err(), facts.moves.err()];
        assert!(reasons.into_iter().flatten().all(|reason| reason.ends_with('.')));
    });
}

#[test]
fn each_line_of_the_proofs_for_two_coins_holds() {
    check(200, with_gaps(2..=2), |entries| {
        let (oracle, facts) = (Oracle::new(&entries), facts(&entries));
        let (two, hunt) = (facts.two_coins.unwrap(), facts.hunt.unwrap());
        let [a, b] = [0, 1].map(|i| i32::try_from(&entries[i]).unwrap());
        assert_eq!(two.multiples, Vec::from_iter((0..a).map(|y| (y * b) as u32)));
        assert_eq!(two.multiples.iter().map(|x| x % a as u32).collect::<BTreeSet<_>>().len(), a as usize);

        let g = hunt.last_gap as i32;
        assert_eq!((oracle.frobenius_number(), g), (g.into(), a * b - a - b));
        assert_eq!(two.forms[g as usize], [-1, a - 1]);
        for (amount, &[x, y]) in (0..).zip(&two.forms) {
            assert!(a * x + b * y == amount && (0..a).contains(&y));
            assert_eq!(x >= 0, oracle.can_make(&amount.into()));
            assert!(amount > g || two.forms[(g - amount) as usize] == [-1 - x, a - 1 - y]);
        }
        assert_eq!(oracle.gap_count(), hunt.gap_count.into());
        assert_eq!(2 * hunt.gap_count as i32, (a - 1) * (b - 1));
    });
}

#[test]
fn the_two_reasons_for_an_l_hold() {
    let mut with_interior = 0;
    check(300, with_gaps(3..=3), |entries| {
        let construction = Construction::new(&solution(&entries)).unwrap();
        let sums = &construction.sums;
        for place in (0..sums.len()).filter(|&place| sums[place].stays()) {
            assert!(construction.before(place).iter().all(|&before| sums[before].stays()));
        }
        for elbow in sums.iter().filter(|sum| sum.is_elbow) {
            let winner = &sums[elbow.beaten_by.unwrap()];
            assert!(elbow.cell.iter().zip(&winner.cell).all(|(x, y)| x * y == 0));
        }
        let interior = Oracle::new(&entries).elbows().iter().filter(|elbow| !elbow.contains(&0)).count();
        assert!(interior <= 1);
        with_interior += interior;
    });
    assert!(with_interior > 30, "only {with_interior} had an interior elbow");
}

#[test]
fn each_move_of_the_reduction_shortens_a_row_and_stays_in_the_lattice() {
    let mut moves = 0;
    check(200, bases::small(5), |entries| {
        let basis = Basis::new(entries).unwrap();
        let squared = |row: &Vector| dot(row, row);
        let reduction = Reduction::new(&basis, &meter()).unwrap();
        for (each, pair) in reduction.moves.iter().zip(reduction.bases.windows(2)) {
            assert!(squared(&pair[1][each.target]) < squared(&pair[0][each.target]));
            assert!(pair[1].iter().all(|row| basis.weight(row).is_multiple_of(basis.a())));
        }
        moves += reduction.moves.len();
    });
    assert!(moves > 300, "only {moves} moves");
}

#[test]
fn the_workings_agree_with_the_oracle() {
    check(150, bases::small(5), |entries| {
        let (oracle, workings) =
            (Oracle::new(&entries), Workings::new(&solution(&entries), &meter()).unwrap());
        let elbows: Vec<Vector> = oracle.elbows().iter().map(|elbow| big(elbow)).collect();
        let weight = |vector: &[BigInt]| dot(vector, &entries[1..]);
        for ((axis, walk), k) in workings.walks.iter().enumerate().zip(oracle.bounding_vector()) {
            let (stop, bound) = (parsed(&walk.stop.protoelbow), parsed(&walk.stop.preelbow).remove(axis));
            assert!(bound >= k.into() && stop[axis] == bound);
            assert_eq!(positive_part(&stop).iter().sum::<BigInt>(), bound);
            assert!(weight(&stop).is_multiple_of(&oracle.a) && !weight(&stop).is_negative());
        }
        assert!(!workings.cuts.is_empty());
        for cut in &workings.cuts {
            let (protoelbow, preelbow) = (parsed(&cut.protoelbow), parsed(&cut.preelbow));
            assert_eq!(weight(&protoelbow), cut.taken[0].parse::<BigInt>().unwrap() * &oracle.a);
            let elbow = cut.beyond.as_deref().map_or(preelbow.clone(), parsed);
            assert_eq!(preelbow, positive_part(&protoelbow));
            assert!(elbows.contains(&elbow) && dominates(&preelbow, &elbow));
            assert_eq!(cut.beyond.is_none(), elbows.contains(&preelbow));
        }
        assert_eq!(parsed(&workings.corners[0].cell), big(oracle.frobenius_corner()));
        for corner in &workings.corners {
            let cell = parsed(&corner.cell);
            assert!(oracle.corners().iter().any(|known| big(known) == cell));
            for (axis, blocker) in corner.blockers.iter().map(|blocker| parsed(blocker)).enumerate() {
                assert!(elbows.contains(&blocker) && blocker[axis] == &cell[axis] + 1);
            }
        }
    });
}

#[test]
fn the_grid_of_coins_with_a_common_factor_has_its_stripes() {
    check(100, (with_gaps(2..=4), 2..5u32), |(entries, factor)| {
        let scaled: Vector = entries.iter().map(|entry| entry * factor).collect();
        let solver = Solver::new(Basis::new(scaled).unwrap());
        let grid = Grid::with_common_factor(&solver, &meter()).unwrap().unwrap();
        let oracle = Oracle::new(&entries);
        for amount in 0..grid.rows * grid.a() {
            let is_made = amount % factor == 0 && oracle.can_make(&(amount / factor).into());
            assert_eq!(grid.can_make(amount), is_made);
        }
    });
}

#[test]
fn a_class_set_has_different_coins_of_like_difficulty() {
    for model in [&[5, 7][..], &[6, 9, 20], &[33, 89, 147], &[7, 11, 17, 19]] {
        let sets = class_set(&Basis::new(big(model)).unwrap(), 30, &meter()).unwrap();
        assert_eq!(sets.iter().collect::<BTreeSet<_>>().len(), 30);
        let g = Oracle::new(&big(model)).frobenius_number();
        for set in sets {
            let oracle = Oracle::new(&set);
            assert_eq!((set.len(), BigInt::from(oracle.cells.len())), (model.len(), set[0].clone()));
            assert!(oracle.frobenius_number() < 4 * &g && 5 * oracle.frobenius_number() > g, "{set:?}");
        }
    }
}
