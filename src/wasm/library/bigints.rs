//! Long integers as JavaScript's bigints.

use crate::Error;
use crate::arithmetic::Vector;
use crate::wasm::convert::{self, JsResult};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

pub struct Big<'a>(pub &'a BigInt);

impl Serialize for Big<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let value = match self.0.to_i64() {
            Some(word) => word.into(),
            None => {
                // Hexadecimal converts in linear time on both sides.
                let digits = JsValue::from(format!("{:#x}", self.0.magnitude()));
                let magnitude = js_sys::BigInt::new(&digits).map_err(|_| S::Error::custom("too long"))?;
                if self.0.is_negative() { -JsValue::from(magnitude) } else { magnitude.into() }
            }
        };
        serde_wasm_bindgen::preserve::serialize(&value, serializer)
    }
}

/// A result for JavaScript. Only a number that is too long for the engine can fail to cross.
pub fn to_js(result: &impl Serialize) -> JsResult {
    let message = "A number in the result is longer than this JavaScript engine allows for a bigint.";
    Ok(convert::to_js(result).map_err(|_| Error::limit(message))?)
}

pub fn bigs(vector: &[BigInt]) -> Vec<Big<'_>> {
    vector.iter().map(Big).collect()
}

pub fn lists(vectors: &[Vector]) -> Vec<Vec<Big<'_>>> {
    vectors.iter().map(|vector| bigs(vector)).collect()
}
