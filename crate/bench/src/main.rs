//! One-thread measurements for `scripts/bench.js`, each printed as JSON.

use anyhow::{Result, bail};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::SeedableRng;
use seedwise::internal::estimate::sampling::{Kernel, Meter, NativeHost, Phase, Sampler};
use seedwise::internal::estimate::spread::{Method, spread};
use seedwise::internal::model::examples::preferential_attachment;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::simulate::problem::prepare;
use seedwise::internal::simulate::run::run;
use seedwise::internal::simulate::targets::imm;
use seedwise::{CostRule, Network, Node, Policy, Probability, Problem, Setup, Targets, read};
use serde_json::{Value, json};
use std::io::{BufWriter, Write, stdout};
use std::sync::Arc;
use std::time::Instant;

const USAGE: &str = "usage: samplers|policies|imm|arcs FILE [--undirected] [--model MODEL], \
                     planner FILE K WORLDS [--undirected] [--alone], or generate NODES";
/// Rivals take turns and each keeps its best time, since a busy machine only ever slows things.
const TURNS: usize = 7;
const K: u32 = 50;
/// LiveJournal has 14.2 arcs a node. Seven links each, both ways, and one more for every ninth.
const LINKS: u32 = 7;

fn with_kernel<T>(graph: &Graph, kernel: Kernel, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let (host, meter) = (NativeHost::new(kernel, |_| Ok(())), Meter::default());
    pollster::block_on(work(Sampler::new(graph, &host, &meter, Phase::Estimating)))
}

/// RR sets a second, each walked to its end.
fn samplers(graph: &Graph) -> Result<Value> {
    const SAMPLES: u64 = 200_000;
    let mut rates = [0.0f64; 2];
    for _ in 0..TURNS {
        for (rate, kernel) in rates.iter_mut().zip([Kernel::Plain, Kernel::Tuned]) {
            let spread = with_kernel(graph, kernel, async |sampler| {
                spread(&Setup::default(), &[Node(0)], SAMPLES, Method::Reverse, sampler).await
            })?;
            *rate = rate.max(SAMPLES as f64 / spread.seconds);
        }
    }
    Ok(json!({ "plain": rates[0], "tuned": rates[1] }))
}

fn policies(graph: &Arc<Graph>) -> Result<Value> {
    let mut setup = Setup::default();
    setup.targets = Targets::Top { k: K, cost: CostRule::Degree };
    let prepare = async |sampler: Sampler| prepare(graph, &setup, sampler).await;
    let problem = with_kernel(graph, Kernel::Tuned, prepare)?;
    let run = |policy: Policy, kernel| {
        with_kernel(graph, kernel, async |sampler| {
            run(&problem, &policy.into(), 0, sampler, &mut |_| ()).await
        })
    };
    Ok(json!({
        "pooled": run(Policy::Pooled, Kernel::Tuned)?,
        "plain_hatp": run(Policy::Hatp, Kernel::Plain)?,
        "hatp": run(Policy::Hatp, Kernel::Tuned)?,
    }))
}

/// Through the stable interface, as a user of the library would compare them.
fn planner(graph: &Graph, flags: &[String]) -> Result<Value> {
    let [k, worlds, ..] = flags else { bail!(USAGE) };
    let mut setup = Setup::default();
    setup.targets = Targets::Top { k: k.parse()?, cost: CostRule::Degree };
    let problem = Problem::new(Network::clone(graph.network()), &setup)?;
    let policies = [Policy::Planner, Policy::Pooled, Policy::FirstPlan];
    let is_alone = flags.iter().any(|flag| flag == "--alone");
    Ok(json!(problem.compare(&policies[..if is_alone { 1 } else { 3 }], worlds.parse()?)?))
}

fn time_imm(graph: &Graph) -> Result<Value> {
    let started = Instant::now();
    let choose = async |sampler: Sampler| imm(&|_| true, K as usize, 0.1, 0, sampler).await;
    let (seeds, _) = with_kernel(graph, Kernel::Tuned, choose)?;
    Ok(json!({ "seconds": started.elapsed().as_secs_f64(), "seeds": seeds }))
}

/// The very graph that we sample, for the peers.
fn arcs(graph: &Graph) -> Value {
    let network = graph.network();
    let arcs =
        network.nodes().flat_map(|tail| graph.out_arcs(tail).map(move |(head, p)| (tail, head, p)));
    let labels: Vec<_> = network.nodes().map(|node| network.label(node)).collect();
    json!({ "labels": labels, "arcs": arcs.collect::<Vec<_>>() })
}

/// A directed edge list with LiveJournal's density and a heavy tail of degrees.
fn generate(nodes: u32) -> Result<()> {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(0);
    let mut edges = preferential_attachment(nodes, LINKS, random);
    edges.extend(preferential_attachment(nodes, 1, random).into_iter().step_by(9));
    let mut out = BufWriter::new(stdout().lock());
    for (a, b) in edges {
        writeln!(out, "{a}\t{b}\n{b}\t{a}")?;
    }
    Ok(out.flush()?)
}

fn main() -> Result<()> {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global()?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [command, subject, flags @ ..] = &arguments[..] else { bail!(USAGE) };
    if command == "generate" {
        return generate(subject.parse()?);
    }
    let mut options = read::Options::default();
    options.directed = flags.iter().any(|flag| flag == "--undirected").then_some(false);
    let network = read::graph(std::fs::read(subject)?, &options)?.network;
    let mut setup = Setup::default();
    setup.probability = Probability::Wc;
    if let Some(pair) = flags.windows(2).find(|pair| pair[0] == "--model") {
        setup.model = pair[1].parse()?;
    }
    let graph = Arc::new(Graph::for_setup(Arc::new(network), &setup)?);
    let result = match command.as_str() {
        "samplers" => samplers(&graph)?,
        "policies" => policies(&graph)?,
        "planner" => planner(&graph, flags)?,
        "imm" => time_imm(&graph)?,
        "arcs" => arcs(&graph),
        _ => bail!(USAGE),
    };
    println!("{result}");
    Ok(())
}
