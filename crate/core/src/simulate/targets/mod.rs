//! Who the targets are and what they cost: a table, everyone, or either setting of the paper's experiments.

mod cover;
mod imm;

pub use imm::imm;

use crate::estimate::bounds::chernoff;
use crate::estimate::sampling::{Collection, Job, Sampler, Task};
use crate::model::allowance::Allowance;
use crate::model::error::{Error, Result, require};
use crate::model::graph::Graph;
use crate::model::network::{Network, Node, isolated};
use crate::model::random::{Purpose, Stream};
use crate::model::setup::{CostRule, Picker, Setup, Target, Targets};
use crate::policy::{Situation, greedy_by_gain, greedy_in_order};

/// Keeps every sum of costs finite.
pub const HIGHEST_COST: f64 = 1e15;
const IMM_EPSILON: f64 = 0.1;
/// RR sets expected to hold a target when its spread is bounded: the bound is then within 1%.
const HITS_FOR_LOWER_BOUND: f64 = 250_000.0;
/// Where the targets reach almost nobody, a looser bound must do.
const MOST_SAMPLES_FOR_LOWER_BOUND: f64 = 3e7;
/// RR sets from which NSG or NDG picks targets among all nodes.
const PICKING_SAMPLES: u64 = 1_000_000;

/// With their costs in money. Nobody who is on board already is a target.
pub(crate) async fn resolve(setup: &Setup, sampler: Sampler<'_>) -> Result<Vec<Target>> {
    let mut targets = choose(setup, sampler).await?;
    targets.retain(|target| !sampler.graph.worth().is_on_board(target.node));
    targets.iter_mut().for_each(|target| target.cost = setup.fee.unwrap_or(target.cost));
    Ok(targets)
}

async fn choose(setup: &Setup, sampler: Sampler<'_>) -> Result<Vec<Target>> {
    let graph = sampler.graph;
    let people = graph.node_count();
    let stream = Stream::new(setup.seed, Purpose::Targets);
    match setup.targets {
        Targets::Table(ref table) => check_table(graph.network(), table).map(|()| table.clone()),
        Targets::Everyone {} => {
            Ok(graph.network().nodes().map(|node| Target { node, cost: 0.0 }).collect())
        }
        Targets::Top { k, cost } => {
            require(k > 0, || "the number of targets must be at least 1".into())?;
            let spreads = |node| graph.out_arcs(node).any(|(_, probability)| probability > 0.0);
            let spreaders = graph
                .network()
                .nodes()
                .filter(|&node| setup.spreaders_only && spreads(node))
                .count();
            let eligible =
                if spreaders > 0 { spreaders } else { graph.worth().population() as usize };
            let is_eligible = |node| spreaders == 0 || spreads(node);
            let (k, first_step) = (eligible.min(k as usize), sampler.step(0, 2));
            let (mut nodes, spread) =
                imm(&is_eligible, k, IMM_EPSILON, setup.seed, first_step).await?;
            nodes.retain(|&node| !graph.worth().is_on_board(node));
            // One fee for all replaces these costs, whose bound can take longer than the choice.
            let total = match setup.fee {
                Some(_) => 0.0,
                None => lower_bound(&nodes, spread, stream.child(2), sampler.step(1, 2)).await?,
            };
            Ok(share_out(graph, &nodes, total, cost, setup.seed))
        }
        Targets::Lambda { lambda, cost, pick } => {
            check_cost(lambda, "lambda")?;
            let nodes: Vec<_> = graph.network().nodes().collect();
            let everyone = share_out(graph, &nodes, lambda * people as f64, cost, setup.seed);
            let mut sets = Collection::new(stream.child(3), None, people);
            let samples = setup.accuracy.samples.unwrap_or(PICKING_SAMPLES.max(people as u64));
            sets.grow_to(samples, sampler.single_job()).await?;
            let greedy = if pick == Picker::Nsg { greedy_by_gain } else { greedy_in_order };
            let mut picked = Vec::new();
            let situation = Situation::new(graph, &everyone, setup.accuracy, Allowance::default());
            greedy(&sets, &situation, &mut |place, verdict| {
                picked.extend(verdict.select.then_some(everyone[place]));
            });
            Ok(picked)
        }
    }
}

/// Whether anyone can reach nobody, so that [`Setup::spreaders_only`] makes a difference.
pub fn has_dead_ends(network: &Network) -> bool {
    let is_live = |arc: usize| network.stated_probabilities().is_none_or(|all| all[arc] > 0.0);
    network.nodes().any(|node| !network.arcs_from(node).any(is_live))
}

pub(crate) fn check_table(network: &Network, table: &[Target]) -> Result<()> {
    let mut is_listed = vec![false; network.node_count()];
    for &Target { node, cost } in table {
        require(node.index() < is_listed.len(), || {
            format!("the graph has no node {} to be a target", node.0)
        })?;
        let name = isolated(network.label(node));
        if std::mem::replace(&mut is_listed[node.index()], true) {
            return Err(Error::Invalid(format!("\"{name}\" is a target twice")));
        }
        check_cost(cost, &format!("the cost of \"{name}\""))?;
    }
    Ok(())
}

pub(crate) fn check_cost(cost: f64, what: &str) -> Result<()> {
    require((0.0..=HIGHEST_COST).contains(&cost), || {
        format!("{what} is {cost:?}, but must be between 0 and {HIGHEST_COST:e}")
    })
}

/// Fails with probability 1/n, or 1/1000 if that is less. It takes fresh samples, since those of
/// IMM flatter its choice.
async fn lower_bound(
    nodes: &[Node],
    guess: f64,
    stream: Stream,
    sampler: Sampler<'_>,
) -> Result<f64> {
    let worth = sampler.graph.worth();
    let people = worth.population();
    let samples = (HITS_FOR_LOWER_BOUND * people / guess.max(1.0))
        .min(MOST_SAMPLES_FOR_LOWER_BOUND.max(100.0 * people)) as u64;
    // A walk can end at the first target that it meets, which spares most of a large set.
    let task = Task::Marginal { seeds: nodes.to_vec(), given: nodes.to_vec() };
    let result = sampler.single_job().sum(Job::on_whole_graph(stream, task, samples)).await?;
    let share = chernoff(result.reached.mean(samples), samples, libm::log(people.max(1000.0)));
    // Seeds always reach themselves.
    Ok((people * share.low).max(worth.of(nodes) / worth.unit()))
}

/// `total` is in people.
fn share_out(graph: &Graph, nodes: &[Node], total: f64, rule: CostRule, seed: u64) -> Vec<Target> {
    let stream = Stream::new(seed, Purpose::Costs);
    let has_arcs = nodes.iter().any(|&node| graph.out_arcs(node).len() > 0);
    let weight = |node: Node| match rule {
        CostRule::Degree if has_arcs => graph.out_arcs(node).len() as f64,
        CostRule::Degree | CostRule::Uniform => 1.0,
        CostRule::Random => 1.0 - stream.unit(node.0.into()),
    };
    let share = total / nodes.iter().map(|&node| weight(node)).sum::<f64>();
    nodes
        .iter()
        .map(|&node| Target { node, cost: share * weight(node) * graph.worth().unit() })
        .collect()
}
