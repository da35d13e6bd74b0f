//! The campaign file: a scenario and a ledger, as JSON that names its format and version.

use super::check::checked_network;
use super::file::Heading;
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

#[derive(Serialize)]
struct Headed<'a> {
    format: &'static str,
    version: u64,
    ledger: &'a Ledger,
    scenario: &'a Scenario,
}

impl CampaignFile {
    /// An unsound campaign is refused now, rather than when it is opened.
    pub fn text(&self) -> Result<String> {
        self.checked_network()?;
        let Self { ledger, scenario } = self;
        let file = Headed {
            format: FORMAT,
            version: version::of_campaign(scenario, ledger),
            ledger,
            scenario,
        };
        Ok(serde_json::to_string(&file).map_err(|error| damaged(SUBJECT, error))? + "\n")
    }

    pub fn open(bytes: &[u8]) -> Result<(Self, Network)> {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if !is_campaign(&String::from_utf8_lossy(bytes)) {
            return Err(Error::Invalid("this is not a Seedwise campaign file".into()));
        }
        let heading: Heading =
            serde_json::from_slice(bytes).map_err(|error| damaged(SUBJECT, error))?;
        version::check(heading.version, SUBJECT)?;
        let file: Self = serde_json::from_slice(bytes).map_err(|error| damaged(SUBJECT, error))?;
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
    super::file::names_format(text, FORMAT)
}
