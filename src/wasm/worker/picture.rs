//! The scene for the canvas, and the files made from it.

use super::cache::Cache;
use super::{Problem, Reply, WorkerApi};
use crate::meter::WorkMeter;
use crate::scene::export::{self, Caption, Drawing};
use crate::scene::view::{Screen, View, with_cameras};
use crate::scene::{Palette, Settings, Summary};
use crate::stop::Result;
use crate::wasm::convert::{JsResult, from_ts, js_error, to_ts};
use glam::Vec3;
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

/// The scenes on show, flattened as they are seen on a screen.
fn drawing(
    cache: &mut Cache,
    settings: &Settings,
    (view, screen): (&View, &Screen),
    thinning: u32,
    meter: &WorkMeter,
) -> Result<(Drawing, Palette)> {
    let (solution, shown) = cache.shown(settings, meter)?;
    meter.begin("Drawing", None);
    let (scenes, _) = shown.main(solution, thinning, meter)?;
    let mut drawing = Drawing::new(&with_cameras(&scenes, Vec3::ONE, view, screen), thinning);
    drawing.drop_outside();
    Ok((drawing, scenes[0].palette()))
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
        let (scenes, summary) = self.work(problem, |cache, meter| {
            let (solution, shown) = cache.shown(&settings, meter)?;
            meter.begin("Drawing", None);
            shown.scenes(solution, meter)
        })?;
        let bytes = postcard::to_allocvec(&scenes).map_err(js_error)?;
        to_ts(&Picture { scene: Uint8Array::from(&bytes[..]).into(), summary })
    }

    /// The whole screen as SVG, for a browser that has no WebGL2.
    pub fn screenful(
        &mut self,
        problem: Ts<Problem>,
        settings: Ts<Settings>,
        view: Ts<View>,
        screen: Ts<Screen>,
    ) -> JsResult<String> {
        let (settings, view, screen) = (from_ts(settings)?, from_ts(view)?, from_ts(screen)?);
        self.work(problem, |cache, meter| Ok(drawing(cache, &settings, (&view, &screen), 0, meter)?.0.svg()))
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
        let (caption, settings): (Caption, _) = (from_ts(caption)?, from_ts(settings)?);
        self.work(problem, |cache, meter| {
            let mut draw = |thinning: u32| {
                let (mut drawing, palette) = drawing(cache, &settings, (&view, &screen), thinning, meter)?;
                drawing.crop(caption.least_width(screen.type_size()));
                drawing.add_caption(&caption, palette, screen.type_size());
                Ok(drawing)
            };
            Ok(match format {
                Format::Svg => draw(0)?.svg().into_bytes(),
                Format::Tikz => fitted_to_tex(&mut draw)?.tikz().into_bytes(),
                Format::Stl => export::stl(&cache.shown(&settings, meter)?.1.sections()),
                Format::Json => export::json(cache.solution(meter)?, meter)?.into_bytes(),
                Format::Csv => export::csv(cache.solution(meter)?, meter)?.into_bytes(),
            })
        })
    }
}
