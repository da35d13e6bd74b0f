//! The scenario file: JSON that names its format and version.

use super::check::checked_network;
use super::{damaged, version};
use crate::model::error::Result;
use crate::model::network::Network;
use crate::model::scenario::Scenario;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

const FORMAT: &str = "seedwise-scenario";
const SUBJECT: &str = "scenario file";

#[derive(Serialize, Deserialize)]
struct Heading {
    format: String,
    version: u64,
}

#[derive(Serialize)]
struct File<Body> {
    #[serde(flatten)]
    heading: Heading,
    #[serde(flatten)]
    body: Body,
}

/// The fields of `body`, after the format and its version. Errors call the file `subject`.
pub(super) fn text_of(
    body: impl Serialize,
    format: &str,
    version: u64,
    subject: &str,
) -> Result<String> {
    let file = File { heading: Heading { format: format.into(), version }, body };
    Ok(serde_json::to_string(&file).map_err(|error| damaged(subject, error))? + "\n")
}

/// The version is checked first, since a newer file may not parse.
pub(super) fn body_of<Body: DeserializeOwned>(json: &[u8], subject: &str) -> Result<Body> {
    let heading: Heading = serde_json::from_slice(json).map_err(|error| damaged(subject, error))?;
    version::check(heading.version, subject)?;
    serde_json::from_slice(json).map_err(|error| damaged(subject, error))
}

/// The text of a scenario file. An unsound scenario is refused now, rather than when it is opened.
pub fn scenario_file(scenario: &Scenario) -> Result<String> {
    checked_network(scenario)?;
    text_of(scenario, FORMAT, version::of_scenario(scenario), SUBJECT)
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
    let scenario = body_of(text.as_bytes(), SUBJECT)?;
    let network = checked_network(&scenario).map_err(|error| damaged(SUBJECT, error))?;
    Ok((scenario, network))
}
