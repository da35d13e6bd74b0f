//! The names that someone may have meant by one that is not in the graph.

use super::name::clean;
use crate::model::network::Network;

const MOST_OFFERED: usize = 3;
/// Of Jaro and Winkler, where 1 is the same name. A slip in a name of four letters just passes.
const LEAST_SIMILARITY: f64 = 0.8;
/// Comparing names takes time in the product of their lengths.
const LONGEST_NAME: usize = 200;

/// Nearest first.
pub(super) fn near_names<'a>(name: &str, network: &'a Network) -> Vec<&'a str> {
    let wanted = clean(name).to_lowercase();
    if wanted.is_empty() || wanted.len() > LONGEST_NAME {
        return Vec::new();
    }
    let similarity = |label: &str| {
        let label = label.to_lowercase();
        let is_part = wanted.len() > 2 && label.contains(&wanted);
        strsim::jaro_winkler(&wanted, &label).max(if is_part { LEAST_SIMILARITY } else { 0.0 })
    };
    let labels = network.nodes().map(|node| network.label(node));
    let scored =
        labels.filter(|label| label.len() <= LONGEST_NAME).map(|label| (similarity(label), label));
    let mut near: Vec<_> = scored.filter(|(score, _)| *score >= LEAST_SIMILARITY).collect();
    near.sort_by(|a, b| b.0.total_cmp(&a.0));
    near.into_iter().take(MOST_OFFERED).map(|(_, label)| label).collect()
}
