//! The number of cells of a staircase, and their total weight.
//!
//! The cells are grouped into columns along the last axis. Each column ends just below some elbow's cone, which fixes
//! its height. The bases of one elbow's columns form a staircase in one dimension fewer: the projection of its cone,
//! less those of lower elbows. With patterned coins the same staircases recur, so their totals are memoised.

use super::Staircase;
use super::ranks::{Ranks, Row, overlaps};
use crate::arithmetic::{longest_bits, product_work, with_lanes};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use std::collections::HashMap;
use wide::i32x4;

/// The approximate size in bytes at which the memo table is cleared.
const MEMORY_BYTES: usize = 32 << 20;

/// Sums over some cells.
#[derive(Clone, Default)]
pub struct Totals {
    pub cells: BigInt,
    /// Twice the sum of their weights.
    pub twice_weight: BigInt,
}

impl Staircase {
    pub fn totals(&self, weights: &[BigInt], meter: &WorkMeter) -> Result<Totals> {
        meter.begin("Counting the gaps", None);
        let ranks = Ranks::new(&self.elbows, meter)?;
        let column_work = 5 * product_work(longest_bits(weights), longest_bits(&self.bounding_vector()));
        let mut sum = Sum { ranks: &ranks, weights, known: HashMap::new(), bytes: 0, column_work, meter };
        with_lanes!(weights.len(), L => {
            let elbows = (0..self.elbows.len()).map(|i| ranks.padded_row(i)).collect();
            sum.totals::<L>(&[i32x4::ZERO; L], elbows, weights.len())
        })
    }
}

/// The state of one sum.
struct Sum<'a> {
    ranks: &'a Ranks,
    weights: &'a [BigInt],
    /// The totals of staircases, by their width and the ranks of their origin and their elbows.
    known: HashMap<(usize, Vec<i32>), Totals>,
    bytes: usize,
    column_work: Work,
    meter: &'a WorkMeter<'a>,
}

impl Sum<'_> {
    /// The totals of the cells on the first `width` axes that dominate `origin` and none of the elbows.
    fn totals<const L: usize>(
        &mut self,
        origin: &Row<L>,
        mut elbows: Vec<Row<L>>,
        width: usize,
    ) -> Result<Totals> {
        let Some(axis) = width.checked_sub(1) else {
            return Ok(Totals { cells: BigInt::ONE, twice_weight: BigInt::ZERO });
        };
        self.meter.spend(400 + (elbows.len() * (60 + 4 * width)) as Work)?;
        let ranks_of = |row: Row<L>| (0..width).map(move |i| rank(&row, i));
        elbows.sort_by(|x, y| ranks_of(*x).rev().cmp(ranks_of(*y).rev()));
        let key = (width, [*origin].iter().chain(&elbows).flat_map(|row| ranks_of(*row)).collect());
        if let Some(totals) = self.known.get(&key) {
            return Ok(totals.clone());
        }

        let mut totals = Totals::default();
        let mut lower: Vec<Row<L>> = Vec::with_capacity(elbows.len());
        for mut elbow in elbows {
            let (start, end) = (rank(origin, axis), rank(&elbow, axis));
            elbow[axis / 4].as_mut_array()[axis % 4] = 0;
            if end > start {
                self.meter.spend(self.column_work + (10 * L * lower.len()) as Work)?;
                let bases = self.totals(&elbow, overlaps(&elbow, &lower), axis)?;
                self.add_columns(&mut totals, &bases, axis, [start, end]);
            }
            lower.push(elbow);
        }
        self.remember(key, &totals);
        Ok(totals)
    }

    /// Adds the columns that stand on `bases`, and reach from one rank of `axis` up to another.
    fn add_columns(&self, totals: &mut Totals, bases: &Totals, axis: usize, ranks: [i32; 2]) {
        let [start, end] = ranks.map(|rank| &self.ranks.values[axis][rank as usize]);
        let height = end - start;
        let twice_mean = (start + end - 1u8) * &self.weights[axis];
        totals.twice_weight += &height * (&bases.twice_weight + &bases.cells * twice_mean);
        totals.cells += height * &bases.cells;
    }

    fn remember(&mut self, key: (usize, Vec<i32>), totals: &Totals) {
        self.bytes += 200 + 4 * key.1.len() + totals.twice_weight.bits() as usize / 4;
        if self.bytes > MEMORY_BYTES {
            self.known.clear();
            self.bytes = 0;
        }
        self.known.insert(key, totals.clone());
    }
}

fn rank<const L: usize>(row: &Row<L>, axis: usize) -> i32 {
    row[axis / 4].as_array()[axis % 4]
}
