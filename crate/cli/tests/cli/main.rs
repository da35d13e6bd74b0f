//! The command line, as a script would use it.

mod campaign;
mod commands;
mod files;
#[cfg(unix)]
mod outputs;
mod support;
mod terminal;
