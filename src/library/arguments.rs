//! The arguments of a public call, checked and named in errors.

use super::progress;
use frobenius_staircase::internal::{
    Vector, WorkMeter, check_size, error, may_be_money, meter_of, parse_amount, parse_list, set_observer,
    set_time_spent, unit_of,
};
use frobenius_staircase::{Error, ErrorCode, Options, Result};
use js_sys::{Array, Number, Reflect};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// A call's options, and its entries. Reading those comes out of its time.
pub fn arguments(basis: &JsValue, given: &JsValue) -> Result<(Vector, Options)> {
    let started = Instant::now();
    let mut options = read_options(given)?;
    let entries = entries(basis, &meter_of(&options))?;
    set_time_spent(&mut options, started.elapsed());
    Ok((entries, options))
}

pub fn read_options(options: &JsValue) -> Result<Options> {
    if !options.is_object() && !options.is_null_or_undefined() {
        return Err(syntax("The options must be an object."));
    }
    let field = |name: &str| Reflect::get(options, &name.into()).unwrap_or_default();
    let time_limit = match (field("timeLimitMs").is_null_or_undefined(), field("timeLimitMs").as_f64()) {
        (true, _) => None,
        (_, Some(limit)) if limit >= 0.0 => {
            Some(Duration::try_from_secs_f64(limit / 1000.0).unwrap_or(Duration::MAX))
        }
        _ => return Err(syntax("options.timeLimitMs must be a number of milliseconds, 0 or more.")),
    };
    let mut read = Options::default();
    read.time_limit = time_limit;
    read.corners = field("corners").is_truthy();
    read.protoelbows = field("protoelbows").is_truthy();
    set_observer(&mut read, progress::observer());
    Ok(read)
}

/// The arguments of a call about an amount, which comes second.
pub fn with_target(
    basis: &JsValue,
    target: &JsValue,
    options: &JsValue,
) -> Result<(Vector, BigInt, Options)> {
    let started = Instant::now();
    let (entries, mut options) = arguments(basis, options)?;
    let meter = meter_of(&options);
    let unit =
        target.as_string().filter(|text| may_be_money(text)).and_then(|_| unit_of_texts(basis, &meter));
    let target = integer(target, "The target", unit, &meter)?;
    set_time_spent(&mut options, started.elapsed());
    Ok((entries, target, options))
}

/// `options.maxResults`, unless it is missing or infinite.
pub fn max_results(options: &JsValue, meter: &WorkMeter) -> Result<Option<usize>> {
    let value = Reflect::get(options, &"maxResults".into()).unwrap_or_default();
    if value.is_null_or_undefined() || value.as_f64() == Some(f64::INFINITY) {
        return Ok(None);
    }
    let most = integer(&value, "options.maxResults", None, meter)?;
    if most.is_negative() {
        return Err(syntax("options.maxResults must be 0 or more."));
    }
    Ok(most.to_usize())
}

/// A bigint, a safe integer or a string. `subject` names it in an error, and money must be in `unit`.
fn integer(value: &JsValue, subject: &str, unit: Option<char>, meter: &WorkMeter) -> Result<BigInt> {
    let digits = value.dyn_ref::<js_sys::BigInt>().and_then(|big| big.to_string(16).ok());
    if let Some(big) = digits.and_then(|digits| BigInt::parse_bytes(String::from(digits).as_bytes(), 16)) {
        return Ok(big);
    }
    match (value.as_string(), value.as_f64()) {
        (Some(text), _) => parse_amount(&text, unit, meter),
        (_, Some(number)) if Number::is_safe_integer(value) => Ok((number as i64).into()),
        (_, Some(number)) if number.fract() == 0.0 => Err(syntax(format!(
            "{subject} is not a safe integer, so it may have been rounded. Give it as a bigint or a string."
        ))),
        (_, Some(_)) => Err(syntax(format!("{subject} is not a whole number."))),
        _ => Err(syntax(format!("{subject} must be a bigint, a safe integer or a string."))),
    }
}

/// The entries of a basis given as text or as an array.
fn entries(basis: &JsValue, meter: &WorkMeter) -> Result<Vector> {
    if let Some(text) = basis.as_string() {
        return parse_list(&text, meter);
    }
    let array = basis.dyn_ref::<Array>().ok_or_else(|| syntax("A basis must be text or an array."))?;
    check_size(array.length() as usize, 0)?;
    let (mut bits, unit) = (0, unit_of_texts(basis, meter));
    let entry = |(i, value): (usize, JsValue)| {
        let entry = integer(&value, &format!("Entry {}", i + 1), unit, meter)?;
        bits += entry.bits();
        check_size(0, bits)?;
        Ok(entry)
    };
    array.iter().enumerate().map(entry).collect()
}

/// The unit of money of a basis given as text or as an array, which is the smaller if it has two.
fn unit_of_texts(basis: &JsValue, meter: &WorkMeter) -> Option<char> {
    match basis.dyn_ref::<Array>() {
        Some(array) => array.iter().filter_map(|entry| unit_of(&entry.as_string()?, meter)).max(),
        None => unit_of(&basis.as_string()?, meter),
    }
}

pub fn syntax(message: impl Into<String>) -> Error {
    error(ErrorCode::Syntax, message)
}
