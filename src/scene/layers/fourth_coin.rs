//! The flat domain of the first three of four coins, as cubes that can be chosen.

use super::Builder;
use crate::{Face, Label, Layer, Role, Seat};
use glam::Vec3;
use staircase_solution::fourth_coin::Move;

impl Builder<'_> {
    pub(super) fn fourth_coin(&mut self, moves: &[Move]) {
        self.allowed = Some(&[Layer::Axes]);
        for Move { from, .. } in moves {
            let (anchor, caption) = (self.anchor(&from.cell, Seat::Cube), from.weight.to_string());
            self.include(anchor.at + self.scene.cell / 2.0);
            self.cube(anchor.at);
            self.scene.labels.push(Label::new(caption.clone(), anchor.at, Role::Kept));
            self.offer(&from.cell, caption, anchor);
        }
    }

    fn cube(&mut self, centre: Vec3) {
        let (sides, colour) = (self.scene.cell, self.palette.kept());
        for axis in 0..3 {
            let [first, second] = [1, 2].map(|step| Vec3::AXES[(axis + step) % 3] * sides);
            let back = centre - sides / 2.0;
            let front = back + Vec3::AXES[axis] * sides;
            for (low, normal, [u, v]) in
                [(back, -Vec3::AXES[axis], [second, first]), (front, Vec3::AXES[axis], [first, second])]
            {
                let points = vec![low, low + u, low + u + v, low + v];
                self.scene.faces.push(Face { points, colour, normal, cells: true, walls: Face::OPEN });
            }
        }
        self.wire(centre, sides, self.palette.edge(), 1.4);
    }
}
