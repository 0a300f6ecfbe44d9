//! The number of cells of a domain held as runs, and their total weight, as a signed sum over runs of boxes.
//!
//! Write XY, XZ and YZ for the prisms over the three outlines. The domain is XY ∩ XZ ∩ YZ, less the interior elbow's
//! cone. The intersection of two prisms splits into boxes, and inclusion–exclusion reduces three prisms to two:
//!
//! - From some x on, XY ∩ XZ ⊆ YZ. So there the intersection is XY ∩ XZ.
//! - Before that x, YZ ⊆ XY ∪ XZ. So there it is (XY ∩ YZ) + (XZ ∩ YZ) − YZ.

use super::Run;
use super::solid::{Capped, Solid};
use crate::arithmetic::{Vector, along_axis};
use crate::domain::staircase::Totals;
use crate::stop::Result;
use num_bigint::BigInt;

/// The box of the cells from `first` to `last`.
struct Region {
    first: Vector,
    last: Vector,
}

/// A run of boxes. Box t holds the cells from `first.at(t)` to `last.at(t)`, so the two runs have the same count.
#[derive(Clone)]
struct Boxes {
    first: Run,
    last: Run,
}

impl Solid<'_> {
    pub fn totals(&self, k: &Vector, weights: &[BigInt]) -> Result<Totals> {
        let last: Vector = k.iter().map(|k| k - 1).collect();
        let turn = self.turning_point(&k[0]);
        let from_turn = Region { first: along_axis(3, 0, turn.clone()), last: last.clone() };
        let before_turn = Region { first: vec![BigInt::ZERO; 3], last: [&[turn - 1], &last[1..]].concat() };
        let yz = self.slabs(1, 2, &last).map(|(tops, thickness)| Boxes::under(tops, 2, &thickness));
        let terms = [
            (clipped(self.two_prisms(0, &last)?, &from_turn), 1),
            (clipped(self.two_prisms(1, &last)?, &before_turn), 1),
            (clipped(self.two_prisms(2, &last)?, &before_turn), 1),
            (clipped(yz.collect(), &before_turn), -1),
        ];
        let mut totals = Totals::default();
        for (boxes, sign) in terms {
            self.add(&mut totals, &boxes, sign, weights)?;
            if let Some(elbow) = self.interior {
                let cone = Region { first: elbow.clone(), last: last.clone() };
                self.add(&mut totals, &clipped(boxes, &cone), -sign, weights)?;
            }
        }
        Ok(totals)
    }

    /// Adds the totals of some boxes, with a sign. Along a run they are polynomials in t, of degree at most four.
    fn add(&self, totals: &mut Totals, runs: &[Boxes], sign: i32, weights: &[BigInt]) -> Result<()> {
        for Boxes { first, last } in runs {
            self.meter.spend(10 * self.lookup_work)?;
            let (mut volumes, mut twice_weights) = (Vec::new(), Vec::new());
            for t in (0..5).map(BigInt::from) {
                let (first, last) = (first.at(&t), last.at(&t));
                let volume: BigInt = (0..3).map(|axis| &last[axis] - &first[axis] + 1).product();
                let twice_mean: BigInt =
                    (0..3).map(|axis| (&last[axis] + &first[axis]) * &weights[axis]).sum();
                twice_weights.push(&volume * twice_mean);
                volumes.push(volume);
            }
            totals.cells += sign * polynomial_sum(volumes, &last.count);
            totals.twice_weight += sign * polynomial_sum(twice_weights, &last.count);
        }
        Ok(())
    }

    /// The least x at which the first cell outside both XY and XZ is in YZ, by binary search.
    fn turning_point(&self, width: &BigInt) -> BigInt {
        let (mut low, mut high) = (BigInt::ZERO, width.clone());
        while low < high {
            let x: BigInt = (&low + &high) / 2;
            let [y, z] = [1, 2].map(|axis| self.outline(0, axis).height(&x));
            if z < self.outline(1, 2).height(&y) { high = x } else { low = x + 1 }
        }
        low
    }

    /// The prism over one outline, split into a box, or *slab*, for each corner. A slab spans x from 0 to the corner's,
    /// y from above the next corner's to its own, and all z. Returns each run of last cells, and its thickness in y.
    fn slabs(&self, x: usize, y: usize, last: &Vector) -> impl Iterator<Item = (Run, BigInt)> {
        let (outline, z) = (self.outline(x, y), 3 - x - y);
        outline.corners().into_iter().map(move |corners| {
            let thickness = &corners.start[y] + 1 - outline.height(&(&corners.start[x] + 1));
            (corners.with(z, last[z].clone(), BigInt::ZERO), thickness)
        })
    }

    /// The intersection of the two prisms whose planes contain `axis`. Over the other coordinates (u, v), its length
    /// along `axis` is min(h₁(u), h₂(v)), where h₁ and h₂ are the outlines' heights. So it is the first outline's slabs
    /// where h₁ ≤ h₂, and the second's where h₂ < h₁. `extra_length` makes the second comparison strict.
    fn two_prisms(&self, axis: usize, last: &Vector) -> Result<Vec<Boxes>> {
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        let mut boxes = Vec::new();
        for (own, other, extra_length) in [(first, second, 0), (second, first, 1)] {
            for (mut tops, thickness) in self.slabs(axis, own, last) {
                tops.start[axis] += extra_length;
                let Capped { under_roof, on_roof } = self.cap(vec![tops], axis, other)?;
                for mut tops in under_roof.into_iter().chain(on_roof) {
                    tops.start[axis] -= extra_length;
                    boxes.push(Boxes::under(tops, own, &thickness));
                }
            }
        }
        Ok(boxes)
    }
}

impl Boxes {
    /// The boxes that end at `last`, are `thickness` cells thick on one axis, and start at zero on the others.
    fn under(last: Run, axis: usize, thickness: &BigInt) -> Self {
        let start = along_axis(3, axis, &last.start[axis] - thickness + 1);
        let step = along_axis(3, axis, last.step[axis].clone());
        Self { first: Run { start, step, count: last.count.clone() }, last }
    }

    /// The boxes for which `value + t · slope` is negative, and the rest.
    fn split(&self, value: &BigInt, slope: &BigInt) -> [Option<Self>; 2] {
        let ([first, other_first], [last, other_last]) =
            (self.first.split(value, slope), self.last.split(value, slope));
        [first.zip(last), other_first.zip(other_last)]
            .map(|part| part.map(|(first, last)| Self { first, last }))
    }

    /// The same boxes, cut off after `bound` on one axis.
    fn ending_by(&self, axis: usize, bound: &BigInt) -> impl Iterator<Item = Self> + use<> {
        let [within, beyond] = self.split(&(&self.last.start[axis] - bound), &self.last.step[axis]);
        let cut = |Self { first, last }| Self { first, last: last.with(axis, bound.clone(), BigInt::ZERO) };
        within.into_iter().chain(beyond.map(cut))
    }

    /// The same boxes, cut off before `bound` on one axis.
    fn starting_from(&self, axis: usize, bound: &BigInt) -> impl Iterator<Item = Self> + use<> {
        let [before, within] = self.split(&(&self.first.start[axis] - bound), &self.first.step[axis]);
        let cut = |Self { first, last }| Self { first: first.with(axis, bound.clone(), BigInt::ZERO), last };
        before.map(cut).into_iter().chain(within)
    }

    /// Those whose range on one axis is not empty.
    fn not_empty(&self, axis: usize) -> Option<Self> {
        let Self { first, last } = self;
        let [_, rest] =
            self.split(&(&last.start[axis] - &first.start[axis]), &(&last.step[axis] - &first.step[axis]));
        rest
    }
}

/// The parts of some boxes that lie in a region.
fn clipped(mut runs: Vec<Boxes>, region: &Region) -> Vec<Boxes> {
    for axis in 0..3 {
        runs = runs
            .iter()
            .flat_map(|boxes| boxes.ending_by(axis, &region.last[axis]))
            .flat_map(|boxes| boxes.starting_from(axis, &region.first[axis]))
            .filter_map(|boxes| boxes.not_empty(axis))
            .collect();
    }
    runs
}

/// p(0) + … + p(count − 1), for the polynomial whose first values are given. By Newton's forward differences, that is
/// Σⱼ C(count, j + 1) · Δʲp(0).
fn polynomial_sum(mut differences: Vector, count: &BigInt) -> BigInt {
    let (mut sum, mut binomial) = (BigInt::ZERO, BigInt::ONE);
    for j in 0..differences.len() {
        binomial = binomial * (count - j) / (j + 1);
        sum += &binomial * &differences[0];
        differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
    }
    sum
}
