//! The plans for the domain.
//!
//! | question | basis | routes, in order |
//! | --- | --- | --- |
//! | [the Frobenius corner](for_domain) | n ≤ 2 | Sylvester |
//! | | n = 3 | triple; race if its certificate fails |
//! | | the table is cheap | race, on a tenth of the table's cost if that is worth a start; residue table |
//! | | n = 4 | race to the last elbow, briefly; runs, raced with completion; then as below |
//! | | the table fits | race, on the table's cost; residue table |
//! | | any other | race of the weight ball and completion |
//! | [the same, to count the gaps](for_gaps) | the table is fairly cheap | as for a cheap table |
//! | | any other | as above |
//! | [the elbows that the weight ball has left](for_elbows) | any | race |

use super::{Budget, Plan};
use crate::arithmetic::longest_bits;
use crate::basis::Basis;
use crate::domain::Method;
use crate::domain::relations::Relations;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::Solver;

/// The cost of summing the weights over the staircase, as a multiple of the cost of finding g.
const SUM_PER_SOLVE: f64 = 30.0;
/// The race that is tried before a cheap table gets the table's cost divided by this.
const TABLE_PER_TRIAL: Work = 10;
/// The least work on which that race is worth starting, and the most that it gets.
const LEAST_TRIAL: Work = 500_000;
const MOST_TRIAL: Work = 300_000_000;
/// For four coins, the race gets this multiple of its expected work before the runs are tried.
const USUAL_SOLVES: f64 = 3.0;
/// A basis is patterned if log₂(heaviest row / lightest row) of its reduced lattice is at least this.
const LOG_SKEW_OF_A_PATTERN: f64 = 4.0;
/// From this value of that logarithm, completion gets a head start.
const LOG_SKEW_OF_A_HEAD_START: f64 = 32.0;
/// That head start, which is enough for a handful of elbows.
const HEAD_START: Work = 12_000;
/// The dimension in which completion and the weight ball share the work evenly, on a patterned basis.
const EVEN_DIMENSION: f64 = 7.0;
/// The least work that completion gets in a race, for each unit of the search's.
const LEAST_SHARE: f64 = 1.0 / 32.0;
const MOST_SHARE: f64 = 16.0;
const _: () = assert!(LEAST_SHARE <= MOST_SHARE);
/// Completion's share in a race with the runs. It wins there if the elbows are few and the integer programs slow.
const SHARE_BESIDE_RUNS: f64 = 1.0 / 8.0;

/// The work that the weight ball takes on a random basis, fitted to the random rows of the benchmark.
fn expected_ball_work(basis: &Basis) -> f64 {
    let (n, bits) = (basis.entries().len() as f64, longest_bits(basis.entries()) as f64);
    3e5 + 2e6 * 4f64.powf(n - 7.0) + n.powi(3) * bits * (10.0 + bits / 500.0)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DomainRoute {
    Alone(Method),
    /// The weight ball and completion by turns, in the proportion of [`completion_share`].
    Race,
    /// The race, continued until all the elbows are known. So its budget runs out on a basis with walls.
    WholeRace,
    /// The runs of four coins, in a race with completion.
    RunsRace,
}

/// The plan for the Frobenius corner. A method that the user has chosen runs alone, if it suits the size of the basis.
pub fn for_domain(solver: &Solver, meter: &WorkMeter) -> Plan<DomainRoute> {
    use DomainRoute::{Alone, Race, RunsRace, WholeRace};
    let (m, table) = (solver.basis.m(), solver.table_work(meter));
    match (solver.chosen, m) {
        (None | Some(Method::Sylvester | Method::Triple), _) | (_, 0) => {}
        (Some(Method::Runs), _) if m != 3 => {}
        (Some(method), _) => return Plan::only(Alone(method)),
    }
    let ball = expected_ball_work(&solver.basis);
    let general = || Plan::search_then_table(Race, table, Alone(Method::ResidueTable));
    match (m, table) {
        (0 | 1, _) => Plan::only(Alone(Method::Sylvester)),
        (2, _) => Plan::only(Race).preceded_by(Alone(Method::Triple), Budget::UnlessDeclined),
        (_, Some(table)) if table as f64 <= ball => mainly_the_table(table),
        // Most bases of four coins have a dozen elbows, which the race finds soonest. Nearly all the others have walls.
        (3, _) => general()
            .preceded_by(RunsRace, Budget::Work(table.unwrap_or(Work::MAX)))
            .preceded_by(WholeRace, Budget::Work((USUAL_SOLVES * ball) as Work)),
        _ => general(),
    }
}

/// The plan for a domain whose gaps will be counted. It favours the residue table, where summing the cells is cheap.
pub fn for_gaps(solver: &Solver, meter: &WorkMeter) -> Plan<DomainRoute> {
    let by_lattice = SUM_PER_SOLVE * expected_ball_work(&solver.basis);
    match solver.table_work(meter) {
        Some(table) if solver.chosen.is_none() && solver.basis.m() > 2 && (table as f64) < by_lattice => {
            mainly_the_table(table)
        }
        _ => for_domain(solver, meter),
    }
}

/// The plan where the table is likely to be fastest. A short race comes first, as a patterned basis may finish in it.
fn mainly_the_table(table: Work) -> Plan<DomainRoute> {
    let trial = (table / TABLE_PER_TRIAL).min(MOST_TRIAL);
    let plan = Plan::only(DomainRoute::Alone(Method::ResidueTable));
    if trial < LEAST_TRIAL { plan } else { plan.preceded_by(DomainRoute::Race, Budget::Work(trial)) }
}

/// A route to the remaining elbows, once the Frobenius corner is known.
#[derive(Debug, PartialEq)]
pub enum ElbowRoute {
    WeightBall,
    /// The weight ball, in a race with completion.
    Race,
}

/// The plan for the elbows, where the method that found the Frobenius corner has not given them.
pub fn for_elbows(solver: &Solver) -> Plan<ElbowRoute> {
    Plan::only(if solver.chosen.is_some() { ElbowRoute::WeightBall } else { ElbowRoute::Race })
}

/// The work that completion gets in a race, for each unit of the search's.
pub type Share = fn(&Relations) -> f64;

/// Completion's share beside the weight ball or an integer program.
///
/// The reduced lattice of a random basis has rows of about equal weight and with few zeros, and there the search is
/// many times faster. Other rows make the regions of the integer programs thin, which costs more with each dimension.
pub fn completion_share(relations: &Relations) -> f64 {
    let is_patterned = relations.log_skew() >= LOG_SKEW_OF_A_PATTERN || relations.is_sparse();
    if !is_patterned {
        return LEAST_SHARE;
    }
    (relations.basis.m() as f64 / EVEN_DIMENSION).powi(4).clamp(LEAST_SHARE, MOST_SHARE)
}

/// The work that completion gets before a race for the domain, if the lattice is so skewed that the search will take far more.
pub fn head_start(relations: &Relations) -> Option<Work> {
    (relations.log_skew() >= LOG_SKEW_OF_A_HEAD_START).then_some(HEAD_START)
}

pub fn share_beside_runs(_: &Relations) -> f64 {
    SHARE_BESIDE_RUNS
}
