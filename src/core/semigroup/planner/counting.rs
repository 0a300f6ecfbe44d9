//! The plan for the number of ways: the lattice on a budget, and then each power series route, cheapest first.

use super::{Budget, Plan};
use crate::arithmetic::{longest_bits, product_work};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::ways::bostan_mori;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The lattice's budget is the cheapest series' cost divided by this, since it usually wins quickly or not at all.
const SERIES_PER_TRY: Work = 4;
/// A sum over the multiples of a coin is not started if it takes more work than this, which is about two minutes.
const MOST_FOR_MULTIPLES: Work = 120_000_000_000;
/// The work of setting up one run of Bostan–Mori.
const WORK_PER_RUN: Work = 5_000;
/// An lcm of the coins is not computed beyond this many bits.
const PERIOD_BITS: u64 = 4096;

#[derive(Debug, PartialEq)]
pub enum CountRoute {
    /// The lattice points of a simplex, a plane at a time where they are dense.
    Lattice,
    /// One coefficient of a power series, with the work that it is expected to take.
    Series(SeriesRoute, Work),
}

#[derive(Debug, PartialEq)]
pub enum SeriesRoute {
    /// Its time grows with the sum of the coins, and with the square of the amount's length.
    BostanMori,
    /// Interpolates from the counts for n small amounts, congruent to the target modulo `period`, the coins' lcm.
    Interpolation { period: BigInt },
    /// A sum over the multiples of the largest coin. `period` is the lcm of the others.
    Multiples { period: BigInt, others: Box<SeriesRoute> },
}

/// The coins are in rising order.
pub fn for_count(coins: &[BigInt], target: &BigInt, meter: &WorkMeter) -> Result<Plan<CountRoute>> {
    let mut series = series_by_cost(coins, target, MOST_FOR_MULTIPLES, meter)?;
    let Some(least_work) = series.first().map(|(_, work)| *work) else {
        return Ok(Plan::only(CountRoute::Lattice));
    };
    let (dearest, work) = series.pop().expect("there is a series");
    let mut plan = Plan::only(CountRoute::Series(dearest, work));
    for (route, work) in series.into_iter().rev() {
        plan = plan.preceded_by(CountRoute::Series(route, work), Budget::UnlessDeclined);
    }
    Ok(plan.preceded_by(CountRoute::Lattice, Budget::Work(least_work / SERIES_PER_TRY)))
}

fn lcm_of(coins: &[BigInt]) -> Option<BigInt> {
    let is_short = longest_bits(coins) <= PERIOD_BITS;
    let lcm = |period: BigInt, coin| Some(period.lcm(coin)).filter(|lcm| lcm.bits() <= PERIOD_BITS);
    is_short.then(|| coins.iter().try_fold(BigInt::ONE, lcm))?
}

/// The routes that are expected to fit in memory, by rising work. A sum over multiples may take at most `most`.
fn series_by_cost(
    coins: &[BigInt],
    target: &BigInt,
    most: Work,
    meter: &WorkMeter,
) -> Result<Vec<(SeriesRoute, Work)>> {
    let n = coins.len() as Work;
    let newton = product_work(n * target.bits(), target.bits()).saturating_mul(n);
    let mut routes = Vec::new();
    routes.extend(bostan_mori::work(coins, target, meter)?.map(|work| (SeriesRoute::BostanMori, work)));

    if let Some(period) = lcm_of(coins).filter(|period| period * n < *target)
        && let Some(work) = bostan_mori::work(coins, &(&period * n), meter)?
    {
        let work = (work + WORK_PER_RUN).saturating_mul(n).saturating_add(newton);
        routes.push((SeriesRoute::Interpolation { period }, work));
    }

    // Splitting off the largest coin helps only if no other route fits, or if it exceeds the sum of the rest.
    if let Some((last, others)) = coins.split_last().filter(|_| n > 1)
        && (routes.is_empty() || *last > others.iter().sum())
        && let Some(period) = lcm_of(others)
        && let Some(runs) = (target / last + 1u8).min(&period * others.len()).to_u64()
        && runs.max(2).saturating_mul(WORK_PER_RUN) <= most
        && let Some((route, work)) =
            series_by_cost(others, target, most / runs.max(2), meter)?.into_iter().next()
    {
        let work = work.saturating_add(WORK_PER_RUN + newton / n).saturating_mul(runs);
        if work <= most {
            routes.push((SeriesRoute::Multiples { period, others: route.into() }, work));
        }
    }
    routes.sort_by_cached_key(|(_, work)| *work);
    Ok(routes)
}
