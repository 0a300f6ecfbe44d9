//! Long coordinates replaced by their ranks, which compare the same way and fit machine words.

use super::index::Words;
use crate::arithmetic::Vector;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use wide::i32x4;

/// The ranks of one vector, in `L` registers.
pub type Row<const L: usize> = [i32x4; L];

/// Some vectors, with each coordinate replaced by its rank on its axis.
pub struct Ranks {
    /// For each axis, the value of each rank. Rank 0 is the value 0.
    pub values: Vec<Vector>,
    lanes: usize,
    rows: Vec<i32x4>,
}

impl Ranks {
    /// Ranks vectors that have no negative entry.
    pub fn new(vectors: &[&Vector], meter: &WorkMeter) -> Result<Self> {
        let width = vectors.first().map_or(0, |vector| vector.len());
        let lanes = width.div_ceil(4);
        let mut rows = vec![i32x4::ZERO; lanes * vectors.len()];
        let mut values = Vec::with_capacity(width);
        for axis in 0..width {
            meter.spend(50 * vectors.len() as Work)?;
            let nonzero =
                vectors.iter().map(|vector| &vector[axis]).enumerate().filter(|(_, x)| !x.is_zero());
            // The word decides all but the longest numbers, without a look at the heap.
            let mut column: Vec<(u64, &BigInt, usize)> =
                nonzero.map(|(i, x)| (x.to_u64().unwrap_or(u64::MAX), x, i)).collect();
            column.sort_unstable_by(|x, y| {
                if x.0 == u64::MAX && y.0 == u64::MAX { x.1.cmp(y.1) } else { x.0.cmp(&y.0) }
            });
            let mut distinct = vec![BigInt::ZERO];
            for (_, value, i) in column {
                if distinct.last() != Some(value) {
                    distinct.push(value.clone());
                }
                rows[i * lanes + axis / 4].as_mut_array()[axis % 4] = distinct.len() as i32 - 1;
            }
            values.push(distinct);
        }
        Ok(Self { values, lanes, rows })
    }

    pub fn row(&self, index: usize) -> &Words {
        &self.rows[index * self.lanes..][..self.lanes]
    }

    /// The ranks of one vector, axis by axis.
    pub fn of(&self, index: usize) -> impl Iterator<Item = usize> {
        self.row(index)
            .iter()
            .flat_map(|lane| lane.to_array())
            .take(self.values.len())
            .map(|rank| rank as usize)
    }

    pub fn padded_row<const L: usize>(&self, index: usize) -> Row<L> {
        std::array::from_fn(|lane| self.row(index).get(lane).copied().unwrap_or_default())
    }
}

/// Where the cone of `tip` meets those of `others`: the tips of those overlaps that dominate no other.
pub fn overlaps<const L: usize>(tip: &Row<L>, others: &[Row<L>]) -> Vec<Row<L>> {
    let is_under =
        |x: &Row<L>, y: &Row<L>| !(0..L).fold(i32x4::ZERO, |above, i| above | x[i].simd_gt(y[i])).any();
    let mut overlaps: Vec<Row<L>> = Vec::new();
    for other in others.iter().rev() {
        let overlap = std::array::from_fn(|lane| tip[lane].max(other[lane]));
        if !overlaps.iter().any(|kept| is_under(kept, &overlap)) {
            overlaps.retain(|kept| !is_under(&overlap, kept));
            overlaps.push(overlap);
        }
    }
    overlaps
}
