//! The stages of the last problem, each worked out when it is first needed.

use super::Problem;
use crate::arithmetic::Vector;
use crate::basis::{Basis, parse_amount, parse_basis, unit_of};
use crate::domain::{Solution, Solver};
use crate::meter::WorkMeter;
use crate::scene::Settings;
use crate::scene::section::Section;
use crate::semigroup::solve;
use crate::stop::Result;
use num_bigint::BigInt;

/// The section that some settings ask for, and the cell that they light.
pub struct Shown {
    settings: Settings,
    pub section: Section,
    pub lit: Option<Vector>,
}

/// What has been worked out for one problem.
#[derive(Default)]
pub struct Cache {
    pub problem: Problem,
    basis: Option<Basis>,
    /// The solver, while there is no `solution`. A solution is made from it, and then holds it.
    solver: Option<Solver>,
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

    /// Replaces the solver, and forgets all that was made from the old one.
    pub fn keep_solver(&mut self, solver: Option<Solver>) {
        (self.solver, self.solution, self.shown) = (solver, None, None);
    }

    pub fn basis(&mut self, meter: &WorkMeter) -> Result<&Basis> {
        Ok(filled(&mut self.basis, || Ok(parse_basis(&self.problem.text, meter)?))?)
    }

    /// An amount, which must be in the unit of the coins if both name one.
    pub fn amount(&self, text: &str, meter: &WorkMeter) -> Result<BigInt> {
        Ok(parse_amount(text, unit_of(text).and_then(|_| unit_of(&self.problem.text)), meter)?)
    }

    fn take_solver(&mut self, meter: &WorkMeter) -> Result<Solver> {
        let method = self.problem.method;
        self.solver.take().map_or_else(|| solve(self.basis(meter)?, method, meter), Ok)
    }

    pub fn solver(&mut self, meter: &WorkMeter) -> Result<&mut Solver> {
        if self.solution.is_some() {
            return Ok(&mut self.solution(meter)?.solver);
        }
        let solver = self.take_solver(meter)?;
        Ok(self.solver.insert(solver))
    }

    fn take_solution(&mut self, meter: &WorkMeter) -> Result<Solution> {
        self.solution.take().map_or_else(|| Solution::new(self.take_solver(meter)?, meter), Ok)
    }

    pub fn solution(&mut self, meter: &WorkMeter) -> Result<&mut Solution> {
        let solution = self.take_solution(meter)?;
        Ok(self.solution.insert(solution))
    }

    pub fn shown(&mut self, settings: &Settings, meter: &WorkMeter) -> Result<(&Solution, &Shown)> {
        let amount = settings.lit.as_ref().and_then(|text| self.amount(text, meter).ok());
        let solution = self.take_solution(meter)?;
        let solution = &*self.solution.insert(solution);
        if self.shown.as_ref().is_some_and(|shown| shown.settings != *settings) {
            self.shown = None;
        }
        let shown = filled(&mut self.shown, || {
            let lit = match amount {
                Some(amount) => Some(solution.solver.cell(&amount, meter)?),
                None => None,
            };
            let section =
                Section::new(solution, settings, lit.as_ref().unwrap_or(&solution.solver.frobenius_corner));
            Ok(Shown { settings: settings.clone(), section, lit })
        })?;
        Ok((solution, shown))
    }
}
