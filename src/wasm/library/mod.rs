//! The public calls, as `www/library/index.ts` wraps them.

mod arguments;
mod bigints;

use super::convert::{JsResult, to_js};
use crate::{Error, Side};
use arguments::{arguments, integer};
use bigints::{Big, bigs, lists};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = parseBasis, unchecked_return_type = "bigint[]")]
pub fn parse_basis(text: JsValue) -> JsResult {
    let text = text.as_string().ok_or_else(|| Error::syntax("parseBasis needs text."))?;
    to_js(&bigs(&crate::parse_basis(&text)?))
}

#[wasm_bindgen(js_name = frobeniusNumber, unchecked_return_type = "bigint")]
pub fn frobenius_number(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(&Big(&crate::frobenius_number(&basis, &options)?))
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Domain<'a> {
    frobenius_number: Big<'a>,
    frobenius_corner: Vec<Big<'a>>,
    bounding_vector: Vec<Big<'a>>,
    elbows: Vec<Vec<Big<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    corners: Option<Vec<Vec<Big<'a>>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    protoelbows: Option<Vec<Vec<Big<'a>>>>,
}

#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn domain(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    let found = crate::domain(&basis, &options)?;
    to_js(&Domain {
        frobenius_number: Big(&found.frobenius_number),
        frobenius_corner: bigs(&found.frobenius_corner),
        bounding_vector: bigs(&found.bounding_vector),
        elbows: lists(&found.elbows),
        corners: found.corners.as_deref().map(lists),
        protoelbows: found.protoelbows.as_deref().map(lists),
    })
}

#[wasm_bindgen(unchecked_return_type = "bigint[] | null")]
pub fn represent(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    let target = integer(&target, "The target", &options.meter())?;
    crate::represent(&basis, &target, &options)?.map_or(Ok(JsValue::NULL), |counts| to_js(&bigs(&counts)))
}

#[wasm_bindgen(js_name = gapCount, unchecked_return_type = "bigint")]
pub fn gap_count(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(&Big(&crate::gap_count(&basis, &options)?))
}

#[wasm_bindgen(js_name = generatingFunction, unchecked_return_type = "[bigint, bigint][]")]
pub fn generating_function(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    let terms = crate::generating_function(&basis, &options)?;
    to_js(&terms.iter().map(|(exponent, coefficient)| (Big(exponent), Big(coefficient))).collect::<Vec<_>>())
}

#[derive(Serialize)]
struct Bounds<'a> {
    lower: Big<'a>,
    upper: Big<'a>,
    methods: Vec<Bound<'a>>,
}

#[derive(Serialize)]
struct Bound<'a> {
    name: &'a str,
    side: &'a str,
    value: Big<'a>,
}

#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn bounds(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    let found = crate::bounds(&basis, &options)?;
    let methods = found.methods.iter().map(|bound| Bound {
        name: bound.name,
        side: if bound.side == Side::Lower { "lower" } else { "upper" },
        value: Big(&bound.value),
    });
    to_js(&Bounds { lower: Big(&found.lower), upper: Big(&found.upper), methods: methods.collect() })
}
