//! The corners of a domain in three dimensions, as runs, from its three outlines and its interior elbow.
//!
//! On each axis a corner is stopped by an outline or by the interior elbow. If one outline stops it on both of its
//! axes, it stands over a corner of that outline. Only a few in the middle of the domain do not.

use super::solid::{Solid, Sorted};
use super::{PLANES, Run};
use crate::arithmetic::{Vector, dominates};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

impl Solid<'_> {
    /// Every corner, once.
    pub fn corners(&self) -> Result<Vec<Run>> {
        let mut corners = Vec::new();
        for (index, &[x, y]) in PLANES.iter().enumerate() {
            let mut found = Vec::new();
            for foot in self.outline(x, y).corners() {
                found.extend(self.raised(foot, [x, y])?);
                self.row_limit.check(found.len(), "runs of corners")?;
            }
            for &earlier in &PLANES[..index] {
                found = self.not_over_corners_of(earlier, found)?;
            }
            corners.append(&mut found);
        }
        let mut middle = self.middle_corners()?;
        for plane in PLANES {
            middle = self.not_over_corners_of(plane, middle)?;
        }
        corners.append(&mut middle);
        Ok(corners)
    }

    /// The tops of the columns that stand on a run of cells in a plane, along which x rises and y falls.
    fn raised(&self, foot: Run, [x, y]: [usize; 2]) -> Result<Vec<Run>> {
        let z = 3 - x - y;
        let highest = self.roof(x, z, &foot.start[x]).min(self.roof(y, z, &foot.last()[y]));
        let tops = foot.with(z, highest.clone(), BigInt::ZERO);
        let mut tops = match self.interior {
            Some(elbow) if elbow[z] <= highest => {
                let [before, rest] = tops.split_at(x, &elbow[x]);
                let [after, under] = rest.map_or([None, None], |rest| rest.split_at(y, &elbow[y]));
                let under = under.map(|run| run.with(z, &elbow[z] - 1, BigInt::ZERO));
                [before, under, after].into_iter().flatten().collect()
            }
            _ => vec![tops],
        };
        for over in [x, y] {
            let Sorted { free, stopped } = self.sort(tops, over, z)?;
            tops = [free, stopped].concat();
        }
        Ok(tops)
    }

    fn not_over_corners_of(&self, [x, y]: [usize; 2], cells: Vec<Run>) -> Result<Vec<Run>> {
        let Sorted { free, stopped } = self.sort(cells, x, y)?;
        Ok([free, self.sort(stopped, y, x)?.free].concat())
    }

    /// The last coordinate on `axis` that is in the domain, given the other two of `point`. It is −1 if there is none.
    fn reach(&self, point: &Vector, axis: usize) -> BigInt {
        let others = [(axis + 1) % 3, (axis + 2) % 3];
        let [first, second] = others.map(|other| self.roof(other, axis, &point[other]));
        let is_in_the_way = |elbow: &&Vector| others.iter().all(|&other| point[other] >= elbow[other]);
        let by_interior = self.interior.filter(is_in_the_way).map(|elbow| &elbow[axis] - 1);
        by_interior.into_iter().fold(first.min(second), BigInt::min)
    }

    /// Some corners, among them all that stand over no corner of an outline.
    fn middle_corners(&self) -> Result<Vec<Run>> {
        let mut candidates = Vec::new();
        for [x, y, z] in [[0, 1, 2], [0, 2, 1]] {
            candidates.extend(self.stopped_by_all_three([x, y, z])?);
            // One that the interior elbow stops on an axis is reached from just under it, by going out along the others.
            for turn in 0..3 {
                let Some(mut point) = self.interior.cloned() else { break };
                let [x, y, z] = [x, y, z].map(|axis| (axis + turn) % 3);
                point[x] -= 1;
                point[y] = self.reach(&point, y);
                point[z] = self.reach(&point, z);
                candidates.push(point);
            }
        }
        let mut corners: Vec<Run> = Vec::new();
        for point in candidates {
            let is_inside = self.interior.is_none_or(|elbow| !dominates(&point, elbow));
            let is_corner = is_inside && (0..3).all(|axis| self.reach(&point, axis) == point[axis]);
            if is_corner && corners.iter().all(|known| known.start != point) {
                corners.push(Run::single(point));
            }
        }
        Ok(corners)
    }

    /// The point that is on the roof along y over x, along z over y, and along x over z. Going round gives the less
    /// the more one starts with, so there is at most one, and halving finds it.
    fn stopped_by_all_three(&self, [x, y, z]: [usize; 3]) -> Result<Option<Vector>> {
        let (mut low, mut high) = (BigInt::ZERO, self.roof(y, x, &BigInt::ZERO));
        while low <= high {
            self.meter.spend(self.look_work)?;
            let mut point = vec![BigInt::ZERO; 3];
            point[x] = (&low + &high) / 2;
            point[y] = self.roof(x, y, &point[x]);
            point[z] = self.roof(y, z, &point[y]);
            let back = self.roof(z, x, &point[z]);
            let miss = &back - &point[x];
            if miss.is_zero() {
                return Ok(Some(point));
            } else if miss.is_positive() {
                (low, high) = (&point[x] + 1, high.min(back));
            } else {
                (low, high) = (low.max(back), &point[x] - 1);
            }
        }
        Ok(None)
    }
}
