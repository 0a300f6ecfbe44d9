//! The stages of the last problem, each worked out when it is first needed.

use super::Problem;
use crate::Error;
use crate::basis::{Basis, Family, may_be_money, parse_amount, parse_basis, unit_of};
use crate::family::Analysis;
use crate::meter::WorkMeter;
use crate::scene::{Settings, Shown};
use crate::semigroup::Solver;
use crate::semigroup::solver::cached;
use crate::solution::Solution;
use crate::stop::Result;
use num_bigint::BigInt;
use std::cell::OnceCell;
use std::rc::Rc;

/// What has been worked out for one problem.
#[derive(Default)]
pub struct Cache {
    pub problem: Problem,
    family: OnceCell<Option<Family>>,
    analysis: OnceCell<Analysis>,
    solver: OnceCell<Rc<Solver>>,
    solution: Option<Solution>,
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

    /// Forgets all but the basis.
    pub fn start_afresh(&mut self, meter: &WorkMeter) -> Result<()> {
        let solver = Solver::with_method(self.basis(meter)?.clone(), self.problem.method);
        (self.solver, self.solution, self.shown) = (solver.into(), None, None);
        Ok(())
    }

    pub fn solver(&self, meter: &WorkMeter) -> Result<&Rc<Solver>> {
        cached(&self.solver, || {
            let basis = match self.family(meter)? {
                Some(family) => family.member(&self.value_of_letter(family, meter)?, meter)?,
                None => parse_basis(&self.problem.text, meter)?,
            };
            Ok(Solver::with_method(basis, self.problem.method))
        })
    }

    /// The family that the text is, if it is one.
    pub fn family(&self, meter: &WorkMeter) -> Result<Option<&Family>> {
        Ok(cached(&self.family, || Ok(Family::unless_basis(&self.problem.text, meter)?))?.as_ref())
    }

    pub fn required_family(&self, meter: &WorkMeter) -> Result<&Family> {
        Ok(self.family(meter)?.ok_or_else(|| Error::syntax("These coins are not a family."))?)
    }

    pub fn value_of_letter(&self, family: &Family, meter: &WorkMeter) -> Result<BigInt> {
        let Some(text) = &self.problem.n else { return Ok(family.first_value(meter)) };
        // The new error has no readings, which the page would offer as bases.
        let named =
            |error: Error| Error::new(error.code(), format!("The value of {}: {error}", family.letter));
        Ok(parse_amount(text, None, meter).map_err(named)?)
    }

    pub fn analysis(&self, meter: &WorkMeter) -> Result<&Analysis> {
        cached(&self.analysis, || Analysis::new(self.required_family(meter)?.polynomials(meter)?, meter))
    }

    pub fn basis(&self, meter: &WorkMeter) -> Result<&Basis> {
        Ok(&self.solver(meter)?.basis)
    }

    /// An amount, which must be in the unit of the coins if both name one.
    pub fn amount(&self, text: &str, meter: &WorkMeter) -> Result<BigInt> {
        let unit = if may_be_money(text) { unit_of(&self.problem.text) } else { None };
        Ok(parse_amount(text, unit, meter)?)
    }

    pub fn solution(&mut self, meter: &WorkMeter) -> Result<&mut Solution> {
        let solver = self.solver(meter)?.clone();
        filled(&mut self.solution, || Solution::new(solver, meter))
    }

    pub fn shown(&mut self, settings: &Settings, meter: &WorkMeter) -> Result<(&Solution, &Shown)> {
        let amount = settings.lit.as_ref().and_then(|text| self.amount(text, meter).ok());
        let solver = self.solver(meter)?.clone();
        let solution = &*filled(&mut self.solution, || Solution::new(solver, meter))?;
        if self.shown.as_ref().is_some_and(|shown| shown.settings != *settings) {
            self.shown = None;
        }
        let shown = filled(&mut self.shown, || {
            let lit = amount.map(|amount| solution.solver.cell(&amount, meter)).transpose()?;
            Ok(Shown::new(solution, settings.clone(), lit))
        })?;
        Ok((solution, shown))
    }
}
