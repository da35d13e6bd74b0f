//! One small description of a chart, drawn on any plotters backend.

mod axes;
mod description;
mod draw;
mod marks;
mod pen;
mod scale;
#[cfg(feature = "svg")]
mod svg;
mod theme;

pub use description::{Axis, Chart, Mark, Point, Reference, Series};
pub use draw::{Frame, draw};
#[cfg(feature = "svg")]
pub use svg::svg;
pub use theme::Theme;
