//! Exact linear programming over the real points t with `origin + t · rows ≥ 0`, a bounded set.

use crate::arithmetic::{
    Vector, add_multiple, along_axis, exact_quotient, longest_bits, negated, product_work, times,
};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::borrow::Cow;

/// A fraction-free simplex dictionary. Bland's rule keeps it from cycling.
pub struct Tableau<'a> {
    /// Each row is an affine function of the nonbasic variables: a constant and coefficients, over `denominator`. The
    /// coordinates come first, and then any objective. The row of a nonbasic coordinate is implied, and is left empty.
    rows: Vec<Vector>,
    denominator: BigInt,
    /// For each column from 1, the coordinate that is its nonbasic variable, and so is zero at the present vertex.
    columns: Vec<usize>,
    width: usize,
    meter: &'a WorkMeter<'a>,
}

impl<'a> Tableau<'a> {
    /// A dictionary at a vertex of the set, or `None` if the set is empty.
    pub fn new(origin: &[BigInt], basis: &[Vector], meter: &'a WorkMeter<'a>) -> Result<Option<Self>> {
        Self::with_objective(origin, basis, None, meter)
    }

    /// The least and greatest integer values of the last entry of t, or `None` if the set is empty.
    pub fn last_multiplier_range(
        origin: &[BigInt],
        basis: &[Vector],
        meter: &'a WorkMeter<'a>,
    ) -> Result<Option<[BigInt; 2]>> {
        let (width, last) = (origin.len(), along_axis(basis.len() + 1, basis.len(), BigInt::ONE));
        let Some(mut tableau) = Self::with_objective(origin, basis, Some(last), meter)? else {
            return Ok(None);
        };
        let greatest = tableau.largest(width)?;
        tableau.rows[width] = negated(&tableau.rows[width]);
        Ok(Some([-tableau.largest(width)?, greatest]))
    }

    /// The objective is an affine function of t.
    fn with_objective(
        origin: &[BigInt],
        basis: &[Vector],
        objective: Option<Vector>,
        meter: &'a WorkMeter<'a>,
    ) -> Result<Option<Self>> {
        let (width, rank) = (origin.len(), basis.len());
        let coordinate =
            |i: usize| [&origin[i]].into_iter().chain(basis.iter().map(|row| &row[i])).cloned().collect();
        let rows: Vec<Vector> = (0..width).map(coordinate).chain(objective).collect();
        let mut tableau =
            Self { rows, denominator: BigInt::ONE, columns: vec![usize::MAX; rank + 1], width, meter };
        for column in 1..=rank {
            let usable = tableau.basic().filter(|&i| !tableau.rows[i][column].is_zero());
            let row = usable.min_by_key(|&i| tableau.rows[i][0].bits()).expect("the rows are independent");
            tableau.pivot(row, column)?;
        }
        let infeasible = |tableau: &Self| tableau.basic().find(|&i| tableau.rows[i][0].is_negative());
        while let Some(row) = infeasible(&tableau) {
            let Some(column) = tableau.rising_column(row) else { return Ok(None) };
            tableau.pivot(row, column)?;
        }
        Ok(Some(tableau))
    }

    fn rising_column(&self, row: usize) -> Option<usize> {
        let entries = self.row(row);
        (1..self.columns.len()).filter(|&c| entries[c].is_positive()).min_by_key(|&c| self.columns[c])
    }

    /// Makes coordinate `row` the nonbasic variable of `column`. The divisions are exact, as in Bareiss's method.
    fn pivot(&mut self, row: usize, column: usize) -> Result<()> {
        let negative = self.rows[row][column].is_negative();
        let mut pivot_row = std::mem::take(&mut self.rows[row]);
        if negative {
            pivot_row = pivot_row.into_iter().map(|entry| -entry).collect();
        }
        let pivot = std::mem::take(&mut pivot_row[column]);
        // Implied rows count too. The shares in a race are fitted to that measure.
        let row_work = 3 * pivot_row.len() as u64 * product_work(pivot.bits(), longest_bits(&pivot_row));
        let leaving = std::mem::replace(&mut self.columns[column], row);
        for (i, entries) in self.rows.iter_mut().enumerate() {
            self.meter.spend(row_work)?;
            if i == leaving || self.columns.contains(&i) {
                continue;
            }
            let factor = std::mem::take(&mut entries[column]);
            for (entry, other) in entries.iter_mut().zip(&pivot_row) {
                if !entry.is_zero() || !factor.is_zero() && !other.is_zero() {
                    *entry = exact_quotient(times(entry, &pivot) - times(&factor, other), &self.denominator);
                }
            }
            entries[column] = if negative { -factor } else { factor };
        }
        // The row of the variable that was nonbasic is the pivot row, solved for it.
        let old_denominator = std::mem::replace(&mut self.denominator, pivot);
        if let Some(entries) = self.rows.get_mut(leaving) {
            *entries = pivot_row.into_iter().map(|entry| -entry).collect();
            entries[column] = if negative { -old_denominator } else { old_denominator };
        }
        Ok(())
    }

    /// A row in full, also if it is that of a nonbasic variable.
    fn row(&self, index: usize) -> Cow<'_, [BigInt]> {
        match self.columns.iter().position(|&nonbasic| nonbasic == index) {
            Some(column) => along_axis(self.columns.len(), column, self.denominator.clone()).into(),
            None => self.rows[index][..].into(),
        }
    }

    /// The coordinates that are basic.
    fn basic(&self) -> impl Iterator<Item = usize> {
        (0..self.width).filter(|i| !self.columns.contains(i))
    }

    /// The floor of the largest value of a row, such as a coordinate.
    pub fn largest(&mut self, objective: usize) -> Result<BigInt> {
        while let Some(column) = self.rising_column(objective) {
            let rows = &self.rows;
            let falling = self.basic().filter(|&i| rows[i][column].is_negative());
            let first_to_zero = falling.min_by(|&i, &j| {
                times(&rows[j][0], &rows[i][column]).cmp(&times(&rows[i][0], &rows[j][column]))
            });
            self.pivot(first_to_zero.expect("the region is bounded"), column)?;
        }
        Ok(self.row(objective)[0].div_floor(&self.denominator))
    }

    /// The floor of the largest value of a weighted sum of the coordinates.
    pub fn largest_sum(&mut self, weights: &[BigInt]) -> Result<BigInt> {
        let mut objective = vec![BigInt::ZERO; self.columns.len()];
        for (i, weight) in weights.iter().enumerate() {
            add_multiple(&mut objective, weight, &self.row(i));
        }
        self.rows.push(objective);
        let largest = self.largest(self.rows.len() - 1);
        self.rows.pop();
        largest
    }
}
