//! The scene for the canvas, and the files made from it.

use super::cache::Cache;
use super::{Problem, Reply, WorkerApi};
use crate::meter::WorkMeter;
use crate::scene::export::{self, Caption, Drawing};
use crate::scene::view::{Camera, Screen, View};
use crate::scene::{self, Scene, Settings, Summary};
use crate::stop::Result;
use crate::wasm::convert::{JsResult, from_ts, js_error, to_ts};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Picture {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    scene: JsValue,
    summary: Summary,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Svg,
    Tikz,
    Stl,
    Json,
    Csv,
}

fn scene(cache: &mut Cache, settings: &Settings, meter: &WorkMeter) -> Result<(Scene, Summary)> {
    let (solution, shown) = cache.shown(settings, meter)?;
    meter.begin("Drawing", None);
    scene::build(solution, &shown.section, settings, shown.lit.as_ref(), meter)
}

/// The least thinned drawing that TeX can hold.
fn fitted_to_tex(draw: &mut dyn FnMut(u32) -> Result<Drawing>) -> Result<Drawing> {
    /// Past this, thinning the scene would spoil its shape.
    const MOST_THINNING: u32 = 6;

    for thinning in 0..MOST_THINNING {
        let drawing = draw(thinning)?;
        if drawing.fits_tex() {
            return Ok(drawing);
        }
    }
    let mut drawing = draw(MOST_THINNING)?;
    drawing.trim_for_tex();
    Ok(drawing)
}

#[wasm_bindgen]
impl WorkerApi {
    pub fn picture(&mut self, problem: Ts<Problem>, settings: Ts<Settings>) -> Reply<Picture> {
        let settings = from_ts(settings)?;
        let (scene, summary) = self.work(problem, |cache, meter| scene(cache, &settings, meter))?;
        let bytes = postcard::to_allocvec(&scene).map_err(js_error)?;
        to_ts(&Picture { scene: Uint8Array::from(&bytes[..]).into(), summary })
    }

    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn file(
        &mut self,
        problem: Ts<Problem>,
        format: Ts<Format>,
        settings: Ts<Settings>,
        view: Ts<View>,
        screen: Ts<Screen>,
        caption: Ts<Caption>,
    ) -> JsResult<Vec<u8>> {
        let (format, view, screen) = (from_ts(format)?, from_ts(view)?, from_ts(screen)?);
        let (caption, settings) = (from_ts(caption)?, from_ts(settings)?);
        self.work(problem, |cache, meter| {
            let mut draw = |thinning: u32| {
                let (scene, _) = scene(cache, &Settings { thinning, ..settings.clone() }, meter)?;
                let mut drawing = Drawing::new(&scene, &Camera::new(&scene, &view, &screen), thinning);
                drawing.crop();
                drawing.add_caption(&caption, scene.palette(), screen.type_size());
                Ok(drawing)
            };
            Ok(match format {
                Format::Svg => draw(0)?.svg().into_bytes(),
                Format::Tikz => fitted_to_tex(&mut draw)?.tikz().into_bytes(),
                Format::Stl => export::stl(&cache.shown(&settings, meter)?.1.section),
                Format::Json => export::json(cache.solution(meter)?, meter)?.into_bytes(),
                Format::Csv => export::csv(cache.solution(meter)?, meter)?.into_bytes(),
            })
        })
    }
}
