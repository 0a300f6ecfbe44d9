//! The domain of three numbers (§5), in about the time of two gcds.

use crate::arithmetic::{
    HalfGcd, Vector, div_rem, floor_division, gcd_of, inverse_and_gcd, product, product_work, times,
};
use crate::basis::{Basis, check_gcd};
use crate::meter::WorkMeter;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

type Point = [BigInt; 2];

/// Vectors whose domination kernel is the elbows. It declines unless their cones leave exactly a cells (Corollary 3).
pub fn preelbows(basis: &Basis, meter: &WorkMeter) -> Result<Vec<Vector>> {
    meter.begin("Looking for the simplest trades between coins", None);
    let [[x1, y1], [x2, y2]] = axial_protoelbows(basis, meter)?;
    let (a, sum) = (basis.a(), vec![&x1 + &x2, &y1 + &y2]);
    meter.spend(8 * product_work(a.bits(), a.bits()))?;
    let weights = [basis.weight(&[x1.clone(), y1.clone()]), basis.weight(&[x2.clone(), y2.clone()])];
    // Both are protoelbows, and their cones and that of their sum leave exactly a cells.
    let certified = weights.iter().all(|weight| floor_division(weight, a).1.is_zero())
        && (weights[0].is_positive() && x1.is_positive() && !y1.is_positive())
        && (!weights[1].is_negative() && y2.is_positive() && !x2.is_positive())
        && !sum.iter().any(Signed::is_negative)
        && times(&x1, &y2) - times(&x2, &y1) == *a;
    if !certified {
        return Err(Stop::Declined);
    }
    Ok(vec![vec![x1, BigInt::ZERO], vec![BigInt::ZERO, y2], sum])
}

/// The protoelbows of the two axial elbows, by Euclid's algorithm on a lattice basis (left, right) with x < 0 in `left`
/// and x ≥ 0 in `right`. Adding `right` raises the weight of `left`, which starts negative. The protoelbows are the
/// last `left` of negative weight, negated, and the next one. If `right` reaches x = 0 first, they are −left and right.
fn axial_protoelbows(basis: &Basis, meter: &WorkMeter) -> Result<[Point; 2]> {
    let (a, b, c) = (basis.a(), &basis.b()[0], &basis.b()[1]);
    let (inverse, d) = inverse_and_gcd(b, a, meter)?;
    check_gcd(&gcd_of(&[d.clone(), c.clone()], meter)?)?;
    let period = div_rem(a, &d, meter)?.0;
    let start = div_rem(&-product(c, &inverse, meter)?, &period, meter)?.1;

    // The determinant is a, so left's y is at most a/(right's x). So its weight is negative while both |x| > √(ac/b),
    // and half-GCD can skip those steps.
    let floor = (a.bits() + c.bits() + 3).saturating_sub(b.bits()) / 2;
    let HalfGcd { pair: [left_x, right_x], matrix: [[right_y, left_y], _] } =
        HalfGcd::reduce([period, start], floor, meter)?;
    let (mut left, mut right) = ([-left_x, left_y * &d], [right_x, right_y * &d]);
    let step = |from: &Point, count: &BigInt, by: &Point| [0, 1].map(|i| &from[i] + times(count, &by[i]));
    loop {
        meter.spend(8 * product_work(left[0].bits(), b.bits()))?;
        right = step(&right, &div_rem(&right[0], &-&left[0], meter)?.0, &left);
        if right[0].is_zero() {
            return Ok([left.map(|x| -x), right]);
        }
        let to_axis = div_rem(&-&left[0], &right[0], meter)?.0;
        let to_zero_weight = -div_rem(&basis.weight(&left), &basis.weight(&right), meter)?.0;
        if to_zero_weight <= to_axis {
            let last_negative = step(&left, &(&to_zero_weight - 1), &right);
            return Ok([last_negative.map(|x| -x), step(&left, &to_zero_weight, &right)]);
        }
        left = step(&left, &to_axis, &right);
    }
}
