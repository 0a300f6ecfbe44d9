//! How much a scene may hold.

use super::Settings;

/// More markers than this in one layer hide the shape.
pub const MOST_MARKERS: usize = 2500;
/// More steps than this along an axis are finer than any screen.
pub const MOST_RANKS: usize = 3000;
/// A domain of more cells than this has no layers that mark each one.
pub const MOST_CELLS: usize = 3000;

/// One of those limits, under these settings.
pub fn most(usual: usize, settings: &Settings) -> usize {
    usual >> settings.thinning
}
