//! Nodes named in arguments.

use crate::files;
use crate::report::{tell, tell_all};
use anyhow::{Context, Result};
use seedwise::read::{self, Lookup};
use seedwise::text::isolated;
use seedwise::{Network, Node};
use std::path::Path;

/// With a notice if the name fits only loosely.
pub fn node_named(network: &Network, name: &str) -> Result<Node> {
    Ok(each_named(network, &Lookup::new(network), [name])?[0])
}

/// The nodes that a repeatable flag of comma-separated names stands for.
pub fn nodes_named(network: &Network, flags: &[String]) -> Result<Vec<Node>> {
    let lookup = Lookup::new(network);
    each_named(network, &lookup, flags.iter().flat_map(|flag| lookup.names_in(flag)))
}

/// The nodes that a file lists.
pub fn nodes_in_file(network: &Network, path: &Path) -> Result<Vec<Node>> {
    let listed = read::nodes(&files::read(path)?, network);
    let listed = listed.with_context(|| path.display().to_string())?;
    tell_all(&listed.notices);
    Ok(listed.items)
}

fn each_named<'a>(
    network: &Network,
    lookup: &Lookup,
    names: impl IntoIterator<Item = &'a str>,
) -> Result<Vec<Node>> {
    let node_of = |name: &str| {
        let node = lookup.node(name)?;
        let label = network.label(node);
        if label != name.trim() {
            let (name, label) = (isolated(name), isolated(label));
            tell("notice", &format!("\"{name}\" was taken to mean \"{label}\"."));
        }
        Ok(node)
    };
    names.into_iter().map(node_of).collect()
}
