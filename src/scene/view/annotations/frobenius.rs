//! The text on the Frobenius corner's marker, which can be larger than its cell.

use super::Layout;
use super::seats::TextBox;
use crate::order::Order;
use crate::scene::view::pick::{first_hit, pick};
use crate::scene::{Item, Label, Role};
use glam::Vec3;

impl Layout<'_> {
    /// Where the other cells show their weights, the label's note is this one's.
    pub(super) fn frobenius(&mut self, label: &Label) {
        let areas = self.boxes_on_marker(label.anchor.at);
        let Some(&best) = areas.first() else { return };
        let weight = label.note.as_ref().zip(self.weight_size);
        if let Some((weight, size)) = weight
            && self.scene.flat
        {
            // The corner's border takes some of the room.
            let inside = TextBox { size: 0.82 * best.size, ..best };
            self.write(weight, Role::Frobenius, inside, size, false);
            return self.note(&label.text, Role::Frobenius, inside, size);
        }
        let largest = if label.text == "F" { 2.0 } else { 1.5 } * self.camera.screen.type_size();
        self.write(&label.text, Role::Frobenius, best, largest, false);
        if let Some(((weight, size), &other)) = weight.zip(areas.get(1)) {
            self.write(weight, Role::Frobenius, other, size, false);
        }
    }

    /// The marker's faces that are not buried, with the most visible first.
    fn boxes_on_marker(&self, at: Vec3) -> Vec<TextBox> {
        let (scene, camera) = (self.scene, self.camera);
        let marker = scene.markers.iter().find(|markers| markers.items.first() == Some(&Item::Frobenius));
        let Some(marker) = marker else { return Vec::new() };
        let (sides, shift) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
        if scene.flat {
            return vec![TextBox {
                at: camera.project(at + shift).truncate(),
                size: sides.truncate() * camera.scale,
            }];
        }
        let mut areas = Vec::new();
        for side in self.front_sides(at + shift, sides) {
            if first_hit(scene, camera, side.middle).is_none_or(|(distance, _)| distance < 0.0) {
                areas.push(self.box_on(&side));
            }
        }
        let merit = |area: &TextBox| {
            let is_clear = pick(scene, camera, area.at) == Some(Item::Frobenius);
            area.size.element_product() * if is_clear { 1.0 } else { 0.2 }
        };
        areas.order_by(|x, y| merit(y).total_cmp(&merit(x)));
        areas
    }
}
