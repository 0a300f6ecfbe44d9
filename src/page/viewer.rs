//! The picture on the page's own thread.

use super::JsResult;
use crate::render::Renderer;
use glam::{Vec2, Vec3, vec2, vec3};
use staircase_scene::export::Drawing;
use staircase_scene::view::{
    Annotations, Camera, Glide, Screen, View, annotate, kept_in_sight, pick, with_cameras,
};
use staircase_scene::{Item, Scene, Scenes};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

#[wasm_bindgen]
pub struct Viewer {
    scenes: Scenes,
    view: View,
    screen: Screen,
    glide: Glide,
    renderer: Option<Renderer>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(view: Ts<View>, screen: Ts<Screen>) -> JsResult<Self> {
        let (view, screen) = (view.to_rust()?, screen.to_rust()?);
        let scenes = Scenes { main: vec![Scene::default()], thumbnails: Vec::new() };
        Ok(Self { scenes, view, screen, glide: Glide::AT_REST, renderer: None })
    }

    /// Builds everything on the GPU anew, or with no context lets go of it.
    pub fn attach(&mut self, gl: Option<WebGl2RenderingContext>) -> JsResult<()> {
        self.renderer = None;
        self.renderer = gl.map(Renderer::new).transpose()?;
        Ok(())
    }

    /// With `glides`, the scale starts as that of the last scene, and [`Self::glide`] brings it to this one's.
    pub fn show(&mut self, scenes: &[u8], glides: bool) -> JsResult<()> {
        let scenes = Scenes::from_bytes(scenes);
        self.glide = if glides { self.glide.between(self.first(), &scenes.main[0]) } else { Glide::AT_REST };
        self.scenes = scenes;
        if let Some(renderer) = &mut self.renderer {
            renderer.forget_scenes();
        }
        Ok(())
    }

    pub fn look(&mut self, view: Ts<View>, screen: Ts<Screen>) -> JsResult<()> {
        (self.view, self.screen) = (view.to_rust()?, screen.to_rust()?);
        Ok(())
    }

    /// Lets some time pass, and says whether the scale is still changing.
    pub fn glide(&mut self, milliseconds: f32) -> bool {
        self.glide = self.glide.after(milliseconds);
        self.glide.stretch != Glide::AT_REST.stretch
    }

    fn first(&self) -> &Scene {
        &self.scenes.main[0]
    }

    /// Draws, and gives the labels to lay over the canvas.
    pub fn draw(&mut self, canvas: &HtmlCanvasElement) -> JsResult<Ts<Annotations>> {
        let views = with_cameras(&self.scenes.main, self.glide.stretch, &self.view, &self.screen);
        if let Some(renderer) = &mut self.renderer {
            renderer.draw(&views, canvas.width(), canvas.height());
        }
        Ok(annotate(&views).into_ts()?)
    }

    /// Each thumbnail as SVG, for a screen of its own, from the present angle.
    pub fn thumbnails(&self, screen: Ts<Screen>) -> JsResult<Vec<String>> {
        let (view, screen) = (View { zoom: 1.0, pan: [0.0; 2], ..self.view }, screen.to_rust()?);
        let views = with_cameras(&self.scenes.thumbnails, Vec3::ONE, &view, &screen);
        Ok(views.chunks(1).map(|view| Drawing::new(view, 0).svg()).collect())
    }

    fn views(&self) -> Vec<(&Scene, Camera)> {
        with_cameras(&self.scenes.main, self.glide.stretch, &self.view, &self.screen)
    }

    /// The view after a drag, which turns a solid unless `slides` is set, and always slides a flat picture.
    pub fn drag(&mut self, x: f32, y: f32, slides: bool) -> JsResult<Ts<View>> {
        let by = vec2(x, y);
        let moved = if slides || self.scenes.main.iter().all(|scene| scene.flat) {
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
        self.view = kept_in_sight(&self.scenes.main, view, &self.screen);
        Ok(self.view.into_ts()?)
    }

    pub fn pick(&self, x: f32, y: f32) -> JsResult<Option<Ts<Item>>> {
        Ok(pick(&self.views(), vec2(x, y)).map(|item| item.into_ts()).transpose()?)
    }

    /// The index of the panel whose tile holds a pixel, where slices stand side by side.
    #[wasm_bindgen(js_name = panelAt)]
    pub fn panel_at(&self, x: f32, y: f32) -> Option<usize> {
        self.views().iter().position(|(_, camera)| camera.tile.is_some_and(|tile| tile.contains(vec2(x, y))))
    }

    /// The pixel of a world position in the main scene of an index, and the radius of a ring around a cell there.
    #[wasm_bindgen(unchecked_return_type = "[number, number, number] | undefined")]
    pub fn locate(&self, x: f32, y: f32, z: f32, index: usize) -> JsResult {
        let ring = self.views().get(index).map(|(scene, camera)| {
            let at = camera.project(vec3(x, y, z));
            [at.x, at.y, (0.8 * scene.cell.max_element() * camera.scale).clamp(16.0, 44.0)]
        });
        Ok(serde_wasm_bindgen::to_value(&ring)?)
    }
}
