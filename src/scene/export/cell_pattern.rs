//! The cell edges and weight fills that the shader paints on a face, as polygons and lines.

use crate::geometry::clipped;
use crate::view::Camera;
use crate::{Colour, Face, Line, Scene};
use glam::Vec3;

/// Cells smaller than this many pixels are not drawn one by one. `render/shaders/face.frag` fades them out there.
const SMALLEST_CELL: f32 = 5.0;
/// Nor are more cells than this along an axis, however far the view is zoomed.
const MOST_CELLS: f32 = 400.0;
/// Without cells, weight is shown in bands, of which all the faces together get about this many.
const MOST_BANDS: usize = 4000;

/// Each step of `thinning` halves the number of cells and of bands that may be drawn.
pub fn patterned(face: &Face, scene: &Scene, camera: &Camera, thinning: u32) -> (Vec<Face>, Vec<Line>) {
    let (palette, low, high) = (scene.palette(), face.points[0], face.points[2]);
    let (mut faces, mut lines) = (Vec::new(), Vec::new());
    let is_large = |i: usize| {
        scene.cell[i] * camera.scale
            >= SMALLEST_CELL * camera.screen.boldness * 2f32.powi(thinning as i32).sqrt()
            && scene.cell[i] * MOST_CELLS > 1.0
            && face.is_rectangle()
    };
    let axis = face.normal.abs().max_position();
    let [first, second] = [1, 2].map(|step| (axis + step) % 3);
    // Where cells begin and end along an axis, if they are large enough to draw.
    let edges = |i: usize| -> Vec<f32> {
        let counts = [low[i], high[i]].map(|end| (end / scene.cell[i]).round() as i32);
        (counts[0]..=counts[1])
            .take_while(|_| is_large(i))
            .map(|count| count as f32 * scene.cell[i])
            .collect()
    };
    let at = |u: f32, v: f32| low * face.normal.abs() + Vec3::AXES[first] * u + Vec3::AXES[second] * v;
    let patch = |u: &[f32], v: &[f32], colour: Colour| Face {
        points: vec![at(u[0], v[0]), at(u[1], v[0]), at(u[1], v[1]), at(u[0], v[1])],
        colour,
        ..*face
    };
    let (us, vs) = (edges(first), edges(second));
    let (gradient, base) = scene.fills.unwrap_or_default();
    let share = |point: Vec3| base + gradient.dot(point - (face.normal + 1.0) * scene.cell / 2.0);
    if scene.fills.is_none() || !face.colour.is_opaque() {
        faces.push(face.clone());
    } else if us.is_empty() || vs.is_empty() {
        let bands = ((MOST_BANDS / scene.faces.len()).clamp(4, 32) >> thinning).max(1);
        for band in 0..bands {
            let [from, to] = [band, band + 1].map(|end| end as f32 / bands as f32);
            let points = clipped(&face.points, |point| if band == 0 { 1.0 } else { share(point) - from });
            let points = clipped(&points, |point| if band + 1 == bands { 1.0 } else { to - share(point) });
            let colour = palette.ramp_from(face.colour, f32::midpoint(from, to));
            if points.len() > 2 {
                faces.push(Face { points, colour, ..*face });
            }
        }
    } else {
        for (u, v) in us.windows(2).flat_map(|u| vs.windows(2).map(move |v| (u, v))) {
            let share = share(at((u[0] + u[1]) / 2.0, (v[0] + v[1]) / 2.0)).clamp(0.0, 1.0);
            faces.push(patch(u, v, palette.ramp_from(face.colour, share)));
        }
    }
    let colour =
        if face.colour.is_opaque() { palette.cell_edge() } else { palette.edge().with_opacity(0.12) };
    let mut edge = |ends| lines.push(Line { ends, colour, width: palette.cell_edge_width() });
    for &u in us.iter().skip(1) {
        edge([at(u, low[second]), at(u, high[second])]);
    }
    for &v in vs.iter().skip(1) {
        edge([at(low[first], v), at(high[first], v)]);
    }
    (faces, lines)
}
