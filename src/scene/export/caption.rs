//! The words and the legend under an exported figure, which let it stand alone.

use super::drawing::{Drawing, Figure};
use crate::view::half_size;
use crate::{Colour, KeyEntry, Layer, Palette};
use glam::{Vec2, vec2};
use serde::Deserialize;
use tsify::Tsify;

/// In type sizes: the height of a line, the margin, the side of a legend's mark, and the least width of a caption.
const LINE: f32 = 1.6;
const MARGIN: f32 = 1.2;
const MARK: f32 = 1.0;
const LEAST_WIDTH: f32 = 36.0;

/// With no sentences and no legend, a figure has no caption.
#[derive(Default, Deserialize, Tsify)]
pub struct Caption {
    pub sentences: Vec<String>,
    /// The layers to list, each with its name.
    pub legend: Vec<(Layer, String)>,
}

impl Caption {
    fn is_empty(&self) -> bool {
        self.sentences.is_empty() && self.legend.is_empty()
    }

    /// The width that it needs, in type of this size.
    pub fn least_width(&self, size: f32) -> f32 {
        if self.is_empty() { 0.0 } else { LEAST_WIDTH * size }
    }
}

fn width_of(words: &str, size: f32) -> f32 {
    2.0 * half_size(words, size).x
}

/// The sentence in lines of at most this width, broken between words.
fn lines_of(sentence: &str, size: f32, width: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in sentence.split(' ') {
        match lines.last_mut() {
            Some(line) if width_of(line, size) + width_of(word, size) + size < width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl Drawing {
    /// Makes the drawing taller, to hold the caption. The legend ends with the scene's own `key`.
    pub fn add_caption(&mut self, caption: &Caption, key: &[KeyEntry], palette: Palette, size: f32) {
        if caption.is_empty() {
            return;
        }
        let (top, margin) = (self.size.y, MARGIN * size);
        let written = |words, start| Figure::Words { words, start, size, colour: palette.ink() };
        // This paper covers whatever a zoomed picture spills over its own edge.
        let first = self.figures.len();
        let mut at = vec2(margin, top + LINE * size / 2.0);
        for sentence in &caption.sentences {
            for words in lines_of(sentence, size, self.size.x - 2.0 * margin) {
                self.figures.push(written(words, at));
                at.y += LINE * size;
            }
        }
        let layers = caption.legend.iter().map(|(layer, name)| (*layer, palette.of(*layer), name));
        let swatches = key.iter().map(|entry| (entry.like, entry.colour, &entry.name));
        for (layer, colour, name) in layers.chain(swatches) {
            let indent = (MARK + 0.4) * size;
            let width = indent + width_of(name, size);
            if at.x > margin && at.x + width > self.size.x - margin {
                at = vec2(margin, at.y + LINE * size);
            }
            self.mark(layer, colour, palette, at + Vec2::X * MARK * size / 2.0, MARK * size);
            self.figures.push(written(name.clone(), at + Vec2::X * indent));
            at.x += width + size;
        }
        self.size.y = at.y + LINE * size;
        let points = vec![vec2(0.0, top), vec2(self.size.x, top), self.size, vec2(0.0, self.size.y)];
        self.figures.insert(first, Figure::Polygon { points, colour: self.paper });
    }

    /// A small copy of what the layer draws.
    fn mark(&mut self, layer: Layer, colour: Colour, palette: Palette, centre: Vec2, side: f32) {
        let polygon = |corners: &[(f32, f32)], scale: f32, colour: Colour| Figure::Polygon {
            points: corners.iter().map(|&(x, y)| centre + vec2(x, y) * side * scale / 2.0).collect(),
            colour,
        };
        let square =
            |scale, colour| polygon(&[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)], scale, colour);
        let disk = |scale: f32| Figure::Disk { centre, radius: scale * side / 2.0, colour };
        self.figures.extend(match layer {
            Layer::Domain | Layer::Fills | Layer::Tiling => {
                vec![square(1.0, palette.of(Layer::Axes)), square(0.85, colour)]
            }
            Layer::Elbows if !palette.flat => {
                vec![polygon(&[(0.0, -1.0), (1.0, 1.0), (-1.0, 1.0)], 1.0, colour)]
            }
            Layer::Elbows | Layer::Protoelbows | Layer::Yielding => vec![disk(1.0)],
            Layer::Lattice => vec![disk(0.5)],
            Layer::Corners if !palette.flat || palette.is_shaded() => vec![square(1.0, colour)],
            Layer::Corners | Layer::Box | Layer::Expanded => {
                vec![square(1.0, colour), square(0.7, self.paper)]
            }
            Layer::Frobenius | Layer::Parallelogram => vec![square(1.0, colour)],
            Layer::Preelbows if palette.flat => vec![square(0.5, colour)],
            Layer::Preelbows | Layer::External => {
                vec![polygon(&[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)], 1.0, colour)]
            }
            _ => vec![polygon(&[(-1.0, 0.5), (0.8, -0.8), (1.0, -0.5), (-0.8, 0.8)], 1.0, colour)],
        });
    }
}
