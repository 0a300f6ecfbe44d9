//! A line of sight against the domain's surface.

use super::Camera;
use crate::Scene;
use crate::geometry::edges;
use glam::Vec3;

/// Where the line of sight through `point` first meets the domain's surface: how far towards the
/// eye from the point, and a position just inside.
pub fn first_hit(scene: &Scene, camera: &Camera, point: Vec3) -> Option<(f32, Vec3)> {
    let ray = camera.towards_eye(point);
    let hits =
        scene.faces.iter().filter(|face| face.cells && face.normal.dot(ray) > 0.0).filter_map(|face| {
            let [low, high] = face.bounds();
            let distance = (face.points[0] - point).dot(face.normal) / ray.dot(face.normal);
            let (hit, across) = (point + ray * distance, face.normal.abs());
            let inside = (hit + across).cmpge(low).all() && (hit - across).cmple(high).all();
            let is_left_of = |[from, to]: [Vec3; 2]| (to - from).cross(hit - from).dot(face.normal) >= 0.0;
            (inside && (face.is_rectangle() || edges(&face.points).all(is_left_of)))
                .then(|| (distance, hit - face.normal * scene.cell / 2.0))
        });
    hits.max_by(|x, y| x.0.total_cmp(&y.0))
}
