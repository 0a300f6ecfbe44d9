//! The staircase as a signed sum of cones, from which its generating function follows.
//!
//! This is inclusion–exclusion, as a Mayer–Vietoris tree. Each elbow's cone is subtracted. Its intersection with the
//! earlier cones is again a union of cones, which is added back recursively. In lexicographic order, the tips at each
//! level agree in one more coordinate, so the depth is at most the dimension.

use super::ranks::{Ranks, Row, overlaps};
use crate::arithmetic::{Vector, with_lanes};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use wide::i32x4;

/// Some elbows, ready to be summed over.
pub struct Cones {
    ranks: Ranks,
    count: usize,
}

/// A function that takes the ranks of a cone's tip, and whether the cone is added or taken away.
type Visit<'a> = &'a mut dyn FnMut(&mut dyn Iterator<Item = usize>, bool) -> Result<()>;

impl Cones {
    pub fn new(elbows: &[Vector], meter: &WorkMeter) -> Result<Self> {
        Ok(Self { ranks: Ranks::new(elbows, meter)?, count: elbows.len() })
    }

    /// For each axis, the coordinate that each rank stands for.
    pub fn values(&self) -> &[Vector] {
        &self.ranks.values
    }

    /// Visits every cone but the first, which is all of ℕᵐ.
    pub fn visit(&self, meter: &WorkMeter, visit: Visit) -> Result<()> {
        with_lanes!(self.values().len(), L => {
            let tips = (0..self.count).map(|i| self.ranks.padded_row::<L>(i)).collect();
            descend::<L>(tips, false, meter, visit)
        })
    }
}

fn descend<const L: usize>(
    mut tips: Vec<Row<L>>,
    added: bool,
    meter: &WorkMeter,
    visit: Visit,
) -> Result<()> {
    tips.sort_by_key(|tip| tip.map(i32x4::to_array));
    for (i, tip) in tips.iter().enumerate() {
        meter.spend(50 + 20 * i as Work)?;
        visit(&mut tip.iter().flat_map(|lane| lane.to_array()).map(|rank| rank as usize), added)?;
        descend(overlaps(tip, &tips[..i]), !added, meter, visit)?;
    }
    Ok(())
}
