//! The start of a table, on which every guess about it rests.

use super::arrows::direction_in;
use super::dialect;
use super::rows::{Dialect, Row, Rows};
use crate::files::read::headings::names_an_index;
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::wording::{column_title, counted, quoted};
use crate::model::error::Result;

const OWN_HEADER: &str = "source,target,type";

/// A table's first rows, from which titles and a header can be taken before the body is read.
pub struct Table<'a> {
    pub(super) text: &'a str,
    pub dialect: Dialect,
    pub(super) comments: Vec<&'a str>,
    pub(super) rows: Vec<Row<'a>>,
    /// Whether `rows` holds all of them.
    pub(super) is_whole: bool,
    /// How many of `rows` come before the body.
    pub(super) skipped: usize,
    pub(super) header: Option<Row<'a>>,
}

impl<'a> Table<'a> {
    /// `is_header` knows the column names of this kind of table, which betray the separator.
    pub fn open(
        text: &'a str,
        separator: Option<char>,
        is_header: fn(&Row) -> bool,
    ) -> Result<Self> {
        let (hint, text) = dialect::split_hint(text);
        let dialect = dialect::detect(text, separator.or(hint), is_header)?;
        let mut reader = Rows::new(text, dialect);
        let rows = dialect::sample(&mut reader, dialect::EVIDENCE_ROWS);
        let is_whole = reader.read(&mut Row::default()) != Ok(true);
        let comments = reader.leading_comments;
        Ok(Self { text, dialect, comments, rows, is_whole, skipped: 0, header: None })
    }

    /// The first rows of the body, which show its shape.
    pub fn sample(&self) -> &[Row<'a>] {
        &self.evidence()[..self.evidence().len().min(dialect::SAMPLE_ROWS)]
    }

    /// More of them, which show what names its columns share.
    pub(super) fn evidence(&self) -> &[Row<'a>] {
        &self.rows[self.skipped..]
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample().iter().map(move |row| row.cell(column))
    }

    pub(super) fn width(&self) -> usize {
        self.evidence().iter().chain(&self.header).map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// The columns that have a name or a value.
    pub fn filled_columns(&self) -> Vec<usize> {
        let is_filled = |&column: &usize| {
            !self.name(column).is_empty() || self.column(column).any(|cell| !cell.is_empty())
        };
        (0..self.width()).filter(is_filled).collect()
    }

    pub fn name(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.cell(column))
    }

    /// How a message names the column.
    pub fn title(&self, column: usize) -> String {
        column_title(self.name(column), column)
    }

    pub fn header_width(&self) -> Option<usize> {
        self.header.as_ref().map(|header| header.cells.len())
    }

    pub fn skip_titles(&mut self, count: usize, notices: &mut Vec<String>) {
        if let Some(first) = self.sample().first().filter(|_| count > 0) {
            let title = quoted(&first.texts().collect::<Vec<_>>().join(" "));
            notices.push(format!("Skipped {} above the table: {title}.", counted(count, "row")));
            self.skipped += count;
        }
    }

    pub fn take_header(&mut self, notices: &mut Vec<String>) {
        let Some(mut header) = self.sample().first().cloned() else { return };
        self.skipped += 1;
        // R's write.table gives its row names no heading, not even an empty one.
        let is_one_short =
            self.sample().iter().all(|row| row.cells.len() == header.cells.len() + 1);
        let last = header.cells.len();
        let is_words = self.column(last).all(|cell| !is_number(cell));
        let starts_as_in_r =
            self.column(0).next() == Some("1") && !self.column(last).any(is_fraction);
        let is_numbered = self.dialect.separator != b',' && self.counts_rows(0);
        let has_row_names =
            header.has_quotes || is_numbered && (last > 2 || is_words || starts_as_in_r);
        if is_one_short && has_row_names && !self.sample().is_empty() && !header.cell(0).is_empty()
        {
            header.cells.insert(0, "".into());
            notices.push("The first column has no heading, so it was read as row names.".into());
        }
        self.header = Some(header);
    }

    /// Takes the next row as the header, with `shift` empty cells before it.
    pub(super) fn take_header_shifted(&mut self, shift: usize) {
        self.header = self.sample().first().cloned();
        self.skipped += 1;
        if let Some(header) = &mut self.header {
            header.cells.splice(0..0, std::iter::repeat_n("".into(), shift));
        }
    }

    /// This project's own export, in which every name means just what it says.
    pub(super) fn is_own_export(&self) -> bool {
        self.text.starts_with(OWN_HEADER)
            && self.rows.iter().skip(1).all(|row| {
                row.has_quotes && (row.cells.len() == 1 || direction_in(row.cell(2)).is_some())
            })
    }

    /// networkx stamps its adjacency lists, and not its edge lists.
    pub(super) fn is_by_networkx(&self) -> bool {
        self.comments.iter().any(|comment| comment.starts_with("GMT "))
    }

    /// True of a header that comes again, as where two files were joined.
    #[inline]
    pub fn repeats_header(&self, row: &Row) -> bool {
        let may_be = |header: &&Row| header.cell(1).len() == row.cell(1).len();
        self.header.as_ref().filter(may_be).is_some_and(|header| self.is_repeat(header, row))
    }

    #[inline(never)]
    fn is_repeat(&self, header: &Row, row: &Row) -> bool {
        header.cells.get(1..) == row.cells.get(1..)
            && (header.has_quotes || !row.has_quotes || !self.text.starts_with(OWN_HEADER))
            && header.cell(0) == row.cell(0).trim_start_matches('\u{feff}')
            && row.texts().any(|text| !is_number(text))
    }

    pub(super) fn counts_rows(&self, column: usize) -> bool {
        let start = usize::from(self.column(column).next() == Some("1"));
        self.column(column).zip(start..).all(|(cell, count)| cell.parse() == Ok(count))
    }

    /// True of a leading column that only numbers the rows, as pandas and R write one.
    pub fn is_index(&self, column: usize) -> bool {
        column == 0 && self.header.is_some() && names_an_index(self.name(0))
    }

    /// Every row after the titles and the header.
    pub fn body(&self) -> Result<Rows<'a>> {
        let (mut rows, mut row) = (Rows::new(self.text, self.dialect), Row::default());
        for _ in 0..self.skipped {
            rows.read(&mut row)?;
        }
        Ok(rows)
    }
}
