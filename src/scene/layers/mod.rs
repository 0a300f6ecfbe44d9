//! Builds the scene, one layer at a time.

mod activity;
mod cells;
mod construction;
mod fourth_coin;
mod guides;
mod highlights;
mod monomials;
mod planes;
mod points;
mod preelbows;
mod protoelbows;
mod recursion;
mod sketch;
mod solid;
mod strands;
mod summary;
mod tiling;
mod workings;

pub use summary::{Summary, Thumbnail};

use super::density::{MOST_MARKERS, MOST_RANKS, most};
use super::geometry::edges;
use super::section::{Local, Section};
use super::shapes::{Shape, Size};
use super::surface::Surface;
use super::{Colour, Face, Highlights, Item, KeyEntry, Layer, Line, Markers, Palette, Scene, Settings};
use frobenius_staircase::internal::{Result, WorkMeter, grouped};
use glam::Vec3;
use num_bigint::BigInt;
use staircase_solution::{Solution, budgets};

/// The layers of slices that stand side by side. The others need more room than a panel has.
const PANEL_LAYERS: [Layer; 6] =
    [Layer::Domain, Layer::Fills, Layer::Elbows, Layer::Corners, Layer::Frobenius, Layer::Axes];
/// The size of their markers, as a share of the usual.
const PANEL_MARKERS: f32 = 0.65;
/// How many bounding boxes away a point may be, and still widen the frame.
const REACH: f32 = 5.0;

struct Builder<'a> {
    solution: &'a Solution,
    section: &'a Section,
    settings: &'a Settings,
    highlights: &'a Highlights,
    surface: Surface,
    palette: Palette,
    /// The only layers that are drawn, where an activity draws the domain itself.
    allowed: Option<&'static [Layer]>,
    /// The weight that the sweep has reached, if it is on.
    swept: Option<BigInt>,
    scene: Scene,
    notes: Vec<(Layer, String)>,
    key: Vec<KeyEntry>,
    meter: &'a WorkMeter<'a>,
}

/// The scene of a section.
pub fn build(
    solution: &Solution,
    section: &Section,
    settings: &Settings,
    highlights: &Highlights,
    meter: &WorkMeter,
) -> Result<(Scene, Summary)> {
    let (flat, dark) = (section.is_flat(), settings.dark);
    let swept =
        settings.sweep.map(|(part, whole)| &solution.greatest_weight * part.min(whole.get()) / whole.get());
    let high = section.corner(&section.k);
    let scene = Scene { flat, dark, look: settings.look, cell: section.cell(), high, ..Scene::default() };
    let (surface, palette) = (Surface::new(&section.cuts(), most(MOST_RANKS, settings)), scene.palette());
    let (notes, key) = Default::default();
    let mut builder = Builder {
        solution,
        section,
        settings,
        highlights,
        surface,
        palette,
        allowed: None,
        swept,
        scene,
        notes,
        key,
        meter,
    };

    if !section.is_panel() {
        builder.activity();
    }
    builder.frame();
    builder.frame_sketch();
    builder.tiling()?;
    builder.domain();
    builder.tree();
    builder.cell_labels();
    builder.weights();
    builder.workings()?;
    builder.guides();
    builder.planes();
    builder.protoelbows();
    builder.preelbows();
    builder.points()?;
    builder.monomials();
    builder.highlights();
    builder.sketch();
    builder.shade();
    Ok(builder.finish())
}

impl Builder<'_> {
    /// Whether this kind of picture has a layer at all.
    fn has(&self, layer: Layer) -> bool {
        if let Some(allowed) = self.allowed {
            return allowed.contains(&layer);
        }
        let section = self.section;
        match layer {
            _ if section.is_panel() => PANEL_LAYERS.contains(&layer),
            Layer::Parallelogram | Layer::Rounding => section.axes.len() == 2,
            // Their colour would hide that of the cells that have changed.
            Layer::Corners => self.settings.compare.is_none(),
            Layer::Labels => section.is_flat(),
            Layer::Tiling | Layer::Tree => !section.is_slice() && !section.axes.is_empty(),
            Layer::Walk | Layer::Triangular | Layer::Reduced => section.axes.len() > 1,
            _ => true,
        }
    }

    fn shows(&self, layer: Layer) -> bool {
        self.settings.layers.contains(&layer) && self.has(layer)
    }

    fn note(&mut self, layer: Layer, text: impl Into<String>) {
        self.notes.push((layer, text.into()));
    }

    fn add_to_key(&mut self, entry: KeyEntry) {
        if !self.key.contains(&entry) {
            self.key.push(entry);
        }
    }

    /// Runs a layer's own calculation if the layer is on, or notes that it was too long.
    fn calculate<T>(&mut self, layer: Layer, task: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        if !self.shows(layer) {
            return Ok(None);
        }
        let result = self.meter.within_budget_and_size_limits(budgets::LAYER, task)?.finished();
        if result.is_none() {
            self.note(layer, "left out: too large to work out for a picture");
        }
        Ok(result)
    }

    /// An even sample of a layer that is too dense to draw whole.
    fn thinned<T>(&mut self, layer: Layer, all: Vec<T>) -> Vec<T> {
        let stride = all.len().div_ceil(most(MOST_MARKERS, self.settings)).max(1);
        if stride > 1 {
            self.note(layer, format!("thinned: 1 in {stride} of {} drawn", grouped(all.len())));
        }
        all.into_iter().step_by(stride).collect()
    }

    fn line(&mut self, layer: Layer, ends: [Vec3; 2], width: f32) {
        self.scene.lines.push(Line { ends, colour: self.palette.of(layer), width });
    }

    fn lines(&mut self, all: impl IntoIterator<Item = [Vec3; 2]>, colour: Colour, width: f32) {
        self.scene.lines.extend(all.into_iter().map(|ends| Line { ends, colour, width }));
    }

    /// A see-through polygon with a border of this width.
    fn veil(&mut self, layer: Layer, points: Vec<Vec3>, width: f32) {
        let colour = self.palette.of(layer);
        self.lines(edges(&points), colour, width);
        self.scene.faces.push(Face::veil(points, colour, 0.25));
    }

    /// A line that, in a flat picture, ends in an arrowhead `short_by` before its target.
    fn arrow(&mut self, colour: Colour, [from, to]: [Vec3; 2], short_by: f32, width: f32) {
        if !self.scene.flat {
            return self.lines([[from, to]], colour, width);
        }
        let direction = (to - from).normalize_or_zero();
        let tip = to - direction * short_by.min(from.distance(to) / 2.0);
        let barb = direction * 0.022 * (self.scene.high - self.scene.low).max_element();
        let [left, right] = [0.45, -0.45].map(|side| tip - barb + side * Vec3::Z.cross(barb));
        self.lines([[from, tip], [left, tip], [right, tip]], colour, width);
    }

    /// Markers in a layer's colour. Crowds get smaller ones.
    fn markers(
        &mut self,
        layer: Layer,
        shape: Shape,
        mut size: Size,
        points: Vec<(Local, Option<Item>)>,
    ) -> &mut Markers {
        let points = self.thinned(layer, points);
        let crowding = (40.0 / points.len() as f32).powf(0.3).clamp(0.35, 1.0);
        size.least_pixels *= if self.section.is_panel() { crowding.min(PANEL_MARKERS) } else { crowding };
        let colour = self.palette.of(layer);
        let outline = match shape {
            Shape::Frame => None,
            _ if crowding <= 0.5 => None,
            Shape::Ball | Shape::Octahedron if self.palette.is_shaded() => Some(colour.shaded(0.75)),
            _ if self.palette.is_shaded() => None,
            _ => Some(colour.shaded(0.35)),
        };
        let index = self.scene.markers.len();
        self.scene.markers.push(Markers {
            shape,
            size,
            colour,
            outline,
            centres: points.iter().map(|(point, _)| self.section.centre(point)).collect(),
            items: points.into_iter().filter_map(|(_, item)| item).collect(),
        });
        &mut self.scene.markers[index]
    }
}
