//! What each policy is called, and which kind it is.

use crate::error::Error;
use crate::setup::Policy;
use std::fmt;
use std::str::FromStr;

/// Above this, HATP takes long enough to notice and the pooled policy does not.
const MOST_NODES_FOR_HATP: usize = 300;

impl Policy {
    /// Every policy.
    pub const LIST: &'static [Self] = &[
        Self::Adg,
        Self::AddAtp,
        Self::Hatp,
        Self::Pooled,
        Self::Hntp,
        Self::Nsg,
        Self::Ndg,
        Self::Ars,
        Self::All,
    ];

    /// Whether it watches each cascade before it decides on the next target.
    pub fn is_adaptive(self) -> bool {
        matches!(self, Self::Adg | Self::AddAtp | Self::Hatp | Self::Pooled | Self::Ars)
    }

    /// Its name in flags and JSON, which `parse` accepts.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    pub(crate) fn default_for(node_count: usize) -> Self {
        if node_count <= MOST_NODES_FOR_HATP { Self::Hatp } else { Self::Pooled }
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Adg => ("adg", "ADG"),
            Self::AddAtp => ("addatp", "AddATP"),
            Self::Hatp => ("hatp", "HATP"),
            Self::Pooled => ("pooled", "Pooled"),
            Self::Hntp => ("hntp", "HNTP"),
            Self::Nsg => ("nsg", "NSG"),
            Self::Ndg => ("ndg", "NDG"),
            Self::Ars => ("ars", "ARS"),
            Self::All => ("all", "All"),
        }
    }
}

/// The name for people to read.
impl fmt::Display for Policy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.names().1)
    }
}

impl FromStr for Policy {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let found =
            Self::LIST.iter().find(|policy| policy.name().eq_ignore_ascii_case(text.trim()));
        found.copied().ok_or_else(|| {
            let names: Vec<_> = Self::LIST.iter().map(|policy| policy.name()).collect();
            Error::Invalid(format!("no policy is called \"{text}\": use {}", names.join(", ")))
        })
    }
}
