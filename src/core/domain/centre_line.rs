//! The centre-line method (§8): upper bounds on the axial elbows in polynomial time.

use super::relations::Relations;
use crate::arithmetic::{Vector, add_multiple, is_lex_negative, longest_bits, product_work, scaled_inverse};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// For this many steps the walk multiplies its distance by about 1 + max(m, 10)/100. After that it squares the
/// distance.
const SHORT_STEPS: u64 = 120;

/// What is needed to round points to the lattice.
pub struct CentreLine<'a> {
    relations: &'a Relations,
    /// a times the inverse of the reduced basis V.
    inverse: Vec<Vector>,
}

impl<'a> CentreLine<'a> {
    pub fn new(relations: &'a Relations, meter: &WorkMeter) -> Result<Self> {
        meter.begin("Estimating the size of the staircase", None);
        let basis: Vec<&[BigInt]> = relations.reduced_basis().collect();
        Ok(Self { relations, inverse: scaled_inverse(&basis, meter)? })
    }

    /// The coordinates of `point` in the reduced basis, times a.
    fn multipliers(&self, point: &[BigInt]) -> Vector {
        let mut multipliers = vec![BigInt::ZERO; point.len()];
        for (x, row) in point.iter().zip(&self.inverse) {
            add_multiple(&mut multipliers, x, row);
        }
        multipliers
    }

    /// The relation whose coordinates in the reduced basis are the nearest integers to these fractions.
    fn nearest(&self, numerators: impl Iterator<Item = BigInt>, denominator: &BigInt) -> Vector {
        let mut relation = vec![BigInt::ZERO; self.inverse.len() + 1];
        for (numerator, row) in numerators.zip(&self.relations.kernel.lattice.rows) {
            add_multiple(
                &mut relation,
                &(2u8 * numerator + denominator).div_floor(&(2u8 * denominator)),
                row,
            );
        }
        relation
    }

    /// The paper's k⁺: an upper bound on each entry of the bounding vector.
    pub fn bounding_vector(&self, meter: &WorkMeter) -> Result<Vector> {
        (0..self.inverse.len()).map(|axis| self.walk(axis, &mut |_| {}, meter)).collect()
    }

    /// An upper bound on the axial elbow. Points of the ray through (−1/b₁, …, m/bⱼ, …, −1/bₘ), for j = `axis`, are
    /// rounded to the lattice and passed to `visit`, until one gives a preelbow on that axis.
    pub fn walk(&self, axis: usize, visit: &mut dyn FnMut(&[BigInt]), meter: &WorkMeter) -> Result<BigInt> {
        let (basis, rows) = (&self.relations.basis, &self.relations.kernel.lattice.rows);
        let unit = BigInt::ONE << (longest_bits(basis.b()) + 32);
        let aim = |(i, b): (usize, &BigInt)| &unit * if i == axis { rows.len() as i64 } else { -1 } / b;
        let direction = self.multipliers(&basis.b().iter().enumerate().map(aim).collect::<Vector>());
        let denominator = 2 * direction.iter().map(Signed::abs).max().expect("the lattice has a row");
        let mut bound_at = |i: &BigInt| -> Result<Option<BigInt>> {
            let row_work = |row: &Vector| (row.len() as Work + 8) * product_work(i.bits(), longest_bits(row));
            meter.spend(rows.iter().map(row_work).sum())?;
            let mut relation = self.nearest(direction.iter().map(|c| c * i), &denominator);
            visit(&relation[1..]);
            let is_axial = relation[1..].iter().enumerate().all(|(j, x)| x.is_positive() == (j == axis));
            Ok((is_axial && is_lex_negative(&relation)).then(|| relation.swap_remove(axis + 1)))
        };
        let (mut failed, mut i) = (BigInt::ZERO, BigInt::ONE);
        let mut steps = 0;
        let mut bound = loop {
            if let Some(bound) = bound_at(&i)? {
                break bound;
            }
            steps += 1;
            let next = if steps < SHORT_STEPS { &i + &i * rows.len().max(10) / 100 + 1 } else { &i * &i };
            failed = std::mem::replace(&mut i, next);
        };
        // Squaring overshoots, so binary search on the distance's bit length, between the last two steps, improves it.
        while i.bits() > failed.bits() + 1 {
            let middle = BigInt::ONE << ((i.bits() + failed.bits()) / 2 - 1);
            match bound_at(&middle)? {
                Some(better) => (bound, i) = (better, middle),
                None => failed = middle,
            }
        }
        Ok(bound.min(basis.a().clone()))
    }
}
