//! The paper's vanilla algorithm (§7): every protoelbow of a box that the centre lines bound.

use crate::arithmetic::along_axis;
use crate::domain::Count;
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

pub fn staircase(relations: &Relations, counts: &mut Vec<Count>, meter: &WorkMeter) -> Result<Staircase> {
    let k = CentreLine::new(relations, meter)?.bounding_vector(meter)?;
    let (staircase, found) = cut_by_protoelbows(relations, &k, &relations.basis.weight(&k), |_| true, meter)?;
    counts.push(("protoelbows in the centre-line box", found));
    Ok(staircase)
}

/// The box `k` less the cones of the `wanted` protoelbows of weight at most `heaviest`, and how many those were.
pub fn cut_by_protoelbows(
    relations: &Relations,
    k: &[BigInt],
    heaviest: &BigInt,
    wanted: impl Fn(&[BigInt]) -> bool,
    meter: &WorkMeter,
) -> Result<(Staircase, usize)> {
    let axial = k.iter().enumerate().map(|(axis, length)| along_axis(k.len(), axis, length.clone()));
    let mut staircase = Staircase::new(axial.collect(), meter)?;
    let (mut preelbows, mut found) = (Vec::new(), 0);
    relations.visit_protoelbows(k, heaviest, meter, &mut |relation| {
        if wanted(&relation) {
            found += 1;
            preelbows.push(preelbow(&relation));
        }
        // The domination kernel is updated in batches (§10), so that the preelbows are never all in memory.
        if preelbows.len() > staircase.elbows.len().clamp(4096, 1 << 18) {
            staircase.cut(std::mem::take(&mut preelbows), meter)?;
        }
        Ok(())
    })?;
    staircase.cut(preelbows, meter)?;
    Ok((staircase, found))
}
