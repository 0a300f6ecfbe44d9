//! What the page says about the thing that is pointed at.

use super::cache::Shown;
use super::rows::{List, Row};
use super::{Desk, Problem, Reply};
use crate::arithmetic::Vector;
use crate::domain::Survey;
use crate::scene::{Item, Settings};
use crate::wasm::convert::{decimals, from_ts};
use crate::watch::{Watch, Work};
use crate::{Error, Result};
use num_integer::Integer;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Pointing must stay quick, so an exchange that takes more work than this is left out.
const EXCHANGE_WORK: Work = 300_000_000;

#[derive(Serialize, Tsify)]
pub struct Detail {
    /// The item as the tables know it.
    item: Item,
    row: Row,
    residue: String,
    relation: Option<Vec<String>>,
    /// Where it is in the picture, unless the slice misses it.
    position: Option<[f32; 3]>,
}

pub fn exchange(survey: &Survey, elbow: &Vector, watch: &Watch) -> Result<Option<Vec<String>>> {
    Ok(watch.within(EXCHANGE_WORK, || survey.exchange(elbow, watch))?.map(|counts| decimals(&counts)))
}

#[wasm_bindgen]
impl Desk {
    pub fn detail(&mut self, problem: Ts<Problem>, settings: Ts<Settings>, item: Ts<Item>) -> Reply<Detail> {
        let (settings, mut item) = (from_ts(settings)?, from_ts(item)?);
        self.reply(problem, |cache, watch| {
            let (survey, Shown { section, .. }) = cache.shown(&settings, watch)?;
            let listed = |list: List, index: usize| {
                let vector =
                    list.vectors(survey).get(index).ok_or_else(|| Error::limit("That row is not listed."));
                vector.map(|vector| (list, vector.clone()))
            };
            let (list, vector) = match item {
                Item::Elbow(index) => listed(List::Elbows, index)?,
                Item::Corner(index) => listed(List::Corners, index)?,
                Item::Protoelbow(index) => listed(List::Protoelbows, index)?,
                Item::Frobenius => (List::Corners, survey.solver.frobenius_corner.clone()),
                Item::Cell(position) => (List::Corners, section.global(&section.cell_at(position.into()))),
                Item::Amount(amount) => (List::Corners, survey.solver.cell(&amount.into(), watch)?),
            };
            if let (List::Corners, Ok(index)) = (list, List::Corners.vectors(survey).binary_search(&vector)) {
                item = Item::Corner(index);
            }
            // A slice shows the elbows that cut it, wherever they lie on the hidden axes.
            let cuts_slice =
                matches!(item, Item::Elbow(i) if section.elbows.iter().any(|elbow| elbow.1 == Some(i)));
            let is_shown = cuts_slice || section.contains(&vector);
            Ok(Detail {
                item,
                residue: survey.basis().weight(&vector).mod_floor(survey.basis().a()).to_string(),
                relation: if list == List::Elbows { exchange(survey, &vector, watch)? } else { None },
                position: is_shown.then(|| section.centre(&section.local(&vector)).into()),
                row: list.row(survey, &vector),
            })
        })
    }
}
