//! The plot area, with its grid, labels and reference rules.

use crate::description::{Chart, Mark};
use crate::draw::Frame;
use crate::pen::{Drawn, Pen, Place, paint};
use crate::scale::Scale;
use crate::theme::Theme;
use plotters::style::FontTransform;
use plotters_backend::DrawingBackend;
use plotters_backend::text_anchor::HPos;

pub(crate) struct Axes<'a> {
    pub x: Scale<'a>,
    pub y: Scale<'a>,
    pub is_horizontal: bool,
    y_ticks: Vec<(f64, String)>,
}

impl<'a> Axes<'a> {
    /// Fits the data into what is left of the frame below `top`.
    pub fn fit(chart: &'a Chart, theme: &Theme, frame: Frame, top: f64) -> Self {
        let is_horizontal = chart.is_horizontal();
        let (mut xs, mut ys) = (Vec::new(), Vec::new());
        for series in &chart.series {
            xs.extend(series.points.iter().map(|point| point.x));
            ys.extend(series.points.iter().map(|point| point.y));
            let values = if is_horizontal { &mut xs } else { &mut ys };
            values.extend(series.points.iter().flat_map(|point| [point.low, point.high]).flatten());
            values.extend((series.mark == Mark::Bars).then_some(0.0));
        }
        let (mut x, mut y) = (Scale::fit(&chart.x, &xs), Scale::fit(&chart.y, &ys));

        let line = theme.font_size * 1.4;
        let room_for = |label: &str| if label.is_empty() { 0.0 } else { line };
        let bottom = (frame.height - line - 2.0 - room_for(&chart.x.label)).max(top + 1.0);
        y.range = if is_horizontal { (top, bottom) } else { (bottom, top) };
        let y_ticks = y.ticks(((bottom - top) / line / 1.3) as usize);
        let widest = y_ticks.iter().map(|(_, label)| theme.text_width(label)).fold(0.0, f64::max);
        let left = (widest + 8.0 + room_for(&chart.y.label)).min(frame.width / 2.0);
        x.range = (left, (frame.width - theme.font_size).max(left + 1.0));
        Self { x, y, is_horizontal, y_ticks }
    }

    pub fn place(&self, x: f64, y: f64) -> Option<Place> {
        Some([self.x.place(x)?, self.y.place(y)?])
    }

    /// Left, right, top and bottom.
    fn edges(&self) -> [f64; 4] {
        let (start, end) = self.y.range;
        [self.x.range.0, self.x.range.1, start.min(end), start.max(end)]
    }

    pub fn draw<B: DrawingBackend>(&self, pen: &mut Pen<B>) -> Drawn<B> {
        let theme = pen.theme;
        let [left, right, top, bottom] = self.edges();
        let line = theme.font_size * 1.4;
        for (value, label) in &self.y_ticks {
            let Some(y) = self.y.place(*value) else { continue };
            if !self.is_horizontal {
                pen.line(&[[left, y], [right, y]], theme.grid, 1.0)?;
            }
            pen.text(label, [left - 6.0, y], HPos::Right, theme.muted)?;
        }
        let mut free_from = f64::MIN;
        for (value, label) in self.x.ticks(((right - left) / line / 2.0) as usize) {
            let Some(x) = self.x.place(value) else { continue };
            let tick_top = if self.is_horizontal { top } else { bottom };
            pen.line(&[[x, tick_top], [x, bottom + 3.0]], theme.grid, 1.0)?;
            let half = theme.text_width(&label) / 2.0;
            if x - half >= free_from {
                pen.text(&label, [x, bottom + line * 0.7], HPos::Center, theme.muted)?;
                free_from = x + half + 2.0;
            }
        }
        pen.line(&[[left, bottom], [right, bottom]], theme.grid, 1.5)?;
        let below = [(left + right) / 2.0, bottom + line * 1.6];
        pen.text(&self.x.axis.label, below, HPos::Center, theme.muted)?;
        let beside = [line / 2.0, (top + bottom) / 2.0];
        let upwards = FontTransform::Rotate270;
        pen.turned_text(&self.y.axis.label, beside, HPos::Center, theme.muted, upwards)
    }

    pub fn draw_references<B: DrawingBackend>(&self, pen: &mut Pen<B>) -> Drawn<B> {
        let theme = pen.theme;
        let [left, right, top, bottom] = self.edges();
        let half_line = theme.font_size * 0.7;
        let mut rule = |ends: [Place; 2], label: &str, [x, y]: Place| {
            pen.dashed(&ends, 1, theme.muted, 1.0)?;
            let width = theme.text_width(label) * 0.9;
            let x = if x + width > right { x - width - 8.0 } else { x };
            let (from, to) = ([x, y - half_line * 0.7], [x + width, y + half_line * 0.7]);
            pen.rectangle(from, to, paint(theme.paper, 0.75))?;
            pen.text(label, [x, y], HPos::Left, theme.ink)
        };
        for (row, reference) in self.x.axis.references.iter().flatten().enumerate() {
            let Some(x) = self.x.place(reference.value) else { continue };
            let y = top + half_line * (1 + 2 * row) as f64;
            rule([[x, top], [x, bottom]], &reference.label, [x + 4.0, y])?;
        }
        for reference in self.y.axis.references.iter().flatten() {
            let Some(y) = self.y.place(reference.value) else { continue };
            let beside = if y - 2.0 * half_line < 0.0 { y + half_line } else { y - half_line };
            rule([[left, y], [right, y]], &reference.label, [left + 4.0, beside])?;
        }
        Ok(())
    }
}
