//! Draws again, one by one and with their arcs, some of the RR sets that a round counted.

use crate::estimate::sampling::Roots;
use crate::model::error::{Error, Result};
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::setup::Policy;
use crate::model::trace::{Event, Round, Step};
use crate::policy::{Decisions, Evidence, Question, Situation, Standing, profile_of, round_stream};
use crate::simulate::problem::Problem;
use foldhash::HashSet;
use serde::Serialize;

/// How many nodes to visit in search of sets that hold the target.
const SEARCH_BUDGET: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct ReverseSet {
    /// Which of the round's samples it is, from 0.
    pub number: u64,
    pub root: Node,
    /// (tail, head) of the live arc by which each other member joined, in the order of joining.
    pub arcs: Vec<(Node, Node)>,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    /// It holds the target and no other.
    Hit,
    /// It holds the target, but another target too.
    Covered,
    /// It does not hold the target.
    Miss,
}

/// Up to `count` sets of the round that is the last of `steps`: the sample's first ones, but at
/// most half of them misses, which on a large graph would be all. Where front and rear have samples
/// of their own, these are the rear's. Empty for a round that used no RR sets.
pub fn reverse_sets(
    problem: &Problem,
    policy: Policy,
    steps: &[Step],
    count: usize,
) -> Result<Vec<ReverseSet>> {
    let Some(&Event::Round(round)) = steps.last().map(|step| &step.event) else {
        return Err(Error::Invalid("this step is not a sampling round".into()));
    };
    if profile_of(policy).evidence == Evidence::Oracle {
        return Ok(Vec::new());
    }
    let (situation, decisions, place) = replay(problem, steps);
    let question = Question { situation: &situation, decisions: &decisions, place };
    let rivals = if round.rear.is_none() { question.selected() } else { question.others() };
    let (mut sets, mut misses, mut visited) = (Vec::new(), 0, 0);
    for mut set in sets_of(problem, &question, policy, round) {
        let members = || set.arcs.iter().map(|&(tail, _)| tail).chain([set.root]);
        if members().any(|node| node == question.node()) {
            let is_covered = members().any(|node| rivals.contains(&node));
            set.mark = if is_covered { Mark::Covered } else { Mark::Hit };
        }
        visited += set.arcs.len() + 1;
        misses += usize::from(set.mark == Mark::Miss);
        if sets.len() == count || visited > SEARCH_BUDGET {
            break;
        }
        if set.mark != Mark::Miss || misses <= count / 2 {
            sets.push(set);
        }
    }
    Ok(sets)
}

/// What the policy knew after `steps`, and the place of the target that it was examining.
fn replay<'a>(problem: &'a Problem, steps: &[Step]) -> (Situation<'a>, Decisions, usize) {
    let (mut situation, mut examined) = (problem.situation(), 0);
    let mut decisions = Decisions::new(&situation);
    let place_of =
        |node| problem.targets.iter().position(|target| target.node == node).unwrap_or(0);
    for step in steps {
        match step.event {
            Event::Skip { node } => decisions.standings[place_of(node)] = Standing::Dropped,
            Event::Examine { node, .. } => examined = place_of(node),
            Event::Decide { select, .. } => decisions.decide(examined, select),
            Event::Seed { node, .. } => situation.observe(&[node]),
            Event::Wave { ref succeeded, .. } => {
                succeeded.iter().for_each(|&(_, head)| situation.observe(&[head]));
            }
            Event::Round(_) | Event::Plan { .. } | Event::Remove { .. } | Event::Finish => {}
        }
    }
    (situation, decisions, examined)
}

/// Every set of the round whose root is still there, each marked as a miss.
fn sets_of(
    problem: &Problem,
    question: &Question,
    policy: Policy,
    round: Round,
) -> impl Iterator<Item = ReverseSet> {
    let residual = &question.situation.residual;
    let mut stream = problem.stream_of(policy, problem.setup.world);
    let mut nodes: Vec<Node> = problem.network().nodes().collect();
    if profile_of(policy).evidence == Evidence::FreshRounds {
        stream = round_stream(stream, question.place, round.number).1;
        nodes.retain(|&node| residual.contains(node));
    }
    let roots = Roots::among(nodes.into_iter(), problem.graph.worth());
    (0..round.samples).filter_map(move |number| {
        let sample = stream.child(number);
        let root = Node(roots.of(sample));
        let arcs = residual.contains(root).then(|| grow(question.situation, sample, root))?;
        Some(ReverseSet { number, root, arcs, mark: Mark::Miss })
    })
}

pub(crate) fn grow(situation: &Situation, sample: Stream, root: Node) -> Vec<(Node, Node)> {
    let board = situation.graph.board();
    let mut members = HashSet::from_iter([root]);
    let (mut arcs, mut head, mut next) = (Vec::new(), root, 0);
    loop {
        let tails = board.throws(sample, head.0).map(Node);
        let joining =
            tails.filter(|&tail| situation.residual.contains(tail) && members.insert(tail));
        arcs.extend(joining.map(|tail| (tail, head)));
        let Some(&(tail, _)) = arcs.get(next) else { return arcs };
        (head, next) = (tail, next + 1);
    }
}
