//! Integer programs in a slice of rank 2, by Euclid's algorithm on the sides of the region.
//!
//! The slice's points are `origin + s · across + t · along`, where `along` is zero on the axis to be minimised. So
//! the task is to find the least s for which some integer t lies between the region's lower and upper sides.

use super::polygon::{Polygon, Side, step_work};
use crate::arithmetic::{Vector, inverse_and_gcd, negated, plus_multiple};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// The point v ≤ upper of `origin` plus the lattice of two rows that is least on `axis`. The region must be bounded.
pub fn least_in_plane(
    origin: &[BigInt],
    rows: [&Vector; 2],
    upper: &[BigInt],
    axis: usize,
    meter: &WorkMeter,
) -> Result<Option<Vector>> {
    let [across, along] = level_basis(rows, axis, meter)?;
    let step_work = step_work([&across, &along], upper);
    let Polygon { floors, ceilings, low: mut s, high } =
        Polygon::new(origin, [&across, &along], upper, meter)?;

    // Each round takes the tightest floor and ceiling at s, and skips every s at which no integer lies between them.
    while s <= high {
        meter.spend(along.len() as Work * step_work / 2)?;
        let floor = floors.iter().max_by(|x, y| x.cmp_at(y, &s)).expect("the region is bounded");
        let ceiling = ceilings.iter().min_by(|x, y| x.cmp_at(y, &s)).expect("the region is bounded");
        let t = floor.ceil_at(&s);
        if t <= ceiling.floor_at(&s) {
            return Ok(Some(plus_multiple(&plus_multiple(origin, &s, &across), &t, &along)));
        }
        let between = Wedge { floor: floor.clone(), ceiling: ceiling.clone(), low: s, high: high.clone() };
        let Some(next) = between.first_point(step_work, meter)? else { break };
        s = next;
    }
    Ok(None)
}

/// A basis `[across, along]` of the same lattice, with `across[axis]` ≥ 0 and `along[axis]` = 0.
fn level_basis([first, second]: [&Vector; 2], axis: usize, meter: &WorkMeter) -> Result<[Vector; 2]> {
    let [first, second] =
        [first, second].map(|row| if row[axis].is_negative() { negated(row) } else { row.clone() });
    let (x, y) = (&first[axis], &second[axis]);
    if y.is_zero() {
        return Ok([first, second]);
    }
    let (inverse, gcd) = inverse_and_gcd(x, y, meter)?;
    let combination =
        |p: &BigInt, q: &BigInt| first.iter().zip(&second).map(|(x, y)| p * x + q * y).collect();
    Ok([combination(&inverse, &((&gcd - &inverse * x) / y)), combination(&(y / &gcd), &-(x / &gcd))])
}

/// The space between two lines, over a range of s on which the floor is not above the ceiling.
struct Wedge {
    floor: Side,
    ceiling: Side,
    low: BigInt,
    high: BigInt,
}

impl Wedge {
    /// The least s at which the wedge contains a lattice point.
    ///
    /// A shear t → t − k·s brings the floor's slope into (0, 1]. If both slopes are then in (0, 1), the point of least
    /// s also has the least t, so s and t are exchanged and the step repeats. As in Euclid's algorithm, each exchange
    /// removes a term from the slopes' continued fractions. Any other case is solved directly.
    fn first_point(mut self, step_work: Work, meter: &WorkMeter) -> Result<Option<BigInt>> {
        // For each exchange, the line whose value at the least t, rounded up, is the least s.
        let mut ways_back: Vec<Side> = Vec::new();
        let found = loop {
            meter.spend(step_work)?;
            if self.low > self.high {
                return Ok(None);
            }
            let shear = self.floor.slope.div_ceil(&self.floor.scale) - 1;
            for side in [&mut self.floor, &mut self.ceiling] {
                side.slope -= &shear * &side.scale;
            }
            let t = self.floor.ceil_at(&self.low);
            if t <= self.ceiling.floor_at(&self.low) {
                break self.low;
            }
            if !self.ceiling.slope.is_positive() {
                return Ok(None);
            }
            if self.ceiling.slope >= self.ceiling.scale || self.floor.slope == self.floor.scale {
                let Some(s) = self.first_beside_diagonal(&t) else { return Ok(None) };
                break s;
            }
            let high = self.ceiling.floor_at(&self.high);
            self = Self { floor: self.ceiling.inverted(), ceiling: self.floor.inverted(), low: t, high };
            ways_back.push(self.floor.clone());
        };
        Ok(Some(ways_back.iter().rev().fold(found, |t, side| side.ceil_at(&t))))
    }

    /// `first_point` where 1 is between the two slopes, inclusive. At s = `low` the wedge lies strictly between t − 1
    /// and t, so its first lattice point is on the line of slope 1 through (low, t − 1) or through (low, t).
    fn first_beside_diagonal(&self, t: &BigInt) -> Option<BigInt> {
        let Self { floor, ceiling, low, high } = self;
        let steps = |distance: BigInt, speed: BigInt| speed.is_positive().then(|| distance.div_ceil(&speed));
        let upwards = steps(t * &ceiling.scale - ceiling.scaled_at(low), &ceiling.slope - &ceiling.scale);
        let downwards = steps(floor.scaled_at(low) - (t - 1) * &floor.scale, &floor.scale - &floor.slope);
        Some(low + upwards.into_iter().chain(downwards).min()?).filter(|s| s <= high)
    }
}
