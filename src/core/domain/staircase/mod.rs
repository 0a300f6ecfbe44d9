//! The domain that a set of vectors determines: what is left of ℕᵐ without their cones.

mod cones;
mod corners;
mod index;
mod ranked;
mod ranks;
mod totals;

pub use cones::Cones;
pub use corners::{Region, Verdict, Wanted};
pub use index::DominationIndex;
pub use totals::Totals;

use crate::arithmetic::{Vector, total_bits};
use crate::meter::WorkMeter;
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Zero;
use ranks::Ranks;

/// A finite staircase, held as its elbows in lexicographic order.
#[derive(Clone)]
pub struct Staircase {
    pub elbows: Vec<Vector>,
}

impl Staircase {
    /// Keeps those of `vectors` that dominate no other (§10). They must include one on each axis.
    pub fn new(vectors: Vec<Vector>, meter: &WorkMeter) -> Result<Self> {
        let mut staircase = Self { elbows: Vec::new() };
        staircase.cut(vectors, meter)?;
        Ok(staircase)
    }

    /// Cuts away the cones of more vectors. A failure leaves the staircase as it was.
    pub fn cut(&mut self, mut vectors: Vec<Vector>, meter: &WorkMeter) -> Result<()> {
        if vectors.is_empty() {
            return Ok(());
        }
        let ranks = Ranks::new(vectors.iter().chain(&self.elbows), meter)?;
        let mut order: Vec<usize> = (0..vectors.len() + self.elbows.len()).collect();
        let key = |i: usize| ranks.row(i).iter().map(|lane| lane.as_array());
        // The old elbows are in order, and a stable sort makes use of that.
        order.sort_by(|&i, &j| key(i).cmp(key(j)));
        order.dedup_by(|i, j| ranks.row(*i) == ranks.row(*j));
        // No old elbow dominates another, so the old ones need only be compared with the new vectors.
        let mut all = DominationIndex::new(order.iter().map(|&i| ranks.row(i)), meter)?;
        let new_rows = (0..vectors.len()).map(|i| ranks.row(i));
        let mut new =
            if self.elbows.is_empty() { None } else { Some(DominationIndex::new(new_rows, meter)?) };
        let mut kept = Vec::new();
        for i in order {
            let index = new.as_mut().filter(|_| i >= vectors.len()).unwrap_or(&mut all);
            if !index.is_dominator(ranks.row(i), true, meter)? {
                kept.push(i);
            }
        }
        let bits = ranks.values.iter().filter_map(|values| values.last()).map(BigInt::bits).sum();
        RowLimit::new(ranks.values.len(), bits).check(kept.len(), "elbows")?;
        vectors.append(&mut self.elbows);
        self.elbows = kept.into_iter().map(|i| std::mem::take(&mut vectors[i])).collect();
        Ok(())
    }

    /// The paper's k: the lengths of the axial elbows.
    pub fn bounding_vector(&self) -> Vector {
        let width = self.elbows.first().map_or(0, Vec::len);
        let longest = |axis| self.elbows.iter().map(|elbow| &elbow[axis]).max().expect("there is an elbow");
        (0..width).map(|axis| BigInt::clone(longest(axis))).collect()
    }

    /// All the corners, in lexicographic order.
    pub fn corners(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        meter.begin("Listing the outer corners", None);
        let k = self.bounding_vector();
        let (mut corners, row_limit) = (Vec::new(), RowLimit::new(k.len(), total_bits(&k)));
        let weights = &vec![BigInt::ONE; k.len()];
        let wanted =
            Wanted { weights, floor: BigInt::NEG_ONE, region: &Region::Everywhere, only_corners: true };
        self.visit_corners(wanted, meter, &mut |corner, _| {
            corners.push(corner.clone());
            row_limit.check(corners.len(), "corners")?;
            Ok(Verdict::GoOn)
        })?;
        corners.sort_unstable();
        Ok(corners)
    }

    /// A corner of greatest weight (§11).
    pub fn farthest_corner(&self, weights: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        meter.begin("Looking for the heaviest corner", None);
        let mut farthest = None;
        let wanted =
            Wanted { weights, floor: BigInt::NEG_ONE, region: &Region::Everywhere, only_corners: false };
        self.visit_corners(wanted, meter, &mut |corner, weight| {
            farthest = Some(corner.clone());
            Ok(Verdict::RaiseFloor(weight))
        })?;
        Ok(farthest.expect("a staircase holds the origin, and so has a corner"))
    }
}

/// The number of nonzero entries: 1 for an axial elbow, and all of them for the interior elbow.
pub fn dimensionality(vector: &[BigInt]) -> usize {
    vector.iter().filter(|x| !x.is_zero()).count()
}
