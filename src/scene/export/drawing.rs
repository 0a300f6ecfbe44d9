//! A scene flattened into plane figures, in the order that they are painted.

use super::cell_pattern::patterned;
use super::depth_order::back_to_front;
use super::hidden_lines::Occluders;
use super::soft_shade::{crease_shade, floor_parts};
use crate::geometry::{edges, rounded_rectangle};
use crate::light::brightness;
use crate::shapes::{Shape, normal};
use crate::view::{CalloutBox, Camera, Text, annotate, hidden_markers, without_hidden};
use crate::{Colour, Face, Layer, Line, Markers, Role, Scene};
use glam::{Vec2, Vec3, vec2};
use ordered_float::OrderedFloat;

/// Markers in a larger crowd than this are too small to have a shape, and are drawn as dots.
const CROWD: usize = 120;

pub enum Figure {
    Polygon {
        points: Vec<Vec2>,
        colour: Colour,
    },
    Stroke {
        ends: [Vec2; 2],
        colour: Colour,
        width: f32,
    },
    Disk {
        centre: Vec2,
        radius: f32,
        colour: Colour,
    },
    Text {
        text: Text,
        colour: Colour,
    },
    /// Words, which begin at `start` and are centred on its height.
    Words {
        words: String,
        start: Vec2,
        size: f32,
        colour: Colour,
    },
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
    thinning: u32,
    figures: &'a mut Vec<Figure>,
}

impl Drawing {
    /// The scenes on show, each under its camera. `thinning` is that of their settings.
    pub fn new(views: &[(&Scene, Camera)], thinning: u32) -> Self {
        let (palette, camera) = (views[0].0.palette(), &views[0].1);
        let mut figures = Vec::new();
        for (scene, camera) in views {
            Painter { scene, camera, thinning, figures: &mut figures }.paint_scene();
        }

        let annotations = annotate(views);
        for (strokes, colour, width) in [
            (&annotations.strokes, palette.of(Layer::Axes), 1.0),
            (&annotations.borders, palette.of(Layer::Axes).towards(palette.paper(), 0.7), 1.0),
            (&annotations.marked_border, palette.of(Layer::Frobenius), 2.0),
            (&annotations.slashes, palette.of(Layer::Axes), 1.5),
            (&annotations.arrow, palette.lit(), 3.0),
        ] {
            figures.extend(strokes.iter().map(|&[x, y, u, v]| Figure::Stroke {
                ends: [vec2(x, y), vec2(u, v)],
                colour,
                width: width * camera.screen.boldness,
            }));
        }
        for callout in &annotations.callouts {
            figures.extend(callout_figures(callout, palette.paper(), camera.screen.boldness));
        }
        figures.extend(annotations.texts.into_iter().map(|text| {
            let colour = match text.role {
                Role::Frobenius | Role::Heaviest => palette.on_frobenius(),
                Role::Marked => palette.of(Layer::Frobenius),
                Role::Elbow | Role::OnMarker => palette.on_light(),
                _ if text.on_cube => palette.on_light(),
                Role::Tick | Role::Crossed | Role::Faint | Role::Remark => palette.of(Layer::Axes),
                _ => palette.ink(),
            };
            Figure::Text { text, colour }
        }));
        Self { size: camera.screen.size(), paper: palette.paper(), figures }
    }
}

/// A callout's leader and its box, without its words.
fn callout_figures(callout: &CalloutBox, paper: Colour, width: f32) -> [Figure; 3] {
    let ([x, y, u, v], colour) = (callout.leader, Colour(callout.rgba));
    let plate = |inset: f32, colour: Colour| {
        let size = 2.0 * (Vec2::from(callout.half) - inset);
        let points = rounded_rectangle(Vec2::from(callout.at).extend(0.0), size, 7.0 * width - inset, 4);
        Figure::Polygon { points: points.into_iter().map(Vec3::truncate).collect(), colour }
    };
    [
        Figure::Stroke { ends: [vec2(x, y), vec2(u, v)], colour, width: 1.4 * width },
        plate(0.0, colour),
        plate(1.4 * width, paper),
    ]
}

impl Painter<'_> {
    fn paint_scene(mut self) {
        let (scene, mut parts) = (self.scene, Parts::default());
        // The floor lies under everything, and is not seen from below.
        if let Some(floor) = scene.floor.as_ref().filter(|_| self.camera.rotation.row(2).z > 0.0) {
            let (faces, lines) = floor_parts(floor, scene);
            for Face { points, colour, .. } in faces {
                let points = points.into_iter().map(|point| self.camera.project(point).truncate()).collect();
                self.figures.push(Figure::Polygon { points, colour });
            }
            for Line { ends, colour, width } in lines {
                let ends = ends.map(|end| self.camera.project(end).truncate());
                self.figures.push(Figure::Stroke { ends, colour, width });
            }
        }
        for face in &scene.faces {
            self.face(face, &mut parts);
        }
        parts.lines.extend(&scene.lines);
        let hidden_markers = hidden_markers(scene, self.camera);
        for (group, markers) in scene.markers.iter().enumerate() {
            if scene.flat {
                self.paint(std::mem::take(&mut parts));
            }
            let centres = without_hidden(markers.centres.iter().copied(), group, &hidden_markers);
            self.markers(markers, centres, &mut parts);
        }
        self.paint(parts);
    }

    fn is_seen(&self, face: &Face) -> bool {
        face.normal == Vec3::ZERO || face.normal.dot(self.camera.towards_eye(face.points[0])) > 1e-5
    }

    fn face(&self, face: &Face, parts: &mut Parts) {
        match (self.is_seen(face), face.cells) {
            (false, _) => {}
            (true, false) => parts.faces.push(face.clone()),
            (true, true) => {
                let (faces, lines) = patterned(face, self.scene, self.camera, self.thinning);
                parts.faces.extend(faces);
                parts.faces.extend(crease_shade(face, self.scene, self.thinning));
                parts.lines.extend(lines);
            }
        }
    }

    fn markers(&self, markers: &Markers, centres: Vec<Vec3>, parts: &mut Parts) {
        let (sides, shift) = markers.size.at(self.scene.cell, self.camera.marker_pixel(), self.scene.flat);
        let (colour, outline, polygons) = (markers.colour, markers.outline, markers.shape.polygons());
        for centre in centres.into_iter().map(|centre| centre + shift) {
            if markers.shape == Shape::Ball
                || markers.centres.len() > CROWD
                    && sides.max_element() * self.camera.scale < 12.0 * self.camera.screen.boldness
            {
                parts.balls.push(Ball { centre, radius: sides.x / 2.0, colour, outline });
                continue;
            }
            for polygon in &polygons {
                let points: Vec<Vec3> = polygon.iter().map(|&point| centre + point * sides).collect();
                let face = Face { normal: normal(polygon), ..Face::plain(points, colour) };
                if self.is_seen(&face) {
                    let rim = edges(&face.points).filter(|ends| !self.scene.flat || ends[0].z == ends[1].z);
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
            let relief = if face.normal == Vec3::ZERO { 0.0 } else { self.scene.palette().relief() };
            let colour = face.colour.shaded(1.0 + relief * (brightness(camera.rotation * face.normal) - 1.0));
            let points = face.points.iter().map(|&point| camera.project(point).truncate()).collect();
            self.figures.push(Figure::Polygon { points, colour });
        }
        for Line { ends, colour, width } in lines {
            let pieces = occluders.visible_parts(ends.map(|end| camera.project(end)));
            let stroke = |ends| Figure::Stroke { ends, colour, width: width * boldness };
            self.figures.extend(pieces.into_iter().map(stroke));
        }
        balls.sort_by_cached_key(|ball| OrderedFloat(camera.project(ball.centre).z));
        for Ball { centre, radius, colour, outline } in balls {
            let front = camera.project(centre + camera.towards_eye(centre) * radius);
            if !occluders.hides(front) {
                let (centre, radius) = (front.truncate(), radius * camera.scale);
                let disk = |radius, colour| Figure::Disk { centre, radius, colour };
                self.figures.extend(outline.map(|outline| disk(radius + boldness, outline)));
                self.figures.push(disk(radius, colour));
            }
        }
    }
}
