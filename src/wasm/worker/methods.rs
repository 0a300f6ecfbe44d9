//! The workings of the algorithm: its stages, the axial elbows and the Gröbner basis.

use super::detail::exchange;
use super::{Problem, Reply, WorkerApi};
use crate::domain::centre_line::CentreLine;
use crate::solution::workings::Workings;
use crate::stop::Result;
use crate::wasm::convert::{JsResult, decimals, milliseconds_since};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

const MOST_BINOMIALS: usize = 60;

#[derive(Serialize, Tsify)]
pub struct AxialPanel {
    k: Vec<String>,
    milliseconds: f64,
}

/// The first elements of the reduced Gröbner basis: each elbow, and its relation.
#[derive(Serialize, Tsify)]
pub struct Binomials(Vec<(Vec<String>, Option<Vec<String>>)>);

#[wasm_bindgen]
impl WorkerApi {
    pub fn workings(&mut self, problem: Ts<Problem>) -> Reply<Workings> {
        self.reply(problem, |cache, meter| Workings::new(cache.solution(meter)?, meter))
    }

    /// The bounding vector, by bisection or by integer programming.
    pub fn axial(&mut self, problem: Ts<Problem>, bisect: bool) -> Reply<AxialPanel> {
        self.reply(problem, |cache, meter| {
            let (relations, started) = (cache.solver(meter)?.relations(meter)?, Instant::now());
            let k = if bisect {
                let beyond = CentreLine::new(relations, meter)?.bounding_vector(meter)?;
                relations.bisected_bounding_vector(&beyond, meter)?
            } else {
                relations.bounding_vector(meter)?
            };
            Ok(AxialPanel { k: decimals(&k), milliseconds: milliseconds_since(started) })
        })
    }

    pub fn binomials(&mut self, problem: Ts<Problem>) -> Reply<Binomials> {
        self.reply(problem, |cache, meter| {
            let solution = &*cache.solution(meter)?;
            let elbows = solution.lone_elbows().iter().take(MOST_BINOMIALS);
            let binomials = elbows.map(|elbow| Ok((decimals(elbow), exchange(solution, elbow, meter)?)));
            binomials.collect::<Result<_>>().map(Binomials)
        })
    }

    /// The whole reduced Gröbner basis as text, with one binomial to a line. x1 is the variable of a.
    #[wasm_bindgen(js_name = groebnerBasis)]
    pub fn groebner_basis(&mut self, problem: Ts<Problem>) -> JsResult<String> {
        self.work(problem, |cache, meter| {
            let solution = &*cache.solution(meter)?;
            let mut text = String::new();
            for elbow in &solution.solver.staircase(meter)?.elbows {
                let other_way = solution.exchange(elbow, meter)?;
                text += &format!("{} - {}\n", monomial(elbow, 2), monomial(&other_way, 1));
            }
            Ok(text)
        })
    }
}

/// A monomial such as `x2^3*x4`, whose first exponent is that of the variable `first_index`.
fn monomial(exponents: &[BigInt], first_index: usize) -> String {
    let power = |(exponent, index): (&BigInt, usize)| {
        if exponent.is_one() { format!("x{index}") } else { format!("x{index}^{exponent}") }
    };
    let powers = exponents.iter().zip(first_index..).filter(|(exponent, _)| !exponent.is_zero()).map(power);
    powers.collect::<Vec<_>>().join("*")
}
