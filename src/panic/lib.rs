//! A panic as a JavaScript error, for both wasm modules. Without this hook it would be a trap, which is also how running
//! out of memory ends.

use wasm_bindgen::prelude::*;

/// Runs whenever an instance of a module starts. An instance that has panicked must not be used again.
#[wasm_bindgen(start)]
fn throw_on_panic() {
    std::panic::set_hook(Box::new(|panic| {
        let cause = panic.payload().downcast_ref::<String>().map(String::as_str);
        let cause = cause.or(panic.payload().downcast_ref::<&str>().copied()).unwrap_or("a panic");
        let place = panic.location().map_or(String::new(), |place| format!(", at {place}"));
        let error = js_sys::Error::new(&format!(
            "The solver stopped on an internal error ({cause}{place}). That is a bug in this program, not in the input."
        ));
        error.set_name("PanicError");
        wasm_bindgen::throw_val(error.into())
    }));
}
