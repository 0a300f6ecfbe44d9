//! The plans for questions about one amount. In each, a table that fits in memory stands by for a search.
//!
//! | question | search | table |
//! | --- | --- | --- |
//! | [a way to make it](for_amount) | race of an integer program and completion | residue table |
//! | [the lightest heap in its residue](for_cell) | the same | residue table |
//! | [the fewest coins](for_fewest) | shortfalls; then an integer program | every amount up to it |
//! | [the number of ways](for_count) | lattice | halving |
//! | [the ways](for_list) | lattice | skips |

use super::{Budget, Plan};
use crate::basis::Basis;
use crate::domain::ResidueTable;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::Work;
use crate::semigroup::instance::Instance;
use crate::semigroup::ways::skips::Skips;
use crate::semigroup::ways::{fewest, halving};

/// How many times as much halving costs as the count in the lattice that is tried before it, which seldom wins late.
/// Speed only: tune it with the questions of `npm run bench`.
const HALVING_PER_TRY: Work = 4;

/// A way to make an amount.
#[derive(Debug, PartialEq)]
pub enum AmountRoute {
    /// One division modulo a, for one or two coins.
    Formula,
    /// A search of the lattice of relations (§12), in a race with completion.
    Race,
    /// The smallest few entries alone, where there are too many for the lattice. It declines if they do not make it.
    SmallestEntries,
    ResidueTable,
}

/// The plan for an amount, with coins that are sorted, coprime and no larger than it.
pub fn for_amount(coins: &Basis) -> Plan<AmountRoute> {
    if coins.m() <= 1 {
        return Plan::only(AmountRoute::Formula);
    }
    let fits_lattice = coins.entries().len() <= LATTICE_ENTRIES;
    let search = if fits_lattice { AmountRoute::Race } else { AmountRoute::SmallestEntries };
    Plan::search_then_table(search, ResidueTable::work(coins), AmountRoute::ResidueTable)
}

/// A way to the lightest heap in a residue.
#[derive(Debug, PartialEq)]
pub enum CellRoute {
    /// One remainder, for one or two coins.
    Formula,
    /// An integer program, in a race with completion.
    Race,
    ResidueTable,
}

/// The plan for the lightest heap in one residue of a coprime basis.
pub fn for_cell(basis: &Basis) -> Plan<CellRoute> {
    if basis.m() <= 1 {
        return Plan::only(CellRoute::Formula);
    }
    Plan::search_then_table(CellRoute::Race, ResidueTable::work(basis), CellRoute::ResidueTable)
}

/// A way to the fewest coins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FewestRoute {
    /// One cell modulo the largest coin, by [`for_cell`]. It settles every large amount, and declines some small ones.
    Shortfalls,
    IntegerProgram,
    AmountTable,
}

/// The plan for the fewest coins of a sorted instance.
pub fn for_fewest(instance: &Instance) -> Plan<FewestRoute> {
    let table = fewest::amount_table_work(instance);
    let mut plan = Plan::search_then_table(FewestRoute::IntegerProgram, table, FewestRoute::AmountTable);
    plan.tries.insert(0, (FewestRoute::Shortfalls, table.map_or(Budget::UnlessDeclined, Budget::Work)));
    plan
}

/// A way to the number of ways.
#[derive(Debug, PartialEq)]
pub enum CountRoute {
    /// The lattice points of a simplex, a plane at a time where they are dense.
    Lattice,
    /// One coefficient of a power series, in time that follows the sum of the coins.
    Halving,
}

/// The plan for the number of ways.
pub fn for_count(instance: &Instance) -> Plan<CountRoute> {
    let budget = halving::work(instance).map(|work| work / HALVING_PER_TRY);
    Plan::search_then_table(CountRoute::Lattice, budget, CountRoute::Halving)
}

/// A way to a list of the ways.
#[derive(Debug, PartialEq)]
pub enum ListRoute {
    Lattice,
    Skips,
}

/// The plan for all the ways, or for the first so many.
pub fn for_list(instance: &Instance) -> Plan<ListRoute> {
    Plan::search_then_table(ListRoute::Lattice, Skips::work(instance), ListRoute::Skips)
}
