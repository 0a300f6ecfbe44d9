//! Long coordinates replaced by their ranks, which compare the same way and fit machine words.

use super::index::Words;
use crate::arithmetic::Vector;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use wide::i32x4;

/// The coordinates below this are ranked by a table, and only the others are sorted.
const SMALL: u64 = 256;
const _: () = assert!(SMALL <= i32::MAX as u64);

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
    pub fn new<'a>(vectors: impl IntoIterator<Item = &'a Vector>, meter: &WorkMeter) -> Result<Self> {
        let vectors: Vec<&Vector> = vectors.into_iter().collect();
        let width = vectors.first().map_or(0, |vector| vector.len());
        let lanes = width.div_ceil(4);
        let mut rows = vec![i32x4::ZERO; lanes * vectors.len()];
        let mut columns: Vec<Column> = (0..width).map(|_| Column::default()).collect();
        // Until the ranks are known, a small coordinate stands for itself.
        for (i, vector) in vectors.iter().enumerate() {
            meter.spend(15 * width as Work)?;
            for (axis, (x, column)) in vector.iter().zip(&mut columns).enumerate() {
                rows[i * lanes + axis / 4].as_mut_array()[axis % 4] = column.note(x, i);
            }
        }
        let mut values = Vec::with_capacity(width);
        for (axis, column) in columns.into_iter().enumerate() {
            meter.spend(80 * column.large.len() as Work)?;
            let mut entries: Vec<&mut i32> =
                rows.chunks_mut(lanes).map(|row| &mut row[axis / 4].as_mut_array()[axis % 4]).collect();
            values.push(column.rank(&mut entries));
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

/// The coordinates that some vectors have on one axis.
#[derive(Default)]
struct Column<'a> {
    /// Which small values occur.
    has_small: Vec<bool>,
    /// The others, as (value saturated to 64 bits, value, index of its vector). The first decides most comparisons.
    large: Vec<(u64, &'a BigInt, usize)>,
}

impl<'a> Column<'a> {
    /// Notes the coordinate of a vector. Gives it back if it is small, and zero if not.
    #[inline]
    fn note(&mut self, x: &'a BigInt, index: usize) -> i32 {
        let word = x.magnitude().to_u64().unwrap_or(u64::MAX);
        if word >= SMALL {
            self.large.push((word, x, index));
            return 0;
        }
        if self.has_small.len() <= word as usize {
            self.has_small.resize(word as usize + 1, false);
        }
        self.has_small[word as usize] = true;
        word as i32
    }

    /// Turns what `note` gave for each vector into its rank, and gives the value of each rank.
    fn rank(mut self, entries: &mut [&mut i32]) -> Vector {
        let (mut values, mut small_ranks) = (vec![BigInt::ZERO], vec![0]);
        for (value, &occurs) in self.has_small.iter().enumerate().skip(1) {
            if occurs {
                values.push(value.into());
            }
            small_ranks.push(values.len() as i32 - 1);
        }
        for entry in entries.iter_mut() {
            **entry = small_ranks[**entry as usize];
        }
        self.large.sort_unstable_by(|x, y| {
            if x.0 == u64::MAX && y.0 == u64::MAX { x.1.cmp(y.1) } else { x.0.cmp(&y.0) }
        });
        for (_, value, index) in self.large {
            if values.last() != Some(value) {
                values.push(value.clone());
            }
            *entries[index] = values.len() as i32 - 1;
        }
        values
    }
}

/// The intersections of the cone of `tip` with those of `others`: the minimal vectors among max(tip, other).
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
