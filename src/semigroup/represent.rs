//! The Frobenius instance problem (§12): how to make an amount, if it can be made.

use super::instance::Instance;
use super::planner::{self, AmountRoute};
use crate::arithmetic::{Vector, difference, divide_modulo, gcd_of};
use crate::basis::Basis;
use crate::domain::relations::Relations;
use crate::domain::{Race, ResidueTable};
use crate::lattice::Sign;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::WorkMeter;
use crate::stop::{Outcome, Result, Stop, catch_declined};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// How many of a very long basis's smallest entries get a try on their own.
/// Speed only: tune it with the `represent` row of `npm run bench`.
const FEW_ENTRIES: usize = 24;

/// Nonnegative coefficients, one for each entry, that make `target`; `None` if there are none.
pub fn represent(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let Some(instance) = Instance::sorted(basis, target, meter)? else { return Ok(None) };
    Ok(any_way(&instance, meter)?.map(|counts| instance.coefficients(counts)))
}

/// Whether there is any way. With the help of completion, a no can come far sooner than from a search for all of them.
pub fn can_be_made(instance: &Instance, meter: &WorkMeter) -> Result<bool> {
    Ok(represent(&instance.coins, &instance.target, meter)?.is_some())
}

/// The entries' gcd, if `target` is no multiple of it. That is the plainest reason why it cannot be made.
pub fn missed_factor(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<BigInt>> {
    let gcd = gcd_of(basis.entries(), meter)?;
    Ok(if target.is_multiple_of(&gcd) { None } else { Some(gcd) })
}

/// Counts of the coins of a sorted instance that make its target.
pub fn any_way(Instance { coins, target, .. }: &Instance, meter: &WorkMeter) -> Result<Option<Vector>> {
    let found = planner::for_amount(coins).follow(meter, |route| match route {
        AmountRoute::Formula => by_formula(coins, target, meter),
        AmountRoute::Race => by_race(coins, target, meter),
        AmountRoute::SmallestEntries => by_smallest_entries(coins, target, meter),
        AmountRoute::ResidueTable => by_residue_table(coins, target, meter),
    });
    match catch_declined(found)? {
        Outcome::Finished(counts) => Ok(counts),
        Outcome::GaveUp => Err(Stop::limit(format!(
            "The smallest entries cannot make it, and with numbers this large the limit is {LATTICE_ENTRIES} entries."
        ))),
    }
}

/// The cell of the target's residue, and coins of a for the rest; `None` if the cell is already too heavy.
fn topped_up(basis: &Basis, target: &BigInt, cell: Vector) -> Option<Vector> {
    let count: BigInt = (target - basis.weight(&cell)) / basis.a();
    if count.is_negative() { None } else { Some([vec![count], cell].concat()) }
}

fn by_formula(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let cell = match basis.b() {
        [b] => vec![divide_modulo(&target.mod_floor(basis.a()), b, basis.a(), meter)?],
        _ => Vec::new(),
    };
    Ok(topped_up(basis, target, cell))
}

fn by_residue_table(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let residue = target.mod_floor(basis.a()).to_usize().unwrap_or(0);
    Ok(topped_up(basis, target, ResidueTable::new(basis, meter)?.cell(residue)))
}

fn by_smallest_entries(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let smallest = Basis::new(basis.entries()[..FEW_ENTRIES].to_vec())?;
    let mut counts = represent(&smallest, target, meter)?.ok_or(Stop::Declined)?;
    counts.resize(basis.entries().len(), BigInt::ZERO);
    Ok(Some(counts))
}

fn by_race(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let relations = Relations::new(basis, meter)?;
    Race::new(&relations, planner::completion_share(&relations)).run(
        meter,
        |meter| by_integer_program(&relations, target, meter),
        |rules| Ok(topped_up(basis, target, rules.cell_of(&relations.point_of_residue(target), meter)?)),
    )
}

/// Takes any integer solution, and looks for a relation whose removal leaves no coefficient negative.
fn by_integer_program(relations: &Relations, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let Relations { basis, kernel } = relations;
    // Every amount from a times the largest entry on can be made, so the rest goes in coins of a.
    let spare = ((target - basis.a() * &basis.entries()[basis.m()]) / basis.a()).max(BigInt::ZERO);
    let target = target - &spare * basis.a();
    meter.begin("Looking for a way to make it", None);
    let solution: Vector = kernel.bezout.iter().map(|x| x * &target).collect();
    let Some(relation) = kernel.find(&solution, Sign::Any, meter)? else { return Ok(None) };
    let mut counts = difference(&solution, &relation);
    counts[0] += spare;
    Ok(Some(counts))
}
