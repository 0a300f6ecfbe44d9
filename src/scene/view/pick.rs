//! What lies under a pixel, by a ray against the scene's own geometry.

use super::Camera;
use super::ray::first_hit;
use super::silhouette::{hidden_markers, without_hidden};
use crate::shapes::Shape;
use crate::{Item, Scene, Strand};
use glam::{Vec2, Vec3};

/// A pointer this near to a small marker, in pixels, still hits it.
const TOLERANCE: f32 = 7.0;

/// Where the line of sight through `point` leaves a strand towards the eye, if it passes near it, and what is there.
fn hit_on_strand(strand: &Strand, camera: &Camera, point: Vec3) -> Option<(f32, Item)> {
    let (ray, [from, to]) = (camera.towards_eye(point), strand.ends);
    let (along, offset) = ((to - from).reject_from(ray), (point - from).reject_from(ray));
    let share = (offset.dot(along) / along.length_squared().max(1e-12)).clamp(0.0, 1.0);
    let item = match strand.item {
        Item::ElbowRun(index, _) => Item::ElbowRun(index, share),
        Item::CornerRun(index, _) => Item::CornerRun(index, share),
        _ => return None,
    };
    // The strand lies on the surface, so it must count as some way in front of it.
    let reach = TOLERANCE / camera.scale;
    (offset.distance(along * share) <= reach)
        .then(|| ((from.lerp(to, share) - point).dot(ray) + 3.0 * reach, item))
}

pub fn pick(views: &[(&Scene, Camera)], pixel: Vec2) -> Option<Item> {
    // Of scenes in panes, only the first is that of the coins in the field.
    let mut pickable =
        views.iter().enumerate().filter(|(index, (scene, _))| *index == 0 || scene.pane.is_none());
    pickable.find_map(|(index, (scene, camera))| pick_in(scene, index, camera, pixel))
}

fn pick_in(scene: &Scene, index: usize, camera: &Camera, pixel: Vec2) -> Option<Item> {
    let point = camera.behind(pixel);
    if !scene.pick_targets.is_empty() {
        let reach = (scene.cell.truncate() * 0.55).max(Vec2::splat(TOLERANCE / camera.scale));
        let distance = |at: &Vec3| ((*at - point).truncate().abs() / reach).max_element();
        let (at, amount) =
            scene.pick_targets.iter().min_by(|x, y| distance(&x.0).total_cmp(&distance(&y.0)))?;
        return (distance(at) <= 1.0).then(|| Item::Amount(amount.clone()));
    }
    let (ray, surface) = (camera.towards_eye(point), first_hit(scene, camera, point));
    let mut nearest = surface.map(|(distance, inside)| (distance, Item::Cell(inside.into(), index)));
    for strand in &scene.strands {
        if let Some((distance, item)) = hit_on_strand(strand, camera, point)
            && nearest.as_ref().is_none_or(|nearest| distance > nearest.0)
        {
            nearest = Some((distance, item));
        }
    }
    let hidden_markers = hidden_markers(scene, camera);
    for (order, markers) in scene.markers.iter().enumerate() {
        let (sides, shift) = markers.size.at(scene.cell, camera.marker_pixel(), scene.flat);
        let share = if markers.shape == Shape::Tetrahedron { 0.36 } else { 0.5 };
        let half = (sides * share).max(Vec3::splat(TOLERANCE / camera.scale));
        for (&centre, item) in
            without_hidden(markers.centres.iter().zip(&markers.items), order, &hidden_markers)
        {
            let [from, to] =
                [-half, half].map(|side| (centre + shift + side - point) / (ray + Vec3::splat(1e-12)));
            let (enters, leaves) = (from.min(to).max_element(), from.max(to).min_element());
            // In a flat picture later markers are on top.
            let distance = if scene.flat {
                1.0 + order as f32 + 99.0 * f32::from(*item == Item::Frobenius)
            } else {
                leaves
            };
            if enters <= leaves && nearest.as_ref().is_none_or(|nearest| distance > nearest.0) {
                nearest = Some((distance, item.clone()));
            }
        }
    }
    nearest.map(|(_, item)| item)
}
