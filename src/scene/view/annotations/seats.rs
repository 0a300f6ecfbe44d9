//! Where on the screen a cell has room for its number.

use super::{Layout, Target};
use crate::view::ray::first_hit;
use crate::{Anchor, Choice, Seat};
use glam::{Vec2, Vec3};
use ordered_float::OrderedFloat;

/// A target is never smaller than this many pixels, however small its cell.
const LEAST_TARGET: f32 = 24.0;

/// A box on the screen.
#[derive(Clone, Copy)]
pub struct TextBox {
    pub at: Vec2,
    pub size: Vec2,
    /// As [`crate::view::Camera::project`] gives it.
    pub nearness: f32,
}

/// One face of a box: its middle, and its two sides.
pub struct Side {
    middle: Vec3,
    edges: [Vec3; 2],
}

impl Layout<'_> {
    /// The three faces of a box that are turned towards the eye.
    pub(super) fn front_sides(&self, centre: Vec3, sides: Vec3) -> [Side; 3] {
        let towards = self.camera.towards_eye(centre).signum();
        [0, 1, 2].map(|axis| Side {
            middle: centre + Vec3::AXES[axis] * sides / 2.0 * towards,
            edges: [1, 2].map(|step| Vec3::AXES[(axis + step) % 3] * sides),
        })
    }

    /// A level box of the same area as the image of a face, and no wider than it.
    fn box_on(&self, side: &Side) -> TextBox {
        let on_screen = |point: Vec3| self.camera.project(point).truncate();
        let [first, second] =
            side.edges.map(|edge| on_screen(side.middle + edge / 2.0) - on_screen(side.middle - edge / 2.0));
        let extent = first.perp_dot(second).abs();
        let width = extent / first.y.abs().max(second.y.abs()).max(1e-6);
        let height = extent / first.x.abs().max(second.x.abs()).max(1e-6);
        TextBox {
            at: on_screen(side.middle),
            size: Vec2::new(width, height).min(Vec2::splat(1.15 * extent.sqrt())),
            nearness: self.camera.project(side.middle).z,
        }
    }

    /// Whether the domain leaves the middle of a face in sight, as far out as a number reaches.
    fn is_in_sight(&self, side: &Side) -> bool {
        let [first, second] = side.edges.map(|edge| 0.17 * edge);
        // The face itself is hit at a distance of zero, give or take rounding.
        let margin = 0.01 * self.scene.cell.min_element();
        [first, -first, second, -second].into_iter().all(|offset| {
            first_hit(self.scene, self.camera, side.middle + offset)
                .is_none_or(|(distance, _)| distance <= margin)
        })
    }

    /// The whole cell, as if nothing stood in front of it.
    pub(super) fn whole_cell_box(&self, at: Vec3) -> TextBox {
        let cell = self.scene.cell;
        let size = if self.scene.flat { cell.truncate() } else { Vec2::splat(0.8 * cell.min_element()) };
        TextBox { at: self.camera.project(at).truncate(), size: size * self.camera.scale, nearness: f32::MAX }
    }

    /// The best of [`Self::text_boxes`]. None if the seat is out of sight.
    pub(super) fn text_box(&self, anchor: Anchor) -> Option<TextBox> {
        self.text_boxes(anchor).first().copied()
    }

    /// The places for a cell's number that are in sight, with the largest first.
    pub(super) fn text_boxes(&self, Anchor { at, seat }: Anchor) -> Vec<TextBox> {
        let cell = self.scene.cell;
        let sides = match seat {
            _ if self.scene.flat => return vec![self.whole_cell_box(at)],
            Seat::Air => return vec![self.whole_cell_box(at)],
            Seat::Floor => {
                vec![Side { middle: at - Vec3::Z * cell / 2.0, edges: [Vec3::X * cell, Vec3::Y * cell] }]
            }
            Seat::Wall => self.front_sides(at, cell).into_iter().take(2).collect(),
            Seat::Cube => self.front_sides(at, cell).into(),
        };
        self.boxes_in_sight(&sides)
    }

    /// The boxes on those of the faces that are in sight, with the largest first.
    pub(super) fn boxes_in_sight(&self, sides: &[Side]) -> Vec<TextBox> {
        let mut areas: Vec<TextBox> =
            sides.iter().filter(|side| self.is_in_sight(side)).map(|side| self.box_on(side)).collect();
        areas.sort_by_cached_key(|area| OrderedFloat(-area.size.element_product()));
        areas
    }

    pub(super) fn target(&mut self, choice: &Choice) {
        let seen = self.text_box(choice.anchor);
        let area = seen.unwrap_or_else(|| self.whole_cell_box(choice.anchor.at));
        // The rooms of a solid's faces overlap a little.
        let size = area.size * if self.scene.flat { 1.0 } else { 0.8 };
        let least = if choice.anchor.seat == Seat::Air { LEAST_TARGET } else { 0.0 };
        self.annotations.targets.push(Target {
            point: choice.point.clone(),
            caption: choice.caption.clone(),
            at: area.at.into(),
            size: size.max(Vec2::splat(least)).into(),
            is_hidden: seen.is_none(),
        });
    }
}
