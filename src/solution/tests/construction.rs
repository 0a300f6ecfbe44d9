use super::oracle::{Cell, Oracle};
use super::{bases, big, check, meter, solution};
use crate::fourth_coin::moves;
use crate::{Construction, Refusal, Sum};
use num_bigint::BigInt;
use std::collections::BTreeSet;

fn cell_of(sum: &Sum) -> Cell {
    sum.cell.iter().map(|&count| count.into()).collect()
}

#[test]
fn the_construction_ends_on_the_domain() {
    check(400, bases::by_hand(2..=4), |entries| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let construction = Construction::new(&solution).unwrap();
        let turns = &construction.sums[..construction.turns];

        let stayed: Vec<Cell> = turns.iter().filter(|sum| sum.stays()).map(cell_of).collect();
        assert_eq!(stayed.iter().cloned().collect::<BTreeSet<_>>(), oracle.cells);
        assert_eq!(construction.staying().count(), stayed.len());
        assert_eq!(stayed.last(), Some(oracle.frobenius_corner()));
        assert_eq!(big(oracle.frobenius_corner()), solution.frobenius_corner);

        let elbows: BTreeSet<Cell> =
            construction.sums.iter().filter(|sum| sum.is_elbow).map(cell_of).collect();
        assert_eq!(Vec::from_iter(elbows), oracle.elbows());
    });
}

#[test]
fn the_table_is_taken_lightest_first_and_each_loser_points_to_its_winner() {
    check(200, bases::by_hand(2..=4), |entries| {
        let (oracle, construction) = (Oracle::new(&entries), Construction::new(&solution(&entries)).unwrap());
        let sums = &construction.sums;
        assert_eq!(sums.len() as u32, construction.sides.iter().product::<u32>());
        assert!(sums.is_sorted_by_key(|sum| sum.weight));
        for (place, sum) in sums.iter().enumerate() {
            assert_eq!(oracle.weight(&cell_of(sum)), sum.weight.into());
            assert_eq!(construction.place_of(&sum.cell), Some(place));
            let winner = sum.beaten_by.unwrap_or(place);
            assert!(winner <= place);
            assert_eq!(cell_of(&sums[winner]), oracle.by_residue[&sum.remainder.into()]);
        }
    });
}

#[test]
fn a_table_that_could_not_be_read_is_refused_with_its_reason() {
    let long = BigInt::from(10).pow(40);
    for (entries, reason) in [
        (big(&[1]), "two, three or four coins"),
        (big(&[5, 6, 7, 8, 9]), "two, three or four coins"),
        (big(&[101, 103]), "too many cells"),
        (vec![long.clone(), &long + 1, &long + 7], "too many cells"),
        (vec![3.into(), 5.into(), long], "too long to print"),
    ] {
        let refusal = Construction::new(&solution(&entries)).err().unwrap();
        assert!(matches!(&refusal, Refusal::Unsuited(text) if text.contains(reason)), "{refusal:?}");
    }
}

#[test]
fn a_fourth_coin_takes_each_remainder_from_the_flat_domain_to_the_solid() {
    check(300, (bases::by_hand(3..=3), 2..60u32), |(three, coin)| {
        let four = [three.clone(), vec![coin.into()]].concat();
        let (flat, solid) = (Oracle::new(&three), Oracle::new(&four));
        let found = moves(&solution(&four), &meter());
        assert_eq!(found.is_err(), flat.can_make(&coin.into()));
        let Ok(found) = found else { return };
        assert_eq!(found.len(), solid.cells.len());
        for each in found {
            let remainder = each.to.remainder.into();
            assert_eq!(cell_of(&each.from), flat.by_residue[&remainder]);
            assert_eq!(cell_of(&each.to), solid.by_residue[&remainder]);
            let has_changed = each.to.cell[..2] != each.from.cell[..] || each.to.weight < each.from.weight;
            assert_eq!(each.goes_upstairs(), has_changed);
        }
    });
    let refused = moves(&solution(&big(&[6, 9, 15, 20])), &meter());
    assert!(matches!(refused, Err(Refusal::Unsuited(text)) if text.contains("share a factor")));
}
