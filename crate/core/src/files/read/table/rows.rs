//! Splits text into rows of cells, with no allocation for a plain row.
//!
//! CSV libraries neither split on runs of blanks nor allow padding before a quote, and they let an
//! unclosed quote swallow the rest of a file. Edge lists need all three.

use crate::files::read::name::SPREADSHEET_ERRORS;
use crate::files::read::wording::{LineCount, at_line, quoted};
use crate::model::error::Result;
use std::borrow::Cow;
use std::collections::HashSet;

const MAX_CELLS: usize = 100_000;
const MAX_LEADING_COMMENTS: usize = 100;

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    /// A space stands for any run of spaces and tabs.
    pub separator: u8,
    /// Names may start with `#`, so only `#` and a blank start a comment.
    pub hash_is_text: bool,
}

impl Dialect {
    pub const BLANKS: Self = Self { separator: b' ', hash_is_text: false };
}

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    pub line: usize,
    /// Trimmed and unquoted, up to the last that is not empty.
    pub cells: Vec<Cow<'a, str>>,
    pub ends_with_separator: bool,
    pub has_quotes: bool,
}

impl Row<'_> {
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The cells that are not empty.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }

    pub fn has_repeat(&self) -> bool {
        let mut seen = HashSet::new();
        !self.texts().all(|text| seen.insert(text))
    }

    pub fn header_notice(&self) -> String {
        let names = quoted(&self.texts().collect::<Vec<_>>().join(", "));
        format!("Line {}, {names}, was read as the columns' names.", self.line)
    }
}

#[derive(Clone)]
pub struct Rows<'a> {
    text: &'a str,
    dialect: Dialect,
    at: usize,
    line: usize,
    has_begun: bool,
    /// The comments above the first row, without their marks.
    pub leading_comments: Vec<&'a str>,
    later_comments: LineCount,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Self {
        let (leading_comments, later_comments) = Default::default();
        Self { text, dialect, at: 0, line: 1, has_begun: false, leading_comments, later_comments }
    }

    /// Fills `row` with the next row that holds anything. False at the end of the text.
    pub fn read(&mut self, row: &mut Row<'a>) -> Result<bool> {
        row.cells.clear();
        while row.cells.is_empty() && self.at < self.text.len() {
            self.skip_padding();
            (row.line, row.has_quotes) = (self.line, false);
            if self.is_at_comment() {
                self.skip_comment();
            } else if !self.read_whole_numbers(row) {
                row.cells.clear();
                self.read_cells(row)?;
            }
            self.at += 1;
            self.line += 1;
        }
        self.has_begun = true;
        Ok(!row.cells.is_empty())
    }

    /// The notice for comments among the rows, any of which might have been meant as a row.
    pub fn skipped_comments(&self) -> Option<String> {
        self.later_comments.skipped("comment line")
    }

    /// The end of the text reads as the end of a line.
    #[inline]
    fn byte(&self, at: usize) -> u8 {
        self.text.as_bytes().get(at).copied().unwrap_or(b'\n')
    }

    #[inline]
    fn after_padding(&self, mut at: usize) -> usize {
        let pads_with_tabs = self.dialect.separator != b'\t';
        while matches!(self.byte(at), b' ' | b'\r') || self.byte(at) == b'\t' && pads_with_tabs {
            at += 1;
        }
        at
    }

    #[inline]
    fn skip_padding(&mut self) {
        self.at = self.after_padding(self.at);
    }

    #[inline]
    fn is_at_comment(&self) -> bool {
        match self.byte(self.at) {
            b'#' if SPREADSHEET_ERRORS.iter().any(|e| self.text[self.at..].starts_with(e)) => false,
            b'#' => !self.dialect.hash_is_text || self.byte(self.at + 1).is_ascii_whitespace(),
            b'%' => true,
            b'/' => self.byte(self.at + 1) == b'/',
            _ => false,
        }
    }

    fn rest_of_line(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let length = rest.find('\n').unwrap_or(rest.len());
        self.at += length;
        rest[..length].trim_end()
    }

    fn skip_comment(&mut self) {
        let comment = self.rest_of_line().trim_start_matches(['#', '%', '/']).trim_start();
        if self.has_begun {
            self.later_comments.add(self.line);
        } else if self.leading_comments.len() < MAX_LEADING_COMMENTS {
            self.leading_comments.push(comment);
        }
    }

    /// Reads in one pass the usual row of a large file: whole numbers, parted by single separators.
    /// False for any other row, which is then still to be read.
    #[inline]
    fn read_whole_numbers(&mut self, row: &mut Row<'a>) -> bool {
        let (separator, mut rest) = (self.dialect.separator, &self.text[self.at..]);
        if separator.is_ascii_digit() || separator == b'-' {
            return false;
        }
        while row.cells.len() < MAX_CELLS {
            let sign = usize::from(rest.as_bytes().first() == Some(&b'-'));
            let digits = rest.as_bytes()[sign..].iter().position(|byte| !byte.is_ascii_digit());
            let Some(digits @ 1..) = digits else { break };
            let (cell, after) = rest.split_at(sign + digits);
            row.cells.push(cell.into());
            let line_end = match after.as_bytes() {
                [byte, ..] if *byte == separator => {
                    rest = &after[1..];
                    continue;
                }
                [b'\n', ..] => 0,
                [b'\r', b'\n', ..] => 1,
                _ => break,
            };
            (self.at, row.ends_with_separator) = (self.text.len() - after.len() + line_end, false);
            return true;
        }
        false
    }

    fn read_cells(&mut self, row: &mut Row<'a>) -> Result<()> {
        let by_blanks = self.dialect.separator == b' ';
        row.ends_with_separator = false;
        while self.byte(self.at) != b'\n' {
            if row.cells.len() == MAX_CELLS {
                return Err(at_line(row.line, format!("past the limit of {MAX_CELLS} columns")));
            }
            let cell = match (self.byte(self.at), self.byte(self.at + 1)) {
                (quote @ (b'"' | b'\''), _) => match self.quoted_cell(quote)? {
                    Some(cell) => {
                        row.has_quotes = true;
                        cell
                    }
                    None => self.bare_cell().into(),
                },
                // The attributes that networkx writes after an edge.
                (b'{', b'\'' | b'}') if row.cells.len() >= 2 => self.rest_of_line().into(),
                (b'#', next) if by_blanks && next.is_ascii_whitespace() => {
                    self.rest_of_line();
                    break;
                }
                _ => self.bare_cell().into(),
            };
            row.cells.push(cell);
            self.skip_padding();
            row.ends_with_separator = self.byte(self.at) == self.dialect.separator;
            if row.ends_with_separator {
                self.at = self.after_padding(self.at + 1);
            }
        }
        row.ends_with_separator |= row.cells.len() > 1 && row.cell(row.cells.len() - 1).is_empty();
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok(())
    }

    #[inline]
    fn bare_cell(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let end = match self.dialect.separator {
            b' ' => rest.bytes().position(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n')),
            separator => rest.bytes().position(|byte| byte == separator || byte == b'\n'),
        };
        let cell = &rest[..end.unwrap_or(rest.len())];
        self.at += cell.len();
        if cell.bytes().next_back().is_some_and(|last| last.is_ascii_graphic())
            && cell.as_bytes()[0].is_ascii()
        {
            return cell;
        }
        cell.trim()
    }

    fn ends_cell(&self, at: usize) -> bool {
        let next = self.after_padding(at);
        let separator = self.dialect.separator;
        self.byte(next) == b'\n' || self.byte(next) == separator || separator == b' ' && next > at
    }

    /// `None` if the quote turns out to be part of a bare name, as in `'t Hooft` or `"Big" Al`.
    fn quoted_cell(&mut self, quote: u8) -> Result<Option<Cow<'a, str>>> {
        let start = self.at + 1;
        let (mut at, mut line_ends, mut escape) = (start, 0, None);
        loop {
            match (self.byte(at), self.byte(at + 1)) {
                (b'\n', _) if quote == b'\'' => return Ok(None),
                (b'\n', _) if at < self.text.len() => line_ends += 1,
                (b'"', b'"') if quote == b'"' => (at, escape) = (at + 1, Some("\"\"")),
                // R's write.table escapes with a backslash.
                (b'\\', b'"') if self.dialect.separator == b' ' && !self.ends_cell(at + 2) => {
                    (at, escape) = (at + 1, Some("\\\""));
                }
                (byte, _) if byte == quote && self.ends_cell(at + 1) => break,
                (byte, _) if byte == quote && line_ends == 0 => return Ok(None),
                (byte, _) if byte == quote || at >= self.text.len() => {
                    return Err(at_line(self.line, "a quote opens here and is never closed"));
                }
                _ => {}
            }
            at += 1;
        }
        (self.at, self.line) = (at + 1, self.line + line_ends);
        let cell = self.text[start..at].trim();
        Ok(Some(escape.map_or(cell.into(), |escape| cell.replace(escape, "\"").into())))
    }
}
