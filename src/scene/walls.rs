//! Slanted walls, which stand for runs of elbows whose steps are too fine to see.
//!
//! The surface is first built from just the two ends of such a run, which leaves one large step between them. The
//! wall then slices that step off, along the line through the run.

use super::geometry::clipped;
use super::{Face, Line};
use glam::Vec3;

/// A point this near to a wall, in world lengths, is on it.
const NEAR: f32 = 2e-6;

/// The plane through a run of elbows that stands upright on their coordinate plane.
pub struct Wall {
    /// The axis that it stands along, on which the elbows are zero.
    upright: usize,
    /// The least coordinates of the run.
    low: Vec3,
    /// One end of the run, and the direction away from the domain.
    end: Vec3,
    normal: Vec3,
}

/// What a wall leaves of a convex figure.
struct Sliced {
    parts: Vec<Vec<Vec3>>,
    /// The ends of the new edge, unless the figure was wholly beyond the wall.
    cut: Option<[Vec3; 2]>,
}

impl Wall {
    /// `None` if floats cannot tell it from a face that lies across an axis.
    pub fn new([first, last]: [Vec3; 2], upright: usize) -> Option<Self> {
        let normal = (last - first).cross(Vec3::AXES[upright]).abs().try_normalize()?;
        let depth = (first.max(last) - first).dot(normal);
        (depth > NEAR).then_some(Self { upright, low: first.min(last), end: first, normal })
    }

    /// How far beyond the wall a point is.
    fn beyond(&self, point: Vec3) -> f32 {
        (point - self.end).dot(self.normal)
    }

    /// A convex figure as the parts that lie beside the wall, and the part that is level with it.
    fn parts(&self, mut points: Vec<Vec3>) -> (Vec<Vec<Vec3>>, Vec<Vec3>) {
        let mut beside = Vec::new();
        for axis in [1, 2].map(|turn| (self.upright + turn) % 3) {
            let past = |point: Vec3| point[axis] - self.low[axis];
            if points.iter().all(|&point| past(point) <= 0.0) {
                beside.push(std::mem::take(&mut points));
            } else if points.iter().any(|&point| past(point) < 0.0) {
                beside.push(clipped(&points, |point| -past(point)));
                points = clipped(&points, past);
            }
        }
        (beside, points)
    }

    /// `None` if the wall leaves all of the figure.
    fn slice(&self, points: &[Vec3]) -> Option<Sliced> {
        let (mut kept, level) = self.parts(points.to_vec());
        if level.iter().all(|&point| self.beyond(point) <= NEAR) {
            return None;
        }
        let inside = clipped(&level, |point| -self.beyond(point));
        let on_wall: Vec<Vec3> = inside.iter().copied().filter(|&point| self.beyond(point) > -NEAR).collect();
        let cut = ends_of(&on_wall);
        kept.push(inside);
        Some(Sliced { parts: kept, cut: cut.filter(|[from, to]| from.distance(*to) > NEAR) })
    }

    /// Slices a closed surface and its creases, and closes it again. The new creases are like `crease`.
    pub fn carve(&self, faces: &mut Vec<Face>, lines: &mut Vec<Line>, crease: Line) {
        for line in std::mem::take(lines) {
            let Some(Sliced { parts, .. }) = self.slice(&line.ends) else {
                lines.push(line);
                continue;
            };
            let ends = parts.iter().filter_map(|part| ends_of(part));
            lines.extend(ends.filter(|[from, to]| from != to).map(|ends| Line { ends, ..line }));
        }
        for face in std::mem::take(faces) {
            let Some(Sliced { parts, cut }) = self.slice(&face.points) else {
                faces.push(face);
                continue;
            };
            faces.extend(
                parts.into_iter().filter(|part| part.len() > 2).map(|points| Face { points, ..face }),
            );
            let Some(ends) = cut else { continue };
            lines.push(Line { ends, ..crease });
            // Whatever is under a roof is in the domain, so the wall reaches from each roof down to the floor.
            if face.normal[self.upright] > 0.0 {
                faces.push(Face { points: self.panel_under(ends), normal: self.normal, ..face });
            }
        }
    }

    /// The part of the wall under a line on it, counter-clockwise from outside.
    fn panel_under(&self, [from, to]: [Vec3; 2]) -> Vec<Vec3> {
        let foot = |point: Vec3| point * (1.0 - Vec3::AXES[self.upright]);
        let mut points = vec![foot(from), foot(to), to, from];
        if (to - from).cross(Vec3::AXES[self.upright]).dot(self.normal) < 0.0 {
            points.reverse();
        }
        points.dedup();
        points
    }
}

/// The two outermost of some points on a line.
fn ends_of(points: &[Vec3]) -> Option<[Vec3; 2]> {
    let furthest_from =
        |from: Vec3| points.iter().copied().max_by(|x, y| x.distance(from).total_cmp(&y.distance(from)));
    let first = furthest_from(*points.first()?)?;
    Some([first, furthest_from(first)?])
}
