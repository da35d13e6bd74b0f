//! Means over worlds, with Student's intervals.

use crate::estimate::bounds::Z_95;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Mean {
    pub value: f64,
    /// None for fewer than two values.
    pub std_error: Option<f64>,
    /// The 95% interval.
    pub interval: Option<(f64, f64)>,
}

impl Mean {
    pub fn of(values: impl ExactSizeIterator<Item = f64> + Clone) -> Self {
        let count = values.len();
        let value = values.clone().fold(0.0, |sum, x| sum + x) / count.max(1) as f64;
        let std_error = (count > 1).then(|| {
            let deviations: f64 = values.map(|x| (x - value) * (x - value)).sum();
            (deviations / (count - 1) as f64 / count as f64).sqrt()
        });
        let margin = std_error.map(|error| error * student_95(count - 1));
        Self { value, std_error, interval: margin.map(|margin| (value - margin, value + margin)) }
    }
}

/// The 97.5th percentile of Student's t: tabulated where its series in 1/freedom is poor.
fn student_95(freedom: usize) -> f64 {
    const FIRST: [f64; 8] = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060];
    let x = 1.0 / freedom as f64;
    let series = Z_95 + x * (2.372_271 + x * (2.822_499 + x * (2.555_850 + x * 1.589_534)));
    FIRST.get(freedom - 1).copied().unwrap_or(series)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_match_scipy() {
        for (freedom, expected) in
            [(1, 12.706_205), (9, 2.262_157), (19, 2.093_024), (199, 1.971_957)]
        {
            assert!((student_95(freedom) - expected).abs() < 1e-4, "{freedom} degrees of freedom");
        }
    }
}
