//! Finds the node that someone means by a typed name, or else the nearest names.

use super::name::{clean, whole_number};
use super::wording::{at_line, quoted};
use crate::model::error::{Error, Result};
use crate::model::network::{Network, Node};
use std::cell::OnceCell;
use std::collections::HashMap;

const MOST_OFFERED: usize = 3;
/// Of Jaro and Winkler, where 1 is the same name. A slip in a name of four letters just passes.
const LEAST_SIMILARITY: f64 = 0.8;
/// Comparing names takes time in the product of their lengths.
const LONGEST_NAME: usize = 200;

/// The node called `name`, after trimming and Unicode normalisation.
///
/// Failing that, "7.0" and "#7" find "7", and letter case is ignored where just one node then fits.
///
/// # Errors
/// If there is no such node. The message offers the nearest names.
pub fn node(name: &str, network: &Network) -> Result<Node> {
    Lookup::new(network).node(name)
}

/// As [`node`], for many names. The index that loose matches need is built only once.
pub struct Lookup<'a> {
    network: &'a Network,
    /// By lower-case name. `None` where several nodes share it.
    folded: OnceCell<HashMap<String, Option<Node>>>,
    notice: OnceCell<String>,
}

impl<'a> Lookup<'a> {
    /// For the names of this network.
    pub fn new(network: &'a Network) -> Self {
        Self { network, folded: OnceCell::new(), notice: OnceCell::new() }
    }

    fn exactly(&self, name: &str) -> Option<Node> {
        self.network.find(name).or_else(|| self.network.find(&clean(name)))
    }

    /// As [`node`].
    pub fn node(&self, name: &str) -> Result<Node> {
        self.find(name).ok_or_else(|| Error::Invalid(self.unknown(name)))
    }

    /// As [`node`], but spends no time on the nearest names.
    pub fn find(&self, name: &str) -> Option<Node> {
        let by_number = || self.network.find(&whole_number(name.trim())?.to_string());
        let is_digits = |rest: &&str| rest.bytes().all(|byte| byte.is_ascii_digit());
        let as_shown = || self.network.find(name.trim().strip_prefix('#').filter(is_digits)?);
        self.exactly(name).or_else(by_number).or_else(as_shown).or_else(|| {
            let folded = self.folded.get_or_init(|| fold(self.network));
            *folded.get(&clean(name).to_lowercase())?
        })
    }

    /// The names in a list such as "Sam, Val and Ned". A name may itself hold commas or an "and".
    pub fn names_in<'t>(&self, list: &'t str) -> Vec<&'t str> {
        const MOST_PARTS_OF_A_NAME: usize = 4;
        let marks = [",", " and "].into_iter().flat_map(|mark| list.match_indices(mark));
        let mut gaps: Vec<_> = marks.map(|(at, mark)| (at, at + mark.len())).collect();
        gaps.push((list.strip_suffix('.').unwrap_or(list).len(), list.len()));
        gaps.push((list.len(), list.len()));
        gaps.sort_unstable();
        let (mut names, mut start) = (Vec::new(), 0);
        while start < list.len() {
            let ahead = &gaps[gaps.partition_point(|gap| gap.0 < start)..];
            let mut longest_first = ahead.iter().take(MOST_PARTS_OF_A_NAME + 1).rev();
            let known = longest_first.find(|gap| self.find(&list[start..gap.0]).is_some());
            let &(end, next) = known.unwrap_or(&ahead[0]);
            names.extend(Some(list[start..end].trim()).filter(|name| !name.is_empty()));
            start = next;
        }
        names
    }

    /// Nearest first.
    pub(super) fn near(&self, name: &str, among: impl Iterator<Item = Node>) -> Vec<String> {
        let wanted = clean(name).to_lowercase();
        if wanted.is_empty() || wanted.len() > LONGEST_NAME {
            return Vec::new();
        }
        let similarity = |label: &str| {
            let label = label.to_lowercase();
            let is_part = wanted.len() > 2 && label.contains(&wanted);
            strsim::jaro_winkler(&wanted, &label).max(if is_part { LEAST_SIMILARITY } else { 0.0 })
        };
        let labels = among.map(|node| self.network.label(node));
        let scored = labels
            .filter(|label| label.len() <= LONGEST_NAME)
            .map(|label| (similarity(label), label));
        let mut near: Vec<_> = scored.filter(|(score, _)| *score >= LEAST_SIMILARITY).collect();
        near.sort_by(|a, b| b.0.total_cmp(&a.0));
        near.into_iter().take(MOST_OFFERED).map(|(_, label)| quoted(label)).collect()
    }

    fn unknown(&self, name: &str) -> String {
        let near = self.near(name, self.network.nodes());
        let offer = (!near.is_empty()).then(|| format!(". Did you mean {}?", near.join(" or ")));
        format!("the graph has no node called {}{}", quoted(name), offer.unwrap_or_default())
    }

    /// As [`Self::node`], for a name on a line of a file.
    pub(super) fn require(&self, name: &str, line: usize) -> Result<Node> {
        self.noting(name, line).ok_or_else(|| at_line(line, self.unknown(name)))
    }

    /// As [`Self::find`], and notes the first name that fits only loosely.
    pub(super) fn noting(&self, name: &str, line: usize) -> Option<Node> {
        let node = self.find(name)?;
        if self.exactly(name).is_none() {
            let [typed, label] = [name, self.network.label(node)].map(quoted);
            self.notice
                .get_or_init(|| format!("{typed} on line {line} was taken to mean {label}."));
        }
        Some(node)
    }

    pub(super) fn notice(&self) -> Option<String> {
        self.notice.get().cloned()
    }
}

fn fold(network: &Network) -> HashMap<String, Option<Node>> {
    let mut folded = HashMap::new();
    for node in network.nodes() {
        let entry = folded.entry(clean(network.label(node)).to_lowercase());
        entry.and_modify(|shared| *shared = None).or_insert(Some(node));
    }
    folded
}
