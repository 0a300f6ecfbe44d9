//! What a lesson draws over the staircase: points to choose from, dots, cones and arrows.

use super::{Builder, REACH};
use crate::section::Local;
use crate::shapes::{Shape, Size};
use crate::{Anchor, Choice, DecimalPoint, Face, KeyEntry, Label, Layer, Role, Seat};
use frobenius_staircase::internal::Vector;
use glam::Vec3;

const CONE_OPACITY: f32 = 0.17;
/// The room around a point of the sketch, as a share of its distance from the origin, or of the domain's size if that is larger.
const MARGIN: f32 = 0.1;

impl Builder<'_> {
    /// A point's coordinates in the section, unless it lies in another slice or far outside the picture.
    fn local_if_near(&self, point: &DecimalPoint) -> Option<Local> {
        let point: Vector = point.iter().map(|x| x.parse().expect("a coordinate is in decimal")).collect();
        let is_in_section = point.len() == self.solution.basis().m() && self.section.contains(&point);
        let local = is_in_section.then(|| self.section.local(&point))?;
        (self.section.corner(&local).abs().max_element() <= REACH).then_some(local)
    }

    /// Widens the frame to hold the sketch, with room for the points' tags and for some of each cone.
    pub(super) fn frame_sketch(&mut self) {
        // An activity's table holds its sketch already, and the cones stop at its edge.
        let Some(sketch) = self.settings.sketch.as_ref().filter(|_| self.allowed.is_none()) else { return };
        let axes_in_use = Vec3::from_array(std::array::from_fn(|i| f32::from(i < self.section.axes.len())));
        let named = sketch.choices.iter().chain(&sketch.dots).map(|(point, _)| point);
        for point in named.chain(sketch.arrows.iter().flatten()).chain(&sketch.cones) {
            let Some(local) = self.local_if_near(point) else { continue };
            let low = self.section.corner(&local);
            let margin = MARGIN * low.abs().max_element().max(1.0) * axes_in_use;
            self.include(Vec3::select(low.cmplt(Vec3::ZERO), low - margin, low));
            self.include(low + self.scene.cell + margin);
        }
    }

    pub(super) fn sketch(&mut self) {
        let Some(sketch) = &self.settings.sketch else { return };
        let (section, lit) = (self.section, self.palette.lit());
        for apex in &sketch.cones {
            if let Some(apex) = self.local_if_near(apex) {
                self.cone(section.corner(&apex));
            }
        }
        for ends in &sketch.arrows {
            if let [Some(from), Some(to)] = ends.each_ref().map(|end| self.local_if_near(end)) {
                // It stops short at both ends, where there may be numbers.
                let ([from, to], gap) = ([from, to].map(|end| section.centre(&end)), 0.2 * self.scene.cell.x);
                self.arrow(lit, [from.move_towards(to, gap), to], gap, 3.0);
                self.add_to_key(KeyEntry::line(&sketch.arrow_name, lit));
            }
        }
        for (point, text) in &sketch.dots {
            let Some(local) = self.local_if_near(point) else { continue };
            self.scene.labels.push(Label::new(text.clone(), section.centre(&local), Role::Name));
            self.light_marker((Shape::Ball, Size::dot(0.3, 9.0)), local);
        }
        for (point, caption) in &sketch.choices {
            let Some(local) = self.local_if_near(point) else { continue };
            let anchor = Anchor { at: section.centre(&local), seat: Seat::Air };
            self.scene.choices.push(Choice { point: point.clone(), caption: caption.clone(), anchor });
        }
    }

    /// The part of a cone that lies in the frame. A solid shows the three faces that meet at its apex.
    fn cone(&mut self, apex: Vec3) {
        let (colour, sides) = (self.palette.of(Layer::Preelbows), self.scene.high - apex);
        let planes: &[[usize; 2]] = if self.scene.flat { &[[0, 1]] } else { &[[0, 1], [1, 2], [2, 0]] };
        for plane in planes {
            let [u, v] = plane.map(|axis| Vec3::AXES[axis] * sides);
            self.scene.faces.push(Face::veil(
                vec![apex, apex + u, apex + u + v, apex + v],
                colour,
                CONE_OPACITY,
            ));
            self.lines([[apex, apex + u], [apex, apex + v]], colour, 1.4);
        }
        self.add_to_key(KeyEntry::square("Ruled out", colour.towards(self.palette.paper(), 0.75)));
    }
}
