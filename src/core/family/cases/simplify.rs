//! States cases as a paper would. Each change is kept only if the case is still proven, so nothing here is trusted.

use super::claim::{Case, Lemma};
use super::condition::Condition;
use super::factor::without_positive_factors;
use crate::arithmetic::{Multivariate, Ring};
use crate::basis::variables::Variables;
use crate::meter::WorkMeter;
use crate::semigroup::planner::budgets;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use std::rc::Rc;

/// How many values of a letter are tried, to see what its own conditions come to.
const VALUES_SCANNED: u32 = 150;
/// The most lemmas in the proof of one case.
const MOST_LEMMAS: usize = 8;

pub struct Simplifier<'a> {
    pub variables: &'a Variables,
    pub meter: &'a WorkMeter<'a>,
}

impl Simplifier<'_> {
    /// The case of one lemma, with its needs in their simplest form.
    pub fn case_of(&self, lemma: Lemma) -> Result<Case> {
        let mut case = Case { conditions: lemma.needs.clone(), lemmas: vec![Rc::new(lemma)] };
        self.drop_conditions(&mut case)?;
        for i in 0..case.conditions.len() {
            if let Condition::AtLeastZero(p) = &case.conditions[i] {
                let mut conditions = case.conditions.clone();
                conditions[i] = Condition::at_least_zero(&without_positive_factors(p));
                self.try_conditions(&mut case, conditions)?;
            }
        }
        for letter in 0..self.variables.letters.len() {
            if !self.restate(&mut case, letter, &|_| true)? {
                self.restate(&mut case, letter, &|condition| condition.modulus().is_none())?;
            }
        }
        self.drop_conditions(&mut case)?;
        Ok(case)
    }

    /// Widens a case with the help of the other cases' lemmas that have the same formulas.
    pub fn widen(&self, case: &mut Case, others: &[Rc<Lemma>]) -> Result<()> {
        let own = case.lemmas[0].clone();
        let helpers =
            others.iter().filter(|other| !Rc::ptr_eq(other, &own) && other.agrees_with(&own, self.variables));
        let mut wider = case.clone();
        wider.lemmas.extend(helpers.take(MOST_LEMMAS - 1).cloned());
        if wider.lemmas.len() == 1 {
            return Ok(());
        }
        self.drop_conditions(&mut wider)?;
        for i in 0..wider.conditions.len() {
            // A bound may move to take in a lemma that fixes its letter.
            while let Condition::AtLeastZero(p) = &wider.conditions[i]
                && p.terms().len() == 2
                && p.constant_term() < BigInt::ZERO
            {
                let mut conditions = wider.conditions.clone();
                conditions[i] = Condition::at_least_zero(&p.plus(&Multivariate::integer(1)));
                if !self.try_conditions(&mut wider, conditions)? {
                    break;
                }
            }
        }
        for i in (1..wider.lemmas.len()).rev() {
            let mut shorter = wider.clone();
            shorter.lemmas.remove(i);
            if self.is_proven(&shorter)? {
                wider = shorter;
            }
        }
        if wider.lemmas.len() > 1 {
            *case = wider;
        }
        Ok(())
    }

    fn is_proven(&self, case: &Case) -> Result<bool> {
        let outcome =
            self.meter.within_budget(budgets::IMPLICATION, || case.is_proven(self.variables, self.meter))?;
        Ok(outcome.finished() == Some(true))
    }

    /// Gives a case other conditions, if it is proven with those.
    fn try_conditions(&self, case: &mut Case, conditions: Vec<Condition>) -> Result<bool> {
        let changed = Case { conditions, lemmas: case.lemmas.clone() };
        let is_proven = changed.conditions == case.conditions || self.is_proven(&changed)?;
        if is_proven {
            *case = changed;
        }
        Ok(is_proven)
    }

    /// Drops each condition that is not needed, the longest first.
    fn drop_conditions(&self, case: &mut Case) -> Result<()> {
        case.conditions.sort_by_cached_key(|condition| {
            let p = condition.polynomial();
            (condition.modulus().is_none(), p.degree(), p.variables().count(), p.variables().max(), p.bits())
        });
        for i in (0..case.conditions.len()).rev() {
            let mut conditions = case.conditions.clone();
            conditions.remove(i);
            self.try_conditions(case, conditions)?;
        }
        Ok(())
    }

    /// Replaces the chosen conditions in one letter n by n ≡ r (mod m) and n ≥ n₀, if that is what they seem to come to.
    fn restate(
        &self,
        case: &mut Case,
        letter: usize,
        is_chosen: &dyn Fn(&Condition) -> bool,
    ) -> Result<bool> {
        let is_own = |x: &Condition| is_chosen(x) && self.variables.letters_in(x.polynomial()) == [letter];
        let (own, mut conditions): (Vec<_>, Vec<_>) = case.conditions.iter().cloned().partition(is_own);
        if own.is_empty() {
            return Ok(true);
        }
        self.meter.spend(u64::from(VALUES_SCANNED) * 5_000)?;
        let holds = |n: &u32| {
            let point = self.variables.at(&vec![BigInt::from(*n); self.variables.letters.len()]);
            own.iter().all(|condition| condition.holds_at(&point))
        };
        let values = Vec::from_iter((1..=VALUES_SCANNED).filter(holds));
        let [.., before, _, last] = values[..] else { return Ok(false) };
        let step = (last - before) / 2;
        // Stray values before the progression are given up, unless the conditions are congruences.
        let run = values.iter().rev().zip(0..).take_while(|&(n, i)| n + i * step == last).count();
        let is_acceptable = run == values.len()
            || step == 1 && 2 * run > values.len() && own.iter().all(|x| x.modulus().is_none());
        if !is_acceptable || last + step <= VALUES_SCANNED {
            return Ok(false);
        }
        conditions.push(Condition::from(letter, &values[values.len() - run].into()));
        conditions.push(Condition::congruent(&Multivariate::variable(letter), last.mod_floor(&step), step));
        conditions.retain(|condition| !condition.is_trivial());
        self.try_conditions(case, conditions)
    }
}
