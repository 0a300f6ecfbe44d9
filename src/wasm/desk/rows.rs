//! The lists of vectors: how long each is, and a page of its rows.

use super::{Desk, Problem, Reply};
use crate::Result;
use crate::arithmetic::Vector;
use crate::domain::staircase::dimensionality;
use crate::domain::{Class, Listing, Survey};
use crate::wasm::convert::{JsResult, decimals, from_ts};
use crate::watch::{Watch, Work};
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
    pub fn vectors(self, survey: &Survey) -> &[Vector] {
        match self {
            Self::Elbows => survey.elbows(),
            Self::Corners => survey.corners.rows().unwrap_or_default(),
            Self::Protoelbows => survey.protoelbows.rows().unwrap_or_default(),
        }
    }

    pub fn row(self, survey: &Survey, vector: &Vector) -> Row {
        let tags = match self {
            Self::Elbows => vec![
                (dimensionality(vector) == 1).then_some("axial"),
                (dimensionality(vector) == vector.len().max(2)).then_some("interior"),
                (survey.minimal_elbow.as_ref() == Some(vector)).then_some("minimal"),
            ],
            Self::Corners => vec![(*vector == survey.solver.frobenius_corner).then_some("Frobenius")],
            Self::Protoelbows => vec![survey.class(vector).map(Class::name)],
        };
        Row {
            vector: decimals(vector),
            weight: survey.basis().weight(vector).to_string(),
            tags: tags.into_iter().flatten().map(String::from).collect(),
        }
    }

    /// Lists it, if it was postponed.
    fn insist(self, survey: &mut Survey, watch: &Watch) -> Result<()> {
        match (self, &survey.corners, &survey.protoelbows) {
            (Self::Corners, Listing::Postponed, _) => survey.list_corners(Work::MAX, watch),
            (Self::Protoelbows, _, Listing::Postponed) => survey.list_protoelbows(Work::MAX, watch),
            _ => Ok(()),
        }
    }
}

fn overview(survey: &Survey) -> Overview {
    let state = |listing: &Listing| ListState {
        count: listing.rows().map(<[_]>::len),
        refusal: if let Listing::Refused(reason) = listing { Some(reason.clone()) } else { None },
    };
    let tally = |protoelbows: &[Vector]| {
        let classes: Vec<Class> = protoelbows.iter().filter_map(|x| survey.class(x)).collect();
        [Class::Null, Class::Light, Class::Heavy].map(|class| classes.iter().filter(|&&x| x == class).count())
    };
    Overview {
        frobenius_corner: decimals(&survey.solver.frobenius_corner),
        greatest_weight: survey.solver.greatest_weight().to_string(),
        bounding_vector: decimals(&survey.bounding_vector),
        elbows: ListState { count: Some(survey.elbows().len()), refusal: None },
        corners: state(&survey.corners),
        protoelbows: state(&survey.protoelbows),
        minimal: survey.minimal_elbow.as_ref().map(|elbow| List::Elbows.row(survey, elbow)),
        classes: survey.protoelbows.rows().filter(|_| survey.minimal_weight.is_some()).map(tally),
    }
}

#[wasm_bindgen]
impl Desk {
    /// Finds the elbows, and the other lists if they are quick or if `wanted` names them.
    pub fn overview(&mut self, problem: Ts<Problem>, wanted: Vec<Ts<List>>) -> Reply<Overview> {
        let wanted = wanted.into_iter().map(from_ts).collect::<JsResult<Vec<List>>>()?;
        self.reply(problem, |cache, watch| {
            let survey = cache.survey(watch)?;
            wanted.iter().try_for_each(|list| list.insist(survey, watch))?;
            Ok(overview(survey))
        })
    }

    pub fn rows(&mut self, problem: Ts<Problem>, list: Ts<List>, start: usize, count: usize) -> Reply<Rows> {
        let list = from_ts(list)?;
        self.reply(problem, |cache, watch| {
            let survey = cache.survey(watch)?;
            list.insist(survey, watch)?;
            let page = list.vectors(survey).iter().skip(start).take(count);
            Ok(Rows(page.map(|vector| list.row(survey, vector)).collect()))
        })
    }
}
