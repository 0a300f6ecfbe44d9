//! The plans for invariants of the semigroup.
//!
//! | question | basis | routes, in order |
//! | --- | --- | --- |
//! | [g alone](for_number) | too many entries for the lattice | bit set, on a share of the cost of what follows; then as below |
//! | | small offsets | the domain, on a head start; offsets |
//! | | any other | the domain |
//! | [the number of gaps](for_gap_count) | too many entries for the lattice | bit set, on a share of the table's cost; the domain |
//! | | any other | the domain |
//! | [the minimal generators](for_generators) | the table fits | each entry in turn, on the table's cost; residue table |
//! | | any other | each entry in turn |
//! | [the pseudo-Frobenius numbers](for_pseudo_frobenius) | the Apéry set can be listed | corners, on its cost; Apéry set |
//! | | any other | corners |
//! | [p(x)](for_numerator) | few cells, many entries | product |
//! | | any other | cones |

use super::{Budget, Plan};
use crate::basis::Basis;
use crate::domain::ResidueTable;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::semigroup::offsets::Offsets;
use crate::semigroup::{Solver, apery, bit_set};
use num_traits::ToPrimitive;

/// The domain's budget is the cost of the offsets route plus this. When it runs out, that route takes over.
const HEAD_START: Work = 100_000_000;
/// The bit set's cost is not known beforehand, so its budget is the other routes' cost divided by this.
const OTHERS_PER_BIT_SET: Work = 8;
/// The bit set's budget where no other route fits, which is about a minute.
const LONE_BIT_SET: Work = 60_000_000_000;
/// The least m for which finding the redundant entries costs less than keeping them.
const WORTH_PRUNING: usize = 10;
/// The work of writing out and checking one member of the Apéry set.
const WORK_PER_WEIGHT: Work = 400;

/// Whether a basis in rising order should lose its redundant entries before g or the gaps are sought.
pub fn is_worth_pruning(sorted: &Basis, meter: &WorkMeter) -> bool {
    // The residue table skips a redundant entry by itself.
    sorted.m() >= WORTH_PRUNING && ResidueTable::work(sorted, meter).is_none()
}

/// A route to g.
#[derive(Debug, PartialEq)]
pub enum NumberRoute {
    /// The heaviest corner of the domain.
    Domain,
    /// Two small tables, for entries that lie close together.
    Offsets(Offsets),
    /// Every amount up to g, for very many entries.
    BitSet,
}

/// The plan for g alone, of a basis that is sorted and pruned.
pub fn for_number(essential: &Basis, meter: &WorkMeter) -> Plan<NumberRoute> {
    let (mut plan, mut work) = (Plan::only(NumberRoute::Domain), ResidueTable::work(essential, meter));
    if essential.m() > 2
        && let Some(offsets) = Offsets::new(essential)
    {
        let budget = HEAD_START + offsets.work();
        plan =
            Plan::only(NumberRoute::Offsets(offsets)).preceded_by(NumberRoute::Domain, Budget::Work(budget));
        work = Some(work.map_or(budget, |table| table.min(budget)));
    }
    with_bit_set(plan, NumberRoute::BitSet, essential, work, meter)
}

#[derive(Debug, PartialEq)]
pub enum GapRoute {
    Domain,
    BitSet,
}

/// The plan for the number of gaps, of a basis that is sorted and pruned.
pub fn for_gap_count(essential: &Solver, meter: &WorkMeter) -> Plan<GapRoute> {
    with_bit_set(
        Plan::only(GapRoute::Domain),
        GapRoute::BitSet,
        &essential.basis,
        essential.table_work(meter),
        meter,
    )
}

/// Puts the bit set before `plan`, if it could be cheaper. `work` is the cost of `plan`, where a bound is known.
fn with_bit_set<R>(
    plan: Plan<R>,
    route: R,
    sorted: &Basis,
    work: Option<Work>,
    meter: &WorkMeter,
) -> Plan<R> {
    let budget = work.map_or(LONE_BIT_SET, |work| work / OTHERS_PER_BIT_SET);
    if sorted.m() >= LATTICE_ENTRIES && bit_set::least_work(sorted, meter).is_some_and(|least| least < budget)
    {
        plan.preceded_by(route, Budget::Work(budget))
    } else {
        plan
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GeneratorRoute {
    /// Tests whether each entry can be made from the smaller ones.
    OneByOne,
    ResidueTable,
}

/// The plan for the minimal generators of a basis that is sorted and coprime.
pub fn for_generators(sorted: &Solver, meter: &WorkMeter) -> Plan<GeneratorRoute> {
    Plan::search_then_table(GeneratorRoute::OneByOne, sorted.table_work(meter), GeneratorRoute::ResidueTable)
}

/// The work of listing the Apéry set, or `None` if it is too long to list.
pub(super) fn apery_work(solver: &Solver, meter: &WorkMeter) -> Option<Work> {
    let listable = solver.basis.a().to_usize().filter(|&a| apery::row_limit(&solver.basis).holds(a));
    listable.zip(solver.table_work(meter)).map(|(a, table)| table + a as Work * WORK_PER_WEIGHT)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PseudoFrobeniusRoute {
    /// The corners of the domain, except those from which some step leaves the domain only by the tie-break.
    Corners,
    /// Tests every member of the Apéry set.
    AperySet,
}

/// The plan for the pseudo-Frobenius numbers of a basis that is sorted and pruned.
pub fn for_pseudo_frobenius(essential: &Solver, meter: &WorkMeter) -> Plan<PseudoFrobeniusRoute> {
    Plan::search_then_table(
        PseudoFrobeniusRoute::Corners,
        apery_work(essential, meter),
        PseudoFrobeniusRoute::AperySet,
    )
}

/// A route to the numerator p(x) of the generating function.
#[derive(Debug, PartialEq)]
pub enum NumeratorRoute {
    /// A term for each cell, multiplied by 1 − xᵇ for each generator b.
    Product,
    /// Inclusion and exclusion of the elbows' cones.
    Cones,
}

/// The plan for p(x), where `terms` limits the length of a polynomial.
pub fn for_numerator(solver: &Solver, terms: RowLimit, meter: &WorkMeter) -> Plan<NumeratorRoute> {
    let (a, m) = (solver.basis.a().to_usize().unwrap_or(usize::MAX), solver.basis.m());
    let has_few_cells = a.ilog2() < 2 * m as u32 && terms.holds(a.saturating_mul(2));
    if solver.table_work(meter).is_some() && (has_few_cells || m > LATTICE_ENTRIES) {
        Plan::only(NumeratorRoute::Product)
    } else {
        Plan::only(NumeratorRoute::Cones)
    }
}
