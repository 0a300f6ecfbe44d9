//! A ruler along each axis, with its ticks and title.

use super::{Layout, Text, half_size};
use crate::geometry::box_corners;
use crate::numerals::scientific;
use crate::view::tile::Tile;
use crate::{Role, Ruler};
use glam::{Vec2, Vec3, vec2};
use ordered_float::OrderedFloat;

/// Below this sine of their angle, two rulers count as parallel.
const LEAST_SINE: f32 = 0.3;
/// Parallel rulers that are closer than this, in type sizes, look like one.
const LEAST_APART: f32 = 3.0;

/// The edge of the frame that a ruler runs along.
#[derive(Clone, Copy)]
struct Edge {
    ends: [Vec3; 2],
    on_screen: [Vec2; 2],
    /// The direction of its ticks.
    out: Vec2,
}

impl Edge {
    fn is_in_line_with(&self, other: &Self, type_size: f32) -> bool {
        let comes_near = |edge: &Self, line: &Self| {
            let [from, to] = edge.on_screen.map(|end| (end - line.on_screen[0]).dot(line.out));
            from * to <= 0.0 || from.abs().min(to.abs()) < LEAST_APART * type_size
        };
        self.out.perp_dot(other.out).abs() < LEAST_SINE
            && (comes_near(self, other) || comes_near(other, self))
    }
}

impl Layout<'_> {
    /// The edge of the frame along an axis that is furthest out, below or to the left. A solid's height is measured
    /// on the right, which leaves the top left free for the answer.
    fn outer_edge(&self, axis: usize) -> Edge {
        let (low, high, camera) = (self.scene.low, self.scene.high, self.camera);
        let through =
            |point: Vec3| [low, high].map(|end| Vec3::select(Vec3::AXES[axis].cmpgt(Vec3::ZERO), end, point));
        let on_screen = |ends: [Vec3; 2]| ends.map(|end| camera.project(end).truncate());
        let normal = |[from, to]: [Vec2; 2], side: Vec2| {
            let across = (to - from).perp().normalize_or_zero();
            across * across.dot(side).signum()
        };
        let middle = on_screen(through(low.midpoint(high)));
        let outwards = match axis {
            2 => vec2(1.0, 0.01),
            _ if normal(middle, Vec2::Y).y < 0.3 => vec2(-1.0, 0.01),
            _ => Vec2::Y,
        };
        let side = normal(middle, outwards);
        let corners = box_corners(low, high).into_iter();
        let distance = |ends: &[Vec3; 2]| on_screen(*ends).iter().sum::<Vec2>().dot(side);
        let furthest = corners.map(through).max_by(|x, y| distance(x).total_cmp(&distance(y)));
        let ends = furthest.expect("a box has edges");
        Edge { ends, on_screen: on_screen(ends), out: normal(on_screen(ends), side) }
    }

    /// A ruler is left out if it is seen end on, or falls in line with one that is less foreshortened. The numbers
    /// of its ticks go in `ticks`, to be placed after the callouts.
    pub(super) fn rulers(&mut self, ticks: &mut Vec<Text>) {
        let towards_eye = self.camera.rotation.row(2).abs();
        let mut axes: Vec<usize> =
            (0..self.scene.rulers.len()).filter(|&axis| towards_eye[axis] <= 0.97).collect();
        axes.sort_by_cached_key(|&axis| OrderedFloat(towards_eye[axis]));
        let (type_size, mut edges) = (self.camera.screen.type_size(), [None; 3]);
        for axis in axes {
            let edge = self.outer_edge(axis);
            if edges.iter().flatten().all(|other| !edge.is_in_line_with(other, type_size)) {
                edges[axis] = Some(edge);
            }
        }
        for (axis, (ruler, edge)) in self.scene.rulers.iter().zip(edges).enumerate() {
            if let Some(edge) = edge {
                ticks.extend(self.ruler(axis, ruler, edge));
            }
        }
    }

    /// A panel has no room for rulers, so their titles go at the ends of the axes, within its tile.
    pub(super) fn names_of_axes(&mut self, tile: Tile) {
        let (camera, size) = (self.camera, 0.85 * self.camera.screen.type_size());
        for (axis, ruler) in self.scene.rulers.iter().enumerate() {
            let [origin, end] =
                [Vec3::ZERO, self.scene.high * Vec3::AXES[axis]].map(|x| camera.project(x).truncate());
            let Some(along) = (end - origin).try_normalize() else { continue };
            let half = half_size(&ruler.title, size) + 2.0;
            let inside = (tile.size / 2.0 - half - 1.0).max(Vec2::ZERO);
            let offsets =
                [1.0, 2.0].into_iter().flat_map(|far| [along, Vec2::Y, Vec2::X].map(|way| far * way * half));
            for offset in offsets {
                let at = tile.centre + (end + offset - tile.centre).min(inside).max(-inside);
                if self.place(Text::new(ruler.title.clone(), at, size, Role::Title), None) {
                    break;
                }
            }
        }
    }

    fn ruler(
        &mut self,
        axis: usize,
        ruler: &Ruler,
        Edge { ends, on_screen: [from, to], out }: Edge,
    ) -> Vec<Text> {
        let (camera, size) = (self.camera, self.camera.screen.type_size());
        let (start, end) = (f64::from(ends[0][axis]), f64::from(ends[1][axis]));
        self.annotations.strokes.push([from.x, from.y, to.x, to.y]);

        // Counts are in units of 10^exponent cells, and ticks are 1, 2 or 5 times a power of ten apart.
        let clearance =
            |half: Vec2, direction: Vec2| (half / direction.abs().max(Vec2::splat(1e-3))).min_element();
        let sample = scientific(-2.0 * ruler.density, ruler.exponent);
        // A solid's rulers stand off from its cells, and only give its size, so they need fewer ticks.
        let gap = if self.scene.flat { 1.3 } else { 3.4 } * size;
        let spacing = 2.0 * clearance(half_size(&sample, size), out.perp()) + gap;
        let per_pixel = (end - start) * ruler.density / f64::from(from.distance(to).max(1.0));
        let least = (per_pixel * f64::from(spacing))
            .max(10f64.powi(-ruler.exponent.min(300) as i32))
            .max((end - start) * ruler.density / 2000.0);
        let power = 10f64.powf(least.log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .map(|x| x * power)
            .find(|step| *step >= least * 0.999)
            .unwrap_or(power);
        let half_cell = f64::from(self.scene.cell[axis]) / 2.0;
        let count = |position: f64| (position - half_cell) * ruler.density / step;
        let tick_length = 0.35 * size;
        let mut widest: f32 = 0.0;
        let mut ticks = Vec::new();
        for i in (count(start) - 1e-4).ceil() as i64..=(count(end) + 1e-4).floor() as i64 {
            let share = (i as f64 * step / ruler.density + half_cell - start) / (end - start).max(1e-30);
            let foot = camera.project(ends[0].lerp(ends[1], share as f32)).truncate();
            if foot.cmplt(Vec2::ZERO).any() || foot.cmpgt(camera.screen.size()).any() {
                continue;
            }
            let (text, tip) = (scientific(i as f64 * step, ruler.exponent), foot + out * tick_length);
            let reach = half_size(&text, size).dot(out.abs());
            widest = widest.max(2.0 * reach);
            self.annotations.strokes.push([foot.x, foot.y, tip.x, tip.y]);
            ticks.push(Text::new(text, tip + out * (reach + 3.0), size, Role::Tick));
        }
        let (size, upright) = (1.1 * size, out.y.abs() < 0.3);
        let half = half_size(&ruler.title, size);
        let half = if upright { vec2(half.y, half.x) } else { half };
        let at = (from + to) / 2.0 + out * (tick_length + widest + 8.0 + half.dot(out.abs()));
        let at = at.min(camera.screen.size() - half - 1.0).max(half + 1.0);
        let is_near = ticks.len() > 1 || from.distance(to) < camera.screen.size().min_element();
        if is_near {
            self.place(Text { upright, ..Text::new(ruler.title.clone(), at, size, Role::Title) }, None);
        }
        ticks
    }
}
