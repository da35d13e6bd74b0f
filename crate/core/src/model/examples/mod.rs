//! The built-in examples. Share links name them, so an id and what it gives must never change.

mod drawn;
mod generate;

pub use generate::preferential_attachment;

use crate::model::error::{Error, Result};
use crate::model::network::{Network, NetworkBuilder, NetworkColumns};
use crate::model::scenario::Scenario;
use crate::model::setup::{CostRule, Policy, Setup, Targets};
use generate::{Shape, generate};
use serde::Serialize;

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub credit: Option<&'static str>,
    /// The default size of a generated network. None for the others.
    pub nodes: Option<u32>,
    /// The policy to show beside the set-up's.
    pub rival: Option<Policy>,
    #[serde(skip)]
    source: Source,
}

#[derive(Clone, Copy)]
enum Source {
    Drawn(&'static drawn::Drawing),
    /// Each line is a name and then its neighbours; and the number of targets.
    Listed(&'static str, u32),
    Generated(Shape),
    /// Hubs with few targets, in a world where some are paid and some are not.
    Race,
}

pub const EXAMPLES: &[Example] = &[
    Example {
        id: "figure-1",
        title: "Figure 1 (reconstruction)",
        summary: "The paper's own example: seven people, three of whom can be paid.",
        credit: Some(
            "Reconstructed from the numbers in Huang, Tang, Xiao, Sun and Lim, ICDE 2020.",
        ),
        nodes: None,
        rival: None,
        source: Source::Drawn(&drawn::FIGURE_1),
    },
    Example {
        id: "karate",
        title: "Karate club",
        summary: "Friendships among the 34 members of a university karate club.",
        credit: Some("W. W. Zachary, 1977, as shipped with NetworkX (BSD licence)."),
        nodes: None,
        rival: None,
        source: Source::Listed(include_str!("karate.txt"), 6),
    },
    Example {
        id: "les-miserables",
        title: "Les Misérables",
        summary: "The 77 characters of Victor Hugo's novel, linked where they share a chapter.",
        credit: Some(
            "D. E. Knuth, The Stanford GraphBase, 1993, as shipped with NetworkX (BSD licence).",
        ),
        nodes: None,
        rival: None,
        source: Source::Listed(include_str!("les-miserables.txt"), 10),
    },
    Example {
        id: "below-one-third",
        title: "Below one third",
        summary: "A trap for greedy: ADG earns less than a third of what the best policy earns.",
        credit: None,
        nodes: None,
        rival: None,
        source: Source::Drawn(&drawn::BELOW_ONE_THIRD),
    },
    Example {
        id: "preferential-attachment",
        title: "Hubs",
        summary: "Preferential attachment: newcomers befriend those who have many friends already.",
        credit: None,
        nodes: Some(120),
        rival: None,
        source: Source::Generated(Shape::PreferentialAttachment),
    },
    Example {
        id: "small-world",
        title: "Small world",
        summary: "A ring of neighbours with a few long-distance friendships.",
        credit: None,
        nodes: Some(80),
        rival: None,
        source: Source::Generated(Shape::SmallWorld),
    },
    Example {
        id: "communities",
        title: "Communities",
        summary: "Close-knit groups with few links between them.",
        credit: None,
        nodes: Some(90),
        rival: None,
        source: Source::Generated(Shape::Communities),
    },
    Example {
        id: "race",
        title: "The race",
        summary: "HATP and AddATP weigh the same targets in the same world. Watch the count of samples.",
        credit: None,
        nodes: Some(400),
        rival: Some(Policy::AddAtp),
        source: Source::Race,
    },
];

/// `nodes` and `seed` bear only on generated networks.
pub fn example(id: &str, nodes: Option<u32>, seed: u64) -> Result<Scenario> {
    let example = EXAMPLES.iter().find(|example| example.id == id);
    let example =
        example.ok_or_else(|| Error::Invalid(format!("there is no example called \"{id}\"")))?;
    let top = |k| Setup { targets: Targets::Top { k, cost: CostRule::Degree }, ..Setup::default() };
    let nodes = nodes.or(example.nodes).unwrap_or_default();
    let ((network, setup), layout) = match example.source {
        Source::Drawn(drawing) => (drawing.build()?, Some(drawing.layout())),
        Source::Listed(lines, k) => ((from_neighbours(lines)?, top(k)), None),
        Source::Race => {
            let setup = Setup { policy: Some(Policy::Hatp), world: 4, ..top(4) };
            ((generate(Shape::PreferentialAttachment, nodes, seed)?, setup), None)
        }
        Source::Generated(shape) => {
            ((generate(shape, nodes, seed)?, top((nodes / 8).clamp(3, 50))), None)
        }
    };
    let network = NetworkColumns::of(&network);
    Ok(Scenario { layout, ..Scenario::new(example.title.into(), network, setup) })
}

fn from_neighbours(lines: &str) -> Result<Network> {
    let mut builder = NetworkBuilder::default();
    for line in lines.lines() {
        let nodes: Vec<_> = line.split(' ').map(|name| builder.node(name)).collect();
        nodes[1..].iter().for_each(|&neighbour| builder.edge(nodes[0], neighbour));
    }
    Ok(builder.build(false, None)?.0)
}
