//! What the three outlines of a domain say about its cells, one run of them at a time.

use super::Run;
use super::outline::{Outline, Pieces};
use crate::arithmetic::{Vector, longest_bits, product_work, total_bits};
use crate::limits::RowLimit;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Signed;

/// The domain, as what can be asked of its outlines.
pub struct Solid<'a> {
    /// Each plane's outline both ways round.
    outlines: Vec<Outline>,
    pub interior: Option<&'a Vector>,
    pub row_limit: RowLimit,
    /// About the work of one look at an outline.
    pub look_work: Work,
    pub meter: &'a WorkMeter<'a>,
}

/// Some cells, by whether an outline leaves room for one more step along an axis.
#[derive(Default)]
pub struct Sorted {
    pub free: Vec<Run>,
    /// These are lowered to the last cell that the outline allows.
    pub stopped: Vec<Run>,
}

impl<'a> Solid<'a> {
    pub fn new(
        outlines: &[Outline],
        interior: Option<&'a Vector>,
        k: &Vector,
        meter: &'a WorkMeter<'a>,
    ) -> Self {
        let outlines = outlines.iter().flat_map(|outline| [outline.transposed(), outline.clone()]).collect();
        let look_work = 30 * product_work(longest_bits(k), longest_bits(k));
        Self { outlines, interior, row_limit: RowLimit::new(7, 3 * total_bits(k)), look_work, meter }
    }

    /// The outline that gives heights along `y` over `x`.
    pub fn outline(&self, x: usize, y: usize) -> &Outline {
        let index = self.outlines.iter().position(|outline| (outline.x, outline.y) == (x, y));
        &self.outlines[index.unwrap_or_default()]
    }

    /// The last coordinate on `y` that the outline allows over `x`.
    pub fn roof(&self, x: usize, y: usize, at: &BigInt) -> BigInt {
        self.outline(x, y).height(at) - 1
    }

    /// Sorts cells by whether the outline over `x` stops them along `y`.
    pub fn sort(&self, runs: Vec<Run>, x: usize, y: usize) -> Result<Sorted> {
        let mut sorted = Sorted::default();
        for run in runs {
            self.meter.spend(self.look_work)?;
            let run = if run.step[x].is_negative() { run.reversed() } else { run };
            // Those that would be free even if they were as high as the highest need no closer look.
            let highest = run.start[y].clone().max(run.last().swap_remove(y));
            let [free, mut rest] = run.split_at(x, &self.outline(y, x).height(&(highest + 1)));
            sorted.free.extend(free);
            while let Some(run) = rest {
                let pieces;
                (pieces, rest) = self.outline(x, y).first_pieces(&run);
                self.sort_pieces(&pieces, [x, y], &mut sorted)?;
            }
        }
        Ok(sorted)
    }

    fn sort_pieces(&self, pieces: &Pieces, [x, y]: [usize; 2], sorted: &mut Sorted) -> Result<()> {
        let Pieces { run, stride, drop } = pieces;
        let count = usize::try_from(stride).unwrap_or(usize::MAX);
        self.row_limit
            .check(count.saturating_add(sorted.free.len() + sorted.stopped.len()), "runs of corners")?;
        for first in 0..count {
            self.meter.spend(2 * self.look_work)?;
            let piece = run.strided(&first.into(), stride);
            let roof = self.roof(x, y, &piece.start[x]);
            let [free, stopped] = piece.split(&(&piece.start[y] - roof), &(&piece.step[y] - drop));
            sorted.free.extend(free);
            sorted.stopped.extend(stopped.map(|run| {
                let roof = self.roof(x, y, &run.start[x]);
                run.with(y, roof, drop.clone())
            }));
        }
        Ok(())
    }
}
