//! Which RR sets the planner draws, and how many.
//!
//! They come in layers: one for each level of an unknown strength, times one for each class of worth
//! where a few people are worth so much that sampling by worth would leave the rest unseen.
//!
//! *Plain* sets start at random people. *Sharp* ones leave less to luck: a set that would hold only its
//! root is counted exactly and never drawn, each root gets its share of the others, and of the large
//! sets only as many are finished as there is room for.

use crate::estimate::sampling::{Lens, Origins};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::ranking::ascending;
use crate::model::strength::Belief;
use crate::policy::Situation;

/// A target who adds 20 people is then measured to about half a person.
const SETS_PER_PERSON: f64 = 100.0;
const FEWEST_SETS: f64 = 20_000.0;
/// With fewer, it would miss targets who plainly repay their cost.
const FEWEST_ASKED: u64 = 5_000;
const MOST_SETS: f64 = 20e6;
/// A plan that is shown gets this many times the sets of a simulated run, up to a limit.
const CARE: u64 = 8;
const MOST_SETS_FOR_CARE: u64 = 2_000_000;
/// The members that are stored. Where sets are large, drawing stops here, at about 100 MB.
const MOST_MEMBERS: usize = 10_000_000;
/// Sets that do not last store little, so they stop at this many nodes visited.
const MOST_VISITS: usize = 20_000_000;

/// A sharp set with more members than this is large.
const LARGEST_SMALL_SET: u32 = 32;
/// The members of large sets that are stored: enough for 200 that hold everyone, within limits.
const LARGE_MEMBERS_PER_PERSON: usize = 200;
const FEWEST_LARGE_MEMBERS: usize = 2_000_000;
/// Where few of their members are stored, large sets may take this many times as many visits.
const VISITS_PER_LARGE_MEMBER: usize = 2;

/// Each level of strength is at most this many times the one below, unless that makes too many.
const LEVEL_RATIO: f64 = 1.25;
const MOST_LEVELS: usize = 12;
/// A belief ends up on about three levels, which should then have the usual sets between them.
const SHARE_OF_A_LASTING_LEVEL: f64 = 0.35;
/// Above the tipping point, a level stops when its sets have this many members for each one wanted.
const MEMBERS_PER_SET_OF_A_LEVEL: usize = 12;
/// A level with less of the belief is left out, until a report gives it more.
pub(super) const LEAST_SHARE: f64 = 0.003;

/// People are parted into classes only if the smallest gain that matters gets fewer sets than this.
const FEWEST_SETS_PER_GAIN: f64 = 25.0;
/// The members of one class differ in worth by at most this factor, or are all of little worth.
const CLASS_RATIO: f64 = 16.0;
/// A gain matters if it is this share of the lowest fee.
const SHARE_OF_A_FEE: f64 = 0.05;

/// What some RR sets are for.
#[derive(Clone, Copy)]
pub(super) struct Order {
    pub stream: Stream,
    pub samples: u64,
    /// Whether they must follow the residual graph through later rounds.
    pub is_lasting: bool,
    /// Whether they count people, whatever each is worth.
    pub counts_heads: bool,
    pub is_sharp: bool,
    /// Whether a plan is chosen on them, and not only appraised.
    pub is_for_choosing: bool,
    /// The share of `samples`, and of every limit on them, to use.
    pub effort: f64,
}

/// What one layer draws, and when it stops.
pub(super) struct LayerSize {
    pub stream: Stream,
    pub lens: Lens,
    /// Its level of strength, from 0.
    pub level: usize,
    /// The worth of everyone at whom its sets may start.
    pub worth: f64,
    /// The part of that which the sets that are drawn stand for.
    pub sampled_worth: f64,
    /// By node, the rest of it, which only that person can win. Empty unless the sets are sharp.
    pub lone_worth: Vec<f64>,
    pub is_lasting: bool,
    /// Whether it is drawn again once most of its sets are stale.
    pub is_renewed: bool,
    pub is_for_choosing: bool,
    pub quota: Quota,
    /// For finishing large sets. It wants none until they have been counted.
    pub large_quota: Quota,
    /// For finishing more of them, where they differ from each other.
    pub varied_quota: Quota,
}

/// When drawing stops.
#[derive(Clone, Copy)]
pub(super) struct Quota {
    pub wanted: u64,
    first_batch: u64,
    most_members: usize,
    most_visits: usize,
}

impl Quota {
    /// How many more to draw, after so many `samples` with so many members `stored` and `visits`.
    pub fn next_batch(&self, samples: u64, stored: usize, visits: usize) -> Option<u64> {
        let room = |most: usize, used: usize| most.saturating_sub(used) as f64 / used.max(1) as f64;
        let growth = room(self.most_members, stored).min(room(self.most_visits, visits)).min(4.0);
        let batch = if samples == 0 { self.first_batch } else { (growth * samples as f64) as u64 };
        Some(batch.min(self.wanted - samples)).filter(|&batch| batch > 0)
    }

    /// For sets that must all be drawn once begun: as many as fit, if each is as heavy as a pilot's.
    pub fn settled(self, stored_each: f64, visits_each: f64) -> Self {
        let room =
            (self.most_members as f64 / stored_each).min(self.most_visits as f64 / visits_each);
        let wanted = self.wanted.min(room as u64 + 1);
        Self { wanted, first_batch: wanted, most_members: usize::MAX, most_visits: usize::MAX }
    }

    pub fn wanting(self, wanted: u64) -> Self {
        Self { wanted, ..self }
    }
}

impl LayerSize {
    pub fn is_sharp(&self) -> bool {
        !self.lone_worth.is_empty()
    }

    /// The same layer on sharp sets. `room` is its share of the limits.
    fn sharpened(mut self, graph: &Graph, room: f64) -> Self {
        let other_board = self.lens.strength.map(|strength| graph.board_at(strength));
        let board = other_board.as_deref().unwrap_or_else(|| graph.board());
        (self.sampled_worth, self.lone_worth) = (0.0, vec![0.0; graph.node_count()]);
        for (node, worth) in self.lens.origins.with_worth(graph) {
            let lone = board.chance_of_no_dart(node.0);
            self.lone_worth[node.index()] = worth * lone;
            self.sampled_worth += worth * (1.0 - lone);
        }
        // Fewer sets now do as well. Not all of that is saved, since weak spread has fine margins.
        let needed = (self.sampled_worth / self.worth).max(0.5);
        let wanted = if self.sampled_worth > 0.0 { needed * self.quota.wanted as f64 } else { 0.0 };
        let share_of = |most: usize| (most as f64 * room) as usize;
        (self.quota.wanted, self.quota.most_visits) = (wanted.ceil() as u64, share_of(MOST_VISITS));
        let members = LARGE_MEMBERS_PER_PERSON.saturating_mul(graph.node_count());
        let members = members.clamp(FEWEST_LARGE_MEMBERS, MOST_MEMBERS);
        [self.large_quota, self.varied_quota] = [members, MOST_MEMBERS - members].map(|members| {
            let most_members = share_of(members);
            let most_visits = VISITS_PER_LARGE_MEMBER * most_members;
            Quota { wanted: 0, first_batch: 32, most_members, most_visits }
        });
        self.lens.largest_set = Some(LARGEST_SMALL_SET);
        self
    }
}

pub(super) fn usual_samples(situation: &Situation) -> u64 {
    (SETS_PER_PERSON * situation.graph.worth().population()).clamp(FEWEST_SETS, MOST_SETS) as u64
}

/// The RR sets of a simulated run, unless they turn out large.
pub(crate) fn wanted_samples(situation: &Situation) -> u64 {
    situation.accuracy.samples.unwrap_or(usual_samples(situation)).max(FEWEST_ASKED)
}

/// The RR sets of a plan or of advice, on which someone may spend real money.
pub(super) fn careful_samples(situation: &Situation) -> u64 {
    let usual = usual_samples(situation);
    (CARE * usual).min(MOST_SETS_FOR_CARE).max(usual)
}

/// How much of `belief` each level of strength has.
pub(super) fn shares(belief: &Belief) -> Vec<f64> {
    let steps = (belief.range.log_width() / libm::log(LEVEL_RATIO)).ceil() as usize;
    belief.on_levels((steps + 1).min(MOST_LEVELS))
}

/// `nodes` are the open targets.
pub(super) fn layers(
    order: Order,
    nodes: &[Node],
    situation: &Situation,
    belief: &Belief,
) -> Vec<LayerSize> {
    let (shares, classes) = (shares(belief), classes(order, nodes, situation));
    let (levels, mut layers) = (shares.len(), Vec::new());
    let is_lone = levels == 1 && matches!(classes[0].origins, Origins::ByWorth);
    for (level, &share) in shares.iter().enumerate() {
        if !order.is_lasting && share < LEAST_SHARE {
            continue;
        }
        let (part, room) = match order.is_lasting {
            true => (SHARE_OF_A_LASTING_LEVEL.max(1.0 / levels as f64), 1.0 / levels as f64),
            false => ((1.5 * share).min(1.0), share),
        };
        let strength = (levels > 1).then(|| belief.range.at(level as f64 / (levels - 1) as f64));
        for Class { origins, worth, samples } in &classes {
            let wanted = (order.effort * part * *samples as f64).ceil() as u64;
            let share_of = |most: usize| {
                let fair = (order.effort * most as f64 * room) as usize / classes.len();
                let of_a_level = MEMBERS_PER_SET_OF_A_LEVEL.saturating_mul(wanted as usize);
                if levels > 1 { fair.min(of_a_level) } else { fair }
            };
            let quota = Quota {
                wanted,
                first_batch: if levels > 1 { 64 } else { 256 },
                most_members: share_of(MOST_MEMBERS),
                most_visits: if order.is_lasting { usize::MAX } else { share_of(MOST_VISITS) },
            };
            // Stored links replay the runs of a lone layer, so its stream must stay as it is.
            let own_stream = order.stream.child(u64::MAX - layers.len() as u64);
            let layer = LayerSize {
                stream: if is_lone { order.stream } else { own_stream },
                lens: Lens { strength, origins: origins.clone(), ..Lens::default() },
                level,
                worth: *worth,
                sampled_worth: *worth,
                lone_worth: Vec::new(),
                is_lasting: order.is_lasting,
                is_renewed: !is_lone || order.is_sharp,
                is_for_choosing: order.is_for_choosing,
                quota,
                large_quota: quota.wanting(0),
                varied_quota: quota.wanting(0),
            };
            let room = order.effort * room / classes.len() as f64;
            layers.push(if order.is_sharp {
                layer.sharpened(situation.graph, room)
            } else {
                layer
            });
        }
    }
    layers
}

/// People whose RR sets are drawn together.
struct Class {
    origins: Origins,
    worth: f64,
    samples: u64,
}

/// At least one.
fn classes(order: Order, nodes: &[Node], situation: &Situation) -> Vec<Class> {
    let (worth, samples) = (situation.graph.worth(), order.samples);
    if order.counts_heads {
        let heads = situation.graph.node_count() as f64;
        return vec![Class { origins: Origins::Evenly, worth: heads, samples }];
    }
    let total = worth.unit() * worth.population();
    let everyone = vec![Class { origins: Origins::ByWorth, worth: total, samples }];
    let mut people = if worth.differs() { reachable(nodes, situation) } else { Vec::new() };
    people.retain(|&node| worth.weight(node) > 0.0);
    let worth_of = |node: Node| worth.of(&[node]);
    let by_worth = ascending(people.iter().map(|&node| worth_of(node)));
    let people: Vec<Node> = by_worth.into_iter().map(|place| people[place]).collect();
    let Some(&typical) = people.get(people.len().saturating_sub(1) / 2) else { return everyone };

    let fees = situation.targets.iter().map(|target| target.cost);
    let lowest_fee = fees.reduce(f64::min).unwrap_or(0.0);
    let smallest_gain = worth_of(typical).max(SHARE_OF_A_FEE * lowest_fee);
    if usual_samples(situation) as f64 * smallest_gain / total >= FEWEST_SETS_PER_GAIN {
        return everyone;
    }
    let class_of =
        |node| (libm::log(worth_of(node) / smallest_gain) / libm::log(CLASS_RATIO)) as u32;
    let class = |members: &[Node]| {
        let worth = worth.of(members);
        let needed = (SETS_PER_PERSON * worth / smallest_gain) / usual_samples(situation) as f64;
        let samples = (samples as f64 * needed.clamp(1.0, 2.0)) as u64;
        Class { origins: Origins::Among(members.into()), worth, samples }
    };
    people.chunk_by(|&one, &other| class_of(one) == class_of(other)).map(class).collect()
}

/// Everyone whom a cascade from `seeds` could reach, in any world.
fn reachable(seeds: &[Node], situation: &Situation) -> Vec<Node> {
    let (mut left, mut next) = (situation.residual.clone(), situation.residual.removed().len());
    let first = next;
    left.remove_all(seeds);
    while let Some(&tail) = left.removed().get(next) {
        next += 1;
        for (head, _) in situation.graph.out_arcs(tail).filter(|&(_, chance)| chance > 0.0) {
            left.remove(head);
        }
    }
    left.removed()[first..].to_vec()
}
