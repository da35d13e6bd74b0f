//! Scores many fixed sets in one world of the cascade, and tosses each arc's coin only once for all.

use super::run::Outcome;
use super::world::World;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::setup::Target;

pub(crate) struct LiveArcs<'a> {
    graph: &'a Graph,
    world: &'a World,
    /// The live arcs' heads, for one tail after another.
    heads: Vec<Node>,
    /// By tail, where its stretch of `heads` starts and ends. None until a cascade gets there.
    stretches: Vec<Option<(u32, u32)>>,
    is_reached: Vec<bool>,
}

impl<'a> LiveArcs<'a> {
    /// None under a model in which no arc is live by itself.
    pub fn of(graph: &'a Graph, world: &'a World) -> Option<Self> {
        let count = graph.node_count();
        graph.model().is_cascade().then(|| Self {
            graph,
            world,
            heads: Vec::new(),
            stretches: vec![None; count],
            is_reached: vec![false; count],
        })
    }

    fn stretch_of(&mut self, tail: Node) -> std::ops::Range<usize> {
        let Self { graph, world, heads, .. } = self;
        let (start, end) = *self.stretches[tail.index()].get_or_insert_with(|| {
            let start = heads.len() as u32;
            let live =
                graph.given_arcs(tail).filter(|&(head, given)| world.is_live(tail, head, given));
            heads.extend(live.map(|(head, _)| head));
            (start, heads.len() as u32)
        });
        start as usize..end as usize
    }

    /// As [`score`](super::run::score). It adds up wave by wave as that does, and so agrees to the bit.
    pub fn score(&mut self, seeds: &[Target]) -> Outcome {
        let (mut reached, mut revenue) = (Vec::new(), 0.0);
        for seed in seeds {
            let mut done = reached.len();
            self.reach(seed.node, &mut reached);
            while done < reached.len() {
                let frontier = done..reached.len();
                revenue += self.graph.worth().of(&reached[frontier.clone()]);
                done = frontier.end;
                for at in frontier {
                    for arc in self.stretch_of(reached[at]) {
                        self.reach(self.heads[arc], &mut reached);
                    }
                }
            }
        }
        reached.iter().for_each(|node| self.is_reached[node.index()] = false);
        let cost = Target::total_cost(seeds);
        Outcome {
            seeds: Target::nodes(seeds),
            activated: reached.len() as u32,
            cost,
            profit: revenue - cost,
            samples: 0,
            seconds: 0.0,
            strength: self.world.strength(),
        }
    }

    fn reach(&mut self, node: Node, reached: &mut Vec<Node>) {
        if !std::mem::replace(&mut self.is_reached[node.index()], true) {
            reached.push(node);
        }
    }
}
