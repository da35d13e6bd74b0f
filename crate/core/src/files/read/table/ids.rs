//! Turns an edge list's cells into nodes.

use super::first_rows::Table;
use super::mapping::Mapping;
use crate::files::read::name::{clean, whole_number};
use crate::files::read::{draft::Draft, number::plain_number, wording::at_line};
use crate::files::write::csv::unguarded;
use crate::model::{error::Result, network::Node};

/// Looked up together, numbers wait for memory at the same time rather than in turn.
const BATCH: usize = 512;

#[derive(Default)]
pub(super) struct Ids {
    /// For each small number met as a name, its node plus one. This spares most files all hashing.
    by_number: Vec<u32>,
    /// Keeps `by_number` smaller than the file.
    number_limit: usize,
    /// The numbers and line of each edge that is not in the draft yet.
    waiting: Vec<(usize, usize, usize)>,
    /// Whether "7.0" means "7".
    pub drops_decimals: bool,
    pub largest_id: Option<u64>,
}

impl Ids {
    pub fn new(table: &Table, mapping: &Mapping) -> Self {
        let columns = || mapping.targets.iter().chain([&mapping.source]);
        let is_name = |cell: &&str| mapping.nobody.iter().all(|word| word != cell);
        let names = || columns().flat_map(|&column| table.column(column)).filter(is_name);
        let is_whole = |name| whole_number(name).is_some();
        let drops_decimals = names().any(is_whole)
            && names()
                .all(|name| name.is_empty() || is_whole(name) || plain_number(name).is_some())
            && !table.sample().iter().any(|row| row.has_quotes);
        Self { number_limit: table.text.len() / 4, drops_decimals, ..Self::default() }
    }

    /// Adds the edge to the draft, now or at the next [`Self::flush`].
    #[inline]
    pub fn edge(&mut self, ends: [&str; 2], line: usize, draft: &mut Draft) -> Result<()> {
        let [Some(tail), Some(head)] = ends.map(|cell| self.slot(self.number(cell))) else {
            let ends = (self.node(ends[0], line, draft)?, self.node(ends[1], line, draft)?);
            return draft.edge(ends, None, line);
        };
        self.waiting.push((tail, head, line));
        if self.waiting.len() == BATCH { self.flush(draft) } else { Ok(()) }
    }

    pub fn flush(&mut self, draft: &mut Draft) -> Result<()> {
        for place in 0..self.waiting.len() {
            let (tail, head, line) = self.waiting[place];
            let ends = (self.numbered(tail, draft)?, self.numbered(head, draft)?);
            draft.edge(ends, None, line)?;
        }
        self.waiting.clear();
        Ok(())
    }

    pub fn node(&mut self, cell: &str, line: usize, draft: &mut Draft) -> Result<Node> {
        self.flush(draft)?;
        let number = self.number(cell);
        let name = match (self.slot(number), number) {
            (Some(slot), _) => return self.numbered(slot, draft),
            (None, Some(number)) if self.drops_decimals => number.to_string().into(),
            _ => clean(unguarded(cell)),
        };
        if name.is_empty() {
            return Err(at_line(line, "an edge needs two nodes, but a name is blank"));
        }
        self.largest_id = self.largest_id.max(number);
        draft.node(&name)
    }

    #[inline]
    fn number(&self, cell: &str) -> Option<u64> {
        plain_number(cell).or_else(|| self.drops_decimals.then(|| whole_number(cell))?)
    }

    #[inline]
    fn slot(&self, number: Option<u64>) -> Option<usize> {
        number.filter(|&number| number < self.number_limit as u64).map(|number| number as usize)
    }

    #[inline]
    fn numbered(&mut self, slot: usize, draft: &mut Draft) -> Result<Node> {
        match self.by_number.get(slot) {
            Some(&known) if known > 0 => Ok(Node(known - 1)),
            _ => self.first_meeting(slot, draft),
        }
    }

    #[cold]
    fn first_meeting(&mut self, slot: usize, draft: &mut Draft) -> Result<Node> {
        let node = draft.node(&slot.to_string())?;
        self.largest_id = self.largest_id.max(Some(slot as u64));
        self.by_number.resize(self.by_number.len().max(slot + 1), 0);
        self.by_number[slot] = node.0 + 1;
        Ok(node)
    }
}
