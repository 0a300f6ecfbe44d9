//! Where the picture is seen from, on what screen, and how gestures change that.

use glam::{Vec2, vec2};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A link with a zoom outside this range counts as damaged, so the range cannot narrow.
const ZOOMS: (f32, f32) = (0.25, 2000.0);

#[derive(Clone, Copy, Debug, Serialize, Deserialize, Tsify)]
pub struct View {
    /// Degrees from the x axis towards the y axis.
    pub yaw: f32,
    /// Degrees above the floor.
    pub pitch: f32,
    pub zoom: f32,
    /// In units of the screen's shorter side.
    pub pan: [f32; 2],
    pub orthographic: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
pub struct Screen {
    pub width: f32,
    pub height: f32,
    /// The factor on type, lines and markers: more than 1 for a projector.
    pub boldness: f32,
}

impl Screen {
    pub fn size(&self) -> Vec2 {
        vec2(self.width, self.height).max(Vec2::ONE)
    }

    pub fn type_size(&self) -> f32 {
        self.boldness * if self.size().min_element() < 420.0 * self.boldness { 11.5 } else { 13.0 }
    }
}

impl View {
    /// The view after a drag that turns it.
    pub fn turned(mut self, by: Vec2) -> Self {
        self.yaw = (self.yaw - 0.4 * by.x).rem_euclid(360.0);
        self.pitch = (self.pitch + 0.4 * by.y).clamp(-90.0, 90.0);
        self
    }

    /// The view after a pan by some pixels and a zoom that holds the pixel `about` still.
    pub fn moved(mut self, by: Vec2, factor: f32, about: Vec2, screen: &Screen) -> Self {
        let (unit, zoom) = (screen.size().min_element(), (self.zoom * factor).clamp(ZOOMS.0, ZOOMS.1));
        let about = (about - screen.size() / 2.0) / unit;
        let pan = about + (Vec2::from(self.pan) + by / unit - about) * zoom / self.zoom;
        (self.pan, self.zoom) = (pan.into(), zoom);
        self
    }
}
