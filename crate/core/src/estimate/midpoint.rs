//! The rule by which double greedy decides, which exact analysis and the policies share.

/// Allows for rounding in a tie, and in errors that reach their floor by repeated division.
pub(crate) const ROUNDING: f64 = 1e-9;

/// Double greedy's rule. The paper's front profit is `front − cost`, its rear profit is
/// `cost − rear`, and it selects when the first is at least the second.
pub(crate) fn selects(front: f64, rear: f64, cost: f64) -> bool {
    front + rear >= 2.0 * cost - ROUNDING
}
