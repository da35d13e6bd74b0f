//! Puts a chart together: legend, axes, references and series.

use crate::axes::Axes;
use crate::description::{Chart, Mark};
use crate::marks::{draw_series, style_of};
use crate::pen::{Drawn, Pen, Place, paint};
use crate::theme::Theme;
use plotters_backend::DrawingBackend;
use plotters_backend::text_anchor::HPos;

/// The size of a drawing. The backend has `pixel_ratio` pixels to each of its units.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub width: f64,
    pub height: f64,
    pub pixel_ratio: f64,
}

/// Draws a chart, without its title or a background.
///
/// Returns the place of every point, series after series, and NaN for a point that cannot be shown.
pub fn draw<B: DrawingBackend>(
    backend: &mut B,
    chart: &Chart,
    theme: &Theme,
    frame: Frame,
) -> Drawn<B, Vec<Place>> {
    draw_below(&mut Pen { backend, theme, pixel_ratio: frame.pixel_ratio }, chart, frame, 0.0)
}

pub(crate) fn draw_below<B: DrawingBackend>(
    pen: &mut Pen<B>,
    chart: &Chart,
    frame: Frame,
    top: f64,
) -> Drawn<B, Vec<Place>> {
    let top = draw_legend(pen, chart, frame.width, top)? + pen.theme.font_size * 0.6;
    let axes = Axes::fit(chart, pen.theme, frame, top);
    axes.draw(pen)?;
    axes.draw_references(pen)?;
    let mut places = Vec::new();
    for index in 0..chart.series.len() {
        places.extend(draw_series(pen, &axes, chart, index)?);
    }

    Ok(places)
}

/// Returns the height at which the legend ends.
fn draw_legend<B: DrawingBackend>(
    pen: &mut Pen<B>,
    chart: &Chart,
    width: f64,
    top: f64,
) -> Drawn<B, f64> {
    let named = || chart.series.iter().enumerate().filter(|(_, series)| !series.name.is_empty());
    if named().count() < 2 {
        return Ok(top);
    }
    let theme = pen.theme;
    let line = theme.font_size * 1.4;
    let (mut x, mut y) = (0.0, top + line / 2.0);
    for (index, series) in named() {
        let length = 34.0 + theme.text_width(&series.name);
        if x > 0.0 && x + length > width {
            (x, y) = (0.0, y + line);
        }
        let style = style_of(series, index);
        let colour = theme.colour(style);
        if matches!(series.mark, Mark::Line | Mark::Step) {
            pen.dashed(&[[x + 4.0, y], [x + 28.0, y]], style, colour, 2.0)?;
        }
        match series.mark {
            Mark::Step => {}
            Mark::Bars => {
                pen.rectangle([x + 12.0, y - 5.0], [x + 28.0, y + 5.0], paint(colour, 0.85))?
            }
            _ => pen.marker([x + 16.0, y], style, 3.5, paint(colour, 1.0))?,
        }
        pen.text(&series.name, [x + 33.0, y], HPos::Left, theme.ink)?;
        x += length + 8.0;
    }
    Ok(y + line / 2.0)
}
