//! The route for one basis of each kind.

use super::{meter, solver, solver_of};
use crate::basis::{Basis, parse_basis};
use crate::domain::Method::*;
use crate::domain::relations::Relations;
use crate::row_limit::RowLimit;
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::DomainRoute::{Alone, Race, RunsRace, WholeRace};
use crate::semigroup::planner::*;
use crate::semigroup::solver::Goal;
use crate::stop::{Result, Stop};
use staircase_testing::bases::{CLOSE_TOGETHER, LONG, MIDDLING_A, SMALL_A};

fn basis(text: &str) -> Basis {
    parse_basis(text, &meter()).unwrap()
}

/// The routes in order.
fn routes<R>(plan: Plan<R>) -> Vec<R> {
    plan.tries.into_iter().map(|(route, _)| route).chain([plan.last]).collect()
}

#[test]
fn the_domain() {
    for (text, expected, winner) in [
        ("1", &[Alone(Sylvester)][..], Sylvester),
        ("7, 11", &[Alone(Sylvester)], Sylvester),
        ("33, 89, 147", &[Alone(Triple), Race], Triple),
        (SMALL_A, &[Alone(ResidueTable)], ResidueTable),
        (MIDDLING_A, &[Race, Alone(ResidueTable)], WeightBall),
        (LONG, &[WholeRace, RunsRace, Race], WeightBall),
        ("10^40, 10^40 + 1, 10^40 + 10^20, 10^40 + 10^20 + 1", &[WholeRace, RunsRace, Race], Runs),
        ("10^7, 10^7 + 1, 10^7 + 3162, 10^7 + 3163", &[WholeRace, RunsRace, Race, Alone(ResidueTable)], Runs),
        (&mersenne_numbers(20..40), &[Race, Alone(ResidueTable)], Groebner),
        (&mersenne_numbers(100..116), &[Race], Groebner),
    ] {
        assert_eq!(routes(for_domain(&solver_of(text), &meter())), expected, "{text}");
        assert_eq!(solver_of(text).domain(&meter()).unwrap().method, winner, "{text}");
    }
    // The table's own cost: a residues, for each of four generators, at 6 each.
    assert_eq!(for_domain(&solver_of(MIDDLING_A), &meter()).tries[0].1, Budget::Work(1_000_003 * 4 * 6));
    for (chosen, expected) in [(Groebner, Groebner), (Triple, ResidueTable)] {
        let solver = solver(basis(SMALL_A).entries(), Some(chosen));
        assert_eq!(routes(for_domain(&solver, &meter())), [Alone(expected)]);
    }
}

#[test]
fn a_table_that_the_meter_does_not_allow_is_left_out() {
    assert_eq!(routes(for_domain(&solver_of(MIDDLING_A), &meter().with_table_bytes(1 << 20))), [Race]);
}

fn mersenne_numbers(exponents: std::ops::Range<u32>) -> String {
    exponents.map(|k| format!("2^{k} - 1")).collect::<Vec<_>>().join(", ")
}

#[test]
fn completion_gets_most_of_the_work_only_on_a_pattern_of_many_entries() {
    let share = |text: &str| completion_share(&Relations::new(&basis(text), &meter()).unwrap());
    assert!(share(&mersenne_numbers(100..116)) > 4.0);
    assert!(share(&mersenne_numbers(100..104)) < 0.1);
    assert!(share("10^30 + 57, 3^64, 11^29, 7^36, 13^27, 17^25, 19^24, 23^22, 29^21") < 0.1);
}

#[test]
fn the_number() {
    assert_eq!(routes(for_number(&basis(LONG), &meter())), [NumberRoute::Domain]);
    assert!(matches!(
        routes(for_number(&basis(CLOSE_TOGETHER), &meter()))[..],
        [NumberRoute::Domain, NumberRoute::Offsets(_)]
    ));
    assert!(is_worth_pruning(&basis(CLOSE_TOGETHER), &meter()));
    assert!(!is_worth_pruning(&basis(LONG), &meter()) && !is_worth_pruning(&basis("100..200"), &meter()));
}

#[test]
fn the_gaps() {
    let expected: [(&str, &[DomainRoute]); 3] = [
        ("6, 9, 20", &[Alone(Triple), Race]),
        ("100003, 152301, 231109, 311911, 400103", &[Alone(ResidueTable)]),
        (LONG, &[WholeRace, RunsRace, Race]),
    ];
    for (text, expected) in expected {
        assert_eq!(routes(for_gaps(&solver_of(text), &meter())), expected, "{text}");
    }
    assert_eq!(routes(for_gaps(&solver(basis(MIDDLING_A).entries(), Some(Light)), &meter())), [Alone(Light)]);
}

#[test]
fn the_elbows() {
    assert_eq!(routes(for_elbows(&solver_of(LONG))), [ElbowRoute::Race]);
    assert_eq!(routes(for_elbows(&solver(basis(LONG).entries(), Some(Light)))), [ElbowRoute::WeightBall]);
}

#[test]
fn an_amount() {
    use CellRoute::{Formula, Race, ResidueTable, SmallestEntries};
    for (text, expected) in [
        ("7, 11", &[Formula][..]),
        (SMALL_A, &[Race, ResidueTable]),
        (LONG, &[Race]),
        ("1000..1200", &[SmallestEntries(24), ResidueTable]),
        (CLOSE_TOGETHER, &[SmallestEntries(24)]),
    ] {
        assert_eq!(routes(for_cell(&solver_of(text), Goal::NoHeavier, &meter())), expected, "{text}");
    }
}

#[test]
fn a_cell() {
    use CellRoute::{Formula, Race, ResidueTable};
    for (text, expected) in
        [("7, 11", &[Formula][..]), (SMALL_A, &[Race, ResidueTable]), ("1000..1200", &[Race, ResidueTable])]
    {
        for goal in [Goal::Cell, Goal::Lightest] {
            assert_eq!(routes(for_cell(&solver_of(text), goal, &meter())), expected, "{text}");
        }
    }
    let solver = solver_of(SMALL_A);
    solver.table(&meter()).unwrap();
    assert_eq!(routes(for_cell(&solver, Goal::Cell, &meter())), [ResidueTable]);
}

fn instance(coins: &str, target: &str) -> Instance {
    Instance::sorted(&solver_of(coins), basis(target).a(), &meter()).unwrap().unwrap()
}

#[test]
fn the_fewest_coins() {
    use FewestRoute::*;
    assert_eq!(
        routes(for_fewest(&instance(SMALL_A, "10^5"), &meter())),
        [Complements, IntegerProgram, AmountTable]
    );
    assert_eq!(routes(for_fewest(&instance(SMALL_A, "10^50"), &meter())), [Complements, IntegerProgram]);
}

#[test]
fn the_number_of_ways() {
    use CountRoute::*;
    let series = |coins: &str, target: &str| {
        let Instance { solver, target, .. } = instance(coins, target);
        let routes = routes(for_count(solver.basis.sorted().entries(), &target, &meter()).unwrap());
        match &routes[..] {
            [Lattice] => "Lattice".into(),
            [Lattice, Series(cheapest, _), ..] => format!("{cheapest:?}"),
            _ => panic!("{routes:?}"),
        }
    };
    assert_eq!(series("1, 10, 100, 1000, 10^4, 10^5, 10^6, 10^7, 10^8, 10^9", "10^9"), "BostanMori");
    assert!(series("6, 9, 20, 25", "10^5000").starts_with("Interpolation"));
    assert!(series("1, 5, 10, 25, 10^9 + 7", "10^12").starts_with("Multiples"));
    assert_eq!(series(LONG, "10^50"), "Lattice");
}

#[test]
fn the_list_of_ways() {
    use ListRoute::*;
    let six_coins = instance("1, 2, 5, 10, 20, 50", "1000");
    assert_eq!(routes(for_list(&six_coins, false, &meter())), [Lattice, SuffixTable]);
    assert_eq!(routes(for_list(&six_coins, true, &meter())), [LaterCoins(3), Lattice, SuffixTable]);
    assert_eq!(routes(for_list(&instance(LONG, "10^50"), true, &meter())), [Lattice]);
}

#[test]
fn the_minimal_generators() {
    use GeneratorRoute::*;
    assert_eq!(routes(for_generators(&solver_of(SMALL_A), &meter())), [OneByOne, ResidueTable]);
    assert_eq!(routes(for_generators(&solver_of(LONG), &meter())), [OneByOne]);
}

#[test]
fn the_pseudo_frobenius_numbers() {
    use PseudoFrobeniusRoute::*;
    assert_eq!(routes(for_pseudo_frobenius(&solver_of(SMALL_A), &meter())), [Corners, AperySet]);
    // The table would fit, but not the list.
    assert_eq!(routes(for_pseudo_frobenius(&solver_of("10^7 + 19, 3^15, 5^11"), &meter())), [Corners]);
    assert_eq!(routes(for_pseudo_frobenius(&solver_of(LONG), &meter())), [Corners]);
}

#[test]
fn the_numerator() {
    for (text, expected) in
        [("20..30", NumeratorRoute::Product), (SMALL_A, NumeratorRoute::Cones), (LONG, NumeratorRoute::Cones)]
    {
        assert_eq!(for_numerator(&solver_of(text), RowLimit::new(3, 64), &meter()).last, expected, "{text}");
    }
}

#[test]
fn a_plan_moves_on_only_when_a_route_gives_up() {
    let winner = |budget: Budget, first: fn() -> Result<()>, work: u64| {
        let meter = meter();
        let plan = Plan { tries: vec![("first", budget)], last: "last" };
        let run = |route| {
            if route == "first" {
                meter.spend(work)?;
                first()?;
            }
            Ok(route)
        };
        plan.follow(&meter, run).ok()
    };
    let (finishes, declines, is_too_large) =
        (|| Ok(()), || Err(Stop::Declined), || Err(Stop::limit("Too many.")));
    assert_eq!(winner(Budget::Work(100), finishes, 99), Some("first"));
    assert_eq!(winner(Budget::Work(100), finishes, 100), Some("last"));
    // This step would outlast the time limit too.
    assert_eq!(winner(Budget::Work(100), finishes, 1 << 40), Some("last"));
    assert_eq!(winner(Budget::Work(100), declines, 0), Some("last"));
    assert_eq!(winner(Budget::Work(100), is_too_large, 0), Some("last"));
    assert_eq!(winner(Budget::Work(100), || Err(crate::Error::syntax("Bad.").into()), 0), None);
    assert_eq!(winner(Budget::UnlessDeclined, declines, 1 << 32), Some("last"));
    assert_eq!(winner(Budget::UnlessDeclined, is_too_large, 0), None);
}
