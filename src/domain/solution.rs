//! A solved basis with the lists that the page shows.

use super::Solver;
use super::runs::{Run, Runs, expanded, total_count};
use super::staircase::dimensionality;
use crate::arithmetic::{Vector, difference, dominates, is_lex_negative, negated};
use crate::basis::Basis;
use crate::limits::RowLimit;
use crate::meter::{Work, WorkMeter};
use crate::order::Order;
use crate::stop::{Outcome, Result, catch_declined, catch_size_limit};
use num_bigint::BigInt;
use num_traits::Zero;

/// The work that a list may take before anyone has asked for it: about 60 ms.
/// Speed only: tune it by typing a basis of eight entries into `npm start`.
const UNASKED_WORK: Work = 60_000_000;
/// The most lattice vectors, up to sign, that `neighbours` gives from a box in the plane.
/// Display only.
const MOST_SHIFTS_IN_PLANE: usize = 200;
/// The most that it gives from the elbows.
/// Display only.
const MOST_SHIFTS_TO_ELBOWS: usize = 12;
/// The fewest vectors of a run that is shown as one thing.
/// Display only.
const LONG_RUN: usize = 48;

/// The kinds of protoelbow (§4).
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Null,
    Light,
    Heavy,
}

impl Class {
    pub fn name(self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Light => "light",
            Self::Heavy => "heavy",
        }
    }
}

/// What can be special about an elbow.
#[derive(Clone, Copy)]
pub enum ElbowKind {
    /// It lies on an axis.
    Axial,
    /// It lies in no coordinate plane.
    Interior,
    /// It is the lightest that is in the lattice (§14).
    Minimal,
}

impl ElbowKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Axial => "axial",
            Self::Interior => "interior",
            Self::Minimal => "minimal",
        }
    }
}

/// A list of vectors that may be too long to have been made.
pub enum Listing {
    Listed(Vec<Vector>),
    /// It would take a while, so it waits for a request.
    Postponed,
    /// It passed a limit, which the text names.
    Refused(String),
}

impl Listing {
    /// Makes a list if that is quick, and otherwise postpones it.
    fn if_quick(meter: &WorkMeter, list: impl FnOnce() -> Result<Vec<Vector>>) -> Result<Self> {
        Self::of(meter.within_budget(UNASKED_WORK, list), Self::Postponed)
    }

    /// A list that was asked for, however long it took.
    fn asked_for(rows: Result<Vec<Vector>>) -> Result<Self> {
        Self::of(catch_declined(rows), Self::Refused("There are too many to list.".into()))
    }

    fn of(result: Result<Outcome<Vec<Vector>>>, if_given_up: Self) -> Result<Self> {
        Ok(match catch_size_limit(result)? {
            Ok(Outcome::Finished(rows)) => Self::Listed(rows),
            Ok(Outcome::GaveUp) => if_given_up,
            Err(reason) => Self::Refused(reason),
        })
    }

    pub fn rows(&self) -> Option<&[Vector]> {
        match self {
            Self::Listed(rows) => Some(rows),
            _ => None,
        }
    }
}

/// A solved basis with all its elbows, and with its other lists where those are quick.
///
/// With four coins, elbows and corners can come in long runs. Those are held apart, and the lists have the rest.
pub struct Solution {
    pub solver: Solver,
    pub bounding_vector: Vector,
    pub elbow_runs: Vec<Run>,
    pub corner_runs: Vec<Run>,
    /// The elbows outside the long runs, unless the solver's own list is just those.
    lone_elbows: Option<Vec<Vector>>,
    /// The corners outside the long runs.
    pub corners: Listing,
    pub protoelbows: Listing,
    /// The minimal elbow, unless there is none because n = 1.
    pub minimal_elbow: Option<Vector>,
    pub minimal_weight: Option<BigInt>,
}

/// The runs of a basis of four coins, unless it has too few elbows for a long one or they would take a while.
fn runs_of(solver: &Solver, meter: &WorkMeter) -> Result<Option<Runs>> {
    if solver.basis.m() != 3 || solver.known_elbows().len() < LONG_RUN || solver.runs().is_some() {
        return Ok(solver.runs().cloned());
    }
    Ok(meter.within_budget(UNASKED_WORK, || Runs::new(solver.relations(meter)?, meter))?.finished())
}

/// The long ones of some runs, in order, and the vectors of the others.
fn long_and_lone(runs: &[Run], row_limit: RowLimit, meter: &WorkMeter) -> Result<(Vec<Run>, Vec<Vector>)> {
    let (long, short): (Vec<Run>, Vec<Run>) =
        runs.iter().cloned().partition(|run| run.count >= LONG_RUN.into());
    let mut long: Vec<Run> =
        long.into_iter().map(|run| if is_lex_negative(&run.step) { run.reversed() } else { run }).collect();
    long.order();
    Ok((long, expanded(&short, row_limit, "vectors outside the runs", meter)?))
}

impl Solution {
    pub fn new(mut solver: Solver, meter: &WorkMeter) -> Result<Self> {
        let bounding_vector = solver.bounding_vector(meter)?;
        let minimal_elbow = Some(solver.minimal_elbow(meter)?).filter(|elbow| !elbow.is_empty());
        let minimal_weight = minimal_elbow.as_ref().map(|elbow| solver.basis.weight(elbow));
        let protoelbows = Listing::if_quick(meter, || solver.protoelbows(meter))?;
        let mut solution = Self {
            solver,
            bounding_vector,
            elbow_runs: Vec::new(),
            corner_runs: Vec::new(),
            lone_elbows: None,
            corners: Listing::Postponed,
            protoelbows,
            minimal_elbow,
            minimal_weight,
        };
        if let Some(runs) = runs_of(&solution.solver, meter)? {
            let (elbow_runs, elbows) = long_and_lone(&runs.elbows, runs.row_limit(), meter)?;
            let (corner_runs, corners) = long_and_lone(&runs.corners, runs.row_limit(), meter)?;
            (solution.elbow_runs, solution.lone_elbows) = (elbow_runs, Some(elbows));
            (solution.corner_runs, solution.corners) = (corner_runs, Listing::Listed(corners));
        } else {
            solution.corners = Listing::if_quick(meter, || solution.solver.corners(meter))?;
        }
        Ok(solution)
    }

    /// Lists the corners, if that was postponed.
    pub fn list_corners(&mut self, meter: &WorkMeter) -> Result<()> {
        if let Listing::Postponed = self.corners {
            self.corners = Listing::asked_for(self.solver.corners(meter))?;
        }
        Ok(())
    }

    /// Lists the protoelbows, if that was postponed.
    pub fn list_protoelbows(&mut self, meter: &WorkMeter) -> Result<()> {
        if let Listing::Postponed = self.protoelbows {
            self.protoelbows = Listing::asked_for(self.solver.protoelbows(meter))?;
        }
        Ok(())
    }

    pub fn basis(&self) -> &Basis {
        &self.solver.basis
    }

    /// The elbows that are in no long run. The axial ones are always among them.
    pub fn lone_elbows(&self) -> &[Vector] {
        self.lone_elbows.as_deref().unwrap_or(self.solver.known_elbows())
    }

    pub fn elbow_count(&self) -> BigInt {
        total_count(&self.elbow_runs) + self.lone_elbows().len()
    }

    pub fn is_elbow(&self, vector: &Vector) -> bool {
        self.lone_elbows().binary_search(vector).is_ok()
            || self.elbow_runs.iter().any(|run| run.contains(vector))
    }

    pub fn contains(&self, point: &[BigInt]) -> bool {
        !self.lone_elbows().iter().any(|elbow| dominates(point, elbow))
            && self.elbow_runs.iter().all(|run| run.under(point).is_none())
    }

    pub fn kinds_of(&self, elbow: &Vector) -> Vec<ElbowKind> {
        let mut kinds = Vec::new();
        if dimensionality(elbow) == 1 {
            kinds.push(ElbowKind::Axial);
        } else if dimensionality(elbow) == elbow.len() {
            kinds.push(ElbowKind::Interior);
        }
        if self.minimal_elbow.as_ref() == Some(elbow) {
            kinds.push(ElbowKind::Minimal);
        }
        kinds
    }

    /// How many protoelbows are null, light and heavy, if they are listed and the minimal weight is known.
    pub fn class_counts(&self) -> Option<[usize; 3]> {
        let mut counts = [0; 3];
        for protoelbow in self.protoelbows.rows()? {
            counts[self.class(protoelbow)? as usize] += 1;
        }
        self.minimal_weight.as_ref().and(Some(counts))
    }

    /// The class of a protoelbow, if the minimal weight is known.
    pub fn class(&self, protoelbow: &[BigInt]) -> Option<Class> {
        let minimal_weight = self.minimal_weight.as_ref()?;
        Some(match self.basis().weight(protoelbow) {
            weight if weight.is_zero() => Class::Null,
            weight if weight <= *minimal_weight => Class::Light,
            _ => Class::Heavy,
        })
    }

    /// The other way to make an elbow's weight: so many a's, and then the cell of its residue.
    pub fn exchange(&self, elbow: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        let (basis, weight) = (self.basis(), self.basis().weight(elbow));
        let cell = self.solver.cell_of(elbow, meter)?;
        Ok([vec![(weight - basis.weight(&cell)) / basis.a()], cell].concat())
    }

    /// Lattice vectors that move the domain to its neighbours. In the plane those are all the copies
    /// that reach the expanded bounding box, and a ring more, if they are few;
    /// otherwise, the copies that hold an elbow.
    pub fn neighbours(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let halves = match self.shifts_in_plane(meter) {
            Some(halves) => halves,
            None => self.shifts_to_elbows(meter)?,
        };
        Ok(halves.into_iter().flat_map(|shift| [negated(&shift), shift]).collect())
    }

    /// The lattice vectors, up to sign, in a box of three times the bounding vector or else of twice it.
    fn shifts_in_plane(&self, meter: &WorkMeter) -> Option<Vec<Vector>> {
        if self.basis().m() > 2 {
            return None;
        }
        let relations = self.solver.relations(meter).ok()?;
        [3u8, 2].into_iter().find_map(|reach| {
            let far: Vector = self.bounding_vector.iter().map(|k| reach * k).collect();
            relations.protoelbows(&far, MOST_SHIFTS_IN_PLANE, meter).ok()
        })
    }

    /// For an even sample of the elbows, the lattice vector from the cell of its residue to the elbow.
    fn shifts_to_elbows(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let stride = self.lone_elbows().len().div_ceil(MOST_SHIFTS_TO_ELBOWS);
        let mut shifts = Vec::new();
        for elbow in self.lone_elbows().iter().step_by(stride) {
            shifts.push(difference(elbow, &self.exchange(elbow, meter)?[1..]));
        }
        Ok(shifts)
    }
}
