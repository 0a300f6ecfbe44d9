//! The page's route for one basis of each kind.

use super::meter;
use crate::planner::*;
use frobenius_staircase::internal::Method::*;
use frobenius_staircase::internal::{Basis, Plan, Route, Solver, essential, parse_basis};
use staircase_testing::bases::{CLOSE_TOGETHER, LONG, MIDDLING_A, SMALL_A};

fn basis(text: &str) -> Basis {
    parse_basis(text, &meter()).unwrap()
}

/// The routes in order.
fn routes<R>(plan: Plan<R>) -> Vec<R> {
    plan.tries.into_iter().map(|(route, _)| route).chain([plan.last]).collect()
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
        let given = Solver::new(basis(text));
        let plan = for_picture(&given.basis, &essential(&given, &meter()).unwrap().basis, &meter());
        assert_eq!(routes(plan), expected, "{text}");
        let number = number_for_picture(&given, &meter()).unwrap();
        let meter = meter();
        let has_domain = meter.within_budget(0, || given.domain(&meter)).unwrap().is_finished();
        assert_eq!((number.route, has_domain), (route, keeps_solver), "{text}");
    }
}

#[test]
fn the_lists_and_the_tiling_on_the_page() {
    use ListingRoute::OneByOne;
    assert_eq!(routes(for_listing(&basis(LONG), true)), [ListingRoute::Runs, OneByOne]);
    assert_eq!(routes(for_listing(&basis(LONG), false)), [OneByOne]);
    assert_eq!(routes(for_listing(&basis(MIDDLING_A), true)), [OneByOne]);

    use TilingRoute::{Box, Elbows};
    assert_eq!(routes(for_tiling(&basis("6, 9, 20"))), [Box(3), Box(2), Elbows]);
    assert_eq!(routes(for_tiling(&basis(SMALL_A))), [Elbows]);
}
