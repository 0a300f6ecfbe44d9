//! The lit cell, the mark, and the cells that a comparison has changed.

use super::Builder;
use super::protoelbows::preelbow_of;
use crate::section::Local;
use crate::shapes::{Shape, Size};
use crate::{Callout, Colour, KeyEntry, Layer};
use frobenius_staircase::internal::Vector;
use staircase_solution::{Mark, Trade};

impl<'a> Builder<'a> {
    pub(super) fn highlights(&mut self) {
        // An activity that draws the domain itself also lights its own cells.
        if self.allowed.is_some() {
            return;
        }
        let (highlights, basis) = (self.highlights, self.solution.basis());
        self.key.extend(KeyEntry::of_highlights(highlights, self.palette));
        self.paint_changed(&highlights.lighter, self.palette.lighter());
        self.paint_changed(&highlights.heavier, self.palette.heavier());
        if let Some(lit) = highlights.lit.as_ref().filter(|lit| self.section.contains(&lit.cell)) {
            self.light_cell(&lit.cell);
            if self.has_callouts() {
                let at = self.section.centre(&self.section.local(&lit.cell));
                self.scene.callouts.extend(Callout::of_lit(at, lit, basis, self.palette));
            }
        }
        if let Some(mark) = self.mark_in_section() {
            let point = self.section.local(mark.vector());
            match mark {
                Mark::Cell(cell) => self.light_cell(cell),
                Mark::Elbow(..) => self.light_marker(self.elbow_marker(), point.clone()),
                Mark::Protoelbow(trade) => self.trade(trade),
            }
            if self.has_callouts() {
                let callout = Callout::of_mark(self.section.centre(&point), mark, basis, self.palette);
                self.scene.callouts.insert(0, callout);
            }
        }
    }

    /// A slice shows a cell that it holds, and an elbow that cuts it with that elbow's protoelbows.
    pub(super) fn mark_in_section(&self) -> Option<&'a Mark> {
        let section = self.section;
        self.highlights.distinct_mark().filter(|mark| match mark {
            Mark::Protoelbow(_) if section.is_panel() => false,
            _ if section.contains(mark.focus()) => true,
            Mark::Cell(_) => false,
            _ => {
                !section.is_panel()
                    && section.hidden_axes().all(|axis| mark.focus()[axis] <= section.through[axis])
            }
        })
    }

    fn paint_changed(&mut self, cells: &[Vector], colour: Colour) {
        let keeps_its_colour =
            |cell: &Vector| self.shows(Layer::Frobenius) && *cell == self.solution.frobenius_corner;
        let points = self.in_section(cells.iter().filter(|cell| !keeps_its_colour(cell)), |_| None);
        let mut size = self.whole_cell(0.0);
        size.margin += 0.05;
        self.markers(Layer::Domain, Shape::Cube, size, points).colour = colour;
    }

    fn light_cell(&mut self, cell: &Vector) {
        // A flat Frobenius corner keeps its colour, inside a border.
        let is_bordered = self.scene.flat && *cell == self.solution.frobenius_corner;
        let shape = if is_bordered { Shape::Frame } else { self.cell_shape() };
        let mut size = self.whole_cell(if self.palette.is_shaded() { 21.0 } else { 30.0 });
        size.margin += 0.1;
        self.markers(Layer::Domain, shape, size, vec![(self.section.local(cell), None)]).colour =
            self.palette.lit();
    }

    /// An orange copy of a marker, which covers the marker.
    pub(super) fn light_marker(&mut self, (shape, size): (Shape, Size), point: Local) {
        let size = Size { margin: size.margin + 5.0, ..size };
        self.markers(Layer::Domain, shape, size, vec![(point, None)]).colour = self.palette.lit();
    }

    /// A protoelbow with its way to its preelbow, and from there to the elbow that it lies beyond.
    fn trade(&mut self, trade: &Trade) {
        let (protoelbow, elbow) = (self.section.local(&trade.protoelbow), self.section.local(&trade.elbow));
        let preelbow = preelbow_of(&protoelbow);
        let [start, end] = [&protoelbow, &preelbow].map(|point| self.section.centre(point));
        self.line_to_preelbow(
            &protoelbow,
            if preelbow == elbow { "To its elbow" } else { "To its preelbow" },
        );
        let ball = (Shape::Ball, self.protoelbow_size());
        if start != end {
            self.light_marker(ball, protoelbow.clone());
        }
        if let Some(progress) = self.settings.mark_progress {
            let moving = self.markers(Layer::Protoelbows, ball.0, ball.1, vec![(protoelbow, None)]);
            moving.centres = vec![start.lerp(end, progress)];
            return;
        }
        if preelbow != elbow {
            let mut from = preelbow.clone();
            for axis in 0..3 {
                let mut to = from.clone();
                to[axis] = elbow[axis].clone();
                self.lines([[&from, &to].map(|point| self.section.centre(point))], self.palette.lit(), 3.0);
                from = to;
            }
            self.add_to_key(KeyEntry::line("Beyond this elbow", self.palette.lit()));
            self.light_marker(self.preelbow_marker(), preelbow);
        }
        self.light_marker(self.elbow_marker(), elbow);
    }
}
