//! A chart as an SVG document.

use crate::description::Chart;
use crate::draw::{Frame, draw_below};
use crate::pen::{Drawn, Pen, paint};
use crate::theme::Theme;
use plotters_backend::text_anchor::HPos;
use plotters_svg::SVGBackend;

/// Backends take whole coordinates, so the drawing is made larger and its view box shrinks it.
const OVERSAMPLING: u32 = 4;

/// The chart with its title, on the theme's paper. All text is escaped.
pub fn svg(chart: &Chart, theme: &Theme, width: u32, height: u32) -> String {
    let size = (width.saturating_mul(OVERSAMPLING), height.saturating_mul(OVERSAMPLING));
    let frame =
        Frame { width: width.into(), height: height.into(), pixel_ratio: OVERSAMPLING.into() };
    let mut document = String::new();
    draw_page(&mut SVGBackend::with_string(&mut document, size), chart, theme, frame)
        .expect("writing to a string cannot fail");
    let stated = |(width, height)| format!(r#"width="{width}" height="{height}""#);
    document.replacen(&stated(size), &stated((width, height)), 1)
}

/// The charts one under another, each of the given size.
pub fn svg_stack(charts: &[Chart], theme: &Theme, width: u32, height: u32) -> String {
    let panels = charts.iter().zip(0..).map(|(chart, place)| {
        format!(
            "<g transform=\"translate(0 {})\">{}</g>\n",
            place * height,
            svg(chart, theme, width, height)
        )
    });
    let (panels, total) = (panels.collect::<String>(), height * charts.len() as u32);
    let size = format!(r#"width="{width}" height="{total}" viewBox="0 0 {width} {total}""#);
    format!("<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n{panels}</svg>\n")
}

fn draw_page<'a>(
    backend: &mut SVGBackend<'a>,
    chart: &Chart,
    theme: &Theme,
    frame: Frame,
) -> Drawn<SVGBackend<'a>> {
    // This backend shrinks type by 1.24, which leaves the layout a margin for wide fonts.
    let theme = &Theme { font_size: theme.font_size * 1.2, ..theme.clone() };
    let mut pen = Pen { backend, theme, pixel_ratio: frame.pixel_ratio };
    pen.rectangle([0.0, 0.0], [frame.width, frame.height], paint(theme.paper, 1.0))?;
    pen.text(&chart.title, [frame.width / 2.0, theme.font_size], HPos::Center, theme.ink)?;
    let top = if chart.title.is_empty() { 0.0 } else { theme.font_size * 2.0 };
    draw_below(&mut pen, chart, frame, top).map(drop)
}
