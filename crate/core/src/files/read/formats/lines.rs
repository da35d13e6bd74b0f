//! Line numbers for parsers that only know offsets, and their limit on nesting.

use crate::model::error::Error;

/// Keeps a damaged file from exhausting the stack. Real ones nest some ten deep.
pub(super) const MAX_DEPTH: usize = 64;

pub(super) fn too_deep(line: usize) -> Error {
    Error::TooLarge(format!("line {line}: the nesting is past the limit of {MAX_DEPTH} levels"))
}

/// Quick as long as the offsets asked for mostly rise.
pub(super) struct Lines<'a> {
    bytes: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        let offset = offset.min(self.bytes.len());
        let between = &self.bytes[offset.min(self.offset)..offset.max(self.offset)];
        let ends = memchr::memchr_iter(b'\n', between).count();
        self.line = if offset < self.offset { self.line - ends } else { self.line + ends };
        self.offset = offset;
        self.line
    }

    /// The line where `part`, a slice of the text, starts.
    pub fn of(&mut self, part: &str) -> usize {
        self.at(part.as_ptr().addr() - self.bytes.as_ptr().addr())
    }
}
