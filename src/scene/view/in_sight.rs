//! Keeps a gesture from taking the domain off the screen.

use super::{Camera, Screen, View};
use crate::Scene;
use crate::geometry::edges;
use glam::{Vec2, Vec3};

/// How far from the middle of the room the nearest part of the domain may get, where the edge is at 1.
const REACH: f32 = 0.6;
/// From this zoom on, a marker will do instead, so that one far from the domain can be looked at closely.
const CLOSE_ZOOM: f32 = 3.0;

/// The point of a convex polygon that is nearest to the origin.
fn nearest_point(polygon: &[Vec2]) -> Vec2 {
    let mut nearest = polygon[0];
    let (mut turns_left, mut turns_right) = (false, false);
    for [from, to] in edges(polygon) {
        let edge = to - from;
        turns_left |= from.perp_dot(edge) >= 0.0;
        turns_right |= from.perp_dot(edge) <= 0.0;
        let point = from + edge * (-from.dot(edge) / edge.length_squared().max(1e-12)).clamp(0.0, 1.0);
        if point.length_squared() < nearest.length_squared() {
            nearest = point;
        }
    }
    // Edges that all turn the same way about the origin enclose it.
    if turns_left != turns_right { Vec2::ZERO } else { nearest }
}

/// The point of a scene that is nearest to the middle of the room, where the room's edges are at ±1.
fn nearest_anchor(scene: &Scene, view: &View, screen: &Screen) -> Vec2 {
    let (camera, room) = (Camera::new(scene, view, screen), screen.room());
    let from_middle = |point: Vec3| 2.0 * (camera.project(point).truncate() - room.centre) / room.size;

    let mut anchors: Vec<Vec2> = Vec::new();
    for face in scene.faces.iter().filter(|face| face.cells) {
        anchors.push(nearest_point(&face.points.iter().map(|&point| from_middle(point)).collect::<Vec<_>>()));
    }
    anchors.extend(scene.pick_targets.iter().map(|(at, _)| from_middle(*at)));
    anchors.extend(scene.choices.iter().map(|choice| from_middle(choice.anchor.at)));
    if anchors.is_empty() || view.zoom >= CLOSE_ZOOM {
        anchors.extend(scene.markers.iter().flat_map(|markers| &markers.centres).map(|&at| from_middle(at)));
    }
    shortest(anchors).unwrap_or_else(|| from_middle(scene.low.midpoint(scene.high)))
}

fn shortest(vectors: Vec<Vec2>) -> Option<Vec2> {
    vectors.into_iter().min_by(|x, y| x.length_squared().total_cmp(&y.length_squared()))
}

/// The view, slid back as far as it must be for some of the domain to lie near the middle of the room.
pub fn kept_in_sight(scenes: &[Scene], mut view: View, screen: &Screen) -> View {
    let anchors = scenes.iter().map(|scene| nearest_anchor(scene, &view, screen)).collect();
    let (nearest, size) = (shortest(anchors).unwrap_or_default(), screen.room().size);
    let excess = nearest - nearest.clamp_length_max(REACH);
    if excess.is_finite() {
        view.pan = (Vec2::from(view.pan) - excess * size / 2.0 / size.min_element()).into();
    }
    view
}
