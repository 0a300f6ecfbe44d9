//! The vectors of the domain for the page: how many there are, a page of them, and one in detail.

use super::convert::{JsResult, decimals, from_js, to_js};
use super::desk::Desk;
use crate::arithmetic::Vector;
use crate::domain::staircase::dimensionality;
use crate::domain::{Listing, Survey};
use crate::scene::{Item, Settings};
use crate::watch::{Watch, Work};
use crate::{Error, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Pointing must stay quick, so a relation that takes more work than this is left out.
const RELATION_WORK: Work = 300_000_000;

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
enum List {
    Elbows,
    Corners,
    Protoelbows,
}

/// A list has a count, or was refused, or waits to be asked for.
#[derive(Serialize, Tsify)]
struct ListState {
    count: Option<usize>,
    refusal: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Overview {
    frobenius_corner: Vec<String>,
    bounding_vector: Vec<String>,
    elbows: ListState,
    corners: ListState,
    protoelbows: ListState,
    minimal: Option<Row>,
    /// How many protoelbows are null, light and heavy.
    classes: Option<[usize; 3]>,
}

#[derive(Serialize, Tsify)]
struct Row {
    vector: Vec<String>,
    weight: String,
    tags: Vec<String>,
}

#[derive(Serialize, Tsify)]
struct Detail {
    /// The item as the tables know it.
    item: Item,
    row: Row,
    residue: String,
    relation: Option<Vec<String>>,
    /// Where it is in the picture, unless the slice misses it.
    position: Option<[f32; 3]>,
}

const CLASSES: [&str; 3] = ["null", "light", "heavy"];

/// §4: the place in `CLASSES` of a protoelbow of this weight.
fn class(weight: &BigInt, minimal_weight: &BigInt) -> usize {
    usize::from(!weight.is_zero()) + usize::from(weight > minimal_weight)
}

fn rows_of(survey: &Survey, list: List) -> &[Vector] {
    match list {
        List::Elbows => survey.elbows(),
        List::Corners => survey.corners.rows().unwrap_or_default(),
        List::Protoelbows => survey.protoelbows.rows().unwrap_or_default(),
    }
}

fn row(survey: &Survey, list: List, vector: &Vector) -> Row {
    let (weight, minimal) = (survey.basis().weight(vector), survey.minimal_elbow.as_ref());
    let tags = match list {
        List::Elbows => vec![
            (dimensionality(vector) == 1).then_some("axial"),
            (dimensionality(vector) == vector.len().max(2)).then_some("interior"),
            (minimal == Some(vector)).then_some("minimal"),
        ],
        List::Corners => vec![(*vector == survey.solver.frobenius_corner).then_some("Frobenius")],
        List::Protoelbows => {
            vec![minimal.map(|elbow| CLASSES[class(&weight, &survey.basis().weight(elbow))])]
        }
    };
    Row {
        vector: decimals(vector),
        weight: weight.to_string(),
        tags: tags.into_iter().flatten().map(String::from).collect(),
    }
}

fn overview(survey: &Survey) -> Overview {
    let state = |listing: &Listing| ListState {
        count: listing.rows().map(<[_]>::len),
        refusal: if let Listing::Refused(reason) = listing { Some(reason.clone()) } else { None },
    };
    let (basis, minimal) = (survey.basis(), survey.minimal_elbow.as_ref());
    let classes = survey.protoelbows.rows().zip(minimal).map(|(protoelbows, minimal)| {
        let (mut counts, minimal_weight) = ([0; 3], basis.weight(minimal));
        protoelbows.iter().for_each(|x| counts[class(&basis.weight(x), &minimal_weight)] += 1);
        counts
    });
    Overview {
        frobenius_corner: decimals(&survey.solver.frobenius_corner),
        bounding_vector: decimals(&survey.bounding_vector),
        elbows: ListState { count: Some(survey.elbows().len()), refusal: None },
        corners: state(&survey.corners),
        protoelbows: state(&survey.protoelbows),
        minimal: minimal.map(|elbow| row(survey, List::Elbows, elbow)),
        classes,
    }
}

/// The other way to make an elbow's weight: so many a's, and then the cell of its residue.
fn relation(survey: &Survey, elbow: &Vector, watch: &Watch) -> Result<Option<Vec<String>>> {
    let (basis, weight) = (survey.basis(), survey.basis().weight(elbow));
    let cell = watch.within(RELATION_WORK, || survey.solver.cell(&weight, watch))?;
    Ok(cell.map(|cell| decimals(&[vec![(weight - basis.weight(&cell)) / basis.a()], cell].concat())))
}

#[wasm_bindgen]
impl Desk {
    /// Finds the elbows, and the other lists if they are quick or if `wanted` names them.
    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        #[wasm_bindgen(unchecked_param_type = "List[]")] wanted: JsValue,
    ) -> JsResult {
        let wanted: Vec<List> = from_js(wanted)?;
        to_js(&self.work(problem, |cache, watch| {
            let survey = cache.survey(watch)?;
            wanted.iter().try_for_each(|&list| insist(survey, list, watch))?;
            Ok(overview(survey))
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "Row[]")]
    pub fn rows(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        #[wasm_bindgen(unchecked_param_type = "List")] list: JsValue,
        start: usize,
        count: usize,
    ) -> JsResult {
        let list: List = from_js(list)?;
        to_js(&self.work(problem, |cache, watch| {
            let survey = cache.survey(watch)?;
            insist(survey, list, watch)?;
            Ok(rows_of(survey, list)
                .iter()
                .skip(start)
                .take(count)
                .map(|vector| row(survey, list, vector))
                .collect::<Vec<_>>())
        })?)
    }

    /// The first elements of the reduced Gröbner basis: each elbow, and its relation.
    #[wasm_bindgen(unchecked_return_type = "[string[], string[] | undefined][]")]
    pub fn binomials(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        count: usize,
    ) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let survey = &*cache.survey(watch)?;
            survey
                .elbows()
                .iter()
                .take(count)
                .map(|elbow| Ok((decimals(elbow), relation(survey, elbow, watch)?)))
                .collect::<Result<Vec<_>>>()
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "Detail")]
    pub fn detail(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Item")] item: JsValue,
    ) -> JsResult {
        let (settings, mut item): (Settings, Item) = (from_js(settings)?, from_js(item)?);
        to_js(&self.work(problem, |cache, watch| {
            let (survey, section, _) = cache.section(&settings, watch)?;
            let listed = |list: List, index: usize| {
                rows_of(survey, list).get(index).map(|vector| (list, vector.clone()))
            };
            let found = match item {
                Item::Elbow(index) => listed(List::Elbows, index),
                Item::Corner(index) => listed(List::Corners, index),
                Item::Protoelbow(index) => listed(List::Protoelbows, index),
                Item::Frobenius => Some((List::Corners, survey.solver.frobenius_corner.clone())),
                Item::Cell(position) => {
                    Some((List::Corners, section.global(&section.cell_at(position.into()))))
                }
                Item::Amount(amount) => Some((List::Corners, survey.solver.cell(&amount.into(), watch)?)),
            };
            let (list, vector) = found.ok_or_else(|| Error::limit("That row is not listed."))?;
            if let (List::Corners, Ok(index)) = (list, rows_of(survey, List::Corners).binary_search(&vector))
            {
                item = Item::Corner(index);
            }
            // A slice shows the elbows that cut it, wherever they lie on the hidden axes.
            let cuts_slice =
                matches!(item, Item::Elbow(i) if section.elbows.iter().any(|elbow| elbow.1 == Some(i)));
            let is_shown = cuts_slice || section.contains(&vector);
            Ok(Detail {
                item,
                residue: survey.basis().weight(&vector).mod_floor(survey.basis().a()).to_string(),
                relation: if list == List::Elbows { relation(survey, &vector, watch)? } else { None },
                position: is_shown.then(|| section.centre(&section.local(&vector)).into()),
                row: row(survey, list, &vector),
            })
        })?)
    }
}

fn insist(survey: &mut Survey, list: List, watch: &Watch) -> Result<()> {
    match (list, &survey.corners, &survey.protoelbows) {
        (List::Corners, Listing::Postponed, _) => survey.list_corners(Work::MAX, watch),
        (List::Protoelbows, _, Listing::Postponed) => survey.list_protoelbows(Work::MAX, watch),
        _ => Ok(()),
    }
}
