//! Runs sampling work under a progress bar, which shows only on a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use seedwise::internal::{Graph, Kernel, Meter, NativeHost, Progress, Sampler, Stage};
use std::time::{Duration, Instant};

const TICKS: f64 = 1000.0;
/// Work that is over sooner shows no bar at all.
const PATIENCE: Duration = Duration::from_millis(400);

pub fn sample<T>(graph: &Graph, stage: Stage, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let title = match stage {
        Stage::Targets => "choosing targets",
        Stage::Estimating => "estimating",
        Stage::Deciding => "deciding",
        Stage::Comparing => "comparing",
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
        Ok(())
    });
    let result = pollster::block_on(work(Sampler::new(graph, &host, &Meter::default(), stage)));
    bar.finish_and_clear();
    result
}
