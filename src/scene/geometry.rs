//! Polygons and boxes.

use glam::{BVec3, Vec2, Vec3, vec2};
use std::f32::consts::FRAC_PI_2;

/// The ends of each edge of a polygon, in order.
pub fn edges<T: Copy>(points: &[T]) -> impl Iterator<Item = [T; 2]> {
    (0..points.len()).map(|i| [points[i], points[(i + 1) % points.len()]])
}

/// The least and the greatest of the points' coordinates.
pub fn bounds(points: &[Vec3]) -> [Vec3; 2] {
    points.iter().fold([Vec3::MAX, Vec3::MIN], |[low, high], &point| [low.min(point), high.max(point)])
}

/// The part of a convex polygon on one side of a plane, where `height` is not negative.
pub fn clipped(points: &[Vec3], height: impl Fn(Vec3) -> f32) -> Vec<Vec3> {
    let mut kept = Vec::new();
    for [point, next] in edges(points) {
        let (here, there) = (height(point), height(next));
        if here >= 0.0 {
            kept.push(point);
        }
        let crosses_plane = here.min(there) < 0.0 && here.max(there) > 0.0;
        if crosses_plane {
            kept.push(point.lerp(next, here / (here - there)));
        }
    }
    kept
}

/// Each bit of a corner's index says whether it is high on that axis.
pub fn box_corners(low: Vec3, high: Vec3) -> [Vec3; 8] {
    std::array::from_fn(|i| Vec3::select(BVec3::new(i & 1 > 0, i & 2 > 0, i & 4 > 0), high, low))
}

/// The edges of a box, which may be flat.
pub fn box_edges(low: Vec3, high: Vec3) -> impl Iterator<Item = [Vec3; 2]> {
    let corners = box_corners(low, high);
    let axes = if low.z == high.z { 2 } else { 3 };
    (0..1usize << axes).flat_map(move |i| {
        (0..axes).filter(move |axis| i >> axis & 1 == 0).map(move |axis| [corners[i], corners[i | 1 << axis]])
    })
}

/// A level rectangle about a centre, each of whose corners is an arc of so many segments. It may be a whole disk.
pub fn rounded_rectangle(centre: Vec3, size: Vec2, radius: f32, segments: u8) -> Vec<Vec3> {
    let mut points = Vec::new();
    for (quarter, signs) in (0u8..).zip([vec2(1.0, 1.0), vec2(-1.0, 1.0), vec2(-1.0, -1.0), vec2(1.0, -1.0)])
    {
        for step in 0..=segments {
            let angle = (f32::from(quarter) + f32::from(step) / f32::from(segments)) * FRAC_PI_2;
            points.push(
                centre + (signs * (size / 2.0 - radius) + radius * Vec2::from_angle(angle)).extend(0.0),
            );
        }
    }
    points
}
