//! What a chart shows, apart from how it looks.

use serde::{Deserialize, Serialize};

/// Bars and intervals run along y, unless y is a category axis: then they run along x.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ChartSpec", optional_fields = nullable))]
pub struct Chart {
    /// Heads an SVG file. The page shows it as a caption.
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields = nullable))]
pub struct Axis {
    pub label: String,
    /// Makes a category axis, where the value `i` stands for name `i`. On y, 0 is at the top.
    pub categories: Option<Vec<String>>,
    /// Makes a logarithmic axis, which leaves out values that are not positive.
    pub log: Option<bool>,
    /// Puts ticks at whole numbers only.
    pub whole: Option<bool>,
    /// Fixes the lower end. What lies beyond is drawn at the edge.
    pub min: Option<f64>,
    /// Fixes the upper end.
    pub max: Option<f64>,
    /// Rules across the chart at values of this axis.
    pub references: Option<Vec<Reference>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Reference {
    pub value: f64,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields = nullable))]
pub struct Series {
    /// The legend lists the names that are not empty, if there are two or more.
    pub name: String,
    pub mark: Mark,
    pub points: Vec<Point>,
    /// Picks the colour, marker and dash. By default, the series' place in the chart.
    pub style: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    /// Joined points. Intervals form a band, or whiskers where there are several lines.
    Line,
    /// Each value holds until the next. Intervals form a band.
    Step,
    /// Markers. Intervals are error bars.
    Points,
    /// Small dots, spread out across their category.
    Strip,
    /// Bars from zero, side by side where there are several series. Intervals are error bars.
    Bars,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields = nullable))]
pub struct Point {
    pub x: f64,
    pub y: f64,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

impl Axis {
    pub fn new(label: &str) -> Self {
        Self { label: label.to_owned(), ..Self::default() }
    }
}

impl Series {
    pub fn new(name: &str, mark: Mark, points: Vec<Point>) -> Self {
        Self { name: name.to_owned(), mark, points, style: None }
    }
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y, low: None, high: None }
    }

    pub fn within(self, low: f64, high: f64) -> Self {
        Self { low: Some(low), high: Some(high), ..self }
    }
}

impl Chart {
    pub(crate) fn is_horizontal(&self) -> bool {
        self.y.categories.is_some()
    }
}
