//! The page's lists, when they are cut short.

use super::{meter, solution};
use crate::Listing;
use frobenius_staircase::internal::WorkMeter;
use frobenius_staircase::{Error, ErrorCode, parse_basis};
use std::time::Duration;

#[test]
fn a_list_that_ran_out_of_time_can_be_asked_for_again() {
    let mut solution = solution(
        &parse_basis("10^10, 18543816066, 27129592681, 43226644830, 78522678316, 91234567891").unwrap(),
    );
    let corners = solution.corners.rows().unwrap().to_vec();
    solution.corners = Listing::Postponed;

    let solver = solution.solver.clone();
    let no_time = WorkMeter::new(Duration::ZERO, None);
    let error = Error::from(solution.corners.insist(|| solver.corners(&no_time)).unwrap_err());
    assert_eq!((error.code(), &error.to_string()[..]), (ErrorCode::Limit, "The time limit of 0 ms ran out."));
    solution.corners.insist(|| solver.corners(&meter())).unwrap();
    assert_eq!(solution.corners.rows(), Some(&corners[..]));
}
