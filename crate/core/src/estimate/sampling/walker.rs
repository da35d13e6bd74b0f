//! Grows 64 RR sets at once.
//!
//! One walk alone stalls at every step, on a load or on a branch that no processor can predict.
//! Here each walk is a lane, a node's lanes are the bits of one word, and each stage is a loop
//! without branches over the work of all lanes: it always writes its output, and moves on only if
//! that was wanted.

use crate::model::graph::darts::{Aim, DartBoard, next_dart};
use crate::model::network::Node;
use crate::model::random::{Stream, luck};

pub(crate) const LANES: usize = 64;
/// The mark of a node at which walks may end.
pub(crate) const STOP: u32 = 0;

/// When a lane ends before its set is whole.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stops<'a> {
    /// A lane stops once it holds a node whose mark is [`STOP`].
    pub marks: &'a [u32],
    /// No lane stops before the batch has made this many visits.
    pub patience: usize,
}

/// Lane `lane` has reached `node`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Visit {
    pub node: u32,
    pub lane: u32,
}

#[derive(Clone, Copy, Debug, Default)]
struct Dart {
    bits: u64,
    slot: u32,
    lane: u32,
}

/// A node with darts left to throw.
#[derive(Clone, Copy, Debug, Default)]
struct Thrower {
    bits: u64,
    aim: Aim,
    fate: u32,
    lane: u32,
}

#[derive(Debug, Default)]
pub(crate) struct Walker {
    /// The lanes that have reached each node. A removed node has all, so no walk enters it.
    reached: Vec<u64>,
    visits: Vec<Visit>,
    visit_count: usize,
    darts: Vec<Dart>,
    throwers: Vec<Thrower>,
    landings: Vec<Visit>,
    /// A walk stops once it has more members than this.
    pub largest_set: Option<u32>,
    /// The lanes of the last batch that did.
    oversized: u64,
}

fn with_room<T: Clone + Default>(buffer: &mut Vec<T>, length: usize) -> &mut [T] {
    if buffer.len() < length {
        buffer.resize(length * 2, T::default());
    }
    buffer
}

impl Walker {
    pub fn new(node_count: usize) -> Self {
        Self { reached: vec![0; node_count], ..Self::default() }
    }

    pub fn set_removed(&mut self, node: Node, removed: bool) {
        self.reached[node.index()] = if removed { u64::MAX } else { 0 };
    }

    /// Grows an RR set from each (sample, root), lane by lane. [`Self::clear`] must follow.
    /// `removed` marks the removed nodes where a dart that lands on one is thrown again, and is else empty.
    pub fn walk(
        &mut self,
        (board, removed): (&DartBoard, &[bool]),
        starts: impl Iterator<Item = (Stream, u32)>,
        stops: Option<Stops>,
    ) {
        let mut samples = [Stream::default(); LANES];
        let visits = with_room(&mut self.visits, LANES);
        let mut count = 0;
        for (lane, (sample, root)) in starts.take(LANES).enumerate() {
            samples[lane] = sample;
            count += enter(
                &mut self.reached,
                &mut visits[count],
                Visit { node: root, lane: lane as u32 },
            );
        }
        self.visit_count = count;
        if board.picks_again()
            && board.is_even()
            && removed.is_empty()
            && stops.is_none()
            && self.largest_set.is_none()
        {
            return self.follow(board, &samples);
        }
        let board = (board, removed);
        match (board.0.is_even(), stops) {
            (true, None) => self.grow::<true, false>(board, &samples, Stops::default()),
            (false, None) => self.grow::<false, false>(board, &samples, Stops::default()),
            (true, Some(stops)) => self.grow::<true, true>(board, &samples, stops),
            (false, Some(stops)) => self.grow::<false, true>(board, &samples, stops),
        }
    }

    /// As [`Self::grow`], where each node throws one dart at most and nothing ends a walk early. Every
    /// walk is then a path, and one loop can take all their steps.
    fn follow(&mut self, board: &DartBoard, samples: &[Stream; LANES]) {
        let (mut done, mut count) = (0, self.visit_count);
        self.oversized = 0;
        while done < count {
            let (end, visits) = (count, with_room(&mut self.visits, count + LANES));
            for place in done..end {
                let Visit { node, lane } = visits[place];
                let node =
                    board.heeded_evenly(node, samples[lane as usize % LANES].bits(node.into()));
                count += enter(&mut self.reached, &mut visits[count], Visit { node, lane });
            }
            done = end;
        }
        self.visit_count = count;
    }

    fn grow<const EVEN: bool, const STOPS: bool>(
        &mut self,
        (board, removed): (&DartBoard, &[bool]),
        samples: &[Stream; LANES],
        Stops { marks, patience }: Stops,
    ) {
        let thresholds = board.thresholds.as_slice();
        let reached = self.reached.as_mut_slice();
        let (mut done, mut count, mut waiting) = (0, self.visit_count, 0);
        let (mut stopped, mut sizes) = (0u64, [0; LANES]);
        self.oversized = 0;
        while done < count || waiting > 0 {
            if let Some(largest) = self.largest_set {
                let fresh = &mut self.visits[done..count];
                for visit in &*fresh {
                    let size = &mut sizes[visit.lane as usize % LANES];
                    *size += 1;
                    self.oversized |= u64::from(*size > largest).wrapping_shl(visit.lane);
                }
                let is_oversized = |lane: u32| self.oversized.wrapping_shr(lane) & 1 == 1;
                if self.oversized != 0 {
                    done += move_ahead(fresh, |visit| is_oversized(visit.lane));
                    waiting =
                        move_ahead(&mut self.throwers[..waiting], |one| !is_oversized(one.lane));
                }
            }
            let most = count - done + waiting;
            let darts = with_room(&mut self.darts, most);
            let throwers = with_room(&mut self.throwers, most);

            let mut thrown = waiting;
            waiting = 0;
            for index in 0..thrown {
                let Thrower { bits, aim, fate, lane } = throwers[index];
                let (bits, aim) = (next_dart(bits), Aim { cursor: aim.cursor + 1, ..aim });
                darts[index] = Dart { bits, slot: board.slot::<EVEN>(aim, bits), lane };
                throwers[waiting] = Thrower { bits, aim, fate, lane };
                waiting += usize::from(fate >= thresholds[aim.cursor as usize + 1]);
            }

            let is_patient = done < patience;
            for &Visit { node, lane } in &self.visits[done..count] {
                let aim = board.aims[node as usize];
                let bits = samples[lane as usize % LANES].bits(node.into());
                if STOPS {
                    stopped |= u64::from(marks[node as usize] == STOP).wrapping_shl(lane);
                }
                let is_going = is_patient | (stopped.wrapping_shr(lane) & 1 == 0);
                let fate = luck(bits);
                let next_two = &thresholds[aim.cursor as usize..aim.cursor as usize + 2];
                darts[thrown] = Dart { bits, slot: board.slot::<EVEN>(aim, bits), lane };
                thrown += usize::from(is_going & (fate >= next_two[0]));
                throwers[waiting] = Thrower { bits, aim, fate, lane };
                waiting += usize::from(is_going & (fate >= next_two[1]));
            }
            done = count;

            // A loop of their own lets these loads, the likeliest to miss the cache, overlap.
            let landings = &mut with_room(&mut self.landings, thrown)[..thrown];
            for (landing, &Dart { bits, slot, lane }) in landings.iter_mut().zip(&*darts) {
                *landing = Visit { node: board.landing::<EVEN>(slot, bits), lane };
            }
            if !removed.is_empty() {
                pick_again(board, removed, darts, landings);
            }
            let visits = with_room(&mut self.visits, count + thrown);
            for &landing in &*landings {
                count += enter(reached, &mut visits[count], landing);
            }
        }
        self.visit_count = count;
    }

    /// The lanes whose sets hold any of `nodes`, none of which may be removed.
    pub fn lanes_holding(&self, nodes: &[Node]) -> u64 {
        nodes.iter().fold(0, |lanes, node| lanes | self.reached[node.index()])
    }

    /// The lanes that still grew once the batch had made so many visits.
    pub fn lanes_beyond(&self, visits: usize) -> u64 {
        self.visits().iter().skip(visits).fold(0, |lanes, visit| lanes | 1 << visit.lane)
    }

    /// Forgets the visits of the walks that grew too large, and gives their lanes.
    pub fn drop_oversized(&mut self) -> u64 {
        if self.oversized != 0 {
            self.clear();
            let is_whole = |visit: &Visit| self.oversized.wrapping_shr(visit.lane) & 1 == 0;
            self.visit_count = move_ahead(&mut self.visits[..self.visit_count], is_whole);
        }
        self.oversized
    }

    pub fn visits(&self) -> &[Visit] {
        &self.visits[..self.visit_count]
    }

    pub fn clear(&mut self) {
        for visit in &self.visits[..self.visit_count] {
            self.reached[visit.node as usize] = 0;
        }
    }
}

/// Puts the items that are `wanted` first, and gives their number.
fn move_ahead<T>(items: &mut [T], wanted: impl Fn(&T) -> bool) -> usize {
    let mut count = 0;
    for place in 0..items.len() {
        let is_wanted = wanted(&items[place]);
        items.swap(count, place);
        count += usize::from(is_wanted);
    }
    count
}

/// Moves the landings on removed nodes to where their throwers pick next.
fn pick_again(board: &DartBoard, removed: &[bool], darts: &[Dart], landings: &mut [Visit]) {
    let is_gone = &|node: u32| removed[node as usize];
    for (landing, dart) in landings.iter_mut().zip(darts).filter(|(at, _)| is_gone(at.node)) {
        landing.node = board.pick_again(board.thrower_of(dart.slot), dart.bits, is_gone);
    }
}

/// Notes the visit in `place`, and returns 1 if it is the lane's first to that node.
#[inline]
fn enter(reached: &mut [u64], place: &mut Visit, visit: Visit) -> usize {
    let lanes = &mut reached[visit.node as usize];
    let before = *lanes;
    *lanes |= 1u64.wrapping_shl(visit.lane);
    *place = visit;
    usize::from(*lanes != before)
}
