//! A scene seen from somewhere: the camera, the labels that depend on it, and picking.

mod annotations;
mod camera;
mod glide;
mod in_sight;
mod pick;
mod viewpoint;

pub use annotations::{Annotations, Text, annotate, half_size};
pub use camera::Camera;
pub use glide::Glide;
pub use in_sight::kept_in_sight;
pub use pick::pick;
pub use viewpoint::{Screen, View};
