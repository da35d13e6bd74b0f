//! What a command prints.

use crate::terminal::{printable, printable_json};
use seedwise::{Network, Node};
use serde_json::Value;
use std::io::{self, Write};

/// Lists longer than this are cut short in text, though never in JSON.
const MOST_NAMES: usize = 30;

/// One result, for programs and for people.
#[derive(Debug)]
pub struct Report {
    pub json: Value,
    pub text: String,
}

impl Report {
    pub fn render(&self, as_json: bool) -> String {
        if as_json {
            printable_json(&format!("{:#}", self.json))
        } else {
            printable(self.text.trim_end())
        }
    }
}

/// Prints a line on stdout. A reader who has stopped listening is no error.
pub fn print(text: &str) -> io::Result<()> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(()),
    }
}

/// Says something on stderr, if anyone is still reading it.
pub fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

pub fn tell_all(notices: &[String]) {
    notices.iter().for_each(|notice| tell("notice", notice));
}

pub fn names<'a>(network: &'a Network, nodes: &[Node]) -> Vec<&'a str> {
    nodes.iter().map(|&node| network.label(node)).collect()
}

pub fn list(network: &Network, nodes: &[Node]) -> String {
    let shown = names(network, &nodes[..nodes.len().min(MOST_NAMES)]).join(", ");
    match nodes.len() {
        0 => "none".into(),
        1..=MOST_NAMES => shown,
        count => format!("{shown} and {} more", count - MOST_NAMES),
    }
}

pub fn counted_targets(count: usize) -> String {
    format!("{count} target{}", if count == 1 { "" } else { "s" })
}

/// Lines of "name  value", with the values aligned.
pub fn facts(rows: &[(&str, String)]) -> String {
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    rows.iter().map(|(name, value)| format!("{name:width$}  {value}\n")).collect()
}

/// A table whose first column is aligned left, and the rest right.
pub fn table<const COLUMNS: usize>(
    header: [&str; COLUMNS],
    rows: Vec<[String; COLUMNS]>,
) -> String {
    let rows: Vec<_> = std::iter::once(header.map(String::from)).chain(rows).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; COLUMNS] = std::array::from_fn(width);
    let line = |row: &[String; COLUMNS]| {
        let cells =
            row.iter().zip(widths).enumerate().map(|(column, (cell, width))| match column {
                0 => format!("{cell:width$}"),
                _ => format!("  {cell:>width$}"),
            });
        format!("{}\n", cells.collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}
