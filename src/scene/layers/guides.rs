//! The straight guides: the frame, the axes, the two boxes and the parallelogram.

use super::Builder;
use crate::geometry::box_edges;
use crate::numerals::{decimal_parts, short};
use crate::section::Local;
use crate::{Layer, Line, Ruler};
use frobenius_staircase::internal::{Approx, Vector, difference, dimensionality};
use glam::Vec3;

/// The layers that reach into the expanded bounding box.
const WIDE_LAYERS: [Layer; 8] = [
    Layer::Protoelbows,
    Layer::Yielding,
    Layer::Expanded,
    Layer::Zero,
    Layer::Parallelogram,
    Layer::Tiling,
    Layer::Reduced,
    Layer::Triangular,
];

impl Builder<'_> {
    /// The box that holds the cells from −k to k.
    fn expanded_box(&self) -> [Vec3; 2] {
        let k = self.section.corner(&self.section.k);
        let strip = Vec3::new(1.0, f32::from(self.section.axes.len() > 1), 1.0);
        [-k * strip, k + self.scene.cell * strip]
    }

    pub(super) fn frame(&mut self) {
        // A panel has no rulers to keep clear of, only the elbows just past the ends of its axes.
        if self.section.is_panel() {
            if self.shows(Layer::Elbows) {
                self.scene.high += 0.7 * self.scene.cell;
            }
            return;
        }
        // An activity that draws the domain itself has framed what it needs.
        if self.allowed.is_some() {
            self.scene.fits_closely = true;
            return;
        }
        let [low, high] = self.expanded_box();
        // Markers on tiny cells are larger than the cells, and must keep clear of the rulers.
        let clearance = if self.scene.flat { Vec3::ZERO } else { Vec3::new(0.06, 0.06, 0.0) };
        self.include(high.max(self.scene.high + clearance));
        if WIDE_LAYERS.iter().any(|&layer| self.shows(layer)) {
            self.include(low);
        }
        if let Some(mark) = self.mark_in_section() {
            self.include(self.section.corner(&self.section.local(mark.vector())));
        }
    }

    /// Widens the frame to hold a point.
    pub(super) fn include(&mut self, point: Vec3) {
        (self.scene.low, self.scene.high) = (self.scene.low.min(point), self.scene.high.max(point));
    }

    pub(super) fn outline(&mut self, layer: Layer, low: Vec3, high: Vec3, width: f32) {
        self.lines(box_edges(low, high), self.palette.of(layer), width);
    }

    pub(super) fn guides(&mut self) {
        if self.shows(Layer::Axes) {
            self.axes();
        }
        if self.shows(Layer::Parallelogram) {
            self.parallelogram();
        }
        if self.shows(Layer::Expanded) {
            let [low, high] = self.expanded_box();
            self.outline(Layer::Expanded, low, high, 1.5);
        }
        if self.shows(Layer::Box) {
            let width = if self.scene.flat { 2.2 } else { 1.4 };
            self.outline(Layer::Box, Vec3::ZERO, self.section.corner(&self.section.k), width);
        }
    }

    fn axes(&mut self) {
        for (i, &axis) in self.section.axes.iter().enumerate() {
            let (density, exponent) = decimal_parts(Approx::ONE / self.section.unit(i));
            let title = format!("× {}", short(&self.solution.basis().b()[axis]));
            self.scene.rulers.push(Ruler { title, density, exponent });
            if !self.scene.flat || self.scene.low.x < 0.0 {
                let colour = self.palette.of(Layer::Axes).towards(self.palette.paper(), 0.45);
                // The lattice's points are at the centres of their cells, and its axes go through them.
                let is_centred = self.scene.flat && self.shows(Layer::Lattice) && !self.shows(Layer::Domain);
                let shift =
                    f32::from(is_centred) * (Vec3::ONE - Vec3::AXES[i]).with_z(0.0) * self.scene.cell / 2.0;
                let ends = [self.scene.low, self.scene.high].map(|end| end * Vec3::AXES[i] + shift);
                self.scene.lines.insert(0, Line { ends, colour, width: 1.0 });
            }
        }
    }

    /// The two axial protoelbows and their sum. In an L they can be read off the elbows (§5).
    fn parallelogram(&mut self) {
        let Some(interior) = self.solution.lone_elbows().iter().find(|elbow| dimensionality(elbow) == 2)
        else {
            return self.note(Layer::Parallelogram, "left out: a rectangle has no interior elbow");
        };
        let (section, k) = (self.section, &self.solution.bounding_vector);
        let first: Vector = vec![k[0].clone(), &interior[1] - &k[1]];
        let second = difference(interior, &first);
        let corners =
            [Local::default(), section.local(&first), section.local(interior), section.local(&second)];
        self.veil(Layer::Parallelogram, corners.map(|corner| section.centre(&corner)).to_vec(), 1.6);
    }
}
