//! The command line, as a script would use it.

mod campaign;
mod commands;
mod files;
mod support;
