//! GML: nested lists of keys and values.

use super::declared::{Attributes, Declared, Edge};
use super::entities::unescape;
use super::lines::{Lines, MAX_DEPTH, too_deep};
use crate::files::read::draft::Draft;
use crate::files::read::wording::{at_line, quoted};
use crate::model::error::Result;

/// True if `graph [` comes after nothing but a few keys such as Creator, or is left out.
/// The lines are lower case.
pub(super) fn is_gml(lines: &[&str]) -> bool {
    let opening = lines.iter().take(10).copied().collect::<Vec<_>>().join(" ");
    let mut tokens = Tokens { rest: &opening };
    let tokens: Vec<_> = std::iter::from_fn(|| tokens.next()).take(20).collect();
    tokens.starts_with(&["node", "["]) || tokens.chunks(2).any(|pair| pair == ["graph", "["])
}

struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    /// A bracket, a bare word, or a string with its quotes. An unclosed string takes all the rest.
    fn next(&mut self) -> Option<&'a str> {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n')?.1.trim_start();
        }
        let length = match self.rest.chars().next()? {
            '[' | ']' => Some(1),
            '"' => closing_quote(self.rest).map(|at| at + 1),
            _ => self.rest.find(|c: char| c.is_whitespace() || c == '[' || c == ']'),
        };
        let token;
        (token, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        Some(token)
    }
}

/// GML has no backslash escapes, but some writers use them all the same.
fn closing_quote(string: &str) -> Option<usize> {
    let mut quotes = string.match_indices('"').skip(1).map(|(at, _)| at);
    quotes.find(|&at| !string[..at].ends_with('\\') || string[at + 1..].starts_with(['\r', '\n']))
}

fn value_of(token: &str) -> String {
    match token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(text) => unescape(&text.replace("\\\"", "\"")),
        None => token.into(),
    }
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    if (Tokens { rest: text }).next().is_some_and(|first| first.eq_ignore_ascii_case("node")) {
        return read(&format!("graph [ {text}\n]"), draft);
    }
    let (mut tokens, mut lines) = (Tokens { rest: text }, Lines::new(text));
    let mut declared = Declared::default();
    // The lists that are open, and the fields of the node or edge among them.
    let (mut path, mut fields) = (Vec::<(String, usize)>::new(), Attributes::default());
    draft.understood.stated_directed = Some(false);
    while let Some(token) = tokens.next() {
        let line = lines.of(token);
        if token == "]" {
            let (key, line) = path.pop().ok_or_else(|| at_line(line, "this ] closes nothing"))?;
            match path.as_slice() {
                [(parent, _)] if parent == "graph" => {
                    add(&key, std::mem::take(&mut fields), line, &mut declared, draft)?;
                }
                [] if key == "graph" => {
                    let more = tokens.next().map(|_| "Only the first graph was read.".into());
                    draft.notices.extend(more);
                    return declared.finish(draft);
                }
                _ => {}
            }
            continue;
        }
        let key = token.to_lowercase();
        match tokens.next() {
            None => break,
            Some("]") => return Err(at_line(line, format!("{} has no value", quoted(token)))),
            Some("[") if path.len() == MAX_DEPTH => return Err(too_deep(line)),
            Some("[") => path.push((key, line)),
            Some(value) if path.len() == 2 => fields.0.push((key, value_of(value))),
            Some(value) if path.len() == 1 && key == "directed" => {
                let is_false = ["0", "false"].contains(&value_of(value).to_lowercase().as_str());
                draft.understood.stated_directed = Some(!is_false);
            }
            Some(_) => {}
        }
    }
    let line = path.last().map_or(1, |(_, line)| *line);
    Err(at_line(line, "the list that opens here is never closed: the file may be cut short"))
}

fn add(
    kind: &str,
    mut fields: Attributes,
    line: usize,
    declared: &mut Declared,
    draft: &mut Draft,
) -> Result<()> {
    let mut take = |name| fields.take(&[name]);
    match kind {
        "node" => {
            let label = take("label").filter(|label| !label.is_empty()).or(take("name"));
            let node = declared.node(take("id").as_deref().or(label.as_deref()), line, draft)?;
            declared.label(node, &label.unwrap_or_default());
        }
        "edge" => {
            let (source, target) = (take("source"), take("target"));
            let directed = take("directed").map(|value| value != "0");
            declared.edge(Edge { source, target, directed, attributes: fields, line }, draft)?;
        }
        _ => {}
    }
    Ok(())
}
