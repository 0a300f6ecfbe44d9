//! What a scene is made of.

use super::geometry::{bounds, edges};
use super::shapes::{Shape, Size};
use super::{Colour, DecimalPoint, Floor, Look, Palette};
use glam::{Vec2, Vec3};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Flat scenes are painted in order: faces, lines, then markers. Solid ones are sorted by depth.
#[derive(Default, Serialize, Deserialize)]
pub struct Scene {
    pub flat: bool,
    pub dark: bool,
    pub look: Look,
    /// The sides of one cell, which can be too small for a float.
    pub cell: Vec3,
    /// The corners of the box that the camera frames and the rulers run along.
    pub low: Vec3,
    pub high: Vec3,
    /// The camera fits that box as it is now turned, to make the most of the numbers on its cells.
    pub fits_closely: bool,
    pub faces: Vec<Face>,
    pub lines: Vec<Line>,
    pub markers: Vec<Markers>,
    pub strands: Vec<Strand>,
    pub labels: Vec<Label>,
    pub rulers: Vec<Ruler>,
    pub choices: Vec<Choice>,
    pub arrow: Option<Arrow>,
    /// Where weights fill the cells: a cell's share of the greatest weight is `base + gradient · its low corner`.
    pub fills: Option<(Vec3, f32)>,
    /// The cells are light in either theme, so the text on them is dark.
    pub has_light_cells: bool,
    /// How far the shade of a crease reaches over a face. It is zero if creases are not shaded.
    pub occlusion: f32,
    pub floor: Option<Floor>,
    pub callouts: Vec<Callout>,
    /// What can be picked in the columns or the graph: the centre of each tile or node, and its amount.
    pub pick_targets: Vec<(Vec3, String)>,
    /// Its place, where it is one of several slices side by side.
    pub panel: Option<Panel>,
    /// Its place, where it shares the room equally with other scenes.
    pub pane: Option<Pane>,
}

/// One of two or four equal parts of the room. Unlike a [`Panel`] it has its own scale, rulers and callouts.
#[derive(Serialize, Deserialize)]
pub struct Pane {
    /// In reading order.
    pub index: u8,
    pub count: u8,
    /// A heading, and a line under it.
    pub title: [String; 2],
}

/// A line of a caption, in the two parts that it can be broken into, such as "with two" and "263s".
pub type Phrase = [String; 2];

pub fn lines_of(caption: &[Phrase], is_broken: bool) -> Vec<String> {
    if is_broken { caption.concat() } else { caption.iter().map(|phrase| phrase.join(" ")).collect() }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Panel {
    /// For every panel of the picture: its column and row, and the sides of its frame.
    pub all: Vec<([usize; 2], Vec3)>,
    /// Which of those it is.
    pub index: usize,
    pub caption: Vec<Phrase>,
    /// The greatest width in type sizes, and number of lines, of any caption: with its phrases whole, and broken.
    pub caption_sizes: [Vec2; 2],
    /// It holds the Frobenius corner.
    pub holds_frobenius: bool,
}

impl Scene {
    pub fn palette(&self) -> Palette {
        Palette { dark: self.dark, flat: self.flat, look: self.look }
    }
}

/// A convex polygon, counter-clockwise from outside.
#[derive(Clone, Serialize, Deserialize)]
pub struct Face {
    pub points: Vec<Vec3>,
    pub colour: Colour,
    /// Zero for a face that is seen from both sides, and is not lit.
    pub normal: Vec3,
    /// It is part of the domain's surface: it shows cell edges and fills, and can be picked.
    pub cells: bool,
    /// On each of its own two axes, the coordinate of the wall that rises from its low side, or [`Self::OPEN`].
    pub walls: Vec3,
}

impl Face {
    /// The `walls` of a face that has none: so far away that they cast no shade.
    pub const OPEN: Vec3 = Vec3::splat(-1000.0);

    /// A polygon that is no part of the domain's surface, and is not lit.
    pub fn plain(points: Vec<Vec3>, colour: Colour) -> Self {
        Self { points, colour, normal: Vec3::ZERO, cells: false, walls: Self::OPEN }
    }

    /// The least and the greatest of its coordinates.
    pub fn bounds(&self) -> [Vec3; 2] {
        bounds(&self.points)
    }

    /// Whether all its sides run along the axes. Only a slanted wall and what it cuts are otherwise.
    pub fn is_rectangle(&self) -> bool {
        let is_along_an_axis = |[from, to]: [Vec3; 2]| from.cmpne(to).bitmask().count_ones() <= 1;
        self.points.len() == 4 && edges(&self.points).all(is_along_an_axis)
    }

    /// A see-through polygon, such as a plane of equal weight.
    pub fn veil(points: Vec<Vec3>, colour: Colour, opacity: f32) -> Self {
        Self::plain(points, colour.with_opacity(opacity))
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Line {
    pub ends: [Vec3; 2],
    pub colour: Colour,
    /// In CSS pixels.
    pub width: f32,
}

/// Markers of one look.
#[derive(Serialize, Deserialize)]
pub struct Markers {
    pub shape: Shape,
    pub size: Size,
    pub colour: Colour,
    pub outline: Option<Colour>,
    pub centres: Vec<Vec3>,
    /// What each marker stands for, where they can be picked.
    pub items: Vec<Item>,
}

/// A line that stands for a run of markers, so that it can be picked.
#[derive(Serialize, Deserialize)]
pub struct Strand {
    pub ends: [Vec3; 2],
    /// What its first end stands for.
    pub item: Item,
}

/// Where a cell's number goes, which in a solid depends on the view.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Anchor {
    /// The centre of the cell.
    pub at: Vec3,
    pub seat: Seat,
}

/// In a flat picture every seat is the middle of the cell.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Seat {
    /// The face of the cell's cube that is best seen.
    Cube,
    /// The same, but not its roof, which has the number of the cell above.
    Wall,
    /// The floor of a cell that has no cube.
    Floor,
    /// The centre, in front of everything.
    Air,
}

#[derive(Serialize, Deserialize)]
pub struct Label {
    pub text: String,
    pub anchor: Anchor,
    pub role: Role,
    /// A second text, for where the cell has room for it.
    pub note: Option<String>,
}

impl Label {
    pub fn new(text: String, at: Vec3, role: Role) -> Self {
        Self { text, anchor: Anchor { at, seat: Seat::Cube }, role, note: None }
    }
}

/// A few lines in a box beside the shape, with a leader to a point. The first is its heading.
#[derive(Serialize, Deserialize)]
pub struct Callout {
    pub at: Vec3,
    pub lines: Vec<String>,
    pub colour: Colour,
    /// If the cell at its point is out of sight, its edges are drawn over what hides it.
    pub outlines_hidden_cell: bool,
}

/// An arrow over the picture, from one cell's number to another's.
#[derive(Serialize, Deserialize)]
pub struct Arrow {
    pub ends: [Anchor; 2],
    /// The number that it points to, for when other cubes hide that.
    pub goal: String,
}

/// A point that can be given as an answer.
#[derive(Serialize, Deserialize)]
pub struct Choice {
    pub point: DecimalPoint,
    /// What the picture says about it, for those who cannot see it.
    pub caption: String,
    pub anchor: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Frobenius,
    Title,
    Tick,
    Step,
    /// The name of a point, beside it.
    Name,
    Cell,
    /// A cell's weight. They are all printed, or none, as the size of the cells allows.
    Weight,
    /// A cell that has stayed in the construction.
    Kept,
    /// A cell that has been crossed out.
    Crossed,
    /// A crossed cell that lies under an elbow's marker.
    Elbow,
    /// The label of a point that has a light marker.
    OnMarker,
    /// A cell of another copy in the tiling, or small print.
    Faint,
    /// The caption of the panel that holds the Frobenius corner.
    Marked,
    /// In the columns or the graph: a cell's weight, that of the heaviest, and any other amount that stands out.
    Head,
    Heaviest,
    Amount,
    /// A callout's heading, and its other lines.
    Heading,
    Remark,
}

/// The scale along one axis: a world length of 1 is `density · 10^exponent` cells.
#[derive(Serialize, Deserialize)]
pub struct Ruler {
    pub title: String,
    pub density: f64,
    pub exponent: i64,
}

/// Something in the picture or a table that can be pointed at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Item {
    Elbow(usize),
    Corner(usize),
    Protoelbow(usize),
    /// The vector that is a share of the way along a long run.
    ElbowRun(usize, f32),
    CornerRun(usize, f32),
    Frobenius,
    /// The cell at these world coordinates, in the main scene of this index.
    Cell([f32; 3], usize),
    /// The cell whose weight is congruent to this amount, which is in decimal.
    Amount(String),
}
