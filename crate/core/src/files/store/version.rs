//! The stored formats share their versions. Work is written in the oldest that can hold it, so that
//! it opens in as many releases as can show it rightly.

use super::damaged;
use crate::activity::campaign::Ledger;
use crate::model::error::{Error, Result};
use crate::model::scenario::Scenario;
use serde_json::{Value, json};

const NEWEST: u64 = 2;

/// Every key, and every name of a choice, that version 1 has in a set-up.
const SETUP_WORDS_OF_1: &str = "probability auto wc column trivalency constant targets table node \
    cost top k degree uniform random lambda pick policy adg addatp hatp pooled hntp nsg ndg ars all \
    accuracy epsilon floor dynamic_floor samples seed world forced tail head live";
const LEDGER_WORDS_OF_1: &str = "value entries paid node cost passed declined reported nodes";

fn uses_only(value: &Value, words: &str) -> bool {
    let is_known = |word: &str| words.split(' ').any(|known| known == word);
    match value {
        Value::String(word) => is_known(word),
        Value::Array(items) => items.iter().all(|item| uses_only(item, words)),
        Value::Object(fields) => {
            fields.iter().all(|(key, value)| is_known(key) && uses_only(value, words))
        }
        _ => true,
    }
}

pub(super) fn of_scenario(scenario: &Scenario) -> u64 {
    let fits_first =
        scenario.network.weights.is_none() && uses_only(&json!(scenario.setup), SETUP_WORDS_OF_1);
    if fits_first { 1 } else { NEWEST }
}

pub(super) fn of_campaign(scenario: &Scenario, ledger: &Ledger) -> u64 {
    if uses_only(&json!(ledger), LEDGER_WORDS_OF_1) { of_scenario(scenario) } else { NEWEST }
}

/// Refuses a version that this release does not know.
pub(super) fn check(found: u64, subject: &str) -> Result<()> {
    match found {
        0 => Err(damaged(subject, "its version is 0")),
        1..=NEWEST => Ok(()),
        _ => Err(Error::Invalid(format!(
            "this {subject} is version {found}, from a newer Seedwise. This one reads up to version {NEWEST}"
        ))),
    }
}
