//! The `--seed` flag.

use crate::report::tell;
use anyhow::Result;
use seedwise::fresh_seed;
use std::str::FromStr;

#[derive(Clone, Copy, PartialEq)]
pub enum Seed {
    Given(u64),
    Random,
}

impl FromStr for Seed {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "random" => Ok(Self::Random),
            _ => text.parse().map(Self::Given).map_err(|_| "use a whole number from 0, or random"),
        }
    }
}

impl Seed {
    /// A drawn seed is told at once, so that even an interrupted run can be repeated.
    pub fn number(self) -> Result<u64> {
        match self {
            Self::Given(seed) => Ok(seed),
            Self::Random => {
                let seed = fresh_seed()?;
                tell(
                    "notice",
                    &format!("Drew the seed {seed}. To repeat this, use --seed {seed}."),
                );
                Ok(seed)
            }
        }
    }
}
