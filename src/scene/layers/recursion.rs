//! One move of the recursion that finds the corners (§11).

use super::Builder;
use crate::geometry::box_edges;
use crate::{Face, KeyEntry, Layer};
use glam::{Vec3, vec3};
use staircase_solution::recursion::moves;

impl Builder<'_> {
    pub(super) fn recursion(&mut self, index: usize) {
        let (section, moves) = (self.section, moves(self.solution.lone_elbows()));
        let Some(now) = moves.get(index) else { return };
        let (elbow, lit) = (section.local(&now.elbow), self.palette.lit());

        // The staircase of one dimension fewer is the part of the domain's surface that this elbow's cone touches.
        let low = section.corner(&elbow) + 0.02 * Vec3::X * self.scene.cell;
        for corner in &now.corners {
            let high = (section.corner(&section.local(corner)) + self.scene.cell).with_x(low.x);
            if self.scene.flat {
                self.lines(box_edges(low, high), lit, 5.0);
            } else {
                let points = vec![low, vec3(low.x, high.y, low.z), high, vec3(low.x, low.y, high.z)];
                self.scene.faces.push(Face::plain(points, lit.towards(self.palette.paper(), 0.35)));
            }
        }
        self.light_marker(self.elbow_marker(), elbow);
        self.add_to_key(KeyEntry::square("This elbow, and its face", lit));

        let (shape, size) = self.preelbow_marker();
        let kernel = self.in_section(&now.kernel, |_| None);
        self.markers(Layer::Preelbows, shape, size, kernel);
        self.add_to_key(KeyEntry::new(
            "Elbows of the face",
            self.palette.of(Layer::Preelbows),
            Layer::Preelbows,
        ));

        let found = self.in_section(moves[..=index].iter().flat_map(|each| &each.corners), |_| None);
        self.markers(Layer::Corners, self.cell_shape(), self.whole_cell(13.0), found);
        self.add_to_key(KeyEntry::square("Corners so far", self.palette.of(Layer::Corners)));
    }
}
