//! The two faces that lay the cells out by their residues: the columns and the graph.
//!
//! Each is a flat scene of plain polygons, whose `cell` is the size of the tile or node that holds a cell's weight.

mod columns;
mod graph;
mod places;

pub use places::Places;

use crate::density::MOST_CELLS;
use crate::geometry::rounded_rectangle;
use crate::numerals::short;
use crate::view::Framing;
use crate::{
    Callout, Colour, Face, Highlights, KeyEntry, Label, Layer, Palette, PictureFace, Role, Scene, Settings,
    Summary,
};
use frobenius_staircase::internal::{Approx, Result, Vector, WorkMeter, grouped, narrowed, positive_part};
use glam::{Vec2, Vec3};
use num_bigint::BigInt;
use staircase_solution::Solution;

/// The layers that these faces have.
const LAYERS: [Layer; 2] = [Layer::Frobenius, Layer::Fills];

/// A cell of the domain.
pub struct Cell {
    pub point: Vector,
    pub weight: BigInt,
}

/// The cells by their residues. None if there are too many to draw one by one.
pub fn cells_of(solution: &Solution, meter: &WorkMeter) -> Result<Option<Vec<Cell>>> {
    let basis = solution.basis();
    if *basis.a() > MOST_CELLS.into() {
        return Ok(None);
    }
    let (table, mut cells) = (solution.solver.table(meter)?, Vec::new());
    for residue in 0..narrowed::<u32>(basis.a()) {
        let point = table.cell(&residue.into(), meter)?;
        cells.push(Cell { weight: basis.weight(&point), point });
    }
    Ok(Some(cells))
}

/// x/y, for a place or a colour.
fn ratio(x: &BigInt, y: &BigInt) -> f32 {
    (Approx::from(x) / Approx::from(y.max(&BigInt::ONE))).to_f64() as f32
}

/// A cell's colour, which is the same on every face.
fn colour_of(cell: &Cell, solution: &Solution, settings: &Settings, highlights: &Highlights) -> Colour {
    let palette = Palette { dark: settings.dark, flat: true, look: settings.look };
    if settings.layers.contains(&Layer::Frobenius) && cell.point == solution.frobenius_corner {
        palette.of(Layer::Frobenius)
    } else if highlights.is_lit(&cell.point) {
        palette.lit()
    } else if highlights.lighter.binary_search(&cell.point).is_ok() {
        palette.lighter()
    } else if highlights.heavier.binary_search(&cell.point).is_ok() {
        palette.heavier()
    } else if settings.layers.contains(&Layer::Fills) {
        palette.ramp(ratio(&cell.weight, &solution.greatest_weight))
    } else {
        palette.ramp(0.0)
    }
}

/// A tile or a node. A small one needs fewer segments to look round.
fn rounded(centre: Vec3, size: Vec2, radius: f32, colour: Colour) -> Face {
    Face::plain(rounded_rectangle(centre, size, radius, if radius < 0.008 { 2 } else { 7 }), colour)
}

struct Builder<'a> {
    solution: &'a Solution,
    cells: &'a [Cell],
    settings: &'a Settings,
    highlights: &'a Highlights,
    palette: Palette,
    scene: Scene,
    summary: Summary,
    /// The centre of each cell, by its residue.
    centres: Vec<Vec3>,
}

impl Builder<'_> {
    fn residue_of(&self, point: &Vector) -> usize {
        narrowed(&self.solution.basis().residue(point))
    }

    /// These faces have only cells, so an elbow or a protoelbow is marked on the cell that its handful gives way to.
    fn residue_of_mark(&self) -> Option<usize> {
        Some(self.residue_of(&positive_part(self.highlights.distinct_mark()?.vector())))
    }

    fn marks_frobenius(&self) -> bool {
        self.settings.layers.contains(&Layer::Frobenius)
    }

    fn label(&mut self, amount: &BigInt, at: Vec3, role: Role) {
        self.scene.labels.push(Label::new(short(amount), at, role));
    }

    /// Draws each cell at its centre, with its weight. A thinned scene has plain rectangles.
    fn draw_cells(&mut self, size: Vec2, radius: f32) {
        let frobenius = self.residue_of(&self.solution.frobenius_corner);
        let lit = self.highlights.lit.as_ref().map(|lit| self.residue_of(&lit.cell));
        let chosen = self.residue_of_mark();
        // These come last, and are never too small to find.
        let marked: Vec<usize> =
            chosen.into_iter().chain(lit).chain(self.marks_frobenius().then_some(frobenius)).collect();
        for residue in (0..self.cells.len()).filter(|residue| !marked.contains(residue)).chain(marked.clone())
        {
            let (cell, at) = (&self.cells[residue], self.centres[residue]);
            let is_heaviest = residue == frobenius && self.marks_frobenius();
            let colour = if chosen == Some(residue) && !is_heaviest {
                self.palette.lit()
            } else {
                colour_of(cell, self.solution, self.settings, self.highlights)
            };
            let growth = if marked.contains(&residue) { (0.014 / size.min_element()).max(1.0) } else { 1.0 };
            let (size, radius) = (size.max(Vec2::splat(growth * size.min_element())), growth * radius);
            // The Frobenius corner keeps its colour when it is lit or chosen, inside a border.
            let (border, border_colour) = if is_heaviest && [lit, chosen].contains(&Some(residue)) {
                (0.12 * size.min_element(), self.palette.lit())
            } else {
                ((0.15 * size.min_element()).min(0.0025), colour.shaded(0.62))
            };
            if self.settings.thinning > 0 && !marked.contains(&residue) {
                let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
                let points = corners.map(|corner| at + (size * Vec2::from(corner)).extend(0.0));
                self.scene.faces.push(Face::plain(points.into(), colour));
            } else {
                self.scene.faces.push(rounded(at, size, radius, border_colour));
                self.scene.faces.push(rounded(at, size - 2.0 * border, radius - border, colour));
            }
            self.scene.pick_targets.push((at, cell.weight.to_string()));
            if !self.settings.hides_weights {
                self.label(&cell.weight, at, if is_heaviest { Role::Heaviest } else { Role::Head });
            }
        }
    }

    /// Whether the face may say what the weights are, and has finished filling.
    fn has_callouts(&self) -> bool {
        !self.settings.hides_weights && self.settings.fill_progress.is_none()
    }

    /// Adds the callouts of the mark and the lit cell. `place` gives the point of each from the centre of its cell.
    fn explain_highlights(&mut self, place: impl Fn(Vec3) -> Vec3) {
        self.summary.key.extend(KeyEntry::of_highlights(self.highlights, self.palette));
        if let Some((mark, residue)) = self.highlights.distinct_mark().zip(self.residue_of_mark())
            && self.has_callouts()
        {
            let at = place(self.centres[residue]);
            self.scene.callouts.push(Callout::of_mark(at, mark, self.solution.basis(), self.palette));
        }
        if let Some(lit) = self.highlights.lit.as_ref().filter(|_| self.has_callouts()) {
            let at = place(self.centres[self.residue_of(&lit.cell)]);
            self.scene.callouts.extend(Callout::of_lit(at, lit, self.solution.basis(), self.palette));
        }
    }
}

/// A face other than the staircase, with the centre of each cell by its residue.
pub struct FaceLayout {
    pub scene: Scene,
    pub summary: Summary,
    pub centres: Vec<Vec3>,
}

/// `cells` is `None` if there are too many, and then the scene is empty and the summary says why.
pub fn lay_out(
    solution: &Solution,
    cells: Option<&[Cell]>,
    settings: &Settings,
    highlights: &Highlights,
) -> FaceLayout {
    let (cell, high) = (Vec3::ONE, Vec3::new(1.0, 1.0, 0.0));
    let scene =
        Scene { flat: true, dark: settings.dark, look: settings.look, cell, high, ..Scene::default() };
    let palette = scene.palette();
    let mut summary =
        Summary { face: settings.face, flat: true, framing: Framing::new(&scene), ..Summary::default() };
    let Some(cells) = cells else {
        let part = if settings.face == PictureFace::Columns { "column" } else { "node" };
        summary.refusal = Some(format!(
            "This face has one {part} for each remainder, and so {} of them. It can draw up to {}. The staircase has no such limit.",
            short(solution.basis().a()),
            grouped(MOST_CELLS)
        ));
        return FaceLayout { scene, summary, centres: Vec::new() };
    };
    summary.layers = LAYERS.map(|layer| (layer, format!("#{}", palette.of(layer).hex()))).into();
    let mut builder =
        Builder { solution, cells, settings, highlights, palette, scene, summary, centres: Vec::new() };
    if settings.face == PictureFace::Columns {
        builder.columns();
    } else {
        builder.graph();
    }
    let Builder { scene, summary, centres, .. } = builder;
    FaceLayout { summary: Summary { framing: Framing::new(&scene), ..summary }, scene, centres }
}
