//! Draws the series.

use crate::axes::Axes;
use crate::description::{Chart, Mark, Point, Series};
use crate::pen::{Drawn, Pen, Place, paint};
use plotters_backend::DrawingBackend;

/// A line with more points than this has no markers.
const MOST_MARKERS: usize = 16;
/// More bands than this cannot be told apart, so each interval becomes a whisker.
const MOST_BANDS: usize = 2;
/// Its multiples spread evenly between 0 and 1, however many there are.
const GOLDEN_SHARE: f64 = 0.618_033_988_749_895;

/// A point's place and the ends of its interval.
struct Placed {
    at: Place,
    interval: Option<[Place; 2]>,
}

pub(crate) fn style_of(series: &Series, index: usize) -> usize {
    series.style.map_or(index, |style| style as usize)
}

/// Draws series `index`, and returns the places of its points: NaN for those left out.
pub(crate) fn draw_series<B: DrawingBackend>(
    pen: &mut Pen<B>,
    axes: &Axes,
    chart: &Chart,
    index: usize,
) -> Drawn<B, Vec<Place>> {
    let series = &chart.series[index];
    let style = style_of(series, index);
    let colour = pen.theme.colour(style);
    let across = usize::from(axes.is_horizontal);
    let slot = slot_width(axes, chart);
    let (bar_width, bar_shift) = bar_share(chart, index, slot);
    let has_whiskers = series.mark == Mark::Line
        && chart.series.iter().filter(|other| has_intervals(other)).count() > MOST_BANDS;
    let is_on_strip = chart.series.iter().any(|other| other.mark == Mark::Strip);
    let shift = |number: usize| match series.mark {
        Mark::Strip => ((number as f64 * GOLDEN_SHARE).fract() - 0.5) * (slot * 0.55).min(40.0),
        Mark::Bars => bar_shift,
        _ if has_whiskers => 4.0 * (index as f64 - (chart.series.len() - 1) as f64 / 2.0),
        _ => 0.0,
    };
    let every: Vec<_> = (series.points.iter().enumerate())
        .map(|(number, point)| place(axes, point, shift(number)))
        .collect();
    let placed: Vec<&Placed> = every.iter().flatten().collect();

    if matches!(series.mark, Mark::Line | Mark::Step) {
        let path =
            |places: Vec<Place>| if series.mark == Mark::Step { steps(&places) } else { places };
        let edge =
            |end: usize| path(placed.iter().filter_map(|p| Some(p.interval?[end])).collect());
        let band: Vec<Place> = edge(0).into_iter().chain(edge(1).into_iter().rev()).collect();
        if has_whiskers {
            placed
                .iter()
                .flat_map(|point| point.interval)
                .try_for_each(|ends| pen.line(&ends, colour, 1.0))?;
        } else if !band.is_empty() {
            pen.fill(&band, paint(colour, 0.16))?;
        }
        pen.dashed(&path(placed.iter().map(|point| point.at).collect()), style, colour, 2.0)?;
    }
    for &Placed { at, interval } in placed.iter().copied() {
        match series.mark {
            Mark::Line if placed.len() <= MOST_MARKERS => {
                pen.marker(at, style, 3.5, paint(colour, 1.0))?;
            }
            Mark::Line | Mark::Step => {}
            Mark::Strip => {
                let opacity = (3.0 / (placed.len() as f64).sqrt()).clamp(0.1, 0.5);
                pen.marker(at, style, 3.0, paint(colour, opacity))?;
            }
            Mark::Points if is_on_strip => {
                let ink = pen.theme.ink;
                error_bar(pen, interval, across, ink)?;
                pen.marker(at, style, 6.0, paint(ink, 1.0))?;
                pen.marker(at, style, 4.0, paint(colour, 1.0))?;
            }
            Mark::Points => {
                error_bar(pen, interval, across, colour)?;
                pen.marker(at, style, 4.5, paint(colour, 1.0))?;
            }
            Mark::Bars => {
                let values = if axes.is_horizontal { &axes.x } else { &axes.y };
                let mut base = moved(at, across, bar_width / 2.0);
                base[1 - across] = values.place(0.0).unwrap_or(values.range.0);
                pen.rectangle(moved(at, across, -bar_width / 2.0), base, paint(colour, 0.85))?;
                error_bar(pen, interval, across, pen.theme.ink)?;
            }
        }
    }
    Ok(every.iter().map(|point| point.as_ref().map_or([f64::NAN; 2], |point| point.at)).collect())
}

fn has_intervals(series: &Series) -> bool {
    series.points.iter().any(|point| point.low.is_some())
}

fn moved(mut place: Place, dimension: usize, by: f64) -> Place {
    place[dimension] += by;
    place
}

fn place(axes: &Axes, point: &Point, shift: f64) -> Option<Placed> {
    let values = if axes.is_horizontal { &axes.x } else { &axes.y };
    let across = usize::from(axes.is_horizontal);
    let at = moved(axes.place(point.x, point.y)?, across, shift);
    // An end that the axis cannot show runs to the edge.
    let end = |value: f64, edge: f64| {
        let mut end = at;
        end[1 - across] = values.place(value).unwrap_or(edge);
        end
    };
    let interval = (point.low.zip(point.high))
        .map(|(low, high)| [end(low, values.range.0), end(high, values.range.1)]);
    Some(Placed { at, interval })
}

/// The room of one category, or between the closest two neighbours of a histogram.
fn slot_width(axes: &Axes, chart: &Chart) -> f64 {
    let scale = if axes.is_horizontal { &axes.y } else { &axes.x };
    if scale.axis.categories.is_some() {
        return scale.unit();
    }
    let bars = chart.series.iter().filter(|series| series.mark == Mark::Bars);
    (bars.flat_map(|series| series.points.windows(2)))
        .filter_map(|pair| Some((scale.place(pair[1].x)? - scale.place(pair[0].x)?).abs()))
        .filter(|&gap| gap > 0.0)
        .reduce(f64::min)
        .unwrap_or(24.0)
}

/// A bar's width, and its shift from the middle of a slot that other series may share.
fn bar_share(chart: &Chart, index: usize, slot: f64) -> (f64, f64) {
    let slot_of = |point: &Point| if chart.is_horizontal() { point.y } else { point.x };
    let own = &chart.series[index].points;
    let shares = |other: &&Series| {
        other.mark == Mark::Bars
            && other.points.iter().any(|a| own.iter().any(|b| slot_of(a) == slot_of(b)))
    };
    if chart.series[index].mark != Mark::Bars {
        return (0.0, 0.0);
    }
    let before = chart.series[..index].iter().filter(shares).count() as f64;
    let count = chart.series.iter().filter(shares).count().max(1) as f64;
    let width = (slot * 0.84 / count).min(56.0);
    (width, (before - (count - 1.0) / 2.0) * width)
}

fn steps(places: &[Place]) -> Vec<Place> {
    let corners = places.windows(2).flat_map(|pair| [[pair[1][0], pair[0][1]], pair[1]]);
    places.first().copied().into_iter().chain(corners).collect()
}

fn error_bar<B: DrawingBackend>(
    pen: &mut Pen<B>,
    interval: Option<[Place; 2]>,
    across: usize,
    colour: u32,
) -> Drawn<B> {
    let Some(ends) = interval else { return Ok(()) };
    pen.line(&ends, colour, 2.0)?;
    ends.into_iter().try_for_each(|end| {
        pen.line(&[moved(end, across, -4.0), moved(end, across, 4.0)], colour, 1.5)
    })
}
