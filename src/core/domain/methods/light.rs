//! The paper's main algorithm (§9): cut by the light protoelbows alone, and check the result.

use super::vanilla::cut_by_protoelbows;
use crate::arithmetic::Vector;
use crate::domain::Count;
use crate::domain::relations::Relations;
use crate::domain::staircase::Staircase;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_traits::Zero;

/// The Frobenius corner and, if the certificate failed and all protoelbows were needed, the domain.
pub fn solve(
    relations: &Relations,
    counts: &mut Vec<Count>,
    meter: &WorkMeter,
) -> Result<(Vector, Option<Staircase>)> {
    let basis = &relations.basis;
    let k = relations.bounding_vector(meter)?;
    let minimal_weight = basis.weight(&relations.minimal_elbow(meter)?);
    let (light, found) =
        cut_by_protoelbows(relations, &k, &minimal_weight, |relation| !relation[0].is_zero(), meter)?;
    counts.extend([("light protoelbows", found), ("elbows from them", light.elbows.len())]);

    // This staircase contains the domain, so its farthest corner weighs at least g + a. Equality holds if no point of
    // the same residue is lighter.
    let corner = light.farthest_corner(basis.b(), meter)?;
    if relations.is_lightest(&corner, meter)? {
        counts.push(("failed certificates", 0));
        return Ok((relations.cell_of(&corner, meter)?, None));
    }
    let (staircase, found) = cut_by_protoelbows(relations, &k, &basis.weight(&k), |_| true, meter)?;
    counts.extend([("failed certificates", 1), ("protoelbows in the fallback", found)]);
    Ok((staircase.farthest_corner(basis.b(), meter)?, Some(staircase)))
}
