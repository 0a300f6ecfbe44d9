//! The four panes of the paper's Figure 9: how the centre-line method (§8) bounds the first axial elbow of three coins.
//!
//! Two planes are shown. In one a point X is (b₁X₁, b₂X₂), as in the paper's lattice L_B. In the other it is its
//! multipliers, which are its coordinates in the reduced basis V.

use crate::geometry::{bounds, edges};
use crate::shapes::{Shape, Size};
use crate::{Colour, Face, KeyEntry, Label, Layer, Line, Markers, Pane, Role, Scene, Settings};
use frobenius_staircase::internal::{Result, WorkMeter};
use glam::{I64Vec2, Mat2, Vec2, Vec3, vec2};
use num_traits::ToPrimitive;
use staircase_solution::Solution;

/// A longer walk could not be followed.
const MOST_POINTS: f32 = 60.0;
/// A scene must have a size of cell. Here it is only the margin, as a share of the longer side of the pane.
const CELL: f32 = 0.03;

pub struct Rounding {
    /// V in L_B. It maps multipliers to points.
    basis: Mat2,
    /// The multipliers of evenly spaced points of the centre line, up to the first whose rounding is sure to succeed.
    multipliers: Vec<Vec2>,
    /// The distinct roundings up to the first that succeeds, each with the number of the point that gave it.
    rounded: Vec<(usize, Vec2)>,
    /// No rounding moves a point of L_B further than this.
    radius: f32,
    bound: i64,
}

impl Rounding {
    /// `None` unless there are three coins, small enough for the walk to be drawn.
    pub fn new(solution: &Solution, meter: &WorkMeter) -> Result<Option<Self>> {
        let small = |vector: &[num_bigint::BigInt]| match vector {
            [x, y] => Some(I64Vec2::new(x.to_i16()?.into(), y.to_i16()?.into())),
            _ => None,
        };
        let Some(coins) = small(solution.basis().b()) else { return Ok(None) };
        let rows: Option<Vec<I64Vec2>> =
            solution.solver.relations(meter)?.reduced_basis().map(small).collect();
        let Some(&[u, v]) = rows.as_deref() else { return Ok(None) };
        let basis = Mat2::from_cols((u * coins).as_vec2(), (v * coins).as_vec2());
        let radius = (basis.x_axis + basis.y_axis).length().max((basis.x_axis - basis.y_axis).length()) / 2.0;
        let direction = basis.inverse() * vec2(2.0, -1.0);
        let step = direction / (2.0 * direction.abs().max_element());
        // The nearer side of the wedge is the line x + y = 0.
        let count = (radius * 2f32.sqrt() / (basis * step).element_sum()).ceil();
        if count > MOST_POINTS {
            return Ok(None);
        }
        let multipliers: Vec<Vec2> = (1..=count as u8).map(|i| f32::from(i) * step).collect();
        let mut rounded: Vec<(usize, Vec2)> = Vec::new();
        for (i, nearest) in multipliers.iter().map(|point| point.round()).enumerate() {
            if rounded.last().is_none_or(|(_, last)| *last != nearest) {
                rounded.push((i + 1, nearest));
            }
            let point = u * nearest.x as i64 + v * nearest.y as i64;
            if point.x > 0 && point.y <= 0 && point.dot(coins) > 0 {
                return Ok(Some(Self { basis, multipliers, rounded, radius, bound: point.x }));
            }
        }
        Ok(None)
    }

    /// The panes in the paper's places, numbered in the order of the method, and their key.
    pub fn scenes(&self, settings: &Settings) -> (Vec<Scene>, Vec<KeyEntry>) {
        let panes = [
            (false, false, "2. In the reduced basis", "the circle becomes an ellipse".into()),
            (false, true, "3. Rounded", "each point to whole numbers".into()),
            (true, false, "1. Along the centre line", "until the circle fits the wedge".into()),
            (true, true, "4. Back in the lattice", format!("the last gives the bound {}", self.bound)),
        ];
        let mut scenes = Vec::new();
        for (index, (is_in_lattice, is_rounded, heading, line)) in (0..).zip(panes) {
            let scene =
                self.scene(if is_in_lattice { self.basis } else { Mat2::IDENTITY }, is_rounded, settings);
            scenes
                .push(Scene { pane: Some(Pane { index, count: 4, title: [heading.into(), line] }), ..scene });
        }
        let palette = scenes[0].palette();
        let key = vec![
            KeyEntry::wedge(palette),
            KeyEntry::new("Centre line", palette.ink(), Layer::Lattice),
            KeyEntry::line("Rounding error", palette.of(Layer::Zero)),
            KeyEntry::new("Rounded points", palette.of(Layer::Walk), Layer::Elbows),
        ];
        (scenes, key)
    }

    /// One pane. `map` takes multipliers to its plane.
    fn scene(&self, map: Mat2, is_rounded: bool, settings: &Settings) -> Scene {
        // The circle of rounding errors stands about the last point, and the wedge is drawn as far as its right edge.
        let last_point = self.basis * self.multipliers[self.multipliers.len() - 1];
        let (right, to_multipliers) = (last_point.x + self.radius, self.basis.inverse());
        let wedge = [Vec2::ZERO, vec2(right, -right), vec2(right, 0.0)].map(|x| to_multipliers * x);
        let on_circle =
            |i: u8| last_point + self.radius * Vec2::from_angle(f32::from(i) * std::f32::consts::TAU / 48.0);
        let circle: Vec<Vec2> = (0..48).map(|i| to_multipliers * on_circle(i)).collect();
        let rounded: Vec<Vec2> = self.rounded.iter().map(|(_, point)| *point).collect();

        let mapped = |points: &[Vec2], scale: f32| -> Vec<Vec3> {
            points.iter().map(|point| (map * *point * scale).extend(0.0)).collect()
        };
        let [low, high] = bounds(&mapped(&[&wedge[..], &circle, &rounded].concat(), 1.0));
        let (scale, cell) = (1.0 / (high - low).max_element(), Vec3::new(CELL, CELL, 0.0));
        let (low, high) = (low * scale - cell, high * scale + cell);
        let mut scene = Scene { flat: true, dark: settings.dark, cell, low, high, ..Scene::default() };
        let palette = scene.palette();
        let dots = |points: &[Vec2], least_pixels: f32, colour: Colour| Markers {
            shape: Shape::Ball,
            size: Size::dot(0.0, least_pixels),
            colour,
            outline: None,
            centres: mapped(points, scale),
            items: Vec::new(),
        };

        scene.faces.push(Face::veil(mapped(&wedge, scale), palette.of(Layer::Protoelbows), 0.25));
        for axis in [Vec3::X, Vec3::Y] {
            scene.lines.push(Line {
                ends: [low * axis, high * axis],
                colour: palette.of(Layer::Axes),
                width: 1.0,
            });
        }
        scene.markers.push(dots(&self.multipliers, 8.0, palette.ink()));
        if is_rounded {
            scene.markers.push(dots(&rounded, 15.0, palette.of(Layer::Walk)));
            for ((number, _), at) in self.rounded.iter().zip(mapped(&rounded, scale)) {
                scene.labels.push(Label::new(number.to_string(), at, Role::Step));
            }
        } else {
            let (outline, colour) = (mapped(&circle, scale), palette.of(Layer::Zero));
            scene.lines.extend(edges(&outline).map(|ends| Line { ends, colour, width: 1.6 }));
        }
        scene
    }
}
