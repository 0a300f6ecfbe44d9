//! The stages of the last problem, each worked out when it is first needed.

use super::Listener;
use super::member::first_values;
use frobenius_staircase::internal::{
    Analysis, Basis, Cases, Family, Method, Reading, Result, Solver, WorkMeter, cached, error, may_be_money,
    parse_amount, read, unit_of,
};
use frobenius_staircase::{Error, ErrorCode};
use num_bigint::BigInt;
use serde::Deserialize;
use staircase_scene::{Highlights, Lit, Settings, Shown};
use staircase_solution::{Mark, Solution};
use std::cell::OnceCell;
use std::rc::Rc;
use tsify::Tsify;

/// The text in the field, with what the user has chosen for it. Requests share the cache only if their problems are equal.
#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
pub struct Problem {
    pub text: String,
    #[tsify(optional)]
    pub method: Option<Method>,
    /// If the text is a family, the text of its letters' values, with commas between several.
    #[tsify(optional)]
    pub n: Option<String>,
}

/// What has been worked out for one problem.
pub struct Cache {
    pub problem: Problem,
    /// For a question that has more to report than its meter does.
    pub listener: Listener,
    reading: OnceCell<Reading>,
    analysis: OnceCell<Analysis>,
    cases: OnceCell<Cases>,
    solver: OnceCell<Rc<Solver>>,
    solution: Option<Solution>,
    shown: Option<Shown>,
    /// The last basis that any problem was compared with, by its text.
    compared: Option<(String, Rc<Solution>)>,
}

/// What a slot holds, which is made first if the slot is empty.
fn filled<T>(slot: &mut Option<T>, make: impl FnOnce() -> Result<T>) -> Result<&mut T> {
    let value = slot.take().map_or_else(make, Ok)?;
    Ok(slot.insert(value))
}

impl Cache {
    pub fn new(problem: Problem, listener: Listener) -> Self {
        let (reading, analysis, cases, solver) = Default::default();
        Self {
            problem,
            listener,
            reading,
            analysis,
            cases,
            solver,
            solution: None,
            shown: None,
            compared: None,
        }
    }

    /// Empties the cache, unless it is that of this problem.
    pub fn turn_to(&mut self, problem: Problem) {
        if problem != self.problem {
            *self = Self { compared: self.compared.take(), ..Self::new(problem, self.listener.clone()) };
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
            let basis = match self.reading(meter)? {
                Reading::Family(family) => family.member(&self.values_of_letters(family, meter)?, meter)?,
                Reading::Basis(coins, _) => Basis::new(coins.clone())?,
            };
            Ok(Solver::with_method(basis, self.problem.method))
        })
    }

    pub fn reading(&self, meter: &WorkMeter) -> Result<&Reading> {
        cached(&self.reading, || Ok(read(&self.problem.text, meter)?))
    }

    pub fn family(&self, meter: &WorkMeter) -> Result<&Family> {
        match self.reading(meter)? {
            Reading::Family(family) => Ok(family),
            Reading::Basis(..) => Err(error(ErrorCode::Syntax, "These coins are not a family.").into()),
        }
    }

    pub fn values_of_letters(&self, family: &Family, meter: &WorkMeter) -> Result<Vec<BigInt>> {
        let Some(text) = &self.problem.n else { return Ok(first_values(family, meter)) };
        // The value of a lone letter may have commas of its own, as 1,000 has.
        let pieces = if family.letters.len() == 1 { vec![&text[..]] } else { text.split(',').collect() };
        let mut values = Vec::new();
        for (i, letter) in family.letters.iter().enumerate() {
            // The new error has no readings, which the page would offer as bases.
            let named = |cause: Error| error(cause.code(), format!("The value of {letter}: {cause}"));
            values.push(match pieces.get(i).filter(|piece| !piece.trim().is_empty()) {
                Some(piece) => parse_amount(piece, None, meter).map_err(named)?,
                None => first_values(family, meter).swap_remove(i),
            });
        }
        Ok(values)
    }

    pub fn cases(&self, meter: &WorkMeter) -> Result<&Cases> {
        cached(&self.cases, || Cases::new(self.family(meter)?, meter))
    }

    pub fn analysis(&self, meter: &WorkMeter) -> Result<&Analysis> {
        cached(&self.analysis, || Analysis::new(self.family(meter)?.polynomials(meter)?, meter))
    }

    pub fn basis(&self, meter: &WorkMeter) -> Result<&Basis> {
        Ok(&self.solver(meter)?.basis)
    }

    /// An amount, which must be in the unit of the coins if both name one.
    pub fn amount(&self, text: &str, meter: &WorkMeter) -> Result<BigInt> {
        let unit = if may_be_money(text) { unit_of(&self.problem.text, meter) } else { None };
        Ok(parse_amount(text, unit, meter)?)
    }

    pub fn solution(&mut self, meter: &WorkMeter) -> Result<&mut Solution> {
        let solver = self.solver(meter)?.clone();
        filled(&mut self.solution, || Solution::new(solver, meter))
    }

    pub fn compared(&mut self, text: &str, meter: &WorkMeter) -> Result<Rc<Solution>> {
        self.compared.take_if(|(last, _)| last != text);
        let other = Self::new(Problem { text: text.into(), ..Problem::default() }, self.listener.clone());
        let solve = || Ok((text.into(), Solution::new(other.solver(meter)?.clone(), meter)?.into()));
        Ok(filled(&mut self.compared, solve)?.1.clone())
    }

    pub fn shown(&mut self, settings: &Settings, meter: &WorkMeter) -> Result<(&Solution, &Shown)> {
        let amount = settings.lit.as_ref().and_then(|text| self.amount(text, meter).ok());
        let earlier = settings.compare.as_ref().map(|text| self.compared(text, meter)).transpose()?;
        let solver = self.solver(meter)?.clone();
        let solution = &*filled(&mut self.solution, || Solution::new(solver, meter))?;
        if self.shown.as_ref().is_some_and(|shown| shown.settings != *settings) {
            self.shown = None;
        }
        let shown = filled(&mut self.shown, || {
            let cell = amount.as_ref().map(|amount| solution.solver.cell(amount, meter)).transpose()?;
            let lit = amount.zip(cell).map(|(amount, cell)| Lit { amount, cell });
            let mark =
                settings.mark.as_ref().map(|text| Mark::read(text, solution, meter)).transpose()?.flatten();
            let highlights = Highlights { lit, mark, ..Highlights::default() };
            match earlier {
                Some(earlier) => Shown::compared(earlier, solution, settings.clone(), highlights, meter),
                None => Shown::new(solution, settings.clone(), highlights, meter),
            }
        })?;
        Ok((solution, shown))
    }
}
