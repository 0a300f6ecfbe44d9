//! Questions about the domain that one integer program answers (§12, §13).
//!
//! A vector X of the lattice L is held as the relation v = (−W(X)/a, X), for which v · A = 0. If v's first nonzero
//! entry is negative, then X's negative part is lighter than its positive part, or wins the tie. So the cone of the
//! positive part, or *preelbow*, lies outside the domain. A relation is *under* a point that dominates its preelbow.

use crate::arithmetic::{
    Approx, Vector, along_axis, difference, is_lex_negative, negated, plus_multiple, positive_part,
};
use crate::basis::Basis;
use crate::lattice::{Kernel, Sign};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// A basis with its lattice of relations, reduced.
pub struct Relations {
    pub basis: Basis,
    pub kernel: Kernel,
}

/// The positive part of a relation, without the entry for a.
pub fn preelbow(relation: &[BigInt]) -> Vector {
    positive_part(&relation[1..])
}

/// The vector u = (0, point). The relation v of X has v ≤ u just when W(X) ≥ 0 and v is under `point`.
fn upper_bound(point: &[BigInt]) -> Vector {
    [BigInt::ZERO].iter().chain(point).cloned().collect()
}

impl Relations {
    pub fn new(basis: &Basis, meter: &WorkMeter) -> Result<Self> {
        Ok(Self { basis: basis.clone(), kernel: Kernel::new(basis.entries(), meter)? })
    }

    /// The short basis of L.
    pub fn reduced_basis(&self) -> impl Iterator<Item = &[BigInt]> {
        self.kernel.lattice.rows.iter().map(|row| &row[1..])
    }

    /// By about how many bits the heaviest row of the reduced basis outweighs the lightest.
    pub fn log_skew(&self) -> f64 {
        let log_weight = |row: &Vector| {
            let terms =
                row.iter().zip(self.basis.entries()).map(|(x, coin)| Approx::from(x) * Approx::from(coin));
            terms.map(Approx::log2).fold(0.0, f64::max)
        };
        let logs = || self.kernel.lattice.rows.iter().map(log_weight);
        logs().fold(0.0, f64::max) - logs().fold(f64::INFINITY, f64::min)
    }

    /// Whether most entries of the reduced basis are zero.
    pub fn is_sparse(&self) -> bool {
        let entries = || self.kernel.lattice.rows.iter().flatten();
        2 * entries().filter(|x| x.is_zero()).count() > entries().count()
    }

    /// A relation whose preelbow `point` dominates, or `None` if the point is in the domain.
    pub fn relation_under(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Option<Vector>> {
        self.kernel.find(&upper_bound(point), Sign::LexNegative, meter)
    }

    /// For each reduced row s in turn, moves the relation v to the middle of the range of t in which v + t·s stays
    /// under `point`. Where elbows form a long run, a cut in the middle halves it, while one at its end removes one
    /// elbow.
    pub fn centred_under(&self, point: &[BigInt], mut relation: Vector) -> Vector {
        let upper = upper_bound(point);
        for row in &self.kernel.lattice.rows {
            let room = |sign| {
                let bounding = (0..row.len()).filter(|&i| row[i].sign() == sign);
                let room = bounding.map(|i| (&upper[i] - &relation[i]) / row[i].abs()).min();
                room.expect("a relation has entries of both signs")
            };
            let steps = (room(num_bigint::Sign::Plus) - room(num_bigint::Sign::Minus)) / 2;
            let centred = plus_multiple(&relation, &steps, row);
            if is_lex_negative(&centred) {
                relation = centred;
            }
        }
        relation
    }

    /// An elbow that a point outside the domain dominates.
    pub fn elbow_under(&self, outside: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        let mut elbow = outside.to_vec();
        for axis in 0..elbow.len() {
            if elbow[axis].is_zero() {
                continue;
            }
            let mut lower = elbow.clone();
            lower[axis] -= 1;
            // Most preelbows are minimal already, and a test of feasibility is cheaper than a minimisation.
            if let Some(relation) = self.relation_under(&lower, meter)? {
                let least = self.first_outside(&preelbow(&relation), axis, meter)?;
                elbow = preelbow(&least.expect("a relation is under its own preelbow"));
            }
        }
        Ok(elbow)
    }

    /// Of the relations under `point` that start negative, one whose preelbow has the least coordinate on `axis`.
    pub fn first_outside(&self, point: &[BigInt], axis: usize, meter: &WorkMeter) -> Result<Option<Vector>> {
        self.kernel.minimise(&upper_bound(point), Sign::LexNegative, axis + 1, Some(&BigInt::ZERO), meter)
    }

    /// The relation of the axial elbow on `axis`.
    pub fn axial_relation(&self, axis: usize, meter: &WorkMeter) -> Result<Vector> {
        // a·eⱼ is in the lattice, so the elbow's length is a unless the search finds a shorter one.
        let (a, m) = (self.basis.a(), self.basis.m());
        let found = self.first_outside(&along_axis(m, axis, a - 1), axis, meter)?;
        Ok(found.unwrap_or_else(|| {
            let mut relation = along_axis(m + 1, axis + 1, a.clone());
            relation[0] = -&self.basis.b()[axis];
            relation
        }))
    }

    pub fn axial_elbows(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        meter.begin("Measuring the staircase along each axis", None);
        (0..self.basis.m()).map(|axis| Ok(preelbow(&self.axial_relation(axis, meter)?))).collect()
    }

    /// The paper's k, by an integer program for each axis.
    pub fn bounding_vector(&self, meter: &WorkMeter) -> Result<Vector> {
        Ok(self.axial_elbows(meter)?.iter().map(|elbow| elbow.iter().sum()).collect())
    }

    /// The paper's k by binary search (§13). `beyond` is an upper bound on each of its entries.
    pub fn bisected_bounding_vector(&self, beyond: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        meter.begin("Measuring the staircase by halving", None);
        let bisect = |(axis, outside): (usize, &BigInt)| {
            let (mut inside, mut outside) = (BigInt::ZERO, outside.clone());
            while &inside + 1 < outside {
                let middle: BigInt = (&inside + &outside) >> 1;
                match self.relation_under(&along_axis(self.basis.m(), axis, middle.clone()), meter)? {
                    Some(_) => outside = middle,
                    None => inside = middle,
                }
            }
            Ok(outside)
        };
        beyond.iter().enumerate().map(bisect).collect()
    }

    /// Some point with no negative entry whose weight is congruent to `amount` modulo a.
    pub fn point_of_residue(&self, amount: &BigInt) -> Vector {
        let (a, residue) = (self.basis.a(), amount.mod_floor(self.basis.a()));
        self.kernel.bezout[1..].iter().map(|x| (x * &residue).mod_floor(a)).collect()
    }

    /// The cell that has the residue of `point`, which has no negative entry.
    pub fn cell_of(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        self.last_of_its_weight(self.lightest_like(point, meter)?, meter)
    }

    /// Any one of the lightest points that have the residue of `point`, which has no negative entry.
    pub fn lightest_like(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        let lighter = self.kernel.minimise(&upper_bound(point), Sign::Any, 0, None, meter)?;
        Ok(lighter.map_or(point.to_vec(), |relation| difference(point, &relation[1..])))
    }

    /// The minimal elbow (§14): the lexicographically last of the lightest nonzero lattice points in ℕᵐ.
    pub fn minimal_elbow(&self, meter: &WorkMeter) -> Result<Vector> {
        meter.begin("Looking for the lightest trade", None);
        let m = self.basis.m();
        let mut lightest = along_axis(m, 0, self.basis.a().clone());
        for axis in 0..m {
            // Seek a lighter lattice point X ≥ 0 that is positive on this axis. In terms of −X, all are upper bounds.
            let mut upper = along_axis(m + 1, axis + 1, BigInt::NEG_ONE);
            upper[0] = self.basis.weight(&lightest) / self.basis.a() - 1;
            if let Some(relation) = self.kernel.minimise(&upper, Sign::Any, 0, None, meter)? {
                lightest = negated(&relation[1..]);
            }
        }
        self.last_of_its_weight(lightest, meter)
    }

    /// The lexicographically last point with the weight of `point`, found by maximising each coordinate in turn.
    /// Requires that no nonzero point of ℕᵐ with the same residue is lighter.
    fn last_of_its_weight(&self, mut point: Vector, meter: &WorkMeter) -> Result<Vector> {
        for axis in 1..point.len() {
            let mut upper = upper_bound(&point);
            upper[..axis].fill(BigInt::ZERO);
            upper[axis] = BigInt::NEG_ONE;
            if let Some(relation) = self.kernel.minimise(&upper, Sign::Any, axis, None, meter)? {
                point = difference(&point, &relation[1..]);
            }
        }
        Ok(point)
    }

    /// Whether no point that has the residue of `point` is lighter.
    pub fn is_lightest(&self, point: &[BigInt], meter: &WorkMeter) -> Result<bool> {
        Ok(self.no_heavier_than(&(self.basis.weight(point) - self.basis.a()), point, meter)?.is_none())
    }

    /// Some point that has the residue of `point` and weighs at most `amount`, which must have that residue too.
    pub fn no_heavier_than(
        &self,
        amount: &BigInt,
        point: &[BigInt],
        meter: &WorkMeter,
    ) -> Result<Option<Vector>> {
        let a = self.basis.a();
        // A cell has fewer than a coins, so it weighs less than `enough`. Capping `amount` there keeps numbers short.
        let enough =
            a * self.basis.entries().iter().max().expect("a basis is not empty") + amount.mod_floor(a);
        // Subtracting the relation v adds a·v₀ to the weight.
        let mut upper = upper_bound(point);
        upper[0] = (amount.min(&enough) - self.basis.weight(point)) / a;
        Ok(self.kernel.find(&upper, Sign::Any, meter)?.map(|relation| difference(point, &relation[1..])))
    }
}
