//! The lists of vectors: how long each is, and a page of its rows.

use super::{Problem, Reply, WorkerApi};
use crate::Result;
use crate::arithmetic::Vector;
use crate::domain::staircase::dimensionality;
use crate::domain::{Class, Listing, Solution};
use crate::meter::{Work, WorkMeter};
use crate::wasm::convert::{JsResult, decimals, from_ts};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum List {
    Elbows,
    Corners,
    Protoelbows,
}

/// A list has a count, or was refused, or waits to be asked for.
#[derive(Serialize, Tsify)]
pub struct ListState {
    count: Option<usize>,
    refusal: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    frobenius_corner: Vec<String>,
    greatest_weight: String,
    bounding_vector: Vec<String>,
    elbows: ListState,
    corners: ListState,
    protoelbows: ListState,
    minimal: Option<Row>,
    /// How many protoelbows are null, light and heavy.
    classes: Option<[usize; 3]>,
}

#[derive(Serialize, Tsify)]
pub struct Row {
    vector: Vec<String>,
    weight: String,
    tags: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Rows(Vec<Row>);

impl List {
    /// Empty until it has been listed.
    pub fn vectors(self, solution: &Solution) -> &[Vector] {
        match self {
            Self::Elbows => solution.elbows(),
            Self::Corners => solution.corners.rows().unwrap_or_default(),
            Self::Protoelbows => solution.protoelbows.rows().unwrap_or_default(),
        }
    }

    pub fn row(self, solution: &Solution, vector: &Vector) -> Row {
        let tags = match self {
            Self::Elbows => vec![
                (dimensionality(vector) == 1).then_some("axial"),
                (dimensionality(vector) == vector.len().max(2)).then_some("interior"),
                (solution.minimal_elbow.as_ref() == Some(vector)).then_some("minimal"),
            ],
            Self::Corners => vec![(*vector == solution.solver.frobenius_corner).then_some("Frobenius")],
            Self::Protoelbows => vec![solution.class(vector).map(Class::name)],
        };
        Row {
            vector: decimals(vector),
            weight: solution.basis().weight(vector).to_string(),
            tags: tags.into_iter().flatten().map(String::from).collect(),
        }
    }

    /// Lists it, if it was postponed.
    fn insist(self, solution: &mut Solution, meter: &WorkMeter) -> Result<()> {
        match (self, &solution.corners, &solution.protoelbows) {
            (Self::Corners, Listing::Postponed, _) => solution.list_corners(Work::MAX, meter),
            (Self::Protoelbows, _, Listing::Postponed) => solution.list_protoelbows(Work::MAX, meter),
            _ => Ok(()),
        }
    }
}

fn overview(solution: &Solution) -> Overview {
    let state = |listing: &Listing| ListState {
        count: listing.rows().map(<[_]>::len),
        refusal: if let Listing::Refused(reason) = listing { Some(reason.clone()) } else { None },
    };
    let tally = |protoelbows: &[Vector]| {
        let classes: Vec<Class> = protoelbows.iter().filter_map(|x| solution.class(x)).collect();
        [Class::Null, Class::Light, Class::Heavy].map(|class| classes.iter().filter(|&&x| x == class).count())
    };
    Overview {
        frobenius_corner: decimals(&solution.solver.frobenius_corner),
        greatest_weight: solution.solver.greatest_weight().to_string(),
        bounding_vector: decimals(&solution.bounding_vector),
        elbows: ListState { count: Some(solution.elbows().len()), refusal: None },
        corners: state(&solution.corners),
        protoelbows: state(&solution.protoelbows),
        minimal: solution.minimal_elbow.as_ref().map(|elbow| List::Elbows.row(solution, elbow)),
        classes: solution.protoelbows.rows().filter(|_| solution.minimal_weight.is_some()).map(tally),
    }
}

#[wasm_bindgen]
impl WorkerApi {
    /// Finds the elbows, and the other lists if they are quick or if `wanted` names them.
    pub fn overview(&mut self, problem: Ts<Problem>, wanted: Vec<Ts<List>>) -> Reply<Overview> {
        let wanted = wanted.into_iter().map(from_ts).collect::<JsResult<Vec<List>>>()?;
        self.reply(problem, |cache, meter| {
            let solution = cache.solution(meter)?;
            wanted.iter().try_for_each(|list| list.insist(solution, meter))?;
            Ok(overview(solution))
        })
    }

    pub fn rows(&mut self, problem: Ts<Problem>, list: Ts<List>, start: usize, count: usize) -> Reply<Rows> {
        let list = from_ts(list)?;
        self.reply(problem, |cache, meter| {
            let solution = cache.solution(meter)?;
            list.insist(solution, meter)?;
            let page = list.vectors(solution).iter().skip(start).take(count);
            Ok(Rows(page.map(|vector| list.row(solution, vector)).collect()))
        })
    }
}
