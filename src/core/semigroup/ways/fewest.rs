//! The way to make an amount with the fewest coins.

use crate::arithmetic::{Vector, div_rem, narrowed, sum_of_products};
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::instance::Instance;
use crate::semigroup::planner::{self, FewestRoute};
use crate::semigroup::represent::any_way;
use crate::semigroup::solver::{Goal, Solver};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::rc::Rc;

/// A representation of `target` whose coefficients have the least sum; `None` if there is no representation.
pub fn fewest_coins(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let Some(instance) = Instance::sorted(solver, target, meter)? else { return Ok(None) };
    let Some(way) = any_way(&instance, meter)? else { return Ok(None) };
    let counts = planner::for_fewest(&instance, meter)
        .follow(meter, |route| by_route(route, &instance, &way, meter))?;
    Ok(Some(instance.coefficients(counts)))
}

/// The fewest coins of a sorted instance, which `way` makes.
pub fn by_route(
    route: FewestRoute,
    instance: &Instance,
    way: &[BigInt],
    meter: &WorkMeter,
) -> Result<Vector> {
    match route {
        FewestRoute::Complements => by_complements(instance, way, meter),
        FewestRoute::IntegerProgram => by_integer_program(instance, way, meter),
        FewestRoute::AmountTable => by_amount_table(instance, meter),
    }
}

/// Let L be the largest coin, and L − c the *complement* of a coin c. The complements of k coins that make M add up to
/// kL − M. So k is least for the lightest sum of complements that is congruent to −M modulo L, which is a cell.
/// It declines if the coins of that cell are already worth more than M, as they can be for a small M.
fn by_complements(instance: &Instance, way: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
    let (largest, others) = instance.coins().split_last().expect("a basis is not empty");
    let complements = others.iter().map(|coin| largest - coin);
    let basis = Basis::new([largest.clone()].into_iter().chain(complements).collect())?;
    let mut counts =
        instance.solver.derived(basis).equivalent(&way[..others.len()], Goal::Lightest, meter)?;
    let rest = &instance.target - sum_of_products(&counts, others, meter)?;
    if rest.is_negative() {
        return Err(Stop::Declined);
    }
    counts.push(div_rem(&rest, largest, meter)?.0);
    Ok(counts)
}

fn by_integer_program(instance: &Instance, way: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
    let ways = instance.polytope(meter)?;
    meter.begin("Looking for fewer coins", None);
    let fewer = ways.least(0..way.len(), way.iter().sum::<BigInt>() - 1, meter)?;
    Ok(fewer.unwrap_or_else(|| way.to_vec()))
}

/// The work of a table of every amount up to the target, or `None` if it would not fit in memory.
pub fn amount_table_work(instance: &Instance, meter: &WorkMeter) -> Option<Work> {
    let target =
        instance.target.to_usize().filter(|&target| target < meter.table_bytes() / size_of::<u32>())?;
    Some(2 * target as Work * instance.coins().len() as Work)
}

/// Dynamic programming over every amount up to the target. The target must be one that can be made.
fn by_amount_table(instance: &Instance, meter: &WorkMeter) -> Result<Vector> {
    let work = amount_table_work(instance, meter).ok_or(Stop::Declined)?;
    meter.begin("Finding the fewest coins for each amount", Some(work as f64));
    let coins: Vec<usize> = instance.coins().iter().map(narrowed).collect();
    let mut rest: usize = narrowed(&instance.target);
    let mut fewest = vec![u32::MAX; rest + 1];
    fewest[0] = 0;
    for &coin in &coins {
        meter.spend(2 * rest as Work)?;
        for amount in coin..=rest {
            fewest[amount] = fewest[amount].min(fewest[amount - coin].saturating_add(1));
        }
    }
    let mut counts = vec![0u32; coins.len()];
    for (count, &coin) in counts.iter_mut().zip(&coins).rev() {
        while coin <= rest && fewest[rest - coin] == fewest[rest] - 1 {
            *count += 1;
            rest -= coin;
        }
    }
    assert!(rest == 0, "the target can be made");
    Ok(counts.into_iter().map(BigInt::from).collect())
}
