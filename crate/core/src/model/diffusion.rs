//! How word passes from one person to the next.

use super::error::{Error, Result, require};
use serde::{Deserialize, Serialize};

/// One threshold for all is reached to within this share of a person's weight.
pub(crate) const THRESHOLD_SLACK: f64 = 1e-9;

/// The two models of Kempe, Kleinberg and Tardos (2003).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Model {
    /// The independent cascade: whoever joins has one try at each neighbour.
    #[default]
    Cascade,
    /// Linear thresholds: an arc's probability is a weight, and a person joins once the weight of
    /// those who have joined reaches a hidden threshold.
    Threshold,
}

impl Model {
    pub(crate) fn is_cascade(&self) -> bool {
        *self == Self::Cascade
    }

    /// Refuses `what` under any model but the cascade.
    pub(crate) fn require_cascade(self, what: &str) -> Result<()> {
        require(self.is_cascade(), || {
            format!("{what} needs the cascade model, and the threshold model is chosen")
        })
    }
}

impl std::str::FromStr for Model {
    type Err = Error;

    /// Takes `cascade` or `ic`, and `threshold` or `lt`, in any case.
    fn from_str(name: &str) -> Result<Self> {
        match name.to_ascii_lowercase().as_str() {
            "cascade" | "ic" => Ok(Self::Cascade),
            "threshold" | "lt" => Ok(Self::Threshold),
            _ => Err(Error::Invalid(format!(
                "there is no model \"{name}\": use cascade (ic) or threshold (lt)"
            ))),
        }
    }
}
