//! The domain, or the part of it that the weight plane has swept.

use super::{Builder, MOST_RANKS};
use crate::numerals::rounded;
use crate::section::{Local, Section};
use crate::surface::{Node, Surface};
use crate::{Colour, Face, Floor, Layer, Line};
use frobenius_staircase::internal::Vector;
use glam::Vec3;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use staircase_solution::Solution;
use std::array::from_fn;

/// The sweep goes cell by cell up to this many columns, and in blocks of cells beyond it.
const SWEEP_COLUMNS: u32 = 4096;
/// A part that cannot be seen is worth a note from this length on.
const LONG_PIXELS: f32 = 60.0;

impl Builder<'_> {
    /// A copy of a surface, moved by `offset`.
    pub(super) fn solid(
        &self,
        surface: &Surface,
        offset: Vec3,
        colour: Colour,
        cells: bool,
    ) -> (Vec<Face>, Vec<Line>) {
        let flat = self.scene.flat;
        let lengths: [Vec<f32>; 3] =
            from_fn(|i| surface.values[i].iter().map(|x| self.section.length(i, x)).collect());
        let place = |node: Node| Vec3::from(from_fn(|i| lengths[i][node[i]]));
        let faces =
            surface.rectangles.iter().filter(|face| !flat || face.axis == 2 && face.faces_forwards()).map(
                |face| Face {
                    points: face.corners().map(place).to_vec(),
                    colour,
                    normal: Vec3::AXES[face.axis] * if face.faces_forwards() { 1.0 } else { -1.0 },
                    cells,
                    walls: Vec3::select(
                        face.walls.map(|rank| rank > 0).into(),
                        place(face.walls) + offset,
                        Face::OPEN,
                    ),
                },
            );
        let edge = if colour.is_opaque() { self.palette.edge() } else { self.palette.of(Layer::Axes) };
        let width = match cells {
            // Among its copies, the domain itself must stand out.
            true if flat && self.shows(Layer::Tiling) => 3.5,
            true if self.palette.is_shaded() => 0.9,
            true => 1.4,
            false => 0.9,
        };
        let creases =
            surface.creases().into_iter().filter(|ends| !flat || ends.iter().all(|node| node[2] > 0));
        let crease = Line { ends: [Vec3::ZERO; 2], colour: edge, width };
        let mut faces: Vec<Face> = faces.collect();
        let mut lines: Vec<Line> = creases.map(|ends| Line { ends: ends.map(place), ..crease }).collect();
        for wall in self.section.walls() {
            wall.carve(&mut faces, &mut lines, crease);
        }
        let line_ends = lines.iter_mut().flat_map(|line| &mut line.ends);
        for point in faces.iter_mut().flat_map(|face| &mut face.points).chain(line_ends) {
            *point += offset;
        }
        (faces, lines)
    }

    pub(super) fn add(&mut self, (faces, lines): (Vec<Face>, Vec<Line>)) {
        self.scene.faces.extend(faces);
        self.scene.lines.extend(lines);
    }

    /// In cells, for the largest part that is long on the screen and under a pixel thick. Each part reaches back to a
    /// coordinate plane, so its thickness is the height of a face.
    fn thickness_of_unseen_part(&self) -> Option<&BigInt> {
        let (section, values) = (self.section, &self.surface.values);
        let pixels =
            |node: Node| Vec3::from(from_fn(|i| section.length(i, &values[i][node[i]]))) / section.pixel();
        let (mut largest, mut thickness) = (LONG_PIXELS, None);
        for face in self.surface.rectangles.iter().filter(|face| face.faces_forwards()) {
            let size = (pixels(face.high) - pixels(face.low)).length();
            if face.axis < section.axes.len() && pixels(face.high)[face.axis] < 1.0 && size > largest {
                (largest, thickness) = (size, Some(&values[face.axis][face.high[face.axis]]));
            }
        }
        thickness
    }

    /// Gives a scene of the shaded look the shade in its creases, and its floor.
    pub(super) fn shade(&mut self) {
        if !self.palette.is_shaded() {
            return;
        }
        if !self.scene.flat {
            // The shade of a crease must not cover a whole step.
            let steps = self.surface.values.iter().map(Vec::len).max().unwrap_or(1);
            self.scene.occlusion = (0.6 / steps as f32).min(0.085);
        }
        self.scene.has_light_cells = self.shows(Layer::Domain);
        // A floor would cut through whatever lies at negative coordinates, and cover a scene beside this one.
        let stands_alone =
            self.scene.low == Vec3::ZERO && !self.section.is_panel() && self.settings.compare.is_none();
        // Cones need the floor's grid too, for the cells that they leave to be counted.
        let has_cones = self.settings.sketch.as_ref().is_some_and(|sketch| !sketch.cones.is_empty());
        if (self.shows(Layer::Domain) || has_cones) && stands_alone && self.settings.thinning == 0 {
            let floor = Floor::under(&self.scene);
            self.scene.floor = (has_cones || !floor.shadows.is_empty()).then_some(floor);
        }
    }

    pub(super) fn domain(&mut self) {
        if self.section.is_empty() {
            self.note(Layer::Domain, "this slice misses the domain");
        } else if !self.section.walls().is_empty() {
            self.note(Layer::Domain, "a slope has steps too fine to see");
        } else if self.surface.is_coarse {
            self.note(Layer::Domain, "steps finer than the screen are merged");
        }
        if let Some(cells) = self.thickness_of_unseen_part() {
            let unit = if cells.is_one() { "cell" } else { "cells" };
            let note = format!("a part is only {} {unit} thick, too thin to see", rounded(cells));
            self.note(Layer::Domain, note);
        }
        if self.shows(Layer::Fills) {
            let (gradient, base) = self.weight_gradient(&BigInt::ZERO);
            self.scene.fills = Some((gradient.as_vec3(), base as f32));
        }
        if !self.shows(Layer::Domain) {
            return;
        }
        let colour = self.palette.of(Layer::Domain);
        let see_through = self.shows(Layer::Tree) && !self.scene.flat;
        let solid = if see_through { colour.shaded(0.8).with_opacity(0.22) } else { colour };
        match &self.swept.clone() {
            None => self.add(self.solid(&self.surface, Vec3::ZERO, solid, true)),
            Some(weight) => {
                let (_, outline) = self.solid(&self.surface, Vec3::ZERO, colour.with_opacity(0.0), false);
                self.scene.lines.extend(outline);
                let cuts = [self.section.cuts(), heavier_than(self.solution, self.section, weight)].concat();
                self.add(self.solid(&Surface::new(&cuts, MOST_RANKS), Vec3::ZERO, solid, true));
                self.weight_plane(Layer::Minimal, weight, 1.5);
            }
        }
    }
}

/// Points whose cones hold the cells that weigh more than `weight`.
fn heavier_than(solution: &Solution, section: &Section, weight: &BigInt) -> Vec<Local> {
    let basis = solution.basis();
    let Some((&last, others)) = section.axes.split_last() else { return Vec::new() };
    let per_axis = if others.len() == 2 { SWEEP_COLUMNS.isqrt() } else { SWEEP_COLUMNS / 8 };
    let mut columns = vec![Local::default()];
    for i in 0..others.len() {
        let stride = section.k[i].div_ceil(&per_axis.into());
        let starts: Vector =
            (0..per_axis).map(|step| &stride * step).filter(|start| *start < section.k[i]).collect();
        let moved =
            |column: &Local, start: &BigInt| from_fn(|j| if i == j { start } else { &column[j] }.clone());
        columns = columns.iter().flat_map(|column| starts.iter().map(|start| moved(column, start))).collect();
    }
    for column in &mut columns {
        let spare = weight - basis.weight(&section.global(column));
        column[others.len()] = if spare.is_negative() { BigInt::ZERO } else { spare / &basis.b()[last] + 1 };
    }
    columns
}
