//! Strokes, shapes and text on a plotters backend, in pixels of any density.

use crate::theme::Theme;
use plotters::style::{Color, FontDesc, FontStyle, FontTransform, RGBAColor, RGBColor};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

pub(crate) type Place = [f64; 2];
pub(crate) type Drawn<B, T = ()> = Result<T, DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

/// Lengths of dash and gap in turn.
const DASHES: [&[f64]; 4] = [&[], &[7.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0]];
/// Corners of the markers after the circle: square, triangle, diamond, upturned triangle.
const MARKERS: [&[Place]; 4] = [
    &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
    &[[0.0, -1.3], [1.2, 0.9], [-1.2, 0.9]],
    &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]],
    &[[0.0, 1.3], [1.2, -0.9], [-1.2, -0.9]],
];

pub(crate) fn paint(colour: u32, opacity: f64) -> RGBAColor {
    let [_, red, green, blue] = colour.to_be_bytes();
    RGBColor(red, green, blue).mix(opacity)
}

pub(crate) struct Pen<'a, B> {
    pub backend: &'a mut B,
    pub theme: &'a Theme,
    pub pixel_ratio: f64,
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn pixel(&self, place: Place) -> (i32, i32) {
        place.map(|length| (length * self.pixel_ratio).round() as i32).into()
    }

    fn pixels(&self, places: &[Place]) -> Vec<(i32, i32)> {
        places.iter().map(|&place| self.pixel(place)).collect()
    }

    pub fn line(&mut self, places: &[Place], colour: u32, width: f64) -> Drawn<B> {
        let width = (width * self.pixel_ratio).round().max(1.0) as u32;
        self.backend.draw_path(self.pixels(places), &paint(colour, 1.0).stroke_width(width))
    }

    pub fn dashed(&mut self, places: &[Place], style: usize, colour: u32, width: f64) -> Drawn<B> {
        let pattern = DASHES[style % DASHES.len()];
        if pattern.is_empty() {
            return self.line(places, colour, width);
        }
        dashes(places, pattern).iter().try_for_each(|dash| self.line(dash, colour, width))
    }

    pub fn fill(&mut self, corners: &[Place], paint: RGBAColor) -> Drawn<B> {
        self.backend.fill_polygon(self.pixels(corners), &paint.filled())
    }

    pub fn rectangle(&mut self, from: Place, to: Place, paint: RGBAColor) -> Drawn<B> {
        self.fill(&[from, [to[0], from[1]], to, [from[0], to[1]]], paint)
    }

    pub fn marker(&mut self, at: Place, style: usize, radius: f64, paint: RGBAColor) -> Drawn<B> {
        let Some(shape) = (style % (MARKERS.len() + 1)).checked_sub(1) else {
            let radius = (radius * self.pixel_ratio).round() as u32;
            return self.backend.draw_circle(self.pixel(at), radius, &paint.filled(), true);
        };
        let corner = |[x, y]: &Place| [at[0] + x * radius, at[1] + y * radius];
        self.fill(&MARKERS[shape].iter().map(corner).collect::<Vec<_>>(), paint)
    }

    pub fn text(&mut self, text: &str, at: Place, align: HPos, colour: u32) -> Drawn<B> {
        self.turned_text(text, at, align, colour, FontTransform::None)
    }

    pub fn turned_text(
        &mut self,
        text: &str,
        at: Place,
        align: HPos,
        colour: u32,
        turn: FontTransform,
    ) -> Drawn<B> {
        if text.is_empty() {
            return Ok(());
        }
        let size = self.theme.font_size * self.pixel_ratio;
        let font = FontDesc::new(self.theme.font.as_str().into(), size, FontStyle::Normal);
        let style = font.transform(turn).color(&paint(colour, 1.0));
        // XML allows neither control characters nor these two.
        let text =
            text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
        self.backend.draw_text(&text, &style.pos(Pos::new(align, VPos::Center)), self.pixel(at))
    }
}

/// Cuts a path into the dashes of a pattern.
fn dashes(places: &[Place], pattern: &[f64]) -> Vec<Vec<Place>> {
    let mut pieces = vec![places.first().copied().into_iter().collect::<Vec<_>>()];
    let mut left = pattern[0];
    for pair in places.windows(2) {
        let [[x, y], end] = [pair[0], pair[1]];
        let length = (end[0] - x).hypot(end[1] - y);
        while left < length {
            let cut = [x + (end[0] - x) * left / length, y + (end[1] - y) * left / length];
            let piece = pieces.len();
            pieces[piece - 1].push(cut);
            pieces.push(vec![cut]);
            left += pattern[piece % pattern.len()];
        }
        left -= length;
        let last = pieces.len() - 1;
        pieces[last].push(end);
    }
    pieces.into_iter().step_by(2).collect()
}
