//! Rulers and labels, laid out on the screen so that none overlaps another or a marker.

mod arrow;
mod callouts;
mod frobenius;
mod labels;
mod panel;
mod rulers;
mod seats;

use super::Camera;
use super::silhouette::{Silhouette, SilhouetteIndex, frobenius_obstacle, obstacles};
use crate::{DecimalPoint, Role, Scene};
use glam::{Vec2, vec2};
use seats::TextBox;
use serde::Serialize;
use tsify::Tsify;

/// Text about its centre.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Text {
    pub text: String,
    pub at: [f32; 2],
    pub size: f32,
    pub role: Role,
    pub opacity: f32,
    /// It is turned to read upwards.
    pub upright: bool,
    /// It lies on a cell that is light in either theme.
    pub on_cube: bool,
}

impl Text {
    fn new(text: String, at: Vec2, size: f32, role: Role) -> Self {
        Self { text, at: at.into(), size, role, opacity: 1.0, upright: false, on_cube: false }
    }

    /// Half its width and height on the screen.
    pub fn half_size(&self) -> Vec2 {
        let half = half_size(&self.text, self.size);
        if self.upright { vec2(half.y, half.x) } else { half }
    }
}

/// Where a point that can be chosen is on the screen.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Target {
    pub point: DecimalPoint,
    pub caption: String,
    pub at: [f32; 2],
    pub size: [f32; 2],
    /// Other cubes stand in front of it.
    pub is_hidden: bool,
}

/// A callout's frame, by its centre and half its size. Its words are among the texts.
#[derive(Serialize, Tsify)]
pub struct CalloutBox {
    pub at: [f32; 2],
    pub half: [f32; 2],
    /// From the box's edge to the point.
    pub leader: [f32; 4],
    pub rgba: [u8; 4],
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Annotations {
    pub texts: Vec<Text>,
    /// The rulers and their ticks, as x₁, y₁, x₂, y₂.
    pub strokes: Vec<[f32; 4]>,
    /// The lines through the numbers that are crossed out.
    pub slashes: Vec<[f32; 4]>,
    /// The pieces of the arrow.
    pub arrow: Vec<[f32; 4]>,
    /// The borders of the panels, and of the one that holds the Frobenius corner.
    pub borders: Vec<[f32; 4]>,
    pub marked_border: Vec<[f32; 4]>,
    pub targets: Vec<Target>,
    pub callouts: Vec<CalloutBox>,
}

/// Half the width and height of text, by the widths of a typical sans-serif face.
pub fn half_size(text: &str, size: f32) -> Vec2 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | 't' | 'i' | 'l' => 0.36,
        '×' | '−' | '+' | '≈' | '…' => 0.85,
        _ if c.is_ascii() => 0.63,
        _ => 0.43,
    };
    vec2(text.chars().map(width).sum(), 1.05) * size / 2.0
}

struct Layout<'a> {
    scene: &'a Scene,
    camera: &'a Camera,
    obstacles: SilhouetteIndex,
    /// The texts and callouts so far.
    taken: &'a mut SilhouetteIndex,
    /// The size at which every weight fits its cell, if that can be read.
    weight_size: Option<f32>,
    longest_label: &'a str,
    annotations: &'a mut Annotations,
}

/// The annotations of the scenes on show, each under its camera. A text that is placed earlier has priority.
pub fn annotate(views: &[(&Scene, Camera)]) -> Annotations {
    let (mut annotations, mut taken) =
        (Annotations::default(), SilhouetteIndex::new(views[0].1.screen.size()));
    for (scene, camera) in views {
        let (obstacles, taken, annotations) = (obstacles(scene, camera), &mut taken, &mut annotations);
        let texts = scene.labels.iter().map(|label| &label.text[..]);
        let longest_label = texts.max_by_key(|text| text.len()).unwrap_or_default();
        Layout { scene, camera, obstacles, taken, weight_size: None, longest_label, annotations }.lay_out();
    }
    annotations
}

impl Layout<'_> {
    fn lay_out(mut self) {
        let scene = self.scene;
        if let Some(pane) = &scene.pane {
            self.title(pane);
        }
        self.weight_size = self.size_for_weights();
        let (first, others): (Vec<_>, _) =
            scene.labels.iter().partition(|label| label.role == Role::Frobenius);
        for label in first {
            self.label(label);
        }
        if let Some(marker) = frobenius_obstacle(scene, self.camera) {
            self.obstacles.add(marker);
        }
        if let Some(arrow) = &scene.arrow {
            self.arrow(arrow);
        }
        if let Some((panel, tile)) = scene.panel.as_ref().zip(self.camera.tile)
            && !panel.caption.is_empty()
        {
            self.panel(panel, tile);
        }
        for label in others {
            self.label(label);
        }
        let mut ticks = Vec::new();
        match self.camera.tile {
            Some(tile) => self.names_of_axes(tile),
            None => self.rulers(&mut ticks),
        }
        self.callouts();
        for tick in ticks {
            self.place(tick, None);
        }
        for choice in &scene.choices {
            self.target(choice);
        }
    }

    /// Adds the text unless it would be cut off, or lie on a text or a marker, and tells whether it did. A text in a
    /// cell's `area` may lie on that cell's marker in a flat picture, and hides the markers behind it in a solid.
    fn place(&mut self, text: Text, area: Option<TextBox>) -> bool {
        let outline = Silhouette::of_box(text.at.into(), text.half_size());
        let is_exempt = |marker: &Silhouette| match area {
            // In a flat picture the Frobenius corner is painted over the other markers.
            _ if self.scene.flat && text.role == Role::Frobenius => true,
            Some(area) if self.scene.flat => (marker.at - area.at).abs().cmplt(area.size / 2.0).all(),
            Some(area) => marker.nearness < area.nearness,
            None => false,
        };
        let is_clear = self.obstacles.overlapping(outline).all(is_exempt);
        is_clear && self.place_over_markers(text)
    }

    fn place_over_markers(&mut self, text: Text) -> bool {
        let (at, half) = (Vec2::from(text.at), text.half_size());
        let on_screen = at.cmpge(half).all() && (at + half).cmple(self.camera.screen.size()).all();
        let outline = Silhouette::of_box(at, half);
        if !on_screen || self.taken.overlapping(outline).next().is_some() {
            return false;
        }
        self.taken.add(outline);
        self.annotations.texts.push(text);
        true
    }
}
