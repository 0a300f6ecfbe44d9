//! The layers that have something for every cell, and so are only for small domains.

use super::Builder;
use super::monomials::monomial;
use crate::density::MOST_CELLS;
use crate::numerals::short;
use crate::section::Local;
use crate::{CellLabel, Label, Layer, Role};
use frobenius_staircase::internal::{grouped, narrowed};
use num_bigint::BigInt;
use num_traits::Zero;

/// Longer weights than this could not be read on a cell.
const LARGEST_PRINTED: u64 = 999_999_999_999;

impl Builder<'_> {
    pub(super) fn has_too_many_cells(&self) -> bool {
        *self.solution.basis().a() > MOST_CELLS.into()
    }

    pub(super) fn cells(&mut self, layer: Layer) -> Vec<Local> {
        if !self.shows(layer) {
            return Vec::new();
        }
        if self.has_too_many_cells() {
            self.note(layer, format!("left out: more than {} cells", grouped(MOST_CELLS)));
            return Vec::new();
        }
        let mut cells = Vec::new();
        for top in self.surface.rectangles.iter().filter(|face| face.axis == 2 && face.faces_forwards()) {
            let [low, high] = [top.low, top.high]
                .map(|node| [0, 1, 2].map(|i| narrowed::<u32>(&self.surface.values[i][node[i]])));
            for x in low[0]..high[0] {
                cells.extend(
                    (low[1]..high[1]).flat_map(|y| (0..high[2]).map(move |z| [x, y, z].map(BigInt::from))),
                );
            }
        }
        cells
    }

    /// The critical tree (§3): a cell's parent is one step back along its first nonzero axis.
    pub(super) fn tree(&mut self) {
        for cell in self.cells(Layer::Tree) {
            if let Some(axis) = cell.iter().position(|x| !x.is_zero()) {
                let mut parent = cell.clone();
                parent[axis] -= 1;
                self.line(Layer::Tree, [&cell, &parent].map(|end| self.section.centre(end)), 2.2);
            }
        }
    }

    pub(super) fn cell_text(&self, cell: &Local) -> String {
        let (basis, point) = (self.solution.basis(), self.section.global(cell));
        match self.settings.cell_label {
            CellLabel::Weight => short(&basis.weight(&point)),
            CellLabel::Residue => short(&(basis.weight(&point) % basis.a())),
            CellLabel::Monomial => monomial(&point),
        }
    }

    /// Whether the weights go with their shading. They make way for other things at the cells' centres.
    fn prints_weights(&self) -> bool {
        let has_rival =
            [Layer::Labels, Layer::Lattice, Layer::Tree].into_iter().any(|layer| self.shows(layer));
        let is_shaded = self.shows(Layer::Fills) && self.shows(Layer::Domain);
        // A slice that stands for several has no one weight for a cell.
        let is_one_slice = self.section.spans.iter().all(|span| span.first == span.last);
        is_shaded && is_one_slice && !has_rival && !self.settings.hides_weights && !self.has_too_many_cells()
    }

    pub(super) fn weights(&mut self) {
        if !self.prints_weights() || self.solution.greatest_weight > LARGEST_PRINTED.into() {
            return;
        }
        for cell in self.cells(Layer::Fills) {
            let point = self.section.global(&cell);
            let weight = self.solution.basis().weight(&point);
            if self.swept.as_ref().is_none_or(|swept| weight <= *swept) {
                let at = self.section.centre(&cell);
                self.scene.labels.push(Label::new(weight.to_string(), at, Role::Weight));
            }
        }
    }

    pub(super) fn cell_labels(&mut self) {
        for cell in self.cells(Layer::Labels) {
            let (point, text) = (self.section.global(&cell), self.cell_text(&cell));
            let is_frobenius = self.shows(Layer::Frobenius) && point == self.solution.frobenius_corner;
            let is_drawn =
                self.swept.as_ref().is_none_or(|swept| self.solution.basis().weight(&point) <= *swept);
            let role = match (is_drawn, is_frobenius) {
                (false, _) => Role::Faint,
                (_, true) => Role::Frobenius,
                _ => Role::Cell,
            };
            self.scene.labels.push(Label::new(text, self.section.centre(&cell), role));
        }
    }
}
