//! The nonnegative integer solutions of one equation, with or without a cap on a sum of their coordinates.

use super::Kernel;
use super::counting::PointCounter;
use super::program::{Goal, Sign, minimise};
use super::slice::Slice;
use crate::arithmetic::{Vector, difference, dot};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::ops::Range;

/// The integer vectors x ≥ 0 with x · normal = total. Here `upper` is one integer solution, of any sign, and the
/// vectors are the slacks x = `upper − v` of the kernel's points v ≤ upper.
#[derive(Clone)]
pub struct Polytope<'a> {
    slice: Slice<'a>,
    upper: Vector,
    /// The length of x. A cap is a further coordinate of the slice.
    width: usize,
}

impl<'a> Polytope<'a> {
    /// `None` if the equation has no integer solution, even with negative coordinates.
    pub fn new(kernel: &'a Kernel, total: &BigInt) -> Option<Self> {
        let (multiple, rest) = total.div_rem(&dot(&kernel.bezout, &kernel.normal));
        let upper: Vector = kernel.bezout.iter().map(|x| x * &multiple).collect();
        rest.is_zero().then(|| Self { slice: kernel.whole(), width: upper.len(), upper })
    }

    /// The solutions whose coordinates on `axes` add up to at most `cap`. That sum becomes a new last coordinate of v.
    pub fn capped(&self, axes: Range<usize>, cap: BigInt) -> Self {
        let sum = |vector: &[BigInt]| vector[axes.clone()].iter().sum::<BigInt>();
        let Self { mut slice, mut upper, width } = self.clone();
        let lattice = slice.lattice.to_mut();
        for row in &mut lattice.rows {
            row.push(-sum(row));
        }
        // At so small a scale the new coordinate hardly counts, so the rows are still reduced.
        let smallest_scale = lattice.metric.iter().fold(f64::INFINITY, |x, &y| x.min(y));
        lattice.metric.push(smallest_scale - (width as f64).log2());
        slice.origin.push(sum(&upper) - sum(&slice.origin));
        slice.normal = None;
        upper.push(cap);
        Self { slice, upper, width }
    }

    /// A solution whose coordinates on `axes` have the least sum, if that is at most `cap`.
    pub fn least(&self, axes: Range<usize>, cap: BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
        let Self { slice, upper, width } = self.capped(axes, cap);
        let goal = Goal { axis: upper.len() - 1, enough: None };
        let point = minimise(slice, upper.clone(), Sign::Any, goal, meter)?;
        Ok(point.map(|point| difference(&upper[..width], &point)))
    }

    /// The number of solutions. It declines if too many planes would have to be counted.
    pub fn count(&self, meter: &WorkMeter) -> Result<BigInt> {
        Ok(PointCounter::run(self.slice.clone(), &self.upper, None, meter)?.count)
    }

    /// Every solution, in no order, or `None` if there are more than `most`.
    pub fn list(&self, most: usize, meter: &WorkMeter) -> Result<Option<Vec<Vector>>> {
        let counter = PointCounter::run(self.slice.clone(), &self.upper, Some(most), meter)?;
        if counter.is_past_limit() {
            return Ok(None);
        }
        let mut slacks = counter.slacks()?;
        for slack in &mut slacks {
            slack.truncate(self.width);
        }
        Ok(Some(slacks))
    }
}
