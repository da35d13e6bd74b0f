//! The page's way into the chart crate.

use plotters_canvas::CanvasBackend;
use seedwise_chart::Frame;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// Draws a `Chart` in a `Theme`, and returns x and y of every point in turn, in CSS pixels.
#[wasm_bindgen]
pub fn draw(
    canvas: HtmlCanvasElement,
    chart: JsValue,
    theme: JsValue,
    pixel_ratio: f64,
) -> Result<Vec<f64>, JsValue> {
    let frame = Frame {
        width: f64::from(canvas.width()) / pixel_ratio,
        height: f64::from(canvas.height()) / pixel_ratio,
        pixel_ratio,
    };
    let failure = || JsError::new("the browser could not draw a chart");
    let mut backend = CanvasBackend::with_canvas_object(canvas).ok_or_else(failure)?;
    let places =
        seedwise_chart::draw(&mut backend, &from_value(chart)?, &from_value(theme)?, frame);
    Ok(places.map_err(|_| failure())?.into_flattened())
}

#[wasm_bindgen(start)]
fn start_chart() {
    seedwise_panic::log_panics();
}
