//! A relation read as a rule for exchanging coins.

use crate::arithmetic::{Compact, Vector, product_work};
use crate::meter::Work;
use num_bigint::BigInt;

/// A set of coordinates of a relation, as bits.
pub type Axes = u128;

/// The members of a set of bits, lowest first.
#[inline]
pub fn each(mut bits: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        member
    })
}

/// A relation whose first nonzero entry is negative. It exchanges its positive part, the _lead_, for the rest.
/// The vectors that it acts on are indexed as it is: entry 0 counts coins of a.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rule {
    pub relation: Vec<Compact>,
    /// Where the relation is positive.
    pub lead: Axes,
    /// Where it is not zero.
    pub support: Axes,
}

impl Rule {
    /// The rule of a relation of either sign, or `None` for zero.
    pub fn new(mut relation: Vec<Compact>) -> Option<Self> {
        if relation.iter().map(Compact::sign).find(|&sign| sign != 0)? > 0 {
            negate(&mut relation);
        }
        let (mut lead, mut support) = (0, 0);
        for (axis, x) in relation.iter().enumerate() {
            lead |= Axes::from(x.sign() > 0) << axis;
            support |= Axes::from(x.sign() != 0) << axis;
        }
        Some(Self { relation, lead, support })
    }

    /// Whether `vector` has all the coins of the lead.
    #[inline]
    pub fn applies_to(&self, vector: &[Compact]) -> bool {
        each(self.lead).all(|axis| self.relation[axis] <= vector[axis])
    }

    /// Applies the rule as often as it will go, and gives the work that took. It must apply once.
    pub fn exhaust(&self, vector: &mut [Compact]) -> Work {
        let quotients = each(self.lead).map(|axis| vector[axis].quotient(&self.relation[axis]));
        self.apply(&quotients.min().unwrap_or(Compact::ONE), vector)
    }

    /// Takes the relation from `vector`, and gives the work that took.
    pub fn apply_once(&self, vector: &mut [Compact]) -> Work {
        self.apply(&Compact::ONE, vector)
    }

    fn apply(&self, times: &Compact, vector: &mut [Compact]) -> Work {
        let mut work = 20;
        for axis in each(self.support) {
            vector[axis].subtract_multiple(times, &self.relation[axis]);
            work += match &vector[axis] {
                Compact::Word(_) => 4,
                Compact::Long(x) => 2 * product_work(times.bits(), x.bits()),
            };
        }
        work
    }

    pub fn expanded(&self) -> Vector {
        expanded(&self.relation)
    }
}

/// A rule with the weight of its lead. The lighter compares as less.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weighed {
    pub weight: BigInt,
    pub rule: Rule,
}

impl Weighed {
    pub fn new(rule: Rule, coins: &[BigInt]) -> Self {
        Self { weight: each(rule.lead).map(|axis| &*rule.relation[axis].to_big() * &coins[axis]).sum(), rule }
    }
}

pub fn expanded(vector: &[Compact]) -> Vector {
    vector.iter().map(|x| x.to_big().into_owned()).collect()
}

pub fn negate(vector: &mut [Compact]) {
    for x in vector {
        x.negate();
    }
}

pub fn compact(vector: &[BigInt]) -> Vec<Compact> {
    vector.iter().cloned().map(Compact::from).collect()
}
