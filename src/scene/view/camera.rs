//! From the world to the screen, whose origin is at the top left and whose unit is a CSS pixel.
//!
//! The z axis points up. Zooming and panning act on the image and never move the eye, so nothing
//! in the frame can get behind it.

use super::tile::Tile;
use super::viewpoint::Room;
use super::{Screen, View};
use crate::Scene;
use crate::geometry::box_corners;
use glam::{Mat3, Mat4, Vec2, Vec3, Vec4, vec2, vec3};

/// The eye's distance, in radii of the frame.
const DISTANCE: f32 = 6.0;

#[derive(Clone, Copy)]
pub struct Camera {
    pub screen: Screen,
    /// Its rows are right, up and towards the eye.
    pub rotation: Mat3,
    /// Pixels to a world length of 1, at the centre of the frame.
    pub scale: f32,
    /// Where a panel lies on the screen.
    pub tile: Option<Tile>,
    /// The rectangle that the frame's outline fills, before any zoom or pan.
    pub(super) fitted: Room,
    centre: Vec3,
    radius: f32,
    /// The inverse of the eye's distance, which is zero in an orthographic view.
    nearness: f32,
    /// Where the centre falls on the screen.
    origin: Vec2,
}

/// Each scene with its camera.
pub fn with_cameras<'a>(
    scenes: &'a [Scene],
    stretch: Vec3,
    view: &View,
    screen: &Screen,
) -> Vec<(&'a Scene, Camera)> {
    scenes.iter().map(|scene| (scene, Camera::stretched(scene, stretch, view, screen))).collect()
}

impl Camera {
    pub fn new(scene: &Scene, view: &View, screen: &Screen) -> Self {
        Self::stretched(scene, Vec3::ONE, view, screen)
    }

    /// The camera for the scene's frame multiplied by `stretch`, axis by axis.
    pub fn stretched(scene: &Scene, stretch: Vec3, view: &View, screen: &Screen) -> Self {
        let (yaw, pitch) = if scene.flat { (-90f32, 90f32) } else { (view.yaw, view.pitch) };
        let ((sin_yaw, cos_yaw), (sin_pitch, cos_pitch)) =
            (yaw.to_radians().sin_cos(), pitch.to_radians().sin_cos());
        let (right, towards) =
            (vec3(-sin_yaw, cos_yaw, 0.0), vec3(cos_yaw * cos_pitch, sin_yaw * cos_pitch, sin_pitch));
        let rotation = if scene.flat {
            Mat3::IDENTITY
        } else {
            Mat3::from_cols(right, towards.cross(right), towards).transpose()
        };
        let half = stretch * (scene.high - scene.low) / 2.0;
        let radius = half.length().max(1e-6);
        // Perspective would make slices that stand side by side hard to compare.
        let is_orthographic = scene.flat || view.orthographic || scene.panel.is_some();
        let nearness = if is_orthographic { 0.0 } else { 1.0 / (DISTANCE * radius) };

        // A solid is fitted by the cylinder around its frame, so that its size holds as it spins.
        let rim = (0..24)
            .map(|i| (i as f32 * 15.0).to_radians().sin_cos())
            .map(|(sin, cos)| half.truncate().length() * vec2(sin, cos));
        let outline = rim.flat_map(|point| {
            [half.z, -half.z].map(|z| {
                vec2(point.x, z * cos_pitch - point.y * sin_pitch)
                    / (1.0 - nearness * (z * sin_pitch + point.y * cos_pitch))
            })
        });
        let corners = box_corners(-half, half).into_iter().map(|corner| {
            let seen = rotation * corner;
            seen.truncate() / (1.0 - nearness * seen.z)
        });
        let around = |(low, high): (Vec2, Vec2), point: Vec2| (low.min(point), high.max(point));
        let (low, high) = if scene.flat || scene.fits_closely {
            corners.fold((Vec2::ZERO, Vec2::ZERO), around)
        } else {
            outline.fold((Vec2::ZERO, Vec2::ZERO), around)
        };
        let pan = Vec2::from(view.pan) * screen.room().size.min_element();
        let screen = &scene.pane.as_ref().map_or(*screen, |pane| screen.for_pane(pane));
        let room = screen.room();
        let tile = scene.panel.as_ref().map(|panel| Tile::new(panel, pitch.to_radians(), screen));
        let (middle, fitted) = match tile {
            Some(tile) => (tile.centre - Vec2::Y * tile.caption_height / 2.0, tile.scale),
            None => {
                let [before, after] = margins(scene).map(|margin| margin * screen.boldness);
                let inside = (room.size - before - after).max(room.size / 3.0);
                let largest = 110.0 * screen.boldness / scene.cell.truncate().min_element();
                let fitting = (inside / (high - low).max(Vec2::splat(1e-6))).min_element();
                ((before - after) / 2.0, fitting.min(largest))
            }
        };
        let offset = middle - (low + high) / 2.0 * vec2(1.0, -1.0) * fitted;
        let panned = room.centre + pan;
        Self {
            screen: *screen,
            rotation,
            scale: fitted * view.zoom,
            tile: tile.map(|tile| tile.zoomed(view.zoom, panned)),
            fitted: Room { centre: room.centre + middle, size: (high - low) * fitted },
            centre: stretch * scene.low + half,
            radius,
            nearness,
            origin: panned + offset * view.zoom,
        }
    }

    /// The screen position, and a nearness that grows towards the eye and is linear across the image of a plane.
    pub fn project(&self, point: Vec3) -> Vec3 {
        let seen = self.rotation * (point - self.centre);
        let seen = seen / (1.0 - self.nearness * seen.z) * self.scale;
        (self.origin + vec2(seen.x, -seen.y)).extend(seen.z)
    }

    /// Pixels to a world length of 1, at a point.
    pub fn scale_at(&self, point: Vec3) -> f32 {
        self.scale / (1.0 - self.nearness * self.rotation.row(2).dot(point - self.centre))
    }

    /// The map of [`Self::project`], into WebGL's clip space.
    pub fn clip_matrix(&self) -> Mat4 {
        let to_clip = vec2(2.0, -2.0) / self.screen.size();
        let (origin, scale) = (self.origin * to_clip + vec2(-1.0, 1.0), self.scale * to_clip.abs());
        let depth = Vec4::new(
            -self.nearness * origin.x,
            -self.nearness * origin.y,
            -self.depth_per_length(),
            -self.nearness,
        );
        Mat4::from_cols(Vec4::X * scale.x, Vec4::Y * scale.y, depth, Vec4::new(origin.x, origin.y, 0.0, 1.0))
            * Mat4::from_mat3(self.rotation)
            * Mat4::from_translation(-self.centre)
    }

    pub fn depth_per_length(&self) -> f32 {
        0.4 / self.radius
    }

    /// The world length of a pixel of a marker.
    pub fn marker_pixel(&self) -> f32 {
        // Full-sized markers would crowd a small picture.
        let across = 2.0 * self.radius * self.scale / self.screen.boldness;
        self.screen.boldness * (across / 460.0).clamp(0.6, 1.0) / self.scale
    }

    /// The unit vector from a point towards the eye.
    pub fn towards_eye(&self, point: Vec3) -> Vec3 {
        (self.rotation.row(2) - (point - self.centre) * self.nearness).normalize()
    }

    /// A world point that appears at this pixel.
    pub fn behind(&self, pixel: Vec2) -> Vec3 {
        self.centre
            + self.rotation.transpose() * ((pixel - self.origin) * vec2(1.0, -1.0) / self.scale).extend(0.0)
    }
}

/// The pixels that the rulers need around the frame, at a boldness of 1: left and above, then right and below.
pub(super) fn margins(scene: &Scene) -> [Vec2; 2] {
    let has_long_ticks = scene.rulers.iter().any(|ruler| ruler.exponent > 3);
    let upright_ruler = match (scene.rulers.len(), has_long_ticks) {
        (0 | 1, _) => 13.0,
        (_, false) => 58.0,
        (_, true) => 96.0,
    };
    let below = if scene.rulers.is_empty() { 13.0 } else { 48.0 };
    if scene.flat {
        [vec2(upright_ruler, 18.0), vec2(24.0, below)]
    } else {
        [vec2(f32::min(upright_ruler / 2.0, 30.0), 16.0), vec2(upright_ruler, 0.6 * below)]
    }
}
