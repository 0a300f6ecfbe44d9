//! A scene seen from somewhere: the camera, the labels that depend on it, and picking.

mod annotations;
mod camera;
mod glide;
mod in_sight;
mod pick;
mod silhouette;
mod tile;
mod viewpoint;

pub use annotations::{Annotations, Text, annotate, half_size};
pub use camera::{Camera, with_cameras};
pub use glide::Glide;
pub use in_sight::kept_in_sight;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use pick::first_hit;
pub use pick::pick;
pub use silhouette::{MarkerIndex, hidden_markers, without_hidden};
pub use viewpoint::{Screen, View};
