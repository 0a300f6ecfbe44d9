//! A ruler along each axis, with its ticks and title.

use super::{Layout, Text, half_size};
use crate::scene::numerals::scientific;
use crate::scene::{Role, Ruler};
use glam::{BVec3, Vec2, Vec3, vec2};

impl Layout<'_> {
    /// The edge of the frame along an axis that is furthest out, below or to the left, and the way out from it.
    fn outer_edge(&self, axis: usize) -> Option<([Vec3; 2], Vec2)> {
        let (low, high, camera) = (self.scene.low, self.scene.high, self.camera);
        let edge = |i: usize| {
            let corner = Vec3::select(BVec3::from([1, 2, 4].map(|bit| i & bit > 0)), high, low);
            [low, high].map(|end| Vec3::select(Vec3::AXES[axis].cmpgt(Vec3::ZERO), end, corner))
        };
        let on_screen = |ends: [Vec3; 2]| ends.map(|end| camera.project(end).truncate());
        let outwards = |[from, to]: [Vec2; 2]| {
            let across = (to - from).perp().normalize_or_zero();
            across
                * across
                    .dot(if axis == 2 || across.y.abs() < 0.3 { vec2(-1.0, 0.01) } else { Vec2::Y })
                    .signum()
        };
        let middle = (low + high) / 2.0;
        let out = outwards(on_screen(
            [low, high].map(|end| Vec3::select(Vec3::AXES[axis].cmpgt(Vec3::ZERO), end, middle)),
        ));
        let distance = |ends: &[Vec3; 2]| on_screen(*ends).iter().sum::<Vec2>().dot(out);
        let ends = (0..8).map(edge).max_by(|x, y| distance(x).total_cmp(&distance(y)))?;
        let is_end_on = camera.rotation.row(2)[axis].abs() > 0.97;
        (!is_end_on).then_some((ends, out))
    }

    pub(super) fn ruler(&mut self, axis: usize, ruler: &Ruler) {
        let Some((ends, out)) = self.outer_edge(axis) else { return };
        let (camera, size) = (self.camera, self.camera.screen.type_size());
        let [from, to] = ends.map(|end| camera.project(end).truncate());
        let (start, end) = (f64::from(ends[0][axis]), f64::from(ends[1][axis]));
        self.annotations.strokes.push([from.x, from.y, to.x, to.y]);

        // Counts are in units of 10^exponent cells, and ticks are 1, 2 or 5 times a power of ten apart.
        let clearance =
            |half: Vec2, direction: Vec2| (half / direction.abs().max(Vec2::splat(1e-3))).min_element();
        let sample = scientific(-2.0 * ruler.density, ruler.exponent);
        let spacing = 2.0 * clearance(half_size(&sample, size), out.perp()) + 1.3 * size;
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
            self.place(Text { upright, ..Text::new(ruler.title.clone(), at, size, Role::Title) }, false);
        }
        for tick in ticks {
            self.place(tick, false);
        }
    }
}
