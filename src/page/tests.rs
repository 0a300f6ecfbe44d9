//! The worker's bindings and the renderer, in a real browser.

use super::new_worker_api;
use super::viewer::Viewer;
use js_sys::{Array, Function, JSON, Reflect, Uint8Array};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext};

wasm_bindgen_test_configure!(run_in_browser);

fn typed<T: Tsify>(json: &str) -> Ts<T> {
    Ts::new_unchecked(JSON::parse(json).unwrap())
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

#[wasm_bindgen_test]
fn a_scene_from_the_worker_is_drawn_by_the_viewer() {
    let settings = r#"{"layers": ["domain", "frobenius"], "scale": "auto", "cellLabel": "weight", "dark": false, "axes": [], "slice": [], "apart": 0}"#;
    let arguments = typed(&format!(r#"[{{"text": "33, 89, 147"}}, {settings}]"#));
    let reply = new_worker_api(Function::new_no_args(""), usize::MAX).picture(arguments).unwrap();
    let picture = field(&reply.into(), "Ok");

    let canvas: HtmlCanvasElement =
        web_sys::window().unwrap().document().unwrap().create_element("canvas").unwrap().unchecked_into();
    canvas.set_width(400);
    canvas.set_height(400);
    let gl: WebGl2RenderingContext = canvas.get_context("webgl2").unwrap().unwrap().unchecked_into();
    let view = typed(r#"{"yaw": 0, "pitch": 0, "zoom": 1, "pan": [0, 0], "orthographic": false}"#);
    let mut viewer = Viewer::new(view, typed(r#"{"width": 400, "height": 400, "boldness": 1}"#)).unwrap();
    viewer.attach(Some(gl.clone())).unwrap();
    viewer.show(&Uint8Array::from(field(&picture, "scene")).to_vec(), false).unwrap();
    viewer.draw(&canvas).unwrap();

    // The longest side, of nine cells, has length 1.
    let colour_of = |x: f32, y: f32| {
        let at = Array::from(&viewer.locate((x + 0.5) / 9.0, (y + 0.5) / 9.0, 0.0, 0).unwrap());
        let [x, y] = [0, 1].map(|i| at.get(i).as_f64().unwrap() as i32);
        let mut pixel = [0; 4];
        let (format, kind) = (WebGl2RenderingContext::RGBA, WebGl2RenderingContext::UNSIGNED_BYTE);
        gl.read_pixels_with_opt_u8_array(x, 400 - y, 1, 1, format, kind, Some(&mut pixel)).unwrap();
        pixel
    };
    assert_eq!(colour_of(2.0, 6.0), [0x15, 0x52, 0xd8, 255]);
    assert_eq!(colour_of(5.0, 1.0), [0xff, 0xf3, 0xd4, 255]);
    assert_eq!(colour_of(5.0, 4.0), [255; 4]);
}
