//! A seed set from a file of names.

use super::read::{Listed, nodes_with_lines};
use crate::model::error::{Error, Result, require};
use crate::model::network::{Network, Node, isolated};
use crate::model::seed_set::SeedSet;

impl SeedSet {
    /// Reads the seeds of a set from a list of names, in any form that [`read::nodes`] takes.
    ///
    /// # Errors
    /// If it names nobody, someone twice, or someone unknown. The message gives the line, and the
    /// nearest names.
    ///
    /// [`read::nodes`]: crate::read::nodes
    pub fn read(bytes: &[u8], network: &Network) -> Result<Listed<Node>> {
        let Listed { items, notices } = nodes_with_lines(bytes, network)?;
        require(!items.is_empty(), || "it names nobody".into())?;
        let mut first_lines = vec![None; network.node_count()];
        for &(node, line) in &items {
            if let Some(first) = first_lines[node.index()].replace(line) {
                let name = isolated(network.label(node));
                let cause = match first == line {
                    true => format!("\"{name}\" is named twice"),
                    false => format!("\"{name}\" was named on line {first} already"),
                };
                return Err(Error::Line { line, cause });
            }
        }
        Ok(Listed { items: items.into_iter().map(|(node, _)| node).collect(), notices })
    }

    /// What a set from this file is called: the file's name without its folders or its ending.
    pub fn name_for_file(path: &str) -> &str {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        name.rsplit_once('.')
            .map(|(stem, _)| stem)
            .filter(|stem| !stem.trim().is_empty())
            .unwrap_or(name)
    }
}
