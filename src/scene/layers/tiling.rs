//! The domain's neighbours in the tiling.

use super::Builder;
use crate::density::most;
use crate::palette::TILE_HUES;
use crate::{CellLabel, Label, Layer, Role};
use frobenius_staircase::internal::Result;
use glam::Vec3;

const MOST_TILE_FACES: usize = 40_000;

impl Builder<'_> {
    pub(super) fn tiling(&mut self) -> Result<()> {
        let (solution, meter) = (self.solution, self.meter);
        let Some(mut shifts) = self.calculate(Layer::Tiling, || solution.neighbours(meter))? else {
            return Ok(());
        };
        let affordable = most(MOST_TILE_FACES, self.settings) / self.surface.rectangles.len().max(1);
        if shifts.len() > affordable {
            self.note(Layer::Tiling, format!("thinned: {affordable} of {} copies drawn", shifts.len()));
            shifts.truncate(affordable);
        }
        let spread = 1.0 + self.settings.apart.clamp(0.0, 1.0) * if self.scene.flat { 0.6 } else { 1.2 };
        let mut placed: Vec<(Vec3, usize)> = Vec::new();
        let size = self.section.corner(&self.section.k);
        let remainders = self.remainders();
        for shift in shifts {
            let offset = self.section.corner(&self.section.local(&shift));
            // Each tile takes the colour that its near neighbours use least.
            let clash = |hue: usize| -> f32 {
                placed
                    .iter()
                    .filter(|tile| tile.1 == hue)
                    .map(|tile| tile.0.distance_squared(offset).max(1e-9).powi(-2))
                    .sum()
            };
            let hue =
                (0..TILE_HUES.len()).min_by(|&x, &y| clash(x).total_cmp(&clash(y))).expect("there is a hue");
            placed.push((offset, hue));
            self.add(self.solid(&self.surface, offset * spread, self.palette.tile(hue), false));
            self.label_copy(&remainders, offset * spread);
            if !self.scene.flat {
                self.include(offset * spread);
                self.include(offset * spread + size);
            }
        }
        Ok(())
    }

    /// The centre and remainder of each cell, if cells are labelled by their remainders. Every copy has the same.
    fn remainders(&mut self) -> Vec<(Vec3, String)> {
        if self.settings.cell_label != CellLabel::Residue || self.has_too_many_cells() {
            return Vec::new();
        }
        let cells = self.cells(Layer::Labels);
        cells.iter().map(|cell| (self.section.centre(cell), self.cell_text(cell))).collect()
    }

    /// Outside the frame the labels would run into the rulers.
    fn label_copy(&mut self, remainders: &[(Vec3, String)], offset: Vec3) {
        for (centre, text) in remainders {
            let at = centre + offset;
            if at.cmpge(self.scene.low).all() && at.cmple(self.scene.high).all() {
                self.scene.labels.push(Label::new(text.clone(), at, Role::Faint));
            }
        }
    }
}
