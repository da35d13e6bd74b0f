//! How much one file may unpack to, across all that it holds.

use crate::model::error::{Error, Result};
use std::io::{self, ErrorKind, Read, Write};

/// Real graphs shrink some 3 to 50 times. Only a file built to exhaust memory does far better.
const MAX_RATIO: u64 = 200;
/// Content this small is harmless, however well it was packed.
const HARMLESS_BYTES: u64 = 32_000_000;
const CHUNK_BYTES: u64 = 1 << 20;

#[derive(Clone, Copy)]
pub(super) struct Quota {
    packed: u64,
    limit: u64,
    spent: u64,
}

fn too_large(subject: &str, limit: u64) -> Error {
    Error::TooLarge(format!("{subject} larger than the limit of {} MB", limit / 1_000_000))
}

impl Quota {
    pub fn for_file(size: usize, limit: u64) -> Result<Self> {
        let packed = size as u64;
        let quota = Self { packed, limit, spent: 0 };
        if packed <= limit { Ok(quota) } else { Err(too_large("the file is", limit)) }
    }

    pub fn left(&self) -> u64 {
        let allowed = HARMLESS_BYTES.max(self.packed.saturating_mul(MAX_RATIO));
        self.limit.min(allowed).saturating_sub(self.spent)
    }

    pub fn spend(&mut self, bytes: u64) -> Result<()> {
        self.spend_having_read(bytes, self.packed)
    }

    fn spend_having_read(&mut self, bytes: u64, consumed: u64) -> Result<()> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > self.limit {
            return Err(too_large("unpacked, the file is", self.limit));
        }
        if self.spent > HARMLESS_BYTES.max(consumed.min(self.packed).saturating_mul(MAX_RATIO)) {
            return Err(Error::TooLarge(format!(
                "the file unpacks to more than {MAX_RATIO} times its size, which is past the limit: \
                 if it is a graph, unpack it or save it as CSV first"
            )));
        }
        Ok(())
    }

    /// `consumed` tells how much of the packed file is behind, so that a bomb is stopped early.
    pub fn copy<Packed: Read>(
        &mut self,
        from: &mut Packed,
        to: &mut impl Write,
        format: &str,
        consumed: impl Fn(&Packed) -> u64,
    ) -> Result<()> {
        loop {
            match io::copy(&mut from.by_ref().take(CHUNK_BYTES), to) {
                Ok(0) => return Ok(()),
                Ok(bytes) => self.spend_having_read(bytes, consumed(from))?,
                Err(error) => {
                    let is_cut = error.kind() == ErrorKind::UnexpectedEof;
                    let fault = if is_cut { "cut short" } else { "damaged" };
                    let cause = format!("the {format} file is {fault}: fetch it again");
                    return Err(Error::Invalid(cause));
                }
            }
        }
    }
}
