//! Tables in disguise, rewritten as plain cells. Every line keeps its number, where it has one.

use super::first_rows::Table;
use super::rows::{Row, Rows};
use super::sheet_text::row_of;
use super::vocabulary::named_pairs;
use crate::files::read::{number::is_number, options::Layout};

pub(super) struct Tidied {
    pub text: String,
    pub separator: Option<char>,
    pub layout: Option<Layout>,
    pub notice: &'static str,
}

fn tidied(text: String, separator: Option<char>, notice: &'static str) -> Tidied {
    Tidied { text, separator, layout: None, notice }
}

const LINES_SEEN: usize = 50;

pub(super) fn rewrite(table: &Table) -> Option<Tidied> {
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with(['#', '%']);
    let lines: Vec<_> =
        table.text.lines().map(str::trim).filter(is_content).take(LINES_SEEN).collect();
    lines.first()?;
    ruled(table.text, &lines)
        .or_else(|| tuples(table.text, &lines))
        .or_else(|| colon_lists(table.text, &lines))
        .or_else(|| wrapped_rows(table))
        .or_else(|| cytoscape_names(table))
}

fn each_line(text: &str, change: impl Fn(&str) -> String) -> String {
    text.lines().map(|line| change(line.trim()) + "\n").collect()
}

/// What a database's console or Markdown prints.
fn ruled(text: &str, lines: &[&str]) -> Option<Tidied> {
    let is_rule = |line: &str| line.contains("---") && line.chars().all(|c| "-+|:= ".contains(c));
    let is_footer = |line: &str| {
        let rest =
            line.trim_start_matches('(').split_once(' ').filter(|(count, _)| is_number(count));
        rest.is_some_and(|(_, rest)| rest.starts_with("row") && !rest.contains('|'))
    };
    lines.iter().take(3).any(|line| is_rule(line)).then(|| {
        let is_boxed =
            lines.iter().all(|line| line.starts_with('|') || is_rule(line) || is_footer(line));
        let text = each_line(text, |line| match is_rule(line) || is_footer(line) {
            true => String::new(),
            false => line.strip_prefix('|').filter(|_| is_boxed).unwrap_or(line).into(),
        });
        tidied(text, None, "Skipped the rules drawn around the table.")
    })
}

/// Python's `[(1, 2), (2, 3)]`, or a tuple to a line.
fn tuples(text: &str, lines: &[&str]) -> Option<Tidied> {
    let holds_only_tuples = |line: &&str| {
        let mut pieces = line.trim_matches(['[', ']', ' ', ',']).split_terminator(')');
        pieces.all(|piece| {
            let inner = piece
                .strip_prefix('(')
                .or_else(|| piece.strip_prefix(',')?.trim_start().strip_prefix('('));
            inner.is_some_and(|inner| inner.contains(',') && !inner.contains('('))
        })
    };
    // Two to a line, with no brackets round them, are the ends of an edge in a grid.
    let is_list =
        lines[0].starts_with('[') || lines.iter().all(|line| line.matches('(').count() == 1);
    let has_tuple = lines.iter().any(|line| line.contains('('));
    (is_list && has_tuple && lines.iter().all(holds_only_tuples)).then_some(())?;
    let text = each_line(text, |line| {
        let rows = line.split(')').filter_map(|piece| piece.split_once('(')).map(|(_, row)| row);
        rows.collect::<Vec<_>>().join("\n")
    });
    Some(tidied(text, Some(','), "Each tuple was read as a row."))
}

/// `Ana: Bo, Cy` or `1: 2 3`.
fn colon_lists(text: &str, lines: &[&str]) -> Option<Tidied> {
    fn parts(line: &str) -> Option<(&str, &str)> {
        let (name, rest) = line.split_once(':')?;
        let is_list = !name.contains([',', ';', '\t', '"', '{']) && !rest.contains(": ");
        (is_list && (rest.is_empty() || rest.starts_with([' ', '\t']))).then_some((name, rest))
    }
    let lists: Vec<_> = lines.iter().map(|line| parts(line)).collect::<Option<_>>()?;
    let others = lists.iter().flat_map(|(_, rest)| rest.split([',', ';']).chain(rest.split(' ')));
    let is_listed = |name| others.clone().any(|other| other.trim_matches([' ', '[', ']']) == name);
    let mut names = lists.iter().map(|(name, _)| name.trim());
    names.any(|name| is_listed(name) || !name.contains(' ')).then_some(())?;
    let has_marks =
        lists.iter().any(|(name, rest)| name.trim().contains(' ') || rest.contains([',', ';']));
    let text = each_line(text, |line| match parts(line) {
        Some((name, rest)) => {
            let rest = rest.trim().trim_matches(['[', ']']);
            let marks: &[char] = if has_marks { &[',', ';'] } else { &[' '] };
            format!("{name}\t{}", rest.replace(marks, "\t"))
        }
        None => line.into(),
    });
    let notice = "Each line was read as a name, a colon and a list of names.";
    Some(Tidied { text, separator: Some('\t'), layout: Some(Layout::Lists), notice })
}

fn each_row(table: &Table, change: impl Fn(&Row) -> Option<String>) -> Option<String> {
    let (mut rows, mut row) = (Rows::new(table.text, table.dialect), Row::default());
    let (mut text, mut line) = (String::new(), 1);
    while rows.read(&mut row).ok()? {
        text.extend(std::iter::repeat_n('\n', row.line - line));
        text += &change(&row)?;
        line = row.line;
    }
    Some(text)
}

/// A CSV file that a spreadsheet has put whole into its first column.
fn wrapped_rows(table: &Table) -> Option<Tidied> {
    let all_hold =
        |mark| table.rows.iter().all(|row| row.cells.len() == 1 && row.cell(0).contains(mark));
    let mark = [';', ',', '\t'].into_iter().find(|&mark| table.rows.len() > 1 && all_hold(mark))?;
    let text = each_row(table, |row| (row.cells.len() == 1).then(|| row.cell(0).into()))?;
    Some(tidied(text, Some(mark), "Each row was one cell, which was parted into columns."))
}

/// Cytoscape's table of edges has both ends in its name: "Ana (interacts with) Bo".
fn cytoscape_names(table: &Table) -> Option<Tidied> {
    let header = table.rows.first().filter(|row| row.texts().any(|name| name == "interaction"))?;
    let place = |wanted| header.cells.iter().position(|name| name == wanted);
    let (name, kind) = place("name").or(place("shared name")).zip(place("interaction"))?;
    named_pairs(header).is_empty().then_some(())?;
    let text = each_row(table, |row| {
        let (source, target) = match row.line == header.line {
            true => ("source", "target"),
            false => row.cell(name).split_once(&format!(" ({}) ", row.cell(kind)))?,
        };
        Some(row_of([source, target].into_iter().chain(row.cells.iter().map(|cell| &**cell))))
    })?;
    let notice = "The ends of each edge were read from its name, as Cytoscape writes it.";
    Some(tidied(text, Some('\t'), notice))
}
