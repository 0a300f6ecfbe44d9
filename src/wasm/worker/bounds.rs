//! The bounds, as they tighten.

use super::{Problem, Reply, WorkerApi};
use crate::arithmetic::Approx;
use crate::semigroup::bounds::{Bounds, Side, bounds};
use crate::semigroup::formulas::estimate;
use crate::wasm::convert::to_js;
use num_bigint::BigInt;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A number with its logarithm to base ten, which places it on the chart.
#[derive(Serialize, Tsify)]
pub struct Plotted {
    name: String,
    value: String,
    log: f64,
}

#[derive(Serialize, Tsify)]
pub struct BoundsPanel {
    lower: Plotted,
    upper: Plotted,
    below: Vec<Plotted>,
    above: Vec<Plotted>,
    estimate: Plotted,
}

/// The chart starts at 1.
pub fn log10(value: &BigInt) -> f64 {
    Approx::from(value.max(&BigInt::ONE)).log10()
}

fn panel(bounds: &Bounds, estimate: &BigInt) -> BoundsPanel {
    let plotted = |name: &str, value: &BigInt| Plotted {
        name: name.into(),
        value: value.to_string(),
        log: log10(value),
    };
    let side = |side: Side| {
        let found = bounds.methods.iter().filter(|bound| bound.side == side);
        found.map(|bound| plotted(bound.name, &bound.value)).collect()
    };
    BoundsPanel {
        lower: plotted("Lower", &bounds.lower),
        upper: plotted("Upper", &bounds.upper),
        below: side(Side::Lower),
        above: side(Side::Upper),
        estimate: plotted("L(A)", estimate),
    }
}

#[wasm_bindgen]
impl WorkerApi {
    /// Reports each improvement as it comes.
    pub fn bounds(&mut self, problem: Ts<Problem>) -> Reply<BoundsPanel> {
        let report = self.report.clone();
        self.reply(problem, |cache, meter| {
            let solver = cache.solver(meter)?;
            let estimate = estimate(&solver.basis.sorted());
            let improved = &mut |bounds: &Bounds| {
                let panel = to_js(&panel(bounds, &estimate)).expect("a panel is plain data");
                drop(report.call3(
                    &JsValue::NULL,
                    &"Tightening the bounds".into(),
                    &JsValue::UNDEFINED,
                    &panel,
                ));
            };
            Ok(panel(&bounds(solver, false, improved, meter)?, &estimate))
        })
    }
}
