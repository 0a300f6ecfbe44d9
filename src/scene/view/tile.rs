//! Where on the screen each panel goes, when slices stand side by side.
//!
//! The tiles form a table. Each column is as wide as its widest slice or caption, and each row as high as its highest
//! slice with its caption. The slices get the largest common scale at which the table fits.

use super::Screen;
use crate::Panel;
use glam::{Vec2, vec2};

/// In type sizes: the height of a line of a caption.
pub const CAPTION_LINE: f32 = 1.2;
/// In type sizes, the room around a slice for its markers.
const PADDING: f32 = 1.0;
/// A row wraps only where that makes its slices this much larger.
const GAIN_FROM_WRAPPING: f32 = 1.3;
/// Captions take at most this share of the height.
const MOST_CAPTION: f32 = 0.45;
/// The ways to set captions: whether their phrases are broken, and their greatest size in type sizes.
const CAPTION_STYLES: [(bool, f32); 4] = [(false, 1.0), (false, 0.8), (true, 1.0), (true, 0.8)];

/// The rectangle of a panel, with its caption along the bottom.
#[derive(Clone, Copy)]
pub struct Tile {
    pub centre: Vec2,
    pub size: Vec2,
    pub caption_height: f32,
    /// Each phrase of the caption takes two lines.
    pub breaks_caption: bool,
    /// Pixels to a world length of 1.
    pub scale: f32,
}

struct Table {
    /// The column and row of each panel, counted from the top left.
    places: Vec<[usize; 2]>,
    /// The widths of the columns, and the heights of the rows.
    lengths: [Vec<f32>; 2],
    caption_height: f32,
    breaks_caption: bool,
    /// The size of the captions, in type sizes.
    caption_scale: f32,
    scale: f32,
}

impl Table {
    /// `extents` has the width and height of each slice on the screen, at a scale of 1.
    fn new(
        places: Vec<[usize; 2]>,
        extents: &[Vec2],
        panel: &Panel,
        (breaks_caption, caption_scale): (bool, f32),
        room: Vec2,
        type_size: f32,
    ) -> Self {
        let mut largest: [Vec<f32>; 2] = Default::default();
        for (place, extent) in places.iter().zip(extents) {
            for axis in 0..2 {
                largest[axis].resize(largest[axis].len().max(place[axis] + 1), 0.0);
                largest[axis][place[axis]] = largest[axis][place[axis]].max(extent[axis]);
            }
        }
        let share = room / vec2(largest[0].len() as f32, largest[1].len() as f32);
        let caption_room = share * vec2(1.0, MOST_CAPTION);
        let wanted = panel.caption_sizes[usize::from(breaks_caption)] * vec2(1.0, CAPTION_LINE) * type_size;
        let caption_scale = (caption_room / wanted).min_element().min(caption_scale);
        let caption = wanted * caption_scale;

        let padding = (PADDING * type_size).min(0.1 * share.min_element());
        let lengths_at = |scale: f32| -> [Vec<f32>; 2] {
            [
                largest[0].iter().map(|width| (width * scale + padding).max(caption.x)).collect(),
                largest[1].iter().map(|height| height * scale + padding + caption.y).collect(),
            ]
        };
        // The table grows with the scale, so binary search finds the largest that fits.
        let (mut fitting, mut too_large) = (0.0, room.max_element());
        for _ in 0..16 {
            let scale = f32::midpoint(fitting, too_large);
            let size = Vec2::from(lengths_at(scale).map(|lengths| lengths.iter().sum()));
            if size.cmple(room + 0.1).all() { fitting = scale } else { too_large = scale }
        }
        let (lengths, caption_height) = (lengths_at(fitting), caption.y);
        Self { places, lengths, caption_height, breaks_caption, caption_scale, scale: fitting }
    }

    /// Slices and captions compete for room. Broken captions count against a table, and tiny ones heavily so.
    fn merit(&self) -> f32 {
        let legibility = self.caption_scale.powf(if self.caption_scale < 0.7 { 4.0 } else { 1.0 });
        self.scale * legibility * if self.breaks_caption { 0.75 } else { 1.0 }
    }
}

impl Tile {
    /// The tile before any zoom, with its centre relative to that of the room. `pitch` is in radians.
    pub fn new(panel: &Panel, pitch: f32, screen: &Screen) -> Self {
        let count = panel.all.len();
        let room = (screen.room().size - 4.0).max(Vec2::ONE);
        // A slice is measured by the cylinder around its frame, so that the table holds still as it spins.
        let extent = |(_, sides): &(_, glam::Vec3)| {
            let diameter = sides.truncate().length();
            vec2(diameter, diameter * pitch.sin().abs() + sides.z * pitch.cos())
        };
        let extents: Vec<Vec2> = panel.all.iter().map(extent).collect();
        let table = |places: Vec<[usize; 2]>| {
            let tables = CAPTION_STYLES
                .map(|style| Table::new(places.clone(), &extents, panel, style, room, screen.type_size()));
            tables.into_iter().max_by(|x, y| x.merit().total_cmp(&y.merit())).expect("there are styles")
        };

        // Rows count upwards, so that the tiles make a staircase too.
        let top = panel.all.iter().map(|([_, row], _)| *row).fold(0, usize::max);
        let mut best = table(panel.all.iter().map(|&([column, row], _)| [column, top - row]).collect());
        if top == 0 {
            for columns in (2..=count.min(4)).map(|lines| count.div_ceil(lines)) {
                let wrapped = table((0..count).map(|i| [i % columns, i / columns]).collect());
                if wrapped.merit() > GAIN_FROM_WRAPPING * best.merit() {
                    best = wrapped;
                }
            }
        }

        let Table { places, lengths, caption_height, breaks_caption, scale, .. } = best;
        let place = places[panel.index];
        let size = Vec2::from([0, 1].map(|axis| lengths[axis][place[axis]]));
        let start = Vec2::from([0, 1].map(|axis| lengths[axis][..place[axis]].iter().sum()));
        let total = Vec2::from(lengths.map(|lengths| lengths.iter().sum()));
        let centre = start + (size - total) / 2.0;
        Self { centre, size, caption_height, breaks_caption, scale }
    }

    /// The tile after a zoom, with the centre of the room moved to `origin`.
    pub fn zoomed(self, zoom: f32, origin: Vec2) -> Self {
        Self {
            centre: origin + self.centre * zoom,
            size: self.size * zoom,
            caption_height: self.caption_height * zoom,
            scale: self.scale * zoom,
            ..self
        }
    }

    pub fn contains(&self, pixel: Vec2) -> bool {
        (pixel - self.centre).abs().cmplt(self.size / 2.0).all()
    }
}
