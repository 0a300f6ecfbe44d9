//! The number of cells of a domain held as runs, and their total weight, as a signed sum over runs of boxes.
//!
//! Write XY, XZ and YZ for what each outline allows. From some x on, all of XY ∩ XZ is in YZ. Before it, all of YZ is
//! in XY or in XZ, so there the three meet in XY ∩ YZ + XZ ∩ YZ − YZ. What two outlines allow falls into boxes.
//!
//! A box is held as a vector of six: its last cell, and then its first.

use super::Run;
use super::solid::{Solid, Sorted};
use crate::arithmetic::{Vector, along_axis};
use crate::domain::staircase::Totals;
use crate::stop::Result;
use num_bigint::BigInt;

/// The cells from `first` to `last`.
struct Region {
    first: Vector,
    last: Vector,
}

impl Solid<'_> {
    pub fn totals(&self, k: &Vector, weights: &[BigInt]) -> Result<Totals> {
        let last: Vector = k.iter().map(|k| k - 1).collect();
        let turn = self.turning_point(&k[0]);
        let far = Region { first: along_axis(3, 0, turn.clone()), last: last.clone() };
        let near = Region { first: vec![BigInt::ZERO; 3], last: [&[turn - 1], &last[1..]].concat() };
        let parts = [
            (self.boxes_under_two(0, &far)?, 1),
            (self.boxes_under_two(1, &near)?, 1),
            (self.boxes_under_two(2, &near)?, 1),
            (self.slabs(1, 2, &near), -1),
        ];
        let mut totals = Totals::default();
        for (boxes, sign) in parts {
            let in_cone = self
                .interior
                .map(|elbow| clipped(boxes.clone(), &Region { first: elbow.clone(), last: last.clone() }));
            let signed =
                boxes.iter().map(|run| (run, sign)).chain(in_cone.iter().flatten().map(|run| (run, -sign)));
            for (run, sign) in signed {
                self.meter.spend(10 * self.look_work)?;
                totals.cells += sign * sum_of_quartic(run, volume);
                totals.twice_weight +=
                    sign * sum_of_quartic(run, |each| volume(each) * twice_mean_weight(each, weights));
            }
        }
        Ok(totals)
    }

    /// The least x at which the first cell beyond both XY and XZ is in YZ.
    fn turning_point(&self, width: &BigInt) -> BigInt {
        let (mut low, mut high) = (BigInt::ZERO, width.clone());
        while low < high {
            let x: BigInt = (&low + &high) / 2;
            let [y, z] = [1, 2].map(|axis| self.outline(0, axis).height(&x));
            if z < self.outline(1, 2).height(&y) { high = x } else { low = x + 1 }
        }
        low
    }

    /// The cells of a region that one outline allows, as a slab for each of its corners that reaches back along `x`.
    fn slabs(&self, x: usize, y: usize, region: &Region) -> Vec<Run> {
        let outline = self.outline(x, y);
        let slabs = outline.corners().into_iter().map(|mut run| {
            // The next step down falls as evenly along a run as its corners do.
            let (bottom, fall) = (outline.height(&(&run.start[x] + 1)), run.step[y].clone());
            run.start.resize(6, BigInt::ZERO);
            run.step.resize(6, BigInt::ZERO);
            let z = 3 - x - y;
            run.with(y + 3, bottom, fall).with(z, region.last[z].clone(), BigInt::ZERO)
        });
        clipped(slabs.collect(), region)
    }

    /// The cells of a region that the two outlines over `axis` both allow. A line of cells along that axis belongs
    /// to the slab of whichever outline ends it first, and on a tie to the first outline.
    fn boxes_under_two(&self, axis: usize, region: &Region) -> Result<Vec<Run>> {
        let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
        let moved = |mut run: Run, by: i32| {
            run.start[axis] += by;
            run
        };
        let mut boxes = Vec::new();
        for (own, other, beyond) in [(first, second, 0), (second, first, 1)] {
            let slabs = self.slabs(axis, own, region).into_iter().map(|run| moved(run, beyond));
            let Sorted { free, stopped } = self.sort(slabs.collect(), axis, other)?;
            boxes.extend(free.into_iter().chain(stopped).map(|run| moved(run, -beyond)));
        }
        Ok(clipped(boxes, region))
    }
}

/// The parts of some boxes that lie in a region, without those that are empty.
fn clipped(mut boxes: Vec<Run>, region: &Region) -> Vec<Run> {
    for axis in 0..3 {
        let (first, last) = (&region.first[axis], &region.last[axis]);
        let cut_at_last = |run: Run| {
            let [within, beyond] = run.split_at(axis, last);
            [within, beyond.map(|run| run.with(axis, last.clone(), BigInt::ZERO))]
        };
        let cut_at_first = |run: Run| {
            let [before, within] = run.split_at(axis + 3, first);
            [before.map(|run| run.with(axis + 3, first.clone(), BigInt::ZERO)), within]
        };
        let not_empty = |run: Run| {
            let [_, rest] = run
                .split(&(&run.start[axis] - &run.start[axis + 3]), &(&run.step[axis] - &run.step[axis + 3]));
            rest
        };
        boxes = boxes
            .into_iter()
            .flat_map(cut_at_last)
            .flatten()
            .flat_map(cut_at_first)
            .flatten()
            .filter_map(not_empty)
            .collect();
    }
    boxes
}

fn volume(each: &Vector) -> BigInt {
    (0..3).map(|axis| &each[axis] - &each[axis + 3] + 1).product()
}

fn twice_mean_weight(each: &Vector, weights: &[BigInt]) -> BigInt {
    (0..3).map(|axis| (&each[axis] + &each[axis + 3]) * &weights[axis]).sum()
}

/// The sum over a run of a polynomial of degree four at most, by Newton's differences.
fn sum_of_quartic(run: &Run, polynomial: impl Fn(&Vector) -> BigInt) -> BigInt {
    let mut differences: Vector = (0..5).map(|t| polynomial(&run.at(&t.into()))).collect();
    let (mut sum, mut binomial) = (BigInt::ZERO, BigInt::ONE);
    for order in 0..5 {
        binomial = binomial * (&run.count - order) / (order + 1);
        sum += &binomial * &differences[0];
        differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
    }
    sum
}
