//! The protoelbows, with a line from each that yields an elbow to that elbow.

use super::Builder;
use super::points::Marked;
use crate::section::Local;
use crate::shapes::{Shape, Size};
use crate::{Item, KeyEntry, Layer};
use num_bigint::BigInt;
use num_traits::Signed;

/// Lines from more protoelbows than this are a thicket.
pub const MOST_LINES: usize = 300;

pub fn preelbow_of(protoelbow: &Local) -> Local {
    protoelbow.clone().map(|x| x.max(BigInt::ZERO))
}

impl Builder<'_> {
    pub(super) fn protoelbows(&mut self) {
        let solution = self.solution;
        let layer = if self.shows(Layer::Protoelbows) { Layer::Protoelbows } else { Layer::Yielding };
        let Some(protoelbows) = self.rows(layer, &solution.protoelbows) else { return };
        let points = self.in_section(protoelbows, |i| Some(Item::Protoelbow(i)));
        // Without the elbows on show, nothing would explain why some protoelbows are drawn differently.
        if layer == Layer::Protoelbows && !self.shows(Layer::Elbows) {
            let under = self.shows(Layer::Preelbows).then(|| self.preelbow_marker().1);
            return self.balls(points, self.protoelbow_size(), under);
        }
        let yields_elbow = |point: &Local| solution.yields_elbow(&self.section.global(point));
        let (yielding, others): (Marked, Marked) =
            points.into_iter().partition(|(point, _)| yields_elbow(point));

        if yielding.len() > MOST_LINES {
            self.note(layer, "their lines are left out: too dense");
        } else {
            for (point, _) in &yielding {
                self.line_to_preelbow(point, "To its elbow");
            }
        }
        self.balls(
            yielding,
            self.protoelbow_size(),
            self.shows(Layer::Elbows).then(|| self.elbow_marker().1),
        );
        if layer == Layer::Protoelbows && !others.is_empty() {
            let colour = self.palette.of(layer);
            self.add_to_key(KeyEntry::new("Yields no elbow", colour, Layer::Lattice));
            let size = if self.scene.flat { Size::dot(0.6, 13.0) } else { Size::dot(0.34, 9.0) };
            self.balls(others, size, self.shows(Layer::Preelbows).then(|| self.preelbow_marker().1));
        }
    }

    pub(super) fn protoelbow_size(&self) -> Size {
        if self.scene.flat { Size::dot(0.92, 20.0) } else { Size::dot(0.6, 14.0) }
    }

    /// `name` is the line's in the key. Nothing is drawn for a protoelbow that is its own preelbow.
    pub(super) fn line_to_preelbow(&mut self, protoelbow: &Local, name: &str) {
        let preelbow = preelbow_of(protoelbow);
        if preelbow != *protoelbow {
            let gap = (0.36 * self.scene.cell.truncate().min_element()).max(0.03);
            let colour = self.palette.of(Layer::Lattice);
            self.arrow(colour, [protoelbow, &preelbow].map(|end| self.section.centre(end)), gap, 1.8);
            self.add_to_key(KeyEntry::line(name, colour));
        }
    }

    /// `under` is the size of the preelbows' own markers, if they have any. A protoelbow with no negative coordinate is at
    /// the same point as its preelbow, and in a solid the two would pass through each other, so its ball sits on top.
    fn balls(&mut self, points: Marked, size: Size, under: Option<Size>) {
        let is_stacked =
            |point: &Local| under.is_some() && !self.scene.flat && !point.iter().any(Signed::is_negative);
        let (stacked, alone): (Marked, Marked) = points.into_iter().partition(|(point, _)| is_stacked(point));
        self.markers(Layer::Protoelbows, Shape::Ball, size, alone);
        let share = 0.7 * size.share.unwrap_or(1.0);
        let on_top = Size {
            centre_height: under.and_then(|under| under.centre_height),
            lift: 1.9,
            ..Size::dot(share, 24.0 * share)
        };
        self.markers(Layer::Protoelbows, Shape::Ball, on_top, stacked);
    }
}
