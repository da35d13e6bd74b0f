//! The `seedwise` command.

mod campaign_file;
mod campaign_report;
mod commands;
mod exports;
mod files;
mod graph_input;
mod names;
mod problem_input;
mod progress;
mod reading_input;
mod report;

use anyhow::{Context, Result};
use clap::Parser;
use commands::Command;
use std::io::{self, Write};
use std::process::ExitCode;

const BAD_INPUT: u8 = 2;

/// Adaptive seeding: whom to pay next to start word of mouth.
#[derive(Parser)]
#[command(name = "seedwise", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the result as JSON. All else goes to stderr
    #[arg(long, global = true)]
    json: bool,
    /// All randomness derives from this [default: 0]
    #[arg(long, global = true, value_name = "N")]
    seed: Option<u64>,
    /// Threads to sample on. Results do not depend on it [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn execute(Arguments { command, json, seed, threads }: Arguments) -> Result<()> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.map_or(0, usize::from));
    // On the pool's own thread, handing out a slice needs no wake-up.
    let report = pool.build().context("cannot start threads")?.install(|| command.execute(seed))?;
    match writeln!(io::stdout(), "{}", report.render(json)) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    match execute(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            report::tell("error", &format!("{error:#}"));
            ExitCode::from(BAD_INPUT)
        }
    }
}
