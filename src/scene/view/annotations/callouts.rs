//! Puts each callout outside the shape, as near as it can to the point that it speaks of.

use super::{CalloutBox, Layout, Text, half_size};
use crate::geometry::box_edges;
use crate::view::silhouette::Silhouette;
use crate::{Anchor, Callout, Colour, Layer, Role, Seat};
use glam::{Vec2, Vec3, vec2};

/// How much wider a heading is for being bold.
const BOLD_WIDTH: f32 = 1.1;
/// In type sizes: the heading, the other lines, the height of a line, and the gap between the box and the shape.
const HEADING: f32 = 1.3;
const REMARK: f32 = 0.95;
const LINE: f32 = 1.25;
const CLEARANCE: f32 = 1.1;
/// The number of directions that are tried.
const DIRECTIONS: u8 = 24;
/// The answer may reach this far into the top left corner of the room, as a share of its sides.
const ANSWER_CORNER: f32 = 0.36;
/// The buttons may take this much of the top right corner of the screen, in type sizes.
const BUTTONS_CORNER: Vec2 = vec2(14.0, 3.8);

impl Layout<'_> {
    pub(super) fn callouts(&mut self) {
        if self.scene.callouts.is_empty() {
            return;
        }
        let reaches = self.reaches();
        for callout in &self.scene.callouts {
            self.callout(callout, &reaches);
        }
    }

    /// For each direction, that direction and how far along it the shape and its markers reach on the screen.
    fn reaches(&self) -> Vec<(Vec2, f32)> {
        let (scene, camera) = (self.scene, self.camera);
        let direction =
            |i: u8| Vec2::from_angle(f32::from(i) * std::f32::consts::TAU / f32::from(DIRECTIONS));
        let mut reaches: Vec<(Vec2, f32)> = (0..DIRECTIONS).map(|i| (direction(i), f32::MIN)).collect();
        let mut include = |point, radius: f32| {
            let at = camera.project(point).truncate();
            for (direction, reach) in &mut reaches {
                *reach = reach.max(at.dot(*direction) + radius);
            }
        };
        for face in scene.faces.iter().filter(|face| face.normal.z >= 0.0) {
            for &point in &face.points {
                include(point, 0.0);
            }
        }
        for markers in &scene.markers {
            let (sides, shift) = markers.size.at(scene.cell, camera.marker_pixel(), scene.flat);
            for &centre in &markers.centres {
                include(centre + shift, 0.6 * sides.max_element() * camera.scale);
            }
        }
        reaches
    }

    /// Draws the edges of a cell over whatever hides it.
    fn outline_hidden_cell(&mut self, centre: Vec3, colour: Colour) {
        let is_frobenius = colour == self.scene.palette().of(Layer::Frobenius);
        let strokes =
            if is_frobenius { &mut self.annotations.marked_border } else { &mut self.annotations.arrow };
        let half = self.scene.cell.max(Vec3::splat(self.camera.screen.type_size() / self.camera.scale)) / 2.0;
        for ends in box_edges(centre - half, centre + half) {
            let [from, to] = ends.map(|end| self.camera.project(end));
            strokes.push([from.x, from.y, to.x, to.y]);
        }
    }

    fn callout(&mut self, callout: &Callout, reaches: &[(Vec2, f32)]) {
        let Callout { at, lines, colour, outlines_hidden_cell } = callout;
        let (unit, room) = (self.camera.screen.type_size(), self.camera.screen.room());
        let size_of = |line: usize| unit * if line == 0 { HEADING } else { REMARK };
        let boldness = |line: usize| if line == 0 { BOLD_WIDTH } else { 1.0 };
        let widths = lines.iter().enumerate().map(|(i, line)| half_size(line, size_of(i)).x * boldness(i));
        let half =
            vec2(widths.fold(0.0, f32::max) + 0.6 * unit, (LINE * lines.len() as f32 + 1.0) * unit / 2.0);
        let seen = self.text_box(Anchor { at: *at, seat: Seat::Cube });
        let area = seen.unwrap_or_else(|| self.whole_cell_box(*at));
        let point = area.at;
        if seen.is_none() && *outlines_hidden_cell {
            self.outline_hidden_cell(*at, *colour);
        }

        // Each direction gives the box just beyond the shape's reach, slid along that line to stay in the room.
        let slack = room.size / 2.0 - half - 1.0;
        let mut best: Option<Vec2> = None;
        for &(direction, reach) in reaches {
            let least = reach + CLEARANCE * unit + half.dot(direction.abs());
            for sideways in [0.0, 1.0, -1.0, 2.0, -2.0, 3.5, -3.5] {
                let beyond =
                    point + direction * (least - point.dot(direction)) + sideways * half.x * direction.perp();
                let centre = room.centre + (beyond - room.centre).min(slack).max(-slack);
                let share = (centre - half - room.centre) / room.size + 0.5;
                let from_top_right = vec2(self.camera.screen.size().x - centre.x, centre.y) - half;
                let is_under_page =
                    share.max_element() <= ANSWER_CORNER || from_top_right.cmplt(BUTTONS_CORNER * unit).all();
                let is_free = centre.dot(direction) >= least - 0.6 * unit
                    && (self.scene.flat || self.scene.pane.is_some() || !is_under_page)
                    && self.taken.overlapping(Silhouette::of_box(centre, half)).next().is_none();
                if is_free && best.is_none_or(|best| centre.distance(point) < best.distance(point)) {
                    best = Some(centre);
                }
            }
        }
        let is_on_screen = point.cmpgt(Vec2::ZERO).all() && point.cmplt(self.camera.screen.size()).all();
        let Some(centre) = best.filter(|_| is_on_screen && slack.min_element() > 0.0) else { return };

        self.taken.add(Silhouette::of_box(centre, half));
        for (i, line) in lines.iter().enumerate() {
            let down = unit * (LINE * i as f32 + if i == 0 { 1.15 } else { 1.35 }) - half.y;
            let role = if i == 0 { Role::Heading } else { Role::Remark };
            self.annotations.texts.push(Text::new(line.clone(), centre + Vec2::Y * down, size_of(i), role));
        }
        // The leader stops at the edge of the cell, short of any number on it.
        let start = point.clamp(centre - half, centre + half);
        let along = (start - point).normalize_or_zero();
        let to_edge = (area.size / 2.0 / along.abs()).min_element() * if self.scene.flat { 1.0 } else { 0.8 };
        let end = point + along * to_edge.max(0.5 * unit).min(start.distance(point));
        let leader = [start.x, start.y, end.x, end.y];
        self.annotations.callouts.push(CalloutBox {
            at: centre.into(),
            half: half.into(),
            leader,
            rgba: colour.0,
        });
    }
}
