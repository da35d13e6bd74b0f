//! The campaign file: a scenario and a ledger, as JSON that names its format and version.

use super::check::checked_network;
use super::file::{body_of, names_format, text_of};
use super::{damaged, version};
use crate::activity::campaign::Ledger;
use crate::model::error::{Error, Result};
use crate::model::network::Network;
use crate::model::scenario::Scenario;
use serde::{Deserialize, Serialize};

const FORMAT: &str = "seedwise-campaign";
const SUBJECT: &str = "campaign file";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CampaignFile {
    pub ledger: Ledger,
    /// Its targets are listed, with their costs in money.
    pub scenario: Scenario,
}

impl CampaignFile {
    /// An unsound campaign is refused now, rather than when it is opened.
    pub fn text(&self) -> Result<String> {
        self.checked_network()?;
        text_of(self, FORMAT, version::of_campaign(&self.scenario, &self.ledger), SUBJECT)
    }

    pub fn open(bytes: &[u8]) -> Result<(Self, Network)> {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if !is_campaign(&String::from_utf8_lossy(bytes)) {
            return Err(Error::Invalid("this is not a Seedwise campaign file".into()));
        }
        let file: Self = body_of(bytes, SUBJECT)?;
        let network = file.checked_network().map_err(|error| damaged(SUBJECT, error))?;
        Ok((file, network))
    }

    fn checked_network(&self) -> Result<Network> {
        let network = checked_network(&self.scenario)?;
        self.ledger.check(&self.scenario.setup, network.node_count())?;
        Ok(network)
    }
}

/// True of a newer or damaged one too.
pub fn is_campaign(text: &str) -> bool {
    names_format(text, FORMAT)
}
