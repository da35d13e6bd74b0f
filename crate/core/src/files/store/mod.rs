//! The forms in which work is kept: a scenario file, the fragment of a link, and a campaign file.

mod campaign;
mod check;
mod file;
mod link;
mod version;

pub use campaign::{CampaignFile, is_campaign};
pub use file::scenario_file;
pub(crate) use file::{is_scenario, open_scenario};
pub use link::{Origin, pack_link, unpack_link};
pub use version::is_from_newer_release;

use crate::model::error::Error;
use crate::model::network::isolated;

fn damaged(subject: &str, cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error::Invalid(format!("this {subject} is damaged: {}", isolated(&cause)))
}
