//! Exact linear programming over the real points t with `origin + t · rows ≥ 0`, a bounded set.

use crate::arithmetic::{Vector, add_multiple, along_axis, longest_bits, negated, product_work};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// A fraction-free simplex dictionary. Bland's rule keeps it from cycling.
pub struct Tableau<'a> {
    /// Each row is an affine function of the nonbasic variables: a constant and coefficients, over `denominator`. The
    /// coordinates come first, then the last entry of t (the *last multiplier*), then any objective.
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
        let (width, rank) = (origin.len(), basis.len());
        let coordinate =
            |i: usize| [&origin[i]].into_iter().chain(basis.iter().map(|row| &row[i])).cloned().collect();
        let mut rows: Vec<Vector> = (0..width).map(coordinate).collect();
        rows.push(along_axis(rank + 1, rank, BigInt::ONE));
        let mut tableau =
            Self { rows, denominator: BigInt::ONE, columns: vec![usize::MAX; rank + 1], width, meter };
        for column in 1..=rank {
            let usable = (0..width).filter(|&i| !tableau.rows[i][column].is_zero());
            let row = usable.min_by_key(|&i| tableau.rows[i][0].bits()).expect("the rows are independent");
            tableau.pivot(row, column)?;
        }
        while let Some(row) = (0..width).find(|&i| tableau.rows[i][0].is_negative()) {
            let Some(column) = tableau.rising_column(row) else { return Ok(None) };
            tableau.pivot(row, column)?;
        }
        Ok(Some(tableau))
    }

    fn rising_column(&self, row: usize) -> Option<usize> {
        (1..self.columns.len()).filter(|&c| self.rows[row][c].is_positive()).min_by_key(|&c| self.columns[c])
    }

    /// Makes coordinate `row` the nonbasic variable of `column`. The divisions are exact, as in Bareiss's method.
    fn pivot(&mut self, row: usize, column: usize) -> Result<()> {
        let negative = self.rows[row][column].is_negative();
        let mut pivot_row = if negative { negated(&self.rows[row]) } else { self.rows[row].clone() };
        let pivot = std::mem::take(&mut pivot_row[column]);
        let work = 3 * pivot_row.len() as u64 * product_work(pivot.bits(), longest_bits(&pivot_row));
        for entries in &mut self.rows {
            self.meter.spend(work)?;
            let factor = std::mem::take(&mut entries[column]);
            for (entry, other) in entries.iter_mut().zip(&pivot_row) {
                if !entry.is_zero() || !factor.is_zero() {
                    *entry = (&*entry * &pivot - &factor * other) / &self.denominator;
                }
            }
            entries[column] = if negative { -factor } else { factor };
        }
        self.denominator = pivot;
        self.columns[column] = row;
        Ok(())
    }

    /// The floor of the largest value of a row, such as a coordinate.
    pub fn largest(&mut self, objective: usize) -> Result<BigInt> {
        while let Some(column) = self.rising_column(objective) {
            let rows = &self.rows;
            let falling = (0..self.width).filter(|&i| rows[i][column].is_negative());
            let first_to_zero = falling
                .min_by(|&i, &j| (&rows[j][0] * &rows[i][column]).cmp(&(&rows[i][0] * &rows[j][column])));
            self.pivot(first_to_zero.expect("the region is bounded"), column)?;
        }
        Ok(self.rows[objective][0].div_floor(&self.denominator))
    }

    /// The floor of the largest value of a weighted sum of the coordinates and the last multiplier.
    pub fn largest_sum(&mut self, weights: &[BigInt]) -> Result<BigInt> {
        let mut objective = vec![BigInt::ZERO; self.columns.len()];
        for (weight, row) in weights.iter().zip(&self.rows) {
            add_multiple(&mut objective, weight, row);
        }
        self.rows.push(objective);
        let largest = self.largest(self.width + 1);
        self.rows.pop();
        largest
    }

    /// The least and greatest integer values of the last multiplier.
    pub fn last_multiplier_range(&mut self) -> Result<(BigInt, BigInt)> {
        let downwards = along_axis(self.width + 1, self.width, BigInt::NEG_ONE);
        Ok((-self.largest_sum(&downwards)?, self.largest(self.width)?))
    }
}
