//! The one light, which turns with the camera. The shaders get these figures too.

use glam::{Vec3, vec3};

/// Towards the light, in the camera's axes.
pub const DIRECTION: Vec3 = vec3(-0.42, 0.72, 0.55);
/// The brightness of a face that the light only grazes.
pub const AMBIENT: f32 = 0.79;
pub const DIFFUSE: f32 = 0.23;
/// Faces turned further towards the light than this are no brighter, so that none is washed out.
pub const SQUAREST: f32 = 0.9;

/// How bright a face is, by its normal in the camera's axes.
pub fn brightness(normal: Vec3) -> f32 {
    AMBIENT + DIFFUSE * normal.dot(DIRECTION).min(SQUAREST)
}
