//! A case of a family, and the test that it is a theorem.

use super::condition::Condition;
use super::region::{Region, positivity};
use crate::arithmetic::{Multivariate, Ring};
use crate::basis::variables::Variables;
use crate::family::check::{Certificate, Derivation, Rejection, check};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use std::rc::Rc;

/// The members of a family at which some letters, perhaps none, have fixed values.
pub struct Subfamily {
    /// Each such letter, by its index, with its value.
    pub fixed: Vec<(usize, BigInt)>,
    pub coins: Vec<Multivariate>,
    /// What is known of every member: the values of those letters, and that the coins are positive.
    pub hypotheses: Vec<Condition>,
}

/// The checker's theorem for one certificate and one choice of its heaviest corner.
#[derive(Clone)]
pub struct Lemma {
    pub subfamily: Rc<Subfamily>,
    pub certificate: Certificate<Multivariate>,
    pub derivation: Derivation<Multivariate>,
    pub heaviest: usize,
    /// Its hypotheses: the inequalities, and that the coins and the relations are integers.
    pub needs: Vec<Condition>,
}

/// The claim that the formulas of the first lemma hold for each member of its subfamily that meets the conditions.
/// Each lemma may prove that for a part of those members.
#[derive(Clone)]
pub struct Case {
    pub conditions: Vec<Condition>,
    pub lemmas: Vec<Rc<Lemma>>,
}

impl Subfamily {
    pub fn new(fixed: Vec<(usize, BigInt)>, coins: Vec<Multivariate>) -> Self {
        let hypotheses = fixing_conditions(&fixed).chain(positivity(&coins)).collect();
        Self { fixed, coins, hypotheses }
    }
}

fn fixing_conditions(fixed: &[(usize, BigInt)]) -> impl Iterator<Item = Condition> {
    fixed.iter().flat_map(|(letter, n)| [Condition::from(*letter, n), Condition::up_to(*letter, n)])
}

impl Lemma {
    /// `choose` picks the heaviest corner from the corners' weights.
    pub fn new(
        subfamily: Rc<Subfamily>,
        certificate: Certificate<Multivariate>,
        choose: impl FnOnce(&[&Multivariate]) -> usize,
        meter: &WorkMeter,
    ) -> std::result::Result<Self, Rejection> {
        let derivation = check(&subfamily.coins, &certificate, meter)?;
        let heaviest = choose(&Vec::from_iter(derivation.corners.iter().map(|(_, weight)| weight)));
        let whole =
            subfamily.coins.iter().chain(certificate.relations.iter().flatten()).map(Condition::whole);
        let mut needs = Vec::from_iter(fixing_conditions(&subfamily.fixed));
        for need in whole.chain(derivation.inequalities(heaviest).iter().map(Condition::at_least_zero)) {
            if !need.is_trivial() && !needs.contains(&need) {
                needs.push(need);
            }
        }
        Ok(Self { subfamily, certificate, derivation, heaviest, needs })
    }

    /// g and N.
    pub fn formulas(&self) -> [Multivariate; 2] {
        [self.derivation.frobenius_number(self.heaviest), self.derivation.gap_count.clone()]
    }

    /// Whether another lemma's formulas are this one's, at the values that this one fixes.
    pub fn agrees_with(&self, other: &Self, variables: &Variables) -> bool {
        let fix = |p: Multivariate| {
            self.subfamily.fixed.iter().fold(p, |p, (letter, n)| variables.fix(&p, *letter, n))
        };
        other.formulas().map(fix).iter().zip(self.formulas()).all(|(x, y)| x.minus(&y).is_zero())
    }
}

impl Case {
    pub fn subfamily(&self) -> &Subfamily {
        &self.lemmas[0].subfamily
    }

    /// Whether the values of the variables meet its conditions, and have its fixed letters.
    pub fn holds_at(&self, point: &[BigInt]) -> bool {
        let has_values = self.subfamily().fixed.iter().all(|(letter, n)| point[*letter] == *n);
        has_values && self.conditions.iter().all(|condition| condition.holds_at(point))
    }

    /// All that is known of its members.
    pub fn known(&self) -> Vec<Condition> {
        [&self.subfamily().hypotheses[..], &self.conditions].concat()
    }

    /// Whether it is proven: the lemmas agree, and each member meets the needs of one of them.
    pub fn is_proven(&self, variables: &Variables, meter: &WorkMeter) -> Result<bool> {
        let agree = self.lemmas.iter().all(|lemma| lemma.agrees_with(&self.lemmas[0], variables));
        Ok(agree && self.is_covered(&self.known(), &self.lemmas, variables, meter)?)
    }

    /// Splits the members that meet `known` by each need of the first lemma that is in doubt. Those that fail one are left to
    /// the later lemmas.
    fn is_covered(
        &self,
        known: &[Condition],
        lemmas: &[Rc<Lemma>],
        variables: &Variables,
        meter: &WorkMeter,
    ) -> Result<bool> {
        let region = Region::new(variables, &self.subfamily().coins, known, meter)?;
        let Some((lemma, later)) = lemmas.split_first() else { return region.is_empty() };
        for need in &lemma.needs {
            if region.implies(need)? {
                continue;
            }
            let Some(alternatives) = need.alternatives() else {
                return region.is_empty();
            };
            let with = |condition: &Condition| [known, std::slice::from_ref(condition)].concat();
            for alternative in &alternatives {
                if !self.is_covered(&with(alternative), later, variables, meter)? {
                    return Ok(false);
                }
            }
            return self.is_covered(&with(need), lemmas, variables, meter);
        }
        Ok(true)
    }
}
