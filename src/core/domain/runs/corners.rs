//! The corners of a domain in three dimensions, as runs, from its three outlines and its interior elbow.
//!
//! On each axis, the step beyond a corner is blocked by an outline or by the interior elbow. If one outline blocks two
//! axes, the corner projects to a corner of that outline. At most eight others remain: see `docs/exactness.md#runs`.

use super::solid::{Capped, Solid};
use super::{PLANES, Run};
use crate::arithmetic::{Vector, dominates};
use crate::stop::Result;
use num_bigint::BigInt;
use std::cmp::Ordering;

impl Solid<'_> {
    /// Every corner, once.
    pub fn corners(&self) -> Result<Vec<Run>> {
        let mut corners = Vec::new();
        for (index, &[x, y]) in PLANES.iter().enumerate() {
            let mut found = Vec::new();
            for bases in self.outline(x, y).corners() {
                found.extend(self.column_tops(bases, [x, y])?);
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

    /// The highest cell of the domain over each of a run of cells in a plane. Along the run, x rises and y falls.
    fn column_tops(&self, bases: Run, [x, y]: [usize; 2]) -> Result<Vec<Run>> {
        let z = 3 - x - y;
        let highest = self.roof(x, z, &bases.start[x]).min(self.roof(y, z, &bases.last()[y]));
        let tops = bases.with(z, highest.clone(), BigInt::ZERO);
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
            let Capped { under_roof, on_roof } = self.cap(tops, over, z)?;
            tops = [under_roof, on_roof].concat();
        }
        Ok(tops)
    }

    /// The `cells` that do not project to a corner of the outline in this plane.
    fn not_over_corners_of(&self, [x, y]: [usize; 2], cells: Vec<Run>) -> Result<Vec<Run>> {
        let Capped { under_roof, on_roof } = self.cap(cells, x, y)?;
        Ok([under_roof, self.cap(on_roof, y, x)?.under_roof].concat())
    }

    /// The last coordinate on `axis` that is in the domain, given the other two of `point`. It is −1 if there is none.
    fn last_along(&self, point: &Vector, axis: usize) -> BigInt {
        let others = [(axis + 1) % 3, (axis + 2) % 3];
        let [first, second] = others.map(|other| self.roof(other, axis, &point[other]));
        let is_in_the_way = |elbow: &&Vector| others.iter().all(|&other| point[other] >= elbow[other]);
        let by_interior = self.interior.filter(is_in_the_way).map(|elbow| &elbow[axis] - 1);
        by_interior.into_iter().fold(first.min(second), BigInt::min)
    }

    /// A few corners, which include all those that project to no corner of an outline.
    fn middle_corners(&self) -> Result<Vec<Run>> {
        let mut candidates = Vec::new();
        for [x, y, z] in [[0, 1, 2], [0, 2, 1]] {
            candidates.extend(self.on_all_three_roofs([x, y, z])?);
            // If the interior elbow blocks a corner on x, then the corner is found from one step before that elbow,
            // by going as far as possible along y and then along z.
            for turn in 0..3 {
                let Some(mut point) = self.interior.cloned() else { break };
                let [x, y, z] = [x, y, z].map(|axis| (axis + turn) % 3);
                point[x] -= 1;
                point[y] = self.last_along(&point, y);
                point[z] = self.last_along(&point, z);
                candidates.push(point);
            }
        }
        let mut corners: Vec<Run> = Vec::new();
        for point in candidates {
            let is_inside = self.interior.is_none_or(|elbow| !dominates(&point, elbow));
            let is_corner = is_inside && (0..3).all(|axis| self.last_along(&point, axis) == point[axis]);
            if is_corner && corners.iter().all(|known| known.start != point) {
                corners.push(Run::single(point));
            }
        }
        Ok(corners)
    }

    /// The point with y = roof(x), z = roof(y) and x = roof(z), if there is one. Composing the three roofs gives a
    /// non-increasing map f from x to x. So f(x) = x has at most one solution, which binary search finds.
    fn on_all_three_roofs(&self, [x, y, z]: [usize; 3]) -> Result<Option<Vector>> {
        let (mut low, mut high) = (BigInt::ZERO, self.roof(y, x, &BigInt::ZERO));
        while low <= high {
            self.meter.spend(self.lookup_work)?;
            let mut point = vec![BigInt::ZERO; 3];
            point[x] = (&low + &high) / 2;
            point[y] = self.roof(x, y, &point[x]);
            point[z] = self.roof(y, z, &point[y]);
            let image = self.roof(z, x, &point[z]);
            (low, high) = match image.cmp(&point[x]) {
                Ordering::Equal => return Ok(Some(point)),
                Ordering::Greater => (&point[x] + 1, high.min(image)),
                Ordering::Less => (low.max(image), &point[x] - 1),
            };
        }
        Ok(None)
    }
}
