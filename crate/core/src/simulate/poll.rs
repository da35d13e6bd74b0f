//! A round of sampling, drawn again so that it can be watched.

use crate::model::error::{Error, Result, require};
use crate::model::trace::Look;
use crate::policy::{Evidence, profile_of, round_stream};
use crate::simulate::audience::{Audience, Seeding, audience};
use crate::simulate::loss::{Loss, loss};
use crate::simulate::problem::Problem;
use crate::simulate::reverse_sets::{Mark, ReverseSet, SetReplayer};
use serde::Serialize;

/// Nodes to visit: some tens of milliseconds.
const MOST_WORK: usize = 500_000;
/// Of each mark. In the order of drawing, a large graph would show only misses.
const SETS_SHOWN: usize = 2;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Poll {
    /// Painted by the roots of the round's sets, so that its sums are the round's estimates. Where
    /// the round is too large to draw again, or drew no RR sets, it is worked out directly.
    pub audience: Audience,
    /// The first sets of each mark. Each one that is no miss was counted.
    pub sets: Vec<ReverseSet>,
    /// None where the round drew no RR sets.
    pub tallies: Option<Tallies>,
    /// Given where the round finds the target worth no more than its cost, or near misses may have
    /// raised its front.
    pub loss: Option<Loss>,
}

/// The front is its count of hits, times `worth_of_a_hit`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Tallies {
    pub front: u64,
    /// How many were drawn for the front.
    pub sets: u64,
    pub worth_of_a_hit: f64,
}

/// `round` is one of the set-up's run, and `seeding` has its target as the one seed.
pub fn poll(problem: &Problem, seeding: &Seeding, round: &Look) -> Result<Poll> {
    let policy = problem.policy();
    let stream = problem.stream_of(policy, problem.setup.world);
    let place = problem.targets.iter().position(|target| seeding.seeds == [target.node]);
    let place = place.ok_or(Error::Invalid("a round weighs one target".into()))?;
    let falls_short = round.midpoint.unwrap_or(round.front).value <= problem.targets[place].cost;
    let may_have_risen = !problem.setup.model.is_cascade() && !seeding.gone.is_empty();
    let loss = (falls_short || may_have_risen).then(|| loss(problem, seeding)).transpose()?;
    let streams = match profile_of(policy).evidence {
        Evidence::FreshRounds => {
            let (front, rear) = round_stream(stream, place, round.number);
            vec![(front, [true, false]), (rear, [false, true])]
        }
        Evidence::OneSample | Evidence::PooledRounds => vec![(stream, [true, true])],
        Evidence::Nothing | Evidence::Oracle | Evidence::Plan | Evidence::Connections => {
            let audience = audience(problem, seeding)?;
            return Ok(Poll { audience, sets: Vec::new(), tallies: None, loss });
        }
    };
    require(round.samples > 0 && !seeding.gone.contains(&seeding.seeds[0]), || {
        "the run has no such round".into()
    })?;
    let mut replayer = SetReplayer::new(&problem.graph, seeding, streams.len() == 1)?;
    let is_hopeless = round.samples > MOST_WORK as u64 / 2;
    let (mut sets, mut drawn) = (Vec::<ReverseSet>::new(), 0);
    while drawn < round.samples && replayer.work < MOST_WORK {
        for &(stream, is_for) in &streams {
            let Some(mark) = replayer.draw(stream.child(drawn)) else { continue };
            let counted = replayer.count(mark, is_for);
            let is_telling = mark == Mark::Miss || counted[usize::from(mark == Mark::Hit)];
            if is_telling && sets.iter().filter(|set| set.mark == mark).count() < SETS_SHOWN {
                sets.push(replayer.latest(drawn, mark));
            }
        }
        drawn += 1;
        if is_hopeless && sets.len() == 3 * SETS_SHOWN {
            break;
        }
    }
    let worth_of_a_hit = replayer.worth_of_a_hit(round.samples);
    let front = (round.front.value / worth_of_a_hit).round() as u64;
    let tallies = Some(Tallies { front, sets: round.samples, worth_of_a_hit });
    let audience =
        if drawn == round.samples { replayer.audience(drawn) } else { audience(problem, seeding)? };
    Ok(Poll { audience, sets, tallies, loss })
}
