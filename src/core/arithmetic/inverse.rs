//! The inverse of an integer matrix.

use super::{Vector, along_axis, exact_quotient, longest_bits, product_work, times};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// |det| times the inverse of a nonsingular matrix, by fraction-free Gauss–Jordan elimination.
pub fn scaled_inverse(matrix: &[&[BigInt]], meter: &WorkMeter) -> Result<Vec<Vector>> {
    let size = matrix.len();
    let augment = |(i, row): (usize, &&[BigInt])| [row.to_vec(), along_axis(size, i, BigInt::ONE)].concat();
    let mut rows: Vec<Vector> = matrix.iter().enumerate().map(augment).collect();
    let mut previous = BigInt::ONE;
    for column in 0..size {
        let place = (column..size).find(|&i| !rows[i][column].is_zero()).expect("the matrix is regular");
        rows.swap(column, place);
        let pivot = rows[column].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(i, _)| *i != column) {
            meter.spend(4 * size as Work * product_work(previous.bits(), longest_bits(&pivot)))?;
            let factor = row[column].clone();
            for (x, y) in
                row.iter_mut().zip(&pivot).skip(column).filter(|(x, y)| !x.is_zero() || !y.is_zero())
            {
                *x = exact_quotient(times(x, &pivot[column]) - times(&factor, y), &previous);
            }
        }
        previous = pivot[column].clone();
    }
    Ok(rows.iter().map(|row| row[size..].iter().map(|x| x * previous.signum()).collect()).collect())
}
