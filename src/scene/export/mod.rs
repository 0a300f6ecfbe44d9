//! The picture and the vectors as files.

mod caption;
mod cell_pattern;
mod crop;
mod data;
mod depth_order;
mod drawing;
mod hidden_lines;
mod soft_shade;
mod stl;
mod svg;
mod tex_budget;
mod tikz;

pub use caption::Caption;
pub use data::{csv, json};
pub use drawing::Drawing;
#[cfg(test)]
pub use drawing::Figure;
pub use stl::{is_thickened, stl};
