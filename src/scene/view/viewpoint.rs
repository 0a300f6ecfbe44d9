//! Where the picture is seen from, on what screen, and how gestures change that.

use crate::Pane;
use glam::{Vec2, vec2};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A link with a zoom outside this range counts as damaged, so the range cannot narrow.
const ZOOMS: (f32, f32) = (0.25, 2000.0);

/// The height of a pane's title, in pixels at a boldness of 1.
pub const TITLE_HEIGHT: f32 = 46.0;

#[derive(Clone, Copy, Debug, Serialize, Deserialize, Tsify)]
pub struct View {
    /// Degrees from the x axis towards the y axis.
    pub yaw: f32,
    /// Degrees above the floor.
    pub pitch: f32,
    pub zoom: f32,
    /// In units of the room's shorter side.
    pub pan: [f32; 2],
    pub orthographic: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
pub struct Screen {
    pub width: f32,
    pub height: f32,
    /// The factor on type, lines and markers: more than 1 for a projector.
    pub boldness: f32,
    /// The left, top, width and height of the part that the page's words and controls leave free. By default, all of it.
    #[tsify(optional)]
    pub room: Option<[f32; 4]>,
}

/// The rectangle of a screen in which the picture is centred and fitted.
#[derive(Clone, Copy)]
pub struct Room {
    pub centre: Vec2,
    pub size: Vec2,
}

impl Screen {
    pub fn size(&self) -> Vec2 {
        vec2(self.width, self.height).max(Vec2::ONE)
    }

    pub fn room(&self) -> Room {
        let [left, top, width, height] = self.room.unwrap_or([0.0, 0.0, self.width, self.height]);
        let size = vec2(width, height).max(Vec2::ONE);
        Room { centre: vec2(left, top) + size / 2.0, size }
    }

    /// The same screen, whose room is that of one pane, under its title.
    pub fn for_pane(&self, pane: &Pane) -> Self {
        let room = self.room();
        let columns = if pane.count == 2 && room.size.x < room.size.y { 1 } else { 2 };
        let (grid, title) =
            (vec2(f32::from(columns), f32::from(pane.count / columns)), TITLE_HEIGHT * self.boldness);
        // A pane much taller than it is wide would leave its picture far from its title.
        let size = room.size / grid;
        let size = size.with_y(size.y.min(size.x + title));
        let place = vec2(f32::from(pane.index % columns), f32::from(pane.index / columns));
        let start = room.centre + size * (place - grid / 2.0);
        Self { room: Some([start.x, start.y + title, size.x, size.y - title]), ..*self }
    }

    pub fn type_size(&self) -> f32 {
        self.boldness * if self.room().size.min_element() < 420.0 * self.boldness { 11.5 } else { 13.0 }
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
        let (room, zoom) = (screen.room(), (self.zoom * factor).clamp(ZOOMS.0, ZOOMS.1));
        let unit = room.size.min_element();
        let about = (about - room.centre) / unit;
        let pan = about + (Vec2::from(self.pan) + by / unit - about) * zoom / self.zoom;
        (self.pan, self.zoom) = (pan.into(), zoom);
        self
    }
}
