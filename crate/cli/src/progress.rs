//! Tells the user of long work: a warning before it, and a bar on a terminal while it runs.

use crate::report::tell;
use crate::signals;
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use seedwise::internal::estimate::sampling::{Kernel, Meter, NativeHost, Phase, Progress, Sampler};
use seedwise::internal::model::graph::Graph;
use seedwise::internal::simulate::forecast::forecast;
use seedwise::{Error, Policy};
use std::time::{Duration, Instant};

const TICKS: f64 = 1000.0;
/// Work that is over sooner shows no bar at all.
const PATIENCE: Duration = Duration::from_millis(400);

pub fn sample<T>(graph: &Graph, phase: Phase, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let title = match phase {
        Phase::Targets => "choosing targets",
        Phase::Estimating => "estimating",
        Phase::Deciding => "deciding",
        Phase::Comparing => "comparing",
    };
    let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent:>3}% {elapsed} {msg}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(TICKS as u64).with_style(style);
    let started = Instant::now();
    let host = NativeHost::new(Kernel::Tuned, |Progress { fraction, samples, .. }| {
        if !bar.is_hidden() && started.elapsed() > PATIENCE {
            bar.set_prefix(title);
            bar.set_message(format!("{:.1}M samples", samples as f64 / 1e6));
            bar.set_position((fraction * TICKS) as u64);
        }
        if signals::is_interrupted() { Err(Error::Cancelled) } else { Ok(()) }
    });
    let result = pollster::block_on(work(Sampler::new(graph, &host, &Meter::default(), phase)));
    bar.finish_and_clear();
    result
}

/// A run expected to take longer than this says so before it starts.
const SECONDS_WORTH_A_WARNING: f64 = 60.0;

/// Warns of a long wait for `policies` over `worlds` worlds.
pub async fn warn_if_slow(
    problem: &seedwise::Problem,
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
) -> seedwise::Result<()> {
    let seconds = forecast(problem, policies, worlds, sampler).await?.seconds;
    if seconds > SECONDS_WORTH_A_WARNING {
        let wait = HumanDuration(Duration::from_secs(seconds.min(1e12) as u64));
        let is_slow =
            |policy: &Policy| matches!(policy, Policy::Adg | Policy::AddAtp | Policy::Hatp);
        let advice =
            if policies.iter().any(is_slow) { " Pooled is the fast adaptive policy." } else { "" };
        tell("notice", &format!("This may take roughly {wait}.{advice}"));
    }
    Ok(())
}
