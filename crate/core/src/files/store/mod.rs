//! The forms in which work is kept: a scenario file, the fragment of a link, and a campaign file.

mod campaign;
mod check;
mod file;
mod link;

pub use campaign::{CampaignFile, is_campaign};
pub use file::scenario_file;
pub(crate) use file::{is_scenario, open_scenario};
pub use link::{Origin, pack_link, unpack_link};

use crate::model::error::{Error, Result};

/// Refuses a version that this release does not know.
fn check_version(found: u64, newest: u64, subject: &str) -> Result<()> {
    match found {
        0 => Err(damaged(subject, "its version is 0")),
        _ if found <= newest => Ok(()),
        _ => Err(Error::Invalid(format!(
            "this {subject} is version {found}, from a newer Seedwise. This one reads up to version {newest}"
        ))),
    }
}

fn damaged(subject: &str, cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error::Invalid(format!("this {subject} is damaged: {cause}"))
}
