//! The scenario file: JSON that names its format and version.

use super::check::checked_network;
use super::{damaged, version};
use crate::model::error::Result;
use crate::model::network::Network;
use crate::model::scenario::Scenario;
use serde::{Deserialize, Serialize};

const FORMAT: &str = "seedwise-scenario";
const SUBJECT: &str = "scenario file";

#[derive(Serialize, Deserialize)]
pub(super) struct Heading {
    format: String,
    pub version: u64,
}

#[derive(Serialize)]
struct File<'a> {
    #[serde(flatten)]
    heading: Heading,
    #[serde(flatten)]
    scenario: &'a Scenario,
}

/// The text of a scenario file. An unsound scenario is refused now, rather than when it is opened.
pub fn scenario_file(scenario: &Scenario) -> Result<String> {
    checked_network(scenario)?;
    let file = File {
        heading: Heading { format: FORMAT.into(), version: version::of_scenario(scenario) },
        scenario,
    };
    Ok(serde_json::to_string(&file).map_err(|error| damaged(SUBJECT, error))? + "\n")
}

pub(crate) fn is_scenario(text: &str) -> bool {
    names_format(text, FORMAT)
}

/// True even if the file is cut short, or an editor has reordered its keys.
pub(super) fn names_format(text: &str, format: &str) -> bool {
    text.match_indices(format)
        .any(|(at, _)| text[..at].trim_end_matches(['"', ':', ' ']).ends_with("\"format"))
}

pub(crate) fn open_scenario(text: &str) -> Result<(Scenario, Network)> {
    let heading: Heading = serde_json::from_str(text).map_err(|error| damaged(SUBJECT, error))?;
    version::check(heading.version, SUBJECT)?;
    let scenario = serde_json::from_str(text).map_err(|error| damaged(SUBJECT, error))?;
    let network = checked_network(&scenario).map_err(|error| damaged(SUBJECT, error))?;
    Ok((scenario, network))
}
