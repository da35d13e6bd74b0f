//! The command line, as a script would use it.

mod campaign;
mod commands;
mod files;
#[cfg(unix)]
mod interrupts;
mod limits;
mod models;
mod outputs;
mod plan;
mod seed;
mod seed_sets;
mod support;
mod terminal;
mod tutorial;
