//! Stages of the algorithm: bases of the lattice, and the centre-line walk of Figure 9.

use super::{Builder, REACH};
use crate::section::Local;
use crate::shapes::{Shape, Size};
use crate::{Activity, Face, KeyEntry, Label, Layer, Role};
use frobenius_staircase::internal::{CentreLine, Result, Vector, triangular_basis};
use glam::Vec3;
use staircase_solution::reduction::Reduction;

/// The least ratio of the short side of a frame to its long side, where it has to hold a basis.
const LEAST_ASPECT: f32 = 0.7;

impl Builder<'_> {
    pub(super) fn workings(&mut self) -> Result<()> {
        let (solution, meter) = (self.solution, self.meter);
        let reduced = || match self.settings.activity {
            Some(Activity::Reduction(moves)) => {
                let mut bases = Reduction::new(solution.basis(), meter)?.bases;
                Ok(bases.swap_remove(moves.min(bases.len() - 1)))
            }
            _ => Ok(solution.solver.relations(meter)?.reduced_basis().map(<[_]>::to_vec).collect()),
        };
        self.arrows(Layer::Triangular, || triangular_basis(solution.basis(), meter))?;
        self.arrows(Layer::Reduced, reduced)?;
        if let Some(Activity::Recursion(index)) = self.settings.activity {
            self.recursion(index);
        }
        self.walks()
    }

    fn arrows(&mut self, layer: Layer, rows: impl FnOnce() -> Result<Vec<Vector>>) -> Result<()> {
        let Some(rows) = self.calculate(layer, rows)? else { return Ok(()) };
        let origin = self.section.centre(&Local::default());
        let (mut tips, mut is_cut) = (Vec::new(), false);
        for row in rows {
            let (point, reach) = (self.section.local(&row), self.scene.high.max_element());
            let length = self.section.corner(&point).abs().max_element();
            let tip =
                origin + self.section.corner(&point) * if length > REACH { reach / length } else { 1.0 };
            if length > REACH {
                is_cut = true;
            } else {
                tips.push((point, None));
            }
            self.include(tip + self.scene.cell / 2.0);
            self.include(tip - self.scene.cell / 2.0);
            self.arrow(self.palette.of(layer), [origin, tip], 0.0, 2.6);
        }
        if self.scene.flat {
            // A long basis would leave the frame a sliver, with too few rows of the lattice to see its pattern.
            let size = self.scene.high - self.scene.low;
            let lacking = (LEAST_ASPECT * size.max_element() - size).max(Vec3::ZERO).with_z(0.0) / 2.0;
            (self.scene.low, self.scene.high) = (self.scene.low - lacking, self.scene.high + lacking);
        } else {
            self.markers(layer, Shape::Ball, Size::dot(0.4, 11.0), tips);
        }
        if self.section.is_slice() {
            self.note(layer, "projected onto the three axes");
        } else if is_cut {
            self.note(layer, "cut short: far longer than the picture");
        }
        Ok(())
    }

    fn walks(&mut self) -> Result<()> {
        let (solution, section, meter) = (self.solution, self.section, self.meter);
        let walks = self.calculate(Layer::Walk, || {
            let line = CentreLine::new(solution.solver.relations(meter)?, meter)?;
            let walk = |&axis: &usize| {
                let mut points = Vec::new();
                let bound = line.walk(axis, &mut |point| points.push(section.local(point)), meter)?;
                points.dedup();
                Ok((points, bound))
            };
            section.axes.iter().map(walk).collect::<Result<Vec<_>>>()
        })?;
        let Some(walks) = walks else { return Ok(()) };
        let bounds: Local =
            std::array::from_fn(|i| walks.get(i).map(|walk| walk.1.clone()).unwrap_or_default());
        let far = Vec3::from(std::array::from_fn(|i| section.length(i, &bounds[i])));
        if far.max_element() > REACH {
            self.note(Layer::Walk, "cut short: far longer than the picture");
        }
        self.include(far.min(Vec3::splat(REACH)) + self.scene.cell);
        self.outline(Layer::Walk, Vec3::ZERO, far.min(Vec3::splat(REACH)), 1.6);
        for (axis, (points, _)) in walks.into_iter().enumerate() {
            self.walk(axis, points);
        }
        Ok(())
    }

    /// The centre line, the cone that it runs in, and the lattice points that it rounds to.
    fn walk(&mut self, axis: usize, mut points: Vec<Local>) {
        let (section, origin) = (self.section, self.section.centre(&Local::default()));
        points.retain(|point| section.corner(point).abs().max_element() <= REACH);
        let mut reach = 1.3 * section.centre(&section.k)[axis];
        for (step, point) in points.iter().enumerate() {
            let at = section.centre(point);
            reach = reach.max(at[axis]);
            self.include(at + self.scene.cell);
            self.include(at - self.scene.cell);
            if self.scene.flat {
                self.scene.labels.push(Label::new((step + 1).to_string(), at, Role::Step));
            }
        }
        let gradient = self.weight_gradient(&0.into()).0;
        // The cone's edges are the axis, and for each other axis the line of weight 0 in their plane.
        let along = origin + Vec3::AXES[axis] * reach;
        let edge = |other: usize| {
            along - Vec3::AXES[other] * (reach * (gradient[axis] / gradient[other]) as f32).min(REACH)
        };
        let others = (0..section.axes.len()).filter(|&other| other != axis);
        let edges: Vec<Vec3> = others.map(edge).chain([along]).collect();
        self.line(Layer::Walk, [origin, edges.iter().sum::<Vec3>() / edges.len() as f32], 1.6);
        for (i, &end) in edges.iter().enumerate() {
            self.include(end);
            for &other in &edges[..i] {
                let colour = self.palette.of(Layer::Protoelbows);
                self.scene.faces.push(Face::veil(vec![origin, other, end], colour, 0.16));
                self.add_to_key(KeyEntry::wedge(self.palette));
            }
        }
        let marked = points.into_iter().map(|point| (point, None)).collect();
        self.markers(Layer::Walk, Shape::Ball, Size::dot(0.45, 11.0), marked);
    }
}
