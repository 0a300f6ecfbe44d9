//! Numbers short enough for a picture.

use frobenius_staircase::internal::{Approx, SUPERSCRIPTS};
use num_bigint::BigInt;
use num_traits::Signed;

pub fn superscript(number: impl ToString) -> String {
    number.to_string().chars().filter_map(|c| Some(SUPERSCRIPTS[c.to_digit(10)? as usize])).collect()
}

/// `mantissa · 10^exponent`, to at most four figures once it has more than six digits.
pub fn scientific(mantissa: f64, exponent: i64) -> String {
    let sign = if mantissa < 0.0 { "−" } else { "" };
    let shift = (mantissa.abs().log10() + 1e-5).floor();
    if mantissa == 0.0 || shift + (exponent as f64) < 6.0 {
        return format!("{sign}{}", (mantissa.abs() * 10f64.powi(exponent.min(99) as i32)).round());
    }
    let figures = (mantissa.abs() / 10f64.powf(shift - 3.0)).round() / 1000.0;
    format!("{sign}{figures}×10{}", superscript(exponent + shift as i64))
}

/// A positive number as (mantissa, power of ten).
pub fn decimal_parts(value: Approx) -> (f64, i64) {
    let log = value.log10();
    (10f64.powf(log - log.floor()), log.floor() as i64)
}

/// A number that is not negative: whole up to fourteen digits, as the page's sentences have it, then by its two ends, which tell
/// neighbours apart, and rounded once it is too long to print quickly.
pub fn short(value: &BigInt) -> String {
    if *value < 10u64.pow(14).into() {
        return value.to_string();
    }
    if value.bits() < 40_000 {
        let digits = value.to_string();
        return format!("{}…{}", &digits[..4], &digits[digits.len() - 4..]);
    }
    format!("≈{}", rounded(value))
}

/// A number that is not negative, to four figures once it has more than six digits.
pub fn rounded(value: &BigInt) -> String {
    if *value < 1_000_000.into() {
        return value.to_string();
    }
    let (mantissa, exponent) = decimal_parts(value.into());
    scientific(mantissa, exponent)
}

/// Numbers with commas between, cut off once they pass some 30 characters.
pub fn list_text(values: &[BigInt]) -> String {
    let mut text = String::new();
    for value in values {
        if text.chars().count() > 30 {
            return text + ", …";
        }
        let (comma, sign) =
            (if text.is_empty() { "" } else { ", " }, if value.is_negative() { "−" } else { "" });
        text += &format!("{comma}{sign}{}", short(&value.abs()));
    }
    text
}

pub fn vector_text(vector: &[BigInt]) -> String {
    format!("({})", list_text(vector))
}
