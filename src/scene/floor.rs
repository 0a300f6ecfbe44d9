//! The floor of the shaded look: a faint grid, and the domain's soft shadow on it.
//!
//! The light is fixed to the domain, so the shadow is the same from every side. Since the domain is closed downwards, the
//! shadow is a union of rectangles that all start at x = 0: those of its footprint, and those that its back wall casts.

use crate::{Face, Scene};
use glam::{Vec2, Vec3, vec2};
use ordered_float::OrderedFloat;
use serde::{Deserialize, Serialize};

/// The length of a solid's shadow towards −y, for each unit of its height.
const CAST: f32 = 0.55;
/// The grid has a line for each cell, unless that would bring them closer than this.
const LEAST_SPACING: f32 = 1.0 / 28.0;

#[derive(Serialize, Deserialize)]
pub struct Floor {
    /// Each rectangle of the shadow, as the x at which it ends and the two ends of its y.
    pub shadows: Vec<Vec3>,
    /// The distance between the lines of the grid, along x and along y.
    pub spacing: Vec2,
}

/// The points that no other passes in both coordinates, or an even sample of them.
fn steps(mut points: Vec<Vec2>) -> Vec<Vec2> {
    points.sort_by_cached_key(|point| OrderedFloat(-point.x - 1e-5 * point.y));
    let mut highest = 0.0;
    points.retain(|point| {
        let is_higher = point.y > highest;
        highest = point.y.max(highest);
        is_higher
    });
    let stride = points.len().div_ceil(Floor::MOST_SHADOWS / 2).max(1);
    points.into_iter().step_by(stride).collect()
}

impl Floor {
    /// `render/shaders/floor.vert` has room for this many.
    pub const MOST_SHADOWS: usize = 32;
    /// The shadow slants along x by this share of its length.
    pub const SLANT: f32 = 0.6;
    /// The strength of the shadow, as a share of that of a crease.
    pub const DEPTH: f32 = 0.8;

    /// The half width of the shadow's soft edge, at a distance behind the back wall. The shader has the same formula.
    pub fn penumbra(behind: f32) -> f32 {
        0.024 + 0.3 * behind
    }

    pub fn under(scene: &Scene) -> Self {
        let is_roof = |face: &&Face| face.cells && face.normal.z > 0.0;
        let tips: Vec<Vec3> =
            scene.faces.iter().filter(is_roof).flat_map(|face| face.points.clone()).collect();
        let footprint = steps(tips.iter().map(|tip| tip.truncate()).collect());
        let back_wall = steps(tips.iter().map(|tip| vec2(tip.x, tip.z)).collect());
        let mut shadows: Vec<Vec3> = footprint.iter().map(|step| Vec3::new(step.x, 0.0, step.y)).collect();
        shadows.extend(back_wall.iter().map(|step| Vec3::new(step.x, -CAST * step.y, 0.0)));
        let spacing = scene.cell.truncate().map(|side| if side >= LEAST_SPACING { side } else { 0.1 });
        Self { shadows, spacing }
    }
}
