//! Arithmetic progressions of vectors.

use crate::arithmetic::{Approx, Vector, difference, negated, plus_multiple};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// The vectors `start + t · step`, for t from 0 up to but not including `count`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Run {
    pub start: Vector,
    pub step: Vector,
    /// At least one.
    pub count: BigInt,
}

impl Run {
    pub fn single(vector: Vector) -> Self {
        Self { step: vec![BigInt::ZERO; vector.len()], start: vector, count: BigInt::ONE }
    }

    pub fn at(&self, t: &BigInt) -> Vector {
        plus_multiple(&self.start, t, &self.step)
    }

    pub fn last(&self) -> Vector {
        self.at(&(&self.count - 1))
    }

    /// All its vectors. The caller must know that they are few enough.
    pub fn vectors(&self) -> impl Iterator<Item = Vector> {
        let count = usize::try_from(&self.count).unwrap_or(usize::MAX);
        let next = |vector: &Vector| Some(vector.iter().zip(&self.step).map(|(x, step)| x + step).collect());
        std::iter::successors(Some(self.start.clone()), next).take(count)
    }

    pub fn contains(&self, vector: &[BigInt]) -> bool {
        let offset = difference(vector, &self.start);
        let moving = self.step.iter().zip(&offset).find(|(step, _)| !step.is_zero());
        let t = moving.map_or(BigInt::ZERO, |(step, offset)| offset / step);
        !t.is_negative() && t < self.count && self.at(&t) == vector
    }

    /// Those that `point` dominates, if there are any.
    pub fn dominated_by(&self, point: &[BigInt]) -> Option<Self> {
        let mut rest = self.clone();
        for (axis, x) in point.iter().enumerate() {
            let [under, _] = rest.split_at(axis, &(x + 1));
            rest = under?;
        }
        Some(rest)
    }

    /// The vector that is about a share of the way along, for display.
    pub fn at_share(&self, share: f32) -> Vector {
        let last = &self.count - 1;
        let t = (Approx::from(&last) * Approx::new(share.clamp(0.0, 1.0).into(), 0)).round();
        self.at(&if share < 1.0 { t.min(last) } else { last })
    }

    /// The same vectors, last first.
    pub fn reversed(&self) -> Self {
        Self { start: self.last(), step: negated(&self.step), count: self.count.clone() }
    }

    /// Those from `from` up to but not including `to`, if there are any.
    pub fn part(&self, from: &BigInt, to: &BigInt) -> Option<Self> {
        (from < to).then(|| Self { start: self.at(from), step: self.step.clone(), count: to - from })
    }

    /// Every `stride`-th vector, from the one at `first`, which must exist.
    pub fn strided(&self, first: &BigInt, stride: &BigInt) -> Self {
        let step = self.step.iter().map(|x| x * stride).collect();
        Self { start: self.at(first), step, count: (&self.count - first).div_ceil(stride) }
    }

    /// The run whose coordinate on `axis` is `start + t · step`, with the other coordinates unchanged.
    pub fn with(mut self, axis: usize, start: BigInt, step: BigInt) -> Self {
        (self.start[axis], self.step[axis]) = (start, step);
        self
    }

    /// The part on which `value + t · slope` is negative, and the rest.
    pub fn split(&self, value: &BigInt, slope: &BigInt) -> [Option<Self>; 2] {
        let (zero, count) = (&BigInt::ZERO, &self.count);
        if slope.is_negative() {
            let first_negative = (value.div_floor(&-slope) + 1u8).clamp(BigInt::ZERO, count.clone());
            return [self.part(&first_negative, count), self.part(zero, &first_negative)];
        }
        let negatives = match value.is_negative() {
            true if slope.is_zero() => count.clone(),
            true => (-value).div_ceil(slope).min(count.clone()),
            false => BigInt::ZERO,
        };
        [self.part(zero, &negatives), self.part(&negatives, count)]
    }

    /// The part whose coordinate on an axis is less than `bound`, and the rest.
    pub fn split_at(&self, axis: usize, bound: &BigInt) -> [Option<Self>; 2] {
        self.split(&(&self.start[axis] - bound), &self.step[axis])
    }
}
