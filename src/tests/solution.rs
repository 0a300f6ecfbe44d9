//! The page's lists, when they are cut short.

use super::meter;
use super::scene::solution_of;
use crate::meter::WorkMeter;
use crate::solution::Listing;
use crate::{Error, ErrorCode};
use std::time::Duration;

#[test]
fn a_list_that_ran_out_of_time_can_be_asked_for_again() {
    let mut solution = solution_of("10^10, 18543816066, 27129592681, 43226644830, 78522678316, 91234567891");
    let corners = solution.corners.rows().unwrap().to_vec();
    solution.corners = Listing::Postponed;

    let solver = solution.solver.clone();
    let no_time = WorkMeter::new(Duration::ZERO, None);
    let error = Error::from(solution.corners.insist(|| solver.corners(&no_time)).unwrap_err());
    assert_eq!((error.code(), &error.to_string()[..]), (ErrorCode::Limit, "The time limit of 0 ms ran out."));
    solution.corners.insist(|| solver.corners(&meter())).unwrap();
    assert_eq!(solution.corners.rows(), Some(&corners[..]));
}
