//! The one sort of places by a score. Each further kind of sort adds about 3 KB to the page's first load.

/// Highest score first, and ties to the lower place.
pub(crate) fn ranked(mut scored: Vec<(f64, usize)>) -> Vec<usize> {
    scored.sort_unstable_by(|one, other| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1)));
    scored.into_iter().map(|(_, place)| place).collect()
}

/// The places of `keys`, lowest key first.
pub(crate) fn ascending(keys: impl IntoIterator<Item = f64>) -> Vec<usize> {
    ranked(keys.into_iter().map(|key| -key).zip(0..).collect())
}
