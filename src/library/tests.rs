//! Values and errors across the boundary.

use frobenius_staircase::Options;
use js_sys::{Array, BigInt, JSON, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

fn json(text: &str) -> JsValue {
    JSON::parse(text).unwrap()
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

fn decimal(value: JsValue) -> String {
    value.dyn_into::<BigInt>().unwrap().to_string(10).unwrap().into()
}

#[wasm_bindgen_test]
fn vectors_cross_as_bigints_of_any_length_and_sign() {
    let text = "10^60 + 9, 3^126, 7^71";
    let mut options = Options::default();
    options.protoelbows = true;
    let coins = frobenius_staircase::parse_basis(text).unwrap();
    let expected = frobenius_staircase::domain(&coins, &options).unwrap().protoelbows.unwrap().concat();
    assert!(expected.iter().any(|x| *x < i64::MIN.into()));

    let found = super::domain(text.into(), json(r#"{"protoelbows": true}"#)).unwrap().js_value();
    let crossed: Vec<String> =
        Array::from(&field(&found, "protoelbows")).flat(1).iter().map(decimal).collect();
    assert_eq!(crossed, expected.iter().map(ToString::to_string).collect::<Vec<_>>());
    assert!(field(&found, "corners").is_undefined());
}

#[wasm_bindgen_test]
fn errors_cross_with_their_codes() {
    for (basis, code) in
        [(r#""6, 9""#, "not-coprime"), ("[6, 0]", "not-positive"), ("[6, 9007199254740993]", "syntax")]
    {
        let error = JsValue::from(super::frobenius_number(json(basis), JsValue::UNDEFINED).unwrap_err());
        assert!(error.is_instance_of::<js_sys::Error>());
        assert_eq!(field(&error, "code"), code);
    }
}
