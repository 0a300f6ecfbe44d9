//! The limits that keep memory and time bounded. `docs/limits.md` states them for users.

use crate::{Error, Result};
use std::f64::consts::LOG2_10;
use std::time::Duration;

/// The time that a library call gets when its options name none.
pub const DEFAULT_TIME: Duration = Duration::from_secs(300);
/// The same for `bounds`, which uses all of its time on a basis that it cannot solve.
pub const DEFAULT_BOUNDS_TIME: Duration = Duration::from_secs(10);
const NUMBER_DIGITS: usize = 2_000_000;
const TOTAL_DIGITS: usize = 10_000_000;
/// Digits of all the intermediate values of expressions.
const WORKING_DIGITS: usize = 80_000_000;
/// Bits of one number, with a little over for carries.
pub const NUMBER_BITS: u64 = (NUMBER_DIGITS as f64 * LOG2_10) as u64 + 3;
/// Bits of all the entries together.
const TOTAL_BITS: u64 = (TOTAL_DIGITS as f64 * LOG2_10) as u64 + 1;
const ENTRIES: usize = 200_000;
const TEXT_BYTES: usize = 16_000_000;
/// Numbers, words and signs in a text. A longest number with all its commas has 1.3 million.
const TOKENS: usize = 1_500_000;
const NESTING: usize = 64;
/// Entries of a basis that goes to the lattice methods.
pub const LATTICE_ENTRIES: usize = 128;
const _: () = assert!(
    LATTICE_ENTRIES.is_multiple_of(4) && LATTICE_ENTRIES <= 128,
    "axes are SIMD lanes, and bits of a u128"
);
/// Vectors in one list.
pub const ROWS: usize = 1_000_000;
/// Bytes of one list of vectors. Sorting and ranking a list hold about three copies of it.
pub const LIST_BYTES: usize = 160 << 20;
/// Bytes of a table, unless a call asks for less.
pub const TABLE_BYTES: usize = 640 << 20;
/// The degree of a coin of a family that gets a formula, and the digits of its coefficients.
const DEGREE: usize = 24;
const COEFFICIENT_DIGITS: usize = 200;
/// The letters of a family, and the terms of one of its coins.
pub const LETTERS: usize = 4;
const TERMS: usize = 100;
/// The period of a family's formulas, and of its proof.
pub const PERIOD: u32 = 20_000;
/// The members of a family that are solved one by one.
pub const MEMBERS: usize = 200_000;

/// Checks the length of a text, in bytes and in tokens.
pub fn check_text(bytes: usize, tokens: usize) -> Result<()> {
    if bytes > TEXT_BYTES {
        Err(Error::limit(format!("The text is longer than the limit of {} bytes.", grouped(TEXT_BYTES))))
    } else if tokens > TOKENS {
        Err(Error::limit(format!("The text has more than the limit of {} pieces.", grouped(TOKENS))))
    } else {
        Ok(())
    }
}

pub fn check_nesting(depth: usize) -> Result<()> {
    if depth <= NESTING {
        return Ok(());
    }
    Err(Error::limit(format!("Brackets, signs or powers are nested deeper than the limit of {NESTING}.")))
}

pub fn too_many_digits(subject: &str) -> Error {
    Error::limit(format!("{subject} has more than the limit of {} digits.", grouped(NUMBER_DIGITS)))
}

/// Checks the number of entries and their total length.
pub fn check_size(entries: usize, bits: u64) -> Result<()> {
    if entries > ENTRIES {
        Err(Error::limit(format!("There are more than the limit of {} entries.", grouped(ENTRIES))))
    } else if bits > TOTAL_BITS {
        Err(Error::limit(format!(
            "Together the entries have more than the limit of {} digits.",
            grouped(TOTAL_DIGITS)
        )))
    } else {
        Ok(())
    }
}

/// Checks the total length of the values that expressions have made so far.
pub fn check_working(bits: f64) -> Result<()> {
    if bits <= WORKING_DIGITS as f64 * LOG2_10 {
        return Ok(());
    }
    Err(Error::limit(format!(
        "The steps of the arithmetic have more than the limit of {} digits in all.",
        grouped(WORKING_DIGITS)
    )))
}

/// Checks the degree of a polynomial, and the length of its coefficients.
pub fn check_polynomial(degree: usize, bits: u64) -> Result<()> {
    if degree <= DEGREE && bits as f64 <= COEFFICIENT_DIGITS as f64 * LOG2_10 {
        return Ok(());
    }
    Err(Error::limit(format!(
        "A formula needs coins within the limits of degree {DEGREE}, and of {COEFFICIENT_DIGITS} digits in a coefficient."
    )))
}

/// Checks the number of terms of a polynomial in several variables.
pub fn check_terms(terms: usize) -> Result<()> {
    if terms <= TERMS {
        return Ok(());
    }
    Err(Error::limit(format!("A formula needs coins within the limit of {TERMS} terms.")))
}

/// Checks an amount to make, which may be as long as g.
pub fn check_amount(bits: u64) -> Result<()> {
    if bits <= 2 * NUMBER_BITS {
        return Ok(());
    }
    Err(Error::limit(format!("The target has more than the limit of {} digits.", grouped(2 * NUMBER_DIGITS))))
}

/// A count with commas between its thousands.
pub fn grouped(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}
