//! The cubes of a flat domain, on their way to the places that a fourth coin gives them.

use super::Builder;
use crate::{Anchor, Choice, Face, Label, Layer, Role, Seat};
use glam::{FloatExt, Vec3};
use staircase_solution::fourth_coin::Move;

impl Builder<'_> {
    pub(super) fn fourth_coin(&mut self, moves: &[Move], progress: f32) {
        self.allowed = Some(&[Layer::Axes]);
        // A cube rises before it slides, so that it clears the ground floor.
        let (risen, slid) = (progress.smoothstep(0.0, 0.5), progress.smoothstep(0.35, 1.0));
        for each in moves {
            let [from, to] = [&each.from, &each.to].map(|sum| self.anchor(&sum.cell, Seat::Cube).at);
            self.include(from + self.scene.cell / 2.0);
            let at = from + (to - from) * Vec3::new(slid, slid, risen);
            let is_flying = each.goes_upstairs() && progress > 0.0 && progress < 1.0;
            self.cube(at, !is_flying);

            let weight = if slid < 0.5 { each.from.weight } else { each.to.weight };
            self.scene.labels.push(Label::new(weight.to_string(), at, Role::Kept));
            if progress == 0.0 {
                let anchor = Anchor { at, seat: Seat::Cube };
                self.scene.choices.push(Choice {
                    cell: each.from.cell.clone(),
                    caption: weight.to_string(),
                    anchor,
                });
            } else if each.goes_upstairs() {
                self.vacate(from, each.from.weight);
            }
        }
    }

    /// A cube that is off the grid cannot show the grid's cell edges.
    fn cube(&mut self, centre: Vec3, is_on_grid: bool) {
        let (sides, colour) = (self.scene.cell, self.palette.kept());
        for axis in 0..3 {
            let [first, second] = [1, 2].map(|step| Vec3::AXES[(axis + step) % 3] * sides);
            let back = centre - sides / 2.0;
            let front = back + Vec3::AXES[axis] * sides;
            for (low, normal, [u, v]) in
                [(back, -Vec3::AXES[axis], [second, first]), (front, Vec3::AXES[axis], [first, second])]
            {
                let points = vec![low, low + u, low + u + v, low + v];
                self.scene.faces.push(Face { points, colour, normal, cells: is_on_grid, walls: Face::OPEN });
            }
        }
        self.wire(centre, sides, self.palette.edge(), 1.4);
    }

    /// The place that a cube has left, with its old weight crossed out.
    fn vacate(&mut self, at: Vec3, weight: u32) {
        let anchor = Anchor { at, seat: Seat::Floor };
        self.wire_cell(anchor, self.palette.of(Layer::Axes), 1.0);
        self.scene.labels.push(Label { text: weight.to_string(), anchor, role: Role::Crossed, note: None });
    }
}
