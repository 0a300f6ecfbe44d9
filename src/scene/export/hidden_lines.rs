//! Removes the parts of lines that opaque faces hide. Points are projected: x, y and nearness.

use crate::Face;
use crate::geometry::{bounds, edges};
use crate::view::{Buckets, Camera};
use glam::{Vec2, Vec3};
use ordered_float::OrderedFloat;

/// A line on a face, or less than this many pixels behind it, is in front.
const CLEARANCE: f32 = 0.4;
/// The screen is divided into this many columns and rows, to find the faces near a line.
const GRID: usize = 64;

/// Functions of (x, y, nearness), as a gradient and a constant, that are all positive just where a face hides a point.
type Occluder = Vec<(Vec3, f32)>;

pub struct Occluders {
    faces: Vec<Occluder>,
    grid: Buckets,
}

impl Occluders {
    pub fn new(faces: &[Face], camera: &Camera) -> Self {
        let mut occluders = Self { faces: Vec::new(), grid: Buckets::new(camera.screen.size(), GRID) };
        for face in faces.iter().filter(|face| face.colour.is_opaque()) {
            let points: Vec<Vec3> = face.points.iter().map(|&point| camera.project(point)).collect();
            let normal = (points[1] - points[0]).cross(points[2] - points[0]);
            if normal.z.abs() < 1e-3 {
                continue;
            }
            let inside = |[from, to]: [Vec3; 2]| {
                let inwards =
                    ((to - from).truncate().perp() * normal.z.signum()).normalize_or_zero().extend(0.0);
                // Neighbouring faces overlap a little, so that no line shows through their seam.
                (inwards, 0.01 - inwards.dot(from))
            };
            let behind = -normal.normalize() * normal.z.signum();
            let occluder =
                edges(&points).map(inside).chain([(behind, -behind.dot(points[0]) - CLEARANCE)]).collect();
            occluders.grid.insert(bounds(&points).map(Vec3::truncate), occluders.faces.len());
            occluders.faces.push(occluder);
        }
        occluders
    }

    fn near(&self, points: &[Vec3]) -> impl Iterator<Item = &Occluder> {
        let mut indices: Vec<usize> = self.grid.near(bounds(points).map(Vec3::truncate)).collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|i| &self.faces[i])
    }

    pub fn hides(&self, point: Vec3) -> bool {
        self.near(&[point])
            .any(|face| face.iter().all(|(gradient, constant)| gradient.dot(point) + constant > 0.0))
    }

    pub fn visible_parts(&self, [from, to]: [Vec3; 2]) -> Vec<[Vec2; 2]> {
        let hidden_range = |face: &Occluder| {
            face.iter().try_fold((0f32, 1f32), |(start, end), (gradient, constant)| {
                let (here, there) = (gradient.dot(from) + constant, gradient.dot(to) + constant);
                let crossing = here / (here - there);
                let range = match (here > 0.0, there > 0.0) {
                    (true, true) => (start, end),
                    (true, false) => (start, end.min(crossing)),
                    (false, true) => (start.max(crossing), end),
                    (false, false) => return None,
                };
                (range.0 < range.1).then_some(range)
            })
        };
        let mut hidden: Vec<(f32, f32)> = self.near(&[from, to]).filter_map(hidden_range).collect();
        hidden.sort_by_cached_key(|stretch| OrderedFloat(stretch.0));
        // A line that runs in behind a face clears it for a moment, which must not leave a speck.
        let least = if hidden.is_empty() { 0.0 } else { 2.0 / from.truncate().distance(to.truncate()) };
        let (mut parts, mut reached) = (Vec::new(), 0.0);
        for (start, end) in hidden.into_iter().chain([(1.0, 1.0)]) {
            if start - reached > least {
                parts.push([reached, start].map(|share| from.lerp(to, share).truncate()));
            }
            reached = end.max(reached);
        }
        parts
    }
}
