//! The npm library's wasm module: the public calls, as `www/library/index.ts` wraps them.
#![cfg(target_arch = "wasm32")]

mod arguments;
#[cfg(test)]
#[path = "../../tests/long.rs"]
mod long;
mod progress;
mod results;
#[cfg(test)]
mod tests;

// The test runner has a panic hook of its own.
#[cfg(not(test))]
use staircase_panic as _;

use arguments::{arguments, max_results, read_options, syntax, with_target};
use frobenius_staircase::internal::{self, Cases, Family, Price, Statement, Vector, meter_of};
use frobenius_staircase::{self as solver, BigInt, Options};
use results::{
    Big, Bound, Bounds, Covered, Domain, FamilyCase, FamilyFormula, FamilyFormulas, JsResult, Polynomial,
    ReadFamily, bigs, lists, to_js, to_ts,
};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = parseBasis, unchecked_return_type = "bigint[]")]
pub fn parse_basis(text: JsValue) -> JsResult {
    let text = text.as_string().ok_or_else(|| syntax("parseBasis needs text."))?;
    to_js(bigs(solver::parse_basis(&text)?))
}

/// An amount as the calls read it, for the command to print. The package does not export it.
#[wasm_bindgen(js_name = parseAmount, unchecked_return_type = "bigint")]
pub fn parse_amount(text: &str) -> JsResult {
    to_js(Big(internal::parse_amount(text, None, &meter_of(&Options::default()))?))
}

/// How a price was read, where the coins name no unit, for the command to print. The package does not export it.
#[wasm_bindgen(js_name = priceRemark)]
pub fn price_remark(amount: &str, coins: &str) -> Option<String> {
    let Price { remark, cents } = Price::new(amount, coins, &meter_of(&Options::default()))?;
    Some(format!("{remark} If they are cents, give {cents}."))
}

#[wasm_bindgen(js_name = frobeniusNumber, unchecked_return_type = "bigint")]
pub fn frobenius_number(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(Big(solver::frobenius_number(&basis, &options)?))
}

#[wasm_bindgen]
pub fn domain(basis: JsValue, options: JsValue) -> JsResult<Ts<Domain>> {
    let (basis, options) = arguments(&basis, &options)?;
    let found = solver::domain(&basis, &options)?;
    to_ts(Domain {
        frobenius_number: Big(found.frobenius_number),
        frobenius_corner: bigs(found.frobenius_corner),
        bounding_vector: bigs(found.bounding_vector),
        elbows: lists(found.elbows),
        corners: found.corners.map(lists),
        protoelbows: found.protoelbows.map(lists),
    })
}

#[wasm_bindgen(unchecked_return_type = "bigint[] | null")]
pub fn represent(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    to_js(solver::represent(&basis, &target, &options)?.map(bigs))
}

#[wasm_bindgen(js_name = fewestCoins, unchecked_return_type = "bigint[] | null")]
pub fn fewest_coins(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    to_js(solver::fewest_coins(&basis, &target, &options)?.map(bigs))
}

#[wasm_bindgen(unchecked_return_type = "bigint[][]")]
pub fn representations(basis: JsValue, target: JsValue, given: JsValue) -> JsResult {
    let (basis, target, mut options) = with_target(&basis, &target, &given)?;
    let most = max_results(&given, &meter_of(&options))?;
    options.max_results = most;
    to_js(lists(solver::representations(&basis, &target, &options)?))
}

#[wasm_bindgen(js_name = representationCount, unchecked_return_type = "bigint")]
pub fn representation_count(basis: JsValue, target: JsValue, options: JsValue) -> JsResult {
    let (basis, target, options) = with_target(&basis, &target, &options)?;
    to_js(Big(solver::representation_count(&basis, &target, &options)?))
}

/// A call whose result is a list of numbers.
fn numbers(
    call: fn(&[BigInt], &Options) -> solver::Result<Vector>,
    basis: JsValue,
    options: JsValue,
) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(bigs(call(&basis, &options)?))
}

#[wasm_bindgen(unchecked_return_type = "bigint[]")]
pub fn gaps(basis: JsValue, options: JsValue) -> JsResult {
    numbers(solver::gaps, basis, options)
}

#[wasm_bindgen(js_name = aperySet, unchecked_return_type = "bigint[]")]
pub fn apery_set(basis: JsValue, options: JsValue) -> JsResult {
    numbers(solver::apery_set, basis, options)
}

#[wasm_bindgen(js_name = minimalGenerators, unchecked_return_type = "bigint[]")]
pub fn minimal_generators(basis: JsValue, options: JsValue) -> JsResult {
    numbers(solver::minimal_generators, basis, options)
}

#[wasm_bindgen(js_name = pseudoFrobeniusNumbers, unchecked_return_type = "bigint[]")]
pub fn pseudo_frobenius_numbers(basis: JsValue, options: JsValue) -> JsResult {
    numbers(solver::pseudo_frobenius_numbers, basis, options)
}

#[wasm_bindgen(js_name = gapCount, unchecked_return_type = "bigint")]
pub fn gap_count(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    to_js(Big(solver::gap_count(&basis, &options)?))
}

#[wasm_bindgen(js_name = generatingFunction, unchecked_return_type = "[bigint, bigint][]")]
pub fn generating_function(basis: JsValue, options: JsValue) -> JsResult {
    let (basis, options) = arguments(&basis, &options)?;
    let terms = solver::generating_function(&basis, &options)?.into_iter();
    to_js(Vec::from_iter(terms.map(|(exponent, coefficient)| (Big(exponent), Big(coefficient)))))
}

#[wasm_bindgen]
pub fn bounds(basis: JsValue, options: JsValue) -> JsResult<Ts<Bounds>> {
    let (basis, options) = arguments(&basis, &options)?;
    let found = solver::bounds(&basis, &options)?;
    let bound = |solver::Bound { name, side, value, .. }| Bound { name, side, value: Big(value) };
    let methods = found.methods.into_iter().map(bound).collect();
    to_ts(Bounds { lower: Big(found.lower), upper: Big(found.upper), methods })
}

fn family_text(family: &JsValue) -> solver::Result<String> {
    family.as_string().ok_or_else(|| syntax("A family must be text, such as “n, n+1, n+4”."))
}

fn formula(
    call: fn(&str, &Options) -> solver::Result<solver::FamilyFormula>,
    family: JsValue,
    options: JsValue,
) -> JsResult<Ts<FamilyFormula>> {
    let found = call(&family_text(&family)?, &read_options(&options)?)?;
    let polynomial = |p: solver::Polynomial| Polynomial {
        coefficients: bigs(p.coefficients),
        denominator: Big(p.denominator),
    };
    let formulas = found.formulas.into_iter().map(|formula| formula.map(polynomial)).collect();
    to_ts(FamilyFormula { formulas, from: Big(found.from), proven: found.proven })
}

#[wasm_bindgen(js_name = frobeniusFormula)]
pub fn frobenius_formula(family: JsValue, options: JsValue) -> JsResult<Ts<FamilyFormula>> {
    formula(solver::frobenius_formula, family, options)
}

#[wasm_bindgen(js_name = gapCountFormula)]
pub fn gap_count_formula(family: JsValue, options: JsValue) -> JsResult<Ts<FamilyFormula>> {
    formula(solver::gap_count_formula, family, options)
}

/// With a sentence on what the cases leave out, for the command to print. The package leaves that out.
#[wasm_bindgen(js_name = familyFormulas)]
pub fn family_formulas(family: JsValue, options: JsValue) -> JsResult<Ts<Covered>> {
    let (text, options) = (family_text(&family)?, read_options(&options)?);
    let meter = meter_of(&options);
    let family = Family::required(&text, &meter)?;
    let Cases { statements, coverage, .. } = Cases::new(&family, &meter).map_err(solver::Error::from)?;
    let case = |Statement { conditions, frobenius_number, gap_count }| FamilyCase {
        r#where: conditions,
        frobenius_number,
        gap_count,
    };
    let formulas =
        FamilyFormulas { letters: family.letters, cases: statements.into_iter().map(case).collect() };
    to_ts(Covered { formulas, coverage })
}

/// A family's letters and its coins as they were read, for the command. The package does not export it.
#[wasm_bindgen(js_name = familyOf)]
pub fn family_of(text: &str) -> JsResult<Ts<ReadFamily>> {
    let options = Options::default();
    let meter = meter_of(&options);
    let family = Family::required(text, &meter)?;
    let has_classes = family.polynomials(&meter).is_ok();
    to_ts(ReadFamily { spelling: family.tree.spelling(), letters: family.letters, has_classes })
}

/// g and N of one member of a family in one letter, for the command's tables. The package does not export it.
#[wasm_bindgen(js_name = tableRow, unchecked_return_type = "[bigint, bigint] | null")]
pub fn table_row(family: &str, n: &str, options: JsValue) -> JsResult {
    let options = read_options(&options)?;
    let meter = meter_of(&options);
    let family = Family::required(family, &meter)?;
    family.only_letter()?;
    let row = internal::table_row(&family, &[internal::parse_amount(n, None, &meter)?], &meter);
    to_js(row.map_err(solver::Error::from)?.map(|row| bigs(row.into())))
}
