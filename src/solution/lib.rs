//! A solved basis as the page shows it: its lists, its number grid, and the construction of its domain by hand.

pub mod budgets;
mod chart;
pub mod comparison;
mod construction;
pub mod fourth_coin;
mod grid;
mod listing;
mod planner;
pub mod recursion;
pub mod reduction;
mod refusal;
mod solution;
#[cfg(test)]
mod tests;
mod trade;
pub mod workings;

pub use chart::Chart;
pub use construction::{Construction, Sum, point_of};
pub use grid::Grid;
pub use listing::Listing;
pub use planner::number_for_picture;
pub use refusal::{Refusal, Suited};
pub use solution::{Class, ElbowKind, Solution};
pub use trade::{DecimalTrade, Mark, Trade};

use num_bigint::BigInt;

/// The page does no arithmetic on long numbers, so it gets them in decimal.
pub fn decimals(vector: &[BigInt]) -> Vec<String> {
    vector.iter().map(frobenius_staircase::internal::to_decimal).collect()
}
