//! The text on cells, on the steps of a walk and on the Frobenius corner.

use super::{Layout, Text, half_size};
use crate::scene::view::pick::{first_hit, pick};
use crate::scene::{Item, Label, Role};
use glam::{Vec2, Vec3};

impl Layout<'_> {
    pub(super) fn label(&mut self, label: &Label) {
        let (scene, camera, type_size) = (self.scene, self.camera, self.camera.screen.type_size());
        let mut text = Text::new(label.text.clone(), Vec2::ZERO, type_size, label.role);
        let (mut at, mut sides) = (label.at, scene.cell);
        if label.role == Role::Frobenius {
            let Some(marker) =
                scene.markers.iter().find(|markers| markers.items.first() == Some(&Item::Frobenius))
            else {
                return;
            };
            let shift;
            (sides, shift) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
            at += shift;
            if !scene.flat {
                // The letter goes on the cube's most visible face that is not buried.
                let towards = camera.towards_eye(at);
                let faces = (0..3).map(|i| {
                    (
                        towards[i].abs() * sides[(i + 1) % 3] * sides[(i + 2) % 3],
                        at + Vec3::AXES[i] * sides / 2.0 * towards.signum(),
                    )
                });
                let visible =
                    faces.filter(|face| first_hit(scene, camera, face.1).is_none_or(|hit| hit.0 < 0.0));
                let is_clear =
                    |at: Vec3| pick(scene, camera, camera.project(at).truncate()) == Some(Item::Frobenius);
                let merit = |face: &(f32, Vec3)| face.0 * if is_clear(face.1) { 1.0 } else { 0.2 };
                let Some((area, middle)) = visible.max_by(|x, y| merit(x).total_cmp(&merit(y))) else {
                    return;
                };
                (at, sides) = (middle, Vec3::splat(area.sqrt()));
            }
        }
        text.at = camera.project(at).truncate().into();
        if label.role == Role::Step {
            text.at = [text.at[0] + type_size, text.at[1] - type_size];
        } else {
            let fitting = (0.4 * sides.truncate() * camera.scale / half_size(&label.text, 1.0)).min_element();
            text.size = fitting.min(if label.text == "F" { 2.0 } else { 1.4 } * type_size);
            text.opacity = ((text.size / type_size - 0.5) * 8.0).min(1.0);
        }
        if text.opacity > 0.0 {
            self.place(text);
        }
    }
}
