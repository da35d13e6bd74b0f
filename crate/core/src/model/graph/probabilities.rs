//! The rules that give each arc its probability.

use super::arc_key;
use crate::model::error::{Error, Result};
use crate::model::network::Network;
use crate::model::random::{Purpose, Stream, below};
use crate::model::setup::Probability;

const TRIVALENCY: [f64; 3] = [0.1, 0.01, 0.001];

pub(super) fn of_arcs(network: &Network, rule: Probability, seed: u64) -> Result<Vec<f64>> {
    rule.check()?;
    Ok(match (rule, network.stated_probabilities()) {
        (Probability::Auto | Probability::Column, Some(stated)) => stated.to_vec(),
        (Probability::Column, None) => {
            return Err(Error::Invalid("the graph has no column of probabilities".into()));
        }
        (Probability::Auto | Probability::Wc, _) => shares(network, |_| 1.0),
        (Probability::Share, _) => {
            let weights = network.weights();
            shares(network, |arc| weights.map_or(1.0, |weights| weights[arc]))
        }
        (Probability::Trivalency, _) => {
            let stream = Stream::new(seed, Purpose::Probabilities);
            let level = |(tail, head)| below(stream.bits(arc_key(tail, head)), 3) as usize;
            network.arcs().map(|arc| TRIVALENCY[level(arc)]).collect()
        }
        (Probability::Tries(p), _) => match network.weights() {
            Some(weights) => weights.iter().map(|&tries| any_success(p, tries)).collect(),
            None => vec![p; network.arc_count()],
        },
        (Probability::Constant(p), _) => vec![p; network.arc_count()],
    })
}

fn shares(network: &Network, weight_of: impl Fn(usize) -> f64) -> Vec<f64> {
    let heads = || network.arcs().map(|(_, head)| head.index()).enumerate();
    let mut totals = vec![0.0; network.node_count()];
    heads().for_each(|(arc, head)| totals[head] += weight_of(arc));
    let share = |weight: f64, total: f64| if weight > 0.0 { weight / total } else { 0.0 };
    heads().map(|(arc, head)| share(weight_of(arc), totals[head])).collect()
}

/// 1 − (1 − p)^tries, in a form that keeps the digits of a tiny p.
fn any_success(p: f64, tries: f64) -> f64 {
    if tries == 0.0 || p == 0.0 { 0.0 } else { -libm::expm1(tries * libm::log1p(-p)) }
}
