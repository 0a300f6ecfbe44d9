//! A shortcut for a completion that creeps.
//!
//! A long relation may be far heavier than it need be. Pairing it with short ones then gives a chain of rules, each
//! a little lighter than the last, which is as long as the exponents are large. A leap follows the line through two
//! rules of the chain towards its lightest point. It only adds relations to those that wait, so it is always sound.

use super::reduction::reduce;
use super::rule::{Rule, Weighed, compact};
use super::rules::Rules;
use crate::arithmetic::{Vector, add_multiple, difference, dot, longest_bits, positive_part, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Zero;

/// Some earlier rules. The one at index k is replaced once in 2ᵏ⁺¹ rules, so that whatever the period of a chain,
/// one of them stays for all of it.
#[derive(Default)]
pub struct Anchors {
    anchors: Vec<Weighed>,
    count: usize,
}

impl Anchors {
    pub fn note(&mut self, new: &Weighed) {
        self.count += 1;
        match self.anchors.get_mut(self.count.trailing_zeros() as usize) {
            Some(anchor) => anchor.clone_from(new),
            None => self.anchors.push(new.clone()),
        }
    }

    /// The relations that the best leap from an anchor through a new rule finds.
    pub fn leap(
        &self,
        new: &Weighed,
        rules: &Rules,
        coins: &[BigInt],
        meter: &WorkMeter,
    ) -> Result<Vec<Rule>> {
        let mut leaps = Vec::new();
        for anchor in self.anchors.iter().filter(|anchor| anchor.weight > new.weight) {
            leaps.extend(Leap::new(&anchor.rule, &new.rule, coins, meter)?);
        }
        let Some(leap) = leaps.into_iter().min_by(|x, y| x.weight.cmp(&y.weight)) else {
            return Ok(Vec::new());
        };
        // The step itself may be a short relation that pairing has not found yet.
        Ok([Rule::new(compact(&leap.line.step)), leap.landing(rules, meter)?].into_iter().flatten().collect())
    }
}

/// The relations `start + t · step`.
struct Line {
    start: Vector,
    step: Vector,
}

impl Line {
    fn at(&self, t: &BigInt) -> Vector {
        let mut relation = self.start.clone();
        add_multiple(&mut relation, t, &self.step);
        relation
    }
}

/// A line, with about its lightest point and the weight there.
struct Leap {
    line: Line,
    t: BigInt,
    weight: BigInt,
}

impl Leap {
    /// `None` unless the line from `anchor` still falls beyond `rule`.
    fn new(anchor: &Rule, rule: &Rule, coins: &[BigInt], meter: &WorkMeter) -> Result<Option<Self>> {
        let start = rule.expanded();
        let work = 2 * coins.len() as Work * product_work(longest_bits(&start), longest_bits(coins));
        let line = Line { step: difference(&start, &anchor.expanded()), start };
        let weight_at = |t: &BigInt| meter.spend(work).map(|()| dot(&positive_part(&line.at(t)), coins));

        let (mut t, mut weight) = (BigInt::ONE, weight_at(&BigInt::ONE)?);
        if weight >= weight_at(&BigInt::ZERO)? {
            return Ok(None);
        }
        // Along a line the weight is convex, and it bends only where an entry changes sign.
        for (x, step) in line.start.iter().zip(&line.step) {
            if !step.is_zero() && x.sign() == -step.sign() {
                let bend = -(x / step);
                let there = weight_at(&bend)?;
                if there < weight {
                    (t, weight) = (bend, there);
                }
            }
        }
        Ok(Some(Self { line, t, weight }))
    }

    /// What is left of the lightest point once it is reduced. If that is nothing, the chain ends before it,
    /// so the leap is halved until it finds something new.
    fn landing(&self, rules: &Rules, meter: &WorkMeter) -> Result<Option<Rule>> {
        for halvings in 0..self.t.bits() - 1 {
            if let Some(rule) = reduce(rules, compact(&self.line.at(&(&self.t >> halvings))), meter)? {
                return Ok(Some(rule));
            }
        }
        Ok(None)
    }
}
