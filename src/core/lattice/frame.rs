//! The floating-point Gram–Schmidt data that the enumerator needs for one body, with a bound on its rounding error.

use super::orthogonal::{Image, Level, nearest_plane, norm, subtract_multiple};
use crate::arithmetic::{Approx, Vector, add_multiple, longest_bits, product_work, scale_by_power_of_two};
use crate::meter::WorkMeter;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;

// The enumerator misses no point only if the constants below bound its rounding errors. docs/exactness.md#enumeration
// derives each.

/// The least sine of the angle between a row and the span of the earlier rows. Below it, cancellation could make the
/// error exceed what [`ORTHOGONAL_ERROR`] allows, so the enumerator declines.
const LEAST_SINE: f64 = 1.0 / (1 << 20) as f64;
/// The widest range of multipliers that the enumerator accepts. They must fit an `i32` and be exact in an `f64`.
const WIDEST_RANGE: f64 = (1 << 28) as f64;

/// Orthogonalisation moves a point by less than this times n·ε₆₄·S, where S bounds the total length of its terms.
const ORTHOGONAL_ERROR: f64 = 16.0;
/// Summing a point in `f32` moves it by less than this times (n + 4)·ε₃₂·r, where r is the body's radius.
const SUMMING_ERROR: f64 = 4.0;
/// The largest error, as a share of the radius, for which the first-order bounds are relied on.
const LARGEST_ERROR: f64 = 1.0 / 256.0;
/// A level is dropped only if its other planes are beyond this multiple of the radius. The excess covers rounding.
const REACH_MARGIN: f64 = 1.01;

/// The Gram–Schmidt data of scaled rows.
pub struct Frame<'a> {
    pub rows: &'a [Vector],
    scales: &'a [Approx],
    images: Vec<Image>,
    levels: Vec<Level>,
}

/// The enumerator's input: the Gram–Schmidt levels whose multiplier can vary, in floats with no separate exponent.
pub struct Walk {
    pub directions: Vec<Vec<f64>>,
    pub heights: Vec<f64>,
    /// `shifts[k][j]` is the Gram–Schmidt coefficient μₖⱼ: row k's component along level j, over that level's height.
    pub shifts: Vec<Vec<f64>>,
    /// The Gram–Schmidt coefficients of the starting point.
    pub start: Vec<f64>,
    /// The part of the starting point that no multiplier changes.
    pub fixed: Vec<f64>,
    /// A bound on the distance from any computed projection to the true one.
    pub error: f64,
    pub radius: f64,
}

impl<'a> Frame<'a> {
    pub fn new(rows: &'a [Vector], scales: &'a [Approx], meter: &WorkMeter) -> Result<Self> {
        let size = (rows.len() * scales.len()) as u64;
        meter.spend(size * (40 + 2 * rows.len() as u64))?;
        let images: Vec<Image> = rows.iter().map(|row| Image::new(row, scales)).collect();
        let mut levels = Vec::with_capacity(rows.len());
        for image in &images {
            levels.push(Level::new(&image.entries, &levels, 2));
        }
        Ok(Self { rows, scales, images, levels })
    }

    /// The logarithm of the spacing of each level's lattice planes.
    pub fn log_heights(&self) -> Vec<f64> {
        self.levels
            .iter()
            .zip(&self.images)
            .map(|(level, image)| level.height.log2() + image.exponent as f64)
            .collect()
    }

    /// Moves `point` by lattice vectors until, once scaled, it is near (centre, …, centre).
    /// Returns its offset from there.
    pub fn approach(&self, point: &mut [BigInt], centre: f64, meter: &WorkMeter) -> Result<Image> {
        loop {
            let scaled = Image::new(point, self.scales);
            let exponent = scaled.exponent.max(0);
            let centre = scale_by_power_of_two(centre, -exponent);
            let entries =
                scaled.entries.iter().map(|&x| scale_by_power_of_two(x, scaled.exponent - exponent));
            let offset = Image { entries: entries.map(|x| x - centre).collect(), exponent };
            let mut along = Level::new(&offset.entries, &self.levels, 1).along;
            let length = norm(&offset.entries).max(centre);
            let multiples = nearest_plane(&mut along, length, exponent, &self.images, &self.levels);
            if multiples.is_empty() {
                return Ok(offset);
            }
            for (j, multiplier) in multiples {
                let factor = -multiplier.round();
                meter.spend(point.len() as u64 * product_work(factor.bits(), longest_bits(&self.rows[j])))?;
                add_multiple(point, &factor, &self.rows[j]);
            }
        }
    }

    /// The walk over the points `start + lattice` within `radius` of zero; `None` if there is
    /// provably no such point. It declines where floats cannot do the job.
    pub fn walk(&self, start: &Image, radius: f64) -> Result<Option<Walk>> {
        for (level, image) in self.levels.iter().zip(&self.images) {
            let is_trusted = level.height > LEAST_SINE * norm(&image.entries);
            if !is_trusted {
                return Err(Stop::Declined);
            }
        }
        let width = self.scales.len() as f64;
        let height =
            |k: usize| scale_by_power_of_two(self.levels[k].height, self.images[k].exponent - start.exponent);
        let along = Level::new(&start.entries, &self.levels, 2).along;
        let reach =
            REACH_MARGIN * scale_by_power_of_two(radius, -start.exponent) + LEAST_SINE * norm(&start.entries);

        // From the top level down, while the planes of multipliers ±1 are out of reach, the multiplier must be zero and
        // the level is dropped. `free` levels remain. So very long rows never enter the plain floats below.
        let free =
            (0..self.levels.len()).rfind(|&k| height(k) - along[k].abs() <= reach).map_or(0, |k| k + 1);
        let mut fixed = start.entries.clone();
        for (level, &component) in self.levels[..free].iter().zip(&along) {
            subtract_multiple(&mut fixed, component, &level.direction);
        }
        if norm(&fixed) > reach {
            return Ok(None);
        }

        let plain = scale_by_power_of_two;
        let heights: Vec<f64> =
            (0..free).map(|k| plain(self.levels[k].height, self.images[k].exponent)).collect();
        let in_heights = |along: &[f64], exponent: i64| -> Vec<f64> {
            along.iter().zip(&heights).map(|(&x, height)| plain(x, exponent) / height).collect()
        };
        let shifts: Vec<Vec<f64>> =
            (0..free).map(|k| in_heights(&self.levels[k].along, self.images[k].exponent)).collect();

        // `total` bounds the sum of the lengths of the terms that make up any point visited.
        let distance = plain(norm(&start.entries), start.exponent);
        let mut ranges = vec![0.0; free];
        let mut total = 1.0 + distance;
        for k in (0..free).rev() {
            let inherited: f64 = (k + 1..free).map(|i| ranges[i] * shifts[i][k].abs()).sum();
            ranges[k] = 1.0 + (radius + distance) / heights[k] + inherited;
            total += ranges[k] * plain(norm(&self.images[k].entries), self.images[k].exponent);
        }
        let error = ORTHOGONAL_ERROR * width * f64::EPSILON * total
            + SUMMING_ERROR * (width + 4.0) * f64::from(f32::EPSILON) * radius;
        let sound = error < LARGEST_ERROR * radius && ranges.iter().all(|&range| range < WIDEST_RANGE);
        if !sound {
            return Err(Stop::Declined);
        }
        Ok(Some(Walk {
            directions: self.levels[..free].iter().map(|level| level.direction.clone()).collect(),
            start: in_heights(&along, start.exponent),
            fixed: fixed.iter().map(|&x| plain(x, start.exponent)).collect(),
            heights,
            shifts,
            error,
            radius,
        }))
    }
}
