mod proofs;

use crate::Facts;
use frobenius_staircase::internal::{Basis, Solver, WorkMeter};
use num_bigint::BigInt;
use staircase_solution::Solution;
use staircase_testing::{bases, big, check, oracle};

fn meter() -> WorkMeter<'static> {
    WorkMeter::new(std::time::Duration::from_secs(120), None)
}

fn solution(entries: &[BigInt]) -> Solution {
    Solution::new(Solver::new(Basis::new(entries.to_vec()).unwrap()), &meter()).unwrap()
}

fn facts(entries: &[BigInt]) -> Facts {
    Facts::new(&solution(entries), &meter()).unwrap()
}
