//! What a solver keeps from one question to the next, and its routes to a point of one residue.

use super::oracle::Oracle;
use super::{bases, big, check, is_free, meter, solver, solver_of, work_of};
use crate::meter::WorkMeter;
use crate::semigroup::planner::CellRoute;
use crate::semigroup::represent::represent;
use crate::semigroup::solver::cell::Query;
use crate::semigroup::solver::{Goal, Solver};
use crate::semigroup::ways::{count, fewest, list};
use crate::semigroup::{apery, essential, gaps, generating, number, pseudo_frobenius};
use crate::stop::{Result, catch_declined};
use num_bigint::BigInt;
use num_traits::Signed;
use proptest::prelude::*;
use std::rc::Rc;

type Question = fn(&Rc<Solver>, &WorkMeter) -> Result<()>;

/// An amount that takes a few hundred of the largest coin.
fn amount(solver: &Solver) -> BigInt {
    solver.basis.entries().iter().zip([70, 31, 5, 140].iter().cycle()).map(|(coin, count)| coin * count).sum()
}

const ABOUT_THE_SEMIGROUP: [(&str, Question); 6] = [
    ("g", |solver, meter| number::frobenius_number(solver, meter).map(drop)),
    ("elbows", |solver, meter| solver.staircase(meter).map(drop)),
    ("corners", |solver, meter| solver.corners(meter).map(drop)),
    ("gap count", |solver, meter| gaps::gap_count(solver, meter).map(drop)),
    ("numerator", |solver, meter| generating::numerator(solver, meter).map(drop)),
    ("type", |solver, meter| pseudo_frobenius::pseudo_frobenius_numbers(solver, meter).map(drop)),
];

const ABOUT_AN_AMOUNT: [(&str, Question); 3] = [
    ("a way", |solver, meter| represent(solver, &amount(solver), meter).map(drop)),
    ("count", |solver, meter| count::representation_count(solver, &amount(solver), meter).map(drop)),
    ("list", |solver, meter| list::representations(solver, &amount(solver), None, meter).map(drop)),
];

/// Requires each question to cost exactly the work of `part` less, on a solver that already has that part.
/// So the question needs the part once, and does not compute it for itself.
fn needs_once(text: &str, part: Question, questions: &[(&str, Question)]) {
    for (name, question) in questions {
        let (cold, warm) = (solver_of(text), solver_of(text));
        let part_work = work_of(|meter| part(&warm, meter));
        let (cold_work, warm_work) =
            (work_of(|meter| question(&cold, meter)), work_of(|meter| question(&warm, meter)));
        assert!(
            part_work > 0 && cold_work - warm_work == part_work,
            "{name}: {cold_work}, {warm_work}, {part_work}"
        );
        assert!(is_free(|meter| part(&cold, meter)), "{name} did not leave it for the next question");
    }
}

#[test]
fn a_second_question_does_not_reduce_the_lattice_again() {
    let lattice: Question = |solver, meter| solver.relations(meter).map(drop);
    for text in ["10^30 + 57, 3^64, 11^30, 7^37", "10^30 + 57, 3^64, 11^30, 7^37, 13^29"] {
        needs_once(text, lattice, &ABOUT_THE_SEMIGROUP);
        needs_once(text, lattice, &ABOUT_AN_AMOUNT);
    }
}

#[test]
fn a_second_question_does_not_fill_the_table_again() {
    let table: Question = |solver, meter| solver.table(meter).map(drop);
    let text = "1009, 2399, 5431, 6091, 7001";
    needs_once(text, table, &ABOUT_THE_SEMIGROUP[..5]);
    let lists: [(&str, Question); 2] = [
        ("Apéry set", |solver, meter| apery::apery_set(solver, meter).map(drop)),
        ("gaps", |solver, meter| gaps::gaps(solver, meter).map(drop)),
    ];
    needs_once(text, table, &lists);

    // These would have tried a search first. With the table at hand they only read it.
    let solver = solver_of(text);
    let table_work = work_of(|meter| table(&solver, meter));
    assert!(work_of(|meter| essential::minimal_generators(&solver, meter).map(drop)) < table_work / 10);
    assert!(work_of(|meter| represent(&solver, &amount(&solver), meter).map(drop)) < table_work / 10);
}

#[test]
fn g_and_the_number_of_gaps_fill_one_bit_set() {
    let solver = solver_of("400000..420000");
    let g_work = work_of(|meter| number::frobenius_number(&solver, meter).map(drop));
    assert!(g_work > 0 && is_free(|meter| gaps::gap_count(&solver, meter).map(drop)));
}

#[test]
fn an_amount_is_tested_once_for_all_the_questions_about_it() {
    let test: Question = |solver, meter| solver.no_heavier_than(&amount(solver), meter).map(drop);
    let fewest: Question = |solver, meter| fewest::fewest_coins(solver, &amount(solver), meter).map(drop);
    let text = "10^30 + 57, 3^64, 11^30, 7^37";
    needs_once(text, test, &ABOUT_AN_AMOUNT);
    needs_once(text, test, &[("fewest", fewest)]);
}

#[test]
fn every_route_to_a_point_meets_every_goal() {
    let mut made_by_the_smallest = 0;
    let entries = prop_oneof![bases::small(2), bases::small(6), bases::skewed(5)];
    check(200, (entries, 0..130, 0..50), |(entries, percent, offset)| {
        let oracle = Oracle::new(&entries);
        let amount: BigInt = (oracle.frobenius_number() + 1) * percent / 100 + offset;
        let cell = oracle.cell_of(&amount);
        let start: Vec<BigInt> = cell.iter().map(|x| x + 3 * &oracle.a).collect();
        let first_route = if entries.len() == 2 { CellRoute::Formula } else { CellRoute::Race };
        for goal in [Goal::Cell, Goal::Lightest, Goal::NoHeavier] {
            for start in [None, Some(&start[..])] {
                for route in [first_route, CellRoute::ResidueTable] {
                    let solver = solver(&entries, None);
                    let query = Query { amount: &amount, start, goal };
                    let point = solver.find_point_by(route, query, &meter()).unwrap();
                    let weight = solver.basis.weight(&point);
                    assert!(
                        !point.iter().any(Signed::is_negative)
                            && (&weight - &amount) % &oracle.a == BigInt::ZERO
                    );
                    match goal {
                        Goal::Cell => assert_eq!(point, big(cell), "{route:?}"),
                        Goal::Lightest => assert_eq!(weight, oracle.weight(cell), "{route:?}"),
                        Goal::NoHeavier => {
                            assert_eq!(weight <= amount, oracle.can_make(&amount), "{route:?}")
                        }
                    }
                }
            }
        }

        let (solver, query) =
            (solver(&entries, None), Query { amount: &amount, start: None, goal: Goal::NoHeavier });
        let point =
            catch_declined(solver.find_point_by(CellRoute::SmallestEntries(2), query, &meter())).unwrap();
        if let Some(point) = point.finished() {
            let weight = solver.basis.weight(&point);
            assert!(weight <= amount && (&weight - &amount) % &oracle.a == BigInt::ZERO);
            made_by_the_smallest += 1;
        }
    });
    assert!(made_by_the_smallest >= 20, "only {made_by_the_smallest}");
}
