//! The region of a slice of rank 2, as the lines that bound it, and the number of its lattice points.
//!
//! The slice's points are `origin + s · across + t · along`, and the region is where those are under an upper bound.

use crate::arithmetic::{Vector, longest_bits, product_work, times};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::Signed;
use std::cmp::Ordering;
use std::ops::Range;

/// The line t = (slope · s + offset) / scale, where the scale is positive.
#[derive(Clone)]
pub struct Side {
    pub slope: BigInt,
    pub offset: BigInt,
    pub scale: BigInt,
}

impl Side {
    pub fn scaled_at(&self, s: &BigInt) -> BigInt {
        &self.slope * s + &self.offset
    }

    pub fn ceil_at(&self, s: &BigInt) -> BigInt {
        self.scaled_at(s).div_ceil(&self.scale)
    }

    pub fn floor_at(&self, s: &BigInt) -> BigInt {
        self.scaled_at(s).div_floor(&self.scale)
    }

    pub fn cmp_at(&self, other: &Self, s: &BigInt) -> Ordering {
        times(&self.scaled_at(s), &other.scale).cmp(&times(&other.scaled_at(s), &self.scale))
    }

    /// The same line with s and t exchanged. Its slope must be positive.
    pub fn inverted(self) -> Self {
        Self { slope: self.scale, offset: -self.offset, scale: self.slope }
    }

    /// The same line with −t for t.
    fn mirrored(&self) -> Self {
        Self { slope: -&self.slope, offset: -&self.offset, scale: self.scale.clone() }
    }

    /// The inequality `factor · s ≤ bound` that holds just where this line is not above the other.
    fn not_above(&self, other: &Self) -> (BigInt, BigInt) {
        let factor = times(&self.slope, &other.scale) - times(&other.slope, &self.scale);
        (factor, &other.offset * &self.scale - &self.offset * &other.scale)
    }

    /// The sum of `floor_at` over `count` values of s from `low`, by Euclid's algorithm.
    ///
    /// Once the integer parts of the slope and the offset are summed, the rest counts the lattice points under a line.
    /// Counting those by rows instead of columns is a sum of the same form, with the reciprocal slope.
    fn sum_of_floors(&self, low: &BigInt, mut count: BigInt, meter: &WorkMeter) -> Result<BigInt> {
        let (mut slope, mut offset, mut scale) =
            (self.slope.clone(), self.scaled_at(low), self.scale.clone());
        let mut sum = BigInt::ZERO;
        while count.is_positive() {
            meter.spend(10 * product_work(count.bits(), scale.bits().max(count.bits())))?;
            let (whole_slope, rest_of_slope) = slope.div_mod_floor(&scale);
            let (whole_offset, rest_of_offset) = offset.div_mod_floor(&scale);
            sum += whole_slope * ((&count * (&count - 1)) >> 1) + whole_offset * &count;
            (count, offset) = (&rest_of_slope * count + rest_of_offset).div_rem(&scale);
            (slope, scale) = (scale, rest_of_slope);
        }
        Ok(sum)
    }
}

/// The values of s that some inequalities allow. Either end may be unknown.
#[derive(Default)]
struct Interval {
    low: Option<BigInt>,
    high: Option<BigInt>,
    is_empty: bool,
}

impl Interval {
    /// Requires `factor · s ≤ bound`.
    fn require(&mut self, factor: BigInt, bound: BigInt) {
        if factor.is_positive() {
            self.high = self.high.take().into_iter().chain([bound.div_floor(&factor)]).min();
        } else if factor.is_negative() {
            self.low = self.low.take().max(Some(bound.div_ceil(&factor)));
        } else {
            self.is_empty |= bound.is_negative();
        }
    }

    fn into_range(self) -> Range<BigInt> {
        let (low, high) = self.low.zip(self.high).expect("the region is bounded");
        if self.is_empty { low.clone()..low } else { low..high + 1 }
    }
}

/// The s for which `start + s · step` has no negative entry. The step must have entries of both signs.
pub fn steps_inside(start: &[BigInt], step: &[BigInt]) -> Range<BigInt> {
    let mut interval = Interval::default();
    for (x, by) in start.iter().zip(step) {
        interval.require(-by, x.clone());
    }
    interval.into_range()
}

/// The pairs (s, t) with `low` ≤ s ≤ `high`, and t on or above every *floor* (a lower side) and on or below every
/// *ceiling* (an upper side). For each such s some real t is in the region.
pub struct Polygon {
    pub floors: Vec<Side>,
    pub ceilings: Vec<Side>,
    pub low: BigInt,
    pub high: BigInt,
}

/// The work of a dozen products of the numbers that a polygon is made from.
pub fn step_work([across, along]: [&Vector; 2], upper: &[BigInt]) -> Work {
    12 * product_work(longest_bits(across), longest_bits(along).max(longest_bits(upper)))
}

impl Polygon {
    /// The region must be bounded. If it is empty, `low` is above `high`.
    pub fn new(origin: &[BigInt], rows: [&Vector; 2], upper: &[BigInt], meter: &WorkMeter) -> Result<Self> {
        let [across, along] = rows;
        let (mut floors, mut ceilings, mut interval) = (Vec::new(), Vec::new(), Interval::default());
        for (i, scale) in along.iter().enumerate() {
            let room = &upper[i] - &origin[i];
            match scale.sign() {
                Sign::Plus => ceilings.push(Side { slope: -&across[i], offset: room, scale: scale.clone() }),
                Sign::Minus => floors.push(Side { slope: across[i].clone(), offset: -room, scale: -scale }),
                Sign::NoSign => interval.require(across[i].clone(), room),
            }
        }
        meter.spend((floors.len() * ceilings.len()) as Work * step_work(rows, upper) / 2)?;
        for floor in &floors {
            for ceiling in &ceilings {
                let (factor, bound) = floor.not_above(ceiling);
                interval.require(factor, bound);
            }
        }
        let Range { start: low, end } = interval.into_range();
        Ok(Self { floors, ceilings, low, high: end - 1 })
    }

    /// The number of its lattice points. Each s has ⌊lowest ceiling⌋ − ⌈highest floor⌉ + 1 of them.
    pub fn count(&self, meter: &WorkMeter) -> Result<BigInt> {
        if self.low > self.high {
            return Ok(BigInt::ZERO);
        }
        let mirrored_floors: Vec<Side> = self.floors.iter().map(Side::mirrored).collect();
        let columns = &self.high - &self.low + 1;
        Ok(self.sum_of_lowest(&self.ceilings, meter)?
            + self.sum_of_lowest(&mirrored_floors, meter)?
            + columns)
    }

    /// The sum, over every s, of the whole part of whichever side is lowest there.
    fn sum_of_lowest(&self, sides: &[Side], meter: &WorkMeter) -> Result<BigInt> {
        let (mut sum, mut s) = (BigInt::ZERO, self.low.clone());
        while s <= self.high {
            let lowest = sides.iter().min_by(|x, y| x.cmp_at(y, &s)).expect("the region is bounded");
            let mut while_lowest = Interval::default();
            for other in sides {
                let (factor, bound) = lowest.not_above(other);
                meter.spend(8 * product_work(factor.bits(), bound.bits()))?;
                while_lowest.require(factor, bound);
            }
            let last = while_lowest.high.map_or(self.high.clone(), |last| last.min(self.high.clone()));
            sum += lowest.sum_of_floors(&s, &last - &s + 1, meter)?;
            s = last + 1;
        }
        Ok(sum)
    }
}
