//! What the viewer has chosen to see.

use serde::{Deserialize, Serialize};
use std::num::NonZeroU32;
use strum::VariantArray;
use tsify::Tsify;

/// These names appear in links, so none may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Layer {
    Domain,
    Fills,
    Elbows,
    Corners,
    Frobenius,
    Protoelbows,
    Preelbows,
    Lattice,
    Box,
    Expanded,
    Zero,
    Minimal,
    Parallelogram,
    External,
    Tiling,
    Tree,
    Labels,
    Axes,
    Triangular,
    Reduced,
    Walk,
    Yielding,
    Rounding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Scale {
    /// Equal units, unless the domain would be a sliver.
    #[default]
    Auto,
    Equal,
    Weight,
    Fit,
}

/// The three ways to lay out the same cells. These names appear in links.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum PictureFace {
    /// Each cell at its point X.
    #[default]
    Staircase,
    /// Each cell at its weight, among the amounts in rows of a.
    Columns,
    /// Each cell at its residue, in the circulant graph of §3.
    Graph,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Look {
    #[default]
    Shaded,
    /// As in the paper's figures: grey, with outlined markers and no floor.
    Paper,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum CellLabel {
    #[default]
    Weight,
    Residue,
    Monomial,
}

/// Something for a class to do in the picture. Where the basis does not allow it, the picture is the usual one.
#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Activity {
    /// The table of sums after `taken` moves, with one sum picked out: that at the place `explained`, or else the latest.
    Construction { taken: usize, explained: Option<usize> },
    /// The domain of the first three coins, whose cells can be chosen.
    FourthCoin,
    /// The basis of the lattice after so many moves of its reduction.
    Reduction(usize),
    /// The preelbows on their way from their protoelbows (0) to their own places (1).
    Preelbows(f32),
    /// The usual picture, with a line from each preelbow that is no elbow to an elbow that it dominates.
    Domination,
    /// The move of this index in the recursion that finds the corners (§11).
    Recursion(usize),
}

/// A point, with a coordinate in decimal for each axis.
#[tsify::declare]
pub type DecimalPoint = Vec<String>;

/// What a lesson draws over the staircase. A point that the picture cannot hold is left out.
#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct Sketch {
    /// The points that can be chosen, each with what it is called.
    pub choices: Vec<(DecimalPoint, String)>,
    /// Points that get an orange dot, each with the text beside it.
    pub dots: Vec<(DecimalPoint, String)>,
    /// The apexes of the cones P + ℕᵐ that are shaded as ruled out.
    pub cones: Vec<DecimalPoint>,
    pub arrows: Vec<[DecimalPoint; 2]>,
    /// What the legend calls the arrows.
    pub arrow_name: String,
}

#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    #[serde(default)]
    pub face: PictureFace,
    #[serde(default)]
    pub look: Look,
    /// While the columns are filling, the share of their rows that has been reached. `None` shows them whole.
    #[serde(default)]
    pub fill_progress: Option<f32>,
    pub layers: Vec<Layer>,
    pub scale: Scale,
    pub cell_label: CellLabel,
    pub dark: bool,
    /// For n ≥ 5, the three axes to show. Anything but three different ones means the default.
    pub axes: Vec<usize>,
    /// For n ≥ 5, pairs of a hidden axis and the position of its slider.
    pub slice: Vec<(usize, u32)>,
    /// The same, with exact coordinates in decimal. A slider cannot name each position of a long axis.
    #[serde(default)]
    pub coordinates: Vec<(usize, String)>,
    /// For n ≥ 5, show the slices side by side.
    #[serde(default)]
    pub all_slices: bool,
    /// How far the weight plane has swept, as a fraction of the greatest weight; `None` shows the whole domain.
    #[tsify(type = "[number, number] | undefined")]
    pub sweep: Option<(u32, NonZeroU32)>,
    /// How far the tiles are pulled apart, from 0 to 1.
    pub apart: f32,
    /// An amount, as typed, whose cell is lit.
    pub lit: Option<String>,
    /// The vector that is chosen, with commas.
    #[serde(default)]
    pub mark: Option<String>,
    /// While a chosen protoelbow moves to its preelbow, the share of the way that it has gone.
    #[serde(default)]
    pub mark_progress: Option<f32>,
    /// The text of a basis that is shown beside this one.
    #[serde(default)]
    pub compare: Option<String>,
    /// Leave the weights off the cells, where they would give the answer away.
    #[serde(default)]
    pub hides_weights: bool,
    /// Leave out the captions of slices side by side, where they would be too small to read.
    #[serde(default)]
    pub hides_captions: bool,
    #[serde(default)]
    pub activity: Option<Activity>,
    #[serde(default)]
    pub sketch: Option<Sketch>,
    /// About how far the view is zoomed, which decides whether the steps of a wall can be seen.
    #[serde(default)]
    pub zoom: Option<f32>,
    /// How many times the limits on a dense scene are halved, for TeX's small memory.
    #[serde(skip)]
    pub thinning: u32,
}
