//! The public calls, as `www/library/index.ts` wraps them.

mod arguments;
mod bigints;
mod progress;

use super::convert::JsResult;
use crate::arithmetic::Vector;
use crate::basis::Price;
use crate::{BigInt, Error, Options, Side};
use arguments::{arguments, max_results, read_options, with_target};
use bigints::{Big, bigs, lists, to_js};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = parseBasis, unchecked_return_type = "bigint[]")]
pub fn parse_basis(text: JsValue) -> JsResult {
    let text = text.as_string().ok_or_else(|| Error::syntax("parseBasis needs text."))?;
    to_js(&bigs(&crate::parse_basis(&text)?))
}

/// An amount as the calls read it, for the command to print. The package does not export it.
#[wasm_bindgen(js_name = parseAmount, unchecked_return_type = "bigint")]
pub fn parse_amount(text: &str) -> JsResult {
    to_js(&Big(&crate::basis::parse_amount(text, None, &Options::default().meter())?))
}

/// How a price was read, where the coins name no unit, for the command to print. The package does not export it.
#[wasm_bindgen(js_name = priceRemark)]
pub fn price_remark(amount: &str, coins: &str) -> Option<String> {
    let Price { remark, cents } = Price::new(amount, coins, &Options::default().meter())?;
    Some(format!("{remark} If they are cents, give {cents}."))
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
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    way_or_null(crate::represent(&basis, &target, &options)?)
}

#[wasm_bindgen(js_name = fewestCoins, unchecked_return_type = "bigint[] | null")]
pub fn fewest_coins(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    way_or_null(crate::fewest_coins(&basis, &target, &options)?)
}

fn way_or_null(way: Option<Vector>) -> JsResult {
    way.map_or(Ok(JsValue::NULL), |counts| to_js(&bigs(&counts)))
}

#[wasm_bindgen(unchecked_return_type = "bigint[][]")]
pub fn representations(basis: JsValue, target: JsValue, given: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &given)?;
    let options = Options { max_results: max_results(&given, &options.meter())?, ..options };
    to_js(&lists(&crate::representations(&basis, &target, &options)?))
}

#[wasm_bindgen(js_name = representationCount, unchecked_return_type = "bigint")]
pub fn representation_count(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    to_js(&Big(&crate::representation_count(&basis, &target, &options)?))
}

/// A call whose result is a list of numbers.
fn numbers(
    call: fn(&[BigInt], &Options) -> crate::Result<Vector>,
    basis: JsValue,
    options: JsValue,
) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(&bigs(&call(&basis, &options)?))
}

#[wasm_bindgen(unchecked_return_type = "bigint[]")]
pub fn gaps(basis: JsValue, options: JsValue) -> JsResult {
    numbers(crate::gaps, basis, options)
}

#[wasm_bindgen(js_name = aperySet, unchecked_return_type = "bigint[]")]
pub fn apery_set(basis: JsValue, options: JsValue) -> JsResult {
    numbers(crate::apery_set, basis, options)
}

#[wasm_bindgen(js_name = minimalGenerators, unchecked_return_type = "bigint[]")]
pub fn minimal_generators(basis: JsValue, options: JsValue) -> JsResult {
    numbers(crate::minimal_generators, basis, options)
}

#[wasm_bindgen(js_name = pseudoFrobeniusNumbers, unchecked_return_type = "bigint[]")]
pub fn pseudo_frobenius_numbers(basis: JsValue, options: JsValue) -> JsResult {
    numbers(crate::pseudo_frobenius_numbers, basis, options)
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

#[derive(Serialize)]
struct FamilyFormula<'a> {
    formulas: Vec<Option<Polynomial<'a>>>,
    from: Big<'a>,
    proven: bool,
}

#[derive(Serialize)]
struct Polynomial<'a> {
    coefficients: Vec<Big<'a>>,
    denominator: Big<'a>,
}

fn formula(
    call: fn(&str, &Options) -> crate::Result<crate::FamilyFormula>,
    family: JsValue,
    options: JsValue,
) -> JsResult {
    let text =
        family.as_string().ok_or_else(|| Error::syntax("A family must be text, such as “n, n+1, n+4”."))?;
    let found = call(&text, &read_options(&options)?)?;
    let formulas = found.formulas.iter().map(|formula| {
        formula
            .as_ref()
            .map(|p| Polynomial { coefficients: bigs(&p.coefficients), denominator: Big(&p.denominator) })
    });
    to_js(&FamilyFormula { formulas: formulas.collect(), from: Big(&found.from), proven: found.proven })
}

#[wasm_bindgen(js_name = frobeniusFormula, unchecked_return_type = "unknown")]
pub fn frobenius_formula(family: JsValue, options: JsValue) -> JsResult {
    formula(crate::frobenius_formula, family, options)
}

#[wasm_bindgen(js_name = gapCountFormula, unchecked_return_type = "unknown")]
pub fn gap_count_formula(family: JsValue, options: JsValue) -> JsResult {
    formula(crate::gap_count_formula, family, options)
}

/// A family's letter, for the command to print. The package does not export it.
#[wasm_bindgen(js_name = letterOf)]
pub fn letter_of(family: &str) -> Option<char> {
    Some(crate::basis::Family::new(family).ok()??.letter)
}
