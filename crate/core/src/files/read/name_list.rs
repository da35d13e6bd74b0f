//! A pasted or uploaded list of names.

use super::headings::names_a_node;
use super::lookup::Lookup;
use super::number::is_number;
use super::open::plain_text;
use super::reading::Listed;
use super::table::first_rows::Table;
use super::table::rows::{Dialect, Row, Rows};
use super::wording::{Tally, quoted};
use crate::model::error::Result;
use crate::model::network::{Network, Node};
use std::collections::HashSet;

/// Reads names parted by line ends, tabs, semicolons, commas, "and" or spaces. A header is optional.
/// Of a table with a header, only the column of names is read.
///
/// An unknown name is refused with its line. A repeat counts once, and blank text names no one.
pub fn nodes(bytes: &[u8], network: &Network) -> Result<Listed<Node>> {
    let Listed { items: named, mut notices } = nodes_with_lines(bytes, network)?;
    let (mut items, mut seen, mut repeats) = (Vec::new(), HashSet::new(), Tally::default());
    for (node, line) in named {
        if seen.insert(node) { items.push(node) } else { repeats.add(line) }
    }
    notices.extend(repeats.told("repeated name").map(|told| format!("Skipped {told}.")));
    Ok(Listed { items, notices })
}

/// As [`nodes`], with the line of each name, and with its repeats.
pub(crate) fn nodes_with_lines(bytes: &[u8], network: &Network) -> Result<Listed<(Node, usize)>> {
    let mut listed = Listed { items: Vec::new(), notices: Vec::new() };
    if bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii().is_empty() {
        return Ok(listed);
    }
    let text = plain_text(bytes, &mut listed.notices)?;
    let mut lookup = Lookup::new(network);
    let names = match column_of_table(&text, &lookup, &mut listed.notices)? {
        Some(names) => names,
        None => all_names(&text, &lookup, &mut listed.notices),
    };
    for (name, line) in names {
        listed.items.push((lookup.require(&name, line)?, line));
    }
    listed.notices.extend(lookup.notice);
    Ok(listed)
}

/// Each name with its line.
type Names = Vec<(String, usize)>;

/// `None` unless a header shows several columns. The others may hold row numbers, which can pass
/// for names.
fn column_of_table(
    text: &str,
    lookup: &Lookup,
    notices: &mut Vec<String>,
) -> Result<Option<Names>> {
    let is_header = |row: &Row| row.cells.len() > 1 && row.texts().any(names_a_node);
    let mut table = Table::open(text, None, is_header)?;
    let is_node = |text: &str| lookup.find(text).is_some();
    let [first, _, ..] = table.sample() else { return Ok(None) };
    let is_headed = !first.texts().any(is_node)
        && first.texts().any(|name| names_a_node(name) && !name.contains(char::is_numeric));
    let notice = first.header_notice();
    table.take_header(&mut Vec::new());
    let is_numbered = table.is_index(0) && table.column(0).all(is_number);
    let is_table = match table.header_width() {
        Some(2) if table.name(0).is_empty() => is_numbered,
        width => {
            is_headed && width > Some(1) && table.sample().iter().any(|row| row.cells.len() > 1)
        }
    };
    let fit = |&column: &usize| {
        (
            names_a_node(table.name(column)),
            table.column(column).filter(|text| is_node(text)).count(),
        )
    };
    let columns = table.filled_columns().into_iter().filter(|&column| !table.is_index(column));
    let Some(column) = columns.rev().max_by_key(fit).filter(|_| is_table) else { return Ok(None) };
    notices.push(format!("{notice} Only column {} was read.", column + 1));
    let (mut rows, mut row, mut names) = (table.body()?, Row::default(), Vec::new());
    while rows.read(&mut row)? {
        names.push((row.cell(column).into(), row.line));
    }
    Ok(Some(names))
}

fn all_names(text: &str, lookup: &Lookup, notices: &mut Vec<String>) -> Names {
    let mut all = Vec::new();
    for (content, line) in text.lines().zip(1..) {
        let names = split(content, lookup);
        if let [name] = names.as_slice()
            && line == 1
            && text.trim_end().contains('\n')
            && !name.contains(|c: char| c.is_ascii_digit())
            && names_a_node(name)
            && lookup.find(name).is_none()
        {
            notices.push(format!("Line {line}, {}, was read as a header.", quoted(name)));
        } else {
            all.extend(names.into_iter().map(|name| (name, line)));
        }
    }
    all
}

/// Names may hold commas and spaces, so the split that leaves the fewest strangers wins.
fn split(line: &str, lookup: &Lookup) -> Vec<String> {
    if lookup.find(line).is_some() {
        return vec![line.into()];
    }
    let split_at = |separator: u8| {
        let mut row = Row::default();
        let dialect = Dialect { separator, hash_is_text: !line.starts_with("# ") };
        let is_read = Rows::new(line, dialect).read(&mut row).is_ok();
        let names = row.cells.iter().filter(|cell| !cell.is_empty()).map(|cell| cell.to_string());
        if is_read { names.collect() } else { vec![line.to_owned()] }
    };
    let [tabs, semicolons, commas, spaces] = [b'\t', b';', b',', b' '].map(split_at);
    let in_words = lookup.names_in(line).into_iter().map(String::from).collect();
    let splits: [Vec<String>; 5] = [tabs, semicolons, commas, in_words, spaces];
    let best = splits.into_iter().min_by_key(|names| {
        let strangers: Vec<_> = names.iter().filter(|name| lookup.find(name).is_none()).collect();
        let letters: usize = strangers.iter().map(|name| name.len()).sum();
        (letters > 0 && strangers.len() == names.len(), strangers.len(), letters)
    });
    best.unwrap_or_default()
}
