//! A scene flattened into plane figures, in the order that they are painted.

use super::depth_order::{back_to_front, clipped};
use super::hidden_lines::Occluders;
use crate::order::Order;
use crate::scene::shapes::{Shape, normal};
use crate::scene::view::{Camera, Text, annotate, brightness};
use crate::scene::{Colour, Face, Layer, Line, Markers, Palette, Role, Scene};
use glam::{Vec2, Vec3, vec2};

/// Cells smaller than this many pixels are not drawn one by one. `shaders/face.frag` fades them out there.
const SMALLEST_CELL: f32 = 5.0;
/// Nor are more cells than this along an axis, however far the view is zoomed.
const MOST_CELLS: f32 = 400.0;
/// Without cells, weight is shown in bands, of which all the faces together get about this many.
const MOST_BANDS: usize = 4000;
/// Markers in a larger crowd than this are too small to have a shape, and are drawn as dots.
const CROWD: usize = 120;

pub enum Figure {
    Polygon { points: Vec<Vec2>, colour: Colour },
    Stroke { ends: [Vec2; 2], colour: Colour, width: f32 },
    Disk { centre: Vec2, radius: f32, colour: Colour },
    Text { text: Text, colour: Colour },
}

pub struct Drawing {
    pub size: Vec2,
    pub paper: Colour,
    pub figures: Vec<Figure>,
}

struct Ball {
    centre: Vec3,
    radius: f32,
    colour: Colour,
    outline: Option<Colour>,
}

/// Solid things that have yet to be ordered and projected.
#[derive(Default)]
struct Parts {
    faces: Vec<Face>,
    lines: Vec<Line>,
    balls: Vec<Ball>,
}

struct Painter<'a> {
    scene: &'a Scene,
    camera: &'a Camera,
    palette: Palette,
    figures: Vec<Figure>,
}

impl Drawing {
    pub fn new(scene: &Scene, camera: &Camera) -> Self {
        let palette = Palette { dark: scene.dark, flat: scene.flat };
        let mut painter = Painter { scene, camera, palette, figures: Vec::new() };
        let mut parts = Parts::default();
        scene.faces.iter().for_each(|face| painter.face(face, &mut parts));
        parts.lines.extend(&scene.lines);
        for markers in &scene.markers {
            if scene.flat {
                painter.paint(std::mem::take(&mut parts));
            }
            painter.markers(markers, &mut parts);
        }
        painter.paint(parts);

        let (annotations, mut figures) = (annotate(scene, camera), painter.figures);
        let (colour, width) = (palette.of(Layer::Axes), camera.screen.boldness);
        figures.extend(annotations.strokes.iter().map(|&[x, y, u, v]| Figure::Stroke {
            ends: [vec2(x, y), vec2(u, v)],
            colour,
            width,
        }));
        figures.extend(annotations.texts.into_iter().map(|text| {
            let colour = match text.role {
                Role::Frobenius => palette.on_frobenius(),
                Role::Tick => palette.of(Layer::Axes),
                Role::Title | Role::Step | Role::Cell => palette.ink(),
            };
            Figure::Text { text, colour }
        }));
        Self { size: camera.screen.size(), paper: palette.paper(), figures }
    }
}

impl Painter<'_> {
    fn is_seen(&self, face: &Face) -> bool {
        face.normal == Vec3::ZERO || face.normal.dot(self.camera.towards_eye(face.points[0])) > 1e-5
    }

    /// A face, with the cell edges and fills that the shader would draw on it.
    fn face(&self, face: &Face, parts: &mut Parts) {
        if !self.is_seen(face) {
            return;
        }
        if !face.cells {
            return parts.faces.push(face.clone());
        }
        let (scene, low, high) = (self.scene, face.points[0], face.points[2]);
        let is_large = |i: usize| {
            scene.cell[i] * self.camera.scale >= SMALLEST_CELL * self.camera.screen.boldness
                && scene.cell[i] * MOST_CELLS > 1.0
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
        let (us, vs, fill) = (edges(first), edges(second), self.palette.of(Layer::Fills));
        let (gradient, base) = scene.fills.unwrap_or_default();
        let share = |point: Vec3| base + gradient.dot(point - (face.normal + 1.0) * scene.cell / 2.0);
        if scene.fills.is_none() || !face.colour.is_opaque() {
            parts.faces.push(face.clone());
        } else if us.is_empty() || vs.is_empty() {
            let bands = (MOST_BANDS / scene.faces.len()).clamp(4, 32);
            for band in 0..bands {
                let [from, to] = [band, band + 1].map(|end| end as f32 / bands as f32);
                let points = clipped(&face.points, |point| if band == 0 { 1.0 } else { share(point) - from });
                let points =
                    clipped(&points, |point| if band + 1 == bands { 1.0 } else { to - share(point) });
                let colour = face.colour.towards(fill, (from + to) / 2.0);
                parts.faces.extend((points.len() > 2).then_some(Face { points, colour, ..*face }));
            }
        } else {
            parts.faces.extend(scene.flat.then(|| face.clone()));
            for (u, v) in us.windows(2).flat_map(|u| vs.windows(2).map(move |v| (u, v))) {
                let share = share(at((u[0] + u[1]) / 2.0, (v[0] + v[1]) / 2.0)).clamp(0.0, 1.0);
                parts.faces.push(match scene.flat {
                    true => patch(u, &[v[0], v[0] + share * (v[1] - v[0])], fill),
                    false => patch(u, v, face.colour.towards(fill, share)),
                });
            }
        }
        let colour = self.palette.edge().with_opacity(if face.colour.is_opaque() { 0.45 } else { 0.12 });
        let mut edge = |ends| parts.lines.push(Line { ends, colour, width: 0.8 });
        us.iter().skip(1).for_each(|&u| edge([at(u, low[second]), at(u, high[second])]));
        vs.iter().skip(1).for_each(|&v| edge([at(low[first], v), at(high[first], v)]));
    }

    fn markers(&self, markers: &Markers, parts: &mut Parts) {
        let (sides, shift) = markers.size.at(self.scene.cell, self.camera.marker_pixel(), self.scene.flat);
        let (colour, outline, polygons) = (markers.colour, markers.outline, markers.shape.polygons());
        for centre in markers.centres.iter().map(|&centre| centre + shift) {
            if markers.shape == Shape::Ball
                || markers.centres.len() > CROWD
                    && sides.max_element() * self.camera.scale < 12.0 * self.camera.screen.boldness
            {
                parts.balls.push(Ball { centre, radius: sides.x / 2.0, colour, outline });
                continue;
            }
            for polygon in &polygons {
                let points: Vec<Vec3> = polygon.iter().map(|&point| centre + point * sides).collect();
                let face = Face { points, colour, normal: normal(polygon), cells: false };
                if self.is_seen(&face) {
                    let edges =
                        (0..polygon.len()).map(|i| [face.points[i], face.points[(i + 1) % polygon.len()]]);
                    let rim = edges.filter(|ends| !self.scene.flat || ends[0].z == ends[1].z);
                    parts
                        .lines
                        .extend(rim.filter_map(|ends| Some(Line { ends, colour: outline?, width: 1.0 })));
                    parts.faces.push(face);
                }
            }
        }
    }

    fn paint(&mut self, Parts { faces, lines, mut balls }: Parts) {
        let (camera, flat, boldness) = (self.camera, self.scene.flat, self.camera.screen.boldness);
        let occluders = Occluders::new(if flat { &[] } else { &faces }, camera);
        for face in if flat { faces } else { back_to_front(faces, camera) } {
            let is_lit = !flat && face.normal != Vec3::ZERO;
            let colour = if is_lit {
                face.colour.shaded(brightness(camera.rotation * face.normal))
            } else {
                face.colour
            };
            let points = face.points.iter().map(|&point| camera.project(point).truncate()).collect();
            self.figures.push(Figure::Polygon { points, colour });
        }
        for Line { ends, colour, width } in lines {
            let pieces = occluders.visible_parts(ends.map(|end| camera.project(end)));
            self.figures.extend(pieces.into_iter().map(|ends| Figure::Stroke {
                ends,
                colour,
                width: width * boldness,
            }));
        }
        balls.order_by(|x, y| camera.project(x.centre).z.total_cmp(&camera.project(y.centre).z));
        for Ball { centre, radius, colour, outline } in balls {
            let front = camera.project(centre + camera.towards_eye(centre) * radius);
            if !occluders.hides(front) {
                let (centre, radius) = (front.truncate(), radius * camera.scale);
                self.figures.extend(outline.map(|colour| Figure::Disk {
                    centre,
                    radius: radius + boldness,
                    colour,
                }));
                self.figures.push(Figure::Disk { centre, radius, colour });
            }
        }
    }
}
