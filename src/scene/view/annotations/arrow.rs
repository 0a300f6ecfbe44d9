//! The arrow from a crossed cell to the cell that beat it.

use super::{Layout, Text};
use crate::{Arrow, Role};
use glam::Vec2;

const PIECES: usize = 40;

impl Layout<'_> {
    /// It is bowed, to pass between the numbers of a row, and stops short of the numbers at its ends.
    pub(super) fn arrow(&mut self, Arrow { ends, goal }: &Arrow) {
        let type_size = self.camera.screen.type_size();
        let [from, to] = ends.map(|end| self.text_box(end).unwrap_or_else(|| self.whole_cell_box(end.at)));
        if self.text_box(ends[1]).is_none() {
            self.place_over_markers(Text::new(goal.clone(), to.at, 1.3 * type_size, Role::Title));
        }
        let (span, cell) = (to.at - from.at, from.size.min_element());
        let sideways = span.perp().normalize_or_zero();
        let upwards = if sideways.y > 0.0 { -sideways } else { sideways };
        let pull = from.at.midpoint(to.at) + upwards * (0.35 * span.length()).min(cell);

        let clearance = (0.3 * cell).min(0.3 * span.length());
        let mut points: Vec<Vec2> = Vec::new();
        for i in 0..=PIECES {
            let share = i as f32 / PIECES as f32;
            let point = from.at.lerp(pull, share).lerp(pull.lerp(to.at, share), share);
            if point.distance(from.at) > clearance && point.distance(to.at) > clearance {
                points.push(point);
            }
        }
        let [.., before, tip] = points[..] else { return };
        let barb = (before - tip).normalize_or_zero() * type_size;
        let shaft = points.windows(2).map(|pair| [pair[0], pair[1]]);
        let head = [0.5, -0.5].map(|side| [tip, tip + barb + side * barb.perp()]);
        self.annotations.arrow.extend(shaft.chain(head).map(|[from, to]| [from.x, from.y, to.x, to.y]));
    }
}
