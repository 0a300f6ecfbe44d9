//! Rulers and labels, laid out on the screen so that none overlaps another.

mod arrow;
mod frobenius;
mod labels;
mod rulers;
mod seats;

use super::Camera;
use crate::scene::{Role, Scene};
use glam::{Vec2, vec2};
use serde::Serialize;

/// Text about its centre.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Text {
    pub text: String,
    pub at: [f32; 2],
    pub size: f32,
    pub role: Role,
    pub opacity: f32,
    /// It is turned to read upwards.
    pub upright: bool,
    /// It lies on a lit cube, which is light in either theme.
    pub on_cube: bool,
}

impl Text {
    fn new(text: String, at: Vec2, size: f32, role: Role) -> Self {
        Self { text, at: at.into(), size, role, opacity: 1.0, upright: false, on_cube: false }
    }
}

/// Where a cell that can be chosen is on the screen.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Target {
    pub cell: Vec<u32>,
    pub caption: String,
    pub at: [f32; 2],
    pub size: [f32; 2],
    /// Other cubes stand in front of it.
    pub is_hidden: bool,
}

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Annotations {
    pub texts: Vec<Text>,
    /// The rulers and their ticks, as x₁, y₁, x₂, y₂.
    pub strokes: Vec<[f32; 4]>,
    /// The lines through the numbers that are crossed out.
    pub slashes: Vec<[f32; 4]>,
    /// The pieces of the arrow.
    pub arrow: Vec<[f32; 4]>,
    pub targets: Vec<Target>,
}

/// Half the width and height of text, by the widths of a typical sans-serif face.
pub fn half_size(text: &str, size: f32) -> Vec2 {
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
    /// The size at which every weight fits its cell, if that can be read.
    weight_size: Option<f32>,
    annotations: Annotations,
}

pub fn annotate(scene: &Scene, camera: &Camera) -> Annotations {
    let mut layout =
        Layout { scene, camera, taken: Vec::new(), weight_size: None, annotations: Annotations::default() };
    layout.weight_size = layout.size_for_weights();
    if let Some(arrow) = &scene.arrow {
        layout.arrow(arrow);
    }
    for label in scene.labels.iter() {
        layout.label(label);
    }
    for (axis, ruler) in scene.rulers.iter().enumerate() {
        layout.ruler(axis, ruler);
    }
    for choice in scene.choices.iter() {
        layout.target(choice);
    }
    layout.annotations
}

impl Layout<'_> {
    /// Adds the text unless it would be cut off or would overlap, and tells whether it did.
    /// Texts that keep to their cells cannot meet each other, so they need not reserve their room.
    fn place(&mut self, text: Text, keeps_to_cell: bool) -> bool {
        let (at, half) = (Vec2::from(text.at), half_size(&text.text, text.size));
        let half = if text.upright { vec2(half.y, half.x) } else { half };
        let on_screen = at.cmpge(half).all() && (at + half).cmple(self.camera.screen.size()).all();
        let overlaps =
            |&(other, other_half): &(Vec2, Vec2)| (at - other).abs().cmplt(half + other_half + 1.0).all();
        if !on_screen || self.taken.iter().any(overlaps) {
            return false;
        }
        if !keeps_to_cell {
            self.taken.push((at, half));
        }
        self.annotations.texts.push(text);
        true
    }
}
