//! A relation read as a binomial.

use crate::arithmetic::{Compact, Vector, product_work, times};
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

/// A relation whose first nonzero entry is negative. Its positive part is then the leading monomial, or *lead*.
/// Monomials are indexed as relations are: entry 0 counts coins of a.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Binomial {
    pub relation: Vec<Compact>,
    /// Where the relation is positive.
    pub lead: Axes,
    /// Where it is not zero.
    pub support: Axes,
}

impl Binomial {
    /// The binomial of a relation of either sign, or `None` for zero.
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

    /// Whether the lead divides the positive part of `vector`.
    #[inline]
    pub fn divides(&self, vector: &[Compact]) -> bool {
        each(self.lead).all(|axis| self.relation[axis] <= vector[axis])
    }

    /// One reduction step: subtracts the relation t times, for the greatest t with t·lead ≤ `vector`. Returns the work.
    pub fn reduce(&self, vector: &mut [Compact]) -> Work {
        let quotients = each(self.lead).map(|axis| vector[axis].quotient(&self.relation[axis]));
        self.subtract_multiple(&quotients.min().expect("a nonzero relation has a positive entry"), vector)
    }

    /// Subtracts the relation once, and gives the work done.
    pub fn subtract_from(&self, vector: &mut [Compact]) -> Work {
        self.subtract_multiple(&Compact::ONE, vector)
    }

    fn subtract_multiple(&self, times: &Compact, vector: &mut [Compact]) -> Work {
        let mut work = 20;
        for axis in each(self.support) {
            work += subtract_from_entry(&mut vector[axis], times, &self.relation[axis]);
        }
        work
    }
}

/// A binomial with the weight of its lead. The lighter compares as less.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weighted {
    pub weight: BigInt,
    pub binomial: Binomial,
}

impl Weighted {
    pub fn new(binomial: Binomial, coins: &[BigInt]) -> Self {
        let weight =
            each(binomial.lead).map(|axis| times(&binomial.relation[axis].to_big(), &coins[axis])).sum();
        Self { weight, binomial }
    }
}

/// `entry -= times · other`, and the work done.
#[inline]
fn subtract_from_entry(entry: &mut Compact, times: &Compact, other: &Compact) -> Work {
    entry.subtract_multiple(times, other);
    if let Compact::Long(x) = entry { 2 * product_work(times.bits(), x.bits()) } else { 4 }
}

/// `vector -= times · other`, and the work done.
pub fn subtract_multiple(vector: &mut [Compact], times: &Compact, other: &[Compact]) -> Work {
    50 + vector.iter_mut().zip(other).map(|(x, y)| subtract_from_entry(x, times, y)).sum::<Work>()
}

pub fn negate(vector: &mut [Compact]) {
    for x in vector {
        x.negate();
    }
}

pub fn expanded(vector: &[Compact]) -> Vector {
    vector.iter().map(|x| x.to_big().into_owned()).collect()
}

pub fn compact(vector: &[BigInt]) -> Vec<Compact> {
    vector.iter().cloned().map(Compact::from).collect()
}
