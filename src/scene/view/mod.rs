//! A scene seen from somewhere: the camera, the labels that depend on it, and picking.

mod annotations;
mod buckets;
mod camera;
mod framing;
mod glide;
mod in_sight;
mod pick;
mod ray;
mod silhouette;
mod tile;
mod viewpoint;

pub use annotations::{Annotations, CalloutBox, Text, annotate, half_size};
pub use buckets::Buckets;
pub use camera::{Camera, with_cameras};
pub use framing::Framing;
pub use glide::Glide;
pub use in_sight::kept_in_sight;
pub use pick::pick;
#[cfg(test)]
pub use ray::first_hit;
pub use silhouette::{MarkerIndex, hidden_markers, without_hidden};
pub use viewpoint::{Screen, View};
