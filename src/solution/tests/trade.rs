use super::oracle::Oracle;
use super::{bases, big, check, meter, solution};
use crate::recursion::moves;
use crate::{Mark, Trade};
use frobenius_staircase::internal::{Vector, dominates, dot};
use std::collections::BTreeSet;

fn text_of(vector: &[i64]) -> String {
    vector.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
}

#[test]
fn each_protoelbow_is_a_fair_trade_with_the_right_fate() {
    let mut fates = [0, 0];
    check(100, bases::by_hand(2..=5), |entries| {
        let (solution, oracle) = (solution(&entries), Oracle::new(&entries));
        let elbows: Vec<Vector> = oracle.elbows().iter().map(|elbow| big(elbow)).collect();
        for protoelbow in oracle.protoelbows() {
            let trade = Trade::new(&solution, &big(&protoelbow));
            let given: Vec<i64> = protoelbow.iter().map(|&x| x.max(0)).collect();
            assert_eq!(trade.preelbow, big(&given));
            assert_eq!(dot(&trade.taken, &entries), oracle.weight(&given));
            assert!(trade.taken.iter().all(|count| *count >= 0.into()));
            assert!(elbows.contains(&trade.elbow) && dominates(&trade.preelbow, &trade.elbow));
            assert_eq!(trade.yields_elbow(), elbows.contains(&trade.preelbow));
            fates[usize::from(trade.yields_elbow())] += 1;
        }
    });
    assert!(fates[0] > 100 && fates[1] > 100);
}

#[test]
fn a_mark_is_a_cell_an_elbow_or_a_protoelbow() {
    check(40, bases::by_hand(2..=4), |entries| {
        let (solution, oracle) = (solution(&entries), Oracle::new(&entries));
        let (elbows, protoelbows) = (oracle.elbows(), oracle.protoelbows());
        let known = oracle.cells.iter().chain(&elbows).chain(&protoelbows);
        let nearby =
            |x: &Vec<i64>| [x.clone(), x.iter().map(|x| -x).collect(), x.iter().map(|x| x + 1).collect()];
        for vector in known.flat_map(nearby) {
            match Mark::read(&text_of(&vector), &solution, &meter()).unwrap() {
                Some(Mark::Cell(_)) => assert!(oracle.cells.contains(&vector)),
                Some(Mark::Elbow(elbow, trade)) => {
                    let trade = trade.unwrap();
                    assert!(elbows.contains(&vector) && trade.preelbow == elbow);
                    assert_eq!(trade.taken[1..], big(oracle.cell_of(&oracle.weight(&vector))));
                }
                Some(Mark::Protoelbow(_)) => {
                    assert!(protoelbows.contains(&vector) && !elbows.contains(&vector))
                }
                None => assert!(
                    !oracle.cells.contains(&vector)
                        && !elbows.contains(&vector)
                        && !protoelbows.contains(&vector)
                ),
            }
        }
        for damaged in ["", "x", "0,0,0,0", &"9".repeat(100_000)] {
            assert!(Mark::read(damaged, &solution, &meter()).unwrap().is_none());
        }
    });
}

#[test]
fn the_recursion_finds_exactly_the_corners() {
    check(100, bases::by_hand(2..=6), |entries| {
        let oracle = Oracle::new(&entries);
        let elbows: Vec<Vector> = oracle.elbows().iter().map(|elbow| big(elbow)).collect();
        let found: BTreeSet<Vector> = moves(&elbows).into_iter().flat_map(|each| each.corners).collect();
        assert_eq!(found, oracle.corners().iter().map(|corner| big(corner)).collect());
    });
}
