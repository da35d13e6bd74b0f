//! What kind of thing each column holds, and which names.

use crate::files::read::headings::{is_among, names_a_relation, names_an_attribute, names_no_one};
use crate::files::read::name::{is_placeholder, key};
use crate::files::read::number::{is_fraction, is_number, yes_or_no};
use crate::files::read::table::cell_names::LINE_BREAK;
use crate::files::read::table::{Row, Table, direction_in};
use foldhash::{HashMap, HashSet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Blank,
    Words,
    Wholes,
    /// Times, fractions, answers of yes or no, arrows and the like.
    Other,
}

pub(super) struct Profile<'t> {
    pub kind: Kind,
    /// Each cell, or each part of one that may list several names.
    pub names: HashSet<&'t str>,
    pub filled: usize,
    /// Whether no cell comes twice.
    pub is_unique: bool,
    /// Whether its heading says that it holds something other than people.
    pub is_ruled_out: bool,
}

pub(super) struct Profiles<'t> {
    pub rows: Vec<&'t Row<'t>>,
    columns: Vec<Profile<'t>>,
    blank: Profile<'t>,
}

/// A date or a time of day, in any of the usual spellings.
pub(in crate::files::read::table) fn is_time(cell: &str) -> bool {
    const MONTHS: [&str; 12] =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let numbers = |text: &str, marks: &[char]| {
        text.split(marks).map(|n| n.parse().ok()).collect::<Option<Vec<u16>>>()
    };
    let start = cell.split([' ', 'T']).next().unwrap_or_default();
    let is_date =
        matches!(
            numbers(start, &['-', '/', '.']).as_deref(),
            Some([1800..=2100, 1..=12, 1..=31] | [1..=31, 1..=31, _])
        ) || matches!(numbers(start, &['-', '/']).as_deref(), Some([1800..=2100, 1..=12]));
    let is_clock =
        matches!(numbers(start, &[':']).as_deref(), Some([0..=24, 0..60] | [_, 0..60, 0..60]));
    let parts = || cell.split([' ', '-', ',']);
    let is_month = |part: &str| {
        part.get(..3).is_some_and(|start| MONTHS.iter().any(|m| m.eq_ignore_ascii_case(start)))
    };
    is_date
        || is_clock
        || parts().filter(|part| part.parse::<u16>().is_ok()).count() >= 2 && parts().any(is_month)
}

pub(super) fn is_year(cell: &str) -> bool {
    matches!(cell.parse(), Ok(1800..=2100))
}

/// Loosely, as evidence: whatever the mark, and without brackets, quotes or at signs.
pub(super) fn parts_of(cell: &str) -> impl Iterator<Item = &str> {
    let is_spaced_list =
        cell.contains(" @") || cell.bytes().all(|byte| byte == b' ' || byte.is_ascii_digit());
    cell.split(move |c| {
        matches!(c, '|' | ';' | ',' | '\n' | '、' | LINE_BREAK) || c == ' ' && is_spaced_list
    })
    .map(|part| part.trim_matches([' ', '[', ']', '{', '}', '\'', '"', '@']))
    .map(|part| part.strip_suffix(".0").unwrap_or(part))
    .filter(|part| !part.is_empty() && !is_placeholder(part))
}

fn kind_of(cells: &[&str], heading: &str) -> Kind {
    let all = |test: &dyn Fn(&str) -> bool| cells.iter().all(|cell| test(cell));
    let most = |test: &dyn Fn(&str) -> bool| {
        2 * cells.iter().filter(|cell| test(cell)).count() > cells.len()
    };
    let any = |test: &dyn Fn(&str) -> bool| cells.iter().any(|cell| test(cell));
    // "2,3" under "friends" is two people.
    let may_list = names_a_relation(heading) && !any(&|cell| cell.contains('.'));
    if cells.is_empty() {
        Kind::Blank
    } else if all(&is_number) && any(&is_fraction) && !may_list
        || any(&is_time) && most(&|cell| is_time(cell) || is_year(cell))
        || all(&|cell| cell.len() > 1 && yes_or_no(cell).is_some())
        || all(&|cell| direction_in(cell).is_some())
        || all(&|cell| cell.starts_with("{'") || cell == "{}")
    {
        Kind::Other
    } else if most(&|cell| parts_of(cell).all(is_number)) {
        Kind::Wholes
    } else {
        Kind::Words
    }
}

impl<'t> Profile<'t> {
    fn of(cells: &[&'t str], heading: &str) -> Self {
        let distinct: HashSet<_> = cells.iter().collect();
        let kind = kind_of(cells, heading);
        // Single numbers under "followers" count them.
        let counts_people = is_among(&key(heading), "followers following friends fans subscribers")
            && cells.iter().all(|cell| cell.parse::<u64>().is_ok());
        Self {
            kind,
            is_ruled_out: if kind == Kind::Words {
                names_an_attribute(heading)
            } else {
                names_no_one(heading) || counts_people
            },
            names: distinct.iter().flat_map(|cell| parts_of(cell)).collect(),
            filled: cells.len(),
            is_unique: distinct.len() == cells.len(),
        }
    }

    pub fn may_hold_names(&self) -> bool {
        matches!(self.kind, Kind::Words | Kind::Wholes)
    }

    pub fn shared_with(&self, other: &Self) -> usize {
        self.names.intersection(&other.names).count()
    }

    fn holds_unix_times(&self) -> bool {
        let is_recent = |name: &&str| {
            matches!(
                name.parse::<u64>(),
                Ok(600_000_000..2_100_000_000 | 600_000_000_000..2_100_000_000_000)
            )
        };
        self.kind == Kind::Wholes && self.names.iter().all(is_recent)
    }
}

impl<'t> Profiles<'t> {
    pub fn of(table: &'t Table) -> Self {
        let rows: Vec<_> =
            table.evidence().iter().filter(|row| !table.repeats_header(row)).collect();
        let mut cells = vec![Vec::new(); table.width()];
        for row in &rows {
            let filled = row
                .cells
                .iter()
                .zip(&mut cells)
                .filter(|(cell, _)| !cell.is_empty() && !is_placeholder(cell));
            filled.for_each(|(cell, column)| column.push(&**cell));
        }
        let mut columns: Vec<_> =
            cells.iter().enumerate().map(|(c, cells)| Profile::of(cells, table.name(c))).collect();
        // Long ids look like Unix times too, but then no two other columns can be the ends.
        if columns.iter().filter(|p| p.may_hold_names() && !p.holds_unix_times()).count() >= 2 {
            columns.iter_mut().filter(|p| p.holds_unix_times()).for_each(|p| p.kind = Kind::Other);
        }
        Self { rows, columns, blank: Profile::of(&[], "") }
    }

    pub fn get(&self, column: usize) -> &Profile<'t> {
        self.columns.get(column).unwrap_or(&self.blank)
    }

    pub fn columns_of_names(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(|&column| self.columns[column].may_hold_names())
    }

    /// True where one column mostly repeats the other, row by row.
    pub fn are_copies(&self, one: usize, other: usize) -> bool {
        let repeats = |row: &&&Row| {
            let (this, that) = (row.cell(one), row.cell(other));
            let is_within =
                |part, cell: &str| cell.len() < 200 && parts_of(cell).any(|p| p == part);
            !this.is_empty() && (this == that || is_within(this, that) || is_within(that, this))
        };
        3 * self.rows.iter().filter(repeats).count()
            > 2 * self.get(one).filled.min(self.get(other).filled)
    }

    /// True where a cell of `known` fixes that of `other`, as a person fixes their team.
    pub fn determines(&self, known: usize, other: usize) -> bool {
        let mut seen = HashMap::default();
        self.rows
            .iter()
            .all(|row| *seen.entry(row.cell(known)).or_insert(row.cell(other)) == row.cell(other))
    }

    /// The share of rows whose two cells make a new pair.
    pub fn variety(&self, one: usize, other: usize) -> f64 {
        let pairs: HashSet<_> =
            self.rows.iter().map(|row| (row.cell(one), row.cell(other))).collect();
        pairs.len() as f64 / self.rows.len().max(1) as f64
    }
}
