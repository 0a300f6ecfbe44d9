//! Checks the certificate of a residue class and derives its formulas, by polynomial arithmetic and never the solver.
//!
//! The coins A(n) = (a, b₁ … bₘ) are polynomials in n. A certificate lists vectors v(n) of polynomials, and claims that
//! their preelbows (positive parts) cut out the domain D of A(n), for every n ≥ n₀ in one residue class. Let S be ℕᵐ
//! less the cones of those preelbows. The checker proves these steps for all such n at once:
//!
//! 1. The coins are positive and coprime, so D has exactly a cells.
//! 2. Each v has v·A = 0 and its first nonzero entry is negative, so its preelbow's cone is outside D. Hence D ⊆ S.
//! 3. On each axis, the order of the preelbows' coordinates does not depend on n. So one partition of S into boxes,
//!    whose ends are among those coordinates, holds for every n.
//! 4. The volumes of the boxes add up to a. Hence S = D.
//! 5. One corner is at least as heavy as every other, so its weight is g + a.
//!
//! Apart from coprimality ([`common_factor`]), each step is a polynomial identity or a set of inequalities p(n) ≥ 0.
//! Polynomials are compared by their values at large n, and each comparison that the proof relies on is recorded as
//! such an inequality. It holds for all n ≥ n₀ if p(n₀ + t) has no negative coefficient in t. All values are integers,
//! so p > 0 is written as p − 1 ≥ 0.

use super::Class;
use crate::arithmetic::Polynomial;
use crate::meter::{Work, WorkMeter};
use crate::stop::Stop;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cmp::Ordering;

pub type Point = Vec<Polynomial>;

#[derive(Clone)]
pub struct Certificate {
    pub class: Class,
    pub threshold: BigInt,
    /// A Bézout vector: polynomials u for which u·A is a nonzero constant. It serves to prove coprimality.
    pub bezout: Point,
    /// One for each elbow, with an entry for a and then one for each bᵢ.
    pub relations: Vec<Point>,
}

/// Why a certificate was not accepted.
#[derive(Debug)]
pub enum Rejection {
    NotWhole,
    NotCoprime,
    NotARelation,
    /// Some axis has no elbow, so the staircase is infinite.
    Unbounded,
    WrongVolume,
    ThresholdTooLow,
    /// The check did not finish.
    Stopped(Stop),
}

/// The formulas that a certificate proves, and the intermediate results of the proof.
pub struct Theorem {
    pub frobenius_number: Polynomial,
    pub gap_count: Polynomial,
    /// The sum of the weights of all the cells.
    pub total_weight: Polynomial,
    pub elbows: Vec<Point>,
    /// For each axis, 0 and the elbows' other coordinates, in rising order.
    pub coordinates: Vec<Vec<Polynomial>>,
    /// A partition of the domain. Each box is a half-open interval `[low, high)` on each axis.
    pub boxes: Vec<Vec<[Polynomial; 2]>>,
    /// The corners in lexicographic order, each with its weight.
    pub corners: Vec<(Point, Polynomial)>,
    /// The theorem holds for each n of the class at which all of these are at least 0.
    pub inequalities: Vec<Polynomial>,
}

pub fn check(
    coins: &[Polynomial],
    certificate: &Certificate,
    meter: &WorkMeter,
) -> Result<Theorem, Rejection> {
    let theorem = derive(coins, certificate, meter)?;
    if theorem.inequalities.iter().all(|p| is_nonnegative_from(p, &certificate.threshold)) {
        Ok(theorem)
    } else {
        Err(Rejection::ThresholdTooLow)
    }
}

/// A sufficient test that p(n) ≥ 0 for all n ≥ `start`. If it passes for some start, it passes for each later one.
pub fn is_nonnegative_from(p: &Polynomial, start: &BigInt) -> bool {
    !p.shifted(start).numerators().iter().any(Signed::is_negative)
}

/// Steps 1 to 5 for all large n. It remains to check that the returned inequalities hold from the threshold on.
pub fn derive(
    coins: &[Polynomial],
    certificate: &Certificate,
    meter: &WorkMeter,
) -> Result<Theorem, Rejection> {
    let Certificate { class, bezout, relations, .. } = certificate;
    let (a, b, one) = (&coins[0], &coins[1..], Polynomial::constant(1));
    if !coins.iter().chain(bezout).chain(relations.iter().flatten()).all(|p| is_whole_on(p, *class)) {
        return Err(Rejection::NotWhole);
    }

    // Step 1.
    if common_factor(coins, bezout, *class) != CommonFactor::Never {
        return Err(Rejection::NotCoprime);
    }
    let mut inequalities: Vec<Polynomial> = coins.iter().map(|coin| coin - &one).collect();

    // Step 2. Each negative entry must stay negative. The inequalities of step 3 keep the positive ones positive.
    let mut elbows: Vec<Point> = Vec::new();
    for relation in relations {
        meter.spend(3_000 * coins.len() as Work).map_err(Rejection::Stopped)?;
        let first = relation.iter().find(|entry| !entry.is_zero());
        let starts_negative = first.is_some_and(|entry| entry.sign().is_lt());
        if relation.len() != coins.len() || !starts_negative || !Polynomial::dot(relation, coins).is_zero() {
            return Err(Rejection::NotARelation);
        }
        inequalities.extend(relation.iter().filter(|entry| entry.sign().is_lt()).map(|entry| &-entry - &one));
        elbows.push(relation[1..].iter().map(|entry| entry.clone().max(Polynomial::ZERO)).collect());
    }

    // Step 3.
    let grid = Grid::new(&elbows, b.len());
    for values in &grid.values {
        inequalities.extend(values.windows(2).map(|pair| &(&pair[1] - &pair[0]) - &one));
    }
    let rank_boxes = split_into_boxes(grid.elbows.iter().map(Vec::as_slice).collect(), b.len(), meter)?;
    let boxes: Vec<_> = rank_boxes.iter().map(|ranks| grid.sides(ranks)).collect();

    // Step 4. The same loop sums the weights: a box's mean weight is the mean of those of its first and last cells.
    let (mut volume, mut twice_weight) = (Polynomial::ZERO, Polynomial::ZERO);
    for sides in &boxes {
        meter.spend(10_000 * coins.len() as Work).map_err(Rejection::Stopped)?;
        let cells = sides.iter().fold(one.clone(), |cells, [low, high]| &cells * &(high - low));
        let first_plus_last: Point = sides.iter().map(|[low, high]| &(low + high) - &one).collect();
        twice_weight = &twice_weight + &(&cells * &Polynomial::dot(&first_plus_last, b));
        volume = &volume + &cells;
    }
    if volume != *a {
        return Err(Rejection::WrongVolume);
    }

    // Step 5. Every corner is the last cell of its box.
    let mut corners = Vec::new();
    for (ranks, sides) in rank_boxes.iter().zip(&boxes) {
        meter.spend((5 * b.len() * elbows.len()) as Work).map_err(Rejection::Stopped)?;
        if grid.ends_in_corner(ranks) {
            let corner: Point = sides.iter().map(|[_, high]| high - &one).collect();
            let weight = Polynomial::dot(&corner, b);
            corners.push((corner, weight));
        }
    }
    corners.sort_unstable();
    let heaviest = corners.iter().map(|(_, weight)| weight).max().expect("a finite staircase has a corner");
    inequalities.extend(corners.iter().map(|(_, weight)| heaviest - weight));

    // Selmer's formula for the number of gaps: N = (total weight of the cells)/a − (a − 1)/2.
    let (twice_mean, rest) = twice_weight.div_rem(a);
    assert!(rest.is_zero(), "a ratio of polynomials that is whole on a class is a polynomial");
    let half = |p: &Polynomial| p.div_rem(&Polynomial::constant(2)).0;
    let (gap_count, total_weight) = (half(&(&twice_mean - &(a - &one))), half(&twice_weight));
    let (frobenius_number, coordinates) = (heaviest - a, grid.values);
    Ok(Theorem {
        frobenius_number,
        gap_count,
        total_weight,
        elbows,
        coordinates,
        boxes,
        corners,
        inequalities,
    })
}

fn is_whole_on(p: &Polynomial, class: Class) -> bool {
    p.denominator_along(&class.residue.into(), &class.modulus.into()).is_one()
}

/// Whether the coins A(n) have a common factor, for the n of one class.
#[derive(Debug, PartialEq)]
pub enum CommonFactor {
    Never,
    /// This number divides every coin, for every n of the class.
    Always(BigInt),
    /// The class must be split to decide. Any prime that divides all the coins, for some n, divides this number.
    Undecided(BigInt),
}

/// The greatest G such that each coin is constant modulo G on the class. It is 0 if the coins are constant.
pub fn modulus_of_constancy(coins: &[Polynomial], class: Class) -> BigInt {
    let mut modulus = BigInt::ZERO;
    for coin in coins {
        // By Newton's forward differences, every value(k) − value(0) is an integer combination of those for k ≤ degree.
        let value = |k: usize| whole_value(coin, BigInt::from(class.modulus) * k + class.residue);
        for k in 1..=coin.degree() {
            modulus = modulus.gcd(&(value(k) - value(0)));
        }
    }
    modulus
}

/// Decides coprimality on a class from its one member A(r), where r is the residue. The coins and u = `bezout` must be
/// integer-valued on the class. Let G be the [`modulus_of_constancy`], so that A(n) ≡ A(r) (mod G), and let R = u·A.
///
/// If d = gcd(G, A(r)) > 1, then d divides every A(n). Otherwise no prime of G divides all the coins of any A(n). But a
/// prime that divides them all divides the constant R. So if every prime of R divides G, every A(n) is coprime.
pub fn common_factor(coins: &[Polynomial], bezout: &[Polynomial], class: Class) -> CommonFactor {
    let constancy = modulus_of_constancy(coins, class);
    let shared =
        coins.iter().fold(constancy.clone(), |gcd, coin| gcd.gcd(&whole_value(coin, class.residue.into())));
    if !shared.is_one() {
        return CommonFactor::Always(shared);
    }
    // Remove the primes of G from R. If u·A is not an integer constant, R = 0 stands for it, and nothing is decided.
    let mut rest = Polynomial::dot(bezout, coins).as_integer().unwrap_or(BigInt::ZERO).abs();
    while !rest.is_zero() && !rest.gcd(&constancy).is_one() {
        rest /= rest.gcd(&constancy);
    }
    if rest.is_one() { CommonFactor::Never } else { CommonFactor::Undecided(rest) }
}

fn whole_value(coin: &Polynomial, n: BigInt) -> BigInt {
    coin.at(&n).expect("a coin is whole on its class")
}

/// The elbows, with each coordinate replaced by its rank among those on its axis.
struct Grid {
    /// For each axis, 0 and the other coordinates in rising order.
    values: Vec<Vec<Polynomial>>,
    elbows: Vec<Vec<usize>>,
}

/// A box as two ranks on each axis.
type RankBox = Vec<[usize; 2]>;

impl Grid {
    fn new(elbows: &[Point], axes: usize) -> Self {
        let mut grid = Self { values: Vec::new(), elbows: vec![Vec::new(); elbows.len()] };
        for axis in 0..axes {
            let mut values = vec![Polynomial::ZERO];
            values.extend(elbows.iter().map(|elbow| &elbow[axis]).filter(|x| !x.is_zero()).cloned());
            values.sort_unstable();
            values.dedup();
            for (ranks, elbow) in grid.elbows.iter_mut().zip(elbows) {
                ranks.push(values.iter().position(|value| *value == elbow[axis]).expect("it is listed"));
            }
            grid.values.push(values);
        }
        grid
    }

    fn sides(&self, ranks: &RankBox) -> Vec<[Polynomial; 2]> {
        ranks.iter().zip(&self.values).map(|(ends, values)| ends.map(|rank| values[rank].clone())).collect()
    }

    /// Whether the box's last cell is a corner: on every axis, one step from it enters the cone of some elbow.
    fn ends_in_corner(&self, ranks: &RankBox) -> bool {
        let blocks = |elbow: &[usize], axis: usize| {
            let wanted = |other: usize| if other == axis { Ordering::Equal } else { Ordering::Less };
            (0..ranks.len()).all(|other| elbow[other].cmp(&ranks[other][1]) == wanted(other))
        };
        (0..ranks.len()).all(|axis| self.elbows.iter().any(|elbow| blocks(elbow, axis)))
    }
}

/// Disjoint boxes that make up the staircase of some elbows, which have `axes` coordinates each.
///
/// It sweeps along the last axis. The cross-section at height h is the staircase of the elbows whose last coordinate is
/// at most h. So it is constant between consecutive such coordinates, and is split recursively.
fn split_into_boxes(
    mut elbows: Vec<&[usize]>,
    axes: usize,
    meter: &WorkMeter,
) -> Result<Vec<RankBox>, Rejection> {
    let Some(last) = axes.checked_sub(1) else { return Ok(vec![Vec::new()]) };
    meter.spend((200 + 3 * elbows.len() * elbows.len()) as Work).map_err(Rejection::Stopped)?;
    elbows.sort_by_cached_key(|elbow| elbow[last]);
    let (mut boxes, mut bottom) = (Vec::new(), 0);
    let mut cutting: Vec<&[usize]> = Vec::new();
    for elbow in elbows {
        let (section, top) = (&elbow[..last], elbow[last]);
        if cutting.iter().any(|earlier| earlier.iter().zip(section).all(|(x, y)| x <= y)) {
            continue;
        }
        if top > bottom {
            for mut base in split_into_boxes(cutting.clone(), last, meter)? {
                base.push([bottom, top]);
                boxes.push(base);
            }
            bottom = top;
        }
        if section.iter().all(|&rank| rank == 0) {
            return Ok(boxes);
        }
        cutting.push(section);
    }
    Err(Rejection::Unbounded)
}
