//! A domain as shapes and labels. No GPU is involved, so all of it is tested natively.
//!
//! World coordinates are the domain's, divided down so that the longest side of the bounding box
//! is 1. The point X is the cell from X to X + (1, …, 1), and its marker sits at that cell's centre.

mod callouts;
mod density;
pub mod export;
mod faces;
mod floor;
mod geometry;
mod highlights;
mod key;
mod layers;
pub mod light;
mod numerals;
mod palette;
mod parts;
mod rounding;
mod section;
mod settings;
pub mod shapes;
mod shown;
mod slices;
mod surface;
#[cfg(test)]
mod tests;
pub mod view;
mod walls;

pub use faces::Places;
pub use floor::Floor;
pub use highlights::{Highlights, Lit};
pub use key::KeyEntry;
pub use layers::Summary;
pub use palette::{Colour, Palette};
pub use parts::*;
pub use settings::*;
pub use shown::{Scenes, Shown};
