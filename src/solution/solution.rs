//! A solved basis with its lists of vectors.

use super::Listing;
use super::planner::{self, ListingRoute, TilingRoute};
use frobenius_staircase::internal::{
    Basis, Goal, Result, RowLimit, Run, Runs, Solver, Staircase, Vector, WorkMeter, difference,
    dimensionality, dominates, expanded, is_lex_negative, negated, positive_part,
};
use num_bigint::BigInt;
use num_traits::Zero;
use std::rc::Rc;
use strum::IntoStaticStr;

/// The most lattice vectors, up to sign, that `neighbours` gives from a box in the plane.
const MOST_SHIFTS_IN_PLANE: usize = 200;
/// The most that it gives from the elbows.
const MOST_SHIFTS_TO_ELBOWS: usize = 12;
/// The fewest vectors of a run that is shown as one thing.
const LONG_RUN: usize = 48;

/// The kinds of protoelbow (§4).
#[derive(Clone, Copy, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Class {
    Null,
    Light,
    Heavy,
}

/// What can be special about an elbow.
#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum ElbowKind {
    /// It lies on an axis.
    Axial,
    /// It lies in no coordinate plane.
    Interior,
    /// It is the lightest that is in the lattice (§14).
    Minimal,
}

/// A solved basis with all its elbows, and with its other lists where those are quick.
///
/// With four coins, elbows and corners can come in long runs. Those are held apart, and the lists have the rest.
pub struct Solution {
    pub solver: Rc<Solver>,
    pub frobenius_corner: Vector,
    /// The weight of that corner.
    pub greatest_weight: BigInt,
    pub bounding_vector: Vector,
    pub elbow_runs: Vec<Run>,
    pub corner_runs: Vec<Run>,
    /// The staircase of the elbows outside the long runs.
    lone_elbows: Rc<Staircase>,
    /// The corners outside the long runs.
    pub corners: Listing,
    pub protoelbows: Listing,
    /// The minimal elbow, unless there is none because n = 1.
    pub minimal_elbow: Option<Vector>,
    pub minimal_weight: Option<BigInt>,
}

/// The runs of the domain, unless its elbows are to be listed one by one.
fn runs_of(solver: &Solver, meter: &WorkMeter) -> Result<Option<Rc<Runs>>> {
    if let Some(runs) = solver.runs(meter)? {
        return Ok(Some(runs));
    }
    let may_have_long_run = solver.staircase(meter)?.elbows.len() >= LONG_RUN;
    planner::for_listing(&solver.basis, may_have_long_run).follow(meter, |route| match route {
        ListingRoute::Runs => Ok(Some(Runs::new(solver.relations(meter)?, meter)?.into())),
        ListingRoute::OneByOne => Ok(None),
    })
}

/// The long ones of some runs, in order, and the vectors of the others.
fn long_and_lone(runs: &[Run], row_limit: RowLimit, meter: &WorkMeter) -> Result<(Vec<Run>, Vec<Vector>)> {
    let (long, short): (Vec<Run>, Vec<Run>) =
        runs.iter().cloned().partition(|run| run.count >= LONG_RUN.into());
    let mut long: Vec<Run> =
        long.into_iter().map(|run| if is_lex_negative(&run.step) { run.reversed() } else { run }).collect();
    long.sort_unstable();
    Ok((long, expanded(&short, row_limit, "vectors outside the runs", meter)?))
}

impl Solution {
    pub fn new(solver: Rc<Solver>, meter: &WorkMeter) -> Result<Self> {
        // Each axis has an elbow, so with very many entries the list is known to be too long before any is found.
        let m = solver.basis.m();
        RowLimit::new(m, 0).check(m, "elbows")?;
        let (mut elbow_runs, mut corner_runs) = (Vec::new(), Vec::new());
        let (lone_elbows, corners) = match runs_of(&solver, meter)? {
            Some(runs) => {
                let (elbows, corners);
                (elbow_runs, elbows) = long_and_lone(&runs.elbows, runs.row_limit(), meter)?;
                (corner_runs, corners) = long_and_lone(&runs.corners, runs.row_limit(), meter)?;
                (Staircase { elbows }.into(), Listing::Listed(corners))
            }
            None => (solver.staircase(meter)?, Listing::if_quick(meter, || solver.corners(meter))?),
        };
        let frobenius_corner = solver.domain(meter)?.frobenius_corner.clone();
        let minimal_elbow = solver.minimal_elbow(meter)?;
        Ok(Self {
            greatest_weight: solver.basis.weight(&frobenius_corner),
            frobenius_corner,
            bounding_vector: lone_elbows.bounding_vector(),
            elbow_runs,
            corner_runs,
            lone_elbows,
            corners,
            protoelbows: Listing::if_quick(meter, || solver.protoelbows(meter))?,
            minimal_weight: minimal_elbow.as_ref().map(|elbow| solver.basis.weight(elbow)),
            minimal_elbow,
            solver,
        })
    }

    pub fn frobenius_number(&self) -> BigInt {
        &self.greatest_weight - self.basis().a()
    }

    pub fn basis(&self) -> &Basis {
        &self.solver.basis
    }

    /// The elbows that are in no long run. The axial ones are always among them.
    pub fn lone_elbows(&self) -> &[Vector] {
        &self.lone_elbows.elbows
    }

    pub fn is_elbow(&self, vector: &Vector) -> bool {
        self.lone_elbows().binary_search(vector).is_ok()
            || self.elbow_runs.iter().any(|run| run.contains(vector))
    }

    pub fn contains(&self, point: &[BigInt]) -> bool {
        !self.lone_elbows().iter().any(|elbow| dominates(point, elbow))
            && self.elbow_runs.iter().all(|run| run.dominated_by(point).is_none())
    }

    /// Whether a protoelbow's preelbow is an elbow.
    pub fn yields_elbow(&self, protoelbow: &[BigInt]) -> bool {
        self.is_elbow(&positive_part(protoelbow))
    }

    /// An elbow that a point outside the domain dominates. For an elbow, that is itself.
    pub fn elbow_under(&self, point: &[BigInt]) -> Vector {
        let lone = self.lone_elbows().iter().find(|elbow| dominates(point, elbow)).cloned();
        let in_run = || self.elbow_runs.iter().find_map(|run| Some(run.dominated_by(point)?.start));
        lone.or_else(in_run).expect("a point outside the domain dominates an elbow")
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
        let cell = self.solver.equivalent(elbow, Goal::Cell, meter)?;
        self.basis().representation(&self.basis().weight(elbow), cell, meter)
    }

    /// The lattice vectors that move the domain to its neighbours in the tiling.
    pub fn neighbours(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let up_to_sign = planner::for_tiling(self.basis()).follow(meter, |route| match route {
            TilingRoute::Box(multiple) => {
                let sides: Vector = self.bounding_vector.iter().map(|k| multiple * k).collect();
                self.solver.relations(meter)?.protoelbows(&sides, MOST_SHIFTS_IN_PLANE, meter)
            }
            TilingRoute::Elbows => self.shifts_to_elbows(meter),
        })?;
        Ok(up_to_sign.into_iter().flat_map(|shift| [negated(&shift), shift]).collect())
    }

    /// The shifts to an even sample of the elbows.
    fn shifts_to_elbows(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let stride = self.lone_elbows().len().div_ceil(MOST_SHIFTS_TO_ELBOWS);
        self.lone_elbows().iter().step_by(stride).map(|elbow| self.shift_to(elbow, meter)).collect()
    }

    /// The lattice vector from the cell of an elbow's residue to the elbow.
    pub(super) fn shift_to(&self, elbow: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        Ok(difference(elbow, &self.exchange(elbow, meter)?[1..]))
    }
}
