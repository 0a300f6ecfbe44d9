//! The shade in the creases and the shadow on the floor, which the shaders paint smoothly, as a few nested polygons.

use crate::geometry::{clipped, rounded_rectangle};
use crate::{Face, Floor, Line, Scene};
use glam::{Vec3, vec2, vec3};

/// The number of steps from no shade to the darkest.
const STEPS: u8 = 7;
/// A scene of more faces than this has steps too small for their shade to be missed.
const MOST_SHADED_FACES: usize = 400;

/// See-through bands along the walls of a face. Where they overlap they add up to the shader's (1 − d)², at a distance d.
pub fn crease_shade(face: &Face, scene: &Scene, thinning: u32) -> Vec<Face> {
    let mut bands = Vec::new();
    if scene.occlusion == 0.0 || !face.colour.is_opaque() || scene.faces.len() > MOST_SHADED_FACES >> thinning
    {
        return bands;
    }
    let shadow = scene.palette().shadow();
    let colour = shadow.with_opacity(shadow.floats()[3] / f32::from(STEPS));
    for (axis, step) in (0..3).flat_map(|axis| (0..STEPS).map(move |step| (axis, step))) {
        let reach = scene.occlusion * (1.0 - ((f32::from(step) + 0.5) / f32::from(STEPS)).sqrt());
        let points = clipped(&face.points, |point| face.walls[axis] + reach - point[axis]);
        if points.len() > 2 {
            bands.push(Face { points, colour, ..*face });
        }
    }
    bands
}

/// The shadow from its faintest and widest layer inwards, and then the grid. The layers are opaque, so they may overlap.
pub fn floor_parts(floor: &Floor, scene: &Scene) -> (Vec<Face>, Vec<Line>) {
    let palette = scene.palette();
    let mut faces = Vec::new();
    for step in 1..=STEPS {
        let depth = f32::from(step) / f32::from(STEPS);
        let colour =
            palette.paper().towards(palette.shadow(), Floor::DEPTH * depth * palette.shadow().floats()[3]);
        for &Vec3 { x: end, y: from, z: to } in &floor.shadows {
            let growth = 0.8 * (1.0 - 1.8 * depth) * Floor::penumbra(-from / 2.0);
            let size = (vec2(end, to - from) + 2.0 * growth).max(vec2(0.0, 0.0));
            let radius = (Floor::penumbra(-from / 2.0) + growth).min(size.min_element() / 2.0);
            let points = rounded_rectangle(vec3(end, from + to, 0.0) / 2.0, size, radius, 3);
            let slanted =
                |point: Vec3| point - Vec3::X * Floor::SLANT * if from < 0.0 { point.y } else { 0.0 };
            faces.push(Face::plain(points.into_iter().map(slanted).collect(), colour));
        }
    }
    let mut lines = Vec::new();
    for (across, along) in [(0, 1), (1, 0)] {
        for i in 0..=(scene.high[across] / floor.spacing[across] + 0.01) as u32 {
            let start = Vec3::AXES[across] * floor.spacing[across] * i as f32;
            lines.push(Line {
                ends: [start, start + Vec3::AXES[along] * scene.high],
                colour: palette.floor_line(),
                width: 1.0,
            });
        }
    }
    (faces, lines)
}
