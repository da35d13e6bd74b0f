//! Nodes named in arguments.

use crate::report::tell;
use anyhow::Result;
use seedwise::{Network, Node, read};

/// With a notice if the name fits only loosely.
pub fn node_named(network: &Network, name: &str) -> Result<Node> {
    let node = read::node(name, network)?;
    let label = network.label(node);
    if label != name.trim() {
        tell("notice", &format!("\"{name}\" was taken to mean \"{label}\"."));
    }
    Ok(node)
}

/// The nodes that a repeatable flag of comma-separated names stands for.
pub fn nodes_named(network: &Network, flags: &[String]) -> Result<Vec<Node>> {
    let names = flags.iter().flat_map(|flag| names_in(network, flag));
    names.map(|name| node_named(network, name)).collect()
}

fn names_in<'a>(network: &Network, flag: &'a str) -> Vec<&'a str> {
    if !flag.contains(',') || read::node(flag, network).is_ok() {
        return vec![flag];
    }
    flag.split(',').filter(|name| !name.trim().is_empty()).collect()
}
