//! A scene seen from somewhere: the camera, the labels that depend on it, and picking.

mod annotations;
mod camera;
mod pick;

pub use annotations::{Text, annotate};
pub use camera::{Camera, Screen, View, brightness};
pub use pick::pick;
