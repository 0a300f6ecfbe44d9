//! Gram–Schmidt orthogonalisation of integer rows, in floats with one exponent a row.

use crate::arithmetic::Approx;
use num_bigint::BigInt;

/// A floating-point approximation of a scaled row, as `entries · 2^exponent`.
#[derive(Clone)]
pub struct Image {
    pub entries: Vec<f64>,
    pub exponent: i64,
}

impl Image {
    /// The row with each coordinate multiplied by its scale.
    pub fn new(row: &[BigInt], scales: &[Approx]) -> Self {
        let scaled: Vec<Approx> = row.iter().zip(scales).map(|(x, &scale)| Approx::from(x) * scale).collect();
        let exponent = scaled.iter().filter(|x| x.mantissa != 0.0).map(|x| x.exponent).max().unwrap_or(0);
        Self { entries: scaled.iter().map(|x| x.in_units(exponent)).collect(), exponent }
    }
}

pub fn inner(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

pub fn norm(vector: &[f64]) -> f64 {
    inner(vector, vector).sqrt()
}

pub fn subtract_multiple(vector: &mut [f64], factor: f64, other: &[f64]) {
    for (x, y) in vector.iter_mut().zip(other) {
        *x -= factor * y;
    }
}

/// One row's Gram–Schmidt data, in units of `2^exponent` of that row's image.
#[derive(Clone)]
pub struct Level {
    /// The row's components along the `direction` of each earlier level.
    pub along: Vec<f64>,
    /// `|b*|`, where `b*` is the part of the row that is orthogonal to the earlier rows.
    pub height: f64,
    /// `b* / |b*|`.
    pub direction: Vec<f64>,
}

impl Level {
    /// Modified Gram–Schmidt. Two `sweeps` give orthogonality to working precision; one is enough to guide LLL.
    pub fn new(entries: &[f64], below: &[Level], sweeps: usize) -> Self {
        let mut direction = entries.to_vec();
        let mut along = vec![0.0; below.len()];
        for _ in 0..sweeps {
            for (total, level) in along.iter_mut().zip(below) {
                let component = inner(&direction, &level.direction);
                subtract_multiple(&mut direction, component, &level.direction);
                *total += component;
            }
        }
        let height = norm(&direction);
        if height > 0.0 {
            for x in direction.iter_mut() {
                *x /= height;
            }
        }
        Self { along, height, direction }
    }
}

/// Size reduction ignores a component below this fraction of the vector's length, as floats measure it poorly.
const NEGLIGIBLE: f64 = 1.0 / (1 << 20) as f64;
const _: () =
    assert!(1e-12 < NEGLIGIBLE && NEGLIGIBLE < 1e-3, "reduction must progress, and not chase rounding");

/// Babai's nearest plane: the multiples of the rows, as (index, multiplier), to subtract from a vector to size-reduce
/// it. `along` is its Gram–Schmidt components and `length` its rough norm, both in units of `2^exponent`.
/// On return, `along` holds the reduced vector's components.
pub fn nearest_plane(
    along: &mut [f64],
    length: f64,
    exponent: i64,
    images: &[Image],
    levels: &[Level],
) -> Vec<(usize, Approx)> {
    let mut multiples = Vec::new();
    for j in (0..along.len()).rev() {
        let level = &levels[j];
        let ratio = along[j] / level.height;
        if along[j].abs() <= NEGLIGIBLE * length || !ratio.is_finite() {
            continue;
        }
        let shift = exponent - images[j].exponent;
        let exact = Approx::new(ratio, shift);
        if exact.to_f64().abs() > 0.51 {
            let multiplier = if exact.exponent < 53 { Approx::new(exact.to_f64().round(), 0) } else { exact };
            let factor = multiplier.in_units(shift);
            subtract_multiple(along, factor, &level.along);
            along[j] -= factor * level.height;
            multiples.push((j, multiplier));
        }
    }
    multiples
}
