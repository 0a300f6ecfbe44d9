//! The room that markers and texts take on the screen, and which of them gives way to which.
//!
//! The order of priority is the Frobenius corner's marker, then the other markers, and then texts.

use super::ray::first_hit;
use super::{Buckets, Camera};
use crate::shapes::Shape;
use crate::{Item, Markers, Scene};
use glam::{Vec2, Vec3, vec2, vec3};

/// Unit vectors, 30° apart, over a half turn.
const DIRECTIONS: [Vec2; 6] =
    [Vec2::X, Vec2::Y, vec2(0.866, 0.5), vec2(0.5, 0.866), vec2(-0.5, 0.866), vec2(-0.866, 0.5)];
/// Other markers keep clear of this share of the width of the Frobenius corner's marker. Where it only paints its cell
/// the share is smaller, so that an elbow can still sit on that cell.
const CLEAR_SHARE: f32 = 0.7;
const CLEAR_SHARE_OF_CELL: f32 = 0.45;

/// A convex outline on the screen, as the interval that it covers along each of [`DIRECTIONS`].
#[derive(Clone, Copy)]
pub struct Silhouette {
    pub at: Vec2,
    /// The nearness of its front, as [`Camera::project`] gives it.
    pub nearness: f32,
    /// The intervals, relative to `at`.
    extents: [Vec2; 6],
}

/// A marker, by the index of its group in the scene and its index in that group.
pub type MarkerIndex = (usize, usize);

impl Silhouette {
    pub fn of_box(at: Vec2, half: Vec2) -> Self {
        let extents = DIRECTIONS.map(|direction| vec2(-1.0, 1.0) * half.dot(direction.abs()));
        Self { at, nearness: 0.0, extents }
    }

    /// By the separating axis test. It may find an overlap where two outlines only come close.
    pub fn overlaps(&self, other: &Self) -> bool {
        (0..DIRECTIONS.len()).all(|i| {
            let theirs = other.extents[i] + (other.at - self.at).dot(DIRECTIONS[i]);
            theirs.x < self.extents[i].y && self.extents[i].x < theirs.y
        })
    }

    /// The corners of the box around it.
    pub fn bounds(&self) -> [Vec2; 2] {
        let [x, y, ..] = self.extents;
        [self.at + vec2(x.x, y.x), self.at + vec2(x.y, y.y)]
    }

    fn scaled(self, factor: f32) -> Self {
        Self { extents: self.extents.map(|extent| extent * factor), ..self }
    }
}

/// A spatial index of silhouettes.
pub struct SilhouetteIndex {
    members: Vec<Silhouette>,
    buckets: Buckets,
}

impl SilhouetteIndex {
    pub fn new(screen: Vec2) -> Self {
        Self { members: Vec::new(), buckets: Buckets::new(screen, 20) }
    }

    pub fn add(&mut self, member: Silhouette) {
        self.buckets.insert(member.bounds(), self.members.len());
        self.members.push(member);
    }

    /// The members that overlap an outline, some of them more than once.
    pub fn overlapping(&self, outline: Silhouette) -> impl Iterator<Item = &Silhouette> {
        let near = self.buckets.near(outline.bounds()).map(|index| &self.members[index]);
        near.filter(move |member| member.overlaps(&outline))
    }
}

/// The silhouette of each marker of a group.
fn silhouettes(markers: &Markers, scene: &Scene, camera: &Camera) -> Vec<Silhouette> {
    let (sides, shift) = markers.size.at(scene.cell, camera.marker_pixel(), scene.flat);
    let vertices = if markers.shape == Shape::Ball { Vec::new() } else { markers.shape.polygons().concat() };
    // How far a marker reaches from its centre in a direction of the camera's: right, up and towards the eye.
    let reach = |direction: Vec3| {
        let along = camera.rotation.transpose() * direction;
        vertices.iter().map(|&vertex| (vertex * sides).dot(along)).reduce(f32::max).unwrap_or(sides.x / 2.0)
    };
    let extents = DIRECTIONS.map(|Vec2 { x, y }| vec2(-reach(vec3(-x, y, 0.0)), reach(vec3(x, -y, 0.0))));
    // A marker that only paints its cell counts as behind any text on a cell.
    let front = if stands_out(markers, scene, camera) { reach(Vec3::Z) } else { f32::NEG_INFINITY };
    let of_marker = |&centre: &Vec3| {
        let (at, scale) = (camera.project(centre + shift), camera.scale_at(centre + shift));
        let nearness = at.z + front * scale;
        Silhouette { at: at.truncate(), nearness, extents }.scaled(scale)
    };
    markers.centres.iter().map(of_marker).collect()
}

/// Whether a group's markers can hide something. One that only paints its cell cannot.
fn stands_out(markers: &Markers, scene: &Scene, camera: &Camera) -> bool {
    let shortest = if scene.flat { scene.cell.truncate().min_element() } else { scene.cell.min_element() };
    let outgrows_cell = markers.size.least_pixels * camera.marker_pixel() > shortest;
    markers.size.share.is_some() || outgrows_cell
}

fn is_frobenius(markers: &Markers) -> bool {
    markers.items.first() == Some(&Item::Frobenius)
}

pub fn frobenius_marker(scene: &Scene) -> Option<&Markers> {
    scene.markers.iter().find(|markers| is_frobenius(markers))
}

/// Whether the domain leaves the Frobenius corner's marker in sight, along the ray through its cell.
pub fn is_in_sight(marker: &Markers, scene: &Scene, camera: &Camera) -> bool {
    let (sides, _) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
    first_hit(scene, camera, marker.centres[0]).is_none_or(|(distance, _)| distance <= sides.length() / 2.0)
}

/// The markers of a solid that are left out of this view, since they would cover the Frobenius corner's. In a flat
/// picture that one is painted last instead.
pub fn hidden_markers(scene: &Scene, camera: &Camera) -> Vec<MarkerIndex> {
    let marker = frobenius_marker(scene).filter(|marker| !scene.flat && is_in_sight(marker, scene, camera));
    let Some(marker) = marker else { return Vec::new() };
    let share = if stands_out(marker, scene, camera) { CLEAR_SHARE } else { CLEAR_SHARE_OF_CELL };
    let clear = silhouettes(marker, scene, camera)[0].scaled(share);
    let middle = camera.project(marker.centres[0]).z;
    let mut found = Vec::new();
    for (group, markers) in scene.markers.iter().enumerate() {
        for (index, other) in silhouettes(markers, scene, camera).iter().enumerate() {
            // The corner's own cell may be lit, and that marker is meant to cover it.
            let may_be_hidden = markers.centres[index] != marker.centres[0] || markers.size.share.is_some();
            if may_be_hidden && other.nearness > middle && other.overlaps(&clear) {
                found.push((group, index));
            }
        }
    }
    found
}

/// The things of one group's markers, such as their centres, without those of the markers that give way.
pub fn without_hidden<T>(
    things: impl IntoIterator<Item = T>,
    group: usize,
    hidden_markers: &[MarkerIndex],
) -> Vec<T> {
    let stays = |(index, _): &(usize, T)| hidden_markers.binary_search(&(group, *index)).is_err();
    things.into_iter().enumerate().filter(stays).map(|(_, thing)| thing).collect()
}

/// The markers that no text may lie on, but for the Frobenius corner's, which has a text of its own.
pub fn obstacles(scene: &Scene, camera: &Camera) -> SilhouetteIndex {
    let (hidden_markers, mut found) =
        (hidden_markers(scene, camera), SilhouetteIndex::new(camera.screen.size()));
    for (group, markers) in scene.markers.iter().enumerate() {
        if markers.shape != Shape::Frame && !is_frobenius(markers) {
            for marker in without_hidden(silhouettes(markers, scene, camera), group, &hidden_markers) {
                found.add(marker);
            }
        }
    }
    found
}

pub fn frobenius_obstacle(scene: &Scene, camera: &Camera) -> Option<Silhouette> {
    silhouettes(frobenius_marker(scene)?, scene, camera).pop()
}
