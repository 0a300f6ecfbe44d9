//! The way from protoelbows to preelbows, and from those to the elbows.

use super::Builder;
use super::points::{MOST_LINES, dot};
use crate::shapes::Shape;
use crate::{Activity, Layer, Line};
use frobenius_staircase::internal::{Vector, positive_part};
use glam::Vec3;

impl Builder<'_> {
    pub(super) fn preelbows(&mut self) {
        let solution = self.solution;
        let Some(protoelbows) = self.rows(Layer::Preelbows, &solution.protoelbows) else { return };
        if let Some(Activity::Preelbows(progress)) = self.settings.activity {
            return self.slide(protoelbows, progress);
        }
        let mut dominating: Vec<Vector> =
            protoelbows.iter().map(|x| positive_part(x)).filter(|x| !solution.is_elbow(x)).collect();
        dominating.sort_unstable();
        dominating.dedup();
        let points = self.in_section(&dominating, |_| None);
        let centres = self.markers(Layer::Preelbows, Shape::Cube, dot(0.4, 9.0), points).centres.clone();
        if self.settings.activity == Some(Activity::StruckOut) {
            for centre in centres.into_iter().take(MOST_LINES) {
                self.cross(centre);
            }
        }
    }

    /// Each protoelbow, a share of the way to its preelbow, with the track that it has left.
    fn slide(&mut self, protoelbows: &[Vector], progress: f32) {
        let points = self.in_section(protoelbows, |_| None);
        let points = self.thinned(Layer::Preelbows, points);
        let mut places = Vec::new();
        for (point, _) in &points {
            let preelbow = point.clone().map(|x| x.max(0.into()));
            let [from, to] = [point, &preelbow].map(|end| self.section.centre(end));
            let place = from.lerp(to, progress);
            if points.len() <= MOST_LINES && place != from {
                self.line(Layer::Lattice, [from, place], 1.4);
            }
            places.push(place);
        }
        let (layer, shape) =
            if progress < 1.0 { (Layer::Protoelbows, Shape::Ball) } else { (Layer::Preelbows, Shape::Cube) };
        let size = if self.scene.flat { dot(0.8, 16.0) } else { dot(0.5, 12.0) };
        self.markers(layer, shape, size, points).centres = places;
    }

    /// A cross over a marker. In a solid it is the four diagonals of a cube, so that it shows from any side.
    fn cross(&mut self, centre: Vec3) {
        let reach = (0.5 * self.scene.cell.truncate().min_element()).clamp(0.035, 0.06);
        let depths: &[f32] = if self.scene.flat { &[0.0] } else { &[-1.0, 1.0] };
        for &z in depths {
            for x in [-1.0, 1.0] {
                let arm = reach * Vec3::new(x, 1.0, z);
                let colour = self.palette.of(Layer::Preelbows).shaded(0.4);
                self.scene.lines.push(Line { ends: [centre - arm, centre + arm], colour, width: 2.4 });
            }
        }
    }
}
