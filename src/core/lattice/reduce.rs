//! LLL reduction, guided by floating-point approximations of the rows.
//!
//! A basis is always reduced in some *metric*, which is a scale for each coordinate. A new metric is reached a few bits
//! at a time. After each step the basis is still nearly reduced, so a whole LLL pass can run on f64 copies of the rows,
//! and its small transform is applied to the exact rows once. The transform is always unimodular, so rounding can cost
//! speed but never changes the lattice.
//!
//! That is quadratic in the length of the entries. So a large change of metric is made by halves, as in a half-GCD: the transform for each
//! half is found from the leading bits of the rows alone, recursively, and is applied to the whole rows by fast products.

use super::orthogonal::{Image, Level, nearest_plane, norm, subtract_multiple};
use crate::arithmetic::{
    Approx, MOST_FACTOR_SUM, Vector, add_multiple, along_axis, combination, longest_bits, matrix_product,
    product_work, scale_by_power_of_two,
};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Zero;

/// The δ of the Lovász condition: a row moves ahead of row j if its projection there has squared length < `δ·|bⱼ*|²`.
const LOVASZ: f64 = 0.99;
const _: () = assert!(0.27 < LOVASZ && LOVASZ < 1.0, "it must exceed the square of the size-reduction bound");
/// The highest rank that gets deep insertions. They shorten enumeration, but their own cost explodes with the rank.
const DEEP_RANK: usize = 24;

/// The factor by which size reduction may shorten a row before its Gram–Schmidt data are computed again.
const MOST_SHRINKAGE: f64 = 256.0;

/// The *spread* of a change of metric is the most bits by which it changes the ratio of two scales. From this spread for each
/// row, [`Lattice::advance`] recurses.
const RECURSIVE_SPREAD_PER_ROW: f64 = 220.0;
/// The bits that truncated rows keep beyond those that the change of metric needs.
const GUARD_BITS: f64 = 64.0;

/// An integer lattice, held as a reduced basis.
#[derive(Clone)]
pub struct Lattice {
    /// A basis, short rows first.
    pub rows: Vec<Vector>,
    /// The logarithm of each coordinate's scale in the metric in which the rows are reduced.
    pub(super) metric: Vec<f64>,
}

impl Lattice {
    /// The most bits by which the ratio of two scales may change in one pass. The rest of an f64 absorbs rounding.
    pub(super) fn stride(&self) -> f64 {
        (32.0 - self.rows.len() as f64 / 4.0).max(8.0)
    }

    /// Reduces the rows in the metric that multiplies each coordinate by its scale.
    pub fn reshape(&mut self, scales: &[Approx], meter: &WorkMeter) -> Result<()> {
        self.advance(&Vec::from_iter(scales.iter().map(|scale| scale.log2())), meter)?;
        self.pass(self.rows.len() <= DEEP_RANK, meter)
    }

    /// Keeps the rows nearly reduced while the metric moves to `target`.
    pub(super) fn advance(&mut self, target: &[f64], meter: &WorkMeter) -> Result<()> {
        let start = self.metric.clone();
        let moves = || target.iter().zip(&start).map(|(to, from)| to - from);
        let spread = moves().fold(f64::MIN, f64::max) - moves().fold(f64::MAX, f64::min);
        let at = |share: f64| Vec::from_iter(start.iter().zip(moves()).map(|(from, by)| from + share * by));
        let least = Self::least_recursive_spread(self.rows.len());
        if spread >= least && self.rows.iter().any(|row| longest_bits(row) as f64 > 2.0 * least) {
            self.advance_by_leading_bits(at(0.5), meter)?;
            return self.advance_by_leading_bits(at(1.0), meter);
        }
        let passes = (spread / self.stride()).ceil() as u64;
        for pass in 1..=passes {
            self.metric = at(pass as f64 / passes as f64);
            self.pass(false, meter)?;
        }
        Ok(())
    }

    /// Below this spread the transform, which has about spread/rank bits, is too short for fast products.
    pub fn least_recursive_spread(rank: usize) -> f64 {
        RECURSIVE_SPREAD_PER_ROW * rank as f64
    }

    /// Finds the transform for the move to `target` from truncated rows, and applies it.
    ///
    /// The rows are reduced, so an error of 2⁻ᵏ of the shortest row in each of them is about 2⁻ᵏ of any lattice vector. If a
    /// coordinate's scale rises by d bits more than the least rise, its error is magnified by at most 2ᵈ. So it keeps d more bits.
    fn advance_by_leading_bits(&mut self, target: Vec<f64>, meter: &WorkMeter) -> Result<()> {
        let (rank, width) = (self.rows.len(), self.metric.len());
        let log_length = |row: &Vector| {
            let logs = row.iter().zip(&self.metric).filter(|(x, _)| !x.is_zero());
            logs.map(|(x, scale)| x.bits() as f64 + scale).fold(f64::MIN, f64::max)
        };
        let log_error = self.rows.iter().map(log_length).fold(f64::MAX, f64::min) - GUARD_BITS - rank as f64;
        let least_rise = target.iter().zip(&self.metric).map(|(to, from)| to - from).fold(f64::MAX, f64::min);
        let shifts =
            Vec::from_iter(target.iter().map(|scale| (log_error + least_rise - scale).max(0.0).floor()));

        // Columns past those of the metric are only carried along. Starting from the identity, they record the transform.
        let truncated = |(i, row): (usize, &Vector)| {
            let leading = row.iter().zip(&shifts).map(|(x, &shift)| x >> shift as u64);
            leading.chain(along_axis(rank, i, BigInt::ONE)).collect()
        };
        let shifted =
            |metric: &[f64]| Vec::from_iter(metric.iter().zip(&shifts).map(|(scale, shift)| scale + shift));
        let mut leading = Self {
            rows: self.rows.iter().enumerate().map(truncated).collect(),
            metric: shifted(&self.metric),
        };
        leading.advance(&shifted(&target), meter)?;
        let transform = Vec::from_iter(leading.rows.iter().map(|row| &row[width..]));
        (self.rows, self.metric) = (matrix_product(&transform, &self.rows, meter)?, target);
        Ok(())
    }

    /// One whole run of LLL in the present metric, with deep insertions if `deep`.
    pub(super) fn pass(&mut self, deep: bool, meter: &WorkMeter) -> Result<()> {
        let scales: Vec<Approx> = self.metric.iter().map(|&log| Approx::exp2(log)).collect();
        let mut images: Vec<Image> = self.rows.iter().map(|row| Image::new(row, &scales)).collect();
        let mut transform = Transform::new(&mut self.rows);
        let mut levels: Vec<Level> = Vec::new();
        while levels.len() < images.len() {
            let k = levels.len();
            meter.spend(200 + 3 * (k * scales.len()) as u64)?;
            let mut level = Level::new(&images[k].entries, &levels, 1);
            let (below, rest) = images.split_at_mut(k);
            let image = &mut rest[0];
            let length = norm(&image.entries);
            let multiples = nearest_plane(&mut level.along, length, image.exponent, below, &levels);
            for &(j, multiplier) in &multiples {
                let factor = multiplier.in_units(image.exponent - below[j].exponent);
                subtract_multiple(&mut image.entries, factor, &below[j].entries);
                transform.subtract(k, multiplier, j, meter)?;
            }
            // Size reduction leaves b* as it is. Its rounding error is relative to the old length, so a row that has shrunk by
            // much is measured again.
            if !multiples.is_empty() && norm(&image.entries) * MOST_SHRINKAGE < length {
                continue;
            }
            match insertion_place(&level, &images, &levels, deep) {
                Some(place) => {
                    images[place..=k].rotate_right(1);
                    transform.pending[place..=k].rotate_right(1);
                    levels.truncate(place);
                }
                None => levels.push(level),
            }
        }
        transform.apply(meter)
    }
}

/// The earliest index at which to insert the next row because the Lovász condition fails there, if there is one.
fn insertion_place(level: &Level, images: &[Image], levels: &[Level], deep: bool) -> Option<usize> {
    let k = levels.len();
    let mut squared = level.height * level.height;
    let mut place = None;
    for j in (if deep { 0 } else { k.saturating_sub(1) }..k).rev() {
        squared += level.along[j] * level.along[j];
        let rival = scale_by_power_of_two(levels[j].height, images[j].exponent - images[k].exponent);
        if squared < LOVASZ * rival * rival {
            place = Some(j);
        }
    }
    place
}

/// Deferred row operations: the current basis is `pending · rows`, where `pending` has one-word entries.
struct Transform<'a> {
    rows: &'a mut Vec<Vector>,
    pending: Vec<Vec<i32>>,
}

impl<'a> Transform<'a> {
    fn new(rows: &'a mut Vec<Vector>) -> Self {
        Self { pending: identity(rows.len()), rows }
    }

    /// Subtracts a multiple of row `source` from row `target`: in `pending` if that fits, or else in the exact rows.
    fn subtract(
        &mut self,
        target: usize,
        multiplier: Approx,
        source: usize,
        meter: &WorkMeter,
    ) -> Result<()> {
        let factor = multiplier.to_f64();
        let entry = |(&x, &y): (&i32, &i32)| f64::from(x) - factor * f64::from(y);
        let pairs = || self.pending[target].iter().zip(&self.pending[source]).map(entry);
        if pairs().map(f64::abs).sum::<f64>() <= f64::from(MOST_FACTOR_SUM) {
            let [row, source] = self.pending.get_disjoint_mut([target, source]).expect("they are two rows");
            for (x, y) in row.iter_mut().zip(source) {
                *x = entry((x, y)) as i32;
            }
        } else {
            self.apply(meter)?;
            let source = self.rows[source].clone();
            let factor = -multiplier.round();
            meter.spend(source.len() as u64 * product_work(factor.bits(), longest_bits(&source)))?;
            add_multiple(&mut self.rows[target], &factor, &source);
        }
        Ok(())
    }

    fn apply(&mut self, meter: &WorkMeter) -> Result<()> {
        let unchanged = identity(self.rows.len());
        if self.pending == unchanged {
            return Ok(());
        }
        let width = self.rows[0].len();
        let (mut rows, mut scratch) = (Vec::with_capacity(self.rows.len()), Vec::new());
        for factors in &self.pending {
            let terms: Vec<_> =
                factors.iter().zip(self.rows.iter()).filter(|(factor, _)| **factor != 0).collect();
            for (_, old) in &terms {
                meter.spend(width as u64 * product_work(1, longest_bits(old)))?;
            }
            let entry =
                |i: usize| combination(terms.iter().map(|(factor, old)| (**factor, &old[i])), &mut scratch);
            rows.push((0..width).map(entry).collect());
        }
        *self.rows = rows;
        self.pending = unchanged;
        Ok(())
    }
}

fn identity(size: usize) -> Vec<Vec<i32>> {
    (0..size).map(|i| (0..size).map(|j| i32::from(i == j)).collect()).collect()
}
