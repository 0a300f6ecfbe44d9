//! A growing set of rules, indexed by their leads.
//!
//! The rules stand in blocks of 128. For each block, axis and grade of exponent, a bit mask holds the rules whose
//! lead has at most that grade there. The masks only narrow a search: exact comparisons end it.

use super::rule::{Axes, Rule, each};
use crate::arithmetic::Compact;
use crate::meter::Work;

/// The number of rules in a block: one for each bit of a mask.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const BLOCK: usize = u128::BITS as usize;
/// The exponents below this have a grade each. The larger ones are graded by their length.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const SINGLE_GRADES: u8 = 16;
/// The number of grades.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const GRADES: usize = 32;

/// A grade that never falls as the exponent rises. A negative entry counts as zero.
#[inline]
fn grade(exponent: &Compact) -> u8 {
    match exponent {
        Compact::Word(x) if *x < i64::from(SINGLE_GRADES) => (*x).max(0) as u8,
        _ if exponent.sign() < 0 => 0,
        _ => (u64::from(SINGLE_GRADES) + exponent.bits() - 5).min(GRADES as u64 - 1) as u8,
    }
}

struct Block {
    /// The rules that have not been removed.
    live: u128,
    /// For each axis and grade, the rules of at most that grade.
    at_most: Vec<[u128; GRADES]>,
}

impl Block {
    /// The rules whose lead may reach that of `rule` on all these axes.
    fn may_reach(&self, rule: &Rule, axes: Axes) -> u128 {
        let below = |axis: usize| self.at_most[axis][usize::from(grade(&rule.relation[axis])) - 1];
        each(axes).fold(self.live, |rules, axis| rules & !below(axis))
    }

    /// Some of the rules whose lead certainly does.
    fn must_reach(&self, rule: &Rule, axes: Axes) -> u128 {
        let doubtful = |axis: usize| {
            let grade = grade(&rule.relation[axis]);
            self.at_most[axis][usize::from(grade - u8::from(grade < SINGLE_GRADES))]
        };
        each(axes).fold(self.live, |rules, axis| rules & !doubtful(axis))
    }
}

/// What another rule's lead has beyond a given one.
#[derive(Clone, Copy)]
struct Excess<'a> {
    place: usize,
    rule: &'a Rule,
    axes: Axes,
}

impl Excess<'_> {
    #[inline]
    fn is_within(&self, other: &Self) -> bool {
        self.axes & !other.axes == 0
            && each(self.axes).all(|axis| self.rule.relation[axis] <= other.rule.relation[axis])
    }
}

/// Rules in the order of their arrival. One that is removed leaves a hole, so places stay valid.
#[derive(Default)]
pub struct Rules {
    rules: Vec<Option<Rule>>,
    blocks: Vec<Block>,
}

impl Rules {
    /// How many rules there have been.
    pub fn places(&self) -> usize {
        self.rules.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().flatten()
    }

    pub fn get(&self, place: usize) -> Option<&Rule> {
        self.rules[place].as_ref()
    }

    pub fn newest(&self) -> Option<&Rule> {
        self.rules.last()?.as_ref()
    }

    /// The rules of a block whose bits are set, with their places.
    #[inline]
    fn members(&self, block: usize, bits: u128) -> impl Iterator<Item = (usize, &Rule)> {
        each(bits).filter_map(move |bit| Some((block * BLOCK + bit, self.get(block * BLOCK + bit)?)))
    }

    pub fn push(&mut self, rule: Rule) {
        let (block, bit) = (self.rules.len() / BLOCK, 1 << (self.rules.len() % BLOCK));
        if block == self.blocks.len() {
            self.blocks.push(Block { live: 0, at_most: vec![[0; GRADES]; rule.relation.len()] });
        }
        self.blocks[block].live |= bit;
        for (masks, exponent) in self.blocks[block].at_most.iter_mut().zip(&rule.relation) {
            for mask in &mut masks[usize::from(grade(exponent))..] {
                *mask |= bit;
            }
        }
        self.rules.push(Some(rule));
    }

    /// The oldest rule that applies to `vector`. It adds the cost of the search to `work`.
    pub fn applying_to(&self, vector: &[Compact], work: &mut Work) -> Option<&Rule> {
        let mut grades = [0; Axes::BITS as usize];
        for (slot, exponent) in grades.iter_mut().zip(vector) {
            *slot = grade(exponent);
        }
        *work += 10 + 2 * vector.len() as Work;
        for (index, block) in self.blocks.iter().enumerate() {
            *work += 4 + vector.len() as Work;
            let masks = block.at_most.iter().zip(&grades).skip(1);
            let candidates =
                masks.fold(block.live, |rules, (masks, &grade)| rules & masks[usize::from(grade) % GRADES]);
            for (_, rule) in self.members(index, candidates) {
                *work += 40;
                if rule.applies_to(vector) {
                    return Some(rule);
                }
            }
        }
        None
    }

    /// Removes and gives the rules whose leads `rule` applies to.
    pub fn remove_above(&mut self, rule: &Rule, work: &mut Work) -> Vec<Rule> {
        let mut removed = Vec::new();
        for (index, block) in self.blocks.iter_mut().enumerate() {
            *work += 20;
            for bit in each(block.may_reach(rule, rule.lead)) {
                *work += 15;
                let slot = &mut self.rules[index * BLOCK + bit];
                if let Some(other) = slot.take_if(|other| rule.applies_to(&other.relation)) {
                    block.live &= !(1 << bit);
                    removed.push(other);
                }
            }
        }
        removed
    }

    /// The places of the rules with which a new one must be paired. By Buchberger's two criteria, those are the
    /// ones whose lead shares an axis with its lead, and of those only the ones whose excess over it is minimal.
    pub fn partners(&self, new: &Rule, work: &mut Work) -> Vec<usize> {
        let mut minimal: Vec<Excess> = Vec::new();
        for (index, block) in self.blocks.iter().enumerate() {
            *work += 15 * minimal.len() as Work;
            let covered =
                minimal.iter().fold(0, |rules, kept| rules | block.must_reach(kept.rule, kept.axes));
            let apart = each(new.lead).fold(block.live, |rules, axis| rules & block.at_most[axis][0]);
            for (place, rule) in self.members(index, block.live & !apart & !covered) {
                *work += 30 + 2 * minimal.len() as Work;
                let greater = each(rule.lead).filter(|&axis| rule.relation[axis] > new.relation[axis]);
                let excess = Excess { place, rule, axes: greater.fold(0, |axes, axis| axes | 1 << axis) };
                if !minimal.iter().any(|kept| kept.is_within(&excess)) {
                    minimal.retain(|kept| !excess.is_within(kept));
                    minimal.push(excess);
                }
            }
        }
        minimal.iter().map(|kept| kept.place).collect()
    }
}
