//! The page's wasm module. Its workers use the questions of `staircase_worker`, and its own thread the viewer.
#![cfg(target_arch = "wasm32")]

mod render;
#[cfg(test)]
mod tests;
mod viewer;

// The test runner has a panic hook of its own.
#[cfg(not(test))]
use staircase_panic as _;

use js_sys::Function;
use staircase_scene::Palette;
use staircase_worker::{Problem, Progress, WorkerApi};
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type JsResult<T = JsValue> = Result<T, JsError>;

#[wasm_bindgen(js_name = newWorkerApi)]
pub fn new_worker_api(
    #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] report: Function,
    table_bytes: usize,
) -> WorkerApi {
    let listener = move |progress: Progress| {
        drop(report.call1(&JsValue::NULL, &progress.into_ts().expect("progress is plain data").into()));
    };
    WorkerApi::new(Rc::new(listener), table_bytes)
}

/// Whether a worker that has answered about one problem keeps its cache for the other.
#[wasm_bindgen(js_name = isSameProblem)]
pub fn is_same_problem(one: Ts<Problem>, other: Ts<Problem>) -> JsResult<bool> {
    Ok(one.to_rust()? == other.to_rust()?)
}

/// The picture's colours in one theme, which the build puts into the page's style sheet.
#[wasm_bindgen(js_name = colourTokens)]
pub fn colour_tokens(dark: bool) -> String {
    Palette { dark, flat: true, ..Palette::default() }.css()
}
