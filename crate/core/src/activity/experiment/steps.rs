//! Round numbers for an axis, and the point on it past which more adds little.

/// More adds little once this share of the best has been reached.
const NEARLY_ALL: f64 = 0.95;

/// The least of 1, 2 and 5 times a power of ten that is at least `rough`.
pub(crate) fn round_step(rough: f64) -> f64 {
    let rough = rough.max(1e-6);
    let power = libm::pow(10.0, libm::log10(rough).floor());
    power * [1.0, 2.0, 5.0].into_iter().find(|step| step * power >= rough).unwrap_or(10.0)
}

/// The multiples of `step` up to the first that reaches `top`.
pub(crate) fn steps_to(top: f64, step: f64) -> Vec<f64> {
    // Rounding keeps three steps of 0.1 from showing as 0.30000000000000004.
    let multiple = |count: u32| (f64::from(count) * step * 1e6).round() / 1e6;
    (1..=((top / step).ceil() as u32).max(1)).map(multiple).collect()
}

/// Of (limit, profit) pairs, the least limit that earns nearly as much as any. None if nothing is
/// earned.
pub(crate) fn enough(curve: &[(f64, f64)]) -> Option<f64> {
    let best = curve.iter().map(|point| point.1).fold(0.0, f64::max);
    let nearly_best = curve.iter().filter(|point| best > 0.0 && point.1 >= NEARLY_ALL * best);
    nearly_best.map(|point| point.0).reduce(f64::min)
}
