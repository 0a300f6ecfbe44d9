//! Rulers and labels, laid out on the screen so that none overlaps another.

use super::Camera;
use super::pick::{first_hit, pick};
use crate::scene::numerals::scientific;
use crate::scene::{Item, Label, Role, Ruler, Scene};
use glam::{BVec3, Vec2, Vec3, vec2};
use serde::Serialize;

/// Text about its centre.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Text {
    pub text: String,
    pub at: [f32; 2],
    pub size: f32,
    pub role: Role,
    pub opacity: f32,
    /// It is turned to read upwards.
    pub upright: bool,
}

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Annotations {
    pub texts: Vec<Text>,
    /// The rulers and their ticks, as x₁, y₁, x₂, y₂.
    pub strokes: Vec<[f32; 4]>,
}

/// Half the width and height of text, by the widths of a typical sans-serif face.
fn half_size(text: &str, size: f32) -> Vec2 {
    let width = |c: char| match c {
        ' ' | '.' | 't' => 0.36,
        '×' | '−' | '≈' | '…' => 0.85,
        _ if c.is_ascii() => 0.63,
        _ => 0.43,
    };
    vec2(text.chars().map(width).sum(), 1.05) * size / 2.0
}

struct Layout<'a> {
    scene: &'a Scene,
    camera: &'a Camera,
    taken: Vec<(Vec2, Vec2)>,
    annotations: Annotations,
}

pub fn annotate(scene: &Scene, camera: &Camera) -> Annotations {
    let mut layout = Layout { scene, camera, taken: Vec::new(), annotations: Annotations::default() };
    scene.labels.iter().for_each(|label| layout.label(label));
    scene.rulers.iter().enumerate().for_each(|(axis, ruler)| layout.ruler(axis, ruler));
    layout.annotations
}

impl Layout<'_> {
    /// Adds the text unless it would be cut off or would overlap.
    fn place(&mut self, text: Text) {
        let (at, half) = (Vec2::from(text.at), half_size(&text.text, text.size));
        let half = if text.upright { vec2(half.y, half.x) } else { half };
        let on_screen = at.cmpge(half).all() && (at + half).cmple(self.camera.screen.size()).all();
        let overlaps =
            |&(other, other_half): &(Vec2, Vec2)| (at - other).abs().cmplt(half + other_half + 1.0).all();
        // Cell labels fit their cells, and so cannot meet each other.
        if on_screen && (text.role == Role::Cell || !self.taken.iter().any(overlaps)) {
            self.taken.extend((text.role != Role::Cell).then_some((at, half)));
            self.annotations.texts.push(text);
        }
    }

    fn label(&mut self, label: &Label) {
        let (scene, camera, type_size) = (self.scene, self.camera, self.camera.screen.type_size());
        let mut text = Text {
            text: label.text.clone(),
            at: [0.0; 2],
            size: type_size,
            role: label.role,
            opacity: 1.0,
            upright: false,
        };
        let (mut at, mut sides) = (label.at, scene.cell);
        if label.role == Role::Frobenius {
            let Some(marker) =
                scene.markers.iter().find(|markers| markers.items.first() == Some(&Item::Frobenius))
            else {
                return;
            };
            let shift;
            (sides, shift) = marker.size.at(scene.cell, camera.marker_pixel(), scene.flat);
            at += shift;
            if !scene.flat {
                // The letter goes on the cube's most visible face that is not buried.
                let towards = camera.towards_eye(at);
                let faces = (0..3).map(|i| {
                    (
                        towards[i].abs() * sides[(i + 1) % 3] * sides[(i + 2) % 3],
                        at + Vec3::AXES[i] * sides / 2.0 * towards.signum(),
                    )
                });
                let visible =
                    faces.filter(|face| first_hit(scene, camera, face.1).is_none_or(|hit| hit.0 < 0.0));
                let is_clear =
                    |at: Vec3| pick(scene, camera, camera.project(at).truncate()) == Some(Item::Frobenius);
                let merit = |face: &(f32, Vec3)| face.0 * if is_clear(face.1) { 1.0 } else { 0.2 };
                let Some((area, middle)) = visible.max_by(|x, y| merit(x).total_cmp(&merit(y))) else {
                    return;
                };
                (at, sides) = (middle, Vec3::splat(area.sqrt()));
            }
        }
        text.at = camera.project(at).truncate().into();
        if label.role == Role::Step {
            text.at = [text.at[0] + type_size, text.at[1] - type_size];
        } else {
            let fitting = (0.4 * sides.truncate() * camera.scale / half_size(&label.text, 1.0)).min_element();
            text.size = fitting.min(if label.text == "F" { 2.0 } else { 1.4 } * type_size);
            text.opacity = ((text.size / type_size - 0.5) * 8.0).min(1.0);
        }
        if text.opacity > 0.0 {
            self.place(text);
        }
    }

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

    fn ruler(&mut self, axis: usize, ruler: &Ruler) {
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
            ticks.push(Text {
                text,
                at: (tip + out * (reach + 3.0)).into(),
                size,
                role: Role::Tick,
                opacity: 1.0,
                upright: false,
            });
        }
        let (size, upright) = (1.1 * size, out.y.abs() < 0.3);
        let half = half_size(&ruler.title, size);
        let half = if upright { vec2(half.y, half.x) } else { half };
        let at = (from + to) / 2.0 + out * (tick_length + widest + 8.0 + half.dot(out.abs()));
        let at = at.min(camera.screen.size() - half - 1.0).max(half + 1.0);
        let is_near = ticks.len() > 1 || from.distance(to) < camera.screen.size().min_element();
        if is_near {
            self.place(Text {
                text: ruler.title.clone(),
                at: at.into(),
                size,
                role: Role::Title,
                opacity: 1.0,
                upright,
            });
        }
        ticks.into_iter().for_each(|tick| self.place(tick));
    }
}
