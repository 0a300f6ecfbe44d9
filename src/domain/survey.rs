//! A solved basis with the lists that the page shows.

use super::Solver;
use crate::arithmetic::Vector;
use crate::basis::Basis;
use crate::watch::{Watch, Work};
use crate::{ErrorCode, Result};

/// The work that a list may take before anyone has asked for it.
const UNASKED_WORK: Work = 60_000_000;

pub enum Listing {
    Listed(Vec<Vector>),
    /// It would take a while, so it waits for a request.
    Postponed,
    /// It passed a limit, which the text names.
    Refused(String),
}

impl Listing {
    fn attempt(budget: Work, watch: &Watch, list: impl FnOnce() -> Result<Vec<Vector>>) -> Result<Self> {
        match watch.within(budget, list) {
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

pub struct Survey {
    pub solver: Solver,
    pub bounding_vector: Vector,
    pub corners: Listing,
    pub protoelbows: Listing,
    /// Unless it would take a while, or there is none because n = 1.
    pub minimal_elbow: Option<Vector>,
}

impl Survey {
    pub fn new(mut solver: Solver, watch: &Watch) -> Result<Self> {
        let bounding_vector = solver.staircase(watch)?.bounding_vector();
        let minimal_elbow = watch
            .within(10 * UNASKED_WORK, || solver.minimal_elbow(watch))?
            .filter(|elbow| !elbow.is_empty());
        let mut survey = Self {
            solver,
            bounding_vector,
            corners: Listing::Postponed,
            protoelbows: Listing::Postponed,
            minimal_elbow,
        };
        survey.list_corners(UNASKED_WORK, watch)?;
        survey.list_protoelbows(UNASKED_WORK, watch)?;
        Ok(survey)
    }

    pub fn list_corners(&mut self, budget: Work, watch: &Watch) -> Result<()> {
        self.corners = Listing::attempt(budget, watch, || self.solver.corners(watch))?;
        Ok(())
    }

    pub fn list_protoelbows(&mut self, budget: Work, watch: &Watch) -> Result<()> {
        self.protoelbows = Listing::attempt(budget, watch, || self.solver.protoelbows(watch))?;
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
}
