//! Counts the points v ≤ upper of a slice, and optionally lists them.
//!
//! Where they are sparse, the enumerator visits them. Where they are dense, or the region is thin, the slice is
//! split into layers, down to planes. A plane's points are counted in closed form, however many they are.

use super::frame::Frame;
use super::polygon::{Polygon, steps_inside};
use super::slice::{Middle, Slice, enumeration_budget, is_inside};
use crate::arithmetic::{Approx, Vector, add_multiple, difference, longest_bits, narrowed, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Outcome, Result, Stop};
use num_bigint::BigInt;
use num_traits::Signed;

/// log₂ of the number of points in a plane from which counting them in closed form beats visiting each.
const LOG_CROWDED_PLANE: f64 = 4.0;
/// log₂ of the estimated number of planes above which counting declines.
const LOG_MOST_PLANES: f64 = 28.0;
/// The enumerator may spend this times n² work for each point that it finds, where n is the number of coordinates.
const WORK_PER_POINT: Work = 1000;

/// The points that have been found.
pub struct PointCounter<'a> {
    upper: &'a [BigInt],
    /// With `Some(limit)`, the points are kept for listing, and counting stops once the count exceeds the limit.
    most: Option<usize>,
    pub count: BigInt,
    /// The slacks of the points that the enumerator found.
    singles: Vec<Vector>,
    /// The slices of rank 2 or less whose points were counted in closed form, and are not yet listed.
    planes: Vec<Slice<'a>>,
    meter: &'a WorkMeter<'a>,
}

impl<'a> PointCounter<'a> {
    pub fn run(
        slice: Slice<'a>,
        upper: &'a [BigInt],
        most: Option<usize>,
        meter: &'a WorkMeter<'a>,
    ) -> Result<Self> {
        let mut counter =
            Self { upper, most, count: BigInt::ZERO, singles: Vec::new(), planes: Vec::new(), meter };
        counter.add(slice)?;
        Ok(counter)
    }

    pub fn is_past_limit(&self) -> bool {
        self.would_pass_limit(&BigInt::ZERO)
    }

    fn would_pass_limit(&self, more: &BigInt) -> bool {
        self.most.is_some_and(|most| &self.count + more > most.into())
    }

    fn add(&mut self, mut slice: Slice<'a>) -> Result<()> {
        let rank = slice.lattice.rows.len();
        if rank <= 2 {
            let count = self.count_flat(&slice.origin, &slice.lattice.rows)?;
            if self.most.is_some() && count.is_positive() {
                self.planes.push(slice);
            }
            self.count += count;
            return Ok(());
        }
        let Some(scales) = slice.simplex_scales(self.upper, self.meter)? else { return Ok(()) };
        if self.add_without_splitting(&mut slice, &scales)?.is_finished() {
            return Ok(());
        }
        let layers = slice.layers(self.upper, self.meter)?;
        // Estimates the planes that splitting would reach: it fixes rank − 2 levels, and this one has about the fewest.
        let log_planes = (rank - 2) as f64 * (Approx::from(&layers.total).log2() - (rank as f64).log2());
        if self.most.is_none() && log_planes > LOG_MOST_PLANES {
            return Err(Stop::Declined);
        }
        for layer in layers {
            self.add(layer)?;
            if self.is_past_limit() {
                break;
            }
        }
        Ok(())
    }

    /// The number of points in a slice of rank 2 or less.
    fn count_flat(&self, origin: &[BigInt], rows: &[Vector]) -> Result<BigInt> {
        match rows {
            [along, across] => {
                Polygon::new(origin, [across, along], self.upper, self.meter)?.count(self.meter)
            }
            [along] => Ok(self.line(origin, along)?.1),
            _ => Ok(u8::from(is_inside(&difference(self.upper, origin))).into()),
        }
    }

    /// The slack of a line's first point in the region, and the number of points. Successive slacks differ by `along`.
    fn line(&self, origin: &[BigInt], along: &[BigInt]) -> Result<(Vector, BigInt)> {
        let mut slack = difference(self.upper, origin);
        self.meter
            .spend(4 * slack.len() as Work * product_work(longest_bits(&slack), longest_bits(along)))?;
        let steps = steps_inside(&slack, along);
        add_multiple(&mut slack, &steps.start, along);
        Ok((slack, (steps.end - steps.start).max(BigInt::ZERO)))
    }

    /// Adds the points of a slice that is reduced for `scales`, or enough to pass the limit. It gives up where
    /// splitting into layers is faster.
    fn add_without_splitting(&mut self, slice: &mut Slice, scales: &[Approx]) -> Result<Outcome<()>> {
        let rows = &slice.lattice.rows;
        let frame = Frame::new(rows, scales, self.meter)?;
        let middle = Middle::new(&frame, difference(self.upper, &slice.origin), self.meter)?;
        slice.origin = difference(self.upper, &middle.slack);

        let (width, log_heights) = (self.upper.len() as f64, frame.log_heights());
        let log_in_plane: f64 = log_heights[..2].iter().map(|log| (-log - width.log2()).max(0.0)).sum();
        if log_in_plane < LOG_CROWDED_PLANE {
            return self.add_by_enumerator(&middle, enumeration_budget(rows, &log_heights, width));
        }
        // If the plane through the middle alone exceeds the limit, there is no need to split the slice.
        if self.most.is_some() {
            let in_plane = self.count_flat(&slice.origin, &rows[..2])?;
            if self.would_pass_limit(&in_plane) {
                self.count += in_plane;
                return Ok(Outcome::Finished(()));
            }
        }
        Ok(Outcome::GaveUp)
    }

    /// Adds the points by enumeration, which restarts on a larger budget as long as it finds points fast enough.
    fn add_by_enumerator(&mut self, middle: &Middle, mut budget: Work) -> Result<Outcome<()>> {
        let room = self.most.map_or(usize::MAX, |most| narrowed(&(most - &self.count)));
        loop {
            let (mut count, mut slacks) = (0, Vec::new());
            let visit = &mut |slack: Vector| {
                if is_inside(&slack) {
                    count += 1;
                    slacks.extend(self.most.and(Some(slack)));
                }
                count > room
            };
            if self.meter.within_budget(budget, || middle.visit_slacks(self.meter, visit))?.is_finished() {
                self.count += count;
                self.singles.append(&mut slacks);
                return Ok(Outcome::Finished(()));
            }
            let earned = count as Work * WORK_PER_POINT * self.upper.len().pow(2) as Work;
            if earned <= budget {
                return Ok(Outcome::GaveUp);
            }
            budget = budget.saturating_mul(8);
        }
    }

    /// The slack of every point. The counter must have a limit, and not be past it.
    pub fn slacks(mut self) -> Result<Vec<Vector>> {
        while let Some(mut slice) = self.planes.pop() {
            match &slice.lattice.rows[..] {
                [] => self.singles.push(difference(self.upper, &slice.origin)),
                [along] => self.list_line(&slice.origin, along)?,
                _ => {
                    // Reduced for its own region, a plane has few lines that hold no point.
                    slice.simplex_scales(self.upper, self.meter)?;
                    for line in slice.layers(self.upper, self.meter)? {
                        self.list_line(&line.origin, &line.lattice.rows[0])?;
                    }
                }
            }
        }
        Ok(self.singles)
    }

    fn list_line(&mut self, origin: &[BigInt], along: &[BigInt]) -> Result<()> {
        let (mut slack, count) = self.line(origin, along)?;
        for _ in 0..narrowed::<usize>(&count) {
            self.meter.spend(slack.len() as Work * product_work(1, longest_bits(&slack)))?;
            let next = slack.iter().zip(along).map(|(x, step)| x + step).collect();
            self.singles.push(std::mem::replace(&mut slack, next));
        }
        Ok(())
    }
}
