//! The domain's outline in one coordinate plane: a staircase in two dimensions, held as periodic segments.
//!
//! Here x and y are the plane's two axes, in the order that the outline was made for.

use super::Run;
use crate::arithmetic::{Vector, negated};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// A periodic part of an outline: the elbows `elbows[i] + t · step` for t below `periods`. Each i gives a run, and
/// these runs are interleaved. A single elbow is a segment of one period.
#[derive(Clone)]
pub struct Segment {
    /// The elbows of the first period, by rising x.
    pub elbows: Vec<Vector>,
    pub step: Vector,
    pub periods: BigInt,
}

impl Segment {
    pub fn single(elbow: Vector) -> Self {
        Self { step: vec![BigInt::ZERO; elbow.len()], elbows: vec![elbow], periods: BigInt::ONE }
    }

    fn run_of(&self, elbow: &Vector) -> Run {
        Run { start: elbow.clone(), step: self.step.clone(), count: self.periods.clone() }
    }

    fn last(&self) -> Vector {
        self.run_of(&self.elbows[self.elbows.len() - 1]).last()
    }

    fn reversed(&self) -> Self {
        let elbows = self.elbows.iter().rev().map(|elbow| self.run_of(elbow).last()).collect();
        Self { elbows, step: negated(&self.step), periods: self.periods.clone() }
    }
}

/// All the elbows of a plane by rising x, from the axial one on y to the axial one on x.
#[derive(Clone)]
pub struct Outline {
    pub x: usize,
    pub y: usize,
    pub segments: Vec<Segment>,
}

/// The range of x from one elbow to the next, on which the outline's height is constant.
struct Plateau<'a> {
    segment: &'a Segment,
    /// The y of its elbow, which is the number of cells in the column.
    height: BigInt,
    /// The x of the next elbow, unless this is the last.
    end: Option<BigInt>,
}

impl Outline {
    /// The same outline with x and y exchanged.
    pub fn transposed(&self) -> Self {
        Self { x: self.y, y: self.x, segments: self.segments.iter().rev().map(Segment::reversed).collect() }
    }

    pub fn elbows(&self) -> impl Iterator<Item = Run> {
        self.segments.iter().flat_map(|segment| segment.elbows.iter().map(|elbow| segment.run_of(elbow)))
    }

    /// The last cell between two neighbouring elbows.
    pub fn corner_between([x, y]: [usize; 2], before: &Vector, after: &Vector) -> Vector {
        let mut corner = before.clone();
        (corner[x], corner[y]) = (&after[x] - 1, &before[y] - 1);
        corner
    }

    /// The corners in the plane.
    pub fn corners(&self) -> Vec<Run> {
        let between = |before: &Vector, after: &Vector| Self::corner_between([self.x, self.y], before, after);
        let mut corners = Vec::new();
        for (segment, next) in self.segments.iter().zip(&self.segments[1..]) {
            for pair in segment.elbows.windows(2) {
                corners.push(segment.run_of(&between(&pair[0], &pair[1])));
            }
            let second_period = segment.run_of(&segment.elbows[0]).at(&BigInt::ONE);
            let seams = segment.run_of(&between(&segment.elbows[segment.elbows.len() - 1], &second_period));
            corners.extend(seams.part(&BigInt::ZERO, &(&segment.periods - 1)));
            corners.push(Run::single(between(&segment.last(), &next.elbows[0])));
        }
        corners
    }

    fn plateau(&self, at: &BigInt) -> Plateau<'_> {
        let Self { x, y, .. } = *self;
        let index = self.segments.partition_point(|segment| segment.elbows[0][x] <= *at) - 1;
        let segment @ Segment { elbows, step, periods } = &self.segments[index];
        let period =
            if step[x].is_zero() { BigInt::ZERO } else { ((at - &elbows[0][x]) / &step[x]).min(periods - 1) };
        let shift = &period * &step[x];
        let in_first_period = at - &shift;
        let place = elbows.partition_point(|elbow| elbow[x] <= in_first_period) - 1;
        let end = match elbows.get(place + 1) {
            Some(next) => Some(&next[x] + shift),
            None if &period + 1 < *periods => Some(&elbows[0][x] + shift + &step[x]),
            None => self.segments.get(index + 1).map(|next| next.elbows[0][x].clone()),
        };
        Plateau { segment, height: &elbows[place][y] + period * &step[y], end }
    }

    /// The number of cells in the column over some x that is not negative.
    pub fn height(&self, at: &BigInt) -> BigInt {
        self.plateau(at).height
    }

    /// Splits a run into a nonempty prefix that is a [`PeriodicPart`] of this outline, and the rest. The prefix lies
    /// over one segment or one plateau. The run's x must not decrease.
    pub fn first_part(&self, run: &Run) -> (PeriodicPart, Option<Run>) {
        let Self { x, y, .. } = *self;
        let Plateau { segment, end, .. } = self.plateau(&run.start[x]);
        if let [Some(inside), rest] = run.split_at(x, &segment.last()[x])
            && !run.step[x].is_zero()
        {
            // In `stride` steps the run advances by a whole number of the segment's periods.
            let stride = &segment.step[x] / segment.step[x].gcd(&run.step[x]);
            let plateaus = (&inside.count * &run.step[x] / &segment.step[x]) * segment.elbows.len();
            if stride < plateaus && stride < inside.count {
                let height_step = &stride * &run.step[x] / &segment.step[x] * &segment.step[y];
                return (PeriodicPart { run: inside, stride, height_step }, rest);
            }
        }
        let [level, rest] = end.map_or([None, None], |end| run.split_at(x, &end));
        (
            PeriodicPart {
                run: level.unwrap_or_else(|| run.clone()),
                stride: BigInt::ONE,
                height_step: BigInt::ZERO,
            },
            rest,
        )
    }
}

/// A run over which an outline's height has h(t + stride) = h(t) + height_step.
pub struct PeriodicPart {
    pub run: Run,
    pub stride: BigInt,
    pub height_step: BigInt,
}
