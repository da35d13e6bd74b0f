//! The two instances that are small enough to write out and lay out by hand.

use crate::model::error::Result;
use crate::model::network::{Network, NetworkBuilder, Node};
use crate::model::setup::{ForcedArc, Policy, Setup, Target, Targets};

pub(super) struct Drawing {
    /// (name, x, y).
    nodes: &'static [(&'static str, f32, f32)],
    arcs: &'static [(&'static str, &'static str, f64)],
    targets: &'static [(&'static str, f64)],
    /// The live arcs of a world chosen by hand.
    live: Option<&'static [(&'static str, &'static str)]>,
}

/// The paper's text gives no edges. These agree with every number that it does give.
#[rustfmt::skip]
pub(super) const FIGURE_1: Drawing = Drawing {
    nodes: &[
        ("v1", 300., 0.), ("v2", 0., 130.), ("v3", 140., 35.), ("v4", 140., 225.),
        ("v5", 300., 260.), ("v6", 460., 225.), ("v7", 460., 35.),
    ],
    arcs: &[
        ("v1", "v3", 0.4), ("v1", "v7", 0.8), ("v2", "v3", 0.3), ("v2", "v4", 0.8), ("v3", "v4", 0.8),
        ("v4", "v5", 0.4), ("v6", "v5", 0.7), ("v6", "v7", 0.4), ("v7", "v1", 0.3),
    ],
    targets: &[("v2", 1.5), ("v6", 1.5), ("v1", 1.5)],
    live: Some(&[("v2", "v3"), ("v2", "v4"), ("v3", "v4"), ("v6", "v5"), ("v6", "v7"), ("v1", "v7")]),
};

#[rustfmt::skip]
pub(super) const BELOW_ONE_THIRD: Drawing = Drawing {
    nodes: &[
        ("u", 90., 0.), ("w", 290., 0.), ("h", 190., 130.),
        ("h1", 20., 160.), ("h2", 55., 240.), ("h3", 115., 295.), ("h4", 190., 315.),
        ("h5", 265., 295.), ("h6", 325., 240.), ("h7", 360., 160.),
        ("a", 470., 0.), ("b", 630., 0.), ("g", 550., 130.),
        ("g1", 470., 275.), ("g2", 550., 300.), ("g3", 630., 275.),
    ],
    arcs: &[
        ("u", "h", 1.), ("w", "h", 0.5), ("h", "h1", 1.), ("h", "h2", 1.), ("h", "h3", 1.),
        ("h", "h4", 1.), ("h", "h5", 1.), ("h", "h6", 1.), ("h", "h7", 1.),
        ("a", "g", 1.), ("b", "g", 1.), ("g", "g1", 1.), ("g", "g2", 1.), ("g", "g3", 1.),
    ],
    targets: &[("u", 6.9), ("w", 1.), ("a", 3.1), ("b", 4.95)],
    live: None,
};

impl Drawing {
    pub fn build(&self) -> Result<(Network, Setup)> {
        let mut builder = NetworkBuilder::default();
        for (name, ..) in self.nodes {
            builder.node(name);
        }
        let targets =
            self.targets.iter().map(|&(name, cost)| Target { node: builder.node(name), cost });
        let targets = Targets::Table(targets.collect());
        let mut forced = Vec::new();
        for &(from, to, _) in self.arcs {
            let (tail, head): (Node, Node) = (builder.node(from), builder.node(to));
            builder.edge(tail, head);
            forced.extend(self.live.map(|live| ForcedArc {
                tail,
                head,
                live: live.contains(&(from, to)),
            }));
        }
        let (network, _) =
            builder.build(true, Some(self.arcs.iter().map(|arc| arc.2).collect()))?;
        Ok((network, Setup { targets, forced, policy: Some(Policy::Adg), ..Setup::default() }))
    }

    pub fn layout(&self) -> Vec<f32> {
        self.nodes.iter().flat_map(|&(_, x, y)| [x, y]).collect()
    }
}
