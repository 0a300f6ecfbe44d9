//! The text on cells, and on the steps of a walk.

use super::seats::TextBox;
use super::{Layout, Text, half_size};
use crate::{Label, Role, Seat};
use glam::{Vec2, Vec3, vec2};

/// The share of its room that a text may fill.
const FILL: f32 = 0.8;
/// In type sizes: the largest text on a cell, and the smallest, below which it has faded away.
const LARGEST: f32 = 1.5;
const SMALLEST: f32 = 0.5;
/// In type sizes: weights that nobody asked for are printed only at this size, flat and solid, to keep the picture calm.
const SMALLEST_WEIGHTS: [f32; 2] = [0.72, 1.0];

/// The size at which a text fills its room.
fn fitting(text: &str, area: TextBox) -> f32 {
    (FILL * area.size / 2.0 / half_size(text, 1.0)).min_element()
}

impl Layout<'_> {
    pub(super) fn size_for_weights(&self) -> Option<f32> {
        let weights = self.scene.labels.iter().filter_map(|label| match label.role {
            Role::Weight => Some(&label.text),
            Role::Frobenius => label.note.as_ref(),
            _ => None,
        });
        let size = fitting(weights.max_by_key(|text| text.len())?, self.whole_cell_box(Vec3::ZERO));
        let type_size = self.camera.screen.type_size();
        let least = SMALLEST_WEIGHTS[usize::from(!self.scene.flat)] * type_size;
        (size >= least).then(|| size.min(LARGEST * type_size))
    }

    pub(super) fn label(&mut self, label: &Label) {
        let type_size = self.camera.screen.type_size();
        match (label.role, self.weight_size) {
            (Role::Step | Role::Name, _) => {
                let type_size = if label.role == Role::Name { 1.5 * type_size } else { type_size };
                let at = self.camera.project(label.anchor.at).truncate() + vec2(type_size, -type_size);
                self.place_over_markers(Text::new(label.text.clone(), at, type_size, label.role));
            }
            (Role::Frobenius, _) => self.frobenius(label),
            (Role::Tick, _) => {
                let at = self.camera.project(label.anchor.at).truncate();
                self.place(Text::new(label.text.clone(), at, type_size, label.role), None);
            }
            _ if !self.scene.pick_targets.is_empty() => self.amount(label),
            (Role::Weight, None) => {}
            (Role::Weight, Some(size)) => self.cell_label(label, size),
            _ => self.cell_label(label, LARGEST * type_size),
        }
    }

    /// A number in the columns or the graph. All have the size of the longest, and read upwards if that makes them larger.
    fn amount(&mut self, label: &Label) {
        let (area, type_size) = (self.whole_cell_box(label.anchor.at), self.camera.screen.type_size());
        let turned = TextBox { size: vec2(area.size.y, area.size.x), ..area };
        let [across, upwards] = [area, turned].map(|area| fitting(self.longest_label, area) * 1.12);
        let upright = across < 0.8 * type_size && upwards > 1.2 * across;
        let size = if upright { upwards } else { across }.min(LARGEST * type_size);
        if size >= SMALLEST * type_size {
            let on_cube = label.role == Role::Head && self.scene.palette().is_shaded();
            self.place_over_markers(Text {
                upright,
                on_cube,
                ..Text::new(label.text.clone(), area.at, size, label.role)
            });
        }
    }

    fn cell_label(&mut self, label: &Label, largest: f32) {
        let (scene, camera) = (self.scene, self.camera);
        // Looking for a face in sight is slow, so a cell that is too small or off the screen is not searched.
        let open = self.whole_cell_box(label.anchor.at);
        let is_near =
            open.at.cmpgt(-open.size).all() && open.at.cmplt(camera.screen.size() + open.size).all();
        if !is_near || 1.5 * fitting(&label.text, open) < SMALLEST * camera.screen.type_size() {
            return;
        }
        let on_cube = if scene.flat {
            scene.has_light_cells && label.role != Role::Faint
        } else {
            label.anchor.seat != Seat::Floor
        };
        let mut areas = self.text_boxes(label.anchor).into_iter();
        let written =
            areas.find_map(|area| Some((area, self.write(&label.text, label.role, area, largest, on_cube)?)));
        let Some((area, size)) = written else { return };
        if matches!(label.role, Role::Crossed | Role::Elbow) {
            let reach = vec2(half_size(&label.text, size).x + 0.2 * size, -0.55 * size);
            let [from, to] = [area.at - reach, area.at + reach];
            self.annotations.slashes.push([from.x, from.y, to.x, to.y]);
        }
        if let Some(note) = &label.note
            && scene.flat
        {
            self.note(note, Role::Faint, area, size);
        }
    }

    /// Places a text as large as its room allows, and gives its size. It fades out as it gets too small to read.
    pub(super) fn write(
        &mut self,
        text: &str,
        role: Role,
        area: TextBox,
        largest: f32,
        on_cube: bool,
    ) -> Option<f32> {
        let size = fitting(text, area).min(largest);
        let opacity = ((size / self.camera.screen.type_size() - SMALLEST) * 8.0).min(1.0);
        let text = Text { opacity, on_cube, ..Text::new(text.into(), area.at, size, role) };
        (opacity > 0.0 && self.place(text, Some(area))).then_some(size)
    }

    /// Small print under a text of this size, if the room holds both.
    pub(super) fn note(&mut self, note: &str, role: Role, area: TextBox, size_above: f32) {
        let size = 0.85 * self.camera.screen.type_size();
        let drop = Vec2::new(0.0, 0.53 * size_above + 0.58 * size);
        if (drop + half_size(note, size)).cmplt(area.size / 2.0).all() {
            self.place(Text::new(note.into(), area.at + drop, size, role), Some(area));
        }
    }
}
