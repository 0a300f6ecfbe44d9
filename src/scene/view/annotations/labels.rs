//! The text on cells, on the steps of a walk and on the Frobenius corner.

use super::seats::Room;
use super::{Layout, Text, half_size};
use crate::scene::view::pick::{first_hit, pick};
use crate::scene::{Item, Label, Role, Seat};
use glam::{Vec2, vec2};

/// The share of its room that a text may fill.
const FILL: f32 = 0.8;

impl Layout<'_> {
    pub(super) fn label(&mut self, label: &Label) {
        let type_size = self.camera.screen.type_size();
        if label.role == Role::Step {
            let at = self.camera.project(label.anchor.at).truncate() + vec2(type_size, -type_size);
            self.place(Text::new(label.text.clone(), at, type_size, label.role), false);
            return;
        }
        let room = match label.role {
            Role::Frobenius => self.room_on_frobenius_marker(label),
            // Looking for a face in sight is slow, so a cell that is too small anyway is not searched.
            _ if self.fitted(label, self.open_room(label.anchor.at), 1.5).opacity <= 0.0 => None,
            _ => self.room(label.anchor),
        };
        let Some(room) = room else { return };
        let mut text = self.fitted(label, room, 1.0);
        if text.opacity <= 0.0 {
            return;
        }
        text.on_cube = !self.scene.flat && label.anchor.seat != Seat::Floor;
        let (size, half) = (text.size, half_size(&text.text, text.size));
        if !self.place(text, label.text != "F") {
            return;
        }
        if matches!(label.role, Role::Crossed | Role::Elbow) {
            let reach = vec2(half.x + 0.2 * size, -0.55 * size);
            let [from, to] = [room.at - reach, room.at + reach];
            self.annotations.slashes.push([from.x, from.y, to.x, to.y]);
        }
        if let Some(note) = label.note.as_ref().filter(|_| self.scene.flat) {
            self.note(note, room, size);
        }
    }

    /// The text as large as a multiple of its room allows. It fades out as it gets too small to read.
    fn fitted(&self, label: &Label, room: Room, multiple: f32) -> Text {
        let type_size = self.camera.screen.type_size();
        let fitting = (multiple * FILL * room.size / 2.0 / half_size(&label.text, 1.0)).min_element();
        let size = fitting.min(if label.text == "F" { 2.0 } else { 1.5 } * type_size);
        let opacity = ((size / type_size - 0.5) * 8.0).min(1.0);
        Text { opacity, ..Text::new(label.text.clone(), room.at, size, label.role) }
    }

    fn note(&mut self, note: &str, room: Room, size_above: f32) {
        let size = 0.85 * self.camera.screen.type_size();
        let drop = Vec2::new(0.0, 0.5 * size_above + 0.6 * size);
        if (drop + half_size(note, size)).cmplt(room.size / 2.0).all() {
            self.place(Text::new(note.into(), room.at + drop, size, Role::Faint), true);
        }
    }

    /// The marker can be larger than its cell. In a solid, the text goes on its most visible face that is not buried.
    fn room_on_frobenius_marker(&self, label: &Label) -> Option<Room> {
        let (scene, camera) = (self.scene, self.camera);
        let marker = scene.markers.iter().find(|markers| markers.items.first() == Some(&Item::Frobenius))?;
        let (sides, shift) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
        let centre = label.anchor.at + shift;
        if scene.flat {
            return Some(Room {
                at: camera.project(centre).truncate(),
                size: sides.truncate() * camera.scale,
            });
        }
        let merit = |room: &Room| {
            let is_clear = pick(scene, camera, room.at) == Some(Item::Frobenius);
            room.size.element_product() * if is_clear { 1.0 } else { 0.2 }
        };
        let faces = self.front_sides(centre, sides);
        let unburied =
            faces.iter().filter(|side| first_hit(scene, camera, side.middle).is_none_or(|hit| hit.0 < 0.0));
        unburied.map(|side| self.room_on(side)).max_by(|x, y| merit(x).total_cmp(&merit(y)))
    }
}
