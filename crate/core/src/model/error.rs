//! The one error type of the crate.

/// Why a call gave no result. Messages are written for the person who supplied the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is wrong as a whole, or a setting is out of range.
    #[error("{0}")]
    Invalid(String),
    /// One line of a file is wrong.
    #[error("line {line}: {cause}")]
    Line {
        /// Counted from 1.
        line: usize,
        /// What is wrong there.
        cause: String,
    },
    /// The input is past a stated limit.
    #[error("{0}")]
    TooLarge(String),
    /// The caller's own function failed, or made a move that the rules do not allow.
    #[error("{name}, in world {world}: {cause}")]
    #[non_exhaustive]
    Function {
        /// Of the contestant.
        name: String,
        /// Counted from 0.
        world: u32,
        /// What the function said, or what was wrong with its move.
        cause: String,
    },
    /// The caller stopped the work.
    #[error("cancelled")]
    Cancelled,
}

/// A result whose error is [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Refuses the input unless `holds`.
pub(crate) fn require(holds: bool, cause: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Invalid(cause())) }
}
