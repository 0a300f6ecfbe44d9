//! The painter's order for faces, by a binary space partition along the faces that lie across an axis.

use crate::Face;
use crate::geometry::clipped;
use crate::view::Camera;
use glam::Vec3;
use ordered_float::OrderedFloat;

/// The axis that a face lies across, and its coordinate there.
fn plane(face: &Face) -> Option<(usize, f32)> {
    let axis = face.normal.abs().max_position();
    (face.normal[axis].abs() > 0.999_999).then(|| (axis, face.points[0][axis]))
}

/// The faces, cut where needed, so that each is painted before any that hides it.
pub fn back_to_front(faces: Vec<Face>, camera: &Camera) -> Vec<Face> {
    let mut ordered = Vec::new();
    partition(faces, camera, &mut ordered);
    ordered
}

fn partition(mut faces: Vec<Face>, camera: &Camera, ordered: &mut Vec<Face>) {
    let Some((axis, level)) = choose_plane(&faces) else {
        // Only markers' slanted faces and translucent planes are left, and they hardly interlock.
        let nearness =
            |face: &Face| camera.project(face.points.iter().sum::<Vec3>() / face.points.len() as f32).z;
        faces.sort_by_cached_key(|face| OrderedFloat(nearness(face)));
        return ordered.append(&mut faces);
    };
    let side = camera.towards_eye(Vec3::AXES[axis] * level)[axis].signum();
    let height = |point: Vec3| (point[axis] - level) * side;
    let (mut behind, mut on, mut before) = (Vec::new(), Vec::new(), Vec::new());
    for face in faces {
        let reaches = |sign: f32| face.points.iter().any(|&point| sign * height(point) > 0.0);
        match (reaches(-1.0), reaches(1.0)) {
            _ if plane(&face) == Some((axis, level)) => on.push(face),
            (false, _) => before.push(face),
            (true, false) => behind.push(face),
            (true, true) => {
                behind.push(Face { points: clipped(&face.points, |point| -height(point)), ..face });
                before.push(Face { points: clipped(&face.points, height), ..face });
            }
        }
    }
    partition(behind, camera, ordered);
    ordered.append(&mut on);
    partition(before, camera, ordered);
}

/// Of the median planes of the three axes, the one that cuts the fewest faces.
fn choose_plane(faces: &[Face]) -> Option<(usize, f32)> {
    let median = |axis: usize| {
        let mut levels: Vec<f32> =
            faces.iter().filter_map(plane).filter(|plane| plane.0 == axis).map(|plane| plane.1).collect();
        let middle = levels.len().checked_sub(1)? / 2;
        levels.sort_by_cached_key(|&level| OrderedFloat(level));
        Some((axis, levels[middle]))
    };
    let cuts = |&(axis, level): &(usize, f32)| {
        let straddles = |face: &&Face| {
            face.points.iter().any(|point| point[axis] < level)
                && face.points.iter().any(|point| point[axis] > level)
        };
        faces.iter().filter(straddles).count()
    };
    (0..3).filter_map(median).min_by_key(cuts)
}
