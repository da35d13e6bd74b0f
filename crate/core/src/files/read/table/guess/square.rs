//! Whether a table is an adjacency matrix, and where its names are.

use crate::files::read::draft::Draft;
use crate::files::read::headings::{names_a_cost, names_activity, names_no_one, names_worth};
use crate::files::read::number::is_number;
use crate::files::read::reading::{Certainty, Layout};
use crate::files::read::table::dialect::MAX_TITLE_ROWS;
use crate::files::read::table::header::is_header;
use crate::files::read::table::mapping::Mapping;
use crate::files::read::table::matrix::{entry, is_total, matching_form};
use crate::files::read::table::{Row, Table};
use crate::model::error::{Error, Result};
use foldhash::HashSet;

/// With more cells that are no entries, a table is no matrix. With fewer, they are its faults.
const MOST_STRAYS: usize = 20;

/// One way to lay a matrix over the table.
#[derive(Clone, Copy)]
struct Frame<'a> {
    titles: usize,
    header: Option<&'a Row<'a>>,
    /// The header starts this many cells early, as R leaves out the corner.
    shift: usize,
    /// The column where entries start. The one before it, if `has_side`, names the rows.
    first: usize,
    has_side: bool,
    size: usize,
    body: &'a [Row<'a>],
    /// Whether `body` is all of the rows.
    is_whole: bool,
}

/// The mapping of a matrix, with the table left at its first row. `None` for any other table.
pub(in crate::files::read::table) fn matrix(
    table: &mut Table,
    layout: Option<Layout>,
    has_header: Option<bool>,
    draft: &mut Draft,
) -> Result<Option<Mapping>> {
    let options = draft.options;
    let is_said = layout == Some(Layout::Matrix);
    let is_other = layout.is_some()
        || options.source.is_some()
        || options.target.is_some()
        || options.count_line == Some(true);
    if !is_said && (is_other || table.find_header(is_header).is_some() && table.width() < 6) {
        return Ok(None);
    }
    let mut frames = frames(table);
    frames.retain(|frame| has_header.is_none_or(|wanted| wanted == frame.header.is_some()));
    let named = frames.iter().copied().find(Frame::has_same_names);
    frames.retain(|frame| frame.cells().all(|cell| entry(cell).is_some()));
    let found = named
        .as_ref()
        .or_else(|| frames.iter().find(|frame| frame.is_square() && frame.is_convincing()));
    let found = found.or_else(|| {
        frames.iter().find(|frame| {
            is_said && frame.is_square() && !frame.header.is_some_and(|top| is_number(top.cell(0)))
        })
    });
    let Some(&Frame { titles, header, shift, first, has_side, size, .. }) = found else {
        if has_names_along_its_top(table) {
            return Err(Error::Invalid(
                "this looks like a matrix, but its first column must hold the names along its top, \
                 and every other column numbers"
                    .into(),
            ));
        }
        return match is_said || frames.iter().any(Frame::joins_two_kinds) {
            true => Err(Error::Invalid(
                "this is no adjacency matrix, which is square and has the same people down its side as \
                 along its top. If it is a matrix of people and events, or is cut short, make a list \
                 of its edges"
                    .into(),
            )),
            false => Ok(None),
        };
    };
    let has_header = header.is_some();
    table.skip_titles(titles, &mut draft.notices);
    if has_header {
        table.take_header_shifted(shift);
    }
    draft.understood.certainty = if is_said { Certainty::Stated } else { Certainty::Guessed };
    draft.notices.push(
        "The table was read as a matrix, with an arc from each row to the columns that it marks."
            .into(),
    );
    let mapping = Mapping::of(first - usize::from(has_side), (first..first + size).collect());
    Ok(Some(Mapping { layout: Layout::Matrix, ..mapping }))
}

/// True of a matrix with its names out of place or misspelt, or with columns of notes.
fn has_names_along_its_top(table: &Table) -> bool {
    (0..table.rows.len().min(3)).any(|place| {
        let (top, below) = (&table.rows[place], &table.rows[place + 1..]);
        let names: HashSet<_> = top.texts().filter(|name| entry(name).is_none()).collect();
        let words = || below.iter().flat_map(Row::texts).filter(|cell| entry(cell).is_none());
        let cells = below.iter().map(|row| row.cells.len()).sum::<usize>();
        names.len() > 2
            && below.len() <= 2 * names.len()
            && 2 * words().count() <= cells
            && 2 * words().filter(|word| names.contains(word)).collect::<HashSet<_>>().len()
                > names.len()
            && below.iter().all(|row| row.texts().filter(|cell| names.contains(cell)).count() < 2)
    })
}

/// Those in which nearly every cell of the body is an entry.
fn frames<'a>(table: &'a Table) -> Vec<Frame<'a>> {
    let rows = &table.rows[..];
    let margin = (0..table.width())
        .take(20)
        .take_while(|&c| rows.iter().all(|row| row.cell(c).is_empty()))
        .count();
    let width = table.width();
    let is_title = |row: &&Row| {
        row.texts().count() < 2 && !row.ends_with_separator
            || row.texts().count() < 3
                && 2 * row.texts().count() < width - margin
                && row.texts().all(|text| entry(text).is_none())
    };
    let most_titles = rows.iter().take(MAX_TITLE_ROWS).take_while(is_title).count();
    let mut frames = Vec::new();
    for titles in 0..=most_titles {
        let Some((top, below)) = rows[titles..].split_first() else { break };
        let is_short =
            below.iter().any(|row| row.cells.len() > top.cells.len()) && !top.cell(0).is_empty();
        for (header, has_side) in
            [(Some(top), true), (Some(top), false), (None, false), (None, true)]
        {
            let shift = usize::from(header.is_some() && has_side && is_short);
            let body = if header.is_some() { below } else { &rows[titles..] };
            let body = &body[..body.len()
                - usize::from(body.last().is_some_and(|row| is_total(row.cell(margin))))];
            let end = match header {
                Some(top) => {
                    top.cells.len() + shift
                        - usize::from(top.cells.last().is_some_and(|name| is_total(name)))
                }
                None => body.iter().map(|row| row.cells.len()).max().unwrap_or(0),
            };
            let first = margin + usize::from(has_side);
            let size = end.saturating_sub(first);
            let frame = Frame {
                titles,
                header,
                shift,
                first,
                has_side,
                size,
                body,
                is_whole: table.is_whole,
            };
            let strays = frame.cells().filter(|cell| entry(cell).is_none());
            if size >= 2
                && body.len() >= 2
                && strays.take(MOST_STRAYS + 1).count() <= MOST_STRAYS.min(size * body.len() / 8)
            {
                frames.push(frame);
            }
        }
    }
    frames
}

impl<'a> Frame<'a> {
    fn cells(&self) -> impl Iterator<Item = &'a str> {
        let (first, size) = (self.first, self.size);
        self.body
            .iter()
            .flat_map(move |row| row.cells.iter().skip(first).take(size).map(|cell| &**cell))
    }

    fn value(&self, row: usize, column: usize) -> f64 {
        entry(self.body[row].cell(self.first + column)).unwrap_or(0.0)
    }

    fn top(&self) -> Vec<&'a str> {
        let names = |header: &'a Row| {
            (0..self.size).map(|c| header.cell(self.first + c - self.shift)).collect()
        };
        self.header.map_or(Vec::new(), names)
    }

    fn side(&self) -> Vec<&'a str> {
        self.body.iter().filter(|_| self.has_side).map(|row| row.cell(self.first - 1)).collect()
    }

    /// Of a large table, only the first rows are at hand.
    fn is_square(&self) -> bool {
        self.body.len() == self.size || !self.is_whole && self.body.len() < self.size
    }

    fn has_same_names(&self) -> bool {
        let forms = |names: Vec<&str>| {
            names
                .into_iter()
                .filter(|name| !name.is_empty())
                .map(matching_form)
                .collect::<HashSet<_>>()
        };
        if self.header.is_none() || !self.has_side || self.body.len() > 2 * self.size {
            return false;
        }
        let (top, side) = (forms(self.top()), forms(self.side()));
        let shared = top.intersection(&side).count();
        let corner = self
            .header
            .filter(|_| self.shift == 0)
            .map_or("", |header| header.cell(self.first - 1));
        // Three numbered edges under pandas's numbered header have the same names too.
        let is_plausible = !self.top().into_iter().all(is_number)
            || !is_number(corner)
                && self.is_square()
                && (self.size > 4 || self.has_fitting_values());
        shared >= 2
            && 5 * shared >= 4 * top.len().min(side.len())
            && 2 * side.len() > self.body.len()
            && is_plausible
    }

    /// Three edges with weights are square too, so it takes a matrix's values as well.
    fn has_fitting_values(&self) -> bool {
        let size = self.size.min(self.body.len());
        let is_unit = |cell| entry(cell).is_some_and(|value| (0.0..=1.0).contains(&value));
        self.cells().all(is_unit)
            || (0..size).all(|place| self.value(place, place) == 0.0)
            || size > 3
                && (0..size).all(|row| (0..row).all(|c| self.value(row, c) == self.value(c, row)))
    }

    /// With no names to match, the shape and the values must tell.
    fn is_convincing(&self) -> bool {
        let (top, side) = (self.top(), self.side());
        let is_numbered = |names: &[&str]| {
            let start = usize::from(names.first().is_some_and(|name| name.ends_with('1')));
            names.iter().zip(start..).all(|(name, count)| {
                name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse() == Ok(count)
            })
        };
        let are_names = |names: &[&str]| {
            names.iter().all(|name| {
                entry(name).is_none() || name.len() == 1 && !is_number(name) && !name.is_empty()
            })
        };
        let has_fitting_names = match (self.header, self.has_side) {
            (None, false) => true,
            (None, true) => are_names(&side) || is_numbered(&side) && self.size > 3,
            (Some(header), _)
                if is_header(header)
                    || top.iter().any(|name| name.len() > 1 && names_no_one(name)) =>
            {
                false
            }
            (Some(_), false) => are_names(&top) || is_numbered(&top),
            (Some(_), true) => {
                is_numbered(&top)
                    && (!top.iter().all(|name| is_number(name)) || are_names(&side))
                    && (is_numbered(&side) && side.iter().all(|name| is_number(name))
                        || (0..self.size.min(self.body.len()))
                            .all(|place| self.value(place, place) == 0.0))
            }
        };
        let is_full = self
            .body
            .iter()
            .all(|row| row.cells.len() == self.first + self.size || row.ends_with_separator);
        self.size >= 3 && is_full && has_fitting_names && self.has_fitting_values()
    }

    /// Such as people by events: many columns, and little in them but ones and zeros.
    fn joins_two_kinds(&self) -> bool {
        let is_binary = |cell: &&str| entry(cell).is_some_and(|value| value == 0.0 || value == 1.0);
        let has_corner = self.header.is_some_and(|header| {
            self.shift == 1 || self.has_side && header.cell(self.first - 1).is_empty()
        });
        let is_about_people = self.top().into_iter().any(|name| {
            names_a_cost(name) || names_worth(name) || names_activity(name) || names_no_one(name)
        });
        self.size >= if has_corner { 3 } else { 4 }
            && self.cells().all(|cell| is_binary(&cell))
            && self.cells().any(|cell| entry(cell) == Some(1.0))
            && !self.header.is_some_and(is_header)
            && !is_about_people
    }
}
