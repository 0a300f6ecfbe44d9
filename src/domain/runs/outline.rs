//! The domain's outline in one coordinate plane: a staircase in two dimensions, whose steps may repeat countless times.
//!
//! Here x and y are the plane's two axes, in the order that the outline was made for.

use super::Run;
use crate::arithmetic::Vector;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// Some neighbouring elbows that come again and again, each time moved by one step. So their runs are interleaved.
/// A lone elbow is a stretch of one period.
#[derive(Clone)]
pub struct Stretch {
    /// The elbows of the first period, by rising x.
    pub elbows: Vec<Vector>,
    pub step: Vector,
    pub periods: BigInt,
}

impl Stretch {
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
        Self { elbows, step: self.step.iter().map(|x| -x).collect(), periods: self.periods.clone() }
    }
}

/// All the elbows of a plane by rising x, from the axial one on y to the axial one on x.
#[derive(Clone)]
pub struct Outline {
    pub x: usize,
    pub y: usize,
    pub stretches: Vec<Stretch>,
}

/// The step of the outline that stands over some x.
struct Tread<'a> {
    stretch: &'a Stretch,
    /// The y of its elbow, which is the number of cells in the column.
    height: BigInt,
    /// The x of the next elbow, unless this is the last.
    end: Option<BigInt>,
}

impl Outline {
    /// The same outline with x and y exchanged.
    pub fn transposed(&self) -> Self {
        Self { x: self.y, y: self.x, stretches: self.stretches.iter().rev().map(Stretch::reversed).collect() }
    }

    pub fn elbows(&self) -> impl Iterator<Item = Run> {
        self.stretches.iter().flat_map(|stretch| stretch.elbows.iter().map(|elbow| stretch.run_of(elbow)))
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
        for (stretch, next) in self.stretches.iter().zip(&self.stretches[1..]) {
            for pair in stretch.elbows.windows(2) {
                corners.push(stretch.run_of(&between(&pair[0], &pair[1])));
            }
            let second_period = stretch.run_of(&stretch.elbows[0]).at(&BigInt::ONE);
            let seams = stretch.run_of(&between(&stretch.elbows[stretch.elbows.len() - 1], &second_period));
            corners.extend(seams.part(&BigInt::ZERO, &(&stretch.periods - 1)));
            corners.push(Run::single(between(&stretch.last(), &next.elbows[0])));
        }
        corners
    }

    fn tread(&self, at: &BigInt) -> Tread<'_> {
        let Self { x, y, .. } = *self;
        let index = self.stretches.partition_point(|stretch| stretch.elbows[0][x] <= *at) - 1;
        let stretch @ Stretch { elbows, step, periods } = &self.stretches[index];
        let period =
            if step[x].is_zero() { BigInt::ZERO } else { ((at - &elbows[0][x]) / &step[x]).min(periods - 1) };
        let shift = &period * &step[x];
        let in_first_period = at - &shift;
        let place = elbows.partition_point(|elbow| elbow[x] <= in_first_period) - 1;
        let end = match elbows.get(place + 1) {
            Some(next) => Some(&next[x] + shift),
            None if &period + 1 < *periods => Some(&elbows[0][x] + shift + &step[x]),
            None => self.stretches.get(index + 1).map(|next| next.elbows[0][x].clone()),
        };
        Tread { stretch, height: &elbows[place][y] + period * &step[y], end }
    }

    /// The number of cells in the column over some x that is not negative.
    pub fn height(&self, at: &BigInt) -> BigInt {
        self.tread(at).height
    }

    /// Takes vectors from the start of a run along which x does not fall, and parts them into runs over each of which
    /// the height changes evenly. Gives those, and the rest of the run.
    pub fn first_pieces(&self, run: &Run) -> (Pieces, Option<Run>) {
        let Self { x, y, .. } = *self;
        let Tread { stretch, end, .. } = self.tread(&run.start[x]);
        if let [Some(inside), rest] = run.split_at(x, &stretch.last()[x])
            && !run.step[x].is_zero()
        {
            // After `stride` vectors the run and the stretch are in step again.
            let stride = &stretch.step[x] / stretch.step[x].gcd(&run.step[x]);
            let treads = (&inside.count * &run.step[x] / &stretch.step[x]) * stretch.elbows.len();
            if stride < treads && stride < inside.count {
                let drop = &stride * &run.step[x] / &stretch.step[x] * &stretch.step[y];
                return (Pieces { run: inside, stride, drop }, rest);
            }
        }
        let [level, rest] = end.map_or([None, None], |end| run.split_at(x, &end));
        (Pieces { run: level.unwrap_or_else(|| run.clone()), stride: BigInt::ONE, drop: BigInt::ZERO }, rest)
    }
}

/// A run over which an outline's height changes by `drop` with each `stride` vectors.
pub struct Pieces {
    pub run: Run,
    pub stride: BigInt,
    pub drop: BigInt,
}
