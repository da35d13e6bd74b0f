//! The "n m" line that heads the edge lists of most influence-maximization code.

use super::first_rows::Table;
use crate::files::read::wording::{at_line, counted};
use crate::model::error::Result;

/// What a first row would claim if it were a count line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Counts {
    nodes: u64,
    edges: u64,
    /// The row has another shape than the edges below it.
    stands_out: bool,
}

/// What the rows below it hold.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Found {
    pub nodes: u64,
    pub edges: u64,
    /// `None` if no name is a number.
    pub largest_id: Option<u64>,
}

fn is_near(claimed: u64, found: u64) -> bool {
    claimed.abs_diff(found) <= (found / 10).max(1)
}

impl Counts {
    fn of_first_row(table: &Table) -> Option<Self> {
        let (first, rest) = table.sample().split_first()?;
        let numbers: Option<Vec<u64>> = first.texts().map(|cell| cell.parse().ok()).collect();
        let (nodes, edges) = match numbers?[..] {
            [nodes, edges] => (nodes, edges),
            // Matrix Market's size line, in a file that has lost its banner.
            [rows, columns, edges] if rows == columns => (rows, edges),
            _ => return None,
        };
        let stands_out = rest.iter().all(|row| row.cells.len() != first.cells.len());
        Some(Self { nodes, edges, stands_out })
    }

    /// The first row's counts, unless the length of the file already rules them out.
    pub fn suspected(table: &Table) -> Option<Self> {
        let counts = Self::of_first_row(table).filter(|_| table.sample().len() > 1)?;
        let lines = memchr::memchr_iter(b'\n', table.text.as_bytes()).count() as u64;
        (counts.edges >= lines / 8 && counts.edges / 4 <= lines).then_some(counts)
    }

    /// Where the user says that the first row counts.
    pub fn required(table: &Table) -> Result<Self> {
        let line = table.header.iter().chain(table.sample()).next().map_or(1, |row| row.line);
        let counts = Self::of_first_row(table).filter(|_| table.header.is_none());
        counts.ok_or_else(|| at_line(line, "this is no count line, which holds two whole numbers"))
    }

    /// Whether the row is better explained as counts than as an edge.
    pub fn fit(self, found: Found) -> bool {
        let Self { nodes, edges, stands_out } = self;
        let largest = found.largest_id.unwrap_or(0);
        let spans_ids = found.largest_id.is_some() && (nodes == largest || nodes == largest + 1);
        if edges == found.edges && (nodes == found.nodes || spans_ids) {
            return true;
        }
        let nodes_fit = is_near(nodes, found.nodes) || spans_ids;
        // Some count arcs and list edges, or the other way round.
        let edges_fit = is_near(edges, found.edges)
            || edges == 2 * found.edges
            || edges.saturating_mul(2) == found.edges;
        let names_no_node = edges > largest + 1 || nodes > largest;
        let is_long = found.edges >= 20;
        (stands_out || names_no_node) && nodes_fit && edges_fit && (nodes > 1 || stands_out)
            || is_long && nodes_fit && (stands_out || edges > 2 * largest || edges == found.edges)
            || (is_long || stands_out) && edges_fit && nodes > largest
    }

    pub fn notice(self, line: usize, found: Found) -> String {
        let told = |nodes: u64, edges: u64| {
            format!("{} and {}", counted(nodes as usize, "node"), counted(edges as usize, "edge"))
        };
        let claim = format!("Line {line} was read as a count of {}", told(self.nodes, self.edges));
        match (self.nodes, self.edges) == (found.nodes, found.edges) {
            true => format!("{claim}, not as an edge."),
            false => format!("{claim}. The rows below it list {}.", told(found.nodes, found.edges)),
        }
    }
}
