//! Beyond one way to make an amount: how many there are, all of them, and the one with the fewest coins.

pub mod count;
pub mod fewest;
pub mod halving;
pub mod list;
pub mod skips;
pub mod windows;
