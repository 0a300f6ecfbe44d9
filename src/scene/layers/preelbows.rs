//! The way from protoelbows to preelbows, and from those to the elbows.

use super::Builder;
use super::protoelbows::{MOST_LINES, preelbow_of};
use crate::shapes::{Shape, Size};
use crate::{Activity, KeyEntry, Layer};
use frobenius_staircase::internal::{Vector, positive_part};

impl Builder<'_> {
    pub(super) fn preelbows(&mut self) {
        let solution = self.solution;
        let Some(protoelbows) = self.rows(Layer::Preelbows, &solution.protoelbows) else { return };
        if let Some(Activity::Preelbows(progress)) = self.settings.activity {
            return self.slide(protoelbows, progress);
        }
        let mut preelbows: Vec<Vector> = protoelbows.iter().map(|x| positive_part(x)).collect();
        // An elbow's own marker stands for it.
        preelbows.retain(|x| !(self.shows(Layer::Elbows) && solution.is_elbow(x)));
        preelbows.sort_unstable();
        preelbows.dedup();
        let points = self.in_section(&preelbows, |_| None);
        let (shape, size) = self.preelbow_marker();
        self.markers(Layer::Preelbows, shape, size, points);
        if self.settings.activity == Some(Activity::Domination) {
            preelbows.retain(|x| self.section.contains(x) && !solution.is_elbow(x));
            for preelbow in preelbows.iter().take(MOST_LINES) {
                self.line_to_elbow(preelbow);
            }
        }
    }

    /// In a solid a small cube would look like a corner to those who are colour-blind.
    pub(super) fn preelbow_marker(&self) -> (Shape, Size) {
        if self.scene.flat {
            (Shape::Cube, Size::dot(0.42, 10.0))
        } else {
            (Shape::Octahedron, Size::dot(0.66, 15.0))
        }
    }

    /// Each preelbow, a share of the way from its protoelbow to its own place, with the track that it has left.
    fn slide(&mut self, protoelbows: &[Vector], progress: f32) {
        let points = self.in_section(protoelbows, |_| None);
        let points = self.thinned(Layer::Preelbows, points);
        let mut places = Vec::new();
        for (point, _) in &points {
            let preelbow = preelbow_of(point);
            let [from, to] = [point, &preelbow].map(|end| self.section.centre(end));
            let place = from.lerp(to, progress);
            if points.len() <= MOST_LINES && place != from {
                self.line(Layer::Lattice, [from, place], 1.4);
                self.add_to_key(KeyEntry::line("To its preelbow", self.palette.of(Layer::Lattice)));
            }
            places.push(place);
        }
        let (shape, size) = self.preelbow_marker();
        self.markers(Layer::Preelbows, shape, size, points).centres = places;
    }

    /// A line from a preelbow to an elbow that it dominates.
    fn line_to_elbow(&mut self, preelbow: &Vector) {
        let ends = [preelbow, &self.solution.elbow_under(preelbow)]
            .map(|end| self.section.centre(&self.section.local(end)));
        self.arrow(self.palette.of(Layer::Preelbows), ends, 0.36 * self.scene.cell.x, 1.4);
        self.add_to_key(KeyEntry::line("Beyond this elbow", self.palette.of(Layer::Preelbows)));
    }
}
