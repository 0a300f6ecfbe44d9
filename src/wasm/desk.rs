//! What the page asks of its workers about the domain.
//!
//! Every request names its problem, and the desk keeps only a cache of the last one. So a worker
//! can be ended at any moment, and its replacement carries on.

use super::convert::{JsResult, decimals, from_js, to_js};
use crate::arithmetic::{Vector, gcd_of};
use crate::basis::{Basis, parse_amount, parse_basis};
use crate::domain::{Method, Solver, Survey};
use crate::limits::DEFAULT_TIME;
use crate::order::Order;
use crate::scene::section::Section;
use crate::scene::view::{Camera, Screen, View};
use crate::scene::{self, Scene, Settings, Summary, export};
use crate::semigroup::essential::essential;
use crate::watch::{Watch, Work};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_time::Instant;

/// The work after which a basis gets its g from its essential entries, ahead of its domain.
const PATIENCE: Work = 30_000_000;

#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
pub struct Problem {
    pub text: String,
    pub method: Option<Method>,
}

#[derive(Serialize, Tsify)]
struct Answer {
    g: String,
    method: Method,
    milliseconds: f64,
    counts: Vec<(String, usize)>,
}

#[derive(Serialize, Tsify)]
struct Picture {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    scene: JsValue,
    summary: Summary,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
enum Format {
    Svg,
    Tikz,
    Stl,
    Json,
    Csv,
}

#[wasm_bindgen]
pub struct Desk {
    pub(super) report: js_sys::Function,
    pub(super) cache: Cache,
}

#[derive(Default)]
pub(super) struct Cache {
    pub problem: Problem,
    basis: Option<Basis>,
    solver: Option<Solver>,
    survey: Option<Survey>,
}

impl Cache {
    pub fn basis(&mut self, watch: &Watch) -> Result<&Basis> {
        let basis = self.basis.take().map_or_else(|| parse_basis(&self.problem.text, watch), Ok)?;
        Ok(self.basis.insert(basis))
    }

    fn take_solver(&mut self, watch: &Watch) -> Result<Solver> {
        let method = self.problem.method;
        self.solver.take().map_or_else(|| Solver::new(self.basis(watch)?, method, watch), Ok)
    }

    pub fn solver(&mut self, watch: &Watch) -> Result<&mut Solver> {
        if self.survey.is_none() {
            self.solver = Some(self.take_solver(watch)?);
        }
        self.survey
            .as_mut()
            .map(|survey| &mut survey.solver)
            .or(self.solver.as_mut())
            .ok_or_else(Error::giving_up)
    }

    pub fn survey(&mut self, watch: &Watch) -> Result<&mut Survey> {
        let survey = self.survey.take().map_or_else(|| Survey::new(self.take_solver(watch)?, watch), Ok)?;
        Ok(self.survey.insert(survey))
    }

    /// The section that the settings ask for, and the cell that they light.
    pub fn section(
        &mut self,
        settings: &Settings,
        watch: &Watch,
    ) -> Result<(&Survey, Section, Option<Vector>)> {
        let survey = &*self.survey(watch)?;
        let amount = settings.lit.as_ref().and_then(|text| parse_amount(text, watch).ok());
        let lit = amount.map(|amount| survey.solver.cell(&amount, watch)).transpose()?;
        Ok((
            survey,
            Section::new(survey, settings, lit.as_ref().unwrap_or(&survey.solver.frobenius_corner)),
            lit,
        ))
    }

    fn scene(&mut self, settings: &Settings, watch: &Watch) -> Result<(Scene, Summary)> {
        let (survey, section, lit) = self.section(settings, watch)?;
        watch.begin("Drawing", None);
        scene::build(survey, &section, settings, lit.as_ref(), watch)
    }
}

impl Desk {
    /// Runs a task on a problem's cache, with its progress reported.
    pub(super) fn work<T>(
        &mut self,
        problem: JsValue,
        task: impl FnOnce(&mut Cache, &Watch) -> Result<T>,
    ) -> JsResult<T> {
        let problem: Problem = from_js(problem)?;
        if problem != self.cache.problem {
            self.cache = Cache { problem, ..Cache::default() };
        }
        let observer = |stage: &str, fraction: Option<f64>| {
            drop(self.report.call2(&JsValue::NULL, &stage.into(), &fraction.into()))
        };
        Ok(task(&mut self.cache, &Watch::new(DEFAULT_TIME, Some(&observer)))?)
    }
}

#[wasm_bindgen]
impl Desk {
    /// `report` hears of progress, and of the bounds so far while `bounds` runs.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(
            unchecked_param_type = "(stage: string, fraction?: number, bounds?: BoundsPanel) => void"
        )]
        report: js_sys::Function,
    ) -> Self {
        Self { report, cache: Cache::default() }
    }

    /// The entries as they were read.
    pub fn read(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| Ok(decimals(cache.basis(watch)?.entries())))
    }

    /// The gcd, and then the entries divided by it.
    pub fn divided(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| {
            let entries = cache.basis(watch)?.entries();
            let gcd = gcd_of(entries, watch)?;
            Ok([gcd.to_string()]
                .into_iter()
                .chain(entries.iter().map(|entry| (entry / &gcd).to_string()))
                .collect())
        })
    }

    /// The entries in rising order.
    pub fn sorted(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
    ) -> JsResult<Vec<String>> {
        self.work(problem, |cache, watch| {
            let mut entries = cache.basis(watch)?.entries().to_vec();
            entries.order();
            Ok(decimals(&entries))
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn answer(&mut self, #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue) -> JsResult {
        to_js(&self.work(problem, |cache, watch| {
            let basis = cache.basis(watch)?.clone();
            let started = Instant::now();
            let essential = essential(&basis, watch)?;
            let answer = |solver: &Solver| {
                let milliseconds = started.elapsed().as_secs_f64() * 1000.0;
                let counts = solver.counts.iter().map(|&(name, count)| (name.into(), count)).collect();
                Answer {
                    g: solver.frobenius_number().to_string(),
                    method: solver.method,
                    milliseconds,
                    counts,
                }
            };
            // The time shown must be that of a real solve.
            (cache.solver, cache.survey) = (None, None);
            if essential == basis || basis.m() < 3 || cache.problem.method.is_some() {
                return Ok(answer(cache.solver(watch)?));
            }
            match watch.within(PATIENCE, || Ok(answer(cache.solver(watch)?))) {
                Ok(Some(answer)) => Ok(answer),
                _ => Ok(answer(&Solver::new(&essential, None, watch)?)),
            }
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
    ) -> JsResult {
        let settings: Settings = from_js(settings)?;
        let (scene, summary) = self.work(problem, |cache, watch| cache.scene(&settings, watch))?;
        let bytes = postcard::to_allocvec(&scene).map_err(|error| JsError::new(&error.to_string()))?;
        to_js(&Picture { scene: js_sys::Uint8Array::from(&bytes[..]).into(), summary })
    }

    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn file(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Format")] format: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
        #[wasm_bindgen(unchecked_param_type = "View")] view: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Screen")] screen: JsValue,
    ) -> JsResult<Vec<u8>> {
        let (format, settings): (Format, Settings) = (from_js(format)?, from_js(settings)?);
        let settings = Settings { is_sparse: matches!(format, Format::Tikz), ..settings };
        let (view, screen): (View, Screen) = (from_js(view)?, from_js(screen)?);
        self.work(problem, |cache, watch| {
            let mut drawing = || {
                cache
                    .scene(&settings, watch)
                    .map(|(scene, _)| export::Drawing::new(&scene, &Camera::new(&scene, &view, &screen)))
            };
            Ok(match format {
                Format::Svg => drawing()?.svg().into_bytes(),
                Format::Tikz => drawing()?.tikz().into_bytes(),
                Format::Stl => export::stl(&cache.section(&settings, watch)?.1),
                Format::Json => export::json(cache.survey(watch)?).into_bytes(),
                Format::Csv => export::csv(cache.survey(watch)?).into_bytes(),
            })
        })
    }
}
