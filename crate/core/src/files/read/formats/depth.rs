//! The limit on nesting, which keeps a damaged file from exhausting the stack.

use crate::model::error::Error;

/// Real files nest their elements some ten deep.
pub(super) const MAX_DEPTH: usize = 64;

pub(super) fn too_deep(line: usize) -> Error {
    Error::TooLarge(format!("line {line}: the nesting is past the limit of {MAX_DEPTH} levels"))
}
