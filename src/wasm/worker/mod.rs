//! What the page asks of its workers. Each file adds the requests of one part of the page.
//!
//! Every request names its problem, and the worker keeps only a cache of the last one. So a worker
//! can be ended at any moment, and its replacement carries on.

mod amounts;
mod answer;
mod bounds;
mod cache;
mod detail;
mod family;
mod formulas;
mod gaps;
mod lesson;
mod methods;
mod picture;
mod rows;

use super::convert::{JsResult, from_ts, set_property, to_ts};
use crate::Error;
use crate::domain::Method;
use crate::limits::DEFAULT_TIME;
use crate::meter::WorkMeter;
use crate::stop::{Result, Stop};
use cache::Cache;
use js_sys::{Array, Function};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Reply<T> = JsResult<Ts<T>>;

/// The text in the field, with what the user has chosen for it.
#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
pub struct Problem {
    text: String,
    method: Option<Method>,
    /// If the text is a family, the text of its letter's value.
    #[tsify(optional)]
    n: Option<String>,
}

/// The calls that one worker answers.
#[wasm_bindgen]
pub struct WorkerApi {
    report: Function,
    table_bytes: usize,
    cache: Cache,
}

#[wasm_bindgen]
impl WorkerApi {
    /// `report` hears of progress, and of the bounds so far while `bounds` runs. No table will pass `table_bytes`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(
            unchecked_param_type = "(stage: string, fraction?: number, bounds?: BoundsPanel) => void"
        )]
        report: Function,
        table_bytes: usize,
    ) -> Self {
        Self { report, table_bytes, cache: Cache::default() }
    }
}

impl WorkerApi {
    /// Runs a task on a problem's cache, with its progress reported.
    fn work<T>(
        &mut self,
        problem: Ts<Problem>,
        task: impl FnOnce(&mut Cache, &WorkMeter) -> Result<T>,
    ) -> JsResult<T> {
        self.cache.turn_to(from_ts(problem)?);
        let observer = |stage: &str, fraction: Option<f64>| {
            drop(self.report.call2(&JsValue::NULL, &stage.into(), &fraction.into()))
        };
        task(
            &mut self.cache,
            &WorkMeter::new(DEFAULT_TIME, Some(&observer)).with_table_bytes(self.table_bytes),
        )
        .map_err(with_readings)
    }

    fn reply<T: Tsify + Serialize>(
        &mut self,
        problem: Ts<Problem>,
        task: impl FnOnce(&mut Cache, &WorkMeter) -> Result<T>,
    ) -> Reply<T> {
        to_ts(&self.work(problem, task)?)
    }
}

/// The page offers what refused text may have meant as buttons. They are no part of the library's errors.
fn with_readings(stop: Stop) -> JsValue {
    let error = Error::from(stop);
    let readings: Array = error.readings().iter().map(JsValue::from).collect();
    let equation = error.equation().map(|texts| texts.iter().map(JsValue::from).collect::<Array>());
    let thrown = error.into();
    set_property(&thrown, "readings", &readings);
    set_property(&thrown, "equation", &equation.into());
    thrown
}
