//! Formulas with no proof, for a family whose elbows are too many: interpolated from consecutive members, and tested.

use super::class::{Class, class_of_each_residue, least_period, residue_of};
use super::coprime::Coprimality;
use super::formula::{Piece, Tested, agrees};
use super::members::{Quantity, solver_at};
use super::proof::positive_from;
use crate::arithmetic::{Polynomial, elided};
use crate::meter::WorkMeter;
use crate::semigroup::planner::budgets;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;

/// The numbers of members that are solved at first and at most. Each round doubles the number.
/// A fit sees only these members, so it misses a change of formula that comes after the last of them.
const MEMBER_COUNTS: [usize; 2] = [256, 65_536];
/// How many members of each class must agree with its formula, beyond those that it was interpolated from.
/// With fewer, a chance agreement is more easily taken for a formula.
const SPARE_MEMBERS: usize = 3;
/// The length of n in the long members that a formula is tested on. They are the only evidence for a formula
/// beyond the consecutive members, and say nothing of a threshold above 2^LONG_BITS.
const LONG_BITS: u32 = 80;

/// The formula of one class, or `None` where its coins share a factor.
type ClassFormula = Option<Polynomial>;
type Formulas = Vec<ClassFormula>;

/// The values of consecutive members. `None` stands for a common factor.
struct Samples {
    first: BigInt,
    values: Vec<Option<BigInt>>,
    /// A bound on the degree of the formulas.
    degree: usize,
}

pub fn fit(
    coins: &[Polynomial],
    coprimality: &Coprimality,
    quantity: Quantity,
    meter: &WorkMeter,
) -> Result<(Vec<Piece>, Tested)> {
    let value_at = |n: &BigInt| quantity.of(&solver_at(coins, n, meter)?.expect("its coins are positive"), meter);
    // By Schur's bound, g is less than the least coin times the greatest.
    let degree = [coins.iter().min(), coins.iter().max()].into_iter().flatten().map(Polynomial::degree).sum();
    let mut samples = Samples { first: positive_from(coins), values: Vec::new(), degree };
    let factor_period = period_of_common_factors(coprimality)?;

    let mut count = MEMBER_COUNTS[0];
    while count <= MEMBER_COUNTS[1] {
        while samples.values.len() < count {
            meter.report(
                "Solving members, to fit a formula",
                Some(samples.values.len() as f64 / count as f64),
            );
            samples.values.push(value_at(&samples.n(samples.values.len()))?);
        }
        meter.report("Testing a formula on long members", None);
        if let Some(formulas) = samples.formulas(factor_period, meter)?
            && let Some(long_members) = test_on_long_members(&formulas, &value_at, meter)?
        {
            return Ok((samples.pieces(formulas), Tested { up_to: samples.n(count - 1), long_members }));
        }
        count *= 2;
    }
    Err(Stop::limit(format!(
        "No formula fits the members up to the limit of {}. The period or the threshold is too large for that.",
        elided(&samples.n(samples.values.len() - 1))
    )))
}

/// The least period with which members share a factor. It is known exactly, and divides the period of any formula.
fn period_of_common_factors(Coprimality { coprime, sharing, .. }: &Coprimality) -> Result<usize> {
    let classes: Vec<Class> =
        coprime.iter().copied().chain(sharing.iter().map(|(class, _)| *class)).collect();
    let is_coprime: Vec<bool> =
        class_of_each_residue(&classes)?.iter().map(|&index| index < coprime.len()).collect();
    Ok(least_period(&is_coprime))
}

/// How many long members were tested within the budget, or `None` if one of them disagrees.
fn test_on_long_members(
    formulas: &Formulas,
    value_at: &dyn Fn(&BigInt) -> Result<Option<BigInt>>,
    meter: &WorkMeter,
) -> Result<Option<usize>> {
    let mut agreeing = 0;
    let outcome = meter.within_budget_and_size_limits(budgets::LONG_MEMBERS, || {
        for (residue, formula) in formulas.iter().enumerate().filter(|(_, formula)| formula.is_some()) {
            let n = (BigInt::from(formulas.len()) << LONG_BITS) + residue;
            if !agrees(formula.as_ref(), &n, value_at(&n)?.as_ref()) {
                return Ok(false);
            }
            agreeing += 1;
        }
        Ok(true)
    })?;
    Ok((outcome.finished() != Some(false)).then_some(agreeing))
}

impl Samples {
    fn n(&self, index: usize) -> BigInt {
        &self.first + index
    }

    /// The formulas of least period that fit the last samples. The period is a multiple of `step`.
    fn formulas(&self, step: usize, meter: &WorkMeter) -> Result<Option<Formulas>> {
        let (count, per_class) = (self.values.len(), self.degree + 1 + SPARE_MEMBERS);
        for period in (step..=count / per_class).step_by(step) {
            meter.spend(50_000)?;
            // The early members may be exceptions, but the last quarter must fit, or more if a class needs them.
            let start = count - (per_class * period).max(count / 4);
            let first_of = |residue: usize| start + residue_of(&(residue - self.n(start)), period);
            if let Some(formulas) =
                (0..period).map(|residue| self.formula_along(first_of(residue), period)).collect()
            {
                return Ok(Some(formulas));
            }
        }
        Ok(None)
    }

    /// The formula of the samples at start, start + period, …, if they all agree with one.
    fn formula_along(&self, start: usize, period: usize) -> Option<ClassFormula> {
        let mut indices = (start..self.values.len()).step_by(period);
        let known: Option<Vec<BigInt>> =
            indices.clone().take(self.degree + 1).map(|i| self.values[i].clone()).collect();
        let formula = known.map(|values| Polynomial::through(&self.n(start), &period.into(), &values));
        indices.all(|i| agrees(formula.as_ref(), &self.n(i), self.values[i].as_ref())).then_some(formula)
    }

    /// Each formula, with the threshold from which all the samples agree.
    fn pieces(&self, formulas: Formulas) -> Vec<Piece> {
        let disagrees = |&index: &usize| {
            let n = self.n(index);
            !agrees(formulas[residue_of(&n, formulas.len())].as_ref(), &n, self.values[index].as_ref())
        };
        let threshold = self.n((0..self.values.len()).rfind(disagrees).map_or(0, |index| index + 1));
        let modulus = formulas.len() as u32;
        let piece = |(formula, residue)| Piece {
            class: Class { residue, modulus },
            threshold: threshold.clone(),
            formula,
        };
        formulas.into_iter().zip(0..).map(piece).collect()
    }
}
