//! Long runs of elbows or corners: a marker for each where there is room, and otherwise a line from end to end.

use super::points::Marked;
use super::{Builder, MOST_MARKERS, most};
use crate::{Item, Layer, Strand};
use frobenius_staircase::internal::Run;
use glam::Vec3;
use num_traits::ToPrimitive;

/// Markers that are closer than this many pixels run into each other.
const ROOMY_PIXELS: f32 = 20.0;
/// The width of the line, in pixels.
const STRAND_WIDTH: f32 = 4.0;
const NOTE: &str = "a thick line stands for many in a row";

/// The direction across a run that leads out of the domain.
fn outwards(along: Vec3) -> Vec3 {
    let moving = Vec3::select(along.cmpne(Vec3::ZERO), Vec3::ONE, Vec3::ZERO);
    moving.reject_from(along).normalize_or_zero()
}

impl Builder<'_> {
    /// Draws the lines of some runs, and gives the points that get markers. `item` names a share of the way along a run.
    pub(super) fn strands(
        &mut self,
        layer: Layer,
        runs: &[Run],
        item: fn(usize, f32) -> Option<Item>,
    ) -> Marked {
        let (section, mut points) = (self.section, Vec::new());
        for (index, run) in runs.iter().enumerate() {
            let is_roomy = section.pixels(&run.step).length() >= ROOMY_PIXELS;
            let room = most(MOST_MARKERS, self.settings).saturating_sub(points.len());
            if let Some(count) = run.count.to_usize().filter(|&count| is_roomy && count <= room) {
                let share = |t: usize| t as f32 / (count - 1).max(1) as f32;
                points.extend(
                    run.vectors().enumerate().map(|(t, at)| (section.local(&at), item(index, share(t)))),
                );
                continue;
            }
            let [first, last] = [run.start.clone(), run.last()].map(|end| section.local(&end));
            let ends = [&first, &last].map(|end| section.centre(end));
            // Elbows and corners are a cell apart, so their lines would cover each other if they did not lean apart.
            let lean = if layer == Layer::Corners { -0.5 } else { 0.5 };
            let shift = outwards(ends[1] - ends[0]) * lean * STRAND_WIDTH * section.pixel();
            let ends = ends.map(|end| end + shift);
            self.line(layer, ends, STRAND_WIDTH);
            self.scene.strands.extend(item(index, 0.0).map(|item| Strand { ends, item }));
            points.extend([(first, item(index, 0.0)), (last, item(index, 1.0))]);
            if self.notes.iter().all(|(_, note)| note != NOTE) {
                self.note(layer, NOTE);
            }
        }
        points
    }
}
