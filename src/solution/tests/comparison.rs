use super::oracle::Oracle;
use super::{bases, big, check, meter, solution};
use crate::comparison::{changes, ways_to_make};
use frobenius_staircase::internal::dot;

#[test]
fn a_comparison_has_just_the_residues_whose_weights_differ() {
    let mut unchanged = 0;
    check(150, (bases::by_hand(2..=4), 1..200i64, 1..200i64), |(common, x, y)| {
        let [before, after] = [x, y].map(|coin| [common.clone(), vec![coin.into()]].concat());
        let (old, new) = (Oracle::new(&before), Oracle::new(&after));
        let mut expected = Vec::new();
        for (from, to) in old.by_residue.values().zip(new.by_residue.values()) {
            if old.weight(from) != new.weight(to) {
                expected.push(([big(from), big(to)], new.weight(to) < old.weight(from)));
            }
        }
        let (first, second) = (solution(&before), solution(&after));
        let found = changes(&first, &second, &meter()).unwrap().unwrap();
        assert_eq!(found.into_iter().map(|each| (each.cells, each.is_lighter)).collect::<Vec<_>>(), expected);

        let ways = ways_to_make(&second, &first, &meter()).unwrap();
        assert_eq!(ways.is_some(), old.can_make(&y.into()));
        assert!(ways.iter().flatten().all(|(coin, counts)| dot(counts, &before) == *coin));
        unchanged += usize::from(expected.is_empty());
    });
    assert!(unchanged > 5 && unchanged < 145);
}
