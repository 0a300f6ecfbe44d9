//! The domain of four coins as the intersection of the prisms over its three outlines, less the interior elbow's cone.
//!
//! The *roof* of an outline is its height less one: the greatest y that it allows at a given x.

use super::Run;
use super::outline::{Outline, PeriodicPart};
use crate::arithmetic::{Vector, longest_bits, product_work, total_bits};
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Signed;

/// The outlines and the interior elbow, arranged for the search for corners and for the sums over cells.
pub struct Solid<'a> {
    /// Each plane's outline, and its transpose.
    outlines: Vec<Outline>,
    pub interior: Option<&'a Vector>,
    pub row_limit: RowLimit,
    /// About the work of finding an outline's height at one x.
    pub lookup_work: Work,
    pub meter: &'a WorkMeter<'a>,
}

/// Runs of cells, partitioned by the roof of one outline.
#[derive(Default)]
pub struct Capped {
    /// The cells that are strictly under the roof.
    pub under_roof: Vec<Run>,
    /// The others, lowered to the roof.
    pub on_roof: Vec<Run>,
}

impl<'a> Solid<'a> {
    pub fn new(
        outlines: &[Outline],
        interior: Option<&'a Vector>,
        k: &Vector,
        meter: &'a WorkMeter<'a>,
    ) -> Self {
        let outlines = outlines.iter().flat_map(|outline| [outline.transposed(), outline.clone()]).collect();
        let lookup_work = 30 * product_work(longest_bits(k), longest_bits(k));
        Self { outlines, interior, row_limit: RowLimit::new(7, 3 * total_bits(k)), lookup_work, meter }
    }

    /// The outline that gives heights along `y` over `x`.
    pub fn outline(&self, x: usize, y: usize) -> &Outline {
        let is_wanted = |outline: &&Outline| (outline.x, outline.y) == (x, y);
        self.outlines.iter().find(is_wanted).expect("each ordered pair of axes has an outline")
    }

    /// The last coordinate on `y` that the outline allows over `x`.
    pub fn roof(&self, x: usize, y: usize, at: &BigInt) -> BigInt {
        self.outline(x, y).height(at) - 1
    }

    /// Replaces the y of each cell by min(y, roof(x)), and partitions the cells by whether they are then on the roof.
    pub fn cap(&self, runs: Vec<Run>, x: usize, y: usize) -> Result<Capped> {
        let mut capped = Capped::default();
        for run in runs {
            self.meter.spend(self.lookup_work)?;
            let run = if run.step[x].is_negative() { run.reversed() } else { run };
            // Where x is so small that the roof exceeds the run's greatest y, the cells are kept as one run.
            let highest = run.start[y].clone().max(run.last().swap_remove(y));
            let [under_roof, mut rest] = run.split_at(x, &self.outline(y, x).height(&(highest + 1)));
            capped.under_roof.extend(under_roof);
            while let Some(run) = rest {
                let part;
                (part, rest) = self.outline(x, y).first_part(&run);
                self.cap_part(&part, [x, y], &mut capped)?;
            }
        }
        Ok(capped)
    }

    fn cap_part(&self, part: &PeriodicPart, [x, y]: [usize; 2], capped: &mut Capped) -> Result<()> {
        let PeriodicPart { run, stride, height_step } = part;
        let count = usize::try_from(stride).unwrap_or(usize::MAX);
        self.row_limit
            .check(count.saturating_add(capped.under_roof.len() + capped.on_roof.len()), "runs of corners")?;
        for first in 0..count {
            self.meter.spend(2 * self.lookup_work)?;
            let piece = run.strided(&first.into(), stride);
            let roof = self.roof(x, y, &piece.start[x]);
            let [under_roof, on_roof] =
                piece.split(&(&piece.start[y] - roof), &(&piece.step[y] - height_step));
            capped.under_roof.extend(under_roof);
            capped.on_roof.extend(on_roof.map(|run| {
                let roof = self.roof(x, y, &run.start[x]);
                run.with(y, roof, height_step.clone())
            }));
        }
        Ok(())
    }
}
