//! A domain as shapes and labels. No GPU is involved, so all of it is tested natively.
//!
//! World coordinates are the domain's, divided down so that the longest side of the bounding box
//! is 1. The point X is the cell from X to X + (1, …, 1), and its marker sits at that cell's centre.

mod density;
pub mod export;
mod layers;
pub mod light;
mod numerals;
mod palette;
mod parts;
pub mod section;
mod settings;
pub mod shapes;
mod shown;
pub mod slices;
pub mod surface;
pub mod view;
pub mod walls;

pub use layers::Summary;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use layers::build;
pub use palette::{Colour, Palette};
pub use parts::*;
pub use settings::*;
pub use shown::{Scenes, Shown};
