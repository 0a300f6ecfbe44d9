//! The bounds, as they tighten.

use super::{Cache, Progress, question};
use frobenius_staircase::internal::{self, Approx, Result, WorkMeter, estimate};
use frobenius_staircase::{Bounds, Side};
use num_bigint::BigInt;
use serde::Serialize;
use tsify::Tsify;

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

/// Reports each improvement as it comes.
#[question]
pub fn bounds(cache: &mut Cache, meter: &WorkMeter) -> Result<BoundsPanel> {
    let solver = cache.solver(meter)?;
    let estimate = estimate(&solver.basis.sorted());
    let improved = &mut |bounds: &Bounds| {
        let bounds = Some(panel(bounds, &estimate));
        (cache.listener)(Progress { stage: "Tightening the bounds", fraction: None, bounds });
    };
    Ok(panel(&internal::bounds(solver, false, improved, meter)?, &estimate))
}
