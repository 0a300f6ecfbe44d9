//! Planes of equal weight.

use super::Builder;
use crate::Layer;
use crate::geometry::box_edges;
use crate::section::Local;
use frobenius_staircase::internal::Approx;
use glam::{DVec3, Vec3};
use num_bigint::BigInt;
use ordered_float::OrderedFloat;
use std::array::from_fn;

impl Builder<'_> {
    pub(super) fn planes(&mut self) {
        if self.shows(Layer::Zero) {
            self.weight_plane(Layer::Zero, &BigInt::ZERO, 3.5);
        }
        match &self.solution.minimal_weight {
            _ if !self.shows(Layer::Minimal) => {}
            Some(weight) => self.weight_plane(Layer::Minimal, weight, 1.3),
            None => self.note(Layer::Minimal, "left out: the minimal weight is not known"),
        }
    }

    /// Weights less `level`, as shares of the greatest: `base + gradient · (a cell's low corner)`.
    pub(super) fn weight_gradient(&self, level: &BigInt) -> (DVec3, f64) {
        let basis = self.solution.basis();
        let heaviest = Approx::from((&self.solution.greatest_weight).max(&BigInt::ONE));
        let slope = |i: usize| {
            self.section.axes.get(i).map_or(0.0, |&axis| {
                (Approx::from(&basis.b()[axis]) / self.section.unit(i) / heaviest).to_f64().min(1e30)
            })
        };
        let base = basis.weight(&self.section.global(&Local::default())) - level;
        (from_fn(slope).into(), (Approx::from(&base) / heaviest).to_f64())
    }

    /// Where the weight is `level`, within the frame: a line of this width, or a translucent plane.
    pub(super) fn weight_plane(&mut self, layer: Layer, level: &BigInt, width: f32) {
        let (gradient, base) = self.weight_gradient(level);
        let height = |point: Vec3| base + gradient.dot((point - self.scene.cell / 2.0).as_dvec3());
        let crossing = |[from, to]: [Vec3; 2]| {
            let (start, end) = (height(from), height(to));
            ((start < 0.0) != (end < 0.0)).then(|| from.lerp(to, (start / (start - end)) as f32))
        };
        let mut points: Vec<Vec3> = box_edges(self.scene.low, self.scene.high).filter_map(crossing).collect();
        match points[..] {
            [] | [_] => {}
            [from, to] => self.line(layer, [from, to], width),
            _ => {
                let middle = points.iter().sum::<Vec3>() / points.len() as f32;
                let (across, up) = gradient.normalize().as_vec3().any_orthonormal_pair();
                let angle = |point: &Vec3| (*point - middle).dot(up).atan2((*point - middle).dot(across));
                points.sort_by_cached_key(|point| OrderedFloat(angle(point)));
                self.veil(layer, points, 1.2);
            }
        }
    }
}
