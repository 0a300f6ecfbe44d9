//! The checker. It proves formulas for g and N from a certificate, by polynomial arithmetic and never the solver.
//!
//! The coins A = (a, b₁ … bₘ) are polynomials, in one variable or in several. A certificate lists vectors
//! v = (v₀, v₁ … vₘ) of polynomials, its *relations*. It also gives, for each axis, a list of polynomials
//! 0 = c₀, c₁, c₂ …, its *coordinates*. The *elbow* of v has the entry vᵢ if that is a coordinate of axis i, and else 0.
//!
//! **Theorem.** Suppose that these hold as identities:
//!
//! - (I1) Each relation has v·A = 0.
//! - (I2) The boxes of step 2 below have volumes that add up to a.
//!
//! Take any values of the variables at which the coins are positive and coprime, every relation is a vector of
//! integers, and these inequalities hold:
//!
//! - (H1) In each relation, v₀ ≤ 0, and so is each entry that its elbow replaces by 0.
//! - (H2) In each relation, the entries before the elbow's first nonzero one, v₀ included, add up to at most −1.
//!   Given (H1), that says that one of them is negative.
//! - (H3) On each axis, c₀ ≤ c₁ ≤ c₂ ≤ ….
//! - (H4) One chosen corner of step 3 has no negative entry, and is at least as heavy as each other corner.
//!
//! Then g is the weight of that corner, less a, and N is given by step 4.
//!
//! **Proof.** Let D be the domain: for each residue modulo a its lightest point, with ties going to the lexicographically
//! greatest. Let S be the set of points of ℕᵐ that dominate no elbow.
//!
//! 1. *D ⊆ S.* Let x dominate the elbow of v. By (H1), y = x − (v₁ … vₘ) is in ℕᵐ, and by (I1) its weight is that of x
//!    plus v₀a. So y has the residue of x. By (H1) and (H2) the first nonzero entry of v is negative, so y is
//!    lighter, or as heavy and lexicographically greater. So x ∉ D.
//! 2. *D = S.* By (H3), the intervals [cⱼ, cⱼ₊₁) cut each axis into pieces, some perhaps empty. Whether a point dominates
//!    an elbow depends only on the pieces that it lies in. So S is a disjoint union of boxes, whose ends have the same
//!    indices j for all values of the variables. By (I2), S has a points. So has D, since the coins are coprime.
//! 3. *g.* Call a box's last point a corner if, judged by the indices, a step along any axis dominates an elbow. Each point
//!    of S is at most some corner in every entry. A corner dominates no elbow, so by (H4) the chosen one is in S, and is
//!    its heaviest point.
//! 4. *N.* The weights in a box add up to its volume times the mean weight of its first and last points. If those of all
//!    the boxes add up to W, then N = W/a − (a − 1)/2 (Selmer). ∎
//!
//! [`check`] verifies the identities, and returns the inequalities. It is for its caller to show where they hold, and where
//! the relations are integers: [`super::threshold`] on a residue class of one letter, and [`super::cases`] under conditions.

use crate::arithmetic::Ring;
use crate::meter::{Work, WorkMeter};
use crate::stop::Stop;
use std::cmp::Ordering;
use std::collections::HashMap;

#[derive(Clone)]
pub struct Certificate<P> {
    /// One for each elbow, with an entry for a and then one for each bᵢ.
    pub relations: Vec<Vec<P>>,
    /// For each axis, 0 and then the elbows' other coordinates in rising order.
    pub coordinates: Vec<Vec<P>>,
}

/// Why a certificate was not accepted.
#[derive(Debug)]
pub enum Rejection {
    NotARelation,
    /// Some axis has no elbow, so S is infinite.
    Unbounded,
    WrongVolume,
    NotWhole,
    NotCoprime,
    /// An inequality was not shown to hold wherever it is claimed to.
    Unproven,
    /// The check did not finish.
    Stopped(Stop),
}

impl From<Stop> for Rejection {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl Rejection {
    /// For a certificate that has been accepted before, and so can only be stopped.
    pub fn into_stop(self) -> Stop {
        let Self::Stopped(stop) = self else { panic!("an accepted certificate was rejected as {self:?}") };
        stop
    }
}

/// What follows from a certificate, whichever corner is chosen.
#[derive(Clone)]
pub struct Derivation<P> {
    pub elbows: Vec<Vec<P>>,
    /// A partition of S. Each box comes with its volume.
    pub boxes: Vec<(IndexBox, P)>,
    /// The corners in lexicographic order, each with its weight.
    pub corners: Vec<(Vec<P>, P)>,
    /// W.
    pub total_weight: P,
    pub gap_count: P,
    a: P,
    /// (H1) to (H3), each as a polynomial that must be at least 0.
    inequalities: Vec<P>,
}

impl<P: Ring> Certificate<P> {
    /// The certificate that orders the entries of some relations as `compare` does. The checker does not trust that order.
    pub fn new(relations: Vec<Vec<P>>, coin_count: usize, compare: &dyn Fn(&P, &P) -> Ordering) -> Self {
        let on_axis = |i: usize| {
            let mut values = vec![P::integer(0)];
            for entry in relations.iter().map(|relation| &relation[i]) {
                if !values.contains(entry) && compare(entry, &values[0]).is_gt() {
                    values.push(entry.clone());
                }
            }
            values.sort_by(compare);
            values
        };
        Self { coordinates: (1..coin_count).map(on_axis).collect(), relations }
    }
}

impl<P: Ring> Derivation<P> {
    /// g, if the corner with this index is chosen.
    pub fn frobenius_number(&self, chosen: usize) -> P {
        self.corners[chosen].1.minus(&self.a)
    }

    /// (H1) to (H4) for that choice, each as a polynomial that must be at least 0.
    pub fn inequalities(&self, chosen: usize) -> Vec<P> {
        let (corner, weight) = &self.corners[chosen];
        let margins = self.corners.iter().map(|(_, other)| weight.minus(other));
        self.inequalities.iter().chain(corner).cloned().chain(margins).collect()
    }
}

/// A box, as the indices of the ends of its interval [cᵢ, cⱼ) on each axis.
type IndexBox = Vec<[usize; 2]>;

/// Verifies (I1) and (I2).
pub fn check<P: Ring>(
    coins: &[P],
    Certificate { relations, coordinates }: &Certificate<P>,
    meter: &WorkMeter,
) -> Result<Derivation<P>, Rejection> {
    let (a, b) = (&coins[0], &coins[1..]);
    assert!(coordinates.len() == b.len() && coordinates.iter().all(|axis| axis[0].is_zero()));
    let mut inequalities = Vec::new();

    // Step 1. Each elbow is held as the indices of its coordinates.
    let mut elbows: Vec<Vec<usize>> = Vec::new();
    for relation in relations {
        meter.spend(3_000 * coins.len() as Work)?;
        if relation.len() != coins.len() || !P::dot(relation, coins).is_zero() {
            return Err(Rejection::NotARelation);
        }
        inequalities.push(relation[0].negated());
        let mut elbow = Vec::new();
        for (entry, axis) in relation[1..].iter().zip(coordinates) {
            let index = axis.iter().position(|coordinate| coordinate == entry);
            inequalities.extend(index.is_none().then(|| entry.negated()));
            elbow.push(index.unwrap_or(0));
        }
        let leading = &relation[..=elbow.iter().take_while(|&&index| index == 0).count()];
        inequalities.push(leading.iter().fold(P::integer(-1), |margin, entry| margin.minus(entry)));
        elbows.push(elbow);
    }

    // Step 2, and the sum of step 4.
    for axis in coordinates {
        inequalities.extend(axis.windows(2).map(|pair| pair[1].minus(&pair[0])));
    }
    let mut index_boxes = split_into_boxes(elbows.iter().map(Vec::as_slice).collect(), b.len(), meter)?;
    index_boxes.sort_by_cached_key(|ends| Vec::from_iter(ends.iter().map(|[_, high]| *high)));
    let mut intervals = HashMap::new();
    let (mut boxes, mut total_volume, mut twice_weight) = (Vec::new(), P::integer(0), P::integer(0));
    let one = P::integer(1);
    for ends in &index_boxes {
        meter.spend(3_000 * coins.len() as Work)?;
        // Most sides are [0, 1), which change neither the volume nor the weight.
        let (mut volume, mut first_plus_last) = (one.clone(), P::integer(0));
        for (axis, &side) in ends.iter().enumerate() {
            let (length, weight) = intervals.entry((axis, side)).or_insert_with(|| {
                let [low, high] = side.map(|j| &coordinates[axis][j]);
                (high.minus(low), low.plus(high).less_one().times(&b[axis]))
            });
            if *length != one {
                volume = volume.times(length);
            }
            if !weight.is_zero() {
                first_plus_last = first_plus_last.plus(weight);
            }
        }
        twice_weight = twice_weight.plus(&volume.times(&first_plus_last));
        total_volume = total_volume.plus(&volume);
        boxes.push((ends.clone(), volume));
    }
    if total_volume != *a || a.is_zero() {
        return Err(Rejection::WrongVolume);
    }

    // Step 3.
    let mut elbows_at = Vec::from_iter(coordinates.iter().map(|axis| vec![Vec::new(); axis.len()]));
    for elbow in &elbows {
        for (on_axis, &index) in elbows_at.iter_mut().zip(elbow) {
            on_axis[index].push(elbow.as_slice());
        }
    }
    let mut corners = Vec::new();
    for ends in &index_boxes {
        meter.spend((2 * elbows.len()) as Work)?;
        if ends_in_corner(ends, &elbows_at) {
            let corner =
                Vec::from_iter(ends.iter().zip(coordinates).map(|(&[_, high], axis)| axis[high].less_one()));
            let weight = P::dot(&corner, b);
            corners.push((corner, weight));
        }
    }

    // Step 4. N is a polynomial only if a divides W. Any other certificate is refused.
    let half = P::ratio(1.into(), 2.into());
    let gap_count = twice_weight.over(a).ok_or(Rejection::NotWhole)?.minus(&a.less_one()).times(&half);
    let point =
        |elbow: &Vec<usize>| elbow.iter().zip(coordinates).map(|(&j, axis)| axis[j].clone()).collect();
    let (elbows, total_weight) = (elbows.iter().map(point).collect(), twice_weight.times(&half));
    Ok(Derivation { elbows, boxes, corners, total_weight, gap_count, a: a.clone(), inequalities })
}

/// Whether a box's last point is a corner: on every axis, one step from it dominates some elbow. Such an elbow is at the
/// box's end on that axis, and before the end on all others. `elbows_at` lists the elbows by axis and index.
fn ends_in_corner(ends: &IndexBox, elbows_at: &[Vec<Vec<&[usize]>>]) -> bool {
    (0..ends.len()).all(|axis| {
        let blocks = |elbow: &&[usize]| (0..ends.len()).all(|i| i == axis || elbow[i] < ends[i][1]);
        elbows_at[axis][ends[axis][1]].iter().any(blocks)
    })
}

/// Disjoint boxes that make up the staircase of some elbows, which have `axes` coordinates each.
///
/// It sweeps along the last axis. The cross-section at height h is the staircase of the elbows whose last coordinate is
/// at most h. So it is constant between consecutive such coordinates, and is split recursively.
fn split_into_boxes(
    mut elbows: Vec<&[usize]>,
    axes: usize,
    meter: &WorkMeter,
) -> Result<Vec<IndexBox>, Rejection> {
    let Some(last) = axes.checked_sub(1) else { return Ok(vec![Vec::new()]) };
    meter.spend((200 + 3 * elbows.len() * elbows.len()) as Work)?;
    elbows.sort_by_key(|elbow| elbow[last]);
    let (mut boxes, mut bottom) = (Vec::new(), 0);
    let mut cutting: Vec<&[usize]> = Vec::new();
    for elbow in elbows {
        let (section, top) = (&elbow[..last], elbow[last]);
        if top > bottom {
            for mut base in split_into_boxes(cutting.clone(), last, meter)? {
                base.push([bottom, top]);
                boxes.push(base);
            }
            bottom = top;
        }
        if section.iter().all(|&index| index == 0) {
            return Ok(boxes);
        }
        // Minimal elbows at height 0 have incomparable sections, so they need no test. A redundant section that is kept only
        // splits the boxes further.
        if top > 0 {
            cutting.retain(|earlier| !section.iter().zip(*earlier).all(|(x, y)| x <= y));
        }
        cutting.push(section);
    }
    Err(Rejection::Unbounded)
}
