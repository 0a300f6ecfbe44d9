//! The gaps, symmetry, the minimal generators, the pseudo-Frobenius numbers and the generating function.

use super::{Cache, question};
use frobenius_staircase::internal::{
    self, Approx, Condition, Result, WorkMeter, apery_row_limit, apery_set, brauer_bound, frobenius_number,
    gap_count, is_symmetric, minimal_generators, pseudo_frobenius_numbers, theorem_8,
};
use num_bigint::BigInt;
use serde::Serialize;
use staircase_solution::{Chart, budgets, decimals};
use tsify::Tsify;

/// Lists longer than these are not for reading.
const MOST_GAPS: u32 = 10_000;
const MOST_WEIGHTS: u32 = 1000;
const MOST_TERMS: usize = 60;
const MOST_NUMBERS: usize = 200;

/// The number of gaps, and their chart if there are any and it is quick to make.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Census {
    gap_count: String,
    chart: Option<Chart>,
}

#[derive(Serialize, Tsify)]
pub struct GapsPanel {
    count: String,
    /// ω(A), for display; none where g = −1.
    share: Option<f64>,
    symmetric: bool,
    brauer: String,
    gaps: Option<Vec<String>>,
    apery: Option<Vec<String>>,
    /// For three entries: whether each condition of Theorem 8 holds, and in what order.
    conditions: Vec<(bool, Option<Vec<String>>)>,
}

#[derive(Serialize, Tsify)]
pub struct NumeratorPanel {
    count: usize,
    terms: Vec<(String, String)>,
}

/// The length of a rising list, and its largest members.
#[derive(Serialize, Tsify)]
pub struct Largest {
    count: usize,
    numbers: Vec<String>,
}

/// The paper's ω(A), for display: the share of the amounts from 0 to g that are gaps. `None` where g = −1.
fn gap_share(gap_count: &BigInt, g: &BigInt) -> Option<f64> {
    if *g == BigInt::NEG_ONE {
        return None;
    }
    Some((Approx::from(gap_count) / Approx::from(&(g + 1))).to_f64())
}

impl Largest {
    fn of(numbers: &[BigInt]) -> Self {
        Self {
            count: numbers.len(),
            numbers: decimals(&numbers[numbers.len().saturating_sub(MOST_NUMBERS)..]),
        }
    }
}

#[question]
pub fn generators(cache: &mut Cache, meter: &WorkMeter) -> Result<Largest> {
    Ok(Largest::of(&minimal_generators(cache.solver(meter)?, meter)?))
}

#[question]
pub fn pseudo_frobenius(cache: &mut Cache, meter: &WorkMeter) -> Result<Largest> {
    Ok(Largest::of(&pseudo_frobenius_numbers(cache.solver(meter)?, meter)?))
}

#[question]
pub fn census(cache: &mut Cache, meter: &WorkMeter) -> Result<Census> {
    let solver = cache.solver(meter)?;
    let (count, g) = (gap_count(solver, meter)?, frobenius_number(solver, meter)?);
    let chart = meter.within_budget_and_size_limits(budgets::CHART, || Chart::new(solver, &g, meter))?;
    Ok(Census { gap_count: count.to_string(), chart: chart.finished().flatten() })
}

#[question]
pub fn gaps(cache: &mut Cache, meter: &WorkMeter) -> Result<GapsPanel> {
    let (solver, basis) = (cache.solver(meter)?, cache.basis(meter)?);
    let (count, g) = (gap_count(solver, meter)?, frobenius_number(solver, meter)?);
    let (mut gaps, mut apery, mut conditions) = (None, None, Vec::new());
    if count <= MOST_GAPS.into() {
        gaps = Some(decimals(&internal::gaps(solver, meter)?));
    }
    if *basis.a() <= MOST_WEIGHTS.into() && *basis.a() <= apery_row_limit(basis).rows().into() {
        let mut weights = apery_set(solver, meter)?;
        weights.sort_unstable();
        apery = Some(decimals(&weights));
    }
    if basis.m() == 2 {
        for Condition { holds, witness } in theorem_8(solver, meter)? {
            conditions.push((holds, witness.map(|order| decimals(&order))));
        }
    }
    Ok(GapsPanel {
        count: count.to_string(),
        share: gap_share(&count, &g),
        symmetric: is_symmetric(&count, &g),
        brauer: brauer_bound(basis, meter)?.to_string(),
        gaps,
        apery,
        conditions,
    })
}

#[question]
pub fn numerator(cache: &mut Cache, meter: &WorkMeter) -> Result<NumeratorPanel> {
    let terms = internal::numerator(cache.solver(meter)?, meter)?;
    let written = terms.iter().map(|(exponent, coefficient)| (exponent.to_string(), coefficient.to_string()));
    Ok(NumeratorPanel { count: terms.len(), terms: written.take(MOST_TERMS).collect() })
}
