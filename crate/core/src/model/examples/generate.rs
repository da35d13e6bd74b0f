//! Seeded random networks of three well-known shapes. All are undirected.

use crate::model::error::{Result, require};
use crate::model::network::{Network, NetworkBuilder, Node};
use crate::model::random::{Purpose, Stream};
use rand::{Rng, RngExt};

const FEWEST_NODES: u32 = 10;
const MOST_NODES: u32 = 100_000;
const REWIRED: f64 = 0.1;
const COMMUNITY_SIZE: u32 = 15;
const LEAVES_COMMUNITY: f64 = 0.08;

#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    PreferentialAttachment,
    SmallWorld,
    Communities,
}

pub(super) fn generate(shape: Shape, nodes: u32, seed: u64) -> Result<Network> {
    require((FEWEST_NODES..=MOST_NODES).contains(&nodes), || {
        format!("a generated network has from {FEWEST_NODES} to {MOST_NODES} nodes")
    })?;
    let random = &mut Stream::new(seed, Purpose::Generator).generator();
    let edges = match shape {
        Shape::PreferentialAttachment => preferential_attachment(nodes, 2, random),
        Shape::SmallWorld => small_world(nodes, random),
        Shape::Communities => communities(nodes, random),
    };
    let mut builder = NetworkBuilder::default();
    for number in 1..=nodes {
        builder.node(&number.to_string());
    }
    edges.into_iter().for_each(|(a, b)| builder.edge(Node(a), Node(b)));
    Ok(builder.build(false, None)?.0)
}

/// Barabási and Albert: each newcomer links to `links` others, chosen in proportion to degree.
pub fn preferential_attachment(nodes: u32, links: u32, random: &mut impl Rng) -> Vec<(u32, u32)> {
    let mut edges = vec![(1, 0)];
    for newcomer in 2..nodes {
        let older = edges.len() as u32;
        for _ in 0..links {
            let (a, b) = edges[random.random_range(0..older) as usize];
            edges.push((newcomer, if random.random() { a } else { b }));
        }
    }
    edges
}

/// Watts and Strogatz: a ring of near neighbours, with a few links sent far away.
fn small_world(nodes: u32, random: &mut impl Rng) -> Vec<(u32, u32)> {
    let links = (0..nodes).flat_map(|node| [(node, 1), (node, 2)]);
    let link = |(node, ahead)| match random.random_bool(REWIRED) {
        true => (node, random.random_range(0..nodes)),
        false => (node, (node + ahead) % nodes),
    };
    links.map(link).collect()
}

/// Groups of about equal size, whose members link mostly to each other.
fn communities(nodes: u32, random: &mut impl Rng) -> Vec<(u32, u32)> {
    let groups = (nodes / COMMUNITY_SIZE).max(2);
    let mut edges = Vec::new();
    for node in 0..nodes {
        let (group, rank) = (node % groups, node / groups);
        // A link to an earlier member keeps each group in one piece, and the founders form a chain.
        let earlier = if rank == 0 {
            node.saturating_sub(1)
        } else {
            group + groups * random.random_range(0..rank)
        };
        let other = match random.random_bool(LEAVES_COMMUNITY) {
            true => random.random_range(0..nodes),
            false => group + groups * random.random_range(0..nodes / groups),
        };
        edges.extend([(node, earlier), (node, other)]);
    }
    edges
}
