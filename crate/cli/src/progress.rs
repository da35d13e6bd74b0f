//! Tells the user of long work: a warning before it, and a bar on a terminal while it runs.

use crate::pace::{Pace, SECONDS_WORTH_A_WARNING};
use crate::report::tell;
use crate::signals;
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use seedwise::{Phase, Policy, Problem, Progress};
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

const TICKS: f64 = 1000.0;
/// Work that is over sooner shows no bar at all.
const PATIENCE: Duration = Duration::from_millis(400);

/// A timing covers all that follows it, so no other notice is needed.
static IS_TIMING_TOLD: AtomicBool = AtomicBool::new(false);

/// The bar of the work at hand.
static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

/// Takes the bar off the terminal while `work` prints.
pub fn aside<T>(work: impl FnOnce() -> T) -> T {
    match BAR.lock().ok().and_then(|bar| bar.clone()) {
        Some(bar) => bar.suspend(work),
        None => work(),
    }
}

fn in_words(seconds: f64) -> HumanDuration {
    HumanDuration(Duration::from_secs(seconds.min(1e12) as u64))
}

fn tell_wait(phase: Phase, seconds: f64) {
    let wait = in_words(seconds);
    // Only an estimate is a single job, whose end is the end of the work.
    let message = match phase {
        Phase::Estimating => format!("This may take roughly {wait}."),
        Phase::Targets => format!("Choosing targets may take at least {wait} more."),
        _ => format!("This may take at least {wait} more."),
    };
    if !IS_TIMING_TOLD.load(Relaxed) {
        tell("notice", &message);
    }
}

fn title(phase: Phase) -> &'static str {
    match phase {
        Phase::Targets => "choosing targets",
        Phase::Estimating => "estimating",
        Phase::Comparing => "comparing",
        _ => "deciding",
    }
}

/// Does `work` with a bar, and stops it at Ctrl-C.
pub fn shown<T>(work: impl FnOnce() -> T) -> T {
    let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent:>3}% {elapsed} {msg}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(TICKS as u64).with_style(style);
    if let Ok(mut current) = BAR.lock() {
        *current = Some(bar.clone());
    }
    let started = Instant::now();
    let pace = RefCell::new(Pace::default());
    let shown_bar = bar.clone();
    let listener = move |Progress { phase, fraction, samples, samples_left, .. }| {
        let now = started.elapsed();
        if let Some(seconds) = pace.borrow_mut().long_wait(now.as_secs_f64(), samples, samples_left)
        {
            bar.suspend(|| tell_wait(phase, seconds));
        }
        if now > PATIENCE && !bar.is_hidden() {
            bar.set_prefix(title(phase));
            bar.set_message(format!("{:.1}M samples", samples as f64 / 1e6));
            bar.set_position((fraction * TICKS) as u64);
        }
        if signals::is_interrupted() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let result = seedwise::watch(listener, work);
    shown_bar.finish_and_clear();
    result
}

/// Warns of a long wait for `policies` over `worlds` worlds.
pub fn warn_if_slow(problem: &Problem, policies: &[Policy], worlds: u32) -> seedwise::Result<()> {
    let seconds = shown(|| problem.seconds_for(policies, worlds))?;
    if seconds > SECONDS_WORTH_A_WARNING {
        IS_TIMING_TOLD.store(true, Relaxed);
        let wait = in_words(seconds);
        let is_slow =
            |policy: &Policy| matches!(policy, Policy::Adg | Policy::AddAtp | Policy::Hatp);
        let advice =
            if policies.iter().any(is_slow) { " Pooled is the fast adaptive policy." } else { "" };
        tell("notice", &format!("This may take roughly {wait}.{advice}"));
    }
    Ok(())
}
