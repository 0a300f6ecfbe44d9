//! Formulas with no proof, for a family whose elbows are too many: interpolated from consecutive members, and tested.

use super::class::{Class, class_of_each_residue, least_period, residue_of};
use super::coprime::Coprimality;
use super::formula::{Piece, Tested, agrees};
use super::members::{Quantity, solver_at, work_of_pass};
use super::proof::positive_from;
use crate::arithmetic::{Polynomial, elided};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::planner::budgets;
use crate::stop::{Outcome, Result, Stop};
use num_bigint::BigInt;
use num_traits::Signed;

/// The numbers of members that are solved at first and at most. Each round doubles the number.
/// A fit sees only these members, so it misses a change of formula that comes after the last of them.
const MEMBER_COUNTS: [usize; 2] = [256, 65_536];
/// How many members of each class must agree with its formula, beyond those that it was interpolated from.
/// With fewer, a chance agreement is more easily taken for a formula.
const SPARE_MEMBERS: usize = 3;
/// A formula can change as late as the square of the coins' largest coefficient. So each class is also tested at 2⁸⁰
/// times that square, or 2³ times if that is too costly. A fit says nothing of a change that comes later still.
const FAR_SHIFTS: [u32; 2] = [80, 3];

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
    let value_at =
        |n: &BigInt| quantity.of(&solver_at(coins, n, meter)?.expect("its coins are positive"), meter);
    // By Schur's bound, g is less than the least coin times the greatest.
    let degree = [coins.iter().min(), coins.iter().max()].into_iter().flatten().map(Polynomial::degree).sum();
    meter.spend(2 * work_of_pass(coins))?;
    let mut samples = Samples { first: positive_from(coins), values: Vec::new(), degree };
    let factor_period = period_of_common_factors(coprimality)?;
    let largest =
        coins.iter().flat_map(Polynomial::numerators).map(Signed::abs).max().expect("a coin is not zero");

    let mut count = MEMBER_COUNTS[0];
    while count <= MEMBER_COUNTS[1] {
        while samples.values.len() < count {
            meter.report(
                "Solving members, to fit a formula",
                Some(samples.values.len() as f64 / count as f64),
            );
            samples.values.push(value_at(&samples.n(samples.values.len()))?);
        }
        let up_to = samples.n(count - 1);
        let beyond = largest.pow(2).max(up_to.clone());
        meter.report("Testing a formula on far members", None);
        if let Some(formulas) = samples.formulas(factor_period, meter)?
            && let Some(far) = test_on_far_members(&formulas, &beyond, &value_at, meter)?
        {
            return Ok((samples.pieces(formulas), Tested { up_to, far }));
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

/// Tests each class on one member far beyond `beyond`, and gives a lower bound on the n tested. `None` if one of
/// them disagrees. It is a limit if one cannot be solved.
fn test_on_far_members(
    formulas: &Formulas,
    beyond: &BigInt,
    value_at: &dyn Fn(&BigInt) -> Result<Option<BigInt>>,
    meter: &WorkMeter,
) -> Result<Option<BigInt>> {
    let mut untested = Vec::from_iter((0..formulas.len()).filter(|&residue| formulas[residue].is_some()));
    for (shift, budget) in FAR_SHIFTS.into_iter().zip(budgets::FAR_MEMBERS) {
        let far = beyond << shift;
        // With an equal share for each class, a hopeless family is found out at its first class.
        let share = budget / untested.len().max(1) as Work;
        while let Some(&residue) = untested.last() {
            let n = &far + residue_of(&(residue - &far), formulas.len());
            let Outcome::Finished(value) = meter.within_budget_and_size_limits(share, || value_at(&n))?
            else {
                break;
            };
            if !agrees(formulas[residue].as_ref(), &n, value.as_ref()) {
                return Ok(None);
            }
            untested.pop();
        }
        if untested.is_empty() {
            return Ok(Some(far));
        }
    }
    Err(Stop::limit(format!(
        "A formula fits the first members, but it could change as late as {}. The members beyond that, which would \
         test it, take more than the limit on work.",
        elided(beyond)
    )))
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
