//! A family's formulas for all its classes together, and the least n from which they hold.

use super::class::{Class, class_of_each_residue, least_period, residue_of};
use super::members::{Members, Quantity};
use crate::arithmetic::{Approx, Polynomial, elided};
use crate::limits::{MEMBERS, grouped};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::Signed;

/// How many members are solved below a threshold that exceeds `MEMBERS`. The descent cannot then reach n = 1, but it is
/// worth starting, since a formula often fails just below its threshold.
const MEMBERS_UNDER_A_HIGH_THRESHOLD: usize = 2_000;
/// How many members are searched for exceptions.
const MOST_SEARCHED: u32 = 10_000;

/// The formula of one class, which holds from a threshold on. There is none where the coins share a factor.
pub struct Piece {
    pub class: Class,
    pub threshold: BigInt,
    pub formula: Option<Polynomial>,
}

/// The members that a formula with no proof was tested on.
pub struct Tested {
    /// Every member from a formula's `from` up to this one.
    pub up_to: BigInt,
    /// In each class, one member from this value on.
    pub far: BigInt,
}

/// A quasi-polynomial.
pub struct Formula {
    /// One for each residue of n, modulo the least period.
    pub by_residue: Vec<Option<Polynomial>>,
    /// The least n ≥ 1 from which every coin is positive and the formulas hold.
    pub from: BigInt,
    /// `None` if it is proven.
    pub tested: Option<Tested>,
}

/// The members below a formula's `from` for which it is wrong.
pub struct Exceptions {
    /// Each n with its true value, in rising order.
    pub members: Vec<[BigInt; 2]>,
    /// The least n that was tried.
    pub searched_from: BigInt,
}

/// Whether a member's value is what a formula gives. `None` stands for a common factor in both.
pub fn agrees(formula: Option<&Polynomial>, n: &BigInt, value: Option<&BigInt>) -> bool {
    match (formula, value) {
        (Some(formula), Some(value)) => formula.at(n).as_ref() == Some(value),
        (formula, value) => formula.is_none() && value.is_none(),
    }
}

impl Formula {
    /// Joins pieces whose classes partition the integers. The members under their thresholds are solved from the top
    /// down, until one disagrees.
    pub(super) fn join(
        pieces: &[Piece],
        tested: Option<Tested>,
        coins: &[Polynomial],
        quantity: Quantity,
        meter: &WorkMeter,
    ) -> Result<Self> {
        let classes: Vec<Class> = pieces.iter().map(|piece| piece.class).collect();
        let table: Vec<&Piece> =
            class_of_each_residue(&classes)?.into_iter().map(|index| &pieces[index]).collect();
        let mut by_residue: Vec<_> = table.iter().map(|piece| piece.formula.clone()).collect();
        by_residue.truncate(least_period(&by_residue));

        let highest = pieces.iter().map(|piece| &piece.threshold).max().expect("there is a class");
        let mut solves_left =
            if *highest > MEMBERS.into() { MEMBERS_UNDER_A_HIGH_THRESHOLD } else { MEMBERS };
        let (mut n, mut members): (BigInt, _) = (highest - 1, Members::new(coins, quantity));
        while n.is_positive() {
            let piece = table[residue_of(&n, table.len())];
            meter.spend(300)?;
            if n < piece.threshold {
                solves_left = solves_left.checked_sub(1).ok_or_else(|| threshold_too_high(highest))?;
                let share_left = (Approx::from(&n) / Approx::from(highest)).to_f64();
                meter.report("Solving the members under the threshold", Some(1.0 - share_left));
                let Some(value) = members.value(&n, meter)? else { break };
                if !agrees(piece.formula.as_ref(), &n, value.as_ref()) {
                    break;
                }
            }
            n -= 1;
        }
        Ok(Self { by_residue, from: n + 1, tested })
    }

    /// The exceptions, sought downwards within a budget. Members with no Frobenius number are skipped.
    pub fn exceptions(
        &self,
        coins: &[Polynomial],
        quantity: Quantity,
        budget: Work,
        meter: &WorkMeter,
    ) -> Result<Exceptions> {
        meter.report("Looking for the exceptions", None);
        let (mut members, mut searched_from) = (Vec::new(), self.from.clone());
        let mut solver = Members::new(coins, quantity);
        let lowest = (&self.from - MOST_SEARCHED).max(BigInt::ONE);
        meter.within_budget_and_size_limits(budget, || {
            while searched_from > lowest {
                let n: BigInt = &searched_from - 1;
                let value = solver.value(&n, meter)?.flatten();
                let exception = value.filter(|value| !agrees(self.for_member(&n), &n, Some(value)));
                members.extend(exception.map(|value| [n.clone(), value]));
                searched_from = n;
            }
            Ok(())
        })?;
        members.reverse();
        Ok(Exceptions { members, searched_from })
    }

    pub fn for_member(&self, n: &BigInt) -> Option<&Polynomial> {
        self.by_residue[residue_of(n, self.by_residue.len())].as_ref()
    }
}

fn threshold_too_high(threshold: &BigInt) -> Stop {
    Stop::limit(format!(
        "The proof starts at a threshold of {}. To find the least value from which the formula holds, the members \
         under that must be solved one by one, and the limit for that is {}.",
        elided(threshold),
        grouped(MEMBERS)
    ))
}
