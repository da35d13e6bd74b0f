//! A scenario small enough for a link: the version, a full stop, and zlib-packed JSON in base64url.
//!
//! A scenario that began as a built-in example names it, and holds only what has changed.

use super::check::checked_network;
use super::{damaged, version};
use crate::model::error::{Error, Result};
use crate::model::examples::example;
use crate::model::network::NetworkColumns;
use crate::model::scenario::Scenario;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::bufread::{ZlibDecoder, ZlibEncoder};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use std::io::Read;

const SUBJECT: &str = "link";
/// Browsers take far longer links, but mail and chat programs cut them.
const MAX_CHARACTERS: usize = 16_000;
const MAX_UNPACKED_BYTES: usize = 2_000_000;
/// A few characters of a link must not be able to ask for a huge graph.
const MAX_GENERATED_NODES: u32 = 100_000;

type Fields = Map<String, Value>;

/// The built-in example that a scenario began as.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Origin {
    pub id: String,
    pub nodes: Option<u32>,
    pub seed: u64,
}

impl Origin {
    fn fields(&self) -> Result<Fields> {
        if self.nodes > Some(MAX_GENERATED_NODES) {
            return Err(Error::TooLarge(format!(
                "a link's example is past the limit of {MAX_GENERATED_NODES} nodes"
            )));
        }
        fields_of(&example(&self.id, self.nodes, self.seed)?)
    }
}

/// The packed scenario, or `None` if it is too large for a link.
pub fn pack_link(scenario: &Scenario, origin: Option<Origin>) -> Result<Option<String>> {
    // An arc takes at least four bytes of JSON.
    if origin.is_none() && scenario.network.tails.len() > MAX_UNPACKED_BYTES / 4 {
        return Ok(None);
    }
    let mut fields = fields_of(scenario)?;
    if let Some(origin) = origin {
        remove_unchanged(&mut fields, &origin.fields()?);
        fields.insert("example".into(), json!(origin));
    }
    let json = Value::from(fields).to_string();
    if json.len() > MAX_UNPACKED_BYTES {
        return Ok(None);
    }
    let mut packed = Vec::new();
    ZlibEncoder::new(json.as_bytes(), Compression::best())
        .read_to_end(&mut packed)
        .map_err(|error| damaged(SUBJECT, error))?;
    let text = format!("{}.{}", version::of_scenario(scenario), URL_SAFE_NO_PAD.encode(packed));
    Ok((text.len() <= MAX_CHARACTERS).then_some(text))
}

/// What [`pack_link`] was given.
pub fn unpack_link(text: &str) -> Result<(Scenario, Option<Origin>)> {
    let cut = || damaged(SUBJECT, "part of it is missing or changed. Ask for it again");
    let (version, body) = text.split_once('.').ok_or_else(cut)?;
    version::check(version.parse().map_err(|_| cut())?, SUBJECT)?;
    let packed = URL_SAFE_NO_PAD.decode(body).map_err(|_| cut())?;
    let mut json = Vec::new();
    let mut decoder = ZlibDecoder::new(packed.as_slice()).take(MAX_UNPACKED_BYTES as u64 + 1);
    decoder.read_to_end(&mut json).map_err(|_| cut())?;
    if json.len() > MAX_UNPACKED_BYTES {
        let limit = MAX_UNPACKED_BYTES / 1_000_000;
        return Err(Error::TooLarge(format!("this link unpacks past the limit of {limit} MB")));
    }
    let mut fields: Fields = serde_json::from_slice(&json).map_err(|_| cut())?;
    let origin = fields.remove("example").unwrap_or_default();
    let origin: Option<Origin> = serde_json::from_value(origin).map_err(|_| cut())?;
    if let Some(origin) = &origin {
        restore_unchanged(&mut fields, origin.fields()?);
    }
    let mut scenario: Scenario = serde_json::from_value(fields.into()).map_err(|_| cut())?;
    from_differences(&mut scenario.network.tails);
    checked_network(&scenario).map_err(|error| damaged(SUBJECT, error))?;
    Ok((scenario, origin))
}

fn fields_of(scenario: &Scenario) -> Result<Fields> {
    let mut network = NetworkColumns::of(&checked_network(scenario)?);
    to_differences(&mut network.tails);
    let Scenario { title, setup, step, rival, .. } = scenario;
    let layout = scenario.layout.as_deref().map(rounded);
    let mut fields = json!({ "title": title, "network": network, "setup": setup, "layout": layout, "step": step });
    if let Some(rival) = rival {
        fields["rival"] = json!(rival);
    }
    serde_json::from_value(fields).map_err(|error| damaged(SUBJECT, error))
}

/// The set-up is compared setting by setting, and all else whole.
fn remove_unchanged(fields: &mut Fields, original: &Fields) {
    // A setting that is left out would come back from the example, so null stands for it.
    for key in original.keys() {
        fields.entry(key).or_insert(Value::Null);
    }
    fields.retain(|key, value| original.get(key) != Some(value));
    if let (Some(Value::Object(setup)), Some(Value::Object(original))) =
        (fields.get_mut("setup"), original.get("setup"))
    {
        remove_unchanged(setup, original);
    }
}

fn restore_unchanged(fields: &mut Fields, original: Fields) {
    for (key, value) in original {
        match (fields.get_mut(&key), value) {
            (Some(Value::Object(setup)), Value::Object(original)) if key == "setup" => {
                restore_unchanged(setup, original);
                setup.retain(|_, value| !value.is_null());
            }
            (None, value) => drop(fields.insert(key, value)),
            _ => {}
        }
    }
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

/// To a thousandth of the picture's size, or finer.
fn rounded(layout: &[f32]) -> Vec<f64> {
    let extent = layout.iter().fold(f32::MIN_POSITIVE, |most, value| most.max(value.abs()));
    let scale = 10_f64.powi(3 - f64::from(extent).log10().floor() as i32);
    layout.iter().map(|&value| (f64::from(value) * scale).round() / scale).collect()
}
