//! What the page says about a scene.

use super::Builder;
use crate::arithmetic::narrowed;
use crate::scene::numerals::short;
use crate::scene::section::slider_steps;
use crate::scene::{Layer, Markers, Scale, Scene};
use num_bigint::BigInt;
use serde::Serialize;
use strum::VariantArray;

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
    /// For the benchmark.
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

impl Builder<'_> {
    pub(super) fn finish(self) -> (Scene, Summary) {
        let layers: Vec<Layer> = Layer::VARIANTS.iter().copied().filter(|&layer| self.has(layer)).collect();
        let Self { solution, section, palette, swept, scene, notes, .. } = self;
        let slider = |axis: usize| {
            let (k, value) = (&solution.bounding_vector[axis], &section.through[axis]);
            let steps = slider_steps(k);
            let position = narrowed(&(value * steps / (k - 1u8).max(BigInt::ONE)));
            Slider { axis, steps, position, value: short(value) }
        };
        let summary = Summary {
            flat: scene.flat,
            scale: section.scale,
            layers: layers
                .into_iter()
                .map(|layer| (layer, format!("#{}", palette.of(layer).hex())))
                .collect(),
            notes,
            axes: section.axes.clone(),
            sliders: section.hidden_axes().map(slider).collect(),
            swept: swept.as_ref().map(short),
            triangles: triangles(&scene),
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
