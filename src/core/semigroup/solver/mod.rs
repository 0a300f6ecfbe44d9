//! One object for each basis, through which every question about it goes.

pub mod cell;
mod domain;

pub use cell::Goal;

use super::{bit_set, planner};
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::domain::methods::completion::Completion;
use crate::domain::relations::Relations;
use crate::domain::{Method, ResidueTable};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use domain::Domain;
use num_bigint::BigInt;
use std::cell::{OnceCell, RefCell, RefMut};
use std::rc::Rc;

/// How many derived solvers a solver keeps. Each may hold a residue table, so this bounds the memory.
const MOST_DERIVED: usize = 3;
const _: () = assert!(MOST_DERIVED > 0);

/// A basis, and all that has been computed about it. Each part is computed when a question first needs it, and
/// kept for the next question. A computation that is stopped leaves the solver valid.
pub struct Solver {
    pub basis: Basis,
    /// The method that must find the domain, if the user has chosen one.
    pub chosen: Option<Method>,
    relations: OnceCell<Relations>,
    /// A Gröbner basis in progress, which each race resumes.
    completion: OnceCell<RefCell<Completion>>,
    table: OnceCell<ResidueTable>,
    domain: OnceCell<Domain>,
    bit_set_gaps: OnceCell<bit_set::Gaps>,
    /// The basis in rising order, without the entries that were found to be redundant.
    pub(super) essential: OnceCell<Basis>,
    /// The last amount that [`Self::no_heavier_than`] was asked about, and its answer.
    last_amount: RefCell<Option<(BigInt, Option<Vector>)>>,
    /// The solvers that [`Self::derived`] has made, oldest first.
    derived: RefCell<Vec<Rc<Solver>>>,
}

/// The contents of a `OnceCell`, which `compute` provides if it is empty. A failure leaves it empty.
pub fn cached<T>(cell: &OnceCell<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(value) = cell.get() {
        return Ok(value);
    }
    let value = compute()?;
    Ok(cell.get_or_init(|| value))
}

impl Solver {
    pub fn new(basis: Basis) -> Rc<Self> {
        Self::with_method(basis, None)
    }

    pub fn with_method(basis: Basis, chosen: Option<Method>) -> Rc<Self> {
        Rc::new(Self {
            basis,
            chosen,
            relations: OnceCell::new(),
            completion: OnceCell::new(),
            table: OnceCell::new(),
            domain: OnceCell::new(),
            bit_set_gaps: OnceCell::new(),
            essential: OnceCell::new(),
            last_amount: RefCell::default(),
            derived: RefCell::default(),
        })
    }

    /// The solver of a basis that a question derives from this one, such as its entries in rising order.
    /// Equal bases share a solver, so this is `self` if the basis has not changed.
    pub fn derived(self: &Rc<Self>, basis: Basis) -> Rc<Self> {
        let mut derived = self.derived.borrow_mut();
        if let Some(known) = derived.iter().chain([self]).find(|solver| solver.basis == basis) {
            return known.clone();
        }
        if derived.len() == MOST_DERIVED {
            derived.remove(0);
        }
        let solver = Self::new(basis);
        derived.push(solver.clone());
        solver
    }

    /// The reduced lattice.
    pub fn relations(&self, meter: &WorkMeter) -> Result<&Relations> {
        cached(&self.relations, || Relations::new(&self.basis, meter))
    }

    /// The residue table. The basis must be coprime.
    pub fn table(&self, meter: &WorkMeter) -> Result<&ResidueTable> {
        cached(&self.table, || ResidueTable::new(&self.basis, meter))
    }

    /// The work that [`Self::table`] would take now, or `None` if the table would not fit in memory.
    pub fn table_work(&self, meter: &WorkMeter) -> Option<Work> {
        if self.table.get().is_some() { Some(0) } else { ResidueTable::work(&self.basis, meter) }
    }

    /// The last gap and the number of gaps, by [`bit_set::gaps`].
    pub(super) fn bit_set_gaps(&self, meter: &WorkMeter) -> Result<&bit_set::Gaps> {
        cached(&self.bit_set_gaps, || bit_set::gaps(&self.basis, meter))
    }

    /// Resumes completion until it has a Gröbner basis.
    pub fn complete(&self, meter: &WorkMeter) -> Result<RefMut<'_, Completion>> {
        let relations = self.relations(meter)?;
        let mut completion = self.completion.get_or_init(|| Completion::new(relations).into()).borrow_mut();
        completion.run(meter)?;
        Ok(completion)
    }

    /// The result of `search`, or that of `by_groebner_basis` if completion finishes first.
    ///
    /// A search of the lattice and completion are fast on different bases, and no cheap test tells which will win.
    /// So they take turns. `search` must report its work to the meter that it is given, and must not use this
    /// solver's completion, which is borrowed during the turns.
    pub fn race<T>(
        &self,
        search: impl FnOnce(&WorkMeter) -> Result<T>,
        by_groebner_basis: impl Fn(&Completion) -> Result<T>,
        share: planner::Share,
        meter: &WorkMeter,
    ) -> Result<T> {
        let rival = || by_groebner_basis(&*self.complete(meter)?);
        if self.completion.get().is_some_and(|completion| completion.borrow().is_complete) {
            return rival();
        }
        meter.race(search, rival, share(self.relations(meter)?))
    }
}
