//! The world's side of a run: it takes payments, spreads cascades and keeps the accounts.

use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::model::trace::{Event, Step};
use crate::simulate::world::World;

pub struct Playout<'a> {
    graph: &'a Graph,
    world: &'a World,
    residual: Residual,
    seeds: Vec<Node>,
    cost: f64,
    on_step: &'a mut dyn FnMut(Step),
}

impl<'a> Playout<'a> {
    pub fn new(graph: &'a Graph, world: &'a World, on_step: &'a mut dyn FnMut(Step)) -> Self {
        let residual = Residual::whole(graph.node_count());
        Self { graph, world, residual, seeds: Vec::new(), cost: 0.0, on_step }
    }

    pub fn record(&mut self, event: Event) {
        let step = Step { event, reached: self.reached(), cost: self.cost, profit: self.profit() };
        (self.on_step)(step);
    }

    /// Pays `target` and returns the newly active nodes, itself among them.
    pub fn seed(&mut self, Target { node, cost }: Target) -> &[Node] {
        let before = self.residual.removed().len();
        self.seeds.push(node);
        self.cost += cost;
        let already_active = !self.residual.remove(node);
        self.record(Event::Seed { node, cost, already_active });
        if !already_active {
            let mut frontier = vec![node];
            while let Some(wave) = self.world.wave(self.graph, &mut self.residual, &frontier) {
                if let Event::Wave { succeeded, .. } = &wave {
                    frontier = succeeded.iter().map(|&(_, head)| head).collect();
                }
                self.record(wave);
            }
            let remaining = self.residual.node_count() as u32;
            self.record(Event::Remove { removed: self.reached() - before as u32, remaining });
        }
        &self.residual.removed()[before..]
    }

    pub fn seeds(&self) -> &[Node] {
        &self.seeds
    }

    pub fn reached(&self) -> u32 {
        self.residual.removed().len() as u32
    }

    pub fn cost(&self) -> f64 {
        self.cost
    }

    pub fn profit(&self) -> f64 {
        f64::from(self.reached()) - self.cost
    }
}
