//! The gaps, symmetry and the generating function.

use super::{Problem, Reply, WorkerApi};
use crate::meter::Work;
use crate::semigroup::apery::{apery_set, gaps_below};
use crate::semigroup::formulas::brauer_bound;
use crate::semigroup::gaps::{gap_count, solver_for_gaps};
use crate::semigroup::generating::numerator;
use crate::semigroup::symmetry::{Condition, gap_share, is_symmetric, theorem_8};
use crate::stop::Stop;
use crate::wasm::convert::decimals;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Lists longer than these are not for reading.
const MOST_GAPS: u32 = 1000;
const MOST_TERMS: usize = 60;
/// The work that p(x) may take, since it starts unasked and only its first terms are shown: some seconds.
const NUMERATOR_WORK: Work = 10_000_000_000;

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

#[wasm_bindgen]
impl WorkerApi {
    pub fn gaps(&mut self, problem: Ts<Problem>) -> Reply<GapsPanel> {
        self.reply(problem, |cache, meter| {
            let basis = cache.basis(meter)?.clone();
            let mut sorted = solver_for_gaps(&basis, meter)?;
            let (count, g) = (gap_count(&mut sorted, meter)?, sorted.frobenius_number());
            let (mut gaps, mut apery, mut conditions) = (None, None, Vec::new());
            if count <= MOST_GAPS.into() {
                gaps = Some(decimals(&gaps_below(&apery_set(&sorted, meter)?)));
            }
            if *basis.a() <= MOST_GAPS.into() {
                apery = Some(decimals(&apery_set(cache.solver(meter)?, meter)?));
            }
            if basis.m() == 2 {
                for Condition { holds, witness } in theorem_8(cache.solver(meter)?, meter)? {
                    conditions.push((holds, witness.map(|order| decimals(&order))));
                }
            }
            Ok(GapsPanel {
                count: count.to_string(),
                share: gap_share(&count, &g),
                symmetric: is_symmetric(&count, &g),
                brauer: brauer_bound(&basis, meter)?.to_string(),
                gaps,
                apery,
                conditions,
            })
        })
    }

    pub fn numerator(&mut self, problem: Ts<Problem>) -> Reply<NumeratorPanel> {
        self.reply(problem, |cache, meter| {
            let solver = cache.solver(meter)?;
            let terms = meter.within_budget(NUMERATOR_WORK, || numerator(solver, meter))?.finished();
            let terms =
                terms.ok_or_else(|| Stop::limit("It has too many terms to work out on this page."))?;
            let written =
                terms.iter().map(|(exponent, coefficient)| (exponent.to_string(), coefficient.to_string()));
            Ok(NumeratorPanel { count: terms.len(), terms: written.take(MOST_TERMS).collect() })
        })
    }
}
