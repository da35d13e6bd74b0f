//! Against other programs' figures on public graphs, which are not part of the project.

use crate::support::*;
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::internal::estimate::spread::{Method, Spread, spread as estimate_spread};
use seedwise::{CostRule, Model, Network, Node, Picker, Problem, Setup, Targets};

fn spread(network: &Network, model: Model, seeds: &[Node], samples: u64, method: Method) -> Spread {
    let mut setup = Setup::default();
    (setup.model, setup.seed) = (model, 1);
    on_this_machine(&graph_of(network, &setup), async |sampler| {
        estimate_spread(&setup, seeds, samples, method, sampler).await.unwrap()
    })
}

#[test]
#[ignore = "needs the public graphs"]
fn three_seeds_on_nethept_spread_as_in_cynetdiff() {
    let network = undirected("hep.txt");
    let seeds = ["80", "606", "124"].map(|name| network.find(name).unwrap());
    for (method, samples) in [(Method::Forward, 30_000), (Method::Reverse, 4_000_000)] {
        for (model, theirs) in MODELS.into_iter().zip([99.53, 118.75]) {
            let found = spread(&network, model, &seeds, samples, method);
            assert_near(
                found.mean,
                theirs,
                3.0 * found.std_error.hypot(0.17),
                &format!("{method:?}"),
            );
        }
    }
}

#[test]
#[ignore = "needs the public graphs"]
fn imm_on_nethept_spreads_as_in_pynetim() {
    for (model, least) in MODELS.into_iter().zip([955.0, 1285.0]) {
        let (network, mut setup) = (undirected("hep.txt"), Setup::default());
        (setup.targets, setup.model) = (Targets::Top { k: 50, cost: CostRule::Degree }, model);
        let problem = Problem::new(network.clone(), &setup).unwrap();
        let seeds: Vec<_> = problem.targets().iter().map(|target| target.node).collect();
        let found = spread(&network, model, &seeds, 10_000, Method::Forward).mean;
        assert!(found >= least, "{model:?}: {found}");
    }
}

/// A plain simulation says what the picked targets earn. The floors are what they have earned so far,
/// which guards against a worse choice and is no claim of correctness.
#[test]
#[ignore = "needs the public graphs"]
fn ndg_and_nsg_on_facebook_pick_targets_that_earn_in_a_plain_simulation() {
    let (network, mut setup) = (undirected("facebook_combined.txt.gz"), Setup::default());
    for (pick, floor) in [(Picker::Ndg, 385.0), (Picker::Nsg, 260.0)] {
        setup.targets = Targets::Lambda { lambda: 10.0, cost: CostRule::Degree, pick };
        let problem = Problem::new(network.clone(), &setup).unwrap();
        let (profit, error) = plain_profit(&network, problem.targets(), 1.0, 3000);
        println!("{pick:?}: {profit} ± {error}");
        assert!(profit >= floor - 3.0 * error, "{pick:?}: {profit}");
    }
}
