//! The integer vectors orthogonal to a positive vector.

use super::Lattice;
use crate::arithmetic::{Approx, Vector, along_axis, negated};
use crate::limits::LATTICE_ENTRIES;
use crate::meter::WorkMeter;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// The lattice of integer vectors that are orthogonal to `normal`.
#[derive(Clone)]
pub struct Kernel {
    pub normal: Vector,
    /// The vectors v with v · normal = 0, reduced with each coordinate scaled by the normal's.
    pub lattice: Lattice,
    /// The gcd of the normal's entries.
    pub gcd: BigInt,
    /// A vector whose product with the normal is the gcd.
    pub bezout: Vector,
}

impl Kernel {
    /// Computes the kernel by LLL on the rows (eᵢ | normalᵢ), raising the scale of the last column until it is zero in
    /// every row but the last. That row is ± the Bézout vector, and the others are a basis of the kernel.
    pub fn new(normal: &[BigInt], meter: &WorkMeter) -> Result<Self> {
        let n = normal.len();
        if n > LATTICE_ENTRIES {
            return Err(Stop::limit(format!(
                "With numbers this large the limit is {LATTICE_ENTRIES} entries, and there are {n}."
            )));
        }
        meter.begin("Looking for the simplest trades between coins", None);
        let scales: Vec<Approx> = normal.iter().map(Approx::from).collect();
        let mut rows: Vec<Vector> = (0..n).map(|i| along_axis(n + 1, i, BigInt::ONE)).collect();
        for (row, entry) in rows.iter_mut().zip(normal) {
            row[n] = entry.clone();
        }
        let mut lattice = Lattice { rows, metric: scales.iter().map(|x| x.log2()).chain([0.0]).collect() };
        loop {
            lattice.pass(false, meter)?;
            if lattice.rows[..n - 1].iter().all(|row| row[n].is_zero()) {
                break;
            }
            // Each bit of scale usually removes less than one from the last column, so a jump of `bits_left` rarely overshoots.
            let bits_left =
                lattice.rows.iter().map(|row| row[n].bits()).filter(|&bits| bits > 0).min().unwrap_or(0)
                    as f64;
            if bits_left >= 2.0 * Lattice::least_recursive_spread(n) {
                let target = [&lattice.metric[..n], &[lattice.metric[n] + bits_left]].concat();
                lattice.advance(&target, meter)?;
            }
            lattice.metric[n] += lattice.stride();
        }
        let last = lattice.rows.remove(n - 1);
        let bezout = if last[n].is_negative() { negated(&last[..n]) } else { last[..n].to_vec() };
        for row in lattice.rows.iter_mut() {
            row.truncate(n);
        }
        lattice.metric.truncate(n);
        lattice.reshape(&scales, meter)?;
        Ok(Self { normal: normal.to_vec(), lattice, gcd: last[n].abs(), bezout })
    }
}
