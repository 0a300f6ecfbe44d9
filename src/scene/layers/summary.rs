//! What the page says about a scene.

use super::Builder;
use crate::export::is_thickened;
use crate::numerals::short;
use crate::section::{SLIDER_STEPS, Section, slider_steps};
use crate::view::Framing;
use crate::{KeyEntry, Layer, Markers, PictureFace, Scale, Scene};
use frobenius_staircase::internal::{Vector, narrowed};
use num_bigint::BigInt;
use num_traits::Zero;
use serde::Serialize;
use staircase_solution::Solution;
use strum::VariantArray;
use tsify::Tsify;

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub face: PictureFace,
    /// Why this face cannot be drawn for these coins.
    pub refusal: Option<String>,
    /// What is drawn besides the layers.
    pub key: Vec<KeyEntry>,
    pub flat: bool,
    pub framing: Framing,
    /// The scale in use, which is never `auto`.
    pub scale: Scale,
    /// The layers that this kind of picture has, with their colours.
    pub layers: Vec<(Layer, String)>,
    /// Why a layer was thinned or left out.
    pub notes: Vec<(Layer, String)>,
    pub axes: Vec<usize>,
    pub sliders: Vec<Slider>,
    /// The hidden axes whose slider has a position for each coordinate.
    pub short_axes: Vec<usize>,
    pub thumbnails: Vec<Thumbnail>,
    /// Whether the thumbnails are only a sample of the slices.
    pub is_sampled: bool,
    /// Whether the STL export has to thicken some part.
    pub is_too_thin_to_print: bool,
    /// The weight that the sweep has reached.
    pub swept: Option<String>,
    /// For the benchmark.
    pub triangles: usize,
}

/// A hidden axis.
#[derive(Serialize, Tsify)]
pub struct Slider {
    pub axis: usize,
    pub steps: u32,
    pub position: u32,
    /// The last position at which the slice is not empty.
    pub last: u32,
    pub value: String,
}

/// A slice that can be chosen.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Thumbnail {
    pub caption: Vec<String>,
    /// What [`crate::Settings::coordinates`] must hold to show it.
    pub coordinates: Vec<(usize, String)>,
    pub is_enlarged: bool,
    /// It holds the Frobenius corner.
    pub holds_frobenius: bool,
}

/// For each hidden axis, the least coordinate at which a move along it alone makes the section empty.
fn ends_of_sliders(solution: &Solution, section: &Section) -> Vector {
    let mut ends = solution.bounding_vector.clone();
    let is_hidden = |elbow: &&Vector| section.axes.iter().all(|&axis| elbow[axis].is_zero());
    for elbow in solution.lone_elbows().iter().filter(is_hidden) {
        // A slider can reach the elbow's cone only if the section falls short of it on that axis alone.
        let mut short = section.hidden_axes().filter(|&axis| elbow[axis] > section.through[axis]);
        if let (Some(axis), None) = (short.next(), short.next())
            && elbow[axis] < ends[axis]
        {
            ends[axis] = elbow[axis].clone();
        }
    }
    ends
}

impl Builder<'_> {
    pub(super) fn finish(self) -> (Scene, Summary) {
        let layers = Layer::VARIANTS.iter().filter(|&&layer| self.has(layer));
        let layers = layers.map(|&layer| (layer, format!("#{}", self.palette.of(layer).hex()))).collect();
        let Self { solution, section, swept, scene, notes, key, surface, .. } = self;
        let ends = ends_of_sliders(solution, section);
        let slider = |axis: usize| {
            let (k, value) = (&solution.bounding_vector[axis], &section.through[axis]);
            let steps = slider_steps(k);
            let position_of = |value: &BigInt| narrowed(&(value * steps / (k - 1u8).max(BigInt::ONE)));
            let (position, last) = (position_of(value), position_of(&(&ends[axis] - 1)));
            Slider { axis, steps, position, last, value: short(value) }
        };
        let summary = Summary {
            flat: scene.flat,
            framing: if section.is_panel() { Framing::OF_PANELS } else { Framing::new(&scene) },
            scale: section.scale,
            layers,
            notes,
            key,
            axes: section.axes.clone(),
            sliders: section.hidden_axes().map(slider).collect(),
            short_axes: section
                .hidden_axes()
                .filter(|&axis| solution.bounding_vector[axis] <= SLIDER_STEPS.into())
                .collect(),
            is_too_thin_to_print: is_thickened(section, &surface),
            swept: swept.as_ref().map(short),
            triangles: triangles(&scene),
            ..Summary::default()
        };
        (scene, summary)
    }
}

fn triangles(scene: &Scene) -> usize {
    let in_markers = |markers: &Markers| {
        markers.centres.len() * markers.shape.polygons().iter().map(|x| x.len() - 2).sum::<usize>()
    };
    scene.faces.iter().map(|face| face.points.len() - 2).sum::<usize>()
        + 2 * scene.lines.len()
        + scene.markers.iter().map(in_markers).sum::<usize>()
}
