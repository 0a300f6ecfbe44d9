//! The ways to find the domain.

pub mod completion;
mod corner_tests;
pub mod light;
pub mod residue_table;
pub mod triple;
pub mod vanilla;
pub mod weight_ball;

/// A way to find the domain.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-types",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "kebab-case")
)]
pub enum Method {
    /// The closed form for one or two entries.
    Sylvester,
    /// Euclid's algorithm on the lattice, for three entries (§5).
    Triple,
    /// Runs of elbows along the walls, for four entries.
    Runs,
    /// Enumeration of the lattice, which is the fastest on random bases.
    WeightBall,
    /// One entry for each residue, for small a.
    ResidueTable,
    /// The paper's first algorithm (§7), for comparison.
    Vanilla,
    /// The paper's main algorithm (§9), for comparison.
    Light,
    /// Buchberger's completion (§19), which is the fastest on patterned bases.
    Groebner,
}
