//! Builds the scene, one layer at a time.

mod cells;
mod guides;
mod points;
mod solid;
mod workings;

use super::section::{Local, Section, slider_steps};
use super::shapes::{Shape, Size};
use super::surface::Surface;
use super::{Item, Layer, Line, Markers, Palette, Scale, Scene, Settings};
use crate::Result;
use crate::arithmetic::Vector;
use crate::domain::Survey;
use crate::limits::grouped;
use crate::watch::{Watch, Work};
use glam::Vec3;
use num_bigint::BigInt;
use serde::Serialize;

/// More markers than this in one layer hide the shape.
const MOST_MARKERS: usize = 2500;
/// More steps than this along an axis are finer than any screen.
const MOST_RANKS: usize = 3000;
/// The work that a layer may spend on lattice calculations of its own.
const LAYER_WORK: Work = 200_000_000;

/// What the page says about a scene.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub flat: bool,
    /// The scale in use, which is never `auto`.
    pub scale: Scale,
    /// The layers that this kind of picture has, with their colours.
    pub layers: Vec<(Layer, String)>,
    /// Why a layer was thinned or left out.
    pub notes: Vec<(Layer, String)>,
    pub axes: Vec<usize>,
    pub sliders: Vec<Slider>,
    /// The weight that the sweep has reached.
    pub swept: Option<String>,
    pub triangles: usize,
}

/// A hidden axis.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Slider {
    pub axis: usize,
    pub steps: u32,
    pub position: u32,
    pub value: String,
}

struct Builder<'a> {
    survey: &'a Survey,
    section: &'a Section,
    settings: &'a Settings,
    surface: Surface,
    palette: Palette,
    scene: Scene,
    notes: Vec<(Layer, String)>,
    watch: &'a Watch<'a>,
}

fn most(usual: usize, settings: &Settings) -> usize {
    if settings.is_sparse { usual / 16 } else { usual }
}

fn has_layer(section: &Section, layer: Layer) -> bool {
    match layer {
        Layer::Parallelogram => section.axes.len() == 2,
        Layer::Labels => section.is_flat(),
        Layer::Tiling | Layer::Tree => !section.is_slice() && !section.axes.is_empty(),
        Layer::Walk | Layer::Triangular | Layer::Reduced => section.axes.len() > 1,
        _ => true,
    }
}

/// The scene of a section, with `lit` as the cell to light.
pub fn build(
    survey: &Survey,
    section: &Section,
    settings: &Settings,
    lit: Option<&Vector>,
    watch: &Watch,
) -> Result<(Scene, Summary)> {
    let (flat, dark) = (section.is_flat(), settings.dark);
    let high = section.corner(&section.k);
    let scene = Scene { flat, dark, cell: section.cell(), high, ..Scene::default() };
    let (surface, palette) =
        (Surface::new(&section.cuts(), most(MOST_RANKS, settings)), Palette { dark, flat });
    let mut builder =
        Builder { survey, section, settings, surface, palette, scene, notes: Vec::new(), watch };

    builder.frame();
    builder.tiling()?;
    let swept = builder.domain();
    builder.tree();
    builder.cell_labels();
    builder.guides();
    builder.workings()?;
    builder.points(lit);

    let slider = |axis: usize| {
        let (k, value) = (&survey.bounding_vector[axis], &section.through[axis]);
        let steps = slider_steps(k);
        let position = u32::try_from(value * steps / (k - 1u8).max(BigInt::ONE)).unwrap_or(0);
        Slider { axis, steps, position, value: super::numerals::short(value) }
    };
    let Builder { scene, notes, .. } = builder;
    let marker_triangles = |markers: &Markers| {
        markers.centres.len() * markers.shape.polygons().iter().map(|x| x.len() - 2).sum::<usize>()
    };
    let layers = Layer::ALL.into_iter().filter(|&layer| has_layer(section, layer));
    let summary = Summary {
        flat,
        scale: section.scale,
        layers: layers.map(|layer| (layer, format!("#{}", palette.of(layer).hex()))).collect(),
        notes,
        axes: section.axes.clone(),
        sliders: section.hidden_axes().map(slider).collect(),
        swept: swept.as_ref().map(super::numerals::short),
        triangles: scene.faces.iter().map(|face| face.points.len() - 2).sum::<usize>()
            + 2 * scene.lines.len()
            + scene.markers.iter().map(marker_triangles).sum::<usize>(),
    };
    Ok((scene, summary))
}

impl Builder<'_> {
    fn shows(&self, layer: Layer) -> bool {
        self.settings.layers.contains(&layer) && has_layer(self.section, layer)
    }

    fn note(&mut self, layer: Layer, text: impl Into<String>) {
        self.notes.push((layer, text.into()));
    }

    /// Runs a layer's own calculation, or notes that it was too long.
    fn calculate<T>(&mut self, layer: Layer, task: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        let result = match self.watch.within(LAYER_WORK, task) {
            Err(error) if error.code() == crate::ErrorCode::Limit => None,
            other => other?,
        };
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
        size.least_pixels *= crowding;
        let colour = self.palette.of(layer);
        let index = self.scene.markers.len();
        self.scene.markers.push(Markers {
            shape,
            size,
            colour,
            outline: (shape != Shape::Frame && crowding > 0.5).then(|| colour.shaded(0.35)),
            centres: points.iter().map(|(point, _)| self.section.centre(point)).collect(),
            items: points.into_iter().filter_map(|(_, item)| item).collect(),
        });
        &mut self.scene.markers[index]
    }
}
