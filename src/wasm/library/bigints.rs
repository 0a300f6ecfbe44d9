//! Long integers as JavaScript's bigints.

use crate::arithmetic::Vector;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

pub struct Big<'a>(pub &'a BigInt);

impl Serialize for Big<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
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

pub fn lists(vectors: &[Vector]) -> Vec<Vec<Big<'_>>> {
    vectors.iter().map(|vector| bigs(vector)).collect()
}
