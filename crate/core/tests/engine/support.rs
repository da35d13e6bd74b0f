use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::internal::model::examples;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::network::NetworkColumns;
use seedwise::internal::model::trace::{Event, Look, Step};
use seedwise::internal::simulate::problem::prepare;
use seedwise::internal::simulate::run::run;
use seedwise::{
    ForcedArc, Model, Network, Node, Outcome, Policy, Problem, Setup, Target, Targets, read,
};
use serde_json::Value;
use std::sync::Arc;

/// A tiny instance in the plainest form, which the references below work on directly.
#[derive(Clone, Debug)]
pub struct Tiny {
    pub labels: Vec<String>,
    pub arcs: Vec<(u32, u32, f64)>,
    pub targets: Vec<Target>,
}

pub fn exact_cases() -> Vec<(Value, Tiny)> {
    cases_of(Model::Cascade)
}

pub const MODELS: [Model; 2] = [Model::Cascade, Model::Threshold];

pub fn cases_of(model: Model) -> Vec<(Value, Tiny)> {
    let text = match model {
        Model::Threshold => include_str!("../cases/threshold.json"),
        _ => include_str!("../cases/exact.json"),
    };
    let cases: Vec<Value> = serde_json::from_str(text).unwrap();
    let parse = |case: Value| {
        let mut labels: Vec<String> = Vec::new();
        let mut node = |name: &Value| {
            let name = name.as_str().unwrap().to_owned();
            labels.extend((!labels.contains(&name)).then(|| name.clone()));
            labels.iter().position(|label| *label == name).unwrap() as u32
        };
        let rows = |key: &str| case[key].as_array().unwrap().iter();
        let arcs = rows("edges")
            .map(|row| (node(&row[0]), node(&row[1]), row[2].as_f64().unwrap()))
            .collect();
        let target =
            |row: &Value| Target { node: Node(node(&row[0])), cost: row[1].as_f64().unwrap() };
        let targets = rows("targets").map(target).collect();
        (case, Tiny { labels, arcs, targets })
    };
    cases.into_iter().map(parse).collect()
}

pub fn any_tiny(most_nodes: u32, most_arcs: usize) -> impl Strategy<Value = Tiny> {
    (2..=most_nodes).prop_flat_map(move |nodes| {
        let probability =
            prop_oneof![1 => Just(1.0), 1 => Just(0.0), 2 => Just(0.5), 6 => 0.0..1.0];
        let arcs = prop::collection::btree_map((0..nodes, 0..nodes), probability, 1..=most_arcs);
        let order = Just((0..nodes).collect::<Vec<_>>()).prop_shuffle();
        (arcs, order, prop::collection::vec(0.0..3.0, 1..=4)).prop_map(
            move |(arcs, order, costs)| Tiny {
                labels: (0..nodes).map(|node| node.to_string()).collect(),
                arcs: arcs
                    .into_iter()
                    .filter(|((a, b), _)| a != b)
                    .map(|((a, b), p)| (a, b, p))
                    .collect(),
                targets: order
                    .into_iter()
                    .zip(costs)
                    .map(|(node, cost)| Target { node: Node(node), cost })
                    .collect(),
            },
        )
    })
}

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

impl Tiny {
    pub fn network(&self) -> Network {
        let columns = NetworkColumns {
            weights: None,
            labels: self.labels.clone(),
            directed: true,
            tails: self.arcs.iter().map(|arc| arc.0).collect(),
            heads: self.arcs.iter().map(|arc| arc.1).collect(),
            probabilities: Some(self.arcs.iter().map(|arc| arc.2).collect()),
        };
        columns.into_network().unwrap()
    }

    /// The same, with every probability multiplied, up to 1.
    pub fn at(&self, strength: f64) -> Self {
        let arcs = self.arcs.iter().map(|&(tail, head, p)| (tail, head, (p * strength).min(1.0)));
        Self { arcs: arcs.collect(), ..self.clone() }
    }

    pub fn setup(&self) -> Setup {
        let mut setup = Setup::default();
        setup.targets = Targets::Table(self.targets.clone());
        setup
    }

    pub fn problem(&self) -> Problem {
        Problem::new(self.network(), &self.setup()).unwrap()
    }

    /// Every world, with its probability.
    pub fn worlds(&self) -> Vec<World> {
        let mut worlds = vec![(Vec::new(), 1.0)];
        for &(tail, head, p) in &self.arcs {
            let split = |(arcs, chance): &(Vec<ForcedArc>, f64)| {
                [(true, p), (false, 1.0 - p)].map(|(live, odds)| {
                    let arc = ForcedArc { tail: Node(tail), head: Node(head), live };
                    ([&arcs[..], &[arc]].concat(), chance * odds)
                })
            };
            worlds = worlds.iter().flat_map(split).filter(|world| world.1 > 0.0).collect();
        }
        worlds
    }

    /// By flooding every world, without the nodes in `gone`.
    pub fn spread(&self, seeds: &[Node], gone: &[Node]) -> f64 {
        let reach = |arcs: &[ForcedArc]| flood(arcs, seeds, gone).len() as f64;
        self.worlds().iter().map(|(arcs, chance)| chance * reach(arcs)).sum()
    }

    pub fn setup_under(&self, model: Model) -> Setup {
        let mut setup = self.setup();
        setup.model = model;
        setup
    }

    /// Every world of the threshold model, in which each person heeds one arc at most. Weights that
    /// sum to more than 1 are scaled down.
    pub fn heeding_worlds(&self) -> Vec<World> {
        let mut worlds = vec![(Vec::new(), 1.0)];
        for head in 0..self.labels.len() as u32 {
            let arcs = self.arcs.iter().filter(|arc| arc.1 == head);
            let total: f64 = arcs.clone().map(|arc| arc.2).sum();
            let heeded = |arc: &(u32, u32, f64)| {
                let live = ForcedArc { tail: Node(arc.0), head: Node(head), live: true };
                (vec![live], arc.2 / total.max(1.0))
            };
            let choices: Vec<_> = arcs.map(heeded).chain([(vec![], 1.0 - total)]).collect();
            let mut longer = Vec::new();
            for (arcs, chance) in &worlds {
                let likely = choices.iter().filter(|choice| choice.1 > 1e-12);
                longer.extend(likely.map(|(arc, odds)| ([&arcs[..], arc].concat(), chance * odds)));
            }
            worlds = longer;
        }
        worlds
    }

    /// Over the worlds in which the cascades of those who are `gone` reached nobody else.
    pub fn spread_under(&self, model: Model, seeds: &[Node], gone: &[Node]) -> f64 {
        if model == Model::Cascade {
            return self.spread(seeds, gone);
        }
        let mut worlds = self.heeding_worlds();
        worlds.retain(|(arcs, _)| flood(arcs, gone, &[]).len() == gone.len());
        let reach = |(arcs, chance): &World| chance * flood(arcs, seeds, gone).len() as f64;
        worlds.iter().map(reach).sum::<f64>() / worlds.iter().map(|world| world.1).sum::<f64>()
    }

    /// By running `policy` in every world.
    pub fn expected_profit(&self, setup: &Setup, policy: Policy) -> f64 {
        let (network, mut setup) = (self.network(), setup.clone());
        let play = |(arcs, chance): World| {
            setup.forced = arcs;
            chance * trace(&network, &setup, policy).1.profit
        };
        self.worlds().into_iter().map(play).sum()
    }
}

/// The luck of every arc, and its probability.
pub type World = (Vec<ForcedArc>, f64);

/// The path of a public file, which is not part of the project.
pub fn public_file(name: &str) -> String {
    format!("{}/../../../shared/data/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn undirected(file: &str) -> Network {
    let mut options = read::Options::default();
    options.directed = Some(false);
    read::graph(std::fs::read(public_file(file)).unwrap(), &options).unwrap().network
}

/// Les Misérables, with a fee of six for each of a target's friends, at twenty a person.
pub fn with_fees() -> (Network, Setup) {
    let (network, mut setup) = example("les-miserables", None);
    let fee = |node: Node| 6.0 * network.arcs().filter(|arc| arc.0 == node).count() as f64;
    let targets = network.nodes().map(|node| Target { node, cost: fee(node) });
    setup.targets = Targets::Table(targets.filter(|target| target.cost >= 50.0).collect());
    (setup.value, setup.policy) = (Some(20.0), None);
    (network, setup)
}

/// A small generator of its own, so that nothing here changes with a library.
pub fn luck(state: &mut u64) -> f64 {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*state >> 11) as f64 / (1u64 << 53) as f64
}

/// The mean and its standard error.
pub fn mean_and_error(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    (mean, (squares / (count - 1.0) / count).sqrt())
}

/// What paying `seeds` earns under 1/in-degree, and its standard error, by a coin for each arc. It
/// shares no code with the engine.
pub fn plain_profit(
    network: &Network,
    seeds: &[Target],
    value: f64,
    cascades: usize,
) -> (f64, f64) {
    let (mut heads, mut in_degrees) =
        (vec![Vec::new(); network.node_count()], vec![0.0; network.node_count()]);
    for (tail, head) in network.arcs() {
        heads[tail.index()].push(head.index());
        in_degrees[head.index()] += 1.0;
    }
    let state = &mut 7;
    let profit = |_| {
        let mut is_active = vec![false; heads.len()];
        let (mut waiting, mut reached): (Vec<_>, f64) =
            (seeds.iter().map(|seed| seed.node.index()).collect(), 0.0);
        while let Some(node) = waiting.pop() {
            if !std::mem::replace(&mut is_active[node], true) {
                reached += 1.0;
                waiting.extend(
                    heads[node].iter().filter(|&&head| luck(state) * in_degrees[head] < 1.0),
                );
            }
        }
        value * reached - seeds.iter().map(|seed| seed.cost).sum::<f64>()
    };
    mean_and_error(&(0..cascades).map(profit).collect::<Vec<_>>())
}

/// Whom `seeds` reach in one world, without the nodes in `gone`.
pub fn flood(world: &[ForcedArc], seeds: &[Node], gone: &[Node]) -> Vec<Node> {
    let mut active = seeds.to_vec();
    while let Some(arc) = world.iter().find(|arc| {
        arc.live
            && active.contains(&arc.tail)
            && !active.contains(&arc.head)
            && !gone.contains(&arc.head)
    }) {
        active.push(arc.head);
    }
    active
}

pub fn example(id: &str, nodes: Option<u32>) -> (Network, Setup) {
    let scenario = examples::example(id, nodes, 0).unwrap();
    (scenario.network.into_network().unwrap(), scenario.setup)
}

pub fn graph_of(network: &Network, setup: &Setup) -> Arc<Graph> {
    Arc::new(Graph::for_setup(Arc::new(network.clone()), setup).unwrap())
}

pub fn trace(network: &Network, setup: &Setup, policy: Policy) -> (Problem, Outcome, Vec<Step>) {
    let graph = graph_of(network, setup);
    on_this_machine(&graph, async |sampler| {
        let problem = prepare(&graph, setup, sampler).await.unwrap();
        let mut steps = Vec::new();
        let outcome =
            run(&problem, &policy.into(), setup.world, sampler, &mut |step| steps.push(step)).await;
        (problem, outcome.unwrap(), steps)
    })
}

pub fn rounds(steps: &[Step]) -> Vec<Look> {
    let round = |step: &Step| if let Event::Look(round) = step.event { Some(round) } else { None };
    steps.iter().filter_map(round).collect()
}

pub fn names(network: &Network, nodes: &[Node]) -> Vec<String> {
    nodes.iter().map(|&node| network.label(node).to_owned()).collect()
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, margin: f64, what: &str) {
    assert!((found - expected).abs() <= margin, "{what}: {found}, not {expected} ± {margin}");
}
