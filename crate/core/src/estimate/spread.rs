//! How many people a fixed set of seeds reaches on average.

use crate::estimate::sampling::{Job, Sampler, Task};
use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Simulates cascades from the seeds.
    Forward,
    /// Counts the RR sets that hold a seed.
    Reverse,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub std_error: f64,
    /// Sampling alone.
    pub seconds: f64,
}

pub async fn spread(
    seeds: &[Node],
    samples: u64,
    method: Method,
    seed: u64,
    sampler: Sampler<'_>,
) -> Result<Spread> {
    let graph = sampler.graph;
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
    let job = Job::on_whole_graph(Stream::new(seed, Purpose::Spread), task, samples);
    let started = sampler.now();
    let sums = sampler.single_job().tally(job).await?.reached;
    let (mean, std_error) = (scale * sums.mean(samples), scale * sums.std_error(samples));
    Ok(Spread { mean, std_error, seconds: sampler.now() - started })
}
