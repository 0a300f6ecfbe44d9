//! The stages of the last problem, each worked out when it is first needed.

use super::Problem;
use crate::Result;
use crate::arithmetic::Vector;
use crate::basis::{Basis, parse_amount, parse_basis};
use crate::domain::{Solver, Survey};
use crate::scene::Settings;
use crate::scene::section::Section;
use crate::watch::Watch;

/// The section that some settings ask for, and the cell that they light.
pub struct Shown {
    settings: Settings,
    pub section: Section,
    pub lit: Option<Vector>,
}

#[derive(Default)]
pub struct Cache {
    pub problem: Problem,
    basis: Option<Basis>,
    /// Until the survey takes it over.
    solver: Option<Solver>,
    survey: Option<Survey>,
    shown: Option<Shown>,
}

/// What a slot holds, which is made first if the slot is empty.
fn filled<T>(slot: &mut Option<T>, make: impl FnOnce() -> Result<T>) -> Result<&mut T> {
    let value = slot.take().map_or_else(make, Ok)?;
    Ok(slot.insert(value))
}

impl Cache {
    pub fn turn_to(&mut self, problem: Problem) {
        if problem != self.problem {
            *self = Self { problem, ..Self::default() };
        }
    }

    pub fn forget_solution(&mut self) {
        (self.solver, self.survey, self.shown) = (None, None, None);
    }

    pub fn basis(&mut self, watch: &Watch) -> Result<&Basis> {
        Ok(filled(&mut self.basis, || parse_basis(&self.problem.text, watch))?)
    }

    fn take_solver(&mut self, watch: &Watch) -> Result<Solver> {
        let method = self.problem.method;
        self.solver.take().map_or_else(|| Solver::new(self.basis(watch)?, method, watch), Ok)
    }

    pub fn solver(&mut self, watch: &Watch) -> Result<&mut Solver> {
        if self.survey.is_some() {
            return Ok(&mut self.survey(watch)?.solver);
        }
        let solver = self.take_solver(watch)?;
        Ok(self.solver.insert(solver))
    }

    fn take_survey(&mut self, watch: &Watch) -> Result<Survey> {
        self.survey.take().map_or_else(|| Survey::new(self.take_solver(watch)?, watch), Ok)
    }

    pub fn survey(&mut self, watch: &Watch) -> Result<&mut Survey> {
        let survey = self.take_survey(watch)?;
        Ok(self.survey.insert(survey))
    }

    pub fn shown(&mut self, settings: &Settings, watch: &Watch) -> Result<(&Survey, &Shown)> {
        let survey = self.take_survey(watch)?;
        let survey = &*self.survey.insert(survey);
        self.shown.take_if(|shown| shown.settings != *settings);
        let shown = filled(&mut self.shown, || {
            let amount = settings.lit.as_ref().and_then(|text| parse_amount(text, watch).ok());
            let lit = amount.map(|amount| survey.solver.cell(&amount, watch)).transpose()?;
            let section =
                Section::new(survey, settings, lit.as_ref().unwrap_or(&survey.solver.frobenius_corner));
            Ok(Shown { settings: settings.clone(), section, lit })
        })?;
        Ok((survey, shown))
    }
}
