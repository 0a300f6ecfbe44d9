//! The picture on the page's own thread.

use super::convert::{JsResult, from_ts, js_error, to_js, to_ts};
use crate::render::Renderer;
use crate::scene::Scene;
use crate::scene::view::{Annotations, Camera, Glide, Screen, View, annotate, kept_in_sight, pick};
use glam::{Vec2, vec2, vec3};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

#[wasm_bindgen]
pub struct Viewer {
    scene: Scene,
    view: View,
    screen: Screen,
    glide: Glide,
    renderer: Option<Renderer>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(view: Ts<View>, screen: Ts<Screen>) -> JsResult<Self> {
        let (view, screen) = (from_ts(view)?, from_ts(screen)?);
        Ok(Self { scene: Scene::default(), view, screen, glide: Glide::AT_REST, renderer: None })
    }

    /// Builds everything on the GPU anew, or with no context lets go of it.
    pub fn attach(&mut self, gl: Option<WebGl2RenderingContext>) -> JsResult<()> {
        self.renderer = None;
        self.renderer = gl.map(Renderer::new).transpose().map_err(js_error)?;
        Ok(())
    }

    /// With `glides`, the scale starts as that of the last scene, and [`Self::glide`] brings it to this one's.
    pub fn show(&mut self, scene: &[u8], glides: bool) -> JsResult<()> {
        let scene = postcard::from_bytes(scene).map_err(js_error)?;
        self.glide = if glides { self.glide.between(&self.scene, &scene) } else { Glide::AT_REST };
        self.scene = scene;
        if let Some(renderer) = &mut self.renderer {
            renderer.forget_scene();
        }
        Ok(())
    }

    pub fn look(&mut self, view: Ts<View>, screen: Ts<Screen>) -> JsResult<()> {
        (self.view, self.screen) = (from_ts(view)?, from_ts(screen)?);
        Ok(())
    }

    /// Lets some time pass, and says whether the scale is still changing.
    pub fn glide(&mut self, milliseconds: f32) -> bool {
        self.glide = self.glide.after(milliseconds);
        self.glide.stretch != Glide::AT_REST.stretch
    }

    fn camera(&self) -> Camera {
        Camera::stretched(&self.scene, self.glide.stretch, &self.view, &self.screen)
    }

    /// Draws, and gives the labels to lay over the canvas.
    pub fn draw(&mut self, canvas: &HtmlCanvasElement) -> JsResult<Ts<Annotations>> {
        let camera = self.camera();
        if let Some(renderer) = &mut self.renderer {
            renderer.draw(&self.scene, &camera, canvas.width(), canvas.height());
        }
        to_ts(&annotate(&self.scene, &camera))
    }

    /// The view after a drag, which turns a solid unless `slides` is set, and always slides a flat picture.
    pub fn drag(&mut self, x: f32, y: f32, slides: bool) -> JsResult<Ts<View>> {
        let by = vec2(x, y);
        let moved = if slides || self.scene.flat {
            self.view.moved(by, 1.0, Vec2::ZERO, &self.screen)
        } else {
            self.view.turned(by)
        };
        self.go_to(moved)
    }

    /// The view after a zoom about a pixel.
    pub fn zoom(&mut self, factor: f32, x: f32, y: f32) -> JsResult<Ts<View>> {
        self.go_to(self.view.moved(Vec2::ZERO, factor, vec2(x, y), &self.screen))
    }

    fn go_to(&mut self, view: View) -> JsResult<Ts<View>> {
        self.view = kept_in_sight(&self.scene, view, &self.screen);
        to_ts(&self.view)
    }

    #[wasm_bindgen(unchecked_return_type = "Item | undefined")]
    pub fn pick(&self, x: f32, y: f32) -> JsResult {
        to_js(&pick(&self.scene, &self.camera(), vec2(x, y)))
    }

    /// The pixel of a world position, and the radius of a ring around a cell there.
    #[wasm_bindgen(unchecked_return_type = "[number, number, number]")]
    pub fn locate(&self, x: f32, y: f32, z: f32) -> JsResult {
        let camera = self.camera();
        let at = camera.project(vec3(x, y, z));
        to_js(&[at.x, at.y, (0.8 * self.scene.cell.max_element() * camera.scale).clamp(16.0, 44.0)])
    }
}
