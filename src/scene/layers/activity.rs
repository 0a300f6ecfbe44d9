//! The activities that draw the domain themselves, and what they have in common.

use super::Builder;
use crate::geometry::box_edges;
use crate::{Activity, Anchor, Choice, Colour, Seat};
use glam::Vec3;
use staircase_solution::fourth_coin::moves;
use staircase_solution::{Construction, point_of};

impl Builder<'_> {
    /// The page gives the reason where a basis does not allow an activity, so here a refusal is silent.
    pub(super) fn activity(&mut self) {
        let (solution, meter) = (self.solution, self.meter);
        match self.settings.activity {
            Some(Activity::Construction { taken, explained }) => {
                if let Ok(construction) = Construction::new(solution) {
                    self.construction(&construction, taken, explained);
                }
            }
            Some(Activity::FourthCoin) => {
                if let Ok(moves) = moves(solution, meter) {
                    self.fourth_coin(&moves);
                }
            }
            _ => {}
        }
    }

    /// Lets a cell be chosen.
    pub(super) fn offer(&mut self, cell: &[u32], caption: String, anchor: Anchor) {
        self.scene.choices.push(Choice { point: cell.iter().map(u32::to_string).collect(), caption, anchor });
    }

    pub(super) fn anchor(&self, cell: &[u32], seat: Seat) -> Anchor {
        let mut point = point_of(cell);
        point.resize(self.solution.basis().m(), 0.into());
        Anchor { at: self.section.centre(&self.section.local(&point)), seat }
    }

    /// The edges of the box of these sides about a centre.
    pub(super) fn wire(&mut self, centre: Vec3, sides: Vec3, colour: Colour, width: f32) {
        self.lines(box_edges(centre - sides / 2.0, centre + sides / 2.0), colour, width);
    }

    /// The edges of a cell, or of its floor alone if its number lies there.
    pub(super) fn wire_cell(&mut self, anchor: Anchor, colour: Colour, width: f32) {
        let cell = self.scene.cell;
        match anchor.seat {
            Seat::Floor => self.wire(anchor.at - Vec3::Z * cell / 2.0, cell.with_z(0.0), colour, width),
            Seat::Cube | Seat::Wall | Seat::Air => self.wire(anchor.at, cell, colour, width),
        }
    }
}
