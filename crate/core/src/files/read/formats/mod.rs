//! Recognises a format by its content, and hands the text to that format's reader.

mod declared;
mod entities;
mod gexf;
mod gml;
mod graphml;
mod json;
mod json_items;
mod json_tables;
mod keys;
mod lines;
mod matrix_market;
mod pajek;
mod xml;

use super::draft::Draft;
use super::reading::Format;
use super::table::{graph::read_graph, mapping::Known};
use crate::files::store;
use crate::model::error::{Error, Result};
use std::collections::HashSet;

/// How much of a file's start is searched for what betrays its format.
const OPENING_BYTES: usize = 1 << 16;

pub(super) fn is_campaign(text: &str) -> bool {
    json::is_json(text.trim_start()) && store::is_campaign(text)
}

pub(super) fn recognise(text: &str) -> Result<Format> {
    let text = text.trim_start();
    let end = (0..=text.len().min(OPENING_BYTES)).rfind(|&end| text.is_char_boundary(end));
    let opening = text[..end.unwrap_or(0)].to_lowercase();
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with(['%', '#', '/']);
    let lines: Vec<_> = opening.lines().map(str::trim).filter(is_content).collect();
    let first = lines.first().copied().unwrap_or_default();
    let starts = |words: &[&str]| words.iter().any(|word| first.starts_with(word));

    let refused = |cause: &str| Err(Error::Invalid(cause.into()));
    let banner = opening.strip_prefix('%').unwrap_or_default().trim_start_matches(['%', ' ']);
    if banner.starts_with("matrixmarket") {
        Ok(Format::MatrixMarket)
    } else if pajek::is_pajek(&lines) {
        Ok(Format::Pajek)
    } else if starts(&["<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html"]) {
        xml::recognise(text)
    } else if json::is_json(text) {
        Ok(if store::is_scenario(text) { Format::Scenario } else { Format::Json })
    } else if json::is_json(&lines.iter().take(2).copied().collect::<String>()) {
        refused("this JSON starts with a comment, which JSON does not allow")
    } else if gml::is_gml(&lines) {
        Ok(Format::Gml)
    } else if first.starts_with("version https://git-lfs") {
        refused("this is a Git LFS pointer: download the file that it stands for")
    } else if let Some(name) = unsupported(&lines).or(is_tgf(&opening).then_some("TGF")) {
        let advice = "save the graph as an edge list or GraphML";
        refused(&format!("this is a {name} file, which cannot be read: {advice}"))
    } else {
        Ok(Format::EdgeList)
    }
}

/// Text formats that would otherwise pass for edge lists.
fn unsupported(lines: &[&str]) -> Option<&'static str> {
    let first = lines.first()?;
    let word = first.split([' ', '\t', '{', ',']).next()?;
    let opens_block = first.contains('{') && !first.contains("{'") && !first.ends_with("{}")
        || lines.get(1) == Some(&"{");
    let is_problem_line = |line: &&str| {
        ["p edge ", "p col ", "p sp ", "p max "].iter().any(|start| line.starts_with(start))
            && line.split_whitespace().count() == 4
    };
    match word {
        "graph" | "digraph" | "strict" if opens_block => Some("Graphviz DOT"),
        "dl" if *first == "dl" || first.replace(' ', "").contains("n=") => Some("UCINET DL"),
        _ if first.starts_with("nodedef>") => Some("GUESS GDF"),
        "leda.graph" => Some("LEDA"),
        "*node" | "*tie" => Some("NetDraw VNA"),
        "(tlp" => Some("Tulip"),
        "c" | "p" if lines.iter().any(is_problem_line) => Some("DIMACS"),
        _ => None,
    }
}

/// Trivial Graph Format lists each node once, then a lone #, then edges between those nodes.
fn is_tgf(opening: &str) -> bool {
    let lines: Vec<_> = opening.lines().map(str::trim).collect();
    let Some(mark) = lines.iter().position(|line| *line == "#") else { return false };
    let ids: HashSet<_> =
        lines[..mark].iter().filter_map(|line| line.split_whitespace().next()).collect();
    let joins_nodes =
        |line: &&str| line.split_whitespace().take(2).filter(|id| ids.contains(id)).count() == 2;
    ids.len() == mark
        && lines.len() > mark + 1
        && lines[mark + 1..].iter().take(20).all(joins_nodes)
}

pub(super) fn read(text: &str, known: Known, draft: &mut Draft) -> Result<()> {
    let (format, options) = (draft.understood.format, draft.options);
    if format != Format::EdgeList && (options.source.is_some() || options.target.is_some()) {
        draft.tell("This format names its own sources and targets.");
    }
    match format {
        Format::MatrixMarket => matrix_market::read(text, draft),
        Format::Pajek => pajek::read(text, draft),
        Format::Gml => gml::read(text, draft),
        Format::Graphml => graphml::read(text, draft),
        Format::Gexf => gexf::read(text, draft),
        Format::Json | Format::Scenario => json::read(text, draft),
        Format::EdgeList => read_graph(text, known, draft),
    }
}
