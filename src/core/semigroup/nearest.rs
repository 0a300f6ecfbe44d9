//! The amounts that can be made next below and next above a given one.

use super::Solver;
use super::apery::apery_set;
use super::planner::{self, NearestRoute};
use crate::basis::Basis;
use crate::lattice::{Kernel, Polytope};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::rc::Rc;

/// The greatest amount that can be made and is at most `target`, and the least that is more. `target` is not negative.
pub fn nearest(solver: &Rc<Solver>, target: &BigInt, meter: &WorkMeter) -> Result<[BigInt; 2]> {
    let sorted = solver.basis.sorted();
    // A multiple of a lies in (target, target + a], so neither answer uses a coin above target + a.
    let furthest = target + sorted.a();
    let usable = sorted.entries().iter().filter(|&coin| *coin <= furthest).cloned().collect();
    let (gcd, divided) = Basis::new(usable)?.divided(meter)?;
    let (divided, target) = (solver.derived(divided), target / &gcd);
    let found = planner::for_nearest(&divided, meter)
        .follow(meter, |route| by_route(route, &divided, &target, meter))?;
    Ok(found.map(|amount| amount * &gcd))
}

/// The same for a basis that is sorted and coprime.
pub fn by_route(
    route: NearestRoute,
    solver: &Solver,
    target: &BigInt,
    meter: &WorkMeter,
) -> Result<[BigInt; 2]> {
    assert!(!target.is_negative(), "0 is at most the target");
    match route {
        NearestRoute::IntegerPrograms => by_integer_programs(&solver.basis, target, meter),
        NearestRoute::AperySet => {
            let a = solver.basis.a();
            let (mut below, mut above) = (BigInt::ZERO, target + a);
            for first in apery_set(solver, meter)? {
                if first <= *target {
                    let last = target - (target - first).mod_floor(a);
                    (above, below) = (above.min(&last + a), below.max(last));
                } else {
                    above = above.min(first);
                }
            }
            Ok([below, above])
        }
    }
}

/// Adds a coin of 1 as a slack variable. Its least count is the distance down to the nearest amount that can be made.
fn by_integer_programs(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<[BigInt; 2]> {
    let kernel = Kernel::new(&[&[BigInt::ONE], basis.entries()].concat(), meter)?;
    meter.begin("Looking for the nearest amounts", None);
    let last_within = |end: BigInt, width: &BigInt| -> Result<Option<BigInt>> {
        let ways = Polytope::new(&kernel, &end).expect("a coin of 1 makes every amount");
        Ok(ways.least(0..1, width - 1, meter)?.map(|way| end - &way[0]))
    };
    let below = last_within(target.clone(), basis.a())?.expect("a multiple of a is that near");

    // Binary search for the distance up to the next amount that can be made, which is in (empty, best]. Probes
    // alternate between `best − 1`, which ends the search at once where such amounts are sparse, and a midpoint: the
    // geometric mean while the bounds differ by over two bits in length, and then the arithmetic mean.
    let (mut empty, mut best) = (BigInt::ZERO, &below + basis.a() - target);
    let mut tries_just_under = true;
    while &empty + 1 < best {
        let width: BigInt = if tries_just_under {
            &best - 1
        } else if best.bits() > empty.bits() + 2 {
            BigInt::ONE << empty.bits().midpoint(best.bits() - 1)
        } else {
            (&empty + &best) / 2
        };
        match last_within(target + &width, &width)? {
            Some(amount) => best = amount - target,
            None => empty = width,
        }
        tries_just_under = !tries_just_under;
    }
    Ok([below, target + best])
}
