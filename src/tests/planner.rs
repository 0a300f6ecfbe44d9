//! The route for one basis of each kind.

use super::meter;
use crate::basis::{Basis, parse_basis};
use crate::domain::Method::*;
use crate::domain::relations::Relations;
use crate::limits::RowLimit;
use crate::semigroup::essential::essential;
use crate::semigroup::number::{Route, number_for_picture};
use crate::semigroup::planner::DomainRoute::{Alone, Race, Walls, WholeRace};
use crate::semigroup::planner::*;
use crate::semigroup::solve;
use crate::stop::{Result, Stop};

const SMALL_A: &str = "100, 239, 543, 609";
const MIDDLING_A: &str = "1000003, 1523017, 2311009, 3119011, 4001003";
const LONG: &str = "10^30 + 57, 3^64, 11^30, 7^37";
const CLOSE_TOGETHER: &str = "10^30..10^30 + 200";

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
        (LONG, &[WholeRace, Walls, Race], WeightBall),
        ("10^40, 10^40 + 1, 10^40 + 10^20, 10^40 + 10^20 + 1", &[WholeRace, Walls, Race], Runs),
        ("10^7, 10^7 + 1, 10^7 + 3162, 10^7 + 3163", &[WholeRace, Walls, Race, Alone(ResidueTable)], Runs),
        (&mersenne_numbers(20..40), &[Race, Alone(ResidueTable)], Groebner),
        (&mersenne_numbers(100..116), &[Race], Groebner),
    ] {
        assert_eq!(routes(for_domain(&basis(text), None)), expected, "{text}");
        assert_eq!(solve(&basis(text), None, &meter()).unwrap().method, winner, "{text}");
    }
    // The table's own cost: a residues, for each of four generators, at 6 each.
    assert_eq!(for_domain(&basis(MIDDLING_A), None).tries[0].1, Budget::Work(1_000_003 * 4 * 6));
    assert_eq!(routes(for_domain(&basis(SMALL_A), Some(Groebner))), [Alone(Groebner)]);
    assert_eq!(routes(for_domain(&basis(SMALL_A), Some(Triple))), [Alone(ResidueTable)]);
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
    assert_eq!(routes(for_number(&basis(LONG))), [NumberRoute::Domain]);
    assert!(matches!(
        routes(for_number(&basis(CLOSE_TOGETHER)))[..],
        [NumberRoute::Domain, NumberRoute::Offsets(_)]
    ));
    assert!(is_worth_pruning(&basis(CLOSE_TOGETHER)));
    assert!(!is_worth_pruning(&basis(LONG)) && !is_worth_pruning(&basis("100..200")));
}

#[test]
fn the_number_on_the_page() {
    use PictureRoute::*;
    for (text, expected, route, keeps_solver) in [
        ("20, 9, 6", &[DomainAsGiven][..], Route::Domain(Triple), true),
        (LONG, &[DomainAsGiven], Route::Domain(WeightBall), true),
        ("609, 100, 239, 543", &[DomainAsGiven, NumberAlone], Route::Domain(ResidueTable), true),
        ("10^30 + 1, 6, 9, 20, 21..200", &[DomainAsGiven, NumberAlone], Route::Domain(ResidueTable), false),
        (CLOSE_TOGETHER, &[DomainAsGiven, NumberAlone], Route::Offsets, false),
    ] {
        let given = basis(text);
        assert_eq!(routes(for_picture(&given, &essential(&given, &meter()).unwrap())), expected, "{text}");
        let (number, solver) = number_for_picture(&given, None, &meter()).unwrap();
        assert_eq!((number.route, solver.is_some()), (route, keeps_solver), "{text}");
    }
}

#[test]
fn the_gaps() {
    let expected: [(&str, &[DomainRoute]); 3] = [
        ("6, 9, 20", &[Alone(Triple), Race]),
        ("100003, 152301, 231109, 311911, 400103", &[Alone(ResidueTable)]),
        (LONG, &[WholeRace, Walls, Race]),
    ];
    for (text, expected) in expected {
        assert_eq!(routes(for_gaps(&basis(text))), expected, "{text}");
    }
}

#[test]
fn an_amount() {
    use AmountRoute::{Formula, ResidueTable, SmallestEntries};
    for (text, expected) in [
        ("7, 11", &[Formula][..]),
        (SMALL_A, &[AmountRoute::Race, ResidueTable]),
        (LONG, &[AmountRoute::Race]),
        ("1000..1200", &[SmallestEntries, ResidueTable]),
        (CLOSE_TOGETHER, &[SmallestEntries]),
    ] {
        assert_eq!(routes(for_amount(&basis(text))), expected, "{text}");
    }
}

#[test]
fn the_numerator() {
    for (text, expected) in
        [("20..30", NumeratorRoute::Product), (SMALL_A, NumeratorRoute::Cones), (LONG, NumeratorRoute::Cones)]
    {
        let solver = solve(&basis(text), None, &meter()).unwrap();
        assert_eq!(for_numerator(&solver, RowLimit::new(3, 64)).last, expected, "{text}");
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
    assert_eq!(winner(Budget::Work(100), declines, 0), Some("last"));
    assert_eq!(winner(Budget::Work(100), is_too_large, 0), Some("last"));
    assert_eq!(winner(Budget::Work(100), || Err(crate::Error::syntax("Bad.").into()), 0), None);
    assert_eq!(winner(Budget::UnlessDeclined, declines, 1 << 40), Some("last"));
    assert_eq!(winner(Budget::UnlessDeclined, is_too_large, 0), None);
}
