//! A scene seen from somewhere: the camera, the labels that depend on it, and picking.

mod annotations;
mod camera;
mod pick;
mod viewpoint;

pub use annotations::{Annotations, Text, annotate};
pub use camera::Camera;
pub use pick::pick;
pub use viewpoint::{Screen, View};
