//! What the page says about the thing that is pointed at.

use super::cache::Shown;
use super::rows::{List, Row};
use super::{Problem, Reply, WorkerApi};
use crate::arithmetic::Vector;
use crate::basis::parse_amount;
use crate::meter::WorkMeter;
use crate::scene::{Item, Settings};
use crate::semigroup::planner::budgets;
use crate::solution::Solution;
use crate::stop::{Result, Stop};
use crate::wasm::convert::{decimals, from_ts};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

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

pub fn exchange(solution: &Solution, elbow: &Vector, meter: &WorkMeter) -> Result<Option<Vec<String>>> {
    let outcome = meter.within_budget(budgets::EXCHANGE, || solution.exchange(elbow, meter))?;
    Ok(outcome.finished().map(|counts| decimals(&counts)))
}

#[wasm_bindgen]
impl WorkerApi {
    pub fn detail(&mut self, problem: Ts<Problem>, settings: Ts<Settings>, item: Ts<Item>) -> Reply<Detail> {
        let (settings, mut item) = (from_ts(settings)?, from_ts(item)?);
        self.reply(problem, |cache, meter| {
            let (solution, Shown { section, .. }) = cache.shown(&settings, meter)?;
            let unlisted = || Stop::limit("That row is not listed.");
            let listed = |list: List, index: usize| {
                list.vectors(solution).get(index).map(|vector| (list, vector.clone())).ok_or_else(unlisted)
            };
            let in_run = |list: List, index: usize, share: f32| {
                list.runs(solution).get(index).map(|run| (list, run.at_share(share))).ok_or_else(unlisted)
            };
            let (list, vector) = match item {
                Item::Elbow(index) => listed(List::Elbows, index)?,
                Item::Corner(index) => listed(List::Corners, index)?,
                Item::Protoelbow(index) => listed(List::Protoelbows, index)?,
                Item::ElbowRun(index, share) => in_run(List::Elbows, index, share)?,
                Item::CornerRun(index, share) => in_run(List::Corners, index, share)?,
                Item::Frobenius => (List::Corners, solution.frobenius_corner.clone()),
                Item::Cell(position) => (List::Corners, section.global(&section.cell_at(position.into()))),
                Item::Amount(ref text) => {
                    (List::Corners, solution.solver.cell(&parse_amount(text, None, meter)?, meter)?)
                }
            };
            if let (List::Corners, Ok(index)) = (list, List::Corners.vectors(solution).binary_search(&vector))
            {
                item = Item::Corner(index);
            }
            // A slice shows the elbows that cut it, wherever they lie on the hidden axes.
            let cuts_slice =
                matches!(item, Item::Elbow(i) if section.elbows.iter().any(|elbow| elbow.1 == Some(i)));
            let is_shown = cuts_slice || section.contains(&vector);
            Ok(Detail {
                item,
                residue: solution.basis().residue(&vector).to_string(),
                relation: if list == List::Elbows { exchange(solution, &vector, meter)? } else { None },
                position: is_shown.then(|| section.centre(&section.local(&vector)).into()),
                row: list.row(solution, &vector),
            })
        })
    }
}
