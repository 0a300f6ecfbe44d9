//! The entries of the legend that are no layers. A scene adds one for each such thing that it draws.

use crate::numerals::short;
use crate::{Colour, Highlights, Layer, Palette};
use serde::Serialize;
use tsify::Tsify;

#[derive(Clone, PartialEq, Serialize, Tsify)]
pub struct KeyEntry {
    pub name: String,
    #[tsify(type = "number[]")]
    pub colour: Colour,
    /// The layer whose symbol it has.
    pub like: Layer,
}

impl KeyEntry {
    pub fn new(name: impl Into<String>, colour: Colour, like: Layer) -> Self {
        Self { name: name.into(), colour, like }
    }

    pub fn square(name: impl Into<String>, colour: Colour) -> Self {
        Self::new(name, colour, Layer::Fills)
    }

    pub fn line(name: impl Into<String>, colour: Colour) -> Self {
        Self::new(name, colour, Layer::Axes)
    }

    /// That of the centre-line method's wedge, whose veil lets most of the paper through.
    pub fn wedge(palette: Palette) -> Self {
        Self::square("Wedge", palette.of(Layer::Protoelbows).towards(palette.paper(), 0.7))
    }

    pub fn of_highlights(highlights: &Highlights, palette: Palette) -> Vec<Self> {
        let mut key = Vec::new();
        if let Some(lit) = &highlights.lit {
            let amount = if lit.amount < 0.into() { "the amount".into() } else { short(&lit.amount) };
            key.push(Self::square(format!("Cell of {amount}"), palette.lit()));
        }
        if highlights.distinct_mark().is_some() {
            key.push(Self::square("Chosen", palette.lit()));
        }
        if !highlights.lighter.is_empty() {
            key.push(Self::square("Remainder got lighter", palette.lighter()));
        }
        if !highlights.heavier.is_empty() {
            key.push(Self::square("Remainder got heavier", palette.heavier()));
        }
        key
    }
}
