//! What the page says about the thing that is pointed at, and about the mark.

use super::rows::{List, Row};
use super::{Cache, question};
use frobenius_staircase::internal::{Result, Stop, Vector, WorkMeter, parse_amount};
use serde::Serialize;
use staircase_scene::{Item, Settings};
use staircase_solution::{DecimalTrade, Mark, Solution, budgets, decimals};
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Detail {
    /// The item as the tables know it.
    item: Item,
    row: Row,
    residue: String,
    relation: Option<Vec<String>>,
    /// Its world coordinates and the index of its scene, unless no slice on show has it.
    position: Option<(f32, f32, f32, usize)>,
}

pub fn exchange(solution: &Solution, elbow: &Vector, meter: &WorkMeter) -> Result<Option<Vec<String>>> {
    let outcome = meter.within_budget(budgets::EXCHANGE, || solution.exchange(elbow, meter))?;
    Ok(outcome.finished().map(|counts| decimals(&counts)))
}

#[question]
pub fn detail(cache: &mut Cache, meter: &WorkMeter, settings: Settings, mut item: Item) -> Result<Detail> {
    let (solution, shown) = cache.shown(&settings, meter)?;
    let sections = shown.sections();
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
        Item::Cell(position, index) => {
            let (_, section) = sections.get(index).ok_or_else(unlisted)?;
            (List::Corners, section.global(&section.cell_at(position.into())))
        }
        Item::Amount(ref text) => {
            (List::Corners, solution.solver.cell(&parse_amount(text, None, meter)?, meter)?)
        }
    };
    if let (List::Corners, Ok(index)) = (list, List::Corners.vectors(solution).binary_search(&vector)) {
        item = Item::Corner(index);
    }
    let elbow = if let Item::Elbow(index) = item { Some(index) } else { None };
    let position = shown.locate(solution, &vector, elbow).map(|(at, index)| (at.x, at.y, at.z, index));
    Ok(Detail {
        item,
        residue: solution.basis().residue(&vector).to_string(),
        relation: if list == List::Elbows { exchange(solution, &vector, meter)? } else { None },
        position,
        row: list.row(solution, &vector),
    })
}

#[derive(Serialize, Tsify)]
pub struct MarkDetail {
    #[tsify(type = "'Cell' | 'Elbow' | 'Protoelbow'")]
    kind: &'static str,
    vector: Vec<String>,
    weight: String,
    trade: Option<DecimalTrade>,
}

/// `None` unless the text names a cell, an elbow or a protoelbow.
#[question]
pub fn marked(cache: &mut Cache, meter: &WorkMeter, text: String) -> Result<Option<MarkDetail>> {
    let solution = cache.solution(meter)?;
    Ok(Mark::read(&text, solution, meter)?.map(|mark| MarkDetail {
        kind: match mark {
            Mark::Cell(_) => "Cell",
            Mark::Elbow(..) => "Elbow",
            Mark::Protoelbow(_) => "Protoelbow",
        },
        vector: decimals(mark.vector()),
        weight: solution.basis().weight(mark.vector()).to_string(),
        trade: mark.trade().map(|trade| trade.to_decimal()),
    }))
}
