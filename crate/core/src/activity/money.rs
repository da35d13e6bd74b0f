//! Amounts that somebody stated, such as fees, and their sums. They keep their cents.

/// One amount less another, without the error that binary fractions gather: 0.1 and 0.2 are 0.3.
pub(crate) fn difference(amount: f64, less: f64) -> f64 {
    let stated = ((amount - less) * 1e6).round() / 1e6;
    let is_stated = (stated - (amount - less)).abs() <= 1e-13 * amount.max(less);
    // Adding zero takes the sign from a negative zero.
    if is_stated { stated + 0.0 } else { amount - less }
}

/// With every decimal that was stated. A computed amount, such as a made-up cost, gets two.
pub(crate) fn exact(amount: f64) -> String {
    let amount = difference(amount, 0.0);
    match amount.to_string().split_once('.') {
        Some((_, decimals)) if decimals.len() > 6 => format!("{amount:.2}"),
        _ => amount.to_string(),
    }
}
