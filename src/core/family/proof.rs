//! Covers the coprime members of a family with classes that each have a checked certificate.

use super::check::{Certificate, Rejection};
use super::class::{Class, common_period};
use super::coprime::Coprimality;
use super::formula::Piece;
use super::guess::Guesser;
use super::members::Quantity;
use super::threshold::{ClassClaim, Point, least_threshold};
use crate::arithmetic::{Polynomial, Ring};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::planner::budgets;
use crate::stop::{Outcome, Result};
use num_bigint::BigInt;
use num_traits::One;

/// How many guesses are tried for a class, each at an n with about twice as many bits as the last. If all fail, the
/// family gets a fitted formula and no proof.
const GUESSES: u32 = 3;

/// A claim that the checker has accepted, and its conclusions.
pub struct ProvenClass {
    pub claim: ClassClaim,
    pub frobenius_number: Polynomial,
    pub gap_count: Polynomial,
}

/// The proof for a whole family. The classes of `classes` and `sharing` together partition the integers.
pub struct Proof {
    /// In the order that the certificates use.
    pub coins: Vec<Polynomial>,
    pub classes: Vec<ProvenClass>,
    /// The other classes, each with a number that divides every coin throughout the class.
    pub sharing: Vec<(Class, BigInt)>,
}

impl Proof {
    /// `None` if every guess for some class is rejected, or if one class or the whole proof exceeds its budget. That
    /// happens when the number of elbows grows with n.
    pub(super) fn find(
        coins: &[Polynomial],
        coprimality: &Coprimality,
        budget: Work,
        meter: &WorkMeter,
    ) -> Result<Option<Self>> {
        let (mut open, mut classes) = (coprimality.coprime.clone(), Vec::new());
        let (mut period, start, mut guesser) = (1, meter.spent(), Guesser::new(coins));
        while let Some(class) = open.pop() {
            if meter.spent() - start > budget {
                return Ok(None);
            }
            let left: f64 = open.iter().chain([&class]).map(|class| 1.0 / f64::from(class.modulus)).sum();
            meter.report("Proving the formula, class by class", Some(1.0 - left));
            let Some((proven, others)) = prove_part(&mut guesser, &coprimality.bezout, class, meter)? else {
                return Ok(None);
            };
            period = common_period(period, proven.claim.class.modulus)?;
            open.extend(others);
            if classes.is_empty() && !open.is_empty() {
                guesser.learn_from(&proven.claim.certificate.relations, meter)?;
            }
            classes.push(proven);
        }
        Ok(Some(Self { coins: coins.to_vec(), classes, sharing: coprimality.sharing.clone() }))
    }

    pub(super) fn pieces(&self, quantity: Quantity) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for ProvenClass { claim, frobenius_number, gap_count } in &self.classes {
            let formula = if quantity == Quantity::GapCount { gap_count } else { frobenius_number };
            let threshold = claim.threshold.clone();
            pieces.push(Piece { class: claim.class, threshold, formula: Some(formula.clone()) });
        }
        let threshold = positive_from(&self.coins);
        pieces.extend(self.sharing.iter().map(|&(class, _)| Piece {
            class,
            threshold: threshold.clone(),
            formula: None,
        }));
        pieces
    }
}

/// Guesses relations at one large n of `class`, and proves a subclass that contains n. Also returns the other parts.
fn prove_part(
    guesser: &mut Guesser,
    bezout: &Point,
    class: Class,
    meter: &WorkMeter,
) -> Result<Option<(ProvenClass, Vec<Class>)>> {
    let coins = guesser.coins;
    for attempt in 0..GUESSES {
        let n = (BigInt::from(class.modulus) << (usual_bits(coins) << attempt)) + class.residue;
        let guess = || guesser.relations_at(&n, meter);
        let relations = match meter.within_budget_and_size_limits(budgets::CERTIFICATE, guess)? {
            Outcome::Finished(Some(relations)) => relations,
            Outcome::Finished(None) => continue,
            Outcome::GaveUp => return Ok(None),
        };
        let (part, others) = narrow_until_whole(class, &n, &relations)?;
        let certificate = Certificate::new(relations, coins.len(), &Polynomial::cmp);
        let claim = ClassClaim { certificate, class: part, threshold: BigInt::ONE, bezout: bezout.clone() };
        match meter.within_budget(budgets::CERTIFICATE, || accept(coins, claim, meter))? {
            Outcome::Finished(Some(proven)) => return Ok(Some((proven, others))),
            Outcome::Finished(None) => guesser.drop_tables(),
            Outcome::GaveUp => return Ok(None),
        }
    }
    Ok(None)
}

/// A bit length of n that is usually enough for a guess. The relations' coefficients are like resultants of the coins,
/// so their length is about the coins' degree times the length of the coins' coefficients.
fn usual_bits(coins: &[Polynomial]) -> u64 {
    let longest = coins.iter().map(|coin| (coin.degree() as u64 + 1) * coin.bits()).max();
    64 + 4 * longest.expect("a family has a coin")
}

/// A subclass that contains n and on which the relations are integer-valued, and the subclasses that make up the rest.
fn narrow_until_whole(mut class: Class, n: &BigInt, relations: &[Point]) -> Result<(Class, Vec<Class>)> {
    let mut others = Vec::new();
    for entry in relations.iter().flatten() {
        loop {
            let denominator = entry.denominator_along(n, &class.modulus.into());
            if denominator.is_one() {
                break;
            }
            for part in class.split(&denominator)? {
                if part.contains(n) { class = part } else { others.push(part) }
            }
        }
    }
    Ok((class, others))
}

/// Gives a claim its least threshold, and submits it to the checker. `None` if it is rejected.
fn accept(coins: &[Polynomial], mut claim: ClassClaim, meter: &WorkMeter) -> Result<Option<ProvenClass>> {
    let verdict = claim.derive(coins, meter).and_then(|theorem| {
        claim.threshold = least_threshold(&theorem.inequalities);
        theorem.held_from(&claim.threshold)
    });
    match verdict {
        Ok(theorem) => Ok(Some(ProvenClass {
            claim,
            frobenius_number: theorem.derivation.frobenius_number(theorem.heaviest),
            gap_count: theorem.derivation.gap_count,
        })),
        Err(Rejection::Stopped(stop)) => Err(stop),
        Err(_) => Ok(None),
    }
}

/// A value of n, at least 1, from which every coin is positive.
pub fn positive_from(coins: &[Polynomial]) -> BigInt {
    least_threshold(&coins.iter().map(Ring::less_one).collect::<Vec<_>>())
}
