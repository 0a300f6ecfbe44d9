//! The text on the Frobenius corner's marker, which can be larger than its cell.

use super::Layout;
use super::seats::TextBox;
use crate::view::silhouette::{frobenius_marker, is_in_sight};
use crate::{Label, Role};
use glam::{Vec2, Vec3};

impl Layout<'_> {
    /// The label's note is the corner's weight, which is drawn only where other cells show theirs.
    pub(super) fn frobenius(&mut self, label: &Label) {
        let areas = self.boxes_on_marker(label.anchor.at);
        let weight = label.note.as_ref().zip(self.weight_size);
        if let Some((weight, size)) = weight
            && let Some(&best) = areas.first().filter(|_| self.scene.flat)
        {
            // The corner's border takes some of the room.
            let inside = TextBox { size: 0.82 * best.size, ..best };
            self.write(weight, Role::Frobenius, inside, size, false);
            return self.note(&label.text, Role::Frobenius, inside, size);
        }
        let largest = if label.text == "F" { 2.0 } else { 1.5 } * self.camera.screen.type_size();
        let mut areas = areas.into_iter();
        if !areas.any(|area| self.write(&label.text, Role::Frobenius, area, largest, false).is_some()) {
            return self.frobenius_in_the_middle(label, largest);
        }
        if let Some(((weight, size), other)) = weight.zip(areas.next()) {
            self.write(weight, Role::Frobenius, other, size, false);
        }
    }

    /// Where no face of the marker has room but its cell is in sight, the text goes over the middle of it.
    fn frobenius_in_the_middle(&mut self, label: &Label, largest: f32) {
        let (scene, camera) = (self.scene, self.camera);
        let Some(marker) = frobenius_marker(scene).filter(|marker| is_in_sight(marker, scene, camera)) else {
            return;
        };
        let (sides, _) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
        let size =
            Vec2::splat(0.7 * sides.min_element() * camera.scale).max(Vec2::splat(camera.screen.type_size()));
        let middle = TextBox { size, ..self.whole_cell_box(label.anchor.at) };
        self.write(&label.text, Role::Frobenius, middle, largest, false);
    }

    /// The marker's faces that are not buried, with the largest first.
    fn boxes_on_marker(&self, at: Vec3) -> Vec<TextBox> {
        let (scene, camera) = (self.scene, self.camera);
        let Some(marker) = frobenius_marker(scene) else { return Vec::new() };
        let (sides, shift) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
        let middle = self.whole_cell_box(at + shift);
        if scene.flat {
            return vec![TextBox { size: sides.truncate() * camera.scale, ..middle }];
        }
        self.boxes_in_sight(&self.front_sides(at + shift, sides))
    }
}
