//! From values to places along one axis, and its ticks.

use crate::description::Axis;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// Values beyond it are left out, so that no difference overflows.
const LARGEST: f64 = 1e100;

pub(crate) struct Scale<'a> {
    pub axis: &'a Axis,
    /// The ends of the axis, as logarithms if it is logarithmic.
    domain: (f64, f64),
    /// The places of those ends.
    pub range: (f64, f64),
}

impl<'a> Scale<'a> {
    pub fn fit(axis: &'a Axis, values: &[f64]) -> Self {
        let mut scale = Self { axis, domain: (0.0, 1.0), range: (0.0, 1.0) };
        if let Some(names) = &axis.categories {
            scale.domain = (-0.5, names.len().max(1) as f64 - 0.5);
            return scale;
        }
        let references = axis.references.iter().flatten().map(|reference| reference.value);
        let (least, most) = (values.iter().copied().chain(references))
            .filter_map(|value| scale.transform(value))
            .fold((LARGEST, -LARGEST), |(least, most), value| (least.min(value), most.max(value)));
        let (least, most) = if least <= most { (least, most) } else { (0.0, 1.0) };
        let margin = if least < most { (most - least) * 0.06 } else { 0.5 };
        let fixed = |end: Option<f64>| end.and_then(|end| scale.transform(end));
        let low = fixed(axis.min).unwrap_or(least - margin);
        let high = fixed(axis.max).unwrap_or(most + margin);
        // Ticks cannot be found in a span that rounding swallows.
        let narrowest = (low.abs() * 1e-6).max(1e-9);
        scale.domain = (low, if high > low { high } else { low + 1.0 }.max(low + narrowest));
        scale
    }

    fn is_log(&self) -> bool {
        self.axis.log == Some(true)
    }

    fn transform(&self, value: f64) -> Option<f64> {
        let least = if self.is_log() { 1.0 / LARGEST } else { -LARGEST };
        (least..LARGEST).contains(&value).then(|| if self.is_log() { value.log10() } else { value })
    }

    /// None for a value that this axis cannot show.
    pub fn place(&self, value: f64) -> Option<f64> {
        let share = (self.transform(value)? - self.domain.0) / (self.domain.1 - self.domain.0);
        Some(self.range.0 + share.clamp(0.0, 1.0) * (self.range.1 - self.range.0))
    }

    /// The length of one unit, or of one category.
    pub fn unit(&self) -> f64 {
        ((self.range.1 - self.range.0) / (self.domain.1 - self.domain.0)).abs()
    }

    /// Values and their labels: every category, or about `most` round numbers.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        if let Some(names) = &self.axis.categories {
            return names.iter().enumerate().map(|(at, name)| (at as f64, name.clone())).collect();
        }
        let most = most.clamp(3, 12);
        let (low, high) = self.domain;
        let mut values =
            if self.is_log() { log_ticks(low, high, most) } else { linear_ticks(low, high, most) };
        if self.axis.whole == Some(true) {
            values.retain(|value| (value - value.round()).abs() < 1e-9);
        }
        values.into_iter().map(|value| (value, short_number(value))).collect()
    }
}

fn linear_ticks(low: f64, high: f64, most: usize) -> Vec<f64> {
    // The search for round numbers does not end on a span near zero, as a log axis can have.
    if high - low < 1e-10 { vec![] } else { RangedCoordf64::from(low..high).key_points(most) }
}

/// Powers of ten, with round numbers between them as far as there is room.
fn log_ticks(low: f64, high: f64, most: usize) -> Vec<f64> {
    let decades = high - low;
    if decades < 0.7 {
        return linear_ticks(10f64.powf(low), 10f64.powf(high), most);
    }
    let has_room = decades < 1.5 || decades * 3.0 <= most as f64;
    let leads: &[f64] = match has_room {
        true if decades < 1.2 => &[1.0, 1.5, 2.0, 3.0, 5.0, 7.0],
        true => &[1.0, 2.0, 5.0],
        false => &[1.0],
    };
    (low.floor() as i32..=high.floor() as i32)
        .step_by((decades / most as f64).ceil() as usize)
        .flat_map(|power| leads.iter().map(move |lead| lead * 10f64.powi(power)))
        .filter(|value| (low - 1e-9..=high + 1e-9).contains(&value.log10()))
        .collect()
}

fn short_number(value: f64) -> String {
    let (divisor, suffix) = match value.abs() {
        1e9.. => (1e9, "B"),
        1e6.. => (1e6, "M"),
        1e4.. => (1e3, "k"),
        _ => (1.0, ""),
    };
    let rounded = (value.abs() / divisor * 1e9).round() / 1e9;
    let sign = if value < 0.0 && rounded > 0.0 { "−" } else { "" };
    format!("{sign}{rounded}{suffix}")
}
