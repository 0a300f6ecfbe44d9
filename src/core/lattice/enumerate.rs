//! Lattice point enumeration: a depth-first walk of the Gram–Schmidt levels, pruned by the body's support function h.
//!
//! The multipliers chosen so far fix w, a point's projection orthogonal to the remaining rows. Every point y of the
//! branch has y · w = |w|², so the branch meets the body only if |w|² ≤ h(w). A multiplier that fails this test also
//! rules out those further from the centre on the same side, since their points have y · w ≥ |w|².

use super::body::{Body, Floats, Simplex, moved, pack, product};
use super::frame::Walk;
use super::orthogonal::inner;
use crate::arithmetic::with_lanes;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use wide::f32x4;

/// The work of one node for each register of coordinates.
pub(super) const NODE_WORK: Work = 6;

/// The most gradient steps that `is_cut_off` takes.
const PROJECTION_ROUNDS: usize = 12;

/// The pruning test's allowance, in units of rε. An error of ε in w moves |w|² by at most 2rε and h(w) by rε,
/// and rounding them costs less than rε.
/// With less, rounding could prune a branch that holds a point (docs/exactness.md#enumeration).
const SLACK: f64 = 4.0;

/// A lattice point that may be in the body. Only exact arithmetic can tell.
pub struct Point<'a> {
    pub multipliers: &'a [i32],
    /// The scaled coordinates, four to a register.
    pub scaled: &'a [f32x4],
}

/// A function that takes a point, and says whether to stop.
pub type Visit<'a> = &'a mut dyn FnMut(Point) -> Result<bool>;

/// The state of one walk, for points that fit `L` registers.
struct Enumerator<'a, const L: usize, B> {
    walk: &'a Walk,
    body: B,
    directions: Vec<Floats<L>>,
    /// A square matrix: entry (k, j), j ≤ k, is the point's coefficient on level j, given the multipliers above k.
    offsets: Vec<f64>,
    multipliers: Vec<i32>,
    /// The allowance for rounding in the pruning test.
    slack: f32,
    visit: Visit<'a>,
    meter: &'a WorkMeter<'a>,
}

impl<const L: usize, B: Body<L>> Enumerator<'_, L, B> {
    /// Tries each multiplier of level `k`, from the centre outwards, and tells whether the visitor said to stop.
    /// `above` is the part w that the higher levels fix, and `squared` is |w|².
    /// `up_to_sign`: all multipliers so far are zero, and of each pair ±v only one is wanted.
    fn level(&mut self, k: usize, above: &Floats<L>, squared: f32, up_to_sign: bool) -> Result<bool> {
        self.meter.spend(NODE_WORK * L as Work)?;
        let rank = self.multipliers.len();
        let offset = self.offsets[k * rank + k];
        let (height, direction) = (self.walk.heights[k], self.directions[k]);
        let first_up = (-offset).ceil();
        let nearer_is_up = first_up + offset <= 0.5;
        for up in [nearer_is_up, !nearer_is_up] {
            if up_to_sign && !up {
                continue;
            }
            let (mut multiplier, step) = if up { (first_up, 1.0) } else { (first_up - 1.0, -1.0) };
            loop {
                let component = ((multiplier + offset) * height) as f32;
                let part = moved(above, component, &direction);
                let squared = squared + component * component;
                if squared > self.body.support(&part) + self.slack {
                    break;
                }
                self.multipliers[k] = multiplier as i32;
                let still_zero = up_to_sign && multiplier == 0.0;
                let stop = if k == 0 {
                    !still_zero && self.leaf(&part)?
                } else if self.is_cut_off(k, &part)? {
                    false
                } else {
                    self.shift_lower_levels(k, multiplier);
                    self.level(k - 1, &part, squared, still_zero)?
                };
                if stop {
                    return Ok(true);
                }
                multiplier += step;
            }
        }
        Ok(false)
    }

    /// Sets the offsets of the levels below `k`, for this multiplier on level `k`.
    #[inline(always)]
    fn shift_lower_levels(&mut self, k: usize, multiplier: f64) {
        let rank = self.multipliers.len();
        let (earlier_rows, row) = self.offsets.split_at_mut(k * rank);
        let next_row = &mut earlier_rows[(k - 1) * rank..];
        for ((next, now), shift) in next_row.iter_mut().zip(&*row).zip(&self.walk.shifts[k]) {
            *next = now + multiplier * shift;
        }
    }

    /// The second pruning test: whether some direction d separates the branch from the body. Accelerated projected
    /// gradient moves a point from w = `fixed` towards the body, along the `free` lowest levels. d is its excess,
    /// projected orthogonally to those levels. Every y of the branch has y · d = w · d, so w · d > h(d) prunes it.
    #[inline(always)]
    fn is_cut_off(&self, free: usize, fixed: &Floats<L>) -> Result<bool> {
        let (mut point, mut previous) = (*fixed, *fixed);
        for round in 0..PROJECTION_ROUNDS {
            let momentum = round as f32 / (round as f32 + 3.0);
            let ahead = moved(&point, momentum, &moved(&point, -1.0, &previous));
            let Some(excess) = self.body.excess(&ahead) else { break };
            let length = product(&excess, &excess).sqrt();
            if length <= self.slack {
                break;
            }
            self.meter.spend(((free + 4) * L) as Work / 2)?;
            let outwards = self.directions[..free]
                .iter()
                .fold(excess, |rest, level| moved(&rest, -product(&excess, level), level));
            if product(&outwards, fixed)
                > self.body.support(&outwards) + self.slack * length / self.walk.radius as f32
            {
                return Ok(true);
            }
            (previous, point) = (point, moved(&ahead, -1.0, &moved(&excess, -1.0, &outwards)));
        }
        Ok(false)
    }

    #[inline(always)]
    fn leaf(&mut self, point: &Floats<L>) -> Result<bool> {
        self.meter.spend(L as Work)?;
        if !self.body.may_contain(point, self.walk.error as f32) {
            return Ok(false);
        }
        (self.visit)(Point { multipliers: &self.multipliers, scaled: point })
    }
}

/// Visits the points of a walk that may lie in a body. With `up_to_sign`, one of each pair ±v, and not zero.
pub(super) fn enumerate<const L: usize>(
    walk: &Walk,
    body: impl Body<L>,
    up_to_sign: bool,
    visit: Visit,
    meter: &WorkMeter,
) -> Result<()> {
    let rank = walk.heights.len();
    let mut offsets = vec![0.0; rank * rank.saturating_sub(1)];
    offsets.extend(&walk.start);
    let mut enumerator = Enumerator {
        walk,
        body,
        directions: walk.directions.iter().map(|direction| pack(direction)).collect(),
        offsets,
        multipliers: vec![0; rank],
        slack: (SLACK * walk.radius * walk.error) as f32,
        visit,
        meter,
    };
    let fixed = pack(&walk.fixed);
    if rank > 0 {
        enumerator.level(rank - 1, &fixed, inner(&walk.fixed, &walk.fixed) as f32, up_to_sign)?;
    } else if !up_to_sign {
        enumerator.leaf(&fixed)?;
    }
    Ok(())
}

/// Visits the points of a walk that may lie in the standard simplex.
pub(super) fn enumerate_simplex(walk: &Walk, visit: Visit, meter: &WorkMeter) -> Result<()> {
    let width = walk.fixed.len();
    with_lanes!(width, L => enumerate::<L>(walk, Simplex { centre: 1.0 / width as f32 }, false, visit, meter))
}
