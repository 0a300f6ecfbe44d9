//! The scene for the canvas, and the files made from it.

use super::{Cache, question};
use frobenius_staircase::internal::{Result, WorkMeter};
use glam::Vec3;
use serde::{Deserialize, Serialize, Serializer};
use staircase_scene::export::{self, Caption, Drawing};
use staircase_scene::view::{Screen, View, with_cameras};
use staircase_scene::{Palette, Places, Settings, Summary};
use tsify::Tsify;

#[derive(Tsify)]
pub struct Bytes(#[tsify(type = "Uint8Array<ArrayBuffer>")] Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

#[derive(Serialize, Tsify)]
pub struct Picture {
    /// The scenes, for the viewer to decode.
    scene: Bytes,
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
) -> Result<(Drawing, Palette, Summary)> {
    let (solution, shown) = cache.shown(settings, meter)?;
    meter.begin("Drawing", None);
    let (scenes, summary) = shown.main(solution, thinning, meter)?;
    let mut drawing = Drawing::new(&with_cameras(&scenes, Vec3::ONE, view, screen), thinning);
    drawing.drop_outside();
    Ok((drawing, scenes[0].palette(), summary))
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

#[question]
pub fn picture(cache: &mut Cache, meter: &WorkMeter, settings: Settings) -> Result<Picture> {
    let (solution, shown) = cache.shown(&settings, meter)?;
    meter.begin("Drawing", None);
    let (scenes, summary) = shown.scenes(solution, meter)?;
    Ok(Picture { scene: Bytes(scenes.to_bytes()), summary })
}

#[question]
pub fn places(
    cache: &mut Cache,
    meter: &WorkMeter,
    settings: Settings,
    view: View,
    screen: Screen,
) -> Result<Places> {
    let (solution, shown) = cache.shown(&settings, meter)?;
    shown.places(solution, &view, &screen, meter)
}

/// The whole screen as SVG, for a browser that has no WebGL2.
#[question]
pub fn screenful(
    cache: &mut Cache,
    meter: &WorkMeter,
    settings: Settings,
    view: View,
    screen: Screen,
) -> Result<String> {
    Ok(drawing(cache, &settings, (&view, &screen), 0, meter)?.0.svg())
}

#[question]
pub fn file(
    cache: &mut Cache,
    meter: &WorkMeter,
    format: Format,
    settings: Settings,
    view: View,
    screen: Screen,
    caption: Caption,
) -> Result<Bytes> {
    let mut draw = |thinning: u32| {
        let (mut drawing, palette, summary) = drawing(cache, &settings, (&view, &screen), thinning, meter)?;
        drawing.crop(caption.least_width(screen.type_size()));
        drawing.add_caption(&caption, &summary.key, palette, screen.type_size());
        Ok(drawing)
    };
    Ok(Bytes(match format {
        Format::Svg => draw(0)?.svg().into_bytes(),
        Format::Tikz => fitted_to_tex(&mut draw)?.tikz().into_bytes(),
        Format::Stl => export::stl(&cache.shown(&settings, meter)?.1.sections()),
        Format::Json => export::json(cache.solution(meter)?, meter)?.into_bytes(),
        Format::Csv => export::csv(cache.solution(meter)?, meter)?.into_bytes(),
    }))
}
