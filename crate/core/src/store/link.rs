//! A scenario small enough for a link: the version, a full stop, and zlib-packed JSON in base64url.

use super::check::checked_network;
use super::{check_version, damaged};
use crate::error::{Error, Result};
use crate::network::NetworkColumns;
use crate::scenario::Scenario;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::bufread::{ZlibDecoder, ZlibEncoder};
use std::io::Read;

const VERSION: u64 = 1;
const SUBJECT: &str = "link";
/// Browsers take far longer links, but mail and chat programs cut them.
const MAX_CHARACTERS: usize = 16_000;
const MAX_UNPACKED_BYTES: usize = 2_000_000;

/// The packed scenario, or `None` if it is too large for a link.
pub fn pack_link(scenario: &Scenario) -> Result<Option<String>> {
    // An arc takes at least four bytes of JSON.
    if scenario.network.tails.len() > MAX_UNPACKED_BYTES / 4 {
        return Ok(None);
    }
    let mut network = NetworkColumns::of(&checked_network(scenario)?);
    to_differences(&mut network.tails);
    let layout = scenario.layout.as_deref().map(rounded);
    let json = serde_json::to_vec(&Scenario { network, layout, ..scenario.clone() })
        .map_err(|error| damaged(SUBJECT, error))?;
    let mut packed = Vec::new();
    ZlibEncoder::new(json.as_slice(), Compression::best())
        .read_to_end(&mut packed)
        .map_err(|error| damaged(SUBJECT, error))?;
    let text = format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(packed));
    Ok((text.len() <= MAX_CHARACTERS && json.len() <= MAX_UNPACKED_BYTES).then_some(text))
}

/// The scenario that [`pack_link`] packed.
pub fn unpack_link(text: &str) -> Result<Scenario> {
    let cut = || damaged(SUBJECT, "part of it is missing or changed. Ask for it again");
    let (version, body) = text.split_once('.').ok_or_else(cut)?;
    check_version(version.parse().map_err(|_| cut())?, VERSION, SUBJECT)?;
    let packed = URL_SAFE_NO_PAD.decode(body).map_err(|_| cut())?;
    let mut json = Vec::new();
    let mut decoder = ZlibDecoder::new(packed.as_slice()).take(MAX_UNPACKED_BYTES as u64 + 1);
    decoder.read_to_end(&mut json).map_err(|_| cut())?;
    if json.len() > MAX_UNPACKED_BYTES {
        let limit = MAX_UNPACKED_BYTES / 1_000_000;
        return Err(Error::TooLarge(format!("this link unpacks past the limit of {limit} MB")));
    }
    let mut scenario: Scenario = serde_json::from_slice(&json).map_err(|_| cut())?;
    from_differences(&mut scenario.network.tails);
    checked_network(&scenario).map_err(|error| damaged(SUBJECT, error))?;
    Ok(scenario)
}

/// Sorted tails become runs of zeros, which pack to almost nothing.
fn to_differences(sorted: &mut [u32]) {
    let mut previous = 0;
    for value in sorted {
        *value -= std::mem::replace(&mut previous, *value);
    }
}

fn from_differences(differences: &mut [u32]) {
    let mut total = 0_u32;
    for value in differences {
        total = total.saturating_add(*value);
        *value = total;
    }
}

/// Keeps about a thousandth of the picture's size.
fn rounded(layout: &[f32]) -> Vec<f32> {
    let extent = layout.iter().fold(f32::MIN_POSITIVE, |most, value| most.max(value.abs()));
    let scale = 10_f64.powi(2 - f64::from(extent).log10().floor() as i32);
    layout.iter().map(|&value| ((f64::from(value) * scale).round() / scale) as f32).collect()
}
