//! Converts the enumerator's multipliers (coefficients in the reduced basis) to exact lattice vectors.

use crate::arithmetic::{Vector, combination, longest_bits, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// Entries of fewer bits than this are held as `i64`. A sum of 2⁷ of them, each times a multiplier below 2²⁸, is below
/// 2⁹⁵ and so fits an `i128` (docs/exactness.md#enumeration).
const WORD_BITS: u64 = 60;
const _: () = assert!(WORD_BITS < 64);

/// The basis rows whose multipliers a walk varies.
pub enum ExactRows {
    /// Every entry is shorter than `WORD_BITS`, so combinations are summed in `i128`.
    Words(Vec<Vec<i64>>),
    Long(Vec<Vector>),
}

impl ExactRows {
    pub fn new(rows: &[Vector]) -> Self {
        let word = |x: &BigInt| if x.bits() < WORD_BITS { x.to_i64() } else { None };
        let words: Option<_> = rows.iter().map(|row| row.iter().map(word).collect()).collect();
        words.map_or_else(|| Self::Long(rows.to_vec()), Self::Words)
    }

    pub fn rank(&self) -> usize {
        match self {
            Self::Words(rows) => rows.len(),
            Self::Long(rows) => rows.len(),
        }
    }

    /// Adds to `sum` each row times its multiplier.
    pub fn add_combination(&self, sum: &mut [BigInt], multipliers: &[i32], meter: &WorkMeter) -> Result<()> {
        match self {
            Self::Words(rows) => {
                meter.spend(sum.len() as Work * (20 + 3 * rows.len() as Work))?;
                for (i, total) in sum.iter_mut().enumerate() {
                    let terms = rows.iter().zip(multipliers);
                    *total +=
                        terms.map(|(row, &factor)| i128::from(row[i]) * i128::from(factor)).sum::<i128>();
                }
            }
            Self::Long(rows) => {
                let terms = || multipliers.iter().zip(rows).filter(|(factor, _)| **factor != 0);
                for (_, row) in terms() {
                    meter.spend(row.len() as Work * product_work(1, longest_bits(row)))?;
                }
                let mut scratch = Vec::new();
                for (i, total) in sum.iter_mut().enumerate() {
                    *total += combination(terms().map(|(&factor, row)| (factor, &row[i])), &mut scratch);
                }
            }
        }
        Ok(())
    }
}
