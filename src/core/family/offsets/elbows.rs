//! The relations of a large member's elbows, for any residue class, without solving the member. They are a guess, and go
//! to the checker like any other.
//!
//! Let the offsets be coprime and not negative, let S be the semigroup of their sums, and let Δ be the offset of the long
//! axis. For a large a, the cells are the c(s) with s ∈ S and s − a ∉ S. An elbow is then of one of two kinds:
//!
//! - A constant, which is the same in every class.
//! - c(a + t), whose cell is c(t). Here t ∈ S, but t − dᵢ ∉ S for each coin i that the elbow uses.
//!
//! The second kind uses the long axis, so t is the least sum in its residue modulo Δ. And c(a + t), apart from its entry on the
//! long axis, depends only on a + t modulo Δ (Gomory's group problem). So two tables of Δ points serve all the classes.

use super::{Offset, Offsets};
use crate::arithmetic::{Polynomial, Ring, narrowed};
use crate::family::class::residue_of;
use crate::family::threshold::Point;
use crate::limits::PERIOD;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use std::cmp::Reverse;

/// A set of axes, as bits.
type Axes = u128;

pub struct OffsetElbows {
    /// Each offset is divided by `unit`.
    offsets: Offsets,
    /// The gcd of the offsets, with their sign.
    unit: i64,
    long_axis: usize,
    /// The relations of the constant elbows, each after its elbow.
    constant: Vec<(Vec<i64>, Point)>,
    /// For each residue modulo Δ, c(t) for the least t ∈ S, and the axes i for which t − dᵢ ∈ S.
    near: Vec<(Vec<i64>, Axes)>,
    /// For each residue modulo Δ, c(s) for a large s, with 0 on the long axis, and the axes on which it is positive.
    far: Vec<(Vec<i64>, Axes)>,
}

impl OffsetElbows {
    /// Takes the constant elbows from the relations of one proven class. `None` unless the family is linear, its offsets
    /// have one sign, and Δ is within the limit on periods.
    pub fn new(coins: &[Polynomial], proven: &[Point], meter: &WorkMeter) -> Result<Option<Self>> {
        let Some(mut offsets) = Offsets::new(&coins[0], &coins[1..]).filter(Offsets::have_one_sign) else {
            return Ok(None);
        };
        let unit = divide_by_gcd(&mut offsets.coins);
        let long_axis = offsets.long_axis();
        if offsets.coins[long_axis].d > PERIOD.into() || coins.len() > Axes::BITS as usize {
            return Ok(None);
        }
        Ok(Some(Self {
            constant: proven.iter().filter_map(with_constant_elbow).collect(),
            near: near_cells(&offsets.coins, long_axis, meter)?,
            far: far_cells(&offsets.coins, long_axis, meter)?,
            offsets,
            unit,
            long_axis,
        }))
    }

    /// The relations in the class of n, in the lexicographic order of their elbows. `None` if a shares a factor with q there.
    pub fn relations_at(&self, n: &BigInt, meter: &WorkMeter) -> Result<Option<Vec<Point>>> {
        let Some(a) = self.offsets.a_at(n) else { return Ok(None) };
        let delta = self.far.len();
        let residue_of_a = residue_of(&a, delta);
        let mut found = self.constant.clone();
        for (t, (near, lowerable)) in self.near.iter().enumerate() {
            let (far, used) = &self.far[(residue_of_a + t) % delta];
            if used & lowerable == 0 {
                found.push(self.long_elbow(far, near));
            }
        }
        meter.spend((5 * delta + 100 * found.len() * self.offsets.coins.len()) as Work)?;
        found.sort_unstable_by(|x, y| x.0.cmp(&y.0));
        Ok(Some(found.into_iter().map(|(_, relation)| relation).collect()))
    }

    /// The elbow c(a + t) and its relation, where `near` is c(t). The elbow serves only for sorting, so its entry on the
    /// long axis, (a + excess)/Δ, is stood for by a large number plus the excess.
    fn long_elbow(&self, far: &[i64], near: &[i64]) -> (Vec<i64>, Point) {
        let Offsets { a, q, coins } = &self.offsets;
        let Offset { h: long_h, d: delta } = coins[self.long_axis];
        let linear = |slope: i64, constant: i64, denominator: i64| {
            let parts = [slope, constant].map(|x| Polynomial::ratio(x.into(), denominator.into()));
            &(a * &parts[0]) + &parts[1]
        };
        let step = Vec::from_iter(far.iter().zip(near).map(|(x, y)| x - y));
        let excess = -sum_of(&step, coins);

        // The entries v₁ … vₘ weigh a·(h·v + unit)/q, which v₀ cancels.
        let short_part = self.unit + step.iter().zip(coins).map(|(x, coin)| x * coin.h).sum::<i64>();
        let mut relation = vec![linear(-long_h, -long_h * excess - delta * short_part, delta * q)];
        relation.extend(step.into_iter().map(Polynomial::constant));
        relation[1 + self.long_axis] = linear(1, excess, delta);

        let mut elbow = far.to_vec();
        elbow[self.long_axis] = i64::MAX / 2 + excess;
        (elbow, relation)
    }
}

/// Divides offsets of one sign by their gcd with that sign, and returns it.
fn divide_by_gcd(offsets: &mut [Offset]) -> i64 {
    let nonzero = offsets.iter().find(|coin| coin.d != 0).expect("multiples of a share a polynomial factor");
    let unit = nonzero.d.signum() * offsets.iter().fold(0, |gcd, coin| coin.d.gcd(&gcd));
    for coin in offsets {
        coin.d /= unit;
    }
    unit
}

/// A relation after its elbow, if it does not depend on n.
fn with_constant_elbow(relation: &Point) -> Option<(Vec<i64>, Point)> {
    let entries: Vec<BigInt> = relation.iter().map(Polynomial::as_integer).collect::<Option<_>>()?;
    Some((entries[1..].iter().map(|x| narrowed::<i64>(x).max(0)).collect(), relation.clone()))
}

/// d·x.
fn sum_of(point: &[i64], offsets: &[Offset]) -> i64 {
    point.iter().zip(offsets).map(|(x, coin)| x * coin.d).sum()
}

fn axes_where(count: usize, holds: impl Fn(usize) -> bool) -> Axes {
    (0..count).filter(|&axis| holds(axis)).fold(0, |axes, axis| axes | 1 << axis)
}

/// The table [`OffsetElbows::near`]. Its points have the least sum, and then the least h·x.
fn near_cells(offsets: &[Offset], long_axis: usize, meter: &WorkMeter) -> Result<Vec<(Vec<i64>, Axes)>> {
    let points = first_in_each_residue(offsets, long_axis, |coin| ([coin.d, coin.h], 0), meter)?;
    let sums = Vec::from_iter(points.iter().map(|point| sum_of(point, offsets)));
    let is_a_sum = |s: i64| s >= 0 && s >= sums[s as usize % sums.len()];
    let lowerable = |t: &i64| axes_where(offsets.len(), |axis| is_a_sum(t - offsets[axis].d));
    Ok(points.into_iter().zip(sums.iter().map(lowerable)).collect())
}

/// The table [`OffsetElbows::far`]. At a fixed sum, each coin takes the place of d/Δ coins of the long axis. So, times Δ, it
/// adds hΔ − dH to h·x, where H is the long axis's h, and −d to the entry on the long axis.
fn far_cells(offsets: &[Offset], long_axis: usize, meter: &WorkMeter) -> Result<Vec<(Vec<i64>, Axes)>> {
    let long = offsets[long_axis];
    let cost = |coin: Offset| ([coin.h * long.d - coin.d * long.h, 0], -coin.d);
    let mut cells = Vec::new();
    for mut point in first_in_each_residue(offsets, long_axis, cost, meter)? {
        point[long_axis] = 0;
        let used = axes_where(offsets.len(), |axis| point[axis] > 0);
        cells.push((point, used));
    }
    Ok(cells)
}

/// A point with its costs. The least costs come first, and then the lexicographically greatest point, as in the domain.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Priced {
    costs: [i64; 2],
    point: Reverse<Vec<i64>>,
}

/// For each residue of d·x modulo Δ the first [`Priced`] point, by the round-robin algorithm of Böcker and Lipták. `effect`
/// gives what a coin adds to the costs, and to the entry on the long axis.
fn first_in_each_residue(
    offsets: &[Offset],
    long_axis: usize,
    effect: impl Fn(Offset) -> ([i64; 2], i64),
    meter: &WorkMeter,
) -> Result<Vec<Vec<i64>>> {
    let delta = offsets[long_axis].d as usize;
    let mut first = vec![None; delta];
    first[0] = Some(Priced { costs: [0; 2], point: Reverse(vec![0; offsets.len()]) });
    for (axis, &coin) in offsets.iter().enumerate().filter(|&(axis, _)| axis != long_axis) {
        meter.spend((delta * (100 + offsets.len())) as Work)?;
        let (costs, on_long_axis) = effect(coin);
        let cycles = delta.gcd(&(coin.d as usize));
        for mut residue in 0..cycles {
            // Two rounds of a cycle include a whole one from its first point.
            for _ in 0..2 * delta / cycles {
                let reached = first[residue].clone();
                residue = (residue + coin.d as usize) % delta;
                let Some(mut next) = reached else { continue };
                next.costs = [next.costs[0] + costs[0], next.costs[1] + costs[1]];
                next.point.0[axis] += 1;
                next.point.0[long_axis] += on_long_axis;
                if first[residue].as_ref().is_none_or(|known| next < *known) {
                    first[residue] = Some(next);
                }
            }
        }
    }
    Ok(first.into_iter().map(|priced| priced.expect("the offsets are coprime").point.0).collect())
}
