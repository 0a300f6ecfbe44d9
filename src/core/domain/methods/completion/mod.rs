//! The elbows as the leading monomials of a Gröbner basis of the lattice ideal (§19), by Buchberger's completion.
//!
//! A *monomial* is a vector of exponents, one for each coin. A relation v stands for the binomial whose two monomials
//! are its positive and its negative part. The term order is the domain's: by weight, and then by its tie-break.
//! So the normal form of a monomial is the cell of its residue, and the minimal leading monomials are the elbows.
//!
//! Completion reduces each S-pair to its normal form, and adds it to the basis unless that is zero. It needs no integer
//! program and enumerates no ball, so short relations beside long ones do it no harm.
//! The proof is in `docs/exactness.md#completion`.

mod binomial;
mod generators;
mod line_search;
mod reduction;

use crate::arithmetic::{Compact, LONG_BITS, Vector, product_work, total_bits};
use crate::domain::Count;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::Result;
use binomial::{Axes, Binomial, Weighted, compact, expanded};
use generators::Generators;
use line_search::Checkpoints;
use num_bigint::BigInt;
use reduction::{normal_form, reduce};
use std::collections::BTreeSet;

/// A Gröbner basis in progress. The meter can stop it at any point, and it resumes from there.
pub struct Completion {
    /// The entries of the basis.
    coins: Vector,
    /// The Gröbner basis so far. It is minimal: no leading monomial divides another.
    generators: Generators,
    /// Binomials that wait to join it, lightest first. In that order the short relations are complete before a long
    /// one is reduced by them, and few generators are made that a later one replaces.
    queue: BTreeSet<Weighted>,
    /// The indices of the generators whose S-pair with the newest is still to be reduced.
    partners: Vec<usize>,
    checkpoints: Checkpoints,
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
            generators: Generators::default(),
            queue: BTreeSet::new(),
            partners: Vec::new(),
            checkpoints: Checkpoints::default(),
            pair_count: 0,
            row_limit: RowLimit::new(basis.entries().len(), rows.last().map_or(0, |row| total_bits(row))),
            is_complete: false,
        };
        completion.enqueue(rows.iter().filter_map(|row| Binomial::new(compact(row))));
        completion
    }

    /// Goes on until the generators are a Gröbner basis of the lattice ideal.
    pub fn run(&mut self, meter: &WorkMeter) -> Result<()> {
        meter.begin("Combining trades into new ones", None);
        while !self.is_complete {
            self.row_limit.check(self.generators.ever_added() + self.queue.len(), "exchange rules")?;
            if let Some(&partner) = self.partners.last() {
                self.reduce_s_pair(partner, meter)?;
            } else if !self.queue.is_empty() {
                self.add_lightest(meter)?;
            } else if self.is_saturated() {
                self.is_complete = true;
            } else {
                self.enqueue(self.saturating_binomial());
            }
        }
        Ok(())
    }

    /// Whether the generators' ideal is certainly saturated, and so is the whole lattice ideal.
    ///
    /// That holds if every variable is a unit modulo the ideal. The variable of a is 1. If one monomial of a binomial
    /// is a product of units, then so is the other, and each of its variables is a unit.
    fn is_saturated(&self) -> bool {
        let mut units: Axes = 1;
        loop {
            let before = units;
            for binomial in self.generators.iter() {
                let monomials = [binomial.lead, binomial.support & !binomial.lead];
                if monomials.iter().any(|variables| variables & !units == 0) {
                    units |= binomial.support;
                }
            }
            if units == before {
                return units.count_ones() as usize == self.coins.len();
            }
        }
    }

    /// The binomial (x₁⋯xₘ)ᵃ − 1, which makes every variable a unit.
    fn saturating_binomial(&self) -> Option<Binomial> {
        let mut relation = vec![self.coins[0].clone(); self.coins.len()];
        relation[0] = -self.coins[1..].iter().sum::<BigInt>();
        Binomial::new(compact(&relation))
    }

    fn enqueue(&mut self, binomials: impl IntoIterator<Item = Binomial>) {
        for binomial in binomials {
            self.queue.insert(Weighted::new(binomial, &self.coins));
        }
    }

    /// Reduces the S-pair of the newest generator and a partner. As a relation, that is their difference.
    /// The meter can stop the reduction, so the state changes only after it.
    fn reduce_s_pair(&mut self, partner: usize, meter: &WorkMeter) -> Result<()> {
        let mut s_pair = self.generators.get(self.generators.ever_added() - 1).relation.clone();
        meter.spend(100 + self.generators.get(partner).subtract_from(&mut s_pair))?;
        self.enqueue(reduce(&self.generators, s_pair, meter)?);
        self.partners.pop();
        self.pair_count += 1;
        Ok(())
    }

    /// Reduces the lightest binomial of the queue, and makes it a generator unless it reduces to zero.
    /// The meter can stop the reductions, so the state changes only after them.
    fn add_lightest(&mut self, meter: &WorkMeter) -> Result<()> {
        let lightest = self.queue.first().expect("the queue is not empty");
        let Some(binomial) = reduce(&self.generators, lightest.binomial.relation.clone(), meter)? else {
            self.queue.pop_first();
            return Ok(());
        };
        // This charges for two weighings, here and in the queue. Short numbers cost too little to count.
        let bits = binomial.relation.iter().map(Compact::bits).max().unwrap_or(0);
        let weighing_work = if bits > LONG_BITS {
            2 * self.coins.len() as Work * product_work(bits, self.coins[0].bits())
        } else {
            0
        };
        let new = Weighted::new(binomial, &self.coins);
        let shortcuts = self.checkpoints.line_search(&new, &self.generators, &self.coins, meter)?;

        let mut work = 2000 + weighing_work;
        self.queue.pop_first();
        let redundant = self.generators.remove_multiples_of(&new.binomial, &mut work);
        self.enqueue(redundant.into_iter().chain(shortcuts));
        self.partners = self.generators.partners(&new.binomial, &mut work);
        self.checkpoints.record(&new);
        self.generators.push(new.binomial);
        meter.spend(work)
    }

    /// The domain, from a complete Gröbner basis.
    pub fn staircase(&self, meter: &WorkMeter) -> Result<Staircase> {
        assert!(self.is_complete, "only a Gröbner basis gives the elbows");
        Staircase::new(
            self.generators.iter().map(|each| preelbow(&expanded(&each.relation))).collect(),
            meter,
        )
    }

    /// The cell that has the residue of a point of ℕᵐ, from a complete Gröbner basis.
    pub fn cell_of(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        assert!(self.is_complete, "only a Gröbner basis gives unique normal forms");
        let monomial = compact(&[&[BigInt::ZERO], point].concat());
        Ok(expanded(&normal_form(&self.generators, monomial, 0, meter)?[1..]))
    }

    pub fn counts(&self) -> [Count; 2] {
        [
            ("pairs of rules compared", self.pair_count),
            ("rules made on the way", self.generators.ever_added()),
        ]
    }
}
