//! Finds the node that someone means by a typed name.

use super::name::{clean, whole_number};
use super::near::near_names;
use super::wording::{at_line, quoted};
use crate::model::error::{Error, Result};
use crate::model::network::{Network, Node};
use std::cell::OnceCell;
use std::collections::HashMap;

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
    /// The first name that was found only by a looser match.
    pub(super) notice: Option<String>,
}

impl<'a> Lookup<'a> {
    /// For the names of this network.
    pub fn new(network: &'a Network) -> Self {
        Self { network, folded: OnceCell::new(), notice: None }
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

    fn unknown(&self, name: &str) -> String {
        let near: Vec<_> = near_names(name, self.network).into_iter().map(quoted).collect();
        let offer = if near.is_empty() {
            String::new()
        } else {
            format!(". Did you mean {}?", near.join(" or "))
        };
        format!("the graph has no node called {}{offer}", quoted(name))
    }

    /// As [`Self::find`], for a name on a line of a file.
    pub(super) fn require(&mut self, name: &str, line: usize) -> Result<Node> {
        if name.is_empty() {
            return Err(at_line(line, "this row names no node"));
        }
        let node = self.find(name).ok_or_else(|| at_line(line, self.unknown(name)))?;
        if self.notice.is_none() && self.exactly(name).is_none() {
            let label = quoted(self.network.label(node));
            self.notice =
                Some(format!("{} on line {line} was taken to mean {label}.", quoted(name)));
        }
        Ok(node)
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
