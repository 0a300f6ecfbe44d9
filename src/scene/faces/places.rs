//! Where each cell is on the screen, so that the page can fly it from one face to another.

use super::columns::TILE_ROUNDING;
use super::{Cell, colour_of};
use crate::numerals::short;
use crate::view::Camera;
use crate::{Highlights, Layer, PictureFace, Scene, Settings};
use glam::Vec3;
use ordered_float::OrderedFloat;
use serde::Serialize;
use staircase_solution::Solution;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Place {
    pub residue: usize,
    pub weight: String,
    pub rgba: [u8; 4],
    pub at: [f32; 2],
    /// The cell's three edges, as vectors on the screen that point towards the eye. A flat cell's third is zero.
    pub edges: [[f32; 2]; 3],
}

#[derive(Default, Serialize, Tsify)]
pub struct Places {
    /// The cells that the picture has, from the farthest to the nearest.
    pub cells: Vec<Place>,
    /// The radius of a cell's corners, as a share of its side.
    pub rounding: f32,
}

impl Places {
    /// `locate` gives a cell's centre and the index of its scene, unless no slice on show has it.
    pub fn new(
        (solution, cells): (&Solution, &[Cell]),
        (settings, highlights): (&Settings, &Highlights),
        views: &[(&Scene, Camera)],
        locate: &dyn Fn(&Cell) -> Option<(Vec3, usize)>,
    ) -> Self {
        let marks_corners =
            settings.face == PictureFace::Staircase && settings.layers.contains(&Layer::Corners);
        let marks_frobenius = settings.layers.contains(&Layer::Frobenius);
        let corners = solution.corners.rows().filter(|_| marks_corners).unwrap_or_default();
        let mut placed: Vec<(f32, Place)> = Vec::new();
        for (residue, cell) in cells.iter().enumerate() {
            let Some((centre, index)) = locate(cell) else { continue };
            let (scene, camera) = &views[index];
            let mut colour = colour_of(cell, solution, settings, highlights);
            let is_marked =
                highlights.is_lit(&cell.point) || marks_frobenius && cell.point == solution.frobenius_corner;
            if !is_marked && corners.binary_search(&cell.point).is_ok() {
                colour = scene.palette().of(Layer::Corners);
            }
            let mut sides =
                scene.cell * if scene.flat { Vec3::ONE } else { camera.towards_eye(centre).signum() };
            if settings.face == PictureFace::Graph {
                sides.y = sides.x;
            }
            let at = camera.project(centre);
            let edges = Vec3::AXES.map(|axis| (camera.project(centre + axis * sides) - at).truncate().into());
            let weight = if settings.hides_weights { String::new() } else { short(&cell.weight) };
            placed.push((at.z, Place { residue, weight, rgba: colour.0, at: at.truncate().into(), edges }));
        }
        placed.sort_by_cached_key(|(nearness, _)| OrderedFloat(*nearness));
        let rounding = match settings.face {
            PictureFace::Staircase => 0.0,
            PictureFace::Columns => TILE_ROUNDING,
            PictureFace::Graph => 0.5,
        };
        Self { cells: placed.into_iter().map(|(_, place)| place).collect(), rounding }
    }
}
