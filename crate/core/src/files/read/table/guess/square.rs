//! Whether a table is an adjacency matrix: its header names its people, or it is a square.

use super::ends::MOST_COLUMNS;
use crate::files::read::number::{is_fraction, is_most, is_number};
use crate::files::read::table::matrix::{entry, matching_form, question_and_person};
use crate::files::read::table::{dialect::MAX_TITLE_ROWS, first_rows::Table};
use crate::files::read::table::{rows::Row, vocabulary::is_header};
use crate::files::read::{headings::names_no_one, name::is_total};
use foldhash::HashSet;

/// An edge list with a few columns of numbers is square by chance, but hardly past this size.
const LARGEST_CHANCE_SQUARE: usize = 4;
/// Where at most one cell in this many is no entry, those are a matrix's faults.
const CELLS_PER_STRAY: usize = 8;

/// One way to lay a matrix over the table.
#[derive(Clone, Default)]
pub struct Frame<'a> {
    pub titles: usize,
    pub header: Option<&'a Row<'a>>,
    /// The header starts this many cells early, as R leaves out the corner.
    pub shift: usize,
    /// The column that names the rows, and those of the entries.
    pub side: Option<usize>,
    pub columns: Vec<usize>,
    /// Those at the edge that no row is named after: people who did not answer, or facts.
    pub strangers: Vec<usize>,
    body: &'a [Row<'a>],
    /// Of a large table, only the first rows are at hand.
    is_square: bool,
    /// Rows of facts lie above it, so that only the names can show it to be a matrix.
    is_buried: bool,
}

impl<'a> Frame<'a> {
    /// Under any titles, the table with and without a header and a column of names.
    pub fn all(table: &'a Table) -> Vec<Self> {
        let (rows, width, mut frames) = (&table.rows[..], table.width(), Vec::new());
        let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let margin = rows.iter().map(indent).min().unwrap_or(0);
        let is_title = |row: &&Row| match row.texts().count() {
            1 if !row.ends_with_separator => true,
            count => count + 1 < width - margin && row.texts().all(|text| entry(text).is_none()),
        };
        let most = rows.iter().take(MAX_TITLE_ROWS).take_while(is_title).count();
        let ways = [(true, true), (true, false), (false, false), (false, true)];
        for (titles, top) in rows.iter().enumerate().take(MAX_TITLE_ROWS + 1) {
            let last = rows.len() - usize::from(is_total(rows[rows.len() - 1].cell(margin)));
            let named = top.cells.len() - usize::from(top.texts().last().is_some_and(is_total));
            let is_short = width > top.cells.len() && !top.cell(0).is_empty();
            for (header, has_side) in ways.into_iter().take(if titles > most { 1 } else { 4 }) {
                let shift = usize::from(header && has_side && is_short);
                let body = rows.get(titles + usize::from(header)..last).unwrap_or_default();
                let end = if header { named + shift } else { width };
                let columns = Vec::from_iter(margin + usize::from(has_side)..end);
                let is_square = columns.len() == body.len() || !table.is_whole && end > body.len();
                let (header, side) = (header.then_some(top), has_side.then_some(margin));
                let is_buried = titles > most;
                let frame = Self { titles, header, shift, side, is_buried, ..Self::default() };
                frames.push(Self { columns, body, is_square, ..frame });
            }
        }
        frames.retain(|frame| frame.columns.len() > 1 && frame.body.len() > 1);
        frames
    }

    /// The frame that is a matrix. If the user says that one is, any square of numbers will do.
    pub fn best(frames: &[Self], is_said: bool) -> Option<Self> {
        let named = frames.iter().rev().filter_map(Self::by_names);
        let named = named.max_by_key(|frame| frame.columns.len() - frame.strangers.len());
        let mut squares =
            frames.iter().filter(|f| f.is_square && !f.is_buried && f.all_entries(|_| true));
        let convincing = squares.clone().find(|frame| frame.is_convincing());
        named.or(convincing.or_else(|| squares.find(|f| is_said && !is_number(f.name(0)))).cloned())
    }

    fn column(&self, at: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        self.body.iter().map(move |row| row.cell(at))
    }

    fn entries(&self) -> impl Iterator<Item = Option<f64>> {
        let cells = |row: &'a Row| self.columns.iter().map_while(|&at| row.cells.get(at));
        self.body.iter().flat_map(cells).map(|cell| entry(cell))
    }

    fn all_entries(&self, test: fn(f64) -> bool) -> bool {
        self.entries().all(|entry| entry.is_some_and(test))
    }

    fn name(&self, at: usize) -> &'a str {
        self.header.zip(at.checked_sub(self.shift)).map_or("", |(top, at)| top.cell(at))
    }

    /// The matrix whose headings are the names in one column, wherever that stands.
    fn by_names(&self) -> Option<Self> {
        let (end, height) = (self.header?.cells.len() + self.shift, self.body.len());
        (height <= 2 * end).then_some(())?;
        let forms = |at| [self.name(at), question_and_person(self.name(at)).1].map(matching_form);
        let forms: Vec<_> = (0..end).map(forms).collect();
        let (side, named) = (0..end.min(MOST_COLUMNS)).chain([end - 1, end]).find_map(|side| {
            let mut names: HashSet<_> = self.column(side).map(matching_form).collect();
            names.remove("");
            let is_named = |&at: &usize| at != side && forms[at].iter().any(|f| names.contains(f));
            let named: Vec<_> = (0..end).filter(is_named).collect();
            let is_enough = named.len() > 1 && is_most(named.len(), names.len().min(end - 1));
            (is_enough && is_most(names.len(), height)).then_some((side, named))
        })?;
        let mut frame = Self { side: Some(side), columns: named.clone(), ..self.clone() };
        let strays = frame.entries().filter(Option::is_none).count();
        // Three numbered edges under pandas's numbered header have the same names too.
        let is_like_one = named.len() > LARGEST_CHANCE_SQUARE || frame.has_fitting_values();
        let is_like_one = is_like_one && (self.is_square || named.len() == height);
        let is_numbered = named.iter().all(|&at| is_number(self.name(at)));
        let is_plausible = !is_numbered || is_like_one && !is_number(self.name(side));
        let is_marked = frame.entries().flatten().any(|entry| entry != 0.0);
        let is_whole = height > 2 && named.len() == height && !is_number(self.name(side));
        let is_plausible = is_plausible && (is_marked && is_whole || !self.is_buried);
        (is_plausible && CELLS_PER_STRAY * strays <= named.len() * height).then_some(())?;
        let highest = frame.entries().flatten().fold(1.0, f64::max);
        let question = |at| question_and_person(self.name(at)).0;
        let is_absentee = |at| match self.name(at) {
            name if name.is_empty() || is_total(name) || names_no_one(name) => false,
            _ if at == side || (at > side) != (named[0] > side) => false,
            _ => self.column(at).all(|cell| entry(cell).is_some_and(|value| value <= highest)),
        };
        frame.columns = (0..end).filter(|&at| question(at) == question(named[0])).collect();
        frame.columns.retain(|&at| named.binary_search(&at).is_ok() || is_absentee(at));
        let is_outside = |&at: &usize| at < named[0] || at > named[named.len() - 1];
        let outside = frame.columns.iter().copied().filter(is_outside);
        frame.strangers = outside.filter(|&at| question(at).is_empty()).collect();
        Some(frame)
    }

    /// Three edges with weights are square too, so it takes a matrix's values as well.
    fn has_fitting_values(&self) -> bool {
        let size = self.columns.len().min(self.body.len());
        let value = |row: usize, at: usize| entry(self.body[row].cell(self.columns[at]));
        let is_mirrored = |row| (0..row).all(|at| value(row, at) == value(at, row));
        let first: HashSet<_> = self.column(self.columns[0]).collect();
        let has_ids = first.len() == self.body.len() && !first.iter().any(|cell| is_fraction(cell));
        self.all_entries(|value| (0.0..=1.0).contains(&value))
            || (0..size).all(|place| value(place, place) == Some(0.0))
            || size >= LARGEST_CHANCE_SQUARE && (0..size).all(is_mirrored)
            || size > LARGEST_CHANCE_SQUARE && !has_ids
    }

    /// With no names to match, the shape and the values must tell.
    fn is_convincing(&self) -> bool {
        let is_name = |name: &&str| entry(name).is_none() || name.len() == 1 && !is_number(name);
        let top: Vec<_> = self.columns.iter().map(|&at| self.name(at)).collect();
        let side: Vec<_> = self.side.into_iter().flat_map(|at| self.column(at)).collect();
        let (size, highest) = (top.len(), self.entries().flatten().fold(1.0, f64::max));
        let is_id = |name: &&str| size > LARGEST_CHANCE_SQUARE && entry(name) > Some(highest);
        let is_side_named = side.iter().all(is_name);
        let has_fitting_names = match (self.header, self.side) {
            (None, _) => is_side_named || count_up(&side) && size >= LARGEST_CHANCE_SQUARE,
            _ if self.is_headed_otherwise() => false,
            (_, None) => count_up(&top) || top.iter().all(is_name) || top.iter().any(is_id),
            _ => count_up(&top) && (is_side_named || !top.iter().all(|name| is_number(name))),
        };
        let last = self.columns[size - 1];
        let is_full = self.body.iter().all(|row| row.cells.len() > last || row.ends_with_separator);
        size > 2 && is_full && has_fitting_names && self.has_fitting_values()
    }

    fn is_headed_otherwise(&self) -> bool {
        let is_fact = |&at: &usize| self.name(at).len() > 1 && names_no_one(self.name(at));
        self.header.is_some_and(is_header) || self.columns.iter().any(is_fact)
    }

    /// Such as people by events: many columns, and nothing in them but ones and zeros.
    pub fn joins_two_kinds(&self) -> bool {
        let has_corner = self.header.and(self.side).is_some_and(|at| self.name(at).is_empty());
        let is_wide = self.columns.len() + usize::from(has_corner) >= LARGEST_CHANCE_SQUARE;
        let is_binary =
            self.all_entries(|v| v == 0.0 || v == 1.0) && !self.all_entries(|v| v == 0.0);
        is_wide && is_binary && !self.is_buried && !self.is_headed_otherwise()
    }
}

/// As "V1", "V2" and "V3" do.
fn count_up(names: &[&str]) -> bool {
    let number = |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok();
    let start = usize::from(names.first().is_some_and(|name| name.ends_with('1')));
    names.iter().zip(start..).all(|(name, count)| number(name) == Some(count))
}
