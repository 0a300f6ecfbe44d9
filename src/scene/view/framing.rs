//! The shape of a picture, from which the page chooses its room among the words and controls.

use super::camera::margins;
use super::{Camera, Screen, View};
use crate::Scene;
use glam::Vec3;
use serde::Serialize;
use tsify::Tsify;

/// The view from which a picture is first seen. The room is chosen for this one, so that it holds still in a drag.
const HOME: View = View { yaw: 36.0, pitch: 24.0, zoom: 1.0, pan: [0.0; 2], orthographic: false };
/// The most of the top left corner that is reported as empty. Any more would be crossed by a slight turn.
const MOST_EMPTY: f32 = 0.3;
/// A line is tested at the ends of this many equal parts.
const PARTS: u8 = 8;

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Framing {
    /// The width over the height of the rectangle that the camera fits.
    pub aspect: f32,
    /// The pixels that the rulers need around it, at a boldness of 1: left, top, right and bottom.
    pub margins: [f32; 4],
    /// Nothing is drawn in the top left corner of that rectangle, for this share of its width and its height.
    pub empty_corner: f32,
}

impl Framing {
    /// That of slices side by side, which arrange themselves to suit any room.
    pub const OF_PANELS: Self = Self { aspect: 1.5, margins: [0.0; 4], empty_corner: 0.0 };

    /// That of two panes, which stand side by side if they can.
    pub const OF_PANES: Self = Self { aspect: 2.1, ..Self::OF_PANELS };

    pub fn new(scene: &Scene) -> Self {
        let camera =
            Camera::new(scene, &HOME, &Screen { width: 800.0, height: 600.0, boldness: 1.0, room: None });
        let (fitted, [before, after]) = (camera.fitted, margins(scene));
        let depth_from_corner = |point: Vec3| {
            ((camera.project(point).truncate() - fitted.centre) / fitted.size + 0.5).max_element()
        };

        let mut empty_corner = if scene.flat || scene.fits_closely { 0.0 } else { MOST_EMPTY };
        for line in &scene.lines {
            for part in 0..=PARTS {
                let point = line.ends[0].lerp(line.ends[1], f32::from(part) / f32::from(PARTS));
                empty_corner = empty_corner.min(depth_from_corner(point));
            }
        }
        for &centre in scene.markers.iter().flat_map(|markers| &markers.centres) {
            empty_corner = empty_corner.min(depth_from_corner(centre));
        }
        Self {
            aspect: fitted.size.x.max(1.0) / fitted.size.y.max(1.0),
            margins: [before.x, before.y, after.x, after.y],
            empty_corner: empty_corner.max(0.0),
        }
    }
}
