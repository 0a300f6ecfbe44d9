use super::bases::{self, Entries};
use super::oracle::{Cell, Oracle};
use super::{big, check, facts, meter, solution};
use crate::formula::Formula;
use crate::verdict::Direction;
use crate::{Attempt, Facts, Verdict, judge, pay};
use frobenius_staircase::internal::dot;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use proptest::prelude::*;
use staircase_solution::{Construction, Solution, point_of};

/// Coins that leave a gap to find.
pub fn with_gaps(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Entries> {
    bases::by_hand(count).prop_filter("no coin of 1", |entries| !entries.contains(&BigInt::ONE))
}

fn verdict(solution: &Solution, attempt: Attempt) -> Verdict {
    judge(solution, &attempt, &meter()).unwrap()
}

/// The value of "20 + 6 + 6" or "12 × 6 + 1 × 20", whose coins must all be in the basis.
fn value_of(sum: &str, entries: &[BigInt]) -> BigInt {
    let term = |term: &str| {
        let (count, coin) = term.split_once(" × ").unwrap_or(("1", term));
        let coin: BigInt = coin.parse().unwrap();
        assert!(entries.contains(&coin));
        coin * count.parse::<u32>().unwrap()
    };
    sum.trim_end_matches('.').split(" + ").map(term).sum()
}

#[test]
fn an_amount_is_paid_with_a_true_sum_or_else_is_a_gap() {
    check(400, (bases::by_hand(2..=6), 0..400u32), |(entries, amount)| {
        let payment = pay(&solution(&entries).solver, amount, &meter()).unwrap();
        assert_eq!(payment.counts.is_some(), Oracle::new(&entries).can_make(&amount.into()));
        assert_eq!(payment.counts.is_none(), payment.explanation.contains("cannot be made"));
        let Some(counts) = payment.counts else { return };
        assert_eq!(dot(&point_of(&counts), &entries), amount.into());
        if counts.iter().sum::<u32>() > 1 {
            assert_eq!(value_of(payment.explanation.split_once(" = ").unwrap().1, &entries), amount.into());
        }
    });
}

#[test]
fn only_the_last_gap_is_taken_for_it_and_the_evidence_is_true() {
    let (mut sums, mut later_gaps) = (0, 0);
    check(100, with_gaps(2..=5), |entries| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let g = oracle.frobenius_number().to_u32().unwrap();
        for guess in (0..g + 30).step_by(7).chain([g - 1, g, g + 1]) {
            let Verdict { is_right, evidence, amounts } =
                verdict(&solution, Attempt::LastGap(guess.to_string()));
            assert_eq!(is_right, guess == g);
            if let Some((_, sum)) = evidence.split_once(" can be made: ") {
                assert_eq!(value_of(sum.split('.').next().unwrap(), &entries), guess.into());
                sums += 1;
            } else if let [_, later] = amounts[..] {
                assert!(guess < later && later < g && !oracle.can_make(&later.into()));
                assert!(evidence.contains(&format!("{later} cannot be made")));
                later_gaps += 1;
            }
            assert_eq!(verdict(&solution, Attempt::ColumnGap(g, guess.to_string())).is_right, guess == g);
        }
    });
    assert!(sums >= 100 && later_gaps >= 100, "only {sums} and {later_gaps}");
}

#[test]
fn the_facts_agree_with_the_oracle() {
    let mut new_coins = 0;
    check(150, with_gaps(2..=4), |entries| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let facts = Facts::new(&solution, &meter()).unwrap();
        let hunt = facts.hunt.unwrap();
        assert_eq!(oracle.frobenius_number(), hunt.last_gap.into());
        assert_eq!(oracle.gap_count(), hunt.gap_count.into());
        assert!(hunt.samples.len() > 1);
        assert_eq!(hunt.samples.iter().filter(|sample| oracle.can_make(&sample.amount.into())).count(), 1);
        assert!(hunt.new_coin.is_none_or(|coin| !oracle.can_make(&coin.into())));
        new_coins += usize::from(hunt.new_coin.is_some());

        let follows = |direction| verdict(&solution, Attempt::Follows(hunt.below_a_gap, direction)).is_right;
        assert!(follows(Direction::Down) && !follows(Direction::Up));
        assert_eq!(follows(Direction::Onwards), hunt.below_a_gap > hunt.last_gap);

        let corners = facts.corners.unwrap();
        assert_eq!(corners.len(), oracle.corners().len());
        assert_eq!(oracle.weight(oracle.frobenius_corner()), corners[0].weight.into());
    });
    assert!(new_coins >= 50, "only {new_coins} had a new coin");
}

#[test]
fn each_question_about_cells_takes_just_the_right_ones() {
    check(40, (with_gaps(2..=4), 0..12usize), |(entries, taken)| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let sums = Construction::new(&solution).unwrap().sums;
        let elbows = oracle.elbows();
        for (place, sum) in sums.iter().enumerate().take(60) {
            let cell: Cell = sum.cell.iter().map(|&count| count.into()).collect();
            let is_right =
                |attempt: fn(Vec<u32>) -> Attempt| verdict(&solution, attempt(sum.cell.clone())).is_right;
            assert_eq!(is_right(Attempt::Elbow), elbows.contains(&cell));
            assert_eq!(is_right(Attempt::Heaviest), cell == *oracle.frobenius_corner());
            let is_in_lattice = oracle.weight(&cell) % &oracle.a == BigInt::ZERO;
            assert_eq!(is_right(Attempt::CopyStart), place > 0 && is_in_lattice);
            assert_eq!(verdict(&solution, Attempt::Fate(place, true)).is_right, oracle.cells.contains(&cell));
            let is_next = place >= taken && sums[taken..].iter().all(|other| other.weight >= sum.weight);
            assert_eq!(verdict(&solution, Attempt::Next(taken, sum.cell.clone())).is_right, is_next);
        }
        for count in 0..22 {
            let attempt = Attempt::CellCount(count.to_string());
            assert_eq!(verdict(&solution, attempt).is_right, count == oracle.cells.len());
        }
    });
}

#[test]
fn a_wrong_formula_is_refuted_even_if_it_fits_the_class_s_own_pairs() {
    let solution = solution(&big(&[5, 7]));
    let of = |formula| verdict(&solution, Attempt::Formula(formula, vec![[5, 7]]));
    assert!(of(Formula::ProductLessBoth).is_right);
    assert_eq!(of(Formula::ProductOfLesser).evidence, "For 5 and 7 that gives 24, but their last gap is 23.");
    assert_eq!(
        of(Formula::TwiceTheSumLessOne).evidence,
        "For 3 and 4 that gives 13, but their last gap is 5."
    );
    assert!(!of(Formula::ProductLessOne).is_right);
}

#[test]
fn an_answer_that_is_no_small_number_is_refused() {
    let solution = solution(&big(&[6, 9, 20]));
    for text in ["", "forty", "-3", "4.5", "10^40"] {
        assert!(judge(&solution, &Attempt::LastGap(text.into()), &meter()).is_err(), "{text}");
    }
    assert!(verdict(&solution, Attempt::LastGap("49 - 6".into())).is_right);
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
