//! The relations of a large member's elbows, for any residue class, without solving the member. They are a guess, and go
//! to the checker like any other.
//!
//! Divide the offsets by their gcd, with the sign that leaves none negative. Let S be the semigroup of their sums, and Δ
//! the offset of the long axis. For a large a, the cells are the c(s) with s ∈ S and s − a ∉ S. An elbow is then either:
//!
//! - A constant, which is the same in every class.
//! - c(a + t), whose cell is c(t). Here t ∈ S, but t − dᵢ ∉ S for each coin i that the elbow uses.
//!
//! The second kind uses the long axis, so t is the least sum in its residue modulo Δ. And c(a + t), apart from its entry on the
//! long axis, depends only on a + t modulo Δ (Gomory's group problem). So two tables of Δ points serve all the classes.

use super::{LinearForm, Offset};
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

/// The relation of an elbow, and a key that sorts as the elbow does.
#[derive(Clone)]
struct Keyed {
    key: Vec<i64>,
    relation: Point,
}

pub struct OffsetElbows {
    /// Its offsets are divided by `unit`.
    form: LinearForm,
    /// The gcd of the offsets, with their sign.
    unit: i64,
    long_axis: usize,
    constant: Vec<Keyed>,
    /// For each residue modulo Δ, c(t) for the least t ∈ S, and the axes i for which t − dᵢ ∈ S.
    small_cells: Vec<(Vec<i64>, Axes)>,
    /// For each residue modulo Δ, c(s) for a large s, with 0 on the long axis, and the axes on which it is positive.
    large_points: Vec<(Vec<i64>, Axes)>,
}

impl OffsetElbows {
    /// Takes the constant elbows from the relations of one proven class. `None` unless the family is linear and suits the
    /// tables, and Δ is within the limit on periods.
    pub fn new(coins: &[Polynomial], proven: &[Point], meter: &WorkMeter) -> Result<Option<Self>> {
        let Some(mut form) = LinearForm::new(&coins[0], &coins[1..]).filter(LinearForm::suits_tables) else {
            return Ok(None);
        };
        let unit = divide_by_gcd(&mut form.coins);
        let long_axis = form.greatest_ratio();
        if form.coins[long_axis].d > PERIOD.into() || coins.len() > Axes::BITS as usize {
            return Ok(None);
        }
        Ok(Some(Self {
            constant: proven.iter().filter_map(keyed_if_constant).collect(),
            small_cells: small_cells(&form.coins, long_axis, meter)?,
            large_points: large_points(&form.coins, long_axis, meter)?,
            form,
            unit,
            long_axis,
        }))
    }

    /// The relations in the class of n, in the lexicographic order of their elbows.
    pub fn relations_at(&self, n: &BigInt, meter: &WorkMeter) -> Result<Vec<Point>> {
        let delta = self.large_points.len();
        let residue_of_a = residue_of(&self.form.a_at(n), delta);
        let mut found = self.constant.clone();
        for (residue_of_t, (cell, removable)) in self.small_cells.iter().enumerate() {
            let (elbow, used) = &self.large_points[(residue_of_a + residue_of_t) % delta];
            if used & removable == 0 {
                found.push(self.long_relation(elbow, cell));
            }
        }
        meter.spend((5 * delta + 100 * found.len() * self.form.coins.len()) as Work)?;
        found.sort_unstable_by(|x, y| x.key.cmp(&y.key));
        Ok(found.into_iter().map(|keyed| keyed.relation).collect())
    }

    /// The relation c(a + t) − c(t), from the tables' entries for those two.
    fn long_relation(&self, elbow: &[i64], cell: &[i64]) -> Keyed {
        let LinearForm { a, q, coins } = &self.form;
        let Offset { h: long_h, d: delta } = coins[self.long_axis];
        let linear = |slope: i64, constant: i64, denominator: i64| {
            let parts = [slope, constant].map(|x| Polynomial::ratio(x.into(), denominator.into()));
            &(a * &parts[0]) + &parts[1]
        };
        // The relation's offsets add up to a, so its entry on the long axis is (a + excess)/Δ.
        let step = Vec::from_iter(elbow.iter().zip(cell).map(|(x, y)| x - y));
        let excess = -sum_of(&step, coins);

        // The entries v₁ … vₘ weigh a·(h·v + unit)/q, which v₀ cancels.
        let short_part = self.unit + step.iter().zip(coins).map(|(x, coin)| x * coin.h).sum::<i64>();
        let mut relation = vec![linear(-long_h, -long_h * excess - delta * short_part, delta * q)];
        relation.extend(step.into_iter().map(Polynomial::constant));
        relation[1 + self.long_axis] = linear(1, excess, delta);

        // In the key, a large constant takes the place of a.
        let mut key = elbow.to_vec();
        key[self.long_axis] = i64::MAX / 2 + excess;
        Keyed { key, relation }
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

fn keyed_if_constant(relation: &Point) -> Option<Keyed> {
    let entries: Vec<BigInt> = relation.iter().map(Polynomial::as_integer).collect::<Option<_>>()?;
    let key = entries[1..].iter().map(|x| narrowed::<i64>(x).max(0)).collect();
    Some(Keyed { key, relation: relation.clone() })
}

/// d·x.
fn sum_of(point: &[i64], offsets: &[Offset]) -> i64 {
    point.iter().zip(offsets).map(|(x, coin)| x * coin.d).sum()
}

fn axes_where(count: usize, holds: impl Fn(usize) -> bool) -> Axes {
    (0..count).filter(|&axis| holds(axis)).fold(0, |axes, axis| axes | 1 << axis)
}

/// The table [`OffsetElbows::small_cells`]. Its points have the least sum, and then the least h·x.
fn small_cells(offsets: &[Offset], long_axis: usize, meter: &WorkMeter) -> Result<Vec<(Vec<i64>, Axes)>> {
    let effect = |coin: Offset| Effect { costs: [coin.d, coin.h], on_long_axis: 0 };
    let points = cheapest_by_residue(offsets, long_axis, effect, meter)?;
    let least_sums = Vec::from_iter(points.iter().map(|point| sum_of(point, offsets)));
    let is_a_sum = |s: i64| s >= least_sums[s.rem_euclid(offsets[long_axis].d) as usize];
    let removable = |t: &i64| axes_where(offsets.len(), |axis| is_a_sum(t - offsets[axis].d));
    Ok(points.into_iter().zip(least_sums.iter().map(removable)).collect())
}

/// The table [`OffsetElbows::large_points`]. At a fixed sum, one coin takes the place of d/Δ coins of the long axis, whose h
/// is H. Scaled by Δ to stay integers, it adds hΔ − dH to h·x, and −d to the entry on the long axis.
fn large_points(offsets: &[Offset], long_axis: usize, meter: &WorkMeter) -> Result<Vec<(Vec<i64>, Axes)>> {
    let long = offsets[long_axis];
    let effect =
        |coin: Offset| Effect { costs: [coin.h * long.d - coin.d * long.h, 0], on_long_axis: -coin.d };
    let mut table = Vec::new();
    for mut point in cheapest_by_residue(offsets, long_axis, effect, meter)? {
        point[long_axis] = 0;
        let used = axes_where(offsets.len(), |axis| point[axis] > 0);
        table.push((point, used));
    }
    Ok(table)
}

/// A point with its costs. The least costs come first, and then the lexicographically greatest point, as in the domain.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    costs: [i64; 2],
    point: Reverse<Vec<i64>>,
}

/// What one more coin adds to a [`Candidate`], besides 1 on its own axis.
struct Effect {
    costs: [i64; 2],
    on_long_axis: i64,
}

/// For each residue of d·x modulo Δ, the point of the least [`Candidate`], by the round robin of Böcker and Lipták.
fn cheapest_by_residue(
    offsets: &[Offset],
    long_axis: usize,
    effect: impl Fn(Offset) -> Effect,
    meter: &WorkMeter,
) -> Result<Vec<Vec<i64>>> {
    let delta = offsets[long_axis].d as usize;
    let mut cheapest = vec![None; delta];
    cheapest[0] = Some(Candidate { costs: [0; 2], point: Reverse(vec![0; offsets.len()]) });
    for (axis, &coin) in offsets.iter().enumerate().filter(|&(axis, _)| axis != long_axis) {
        meter.spend((delta * (100 + offsets.len())) as Work)?;
        let Effect { costs, on_long_axis } = effect(coin);
        let cycles = delta.gcd(&(coin.d as usize));
        for cycle in 0..cycles {
            let mut residue = cycle;
            // Go round twice, so that one full lap starts at the cycle's cheapest point.
            for _ in 0..2 * delta / cycles {
                let reached = cheapest[residue].clone();
                residue = (residue + coin.d as usize) % delta;
                let Some(mut next) = reached else { continue };
                next.costs = [next.costs[0] + costs[0], next.costs[1] + costs[1]];
                next.point.0[axis] += 1;
                next.point.0[long_axis] += on_long_axis;
                if cheapest[residue].as_ref().is_none_or(|known| next < *known) {
                    cheapest[residue] = Some(next);
                }
            }
        }
    }
    Ok(cheapest.into_iter().map(|found| found.expect("the offsets are coprime").point.0).collect())
}
