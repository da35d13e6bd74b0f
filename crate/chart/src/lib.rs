//! One small description of a chart, drawn on any plotters backend.

mod axes;
mod description;
mod draw;
#[cfg(feature = "figures")]
mod figures;
mod marks;
mod pen;
mod scale;
#[cfg(feature = "svg")]
mod svg;
mod theme;

pub use description::{Axis, Chart, Mark, Point, Reference, Series};
pub use draw::{Frame, draw};
#[cfg(feature = "figures")]
pub use figures::{comparison_charts, sweep_charts};
#[cfg(feature = "svg")]
pub use svg::{svg, svg_stack};
pub use theme::Theme;
