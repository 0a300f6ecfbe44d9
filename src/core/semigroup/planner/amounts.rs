//! The plans for questions about one amount. In each, a table that fits in memory is the fallback for a search.
//!
//! | question | search | table |
//! | --- | --- | --- |
//! | [its cell, or a way to make it](for_cell) | race of an integer program and completion | residue table |
//! | [the fewest coins](for_fewest) | complements; then an integer program | every amount up to it |
//! | [the nearest amounts that can be made](for_nearest) | integer programs | Apéry set |
//! | [the ways](for_list) | lattice | suffix table |

use super::invariants::apery_work;
use super::{Budget, Plan};
use crate::limits::LATTICE_ENTRIES;
use crate::meter::WorkMeter;
use crate::semigroup::Solver;
use crate::semigroup::instance::Instance;
use crate::semigroup::solver::Goal;
use crate::semigroup::ways::fewest;
use crate::semigroup::ways::suffix_table::SuffixTable;

/// How many of the smallest entries are tried alone, when the basis has too many entries for the lattice.
const FEW_ENTRIES: usize = 24;
const _: () = assert!(0 < FEW_ENTRIES && FEW_ENTRIES <= LATTICE_ENTRIES);
/// The least n for which the last n/2 coins are first tried alone.
const WORTH_SPLITTING: usize = 6;
const _: () = assert!(WORTH_SPLITTING >= 2, "the later half must be shorter than the whole");

/// A route to a point with a given residue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellRoute {
    /// One division modulo a, for one or two coins.
    Formula,
    /// An integer program (§12), in a race with completion.
    Race,
    /// The first so many entries alone. It declines unless they make the amount.
    SmallestEntries(usize),
    ResidueTable,
}

/// The plan for a point of one residue.
pub fn for_cell(solver: &Solver, goal: Goal, meter: &WorkMeter) -> Plan<CellRoute> {
    let search = match solver.basis.entries().len() {
        1 | 2 => return Plan::only(CellRoute::Formula),
        n if n > LATTICE_ENTRIES && goal == Goal::NoHeavier => CellRoute::SmallestEntries(FEW_ENTRIES),
        _ => CellRoute::Race,
    };
    Plan::search_then_table(search, solver.table_work(meter), CellRoute::ResidueTable)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FewestRoute {
    /// One cell modulo the largest coin, by [`for_cell`]. It settles every large amount, and declines some small ones.
    Complements,
    IntegerProgram,
    AmountTable,
}

/// The plan for the fewest coins of a sorted instance.
pub fn for_fewest(instance: &Instance, meter: &WorkMeter) -> Plan<FewestRoute> {
    let table = fewest::amount_table_work(instance, meter);
    Plan::search_then_table(FewestRoute::IntegerProgram, table, FewestRoute::AmountTable)
        .preceded_by(FewestRoute::Complements, table.map_or(Budget::UnlessDeclined, Budget::Work))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NearestRoute {
    IntegerPrograms,
    AperySet,
}

/// The plan for the nearest amounts, of a basis that is sorted and coprime.
pub fn for_nearest(solver: &Solver, meter: &WorkMeter) -> Plan<NearestRoute> {
    Plan::search_then_table(NearestRoute::IntegerPrograms, apery_work(solver, meter), NearestRoute::AperySet)
}

/// A route to the list of an amount's representations.
#[derive(Debug, PartialEq)]
pub enum ListRoute {
    /// The ways that use no coin before this index, which are lexicographically first. It declines if they are too few.
    LaterCoins(usize),
    Lattice,
    SuffixTable,
}

/// The plan for all the ways, or with `only_first` for the first so many.
pub fn for_list(instance: &Instance, only_first: bool, meter: &WorkMeter) -> Plan<ListRoute> {
    let plan = Plan::search_then_table(
        ListRoute::Lattice,
        SuffixTable::work(instance, meter),
        ListRoute::SuffixTable,
    );
    match instance.coins().len() {
        n if only_first && n >= WORTH_SPLITTING => {
            plan.preceded_by(ListRoute::LaterCoins(n / 2), Budget::UnlessDeclined)
        }
        _ => plan,
    }
}
