//! The workings of the algorithm: its first steps, the axial elbows and the Gröbner basis.

use super::detail::exchange;
use super::{Desk, Problem, Reply};
use crate::Result;
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::Relations;
use crate::domain::triangular_basis;
use crate::wasm::convert::{decimals, milliseconds_since};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_time::Instant;

const MOST_BINOMIALS: usize = 60;

#[derive(Serialize, Tsify)]
pub struct LatticePanel {
    triangular: Vec<Vec<String>>,
    reduced: Vec<Vec<String>>,
    beyond: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct AxialPanel {
    k: Vec<String>,
    milliseconds: f64,
}

/// The first elements of the reduced Gröbner basis: each elbow, and its relation.
#[derive(Serialize, Tsify)]
pub struct Binomials(Vec<(Vec<String>, Option<Vec<String>>)>);

#[wasm_bindgen]
impl Desk {
    /// The first three steps of the algorithm.
    pub fn lattice(&mut self, problem: Ts<Problem>) -> Reply<LatticePanel> {
        self.reply(problem, |cache, watch| {
            let relations = Relations::new(cache.basis(watch)?, watch)?;
            let triangular = triangular_basis(&relations.basis, watch)?;
            Ok(LatticePanel {
                triangular: triangular.iter().map(|row| decimals(row)).collect(),
                reduced: relations.reduced_basis().map(decimals).collect(),
                beyond: decimals(&CentreLine::new(&relations, watch)?.bounding_vector(watch)?),
            })
        })
    }

    /// The bounding vector, by bisection or by integer programming.
    pub fn axial(&mut self, problem: Ts<Problem>, bisect: bool) -> Reply<AxialPanel> {
        self.reply(problem, |cache, watch| {
            let (relations, started) = (Relations::new(cache.basis(watch)?, watch)?, Instant::now());
            let k = if bisect {
                let beyond = CentreLine::new(&relations, watch)?.bounding_vector(watch)?;
                relations.bisected_bounding_vector(&beyond, watch)?
            } else {
                relations.bounding_vector(watch)?
            };
            Ok(AxialPanel { k: decimals(&k), milliseconds: milliseconds_since(started) })
        })
    }

    pub fn binomials(&mut self, problem: Ts<Problem>) -> Reply<Binomials> {
        self.reply(problem, |cache, watch| {
            let survey = &*cache.survey(watch)?;
            let elbows = survey.elbows().iter().take(MOST_BINOMIALS);
            let binomials = elbows.map(|elbow| Ok((decimals(elbow), exchange(survey, elbow, watch)?)));
            binomials.collect::<Result<_>>().map(Binomials)
        })
    }
}
