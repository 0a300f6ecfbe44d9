//! The formulas of a family.

use super::{Problem, Reply, WorkerApi};
use crate::basis::parse_list;
use crate::limits::LARGEST_OFFSET;
use crate::semigroup::family::{Family, fit_family, own_offsets};
use crate::wasm::convert::decimals;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FamilyPanel {
    offsets: Vec<i64>,
    values: Vec<Option<i64>>,
    /// The leading coefficient, c and d of each residue.
    formulas: Vec<Option<[i64; 3]>>,
    checked_from: i64,
    theorem_from: Option<i64>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OwnOffsets {
    offsets: Vec<String>,
    /// The largest offset that a family may have, if these pass it.
    passed_limit: Option<i64>,
}

#[wasm_bindgen]
impl WorkerApi {
    pub fn offsets(&mut self, problem: Ts<Problem>) -> Reply<OwnOffsets> {
        self.reply(problem, |cache, meter| {
            let offsets = own_offsets(cache.basis(meter)?);
            let is_too_wide = offsets.iter().any(|offset| *offset > LARGEST_OFFSET.into());
            Ok(OwnOffsets {
                offsets: decimals(&offsets),
                passed_limit: is_too_wide.then_some(LARGEST_OFFSET),
            })
        })
    }

    /// The problem's text is a list of offsets.
    pub fn family(&mut self, problem: Ts<Problem>) -> Reply<FamilyPanel> {
        self.reply(problem, |cache, meter| {
            let Family { offsets, values, formulas, checked_from, theorem_from } =
                fit_family(&parse_list(&cache.problem.text, meter)?, meter)?;
            let formulas = formulas.iter().map(|formula| formula.map(|x| [x.leading, x.c, x.d])).collect();
            Ok(FamilyPanel { offsets, values, formulas, checked_from, theorem_from })
        })
    }
}
