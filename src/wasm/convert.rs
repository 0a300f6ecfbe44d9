//! Numbers, structures and errors across the boundary.

use crate::arithmetic::Vector;
use crate::basis::{parse_amount, parse_list};
use crate::limits::{ENTRIES, too_many_entries};
use crate::watch::Watch;
use crate::{Error, ErrorCode, Result};
use js_sys::{Array, Number, Reflect};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::de::DeserializeOwned;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

pub type JsResult<T = JsValue> = std::result::Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let readings: Array = error.readings().iter().map(JsValue::from).collect();
        // Setting a property of a fresh object cannot fail.
        let _ = Reflect::set(&thrown, &"code".into(), &error.code().as_str().into());
        let _ = (readings.length() > 0).then(|| Reflect::set(&thrown, &"readings".into(), &readings));
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsResult {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// Serialises as a JavaScript bigint.
pub struct Big<'a>(pub &'a BigInt);

impl Serialize for Big<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        // Hexadecimal converts in linear time on both sides.
        let value = self.0.to_i64().map_or_else(
            || {
                let magnitude = JsValue::bigint_from_str(&format!("{:#x}", self.0.magnitude()));
                if self.0.is_negative() { -magnitude } else { magnitude }
            },
            JsValue::from,
        );
        serde_wasm_bindgen::preserve::serialize(&value, serializer)
    }
}

pub fn bigs(vector: &[BigInt]) -> Vec<Big<'_>> {
    vector.iter().map(Big).collect()
}

/// The page shows numbers and does no arithmetic, so it gets them in decimal.
pub fn decimals(vector: &[BigInt]) -> Vec<String> {
    vector.iter().map(BigInt::to_string).collect()
}

pub fn syntax(message: String) -> Error {
    Error::new(ErrorCode::Syntax, message)
}

/// A bigint, a safe integer or a string. `subject` names it in an error.
pub fn integer(value: &JsValue, subject: &str, watch: &Watch) -> Result<BigInt> {
    let digits = value.dyn_ref::<js_sys::BigInt>().and_then(|big| big.to_string(16).ok());
    if let Some(big) = digits.and_then(|digits| BigInt::parse_bytes(String::from(digits).as_bytes(), 16)) {
        return Ok(big);
    }
    match (value.as_string(), value.as_f64()) {
        (Some(text), _) => parse_amount(&text, watch),
        (_, Some(number)) if Number::is_safe_integer(value) => Ok((number as i64).into()),
        (_, Some(number)) if number.fract() == 0.0 => Err(syntax(format!(
            "{subject} is not a safe integer, so it may have been rounded. Give it as a bigint or a string."
        ))),
        (_, Some(_)) => Err(syntax(format!("{subject} is not a whole number."))),
        _ => Err(syntax(format!("{subject} must be a bigint, a safe integer or a string."))),
    }
}

/// The entries of a basis given as text or as an array.
pub fn entries(basis: &JsValue, watch: &Watch) -> Result<Vector> {
    if let Some(text) = basis.as_string() {
        return parse_list(&text, watch);
    }
    let array = basis.dyn_ref::<Array>().ok_or_else(|| syntax("A basis must be text or an array.".into()))?;
    if array.length() as usize > ENTRIES {
        return Err(too_many_entries());
    }
    let mut bits = 0;
    let entry = |(i, value): (usize, JsValue)| {
        let entry = integer(&value, &format!("Entry {}", i + 1), watch)?;
        bits += entry.bits();
        crate::limits::check_size(0, bits).map(|()| entry)
    };
    array.iter().enumerate().map(entry).collect()
}
