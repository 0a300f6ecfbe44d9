//! What the page's panels ask of a worker.

use super::convert::{JsResult, decimals, to_js};
use super::desk::Desk;
use crate::arithmetic::{Approx, Vector};
use crate::basis::{parse_amount, parse_list};
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::{Relations, preelbow, triangular_basis};
use crate::semigroup::{bounds, family, formulas, gaps, represent, symmetry};
use crate::{Bounds, Result, Side};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// Lists longer than these are not for reading.
const MOST_GAPS: u32 = 1000;
const MOST_TERMS: usize = 60;
const MOST_COLUMNS: u32 = 500;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct AmountPanel {
    amount: String,
    counts: Option<Vec<String>>,
    /// Where it cannot be made because the entries share this factor.
    gcd: Option<String>,
}

#[derive(Serialize, Tsify)]
struct CellPanel {
    cell: Vec<String>,
    weight: String,
    residue: String,
}

#[derive(Serialize, Tsify)]
struct GapsPanel {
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
struct NumeratorPanel {
    count: usize,
    terms: Vec<(String, String)>,
}

/// A number with its logarithm to base ten, which places it on the chart.
#[derive(Serialize, Tsify)]
struct Plotted {
    name: String,
    value: String,
    log: f64,
}

#[derive(Serialize, Tsify)]
struct BoundsPanel {
    lower: Plotted,
    upper: Plotted,
    below: Vec<Plotted>,
    above: Vec<Plotted>,
    estimate: Plotted,
}

#[derive(Serialize, Tsify)]
struct LatticePanel {
    triangular: Vec<Vec<String>>,
    reduced: Vec<Vec<String>>,
    beyond: Vec<String>,
}

#[derive(Serialize, Tsify)]
struct AxialPanel {
    k: Vec<String>,
    milliseconds: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct FamilyPanel {
    offsets: Vec<i64>,
    values: Vec<Option<i64>>,
    /// The leading coefficient, c and d of each residue.
    formulas: Vec<Option<[i64; 3]>>,
    checked_from: i64,
    theorem_from: Option<i64>,
}

fn plotted(name: &str, value: &BigInt) -> Plotted {
    let log = Approx::from(value.max(&BigInt::ONE)).log2() * std::f64::consts::LOG10_2;
    Plotted { name: name.into(), value: value.to_string(), log }
}

fn bounds_panel(bounds: &Bounds, estimate: &BigInt) -> BoundsPanel {
    let side = |side: Side| {
        bounds
            .methods
            .iter()
            .filter(|bound| bound.side == side)
            .map(|bound| plotted(bound.name, &bound.value))
            .collect()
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
impl Desk {
    #[wasm_bindgen(unchecked_return_type = "AmountPanel")]
    pub fn amount(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        text: &str,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let (amount, basis) = (parse_amount(text, watch)?, cache.basis(watch)?);
            let counts = represent::represent(basis, &amount, watch)?.map(|counts| decimals(&counts));
            let gcd = Some(crate::arithmetic::gcd_of(basis.entries(), watch)?)
                .filter(|gcd| !gcd.is_one() && !amount.is_multiple_of(gcd));
            Ok(AmountPanel { amount: amount.to_string(), counts, gcd: gcd.map(|gcd| gcd.to_string()) })
        })?)
    }

    /// The cell of an amount's residue.
    #[wasm_bindgen(unchecked_return_type = "CellPanel")]
    pub fn cell(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        text: &str,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let (amount, solver) = (parse_amount(text, watch)?, cache.solver(watch)?);
            let cell = solver.cell(&amount, watch)?;
            let (weight, residue) = (solver.basis.weight(&cell), amount.mod_floor(solver.basis.a()));
            Ok(CellPanel { cell: decimals(&cell), weight: weight.to_string(), residue: residue.to_string() })
        })?)
    }

    /// For each column of the number grid, the row of its first amount that can be made. Nothing if the grid is too large.
    #[wasm_bindgen(unchecked_return_type = "number[] | undefined")]
    pub fn columns(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let solver = cache.solver(watch)?;
            let a = solver
                .basis
                .a()
                .to_u32()
                .filter(|&a| a <= MOST_COLUMNS && solver.frobenius_number().bits() < 24);
            let Some(a) = a else { return Ok(None) };
            let mut rows = vec![0; a as usize];
            for weight in gaps::apery_set(solver, watch)?.iter().filter_map(BigInt::to_u32) {
                rows[(weight % a) as usize] = weight / a;
            }
            Ok(Some(rows))
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "GapsPanel")]
    pub fn gaps(&mut self, #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let basis = cache.basis(watch)?.clone();
            let mut sorted = gaps::solver_for_gaps(&basis, watch)?;
            let (count, end): (BigInt, BigInt) =
                (gaps::gap_count(&mut sorted, watch)?, sorted.frobenius_number() + 1);
            let gaps = (count <= MOST_GAPS.into()).then(|| gaps::apery_set(&sorted, watch)).transpose()?;
            let apery = (*basis.a() <= MOST_GAPS.into())
                .then(|| gaps::apery_set(cache.solver(watch)?, watch))
                .transpose()?;
            let conditions =
                (basis.m() == 2).then(|| symmetry::theorem_8(cache.solver(watch)?, watch)).transpose()?;
            Ok(GapsPanel {
                share: Some((Approx::from(&count) / Approx::from(&end)).to_f64())
                    .filter(|_| end != BigInt::ZERO),
                symmetric: 2 * &count == end,
                count: count.to_string(),
                brauer: formulas::brauer_bound(&basis, watch)?.to_string(),
                gaps: gaps.map(|apery| decimals(&gaps::gaps_below(&apery, sorted.basis.a()))),
                apery: apery.map(|apery| decimals(&apery)),
                conditions: conditions
                    .into_iter()
                    .flatten()
                    .map(|x| (x.holds, x.witness.map(|order| decimals(&order))))
                    .collect(),
            })
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "NumeratorPanel")]
    pub fn numerator(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let terms = gaps::numerator(cache.solver(watch)?, watch)?;
            let first = terms
                .iter()
                .take(MOST_TERMS)
                .map(|(exponent, coefficient)| (exponent.to_string(), coefficient.to_string()));
            Ok(NumeratorPanel { count: terms.len(), terms: first.collect() })
        })?)
    }

    /// Reports each improvement as it comes.
    #[wasm_bindgen(unchecked_return_type = "BoundsPanel")]
    pub fn bounds(&mut self, #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue) -> JsResult {
        let report = self.report.clone();
        to_js(&self.work(problem, |cache, watch| {
            let basis = cache.basis(watch)?.sorted();
            let estimate = formulas::estimate(&basis);
            let improved = &mut |bounds: &Bounds| {
                let panel = to_js(&bounds_panel(bounds, &estimate)).unwrap_or_default();
                drop(report.call3(
                    &JsValue::NULL,
                    &"Tightening the bounds".into(),
                    &JsValue::UNDEFINED,
                    &panel,
                ));
            };
            Ok(bounds_panel(&bounds::bounds(&basis, false, improved, watch)?, &estimate))
        })?)
    }

    /// The first three steps of the algorithm.
    #[wasm_bindgen(unchecked_return_type = "LatticePanel")]
    pub fn lattice(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let relations = Relations::new(cache.basis(watch)?, watch)?;
            Ok(LatticePanel {
                triangular: triangular_basis(&relations.basis, watch)?
                    .iter()
                    .map(|row| decimals(row))
                    .collect(),
                reduced: relations.kernel.lattice.rows.iter().map(|row| decimals(&row[1..])).collect(),
                beyond: decimals(&CentreLine::new(&relations, watch)?.bounding_vector(watch)?),
            })
        })?)
    }

    /// The bounding vector, by bisection or by integer programming.
    #[wasm_bindgen(unchecked_return_type = "AxialPanel")]
    pub fn axial(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        bisect: bool,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let (relations, started) = (Relations::new(cache.basis(watch)?, watch)?, Instant::now());
            let beyond =
                bisect.then(|| CentreLine::new(&relations, watch)?.bounding_vector(watch)).transpose()?;
            let length = |axis: usize| match &beyond {
                Some(beyond) => relations.axial_by_bisection(axis, &beyond[axis], watch),
                None => Ok(preelbow(&relations.axial_relation(axis, watch)?).swap_remove(axis)),
            };
            let k = (0..relations.basis.m()).map(length).collect::<Result<Vector>>()?;
            Ok(AxialPanel { k: decimals(&k), milliseconds: started.elapsed().as_secs_f64() * 1000.0 })
        })?)
    }

    /// The problem's text is a list of offsets.
    #[wasm_bindgen(unchecked_return_type = "FamilyPanel")]
    pub fn family(&mut self, #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue) -> JsResult {
        let found = self.work(problem, |cache, watch| {
            family::fit_family(&parse_list(&cache.problem.text, watch)?, watch)
        })?;
        to_js(&FamilyPanel {
            formulas: found.formulas.iter().map(|formula| formula.map(|x| [x.leading, x.c, x.d])).collect(),
            offsets: found.offsets,
            values: found.values,
            checked_from: found.checked_from,
            theorem_from: found.theorem_from,
        })
    }
}
