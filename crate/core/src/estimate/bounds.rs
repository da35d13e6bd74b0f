//! Intervals around estimates.

use crate::model::trace::Estimate;

/// Standard errors on each side of a 95% normal interval.
pub(crate) const Z_95: f64 = 1.959_963_984_540_054;

impl Estimate {
    pub(crate) fn exact(value: f64) -> Self {
        Self::within(value, 0.0)
    }

    pub(crate) fn within(value: f64, margin: f64) -> Self {
        Self { value, low: value - margin, high: value + margin }
    }

    /// How far the interval reaches above the value.
    pub(crate) fn margin(self) -> f64 {
        self.high - self.value
    }

    /// The sum of two estimates from independent samples.
    pub(crate) fn plus(self, other: Self) -> Self {
        let variance = self.margin().powi(2) + other.margin().powi(2);
        Self::within(self.value + other.value, variance.sqrt())
    }

    pub(crate) fn negated(self) -> Self {
        Self { value: -self.value, low: -self.high, high: -self.low }
    }

    /// Cuts the interval to what a count of `most` people allows.
    pub(crate) fn at_most(self, most: f64) -> Self {
        Self { low: self.low.clamp(0.0, most), high: self.high.min(most.max(self.value)), ..self }
    }

    pub(crate) fn halfway_to(self, other: Self) -> Self {
        let (low, high) = (self.low + other.low, self.high + other.high);
        Self { value: self.value + other.value, low, high }.scaled(0.5)
    }

    pub(crate) fn less(self, amount: f64) -> Self {
        Self { value: self.value - amount, low: self.low - amount, high: self.high - amount }
    }

    pub(crate) fn scaled(self, factor: f64) -> Self {
        Self { value: self.value * factor, low: self.low * factor, high: self.high * factor }
    }
}

/// The Chernoff interval for a probability seen with frequency `rate` in `trials` independent
/// trials. Each end is wrong with probability at most exp(−`level`).
pub(crate) fn chernoff(rate: f64, trials: u64, level: f64) -> Estimate {
    let limit = level / trials as f64;
    let end = |mut outside: f64| {
        let mut inside = rate;
        for _ in 0..48 {
            let middle = (inside + outside) / 2.0;
            if divergence(rate, middle) > limit { outside = middle } else { inside = middle }
        }
        outside
    };
    Estimate { value: rate, low: end(0.0), high: end(1.0) }
}

/// Kullback–Leibler divergence between two coins.
fn divergence(seen: f64, supposed: f64) -> f64 {
    let term = |a: f64, b: f64| if a > 0.0 { a * libm::log(a / b) } else { 0.0 };
    term(seen, supposed) + term(1.0 - seen, 1.0 - supposed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_extremes_match_their_closed_form() {
        let bound = 1.0 - (-3.0f64 / 100.0).exp();
        assert!((chernoff(0.0, 100, 3.0).high - bound).abs() < 1e-12);
        assert!((chernoff(1.0, 100, 3.0).low - (1.0 - bound)).abs() < 1e-12);
    }

    #[test]
    fn each_end_fails_no_more_often_than_promised() {
        let (trials, level) = (200, 3.0);
        for p in [0.004f64, 0.05, 0.5, 0.9] {
            let mut mass = (1.0 - p).powi(trials);
            let (mut too_low, mut too_high) = (0.0, 0.0);
            for count in 0..=trials {
                let interval = chernoff(f64::from(count) / 200.0, 200, level);
                too_low += if interval.high < p { mass } else { 0.0 };
                too_high += if interval.low > p { mass } else { 0.0 };
                mass *= f64::from(trials - count) / f64::from(count + 1) * p / (1.0 - p);
            }
            assert!(too_low.max(too_high) <= (-level).exp(), "p = {p}");
            assert!(too_low + too_high > 1e-3, "p = {p}: the interval is far too wide");
        }
    }
}
