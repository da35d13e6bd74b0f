//! Pajek's `.net`: vertices, then arcs and edges as pairs, as lists or as a matrix.

use super::declared::{Attributes, Declared, Edge, check_announced};
use super::entities::unescape;
use super::matrix_market::numbered;
use crate::files::read::table::rows::{Dialect, Row, Rows};
use crate::files::read::wording::{at_line, quoted};
use crate::files::read::{draft::Draft, number};
use crate::model::error::{Error, Result};
use crate::model::network::Node;
use std::collections::HashMap;

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    Pairs {
        directed: bool,
    },
    Lists {
        directed: bool,
    },
    /// `filled` counts the entries so far, as a long row may be wrapped.
    Matrix {
        filled: u64,
    },
}

struct Reader<'a, 'b> {
    draft: &'a mut Draft<'b>,
    declared: Declared,
    nodes: usize,
    section: Option<Section>,
    /// The name of each numbered relation, and the one that the rows now belong to.
    relations: HashMap<String, String>,
    relation: Option<String>,
}

/// Titles may stand above the first section. The lines are lower case.
pub(super) fn is_pajek(lines: &[&str]) -> bool {
    lines.first().is_some_and(|line| line.starts_with("*network"))
        || lines.iter().take(12).any(|line| line.starts_with("*vertices"))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    draft.omitted_weight = "1";
    let (declared, relations) = Default::default();
    let mut reader = Reader { draft, declared, nodes: 0, section: None, relations, relation: None };
    let (mut rows, mut row) = (Rows::new(text, Dialect::BLANKS), Row::default());
    while rows.read(&mut row)? {
        if !row.cell(0).starts_with('*') {
            let of_section = reader.take_own_relation(&mut row);
            reader.read_row(&row)?;
            of_section.into_iter().for_each(|relation| reader.relation = relation);
        } else if !reader.start_section(&row, text)? {
            let notice = format!("Only the first network was read, up to line {}.", row.line);
            reader.draft.tell(notice);
            break;
        }
    }
    reader.end_section()?;
    reader.declared.finish(reader.draft)
}

impl Reader<'_, '_> {
    /// False at the start of whatever a project file holds after its first network.
    fn start_section(&mut self, row: &Row, text: &str) -> Result<bool> {
        self.end_section()?;
        self.start_relation(row);
        self.section = match (row.cell(0).to_lowercase().as_str(), self.section.is_some()) {
            ("*network", false) => None,
            ("*vertices", false) => Some(self.announce_vertices(row, text)?),
            ("*arcs", true) => Some(Section::Pairs { directed: true }),
            ("*edges", true) => Some(Section::Pairs { directed: false }),
            ("*arcslist", true) => Some(Section::Lists { directed: true }),
            ("*edgeslist", true) => Some(Section::Lists { directed: false }),
            ("*matrix", true) => Some(Section::Matrix { filled: 0 }),
            ("*network" | "*partition" | "*vector" | "*permutation" | "*cluster", true) => {
                return Ok(false);
            }
            (name, _) => {
                return Err(at_line(row.line, format!("unexpected section {}", quoted(name))));
            }
        };
        Ok(true)
    }

    /// As `*Arcs :2 "dislikes"`.
    fn start_relation(&mut self, row: &Row) {
        let mut cells = row.texts().skip(1);
        let number = match cells.next().and_then(|cell| cell.strip_prefix(':')) {
            Some("") => cells.next(),
            number => number,
        };
        let name = cells.collect::<Vec<_>>().join(" ");
        self.relation = number.map(|number| {
            let name = if name.is_empty() { number.into() } else { unescape(&name) };
            self.relations.entry(number.into()).or_insert(name).clone()
        });
    }

    /// Takes the `2:` off a row that has a relation of its own, and gives back the section's.
    fn take_own_relation(&mut self, row: &mut Row) -> Option<Option<String>> {
        let number = row.cell(0).strip_suffix(':').filter(|_| self.section.is_some())?;
        let own = self.relations.get(number).map_or(number, String::as_str).to_owned();
        row.cells.remove(0);
        Some(self.relation.replace(own))
    }

    fn end_section(&self) -> Result<()> {
        match self.section {
            Some(Section::Matrix { filled }) if filled < (self.nodes as u64).pow(2) => {
                let cause = "the matrix is cut short, or bipartite: save the network with *Arcs";
                Err(Error::Invalid(cause.into()))
            }
            _ => Ok(()),
        }
    }

    fn announce_vertices(&mut self, row: &Row, text: &str) -> Result<Section> {
        let uncounted = |_| at_line(row.line, "*Vertices needs the number of nodes");
        self.nodes = row.cell(1).parse().map_err(uncounted)?;
        check_announced(self.nodes, text, self.draft)?;
        for number in 1..=self.nodes {
            self.declared.node(Some(&number.to_string()), row.line, self.draft)?;
        }
        Ok(Section::Vertices)
    }

    fn read_row(&mut self, row: &Row) -> Result<()> {
        let nodes = self.nodes;
        let node = |column| numbered(row, column, nodes);
        match self.section {
            None => self.draft.tell(format!("Skipped line {}, above *Vertices.", row.line)),
            Some(Section::Vertices) => self.declared.label(node(0)?, &unescape(row.cell(1))),
            Some(Section::Pairs { directed }) => {
                let weight = Some(row.cell(2)).filter(|cell| number::is_number(cell));
                self.edge((node(0)?, node(1)?), directed, weight, row.line)?;
            }
            Some(Section::Lists { directed }) => {
                for column in 1..row.cells.len() {
                    self.edge((node(0)?, node(column)?), directed, None, row.line)?;
                }
            }
            Some(Section::Matrix { filled }) => self.read_entries(row, filled)?,
        }
        Ok(())
    }

    fn read_entries(&mut self, row: &Row, filled: u64) -> Result<()> {
        let size = self.nodes as u64;
        for (cell, place) in row.texts().zip(filled..) {
            let value = number::parse(cell).filter(|_| place < size * size).ok_or_else(|| {
                let cell = quoted(cell);
                at_line(row.line, format!("{cell} is no entry of a {size} by {size} matrix"))
            })?;
            if value != 0.0 {
                let ends = (Node((place / size) as u32), Node((place % size) as u32));
                self.edge(ends, true, Some(cell), row.line)?;
            }
            self.section = Some(Section::Matrix { filled: place + 1 });
        }
        Ok(())
    }

    fn edge(
        &mut self,
        ends: (Node, Node),
        directed: bool,
        weight: Option<&str>,
        line: usize,
    ) -> Result<()> {
        let weight = weight.map(|weight| ("weight".into(), weight.into()));
        let relation = self.relation.clone().map(|name| ("relation".into(), name));
        let attributes = Attributes(weight.into_iter().chain(relation).collect());
        let edge = Edge { directed: Some(directed), attributes, line, ..Edge::default() };
        self.declared.link(ends, edge, self.draft)
    }
}
