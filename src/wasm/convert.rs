//! Structures and errors across the boundary.

use crate::Error;
use js_sys::Reflect;
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

pub use crate::arithmetic::decimals;

pub type JsResult<T = JsValue> = std::result::Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_error(&error);
        set_property(&thrown, "code", &error.code().as_str().into());
        thrown
    }
}

pub fn js_error(cause: impl ToString) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

/// For a fresh object, on which this cannot fail.
pub fn set_property(object: &JsValue, name: &str, value: &JsValue) {
    drop(Reflect::set(object, &name.into(), value));
}

pub fn to_js(value: &impl Serialize) -> JsResult {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// `Ts` gives the bindings their TypeScript types.
pub fn to_ts<T: Tsify + Serialize>(value: &T) -> JsResult<Ts<T>> {
    to_js(value).map(Ts::new_unchecked)
}

pub fn from_ts<T: Tsify + DeserializeOwned>(value: Ts<T>) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value.into())?)
}

pub fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}
