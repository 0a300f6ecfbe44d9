//! The basis as it was read, and its Frobenius number.

use super::bounds::log10;
use super::{Cache, milliseconds_since, question};
use frobenius_staircase::internal::{
    Basis, Result, Route, Solver, WorkMeter, every_multiple_from, minimal_generators, represent, to_decimal,
};
use serde::Serialize;
use staircase_solution::{budgets, decimals, number_for_picture};
use std::rc::Rc;
use tsify::Tsify;
use web_time::Instant;

/// What there is to say about entries that share a factor.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CommonFactor {
    factor: String,
    divided: Vec<String>,
    /// Unless that would take long to find.
    every_multiple_from: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Answer {
    g: String,
    /// Its place on the chart of bounds.
    log: f64,
    route: Route,
    milliseconds: f64,
    counts: Vec<(String, usize)>,
}

/// What makes a basis untidy: entries that add no amount to those that the others make, or a first that is not the least.
#[derive(Default, Serialize, Tsify)]
pub struct Redundancy {
    /// Those that are there more than once.
    repeated: Vec<String>,
    /// Those that smaller ones make, in rising order.
    made: Vec<String>,
    /// The entries in their order, without those.
    needed: Vec<String>,
    /// How many of each needed entry make the first of `made`.
    counts: Vec<String>,
    /// The least entry, if it is not the first.
    least: Option<String>,
}

impl Redundancy {
    fn of(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Self> {
        let generators = minimal_generators(solver, meter)?;
        let mut entries = solver.basis.entries().to_vec();
        entries.sort_unstable();
        let (mut repeated, mut made) = (Vec::new(), Vec::new());
        for equals in entries.chunk_by(|x, y| x == y) {
            if generators.binary_search(&equals[0]).is_err() {
                made.push(equals[0].clone());
            } else if equals.len() > 1 {
                repeated.push(equals[0].clone());
            }
        }
        let least = (entries[0] != *solver.basis.a()).then(|| entries[0].to_string());
        let mut found =
            Self { repeated: decimals(&repeated), made: decimals(&made), least, ..Self::default() };
        if made.is_empty() && repeated.is_empty() {
            return Ok(found);
        }
        let mut is_unseen = vec![true; generators.len()];
        let mut needed = solver.basis.entries().to_vec();
        needed
            .retain(|entry| generators.binary_search(entry).is_ok_and(|i| std::mem::take(&mut is_unseen[i])));
        found.needed = decimals(&needed);
        if let Some(first) = made.first() {
            let counts = represent(&solver.derived(Basis::new(needed)?), first, meter)?;
            found.counts = decimals(&counts.expect("the generators make it"));
        }
        Ok(found)
    }
}

/// The entries as they were read.
#[question]
pub fn read(cache: &mut Cache, meter: &WorkMeter) -> Result<Vec<String>> {
    Ok(decimals(cache.basis(meter)?.entries()))
}

/// It names no entry if they would take long to find.
#[question]
pub fn redundancy(cache: &mut Cache, meter: &WorkMeter) -> Result<Redundancy> {
    let solver = cache.solver(meter)?;
    let found = meter.within_budget_and_size_limits(budgets::REDUNDANCY, || Redundancy::of(solver, meter))?;
    Ok(found.finished().unwrap_or_default())
}

#[question]
pub fn common_factor(cache: &mut Cache, meter: &WorkMeter) -> Result<CommonFactor> {
    let (factor, divided) = cache.basis(meter)?.divided(meter)?;
    let divided = cache.solver(meter)?.derived(divided);
    let find = || every_multiple_from(&factor, &divided, meter);
    let from = meter.within_budget_and_size_limits(budgets::COMMON_FACTOR, find)?.finished();
    Ok(CommonFactor {
        factor: factor.to_string(),
        divided: decimals(divided.basis.entries()),
        every_multiple_from: from.map(|from| from.to_string()),
    })
}

#[question]
pub fn answer(cache: &mut Cache, meter: &WorkMeter) -> Result<Answer> {
    // The time shown must be that of a whole solve, so it gets no help from earlier requests.
    cache.start_afresh(meter)?;
    let started = Instant::now();
    let number = number_for_picture(cache.solver(meter)?, meter)?;
    Ok(Answer {
        milliseconds: milliseconds_since(started),
        g: to_decimal(&number.g),
        log: log10(&number.g),
        route: number.route,
        counts: number.counts.into_iter().map(|(name, count)| (name.into(), count)).collect(),
    })
}
