//! A solved basis with the lists that the page shows.

use super::Solver;
use crate::arithmetic::{Vector, difference, negated};
use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::{ErrorCode, Result};
use num_bigint::BigInt;
use num_traits::Zero;

/// The work that a list may take before anyone has asked for it.
const UNASKED_WORK: Work = 60_000_000;

/// The most lattice vectors, up to sign, that `neighbours` gives in the plane and in space.
const MOST_NEIGHBOURS: [usize; 2] = [200, 12];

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

pub enum Listing {
    Listed(Vec<Vector>),
    /// It would take a while, so it waits for a request.
    Postponed,
    /// It passed a limit, which the text names.
    Refused(String),
}

impl Listing {
    fn attempt(budget: Work, meter: &WorkMeter, list: impl FnOnce() -> Result<Vec<Vector>>) -> Result<Self> {
        match meter.within(budget, list) {
            Ok(Some(rows)) => Ok(Self::Listed(rows)),
            Ok(None) if budget < Work::MAX => Ok(Self::Postponed),
            Ok(None) => Ok(Self::Refused("There are too many to list.".into())),
            Err(error) if error.code() == ErrorCode::Limit => Ok(Self::Refused(error.to_string())),
            Err(error) => Err(error),
        }
    }

    pub fn rows(&self) -> Option<&[Vector]> {
        match self {
            Self::Listed(rows) => Some(rows),
            _ => None,
        }
    }
}

pub struct Solution {
    pub solver: Solver,
    pub bounding_vector: Vector,
    pub corners: Listing,
    pub protoelbows: Listing,
    /// Unless it would take a while, or there is none because n = 1.
    pub minimal_elbow: Option<Vector>,
    pub minimal_weight: Option<BigInt>,
}

impl Solution {
    pub fn new(mut solver: Solver, meter: &WorkMeter) -> Result<Self> {
        let bounding_vector = solver.staircase(meter)?.bounding_vector();
        let minimal_elbow = meter
            .within(10 * UNASKED_WORK, || solver.minimal_elbow(meter))?
            .filter(|elbow| !elbow.is_empty());
        let mut solution = Self {
            minimal_weight: minimal_elbow.as_ref().map(|elbow| solver.basis.weight(elbow)),
            solver,
            bounding_vector,
            corners: Listing::Postponed,
            protoelbows: Listing::Postponed,
            minimal_elbow,
        };
        solution.list_corners(UNASKED_WORK, meter)?;
        solution.list_protoelbows(UNASKED_WORK, meter)?;
        Ok(solution)
    }

    pub fn list_corners(&mut self, budget: Work, meter: &WorkMeter) -> Result<()> {
        self.corners = Listing::attempt(budget, meter, || self.solver.corners(meter))?;
        Ok(())
    }

    pub fn list_protoelbows(&mut self, budget: Work, meter: &WorkMeter) -> Result<()> {
        self.protoelbows = Listing::attempt(budget, meter, || self.solver.protoelbows(meter))?;
        Ok(())
    }

    pub fn basis(&self) -> &Basis {
        &self.solver.basis
    }

    pub fn elbows(&self) -> &[Vector] {
        self.solver.known_elbows()
    }

    pub fn is_elbow(&self, vector: &Vector) -> bool {
        self.elbows().binary_search(vector).is_ok()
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
        let cell = self.solver.cell(&weight, meter)?;
        Ok([vec![(weight - basis.weight(&cell)) / basis.a()], cell].concat())
    }

    /// Lattice vectors that move the domain to its neighbours. In the plane those are all the copies
    /// that reach the expanded bounding box, and a ring more, if they are few;
    /// otherwise, the copies that hold an elbow.
    pub fn neighbours(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let [in_plane, in_space] = MOST_NEIGHBOURS;
        let within = |reach: u8| {
            let far: Vector = self.bounding_vector.iter().map(|k| reach * k).collect();
            self.solver.relations(meter)?.protoelbows(&far, in_plane, meter)
        };
        let nearby = (self.basis().m() < 3).then(|| within(3).or_else(|_| within(2)));
        let halves = match nearby {
            Some(Ok(halves)) => halves,
            _ => {
                let shift = |elbow: &Vector| Ok(difference(elbow, &self.exchange(elbow, meter)?[1..]));
                let stride = self.elbows().len().div_ceil(in_space);
                self.elbows().iter().step_by(stride).map(shift).collect::<Result<_>>()?
            }
        };
        Ok(halves.into_iter().flat_map(|shift| [negated(&shift), shift]).collect())
    }
}
