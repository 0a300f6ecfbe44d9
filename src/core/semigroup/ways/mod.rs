//! Beyond one way to make an amount: how many there are, all of them, and the one with the fewest coins.

pub mod bostan_mori;
pub mod count;
pub mod fewest;
pub mod list;
pub mod series;
pub mod suffix_table;
pub mod windows;
