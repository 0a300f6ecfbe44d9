//! A shortcut for a completion that converges slowly.
//!
//! The S-pairs of a long relation with short ones can give a chain of generators, each a little lighter than the last,
//! whose length is proportional to the exponents. A line search skips ahead to the lightest relation on the line
//! through two generators of the chain. It only adds relations to the queue, so it is sound.

use super::binomial::{Binomial, Weighted, compact, expanded};
use super::generators::Generators;
use super::reduction::reduce;
use crate::arithmetic::{Vector, difference, dot, longest_bits, plus_multiple, positive_part, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Zero;

/// Some earlier generators, kept as in Gosper's loop detection: the one at index k is replaced once in 2ᵏ⁺¹
/// generators. So whatever the period of a chain, some checkpoint lasts for a whole period.
#[derive(Default)]
pub struct Checkpoints {
    kept: Vec<Weighted>,
    count: usize,
}

impl Checkpoints {
    pub fn record(&mut self, new: &Weighted) {
        self.count += 1;
        match self.kept.get_mut(self.count.trailing_zeros() as usize) {
            Some(checkpoint) => checkpoint.clone_from(new),
            None => self.kept.push(new.clone()),
        }
    }

    /// Of the lines from a heavier checkpoint through `new`, takes the one that reaches the least weight. Returns its
    /// step and the normal form of its lightest relation, to be queued.
    pub fn line_search(
        &self,
        new: &Weighted,
        generators: &Generators,
        coins: &[BigInt],
        meter: &WorkMeter,
    ) -> Result<Vec<Binomial>> {
        let mut lines = Vec::new();
        for checkpoint in self.kept.iter().filter(|checkpoint| checkpoint.weight > new.weight) {
            lines.extend(Line::through(&checkpoint.binomial, &new.binomial, coins, meter)?);
        }
        let Some(line) = lines.into_iter().min_by(|x, y| x.weight.cmp(&y.weight)) else {
            return Ok(Vec::new());
        };
        // The step itself may be a short relation that no S-pair has given yet.
        Ok(Binomial::new(compact(&line.step)).into_iter().chain(line.reduced(generators, meter)?).collect())
    }
}

/// The relations `start + t · step`, with the t at which their lead is about lightest, and its weight there.
struct Line {
    start: Vector,
    step: Vector,
    t: BigInt,
    weight: BigInt,
}

impl Line {
    /// The line from `earlier` through `later`, or `None` unless the weight still falls beyond `later`.
    fn through(
        earlier: &Binomial,
        later: &Binomial,
        coins: &[BigInt],
        meter: &WorkMeter,
    ) -> Result<Option<Self>> {
        let start = expanded(&later.relation);
        let step = difference(&start, &expanded(&earlier.relation));
        let work = 2 * coins.len() as Work * product_work(longest_bits(&start), longest_bits(coins));
        let weight_at = |t: &BigInt| {
            meter.spend(work).map(|()| dot(&positive_part(&plus_multiple(&start, t, &step)), coins))
        };

        let (mut t, mut weight) = (BigInt::ONE, weight_at(&BigInt::ONE)?);
        if weight >= weight_at(&BigInt::ZERO)? {
            return Ok(None);
        }
        // The weight is convex and piecewise linear in t, with a breakpoint wherever an entry changes sign.
        for (x, step) in
            start.iter().zip(&step).filter(|(x, step)| !step.is_zero() && x.sign() == -step.sign())
        {
            let breakpoint = -(x / step);
            let there = weight_at(&breakpoint)?;
            if there < weight {
                (t, weight) = (breakpoint, there);
            }
        }
        Ok(Some(Self { start, step, t, weight }))
    }

    /// The normal form of the relation at t. If that is zero, t is past the end of the chain, so t/2, t/4, … are tried
    /// until one has a nonzero normal form.
    fn reduced(&self, generators: &Generators, meter: &WorkMeter) -> Result<Option<Binomial>> {
        for shift in 0..self.t.bits() - 1 {
            let relation = plus_multiple(&self.start, &(&self.t >> shift), &self.step);
            if let Some(binomial) = reduce(generators, compact(&relation), meter)? {
                return Ok(Some(binomial));
            }
        }
        Ok(None)
    }
}
