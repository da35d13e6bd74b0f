//! One policy in one world.

use crate::estimate::sampling::Sampler;
use crate::model::contestant::ContestantId;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::{Policy, Target};
use crate::model::trace::{Event, Step};
use crate::policy::planner::Groundwork;
use crate::policy::{Strategy, in_rounds, strategy_of};
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use crate::simulate::world::World;
use serde::Serialize;

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Outcome {
    /// Who was paid, in order.
    pub seeds: Vec<Node>,
    /// People reached, seeds included.
    pub activated: u32,
    /// Paid in all.
    pub cost: f64,
    /// The worth of those activated, less `cost`.
    pub profit: f64,
    /// RR walks or simulated cascades that the policy drew.
    pub samples: u64,
    /// The time that the policy took, without the world's cascades.
    pub seconds: f64,
    /// The strength that the world had, and hid.
    pub strength: f64,
}

/// Adds up what the policy's own work takes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Effort {
    pub samples: u64,
    pub seconds: f64,
}

impl Effort {
    pub async fn measure<T>(&mut self, sampler: Sampler<'_>, work: impl Future<Output = T>) -> T {
        let (drawn, started) = (sampler.drawn(), sampler.now());
        let result = work.await;
        self.samples += sampler.drawn() - drawn;
        self.seconds += sampler.now() - started;
        result
    }
}

impl Outcome {
    fn close(mut playout: Playout, world: &World, Effort { samples, seconds }: Effort) -> Self {
        playout.record(Event::Finish);
        let (activated, cost, profit) = (playout.reached(), playout.cost(), playout.profit());
        let (seeds, strength) = (playout.seeds().to_vec(), world.strength());
        Self { seeds, activated, cost, profit, samples, seconds, strength }
    }
}

/// Runs a policy, or one of the set-up's seed sets, in world number `world`, and hands each step to
/// `on_step` as it happens.
pub async fn run(
    problem: &Problem,
    contestant: &ContestantId,
    world: u32,
    sampler: Sampler<'_>,
    on_step: &mut dyn FnMut(Step),
) -> Result<Outcome> {
    let (mut strategy, is_adaptive) = match *contestant {
        ContestantId::Policy(policy) => (problem.strategy(policy, world)?, policy.is_adaptive()),
        ContestantId::Own(ref name) => {
            (in_rounds(&problem.rounds_of(problem.seed_set(name)?)?), true)
        }
    };
    play(problem, &mut *strategy, is_adaptive, &problem.world(world), sampler, on_step).await
}

/// Pays what `strategy` proposes, round after round, and shows it each cascade. It refuses a
/// proposal that is not open or not affordable.
pub(crate) async fn play(
    problem: &Problem,
    strategy: &mut dyn Strategy,
    is_adaptive: bool,
    world: &World,
    sampler: Sampler<'_>,
    on_step: &mut dyn FnMut(Step),
) -> Result<Outcome> {
    let mut playout = Playout::new(&problem.graph, world, on_step);
    let (mut situation, mut effort) = (problem.situation(), Effort::default());
    let drawn_before = sampler.drawn();
    while situation.allowance.rounds_left() != Some(0) {
        let emit = &mut |event| {
            playout.samples = sampler.drawn() - drawn_before;
            playout.record(event);
        };
        let places = effort.measure(sampler, strategy.propose(&situation, sampler, emit)).await?;
        places.iter().try_for_each(|&place| situation.try_to_pay(place))?;
        playout.pay_round(&mut situation, &places);
        if places.is_empty() || !is_adaptive {
            break;
        }
    }
    Ok(Outcome::close(playout, world, effort))
}

/// The seeds of a policy that is not adaptive, which are the same in every world.
pub(crate) async fn choose_fixed(
    problem: &Problem,
    policy: Policy,
    sampler: Sampler<'_>,
) -> Result<Vec<Target>> {
    Ok(problem.targets_at(&choose_places(problem, policy, &problem.groundwork(), sampler).await?))
}

/// As [`choose_fixed`], by their places.
pub(crate) async fn choose_places(
    problem: &Problem,
    policy: Policy,
    groundwork: &Groundwork,
    sampler: Sampler<'_>,
) -> Result<Vec<usize>> {
    let mut strategy = strategy_of(policy, problem.start(policy, 0, false), groundwork);
    let situation = problem.situation();
    strategy.propose(&situation, sampler, &mut |_| ()).await
}

/// Pays each of `seeds` in turn, reached already or not.
pub(crate) fn score(
    problem: &Problem,
    seeds: &[Target],
    world: &World,
    on_step: &mut dyn FnMut(Step),
) -> Outcome {
    let mut playout = Playout::new(&problem.graph, world, on_step);
    for &seed in seeds {
        playout.seed(seed);
    }
    Outcome::close(playout, world, Effort::default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::estimate::sampling::{Pending, on_this_machine};
    use crate::model::examples::example;
    use crate::model::graph::Graph;
    use crate::policy::Situation;

    /// Pays the cheapest open target, wherever it stands in the order.
    struct CheapestFirst;

    impl Strategy for CheapestFirst {
        fn propose<'a>(
            &'a mut self,
            situation: &'a Situation<'a>,
            _: Sampler<'a>,
            _: &'a mut dyn FnMut(Event),
        ) -> Pending<'a, Vec<usize>> {
            let open = (0..situation.targets.len()).filter(|&place| situation.is_open(place));
            let cost = |place: &usize| situation.targets[*place].cost;
            let cheapest = open.min_by(|one, other| cost(one).total_cmp(&cost(other)));
            Box::pin(std::future::ready(Ok(cheapest.into_iter().collect())))
        }
    }

    /// Proposes the same places, whatever has happened.
    struct Stubborn(Vec<usize>);

    impl Strategy for Stubborn {
        fn propose<'a>(
            &'a mut self,
            _: &'a Situation<'a>,
            _: Sampler<'a>,
            _: &'a mut dyn FnMut(Event),
        ) -> Pending<'a, Vec<usize>> {
            Box::pin(std::future::ready(Ok(self.0.clone())))
        }
    }

    #[test]
    fn a_proposal_that_is_closed_or_past_a_limit_is_refused() {
        let scenario = example("figure-1", None, 0).unwrap();
        let network = scenario.network.into_network().unwrap();
        for (places, budget, at_most, cause) in [
            (vec![0], None, None, "paid or reached already"),
            (vec![0, 0], None, None, "paid or reached already"),
            (vec![0, 1], Some(2.0), None, "the budget does not cover it"),
            (vec![0, 1], None, Some(1), "no more people may be paid"),
        ] {
            let setup = crate::Setup { budget, at_most, ..scenario.setup.clone() };
            let problem = Problem::new(network.clone(), &setup).unwrap();
            let outcome = on_this_machine(&problem.graph, async |sampler| {
                let strategy = &mut Stubborn(places);
                play(&problem, strategy, true, &problem.world(0), sampler, &mut |_| ()).await
            });
            assert!(outcome.unwrap_err().to_string().ends_with(cause), "{cause}");
        }
    }

    #[test]
    fn a_policy_may_take_the_targets_in_any_order() {
        let scenario = example("figure-1", None, 0).unwrap();
        let network = scenario.network.into_network().unwrap();
        let [v1, v2, v3, v6] = ["v1", "v2", "v3", "v6"].map(|name| network.find(name).unwrap());
        let graph = Graph::for_setup(network.into(), &scenario.setup).unwrap().into();
        let fees = [(v1, 2.0), (v3, 3.0), (v2, 1.0), (v6, 0.5)];
        let targets = fees.map(|(node, cost)| Target { node, cost }).to_vec();
        let problem = Problem { graph, targets, setup: scenario.setup };
        let outcome = on_this_machine(&problem.graph, async |sampler| {
            play(&problem, &mut CheapestFirst, true, &problem.world(0), sampler, &mut |_| ()).await
        });
        // In the figure's world, v6 reaches v5 and v7, and v2 reaches v3 and v4.
        let Outcome { seeds, profit, .. } = outcome.unwrap();
        assert_eq!((seeds, profit), (vec![v6, v2, v1], 7.0 - 3.5));
    }
}
