//! The `seedwise` command.

mod allocator;
mod campaign_file;
mod campaign_report;
mod commands;
mod comparison_text;
mod contest_input;
mod exports;
mod files;
mod finish;
mod graph_input;
mod names;
mod output;
mod pace;
mod partial;
mod plan_text;
mod policies;
mod problem_input;
mod progress;
mod reading_input;
mod reading_report;
mod report;
mod seed;
mod seed_sets;
mod signals;
mod strength_input;
mod terminal;

use anyhow::{Context, Result};
use clap::Parser;
use commands::Command;
use seed::Seed;
use std::process::ExitCode;

const BAD_INPUT: u8 = 2;
const FIRST_STEPS: &str = "\
Try these in the project's folder:
  seedwise info examples/friends.csv
  seedwise plan examples/friends.csv --at-most 5 --rounds 1
  seedwise plan examples/friends.csv --targets examples/fees.csv --value 20 --strength 0.25..1.5";

/// Adaptive seeding: whom to pay next to start word of mouth.
#[derive(Parser)]
#[command(name = "seedwise", version, after_help = FIRST_STEPS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the result as JSON. Doubts, notices and errors go to stderr
    #[arg(long, global = true)]
    json: bool,
    /// The random seed: the same one gives the same result. "random" draws one, and says which [default: 0]
    #[arg(long, global = true, value_name = "N")]
    seed: Option<Seed>,
    /// How many threads to use. Results do not depend on it [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn execute(Arguments { command, json, seed, threads }: Arguments) -> Result<()> {
    signals::survive_file_size_limit()?;
    let number = seed.map(Seed::number).transpose()?;
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.map_or(0, usize::from));
    // On the pool's own thread, handing out a slice needs no wake-up.
    let pool = pool.build().context("cannot start threads")?;
    let mut finished = pool.install(|| command.execute(number, json))?;
    if seed == Some(Seed::Random) {
        finished.report.json["seed"] = number.into();
    }
    finished.deliver(json)
}

fn main() -> ExitCode {
    let result = execute(Arguments::parse());
    if let Err(error) = &result {
        report::tell("error", &format!("{error:#}"));
    }
    signals::end_if_interrupted();
    if result.is_ok() { ExitCode::SUCCESS } else { ExitCode::from(BAD_INPUT) }
}
