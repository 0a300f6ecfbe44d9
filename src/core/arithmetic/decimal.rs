//! Long numbers to and from decimal.

use super::{Approx, floor_division, product, times};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::{BigInt, Sign};
use num_traits::{Signed, Zero};

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The ASCII digit for a superscript digit.
pub fn lowered(raised: char) -> Option<char> {
    char::from_digit(SUPERSCRIPTS.iter().position(|&digit| digit == raised)? as u32, 10)
}

/// The number with these digit values. It works by divide and conquer, as num-bigint's reader is quadratic.
pub fn parse_digits(digits: &[u8], meter: &WorkMeter) -> Result<BigInt> {
    /// The most digits that are left to num-bigint's reader.
    const BLOCK: usize = 1024;
    const _: () = assert!(BLOCK > 0);
    let block =
        |digits: &[u8]| BigInt::from_radix_be(Sign::Plus, digits, 10).expect("the digits are decimal");
    if digits.len() <= BLOCK {
        return Ok(block(digits));
    }
    let mut parts: Vec<BigInt> = digits.rchunks(BLOCK).map(block).collect();
    let mut power = BigInt::from(10).pow(BLOCK as u32);
    loop {
        let join = |pair: &[BigInt]| {
            pair.iter().try_rfold(BigInt::ZERO, |sum, x| Ok(product(&sum, &power, meter)? + x))
        };
        parts = parts.chunks(2).map(join).collect::<Result<_>>()?;
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        power = product(&power, &power, meter)?;
    }
}

/// A number in decimal. A long one is halved by a power of ten, with fast division, until num-bigint is as quick.
pub fn to_decimal(value: &BigInt) -> String {
    const BLOCK: usize = 16_384;
    if value.bits() < 8 * BLOCK as u64 {
        return value.to_string();
    }
    let mut powers = vec![BigInt::from(10).pow(BLOCK as u32)];
    while let Some(last) = powers.last().filter(|last| 2 * last.bits() - 1 <= value.bits()) {
        powers.push(times(last, last));
    }
    // The parts, from the most significant. Each is less than the square of the next power.
    let mut parts = vec![value.abs()];
    for power in powers.iter().rev() {
        parts = parts.iter().flat_map(|part| <[BigInt; 2]>::from(floor_division(part, power))).collect();
    }
    let mut blocks = parts.iter().skip_while(|part| part.is_zero()).map(BigInt::to_string);
    let mut text =
        format!("{}{}", if value.is_negative() { "-" } else { "" }, blocks.next().expect("it is not 0"));
    for block in blocks {
        text += &"0".repeat(BLOCK - block.len());
        text += &block;
    }
    text
}

/// A number for use in a message: in full up to 128 bits, and otherwise in the form "about 1.234e56".
pub fn elided(value: &BigInt) -> String {
    if value.bits() <= 128 {
        return value.to_string();
    }
    let log = Approx::from(value).log10() + 1e-9;
    let sign = if value.is_negative() { "-" } else { "" };
    format!("about {sign}{:.3}e{}", 10f64.powf(log.fract()), log.floor())
}
