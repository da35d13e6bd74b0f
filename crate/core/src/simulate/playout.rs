//! The world's side of a run: it takes payments, spreads cascades and keeps the accounts.

use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::model::trace::{Event, Step};
use crate::policy::Situation;
use crate::simulate::world::World;

pub struct Playout<'a> {
    graph: &'a Graph,
    world: &'a World,
    residual: Residual,
    seeds: Vec<Node>,
    /// The worth of those who have been reached.
    pub(super) revenue: f64,
    cost: f64,
    /// What the policy has drawn so far, which each step reports.
    pub samples: u64,
    on_step: &'a mut dyn FnMut(Step),
}

impl<'a> Playout<'a> {
    pub fn new(graph: &'a Graph, world: &'a World, on_step: &'a mut dyn FnMut(Step)) -> Self {
        Self::on(graph, world, Residual::whole(graph.node_count()), on_step)
    }

    /// Takes up a run where it has left `residual`. The accounts start from nothing.
    pub fn on(
        graph: &'a Graph,
        world: &'a World,
        residual: Residual,
        on_step: &'a mut dyn FnMut(Step),
    ) -> Self {
        Self {
            graph,
            world,
            residual,
            seeds: Vec::new(),
            revenue: 0.0,
            cost: 0.0,
            samples: 0,
            on_step,
        }
    }

    pub fn record(&mut self, event: Event) {
        let (reached, profit) = (self.reached(), self.profit());
        (self.on_step)(Step { event, reached, cost: self.cost, profit, samples: self.samples });
    }

    /// Pays `target` and returns the newly active nodes, itself among them.
    pub fn seed(&mut self, Target { node, cost }: Target) -> &[Node] {
        let before = self.residual.removed().len();
        self.seeds.push(node);
        self.cost += cost;
        let worth = self.graph.worth();
        let already_active = worth.is_on_board(node) || !self.residual.remove(node);
        self.revenue += worth.of(&self.residual.removed()[before..]);
        self.record(Event::Seed { node, cost, already_active });
        if !already_active {
            let mut frontier = vec![node];
            while let Some(wave) = self.world.wave(self.graph, &mut self.residual, &frontier) {
                if let Event::Wave { succeeded, .. } = &wave {
                    frontier = succeeded.iter().map(|&(_, head)| head).collect();
                    self.revenue += worth.of(&frontier);
                }
                self.record(wave);
            }
            let remaining = self.graph.worth().population() as u32 - self.reached();
            self.record(Event::Remove { removed: self.reached() - before as u32, remaining });
        }
        &self.residual.removed()[before..]
    }

    /// Seeds the targets at `places`, whom `situation` has paid, and shows it what they bring.
    pub(crate) fn pay_round(&mut self, situation: &mut Situation, places: &[usize]) {
        let (mut seeds, gone) = (Vec::new(), situation.residual.removed().len());
        for &place in places {
            let target = situation.targets[place];
            situation.observe(self.seed(target));
            seeds.push(target.node);
        }
        situation.end_round(seeds, gone);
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
        self.revenue - self.cost
    }
}
