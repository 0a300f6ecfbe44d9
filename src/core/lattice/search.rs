//! The lattice points of a symmetric body, with an estimate of the cost of finding them.

use super::Lattice;
use super::body::{Ball, BoxedBall, Extent};
use super::enumerate::{NODE_WORK, Point, Visit, enumerate};
use super::exact_rows::ExactRows;
use super::frame::{Frame, Walk};
use super::orthogonal::Image;
use crate::arithmetic::{Approx, Vector, with_lanes};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop, catch_declined};
use num_bigint::BigInt;

/// A search of a symmetric body: the product of a box and a ball.
pub struct Search {
    rows: ExactRows,
    extents: Vec<Extent>,
    log_heights: Vec<f64>,
    /// `None` if floats are too coarse for this body, and then the search declines to run.
    walk: Option<Walk>,
}

impl Search {
    /// Reduces the lattice for the body that bounds each coordinate, times its scale, by its extent.
    pub fn new(
        lattice: &mut Lattice,
        scales: &[Approx],
        extents: &[Extent],
        meter: &WorkMeter,
    ) -> Result<Self> {
        lattice.reshape(scales, meter)?;
        let frame = Frame::new(&lattice.rows, scales, meter)?;
        let (in_ball, box_squared) = measure(extents);
        let radius = (in_ball.min(2.0) + box_squared).sqrt();
        let origin = Image { entries: vec![0.0; scales.len()], exponent: 0 };
        let walk = catch_declined(frame.walk(&origin, radius))?.finished().flatten();
        let rows = ExactRows::new(&lattice.rows[..walk.as_ref().map_or(0, |walk| walk.heights.len())]);
        Ok(Self { rows, extents: extents.to_vec(), log_heights: frame.log_heights(), walk })
    }

    /// The logarithm of the work that the search should take, by the Gaussian heuristic.
    pub fn log_work(&self) -> f64 {
        let (in_ball, box_squared) = measure(&self.extents);
        // The nodes that pass the pruning test fill roughly a ball of this radius.
        let log_radius = (1.15 * in_ball.min(1.0) + 0.68 * box_squared).log2() / 2.0;
        let mut most: f64 = 0.0;
        for top in 0..self.log_heights.len() {
            let mut log_count = 0.0;
            for (depth, log_height) in self.log_heights[..=top].iter().rev().enumerate() {
                // The ratio of the volumes of unit spheres in successive dimensions.
                let growth = (std::f64::consts::TAU / (depth as f64 + 1.5)).log2() / 2.0;
                log_count += growth + log_radius - log_height;
                most = most.max(log_count);
            }
        }
        // In few dimensions most nodes are points of the body, and visiting those costs the most.
        let visit_work = 100.0 * 0.6f64.powi(self.rows.rank() as i32);
        most + ((NODE_WORK * self.extents.len().div_ceil(4) as Work) as f64 / 2.0 + visit_work).log2()
    }

    /// A bound on the error of each scaled coordinate of a visited point.
    pub fn error(&self) -> f64 {
        self.walk.as_ref().map_or(0.0, |walk| walk.error)
    }

    /// Visits one of each pair ±v of nonzero lattice points in the body, and a few just outside it.
    pub fn run(&self, visit: Visit, meter: &WorkMeter) -> Result<()> {
        let walk = self.walk.as_ref().ok_or(Stop::Declined)?;
        with_lanes!(self.extents.len(), L => if self.extents.iter().all(|extent| matches!(extent, Extent::Ball)) {
            enumerate::<L>(walk, Ball, true, visit, meter)
        } else {
            enumerate::<L>(walk, BoxedBall::new(&self.extents), true, visit, meter)
        })
    }

    /// The exact vector of a visited point.
    pub fn vector(&self, point: &Point, meter: &WorkMeter) -> Result<Vector> {
        let mut vector = vec![BigInt::ZERO; self.extents.len()];
        self.rows.add_combination(&mut vector, point.multipliers, meter)?;
        Ok(vector)
    }
}

/// The number of ball coordinates, and the squared radius of the box.
fn measure(extents: &[Extent]) -> (f64, f64) {
    extents.iter().fold((0.0, 0.0), |(in_ball, squared), extent| match extent {
        Extent::Ball => (in_ball + 1.0, squared),
        Extent::Box(half_width) => (in_ball, squared + half_width * half_width),
    })
}
