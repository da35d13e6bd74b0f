//! RR sets drawn one at a time, with the estimates of one person's front and rear so far.

use super::check_repeats;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::simulate::audience::{Audience, Seeding};
use crate::simulate::problem::Problem;
use crate::simulate::reverse_sets::{Mark, ReverseSet, SetReplayer};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Backwards {
    pub latest: ReverseSet,
    /// The sets that hold the seed and no rival.
    pub hits: u32,
    /// (sets drawn, estimate from those hits) at ever wider intervals. The last is for all the sets.
    pub estimates: Vec<(u32, f64)>,
    /// As the sets' roots paint it.
    pub audience: Audience,
}

/// The first `count` of the sets that `spread` counts. With no rivals, the rear is the spread.
pub fn backwards(problem: &Problem, seed: Node, rivals: &[Node], count: u32) -> Result<Backwards> {
    check_repeats(count)?;
    let seeding = Seeding { seeds: vec![seed], rivals: rivals.to_vec(), ..Seeding::default() };
    let mut replayer = SetReplayer::new(&problem.graph, &seeding, true)?;
    let stream = Stream::new(problem.setup.seed, Purpose::Spread);
    let (mut hits, mut estimates, mut next_noted, mut mark) = (0, Vec::new(), 1, Mark::Miss);
    for drawn in 1..=count {
        mark = replayer.draw(stream.child((drawn - 1).into())).expect("nobody is gone");
        hits += u32::from(replayer.count(mark, [true, true])[1]);
        if drawn == next_noted || drawn == count {
            estimates.push((drawn, f64::from(hits) * replayer.worth_of_a_hit(drawn.into())));
            next_noted = drawn + 1 + drawn / 25;
        }
    }
    let (latest, audience) =
        (replayer.latest((count - 1).into(), mark), replayer.audience(count.into()));
    Ok(Backwards { latest, hits, estimates, audience })
}
