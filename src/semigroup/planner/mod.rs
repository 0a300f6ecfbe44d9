//! The choice of method: for each question, which routes are tried, in what order and on what budget.
//!
//! | question | basis | routes, in order |
//! | --- | --- | --- |
//! | [the domain](for_domain) | n ≤ 2 | Sylvester |
//! | | n = 3 | triple; race if its certificate fails |
//! | | the table is cheap | race, on a tenth of the table's cost if that is worth a start; residue table |
//! | | n = 4 | race to the last elbow, briefly; runs, raced with completion; then as below |
//! | | the table fits | race, on the table's cost; residue table |
//! | | any other | race of the weight ball and completion |
//! | [g alone](for_number) | small offsets | the domain, on a head start; offsets |
//! | | any other | the domain |
//! | [g with a picture](for_picture) | g alone is easier | the domain as given, briefly; g alone |
//! | | any other | the domain as given |
//! | [the gaps](for_gaps) | the table is fairly cheap | as for a cheap table |
//! | | any other | as for the domain |
//! | [the minimal generators](for_generators) | the table fits | each entry in turn, on the table's cost; residue table |
//! | | any other | each entry in turn |
//! | [the pseudo-Frobenius numbers](for_pseudo_frobenius) | the Apéry set can be listed | corners, on its cost; Apéry set |
//! | | any other | corners |
//! | [p(x)](for_numerator) | few cells, many entries | product |
//! | | any other | cones |
//!
//! The plans for questions about one amount are in [`amounts`].
//!
//! Nothing here solves anything. Each `for_` function only makes a [`Plan`], and the module that
//! answers the question follows it. Every route is exact, so a poor plan costs time and nothing else.
//!
//! To add a method for the domain, write it in `domain/methods`, give it a [`Method`] and an arm in
//! `Solver::new`, and put it in [`for_domain`]. The other questions then gain it too.

mod amounts;

pub use amounts::*;

use super::apery;
use super::offsets::Offsets;
use crate::arithmetic::longest_bits;
use crate::basis::Basis;
use crate::domain::relations::Relations;
use crate::domain::{Method, ResidueTable, Solver};
use crate::limits::{LATTICE_ENTRIES, RowLimit};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Outcome, Result, catch_declined};
use num_traits::ToPrimitive;

/// The work that the domain gets, beyond the offsets' own cost, before the offsets take over.
/// Speed only: tune it with the ranges that `npm run bench` times.
const HEAD_START: Work = 100_000_000;
/// The work that the page spends on the domain as given before it settles for g alone: about 30 ms.
/// Speed only: tune it by typing a long range into `npm start`.
const PICTURE_WORK: Work = 30_000_000;
/// How many times as much it can cost to sum over the staircase as to find g.
/// Speed only: tune it by timing `gapCount` on the random rows of `npm run bench`.
const SUM_PER_SOLVE: f64 = 30.0;
/// The fewest generators for which finding the redundant ones costs less than keeping them.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const WORTH_PRUNING: usize = 10;
/// How many times as much a cheap table costs as the race that is tried before it.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const TABLE_PER_GLANCE: Work = 10;
/// The least work on which that race is worth starting.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const LEAST_GLANCE: Work = 500_000;
/// How many times its usual work the race for four coins may take before walls are suspected.
/// Speed only: tune it with the seeded four coins of `npm run bench`.
const USUAL_SOLVES: f64 = 3.0;
/// By how many bits the heaviest row of a reduced basis outweighs the lightest, from which the basis counts as
/// patterned.
/// Speed only: tune it with the random and the patterned rows of `npm run bench`.
const LOG_SKEW_OF_A_PATTERN: f64 = 4.0;
/// The dimension in which completion and the weight ball share the work evenly, on a patterned basis.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const EVEN_DIMENSION: f64 = 7.0;
/// The least that completion gets in a race.
/// Speed only: tune it with the random rows of `npm run bench`.
const LEAST_SHARE: f64 = 1.0 / 32.0;
/// The most that it gets.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const MOST_SHARE: f64 = 16.0;
/// What it gets beside the runs, where it wins if the elbows are few and the integer programs slow.
/// Speed only: tune it with the seeded four coins of `npm run bench`.
pub const SHARE_BESIDE_RUNS: f64 = 1.0 / 8.0;
/// The work that may go on finding how long a list would be, before it is made or refused.
/// Speed only: tune it with the questions of `npm run bench`.
pub const SIZING_WORK: Work = 200_000_000;
/// The work of writing out and checking one member of the Apéry set.
/// Speed only: tune it with the questions of `npm run bench`.
const WORK_PER_WEIGHT: Work = 400;

/// Routes of type `R` to try in turn, and the one that runs to the end if they all give up.
#[derive(Debug, PartialEq)]
pub struct Plan<R> {
    pub tries: Vec<(R, Budget)>,
    pub last: R,
}

/// When a route must make way for the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Budget {
    /// After this much work, or sooner if it declines or passes a limit of size.
    Work(Work),
    /// Only if it declines.
    UnlessDeclined,
}

impl<R> Plan<R> {
    fn only(route: R) -> Self {
        Self { tries: Vec::new(), last: route }
    }

    fn first(route: R, budget: Budget, last: R) -> Self {
        Self { tries: vec![(route, budget)], last }
    }

    /// A search usually answers at once, but only a table's cost is known beforehand. So if the table fits, the search
    /// gets that much work, and the table stands by.
    fn search_then_table(search: R, table_work: Option<Work>, table: R) -> Self {
        match table_work {
            Some(work) => Self::first(search, Budget::Work(work), table),
            None => Self::only(search),
        }
    }

    /// Runs each route in turn, and gives the result of the first that finishes.
    pub fn follow<T>(self, meter: &WorkMeter, mut run: impl FnMut(R) -> Result<T>) -> Result<T> {
        for (route, budget) in self.tries {
            let outcome = match budget {
                Budget::Work(work) => meter.within_budget_and_size_limits(work, || run(route))?,
                Budget::UnlessDeclined => catch_declined(run(route))?,
            };
            if let Outcome::Finished(result) = outcome {
                return Ok(result);
            }
        }
        run(self.last)
    }
}

/// The work that the weight ball takes on a random basis.
/// Speed only: its figures are fitted to the random rows of `npm run bench -- --full`.
fn expected_ball_work(basis: &Basis) -> f64 {
    let (n, bits) = (basis.entries().len() as f64, longest_bits(basis.entries()) as f64);
    3e5 + 2e6 * 4f64.powf(n - 7.0) + n.powi(3) * bits * (10.0 + bits / 500.0)
}

/// A way to the domain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DomainRoute {
    Alone(Method),
    /// The weight ball and completion by turns, in the proportion of [`completion_share`].
    Race,
    /// The same, until all the elbows are known. Where that would be long, it is better to know before g is given.
    WholeRace,
    /// The runs of four coins, in a race with completion.
    Walls,
}

/// The plan for the Frobenius corner and the elbows. A method that the user has `chosen` runs alone.
pub fn for_domain(basis: &Basis, chosen: Option<Method>) -> Plan<DomainRoute> {
    use DomainRoute::{Alone, Race};
    match chosen {
        // A method for one size of basis runs only on that size.
        None | Some(Method::Sylvester | Method::Triple) => {}
        Some(Method::Runs) if basis.m() != 3 => {}
        Some(method) => return Plan::only(Alone(method)),
    }
    if basis.m() <= 1 {
        return Plan::only(Alone(Method::Sylvester));
    }
    if basis.m() == 2 {
        return Plan::first(Alone(Method::Triple), Budget::UnlessDeclined, Race);
    }
    match ResidueTable::work(basis) {
        Some(table) if table as f64 <= expected_ball_work(basis) => mainly_the_table(table),
        table if basis.m() == 3 => for_four_coins(basis, table),
        table => Plan::search_then_table(Race, table, Alone(Method::ResidueTable)),
    }
}

/// Most bases of four coins have a dozen elbows, which the race finds soonest. Nearly all the others have walls.
fn for_four_coins(basis: &Basis, table: Option<Work>) -> Plan<DomainRoute> {
    use DomainRoute::{Alone, Race, Walls, WholeRace};
    let brief = (USUAL_SOLVES * expected_ball_work(basis)) as Work;
    let mut tries = vec![(WholeRace, Budget::Work(brief)), (Walls, Budget::Work(table.unwrap_or(Work::MAX)))];
    tries.extend(table.map(|table| (Race, Budget::Work(table))));
    Plan { tries, last: if table.is_some() { Alone(Method::ResidueTable) } else { Race } }
}

/// The plan where a table of this cost is likely to be the fastest. Only a pattern could beat it, and that shows soon.
fn mainly_the_table(table: Work) -> Plan<DomainRoute> {
    let (glance, last) = (table / TABLE_PER_GLANCE, DomainRoute::Alone(Method::ResidueTable));
    if glance < LEAST_GLANCE {
        Plan::only(last)
    } else {
        Plan::first(DomainRoute::Race, Budget::Work(glance), last)
    }
}

/// The work that completion gets in a race, for each unit of its rival's.
///
/// The reduced lattice of a random basis has rows that weigh about the same and have few zeros, and there the ball is
/// many times faster. Other rows make slivers of the integer programs, and a sliver costs far more with each dimension.
pub fn completion_share(relations: &Relations) -> f64 {
    let is_patterned = relations.log_skew() >= LOG_SKEW_OF_A_PATTERN || relations.is_sparse();
    if !is_patterned {
        return LEAST_SHARE;
    }
    (relations.basis.m() as f64 / EVEN_DIMENSION).powi(4).clamp(LEAST_SHARE, MOST_SHARE)
}

/// Whether a basis in rising order should lose its redundant entries before g or the gaps are sought.
pub fn is_worth_pruning(sorted: &Basis) -> bool {
    // The residue table skips a redundant entry by itself.
    sorted.m() >= WORTH_PRUNING && ResidueTable::work(sorted).is_none()
}

/// A way to g.
#[derive(Debug, PartialEq)]
pub enum NumberRoute {
    /// The heaviest corner of the domain, by [`for_domain`].
    Domain,
    /// Two small tables, for entries that lie close together.
    Offsets(Offsets),
}

/// The plan for g alone, of a basis that is sorted and pruned.
pub fn for_number(essential: &Basis) -> Plan<NumberRoute> {
    if essential.m() > 2
        && let Some(offsets) = Offsets::new(essential)
    {
        let budget = Budget::Work(HEAD_START + offsets.work());
        return Plan::first(NumberRoute::Domain, budget, NumberRoute::Offsets(offsets));
    }
    Plan::only(NumberRoute::Domain)
}

/// A way to g for the page, which will go on to draw the domain of the basis in the order given.
#[derive(Debug, PartialEq)]
pub enum PictureRoute {
    /// That same domain, by [`for_domain`], so that the work is done once.
    DomainAsGiven,
    /// By [`for_number`], so that the answer need not wait for the picture.
    NumberAlone,
}

/// The plan for g on the page. `essential` is `basis` sorted and pruned.
pub fn for_picture(basis: &Basis, essential: &Basis) -> Plan<PictureRoute> {
    let is_easier_alone = essential != basis || for_number(essential).last != NumberRoute::Domain;
    if basis.m() > 2 && is_easier_alone {
        Plan::first(PictureRoute::DomainAsGiven, Budget::Work(PICTURE_WORK), PictureRoute::NumberAlone)
    } else {
        Plan::only(PictureRoute::DomainAsGiven)
    }
}

/// The plan for a domain whose gaps will be counted, of a basis that is sorted and pruned.
/// A table has every cell at hand, so it is worth more here than for g.
pub fn for_gaps(essential: &Basis) -> Plan<DomainRoute> {
    match ResidueTable::work(essential) {
        Some(table)
            if essential.m() > 2 && (table as f64) < SUM_PER_SOLVE * expected_ball_work(essential) =>
        {
            mainly_the_table(table)
        }
        _ => for_domain(essential, None),
    }
}

/// A way to the minimal generators.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GeneratorRoute {
    /// Each entry as an amount for the smaller ones to make, by [`for_amount`].
    OneByOne,
    ResidueTable,
}

/// The plan for the minimal generators of a basis that is sorted and coprime.
pub fn for_generators(sorted: &Basis) -> Plan<GeneratorRoute> {
    Plan::search_then_table(
        GeneratorRoute::OneByOne,
        ResidueTable::work(sorted),
        GeneratorRoute::ResidueTable,
    )
}

/// A way to the pseudo-Frobenius numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PseudoFrobeniusRoute {
    /// The corners of the domain, by [`for_domain`], less those that a tie makes.
    Corners,
    /// A look at every residue.
    AperySet,
}

/// The plan for the pseudo-Frobenius numbers of a basis that is sorted and pruned.
pub fn for_pseudo_frobenius(essential: &Basis) -> Plan<PseudoFrobeniusRoute> {
    let listable = essential.a().to_usize().filter(|&a| apery::row_limit(essential).holds(a));
    let work =
        listable.zip(ResidueTable::work(essential)).map(|(a, table)| table + a as Work * WORK_PER_WEIGHT);
    Plan::search_then_table(PseudoFrobeniusRoute::Corners, work, PseudoFrobeniusRoute::AperySet)
}

/// A way to the numerator p(x) of the generating function.
#[derive(Debug, PartialEq)]
pub enum NumeratorRoute {
    /// A term for each cell, multiplied by 1 − xᵇ for each generator b.
    Product,
    /// Inclusion and exclusion of the elbows' cones.
    Cones,
}

/// The plan for p(x), of a basis that is solved, where `terms` limits the length of a polynomial.
pub fn for_numerator(solver: &Solver, terms: RowLimit) -> Plan<NumeratorRoute> {
    let (a, m) = (solver.basis.a().to_usize().unwrap_or(usize::MAX), solver.basis.m());
    let has_few_cells = a.ilog2() < 2 * m as u32 && terms.holds(a.saturating_mul(2));
    if ResidueTable::work(&solver.basis).is_some() && (has_few_cells || m > LATTICE_ENTRIES) {
        Plan::only(NumeratorRoute::Product)
    } else {
        Plan::only(NumeratorRoute::Cones)
    }
}
