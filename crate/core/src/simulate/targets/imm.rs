//! IMM: the k most influential nodes (Tang, Shi and Xiao, SIGMOD 2015).
//!
//! The final selection draws its RR sets afresh, since IMM's bound needs them to be independent
//! of the rule that fixed their number.

use super::cover::Cover;
use crate::estimate::bounds::chernoff;
use crate::estimate::sampling::{Job, Sampler, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use std::f64::consts::{E, LN_2, SQRT_2};

/// The quick search for a lower bound on the best spread draws this share of IMM's sets.
const QUICK_SHARE: f64 = 1.0 / 16.0;

/// `k` eligible nodes, best first, and their estimated spread. With probability 1 − 1/n they
/// spread to at least 1 − 1/e − `epsilon` of the best possible. `k` must be from 1 to their number.
pub async fn imm(
    is_eligible: &dyn Fn(Node) -> bool,
    k: usize,
    epsilon: f64,
    seed: u64,
    sampler: Sampler<'_>,
) -> Result<(Vec<Node>, f64)> {
    let stream = Stream::new(seed, Purpose::Targets);
    let people = sampler.graph.node_count();
    let n = sampler.graph.worth().population();
    // IMM's ℓ·ln n, with ℓ raised so that the two phases together fail with probability 1/n.
    let level = libm::log(n) + LN_2;
    let log_choices: f64 = (0..k).map(|i| libm::log((n - i as f64) / (i + 1) as f64)).sum();

    let slack = SQRT_2 * epsilon;
    let halvings = libm::log2(n).max(1.0);
    let search_size = (2.0 + 2.0 * slack / 3.0) * (log_choices + level + libm::log(halvings)) * n
        / (slack * slack);
    let mut sets = Cover::new(stream.child(0), people, is_eligible);
    // The k people who are worth most reach themselves.
    let mut lower_bound = k as f64;
    let mut guess = n / 2.0;
    // Stored runs of the cascade replay the search as published.
    let is_quick = !sampler.graph.model().is_cascade();
    while guess > lower_bound {
        let samples =
            (search_size / guess * if is_quick { QUICK_SHARE } else { 1.0 }).ceil() as u64;
        sets.grow_to(samples, sampler.step(0, 2)).await?;
        let (seeds, spread) = select(&sets, k, n);
        if spread >= (1.0 + slack) * guess && is_quick {
            // The best set spreads as far as these seeds do, which fresh sets can bound.
            let task = Task::Cover { seeds, given: Vec::new() };
            let job = Job::on_whole_graph(stream.child(2), task, samples);
            let share = sampler.step(0, 2).sum(job).await?.reached.mean(samples);
            lower_bound = lower_bound.max(n * chernoff(share, samples, level).low);
            break;
        } else if spread >= (1.0 + slack) * guess {
            lower_bound = spread / (1.0 + slack);
        }
        guess /= 2.0;
    }

    let ratio = 1.0 - 1.0 / E;
    let alpha = (level + LN_2).sqrt();
    let beta = (ratio * (log_choices + level + LN_2)).sqrt();
    let root = (ratio * alpha + beta) / epsilon;
    sets = Cover::new(stream.child(1), people, is_eligible);
    let samples = (2.0 * n * root * root / lower_bound).ceil() as u64;
    sets.grow_to(samples, sampler.step(1, 2).single_job()).await?;
    Ok(select(&sets, k, n))
}

fn select(sets: &Cover, k: usize, people: f64) -> (Vec<Node>, f64) {
    let (nodes, covered) = sets.select(k);
    (nodes, people * covered as f64 / sets.samples() as f64)
}
