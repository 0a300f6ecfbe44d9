//! The domain itself, the part of it that the weight plane has swept, and its neighbours in the tiling.

use super::{Builder, MOST_RANKS};
use crate::Result;
use crate::arithmetic::{Approx, Vector, difference, negated};
use crate::domain::Survey;
use crate::scene::section::{Local, Section};
use crate::scene::surface::{Node, Surface};
use crate::scene::{Colour, Face, Layer, Line, SLIDER_STEPS};
use crate::watch::Watch;
use glam::Vec3;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::array::from_fn;

/// The sweep goes cell by cell up to this many columns, and in blocks of cells beyond it.
const SWEEP_COLUMNS: u32 = 4096;
const MOST_TILES: usize = 200;
const MOST_TILE_FACES: usize = 40_000;

impl Builder<'_> {
    /// A copy of a surface, moved by `offset`.
    fn solid(&self, surface: &Surface, offset: Vec3, colour: Colour, cells: bool) -> (Vec<Face>, Vec<Line>) {
        let flat = self.scene.flat;
        let lengths: [Vec<f32>; 3] =
            from_fn(|i| surface.values[i].iter().map(|x| self.section.length(i, x)).collect());
        let place = |node: Node| Vec3::from(from_fn(|i| lengths[i][node[i]])) + offset;
        let faces =
            surface.rectangles.iter().filter(|face| !flat || face.axis == 2 && face.faces_forwards()).map(
                |face| Face {
                    points: face.corners().map(place).to_vec(),
                    colour,
                    normal: Vec3::AXES[face.axis] * if face.faces_forwards() { 1.0 } else { -1.0 },
                    cells,
                },
            );
        let edge = if colour.is_opaque() { self.palette.edge() } else { self.palette.of(Layer::Axes) };
        let width = if cells { 1.4 } else { 0.9 };
        let creases =
            surface.creases().into_iter().filter(|ends| !flat || ends.iter().all(|node| node[2] > 0));
        (faces.collect(), creases.map(|ends| Line { ends: ends.map(place), colour: edge, width }).collect())
    }

    fn add(&mut self, (faces, lines): (Vec<Face>, Vec<Line>)) {
        self.scene.faces.extend(faces);
        self.scene.lines.extend(lines);
    }

    /// Gives the weight that the sweep has reached, if it is on.
    pub(super) fn domain(&mut self) -> Option<BigInt> {
        let heaviest = self.survey.basis().weight(&self.survey.solver.frobenius_corner);
        let swept = self.settings.sweep.map(|steps| &heaviest * steps.min(SLIDER_STEPS) / SLIDER_STEPS);
        if self.section.is_empty() {
            self.note(Layer::Domain, "this slice misses the domain");
        } else if self.surface.is_coarse {
            self.note(Layer::Domain, "steps finer than the screen are merged");
        }
        if self.shows(Layer::Fills) {
            let (gradient, base) = self.weight_gradient(&BigInt::ZERO);
            self.scene.fills = Some((gradient.as_vec3(), base as f32));
        }
        if !self.shows(Layer::Domain) {
            return swept;
        }
        let colour = self.palette.of(Layer::Domain);
        let see_through = self.shows(Layer::Tree) && !self.scene.flat;
        let solid = if see_through { colour.shaded(0.8).with_opacity(0.22) } else { colour };
        match &swept {
            None => self.add(self.solid(&self.surface, Vec3::ZERO, solid, true)),
            Some(weight) => {
                self.scene
                    .lines
                    .extend(self.solid(&self.surface, Vec3::ZERO, colour.with_opacity(0.0), false).1);
                let cuts = [self.section.cuts(), heavier_than(self.survey, self.section, weight)].concat();
                self.add(self.solid(&Surface::new(&cuts, MOST_RANKS), Vec3::ZERO, solid, true));
                self.weight_plane(Layer::Minimal, weight, 1.5);
            }
        }
        swept
    }

    /// Weights less `level`, as shares of the greatest: `base + gradient · (a cell's low corner)`.
    pub(super) fn weight_gradient(&self, level: &BigInt) -> (glam::DVec3, f64) {
        let basis = self.survey.basis();
        let heaviest = Approx::from(&basis.weight(&self.survey.solver.frobenius_corner).max(BigInt::ONE));
        let slope = |i: usize| {
            self.section.axes.get(i).map_or(0.0, |&axis| {
                (Approx::from(&basis.b()[axis]) / self.section.unit(i) / heaviest).to_f64().min(1e30)
            })
        };
        let base = basis.weight(&self.section.global(&Local::default())) - level;
        (from_fn(slope).into(), (Approx::from(&base) / heaviest).to_f64())
    }

    pub(super) fn tiling(&mut self) -> Result<()> {
        if !self.shows(Layer::Tiling) {
            return Ok(());
        }
        let (survey, watch) = (self.survey, self.watch);
        let Some(mut shifts) = self.calculate(Layer::Tiling, || neighbours(survey, watch))? else {
            return Ok(());
        };
        let affordable = MOST_TILE_FACES / self.surface.rectangles.len().max(1);
        if shifts.len() > affordable {
            self.note(Layer::Tiling, format!("thinned: {affordable} of {} copies drawn", shifts.len()));
            shifts.truncate(affordable);
        }
        let spread = 1.0 + self.settings.apart.clamp(0.0, 1.0) * if self.scene.flat { 0.6 } else { 1.2 };
        let mut placed: Vec<(Vec3, usize)> = Vec::new();
        let size = self.section.corner(&self.section.k);
        for shift in shifts {
            let offset = self.section.corner(&self.section.local(&shift));
            // Each tile takes the colour that its near neighbours use least.
            let clash = |hue: usize| -> f32 {
                placed
                    .iter()
                    .filter(|tile| tile.1 == hue)
                    .map(|tile| tile.0.distance_squared(offset).max(1e-9).powi(-2))
                    .sum()
            };
            let hue = (0..7).min_by(|&x, &y| clash(x).total_cmp(&clash(y))).unwrap_or(0);
            placed.push((offset, hue));
            self.add(self.solid(&self.surface, offset * spread, self.palette.tile(hue), false));
            if !self.scene.flat {
                self.include(offset * spread);
                self.include(offset * spread + size);
            }
        }
        Ok(())
    }
}

/// Points whose cones hold the cells that weigh more than `weight`.
fn heavier_than(survey: &Survey, section: &Section, weight: &BigInt) -> Vec<Local> {
    let basis = survey.basis();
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

/// Lattice vectors that move the domain to its neighbours. In the plane those are all the copies
/// that reach the expanded bounding box, if they are few; otherwise, the copies that hold an elbow.
pub fn neighbours(survey: &Survey, watch: &Watch) -> Result<Vec<Vector>> {
    let doubled: Vector = survey.bounding_vector.iter().map(|k| 2 * k).collect();
    let nearby =
        (doubled.len() < 3).then(|| survey.solver.relations(watch)?.protoelbows(&doubled, MOST_TILES, watch));
    let halves = match nearby {
        Some(Ok(halves)) => halves,
        _ => {
            let stride = survey.elbows().len().div_ceil(12);
            let shift = |elbow: &Vector| {
                Ok(difference(elbow, &survey.solver.cell(&survey.basis().weight(elbow), watch)?))
            };
            survey.elbows().iter().step_by(stride).map(shift).collect::<Result<_>>()?
        }
    };
    Ok(halves.into_iter().flat_map(|shift| [negated(&shift), shift]).collect())
}
