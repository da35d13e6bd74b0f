//! The `--seed-set` flag: `[NAME=]LIST`, where LIST is a file or names.

use crate::files;
use crate::names::nodes_named;
use crate::report::tell;
use anyhow::{Context, Result, ensure};
use seedwise::read::Lookup;
use seedwise::{Network, Problem, SeedSet};
use std::path::Path;

pub const HELP: &str = "Seeds of your own: a file of names, or names separated by commas. With no word \
                        on targets, everyone is one, for free, and --at-most is the size of the largest set";

/// One use of the flag.
pub struct Source<'a> {
    name: Option<&'a str>,
    list: &'a str,
}

impl<'a> Source<'a> {
    /// A file or a node may have "=" in its own name.
    pub fn of(flag: &'a str, network: Option<&Network>) -> Self {
        let is_node =
            |name| network.is_some_and(|network| Lookup::new(network).find(name).is_some());
        let is_whole = |before: &str| {
            Path::new(flag).exists()
                || is_node(flag)
                || flag.split(',').all(is_node)
                || before.is_empty()
        };
        match flag.split_once('=').filter(|(before, _)| !is_whole(before)) {
            Some((name, list)) => Self { name: Some(name), list },
            None => Self { name: None, list: flag },
        }
    }

    pub fn file(&self) -> Option<&'a Path> {
        Some(Path::new(self.list)).filter(|path| path.exists())
    }

    /// The name that was given, or else the file's without its ending, or else the list itself.
    pub fn name(&self) -> &'a str {
        self.name.unwrap_or(self.file().map_or(self.list, |_| SeedSet::name_for_file(self.list)))
    }

    /// Whether the name was only taken from a file, so that its path may stand in for it.
    pub fn is_named_for_file(&self) -> bool {
        self.name.is_none() && self.file().is_some()
    }

    pub fn list(&self) -> &'a str {
        self.list
    }

    pub fn read(&self, network: &Network) -> Result<SeedSet> {
        let list = self.list;
        let seeds = match self.file() {
            Some(path) => {
                let listed =
                    SeedSet::read(&files::read(path)?, network).context(list.to_owned())?;
                listed
                    .notices
                    .iter()
                    .for_each(|notice| tell("notice", &format!("{list}: {notice}")));
                listed.items
            }
            None => nodes_named(network, &[list.to_owned()])
                .with_context(|| format!("there is no file {list}, so it was taken for names"))?,
        };
        ensure!(!seeds.is_empty(), "the seed set \"{list}\" names nobody");
        let set = SeedSet::new(self.name(), seeds);
        set.check(network)?;
        Ok(set)
    }

    /// A refusal names the file.
    pub fn check(&self, set: &SeedSet, problem: &Problem) -> Result<()> {
        match self.file() {
            Some(_) => problem.check(set).context(self.list.to_owned()),
            None => Ok(problem.check(set)?),
        }
    }
}

/// The files among `flags`, which no output may replace.
pub fn files_among<'a>(
    flags: impl IntoIterator<Item = &'a String>,
) -> impl Iterator<Item = &'a Path> {
    flags.into_iter().filter_map(|flag| Source::of(flag, None).file())
}
