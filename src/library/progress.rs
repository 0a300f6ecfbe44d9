//! Reports of a library call's progress. They are for the command, and the package does not export them.

use js_sys::Function;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    static LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

/// Has every later call tell `listener` what it is doing, many times a second.
#[wasm_bindgen(js_name = watchProgress)]
pub fn watch_progress(
    #[wasm_bindgen(unchecked_param_type = "(stage: string, fraction?: number) => void")] listener: Function,
) {
    LISTENER.set(Some(listener));
}

/// The observer for a call's options, if anyone is listening.
pub fn observer() -> Option<fn(&'static str, Option<f64>)> {
    LISTENER.with_borrow(Option::is_some).then_some(report)
}

fn report(stage: &'static str, fraction: Option<f64>) {
    if let Some(listener) = LISTENER.with_borrow(Option::clone) {
        drop(listener.call2(&JsValue::NULL, &stage.into(), &fraction.into()));
    }
}
