//! Draws a scene with three-d. Geometry goes to the GPU once for each scene; a change of view
//! sends only uniforms, and the markers again if others must now give way.

mod geometry;

use geometry::{Faces, Geometry, Templates};
use staircase_scene::view::{Camera, hidden_markers};
use staircase_scene::{Colour, Floor, Layer, Scene, light};
use std::sync::Arc;
use three_d::core::{
    Blend, ClearState, Context, CoreError, Cull, DepthTest, Program, RenderStates, RenderTarget, WriteMask,
};
use three_d::{Mat3, Mat4, Vec2, Vec3, Vec4, Viewport};
use web_sys::WebGl2RenderingContext;

pub struct Renderer {
    context: Context,
    floor: Program,
    faces: Program,
    lines: Program,
    markers: Program,
    templates: Templates,
    /// One for each scene on show.
    geometry: Vec<Geometry>,
}

/// What the passes of one frame share.
struct Frame<'a> {
    scene: &'a Scene,
    camera: &'a Camera,
    viewport: Viewport,
    /// Device pixels to a pixel of line width.
    pixel: f32,
}

impl Frame<'_> {
    fn states(&self, cull: Cull, opaque: bool) -> RenderStates {
        RenderStates {
            write_mask: if opaque { WriteMask::COLOR_AND_DEPTH } else { WriteMask::COLOR },
            depth_test: if self.scene.flat { DepthTest::Always } else { DepthTest::LessOrEqual },
            blend: Blend::TRANSPARENCY,
            cull,
        }
    }

    fn use_camera(&self, program: &Program) {
        program.use_uniform("projection", Mat4::from(self.camera.clip_matrix().to_cols_array_2d()));
        program.use_uniform_if_required("rotation", Mat3::from(self.camera.rotation.to_cols_array_2d()));
        program.use_uniform_if_required("towardsLight", vector(light::DIRECTION));
        program.use_uniform_if_required("light", Vec3::new(light::AMBIENT, light::DIFFUSE, light::SQUAREST));
        program.use_uniform_if_required("relief", self.scene.palette().relief());
        program.use_uniform_if_required("pixel", self.pixel);
    }
}

fn vector(value: glam::Vec3) -> Vec3 {
    value.to_array().into()
}

fn rgba(colour: Colour) -> Vec4 {
    colour.floats().into()
}

impl Renderer {
    pub fn new(gl: WebGl2RenderingContext) -> Result<Self, CoreError> {
        // three-d asks for an Arc, though on the web there is one thread.
        #[allow(clippy::arc_with_non_send_sync)]
        let context = Context::from_gl_context(Arc::new(three_d::context::Context::from_webgl2_context(gl)))?;
        let with_light = |source: &str| [include_str!("shaders/shade.glsl"), source].concat();
        let paint = include_str!("shaders/paint.frag");
        Ok(Self {
            floor: Program::from_source(
                &context,
                include_str!("shaders/floor.vert"),
                include_str!("shaders/floor.frag"),
            )?,
            faces: Program::from_source(
                &context,
                include_str!("shaders/face.vert"),
                &with_light(include_str!("shaders/face.frag")),
            )?,
            lines: Program::from_source(&context, include_str!("shaders/line.vert"), paint)?,
            markers: Program::from_source(&context, &with_light(include_str!("shaders/marker.vert")), paint)?,
            templates: Templates::new(&context),
            geometry: Vec::new(),
            context,
        })
    }

    /// The next frame will be of other scenes.
    pub fn forget_scenes(&mut self) {
        self.geometry.clear();
    }

    /// Draws each scene under its camera, on a canvas of this size in device pixels.
    pub fn draw(&mut self, views: &[(&Scene, Camera)], width: u32, height: u32) {
        let Some((first, _)) = views.first() else { return };
        let [red, green, blue, _] = first.palette().paper().floats();
        RenderTarget::screen(&self.context, width, height)
            .clear(ClearState::color_and_depth(red, green, blue, 1.0, 1.0));
        for (index, (scene, camera)) in views.iter().enumerate() {
            if index == self.geometry.len() {
                self.geometry.push(Geometry::new(&self.context, scene));
            }
            self.geometry[index].update_markers(&self.context, scene, hidden_markers(scene, camera));
            let pixel = camera.screen.boldness * width as f32 / camera.screen.size().x;
            let frame = Frame { scene, camera, viewport: Viewport::new_at_origo(width, height), pixel };
            self.draw_scene(&frame, &self.geometry[index]);
        }
    }

    fn draw_scene(&self, frame: &Frame, geometry: &Geometry) {
        if let Some(floor) = &frame.scene.floor {
            self.draw_floor(frame, floor);
        }
        self.draw_faces(frame, &geometry.opaque, true);
        if frame.scene.flat {
            self.draw_faces(frame, &geometry.translucent, false);
        }
        self.draw_lines(frame, geometry);
        self.draw_markers(frame, geometry);
        if !frame.scene.flat {
            self.draw_faces(frame, &geometry.translucent, false);
        }
    }

    /// It is painted first, under all else, and is not seen from below.
    fn draw_floor(&self, frame: &Frame, floor: &Floor) {
        let (program, palette, high) = (&self.floor, frame.scene.palette(), frame.scene.high);
        let behind = floor.shadows.iter().map(|shadow| -shadow.y).fold(0.0, f32::max);
        let soft = Floor::penumbra(1.5 * behind);
        let shadow = palette.shadow();
        frame.use_camera(program);
        program.use_uniform(
            "extent",
            Vec4::new(-soft, -behind - soft, high.x + Floor::SLANT * behind + soft, high.y + soft),
        );
        // WebGL refuses an empty array.
        if !floor.shadows.is_empty() {
            program
                .use_uniform_array("shadows", &floor.shadows.iter().copied().map(vector).collect::<Vec<_>>());
        }
        program.use_uniform("shadowCount", floor.shadows.len() as i32);
        program.use_uniform("slant", Floor::SLANT);
        program.use_uniform("paper", rgba(palette.paper()));
        program.use_uniform("shadowColour", rgba(shadow.with_opacity(Floor::DEPTH * shadow.floats()[3])));
        program.use_uniform("lineColour", rgba(palette.floor_line()));
        program.use_uniform("grid", Vec4::new(floor.spacing.x, floor.spacing.y, high.x, high.y));
        program.use_vertex_attribute("corner", &self.templates.floor);
        program.draw_arrays(
            frame.states(Cull::Back, false),
            frame.viewport,
            self.templates.floor.vertex_count(),
        );
    }

    fn draw_faces(&self, frame: &Frame, faces: &Faces, opaque: bool) {
        let (program, scene) = (&self.faces, frame.scene);
        if faces.positions.vertex_count() == 0 {
            return;
        }
        let palette = scene.palette();
        let (gradient, base) = scene.fills.filter(|_| opaque).unwrap_or_default();
        frame.use_camera(program);
        program.use_uniform("cell", vector(scene.cell));
        program.use_uniform("fills", vector(gradient).extend(base));
        program.use_uniform("fillColour", rgba(palette.of(Layer::Fills)));
        program.use_uniform("edgeColour", rgba(palette.cell_edge()));
        program.use_uniform("rampPower", palette.ramp_power());
        program.use_uniform("rampTint", rgba(palette.ramp_tint()));
        program.use_uniform("edgeWidth", palette.cell_edge_width());
        program.use_uniform("shadowColour", rgba(palette.shadow()));
        program.use_uniform("occlusion", if opaque { scene.occlusion } else { 0.0 });
        program.use_uniform("overlap", if opaque { 0.15 / frame.camera.scale } else { 0.0 });
        program.use_vertex_attribute("position", &faces.positions);
        program.use_vertex_attribute("outwards", &faces.outwards);
        program.use_vertex_attribute("colour", &faces.colours);
        program.use_vertex_attribute("facing", &faces.facings);
        program.use_vertex_attribute("walls", &faces.walls);
        let cull = if opaque { Cull::Back } else { Cull::None };
        program.draw_arrays(frame.states(cull, opaque), frame.viewport, faces.positions.vertex_count());
    }

    fn draw_lines(&self, frame: &Frame, geometry: &Geometry) {
        let (program, lines, camera) = (&self.lines, &geometry.lines, frame.camera);
        let count = lines.starts.instance_count();
        if count == 0 {
            return;
        }
        frame.use_camera(program);
        let size = Vec2::new(frame.viewport.width as f32, frame.viewport.height as f32);
        program.use_uniform("halfSize", size / 2.0);
        program.use_uniform("lift", 1.5 * camera.screen.boldness / camera.scale * camera.depth_per_length());
        program.use_vertex_attribute("corner", &self.templates.line);
        program.use_instance_attribute("start", &lines.starts);
        program.use_instance_attribute("finish", &lines.finishes);
        program.use_instance_attribute("colour", &lines.colours);
        program.draw_arrays_instanced(frame.states(Cull::None, true), frame.viewport, 6, count);
    }

    fn draw_markers(&self, frame: &Frame, geometry: &Geometry) {
        let (program, scene, pixel) = (&self.markers, frame.scene, frame.camera.marker_pixel());
        frame.use_camera(program);
        for (markers, centres) in
            scene.markers.iter().zip(&geometry.centres).filter(|(_, centres)| centres.instance_count() > 0)
        {
            let (sides, shift) = markers.size.at(scene.cell, pixel, scene.flat);
            let (positions, normals) = self.templates.shape(markers.shape);
            // The outline is the inside of a slightly larger copy.
            let outline = markers
                .outline
                .map(|colour| (colour, sides + markers.shape.outline_growth() * pixel, Cull::Front));
            for (colour, sides, cull) in outline.into_iter().chain([(markers.colour, sides, Cull::Back)]) {
                program.use_uniform("sides", vector(sides));
                program.use_uniform("shift", vector(shift));
                program.use_uniform("colour", rgba(colour));
                program.use_uniform("solid", f32::from(cull == Cull::Back));
                program.use_vertex_attribute("position", positions);
                program.use_vertex_attribute("normal", normals);
                program.use_instance_attribute("centre", centres);
                program.draw_arrays_instanced(
                    frame.states(cull, true),
                    frame.viewport,
                    positions.vertex_count(),
                    centres.instance_count(),
                );
            }
        }
    }
}
