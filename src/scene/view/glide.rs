//! A smooth change of scale from one scene to the next, for the members of a family.

use crate::Scene;
use glam::Vec3;

/// The time in which the logarithm of the stretch falls by a factor of e.
const TIME_CONSTANT_MS: f32 = 140.0;
/// Outside this range of stretches, the new scene would overflow the screen or start as a speck.
const STRETCHES: [f32; 2] = [0.8, 3.0];

/// How far the camera's frame still is from that of the scene, as a factor on each axis.
#[derive(Clone, Copy)]
pub struct Glide {
    pub stretch: Vec3,
}

impl Glide {
    pub const AT_REST: Self = Self { stretch: Vec3::ONE };

    /// The glide in which the new scene starts with a frame of as many cells as the old one has now.
    pub fn between(self, old: &Scene, new: &Scene) -> Self {
        let cells = |scene: &Scene| {
            let counts = (scene.high - scene.low) / scene.cell;
            if scene.flat { counts.with_z(1.0) } else { counts }
        };
        let stretch = self.stretch * cells(old) / cells(new);
        // A cell can be too small for a float.
        if old.flat != new.flat || !stretch.is_finite() {
            return Self::AT_REST;
        }
        Self { stretch: stretch.clamp(Vec3::splat(STRETCHES[0]), Vec3::splat(STRETCHES[1])) }
    }

    pub fn after(self, milliseconds: f32) -> Self {
        let stretch = self.stretch.powf((-milliseconds / TIME_CONSTANT_MS).exp());
        if stretch.abs_diff_eq(Vec3::ONE, 0.002) { Self::AT_REST } else { Self { stretch } }
    }
}
