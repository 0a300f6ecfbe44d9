//! The shapes of markers, and how large they are drawn.

use glam::{Vec3, vec3};
use serde::{Deserialize, Serialize};
use std::f32::consts::PI;
use strum::VariantArray;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, VariantArray)]
pub enum Shape {
    Ball,
    Cube,
    Tetrahedron,
    Octahedron,
    /// The border of a flat cell.
    Frame,
}

impl Shape {
    /// How many pixels larger a copy must be to show a rim of about one pixel.
    pub fn outline_growth(self) -> f32 {
        match self {
            Self::Tetrahedron => 4.0,
            Self::Octahedron => 3.0,
            _ => 2.2,
        }
    }

    /// Convex polygons, counter-clockwise from outside, that fill a unit cube about the origin.
    pub fn polygons(self) -> Vec<Vec<Vec3>> {
        let signs = |i: usize| Vec3::from([1, 2, 4].map(|bit| if i & bit == 0 { -0.5 } else { 0.5 }));
        let polygons: Vec<Vec<Vec3>> = match self {
            Self::Ball => {
                let point = |ring: usize, spoke: usize| {
                    let (down, around) = (ring as f32 * 0.125 * PI, spoke as f32 * 0.1 * PI);
                    vec3(down.sin() * around.cos(), down.sin() * around.sin(), down.cos()) / 2.0
                };
                let patch = |i: usize| {
                    [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(x, y)| point(i / 20 + x, i % 20 + y)).to_vec()
                };
                return (0..8 * 20).map(patch).collect();
            }
            Self::Frame => {
                let corner = |i: usize| signs([0, 1, 3, 2][i % 4]).with_z(0.0);
                return (0..4)
                    .map(|i| vec![corner(i), corner(i + 1), corner(i + 1) * 0.76, corner(i) * 0.76])
                    .collect();
            }
            Self::Cube => {
                [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]]
                    .map(|face| face.map(signs).to_vec())
                    .to_vec()
            }
            Self::Tetrahedron => {
                // It stands on a face, and turns a vertex towards the usual viewpoint.
                let foot = |degrees: f32| {
                    vec3(0.6 * degrees.to_radians().cos(), 0.6 * degrees.to_radians().sin(), -0.3)
                };
                let tips = [foot(45.0), foot(165.0), foot(285.0), vec3(0.0, 0.0, 0.6)];
                (0..4).map(|left_out| (1..4).map(|i| tips[(left_out + i) % 4]).collect()).collect()
            }
            Self::Octahedron => (0..8).map(|i| Vec3::AXES.map(|axis| axis * signs(i)).to_vec()).collect(),
        };
        let outwards = |mut polygon: Vec<Vec3>| {
            if normal(&polygon).dot(polygon[0]) < 0.0 {
                polygon.reverse();
            }
            polygon
        };
        polygons.into_iter().map(outwards).collect()
    }
}

pub fn normal(polygon: &[Vec3]) -> Vec3 {
    (polygon[1] - polygon[0]).cross(polygon[2] - polygon[0]).normalize_or_zero()
}

/// How a marker's size follows the cells, and where it stops following them so as to stay readable.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Size {
    /// Its share of a cell's shortest side; `None` if it covers the cell.
    pub share: Option<f32>,
    pub least_pixels: f32,
    /// Once larger than its cell it grows outwards (1), inwards (−1) or evenly (0).
    pub lean: f32,
    /// Pixels that are added to its sides. A cube that paints a cell needs some, to stand clear of the surface.
    pub margin: f32,
    /// The height of its centre over the floor of its cell, as a share of its side. `None` centres it in the cell.
    pub centre_height: Option<f32>,
    /// In a solid, how far it is raised from there, in its own sides.
    pub lift: f32,
}

/// The largest cell, in pixels, that markers still grow with.
const LARGEST_CELL: f32 = 64.0;

impl Size {
    /// That of a marker in the middle of its cell.
    pub fn dot(share: f32, least_pixels: f32) -> Self {
        Self { share: Some(share), least_pixels, lean: 0.0, margin: 0.0, centre_height: None, lift: 0.0 }
    }

    /// The marker's sides and the shift of its centre, where a pixel has the given world length.
    pub fn at(self, cell: Vec3, pixel: f32, flat: bool) -> (Vec3, Vec3) {
        let least = self.least_pixels * pixel;
        let shortest = if flat { cell.truncate().min_element() } else { cell.min_element() };
        let sides = match self.share {
            Some(share) => Vec3::splat((share * shortest.min(LARGEST_CELL * pixel)).max(least)),
            None => cell.max(Vec3::splat(least)),
        };
        if flat {
            // On a slat of a cell, markers stay square, and those on the next slat make way.
            let is_slat = shortest < least && cell.max_element() > 2.0 * least;
            let (sides, lean) =
                if is_slat { (Vec3::splat(least), self.lean) } else { (sides, self.lean.min(0.0)) };
            let shift = (sides - cell).max(Vec3::ZERO).with_z(0.0) * lean / 2.0;
            return (sides.with_z(sides.x.min(sides.y)) + self.margin * pixel, shift);
        }
        let shift = (sides - cell).max(Vec3::ZERO) * self.lean / 2.0;
        let rise = self.centre_height.map_or(shift.z, |share| share * sides.z - cell.z / 2.0);
        (sides + self.margin * pixel, shift.with_z(rise + self.lift * sides.z))
    }
}
