//! Reads the drawn SVG back with an XML parser.
#![cfg(feature = "svg")]

use roxmltree::Document;
use seedwise_chart::{Axis, Chart, Mark, Point, Reference, Series, Theme, svg};

const MARKS: [Mark; 5] = [Mark::Line, Mark::Step, Mark::Points, Mark::Strip, Mark::Bars];

fn chart(mark: Mark, values: &[(f64, f64)]) -> Chart {
    let points = values.iter().map(|&(x, y)| Point::new(x, y)).collect();
    Chart { series: vec![Series::new("", mark, points)], ..Chart::default() }
}

fn drawn(chart: &Chart) -> String {
    svg(chart, &Theme::default(), 600, 400)
}

fn texts(chart: &Chart) -> Vec<String> {
    let svg = drawn(chart);
    let document = Document::parse(&svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().trim().to_owned()).collect()
}

fn circles(chart: &Chart, attribute: &str) -> Vec<f64> {
    let svg = drawn(chart);
    let document = Document::parse(&svg).unwrap();
    document.descendants().filter_map(|node| node.attribute(attribute)?.parse().ok()).collect()
}

#[test]
fn text_stays_text() {
    let label = "<script>alert('a & b')</script>";
    let mut chart = chart(Mark::Bars, &[(0.0, 1.0)]);
    chart.title = format!("{label}\u{0}");
    chart.x.categories = Some(vec![label.to_owned()]);
    chart.y.references = Some(vec![Reference { value: 1.0, label: label.to_owned() }]);
    assert_eq!(texts(&chart).iter().filter(|text| *text == label).count(), 3);
}

#[test]
fn a_linear_axis_keeps_differences_and_a_log_axis_ratios() {
    let mut chart = chart(Mark::Points, &[(1.0, 1.0), (2.0, 10.0), (4.0, 100.0), (5.0, 0.0)]);
    chart.y.log = Some(true);
    let (x, y) = (circles(&chart, "cx"), circles(&chart, "cy"));
    assert_eq!(x.len(), 3, "zero has no place on a log axis");
    assert!(((x[2] - x[1]) - 2.0 * (x[1] - x[0])).abs() <= 2.0);
    assert!(y[2] < y[1] && ((y[2] - y[1]) - (y[1] - y[0])).abs() <= 2.0);
}

#[test]
fn ticks_are_round_numbers() {
    let labels = texts(&chart(Mark::Line, &[(-0.3, 0.0), (0.3, 50_000.0)]));
    for expected in ["−0.3", "0", "0.1", "0.3", "20k"] {
        assert!(labels.iter().any(|label| label == expected), "{expected} in {labels:?}");
    }
}

#[test]
fn categories_run_down_the_y_axis() {
    let mut chart = chart(Mark::Points, &[(1.0, 0.0), (1.0, 1.0)]);
    chart.y.categories = Some(vec!["first".to_owned(), "second".to_owned()]);
    let y = circles(&chart, "cy");
    assert!(y[0] < y[1]);
}

#[test]
fn series_differ_by_more_than_colour() {
    let mut chart = chart(Mark::Points, &[(1.0, 1.0)]);
    chart.series.push(chart.series[0].clone());
    assert_eq!(circles(&chart, "cx").len(), 1);
}

#[test]
fn awkward_numbers_still_give_a_document() {
    let awkward = [0.0, -1.0, 1e-300, 1e17, 1e300, f64::MAX, f64::INFINITY, f64::NAN];
    for (mark, log) in MARKS.into_iter().flat_map(|mark| [(mark, false), (mark, true)]) {
        for (a, b) in awkward.into_iter().flat_map(|a| awkward.map(|b| (a, b))) {
            let mut chart = chart(mark, &[(a, b), (b, a)]);
            chart.series[0].points.push(Point::new(a, a).within(a, b));
            chart.series[0].style = Some(1);
            chart.y = Axis { log: Some(log), min: Some(b), ..Axis::default() };
            Document::parse(&drawn(&chart)).unwrap();
        }
        Document::parse(&svg(&chart(mark, &[]), &Theme::default(), 0, 0)).unwrap();
    }
}
