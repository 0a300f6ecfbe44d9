//! The plans for what only the page needs. The solver's own planner has the others.

use super::budgets;
use frobenius_staircase::internal::{
    Basis, Budget, Number, NumberRoute, Plan, Result, Solver, Work, WorkMeter, essential, for_number,
    number_alone, number_by_domain,
};
use std::rc::Rc;

/// A way to g for the page, which will go on to draw the domain of the basis in the order given.
#[derive(Debug, PartialEq)]
pub enum PictureRoute {
    /// That same domain, so that the work is done once.
    DomainAsGiven,
    /// By [`for_number`], so that the answer need not wait for the picture.
    NumberAlone,
}

/// The plan for g on the page. `essential` is `basis` sorted and pruned.
pub fn for_picture(basis: &Basis, essential: &Basis, meter: &WorkMeter) -> Plan<PictureRoute> {
    let is_easier_alone =
        essential != basis || for_number(essential, meter) != Plan::only(NumberRoute::Domain);
    if basis.m() > 2 && is_easier_alone {
        Plan::only(PictureRoute::NumberAlone)
            .preceded_by(PictureRoute::DomainAsGiven, Budget::Work(budgets::PICTURE))
    } else {
        Plan::only(PictureRoute::DomainAsGiven)
    }
}

/// g for the page.
pub fn number_for_picture(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Number> {
    if solver.chosen.is_some() {
        return number_by_domain(solver, meter);
    }
    for_picture(&solver.basis, &essential(solver, meter)?.basis, meter).follow(meter, |route| match route {
        PictureRoute::DomainAsGiven => number_by_domain(solver, meter),
        PictureRoute::NumberAlone => number_alone(solver, meter),
    })
}

/// A way to the elbows and corners that the page lists.
#[derive(Debug, PartialEq)]
pub enum ListingRoute {
    /// As runs, so that a long run can be shown as one thing.
    Runs,
    OneByOne,
}

/// The plan for the lists of a domain that is not held as runs. It may have a long run only if it has many elbows.
pub fn for_listing(basis: &Basis, may_have_long_run: bool) -> Plan<ListingRoute> {
    let plan = Plan::only(ListingRoute::OneByOne);
    let is_worth_a_try = basis.m() == 3 && may_have_long_run;
    if is_worth_a_try { plan.preceded_by(ListingRoute::Runs, Budget::Work(budgets::LISTING)) } else { plan }
}

/// A choice of the copies of the domain that the tiling shows.
#[derive(Debug, PartialEq)]
pub enum TilingRoute {
    /// Copies shifted by the lattice vectors within this multiple of the bounding box, unless they are too many.
    Box(u8),
    /// Those that hold an elbow.
    Elbows,
}

/// The plan for the tiling. Only in the plane is there room to show a whole box of copies: three times the
/// bounding box, or else twice.
pub fn for_tiling(basis: &Basis) -> Plan<TilingRoute> {
    let (plan, unlimited) = (Plan::only(TilingRoute::Elbows), Budget::Work(Work::MAX));
    if basis.m() > 2 {
        plan
    } else {
        plan.preceded_by(TilingRoute::Box(2), unlimited).preceded_by(TilingRoute::Box(3), unlimited)
    }
}
