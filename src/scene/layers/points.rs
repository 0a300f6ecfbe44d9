//! The marked points: elbows, corners and lattice points.

use super::Builder;
use crate::section::Local;
use crate::shapes::{Shape, Size};
use crate::{Callout, Item, Label, Layer, Look, Role};
use frobenius_staircase::internal::{Result, Run, Vector, negated};
use num_bigint::BigInt;
use staircase_solution::{Listing, Solution, budgets};

/// The most pairs of opposite lattice points that are listed to fill a frame.
const MOST_LATTICE_PAIRS: usize = 400;

pub type Marked = Vec<(Local, Option<Item>)>;

/// The parts of the long runs of corners that have at most some weight.
fn no_heavier_than(weight: &BigInt, solution: &Solution) -> Vec<Run> {
    let part = |run: &Run| {
        let basis = solution.basis();
        let [light, _] = run.split(&(basis.weight(&run.start) - weight - 1), &basis.weight(&run.step));
        light
    };
    solution.corner_runs.iter().filter_map(part).collect()
}

impl<'a> Builder<'a> {
    /// The size of a marker that paints its cell. In the shaded look it is flush with the cell's faces and edges.
    pub(super) fn whole_cell(&self, least_pixels: f32) -> Size {
        let margin = match (self.palette.look, self.scene.flat) {
            (Look::Paper, true) => 0.0,
            (Look::Paper, false) => 3.0,
            (Look::Shaded, true) => -1.5,
            (Look::Shaded, false) => 0.6,
        };
        Size { share: None, lean: -1.0, margin, ..Size::dot(1.0, least_pixels) }
    }

    /// A flat cell of the paper's look gets a border, and any other is painted whole.
    pub(super) fn cell_shape(&self) -> Shape {
        if self.scene.flat && !self.palette.is_shaded() { Shape::Frame } else { Shape::Cube }
    }

    /// The rows that a layer draws from: none if it is off, or if they have not been listed.
    pub(super) fn rows(&mut self, layer: Layer, listing: &'a Listing) -> Option<&'a [Vector]> {
        match listing {
            _ if !self.shows(layer) => {}
            Listing::Listed(rows) => return Some(rows),
            Listing::Postponed => self.note(layer, "left out until listed in the Shape tab"),
            Listing::Refused(_) => self.note(layer, "left out: too many to list"),
        }
        None
    }

    pub(super) fn in_section<'v>(
        &self,
        rows: impl IntoIterator<Item = &'v Vector>,
        item: impl Fn(usize) -> Option<Item>,
    ) -> Marked {
        let shown = rows.into_iter().enumerate().filter(|(_, row)| self.section.contains(row));
        shown.map(|(i, row)| (self.section.local(row), item(i))).collect()
    }

    /// In the order that a flat picture paints them.
    pub(super) fn points(&mut self) -> Result<()> {
        if self.shows(Layer::Elbows) && !self.section.is_empty() {
            let marked = self.section.marked_elbows(self.solution).into_iter();
            let mut points: Marked =
                marked.map(|(elbow, index)| (elbow.clone(), Some(Item::Elbow(index)))).collect();
            points.extend(self.strands(Layer::Elbows, &self.solution.elbow_runs, |i, share| {
                Some(Item::ElbowRun(i, share))
            }));
            let (shape, size) = self.elbow_marker();
            self.markers(Layer::Elbows, shape, size, points);
        }
        self.lattice_points()?;
        self.corners();
        Ok(())
    }

    /// The shape and size of an elbow's marker.
    pub(super) fn elbow_marker(&self) -> (Shape, Size) {
        match (self.palette.look, self.scene.flat) {
            (_, true) => (Shape::Ball, Size { lean: 0.8, ..Size::dot(self.share_of_flat_marker(), 15.0) }),
            (Look::Paper, false) => (Shape::Tetrahedron, Size { lean: 0.8, ..Size::dot(0.95, 24.0) }),
            (Look::Shaded, false) => {
                (Shape::Tetrahedron, Size { lean: 1.1, centre_height: Some(0.3), ..Size::dot(0.8, 19.0) })
            }
        }
    }

    /// A marker that has a monomial on it needs most of its cell.
    fn share_of_flat_marker(&self) -> f32 {
        if self.has_monomials() { 0.92 } else { 0.62 }
    }

    pub(super) fn has_callouts(&self) -> bool {
        self.allowed.is_none() && !self.section.is_panel() && !self.settings.hides_weights
    }

    fn corners(&mut self) {
        let (solution, flat) = (self.solution, self.scene.flat);
        let (frobenius, is_shaded) = (&solution.frobenius_corner, self.palette.is_shaded());
        // A sweep that has not reached a corner has not drawn its cell.
        let swept = self.swept.clone();
        let is_drawn =
            |corner: &Vector| swept.as_ref().is_none_or(|swept| solution.basis().weight(corner) <= *swept);
        let marks_frobenius =
            self.shows(Layer::Frobenius) && self.section.contains(frobenius) && is_drawn(frobenius);
        if marks_frobenius {
            let point = self.section.local(frobenius);
            let at = self.section.centre(&point);
            if !self.scene.labels.iter().any(|label| label.role == Role::Frobenius) {
                // The marker covers the cell, so it takes over the cell's weight.
                let labels = &mut self.scene.labels;
                let weight =
                    labels.iter().position(|label| label.role == Role::Weight && label.anchor.at == at);
                let note = weight.map(|index| labels.remove(index).text);
                labels.insert(0, Label { note, ..Label::new("F".into(), at, Role::Frobenius) });
            }
            // A comparison gives the answer in its title, and a mark is what the picture is then about.
            let has_rival = self.settings.compare.is_some() || self.highlights.distinct_mark().is_some();
            if is_shaded && self.has_callouts() && !has_rival && solution.greatest_weight > BigInt::ZERO {
                self.scene.callouts.push(Callout::of_frobenius_corner(
                    at,
                    frobenius,
                    solution.basis(),
                    self.palette,
                ));
            }
            let size = Size {
                lean: if flat { -1.0 } else { -0.2 },
                ..self.whole_cell(if is_shaded { 22.0 } else { 26.0 })
            };
            self.markers(Layer::Frobenius, Shape::Cube, size, vec![(point, Some(Item::Frobenius))]);
        }
        if let Some(corners) = self.rows(Layer::Corners, &solution.corners) {
            let (mut points, shape) =
                (self.in_section(corners, |i| Some(Item::Corner(i))), self.cell_shape());
            let is_wanted = |i: usize| {
                is_drawn(&corners[i])
                    && (shape == Shape::Frame || !marks_frobenius || corners[i] != *frobenius)
            };
            points.retain(|(_, item)| matches!(item, Some(Item::Corner(i)) if is_wanted(*i)));
            let in_runs = match &swept {
                None => self.strands(Layer::Corners, &solution.corner_runs, |i, share| {
                    Some(Item::CornerRun(i, share))
                }),
                Some(swept) => self.strands(Layer::Corners, &no_heavier_than(swept, solution), |_, _| None),
            };
            points.extend(
                in_runs.into_iter().filter(|(point, _)| !marks_frobenius || point[..] != frobenius[..]),
            );
            let size = self.whole_cell(if shape == Shape::Frame { 26.0 } else { 13.0 });
            self.markers(Layer::Corners, shape, size, points);
        }
        if let Some(corners) = self.rows(Layer::External, &solution.corners) {
            let mut points = self.in_section(corners, |_| None);
            for x in points.iter_mut().flat_map(|(point, _)| &mut point[..self.section.axes.len()]) {
                *x += 1;
            }
            let outwards =
                |run: &Run| Run { start: run.start.iter().map(|x| x + 1).collect(), ..run.clone() };
            let runs: Vec<Run> = solution.corner_runs.iter().map(outwards).collect();
            points.extend(self.strands(Layer::External, &runs, |_, _| None));
            let size = Size { lean: 0.8, ..Size::dot(1.15 * self.share_of_flat_marker(), 15.0) };
            self.markers(Layer::External, Shape::Octahedron, size, points);
        }
    }

    /// The lattice points in the frame. Those of a box about zero are zero, the box's protoelbows and their negatives.
    fn lattice_points(&mut self) -> Result<()> {
        let solution = self.solution;
        let Some(in_expanded_box) = self.rows(Layer::Lattice, &solution.protoelbows) else { return Ok(()) };
        let in_frame = self.protoelbows_of_frame()?;
        let protoelbows = in_frame.as_deref().unwrap_or(in_expanded_box);
        let opposites: Vec<Vector> = protoelbows.iter().map(|x| negated(x)).collect();
        let origin = vec![BigInt::ZERO; solution.basis().m()];
        let mut points =
            self.in_section([&origin].into_iter().chain(protoelbows).chain(&opposites), |_| None);
        points.retain(|(point, _)| {
            let centre = self.section.centre(point).truncate();
            let is_too_high = in_frame.is_some() && centre.cmpgt(self.scene.high.truncate()).any();
            self.section.centre(point).cmpge(self.scene.low).all() && !is_too_high
        });
        self.markers(Layer::Lattice, Shape::Ball, Size::dot(0.3, 7.0), points).outline = None;
        Ok(())
    }

    /// In the plane, where the frame may be much wider than the expanded box, the protoelbows of a box that covers
    /// it. `None` if they are too many.
    fn protoelbows_of_frame(&self) -> Result<Option<Vec<Vector>>> {
        let (section, meter) = (self.section, self.meter);
        if self.solution.basis().m() != 2 {
            return Ok(None);
        }
        let boxes = self.scene.high.max(-self.scene.low) / section.corner(&section.k);
        let sides: Vector = (0..2).map(|i| &section.k[i] * boxes[i].ceil() as u64).collect();
        let relations = self.solution.solver.relations(meter)?;
        let listing = || relations.protoelbows(&sides, MOST_LATTICE_PAIRS, meter);
        Ok(meter.within_budget_and_size_limits(budgets::LAYER, listing)?.finished())
    }
}
