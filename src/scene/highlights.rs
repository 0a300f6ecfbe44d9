//! What a picture singles out.

use frobenius_staircase::internal::Vector;
use num_bigint::BigInt;
use staircase_solution::Mark;

/// An amount that was asked about, and the cell of its residue.
#[derive(Clone)]
pub struct Lit {
    pub amount: BigInt,
    pub cell: Vector,
}

#[derive(Default)]
pub struct Highlights {
    pub lit: Option<Lit>,
    pub mark: Option<Mark>,
    /// In a comparison, the cells whose residues have got lighter, and those whose residues have got heavier. Each
    /// list is sorted.
    pub lighter: Vec<Vector>,
    pub heavier: Vec<Vector>,
}

impl Highlights {
    pub fn is_lit(&self, cell: &Vector) -> bool {
        self.lit.as_ref().is_some_and(|lit| lit.cell == *cell)
    }

    /// The mark, unless it is the lit cell, which has its own colour and callout already.
    pub fn distinct_mark(&self) -> Option<&Mark> {
        self.mark.as_ref().filter(|mark| !self.is_lit(mark.vector()))
    }
}
