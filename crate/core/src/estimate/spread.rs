//! How many people a fixed set of seeds reaches on average.

use crate::estimate::sampling::{Job, Lens, Sampler, Task};
use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::Setup;
use serde::Serialize;

/// How to estimate a spread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Simulates cascades from the seeds.
    Forward,
    /// Counts the RR sets that hold a seed.
    Reverse,
}

/// What some seeds reach on average, in people of average worth.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Spread {
    /// The seeds are included.
    pub mean: f64,
    /// Of the mean.
    pub std_error: f64,
    /// Sampling alone.
    pub seconds: f64,
    /// What a reader of this result should know.
    pub notices: Vec<String>,
}

/// With the set-up's seed, and its threshold for all if it has one. It gives no notices.
pub async fn spread(
    setup: &Setup,
    seeds: &[Node],
    samples: u64,
    method: Method,
    sampler: Sampler<'_>,
) -> Result<Spread> {
    let (graph, threshold) = (sampler.graph, setup.true_threshold);
    setup.check_model()?;
    require(method == Method::Forward || threshold.is_none(), || {
        "RR sets stand for random thresholds, so the reverse method cannot measure one threshold \
         for all: use the forward method"
            .into()
    })?;
    require(samples > 0, || "the number of samples must be at least 1".into())?;
    graph.check_nodes(seeds.iter().copied())?;
    let (seeds, given) = (seeds.to_vec(), Vec::new());
    // Building the index is not sampling, so it comes before the clock starts.
    let (task, scale) = match method {
        Method::Forward => {
            graph.forward();
            (Task::Cascade { seeds, given }, graph.worth().people_per_point())
        }
        Method::Reverse => {
            graph.board();
            (Task::Cover { seeds, given }, graph.worth().population())
        }
    };
    let job = Job::on_whole_graph(Stream::new(setup.seed, Purpose::Spread), task, samples);
    let job = job.through(Lens { threshold, ..Lens::default() });
    let started = sampler.now();
    let sums = sampler.single_job().sum(job).await?.reached;
    let (mean, std_error) = (scale * sums.mean(samples), scale * sums.std_error(samples));
    Ok(Spread { mean, std_error, seconds: sampler.now() - started, notices: Vec::new() })
}
