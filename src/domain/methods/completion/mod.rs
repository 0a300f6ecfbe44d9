//! The elbows as the leads of a Gröbner basis (§19), by Buchberger's completion.
//!
//! A relation is a *rule*: a heap that holds its positive part can exchange that for its negative part, which is
//! lighter or wins the tie. Where two rules apply to one heap, the difference of their results is a relation too.
//! Completion reduces such differences by the rules, and adopts what is left as new rules. Once nothing is ever
//! left, the rules lead every heap to its cell, and their leads are the elbows.
//!
//! It needs no integer program and never visits a ball, so short relations beside long ones do it no harm.
//! The proof is in `docs/exactness.md#completion`.

mod leap;
mod reduction;
mod rule;
mod rules;

use crate::arithmetic::{Vector, total_bits};
use crate::domain::Count;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::limits::RowLimit;
use crate::meter::WorkMeter;
use crate::stop::Result;
use leap::Anchors;
use num_bigint::BigInt;
use reduction::{normal_form, reduce};
use rule::{Axes, Rule, Weighed, compact, expanded};
use rules::Rules;
use std::collections::BTreeSet;

/// A Gröbner basis in the making. It can be stopped at any point, and goes on from there.
pub struct Completion {
    /// The entries of the basis.
    coins: Vector,
    /// No lead of these dominates another.
    rules: Rules,
    /// Relations that wait to become rules, lightest first. In that order the short relations are complete before a
    /// long one meets them, and few rules are made that a later one replaces.
    waiting: BTreeSet<Weighed>,
    /// The places of the rules that the newest has still to be paired with.
    partners: Vec<usize>,
    anchors: Anchors,
    pair_count: usize,
    row_limit: RowLimit,
    pub is_complete: bool,
}

impl Completion {
    /// Starts from a basis of the lattice.
    pub fn new(relations: &Relations) -> Self {
        let (basis, rows) = (&relations.basis, &relations.kernel.lattice.rows);
        let mut completion = Self {
            coins: basis.entries().to_vec(),
            rules: Rules::default(),
            waiting: BTreeSet::new(),
            partners: Vec::new(),
            anchors: Anchors::default(),
            pair_count: 0,
            row_limit: RowLimit::new(basis.entries().len(), rows.last().map_or(0, |row| total_bits(row))),
            is_complete: false,
        };
        completion.queue(rows.iter().filter_map(|row| Rule::new(compact(row))));
        completion
    }

    /// Goes on until the rules are complete.
    pub fn run(&mut self, meter: &WorkMeter) -> Result<()> {
        meter.begin("Combining trades into new ones", None);
        while !self.is_complete {
            self.row_limit.check(self.rules.places() + self.waiting.len(), "exchange rules")?;
            if let Some(&partner) = self.partners.last() {
                self.pair_newest_with(partner, meter)?;
            } else if !self.waiting.is_empty() {
                self.take_lightest(meter)?;
            } else if self.can_cancel_every_coin() {
                self.is_complete = true;
            } else {
                self.queue(self.positive_rule());
            }
        }
        Ok(())
    }

    /// Whether each kind of coin is in some heap that the rules exchange for coins of a alone. Until then, two heaps
    /// of one residue might be connected only with other coins beside them.
    fn can_cancel_every_coin(&self) -> bool {
        let mut cancellable: Axes = 1;
        loop {
            let before = cancellable;
            for rule in self.rules.iter() {
                let sides = [rule.lead, rule.support & !rule.lead];
                if sides.iter().any(|side| side & !cancellable == 0) {
                    cancellable |= rule.support;
                }
            }
            if cancellable == before {
                return cancellable.count_ones() as usize == self.coins.len();
            }
        }
    }

    /// The rule that exchanges a coins of every other kind for coins of a. With it, every coin can be cancelled.
    fn positive_rule(&self) -> Option<Rule> {
        let mut relation = vec![self.coins[0].clone(); self.coins.len()];
        relation[0] = -self.coins[1..].iter().sum::<BigInt>();
        Rule::new(compact(&relation))
    }

    fn queue(&mut self, rules: impl IntoIterator<Item = Rule>) {
        for rule in rules {
            self.waiting.insert(Weighed::new(rule, &self.coins));
        }
    }

    // The meter can stop either of the next two steps, so each changes nothing until its reductions are done.

    fn pair_newest_with(&mut self, partner: usize, meter: &WorkMeter) -> Result<()> {
        if let (Some(newest), Some(partner)) = (self.rules.newest(), self.rules.get(partner)) {
            let mut difference = newest.relation.clone();
            meter.spend(100 + partner.apply_once(&mut difference))?;
            self.queue(reduce(&self.rules, difference, meter)?);
        }
        self.partners.pop();
        self.pair_count += 1;
        Ok(())
    }

    fn take_lightest(&mut self, meter: &WorkMeter) -> Result<()> {
        let Some(lightest) = self.waiting.first() else { return Ok(()) };
        let Some(rule) = reduce(&self.rules, lightest.rule.relation.clone(), meter)? else {
            self.waiting.pop_first();
            return Ok(());
        };
        let new = Weighed::new(rule, &self.coins);
        let shortcuts = self.anchors.leap(&new, &self.rules, &self.coins, meter)?;

        let mut work = 2000;
        self.waiting.pop_first();
        let replaced = self.rules.remove_above(&new.rule, &mut work);
        self.queue(replaced.into_iter().chain(shortcuts));
        self.partners = self.rules.partners(&new.rule, &mut work);
        self.anchors.note(&new);
        self.rules.push(new.rule);
        meter.spend(work)
    }

    /// The domain, once the rules are complete.
    pub fn staircase(&self, meter: &WorkMeter) -> Result<Staircase> {
        Staircase::new(self.rules.iter().map(|rule| preelbow(&rule.expanded())).collect(), meter)
    }

    /// The cell that has the residue of `point`, once the rules are complete. The point has no negative entry.
    pub fn cell_of(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        let heap = compact(&[&[BigInt::ZERO], point].concat());
        Ok(expanded(&normal_form(&self.rules, heap, meter)?[1..]))
    }

    pub fn counts(&self) -> [Count; 2] {
        [("pairs of rules compared", self.pair_count), ("rules made on the way", self.rules.places())]
    }
}
