//! The one main reason why a target adds less than it once would have, or more.

use crate::model::network::Node;
use crate::simulate::audience::Seeding;
use foldhash::HashSet;
use serde::Serialize;

/// A loss of under this share of the target's first audience explains nothing.
const LEAST_SHARE: f64 = 0.05;
/// Nor is anyone worth naming who did under this share of what the first did.
const LEAST_BESIDE_THE_FIRST: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum CauseKind {
    /// Cascades that have run took its audience.
    Heard,
    /// Targets who are chosen, and not yet paid, share it.
    Chosen,
    /// Targets whose turn is still to come share it.
    Open,
    /// Its front has risen, since people who resisted a cascade are now nearer to joining.
    NearMiss,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Cause {
    pub kind: CauseKind,
    /// Everyone who had a part in it, the largest part first.
    pub people: Vec<Node>,
    /// How many of them had a part worth naming.
    pub leading: usize,
}

impl Cause {
    /// `parts` are in falling order. None where there are none.
    pub(super) fn of(kind: CauseKind, parts: &[(Node, f64)]) -> Option<Self> {
        let least = LEAST_BESIDE_THE_FIRST * parts.first()?.1;
        let leading = parts.iter().take_while(|part| part.1 >= least).count();
        Some(Self { kind, people: parts.iter().map(|part| part.0).collect(), leading })
    }

    /// Which of the `takers` cost the midpoint most. None where next to nothing is lost.
    pub(super) fn of_loss(
        takers: &[(Node, f64)],
        seeding: &Seeding,
        at_first: f64,
    ) -> Option<Self> {
        let group = |kind, nodes: &[Node], weight: f64| {
            let nodes: HashSet<_> = nodes.iter().collect();
            let parts: Vec<_> =
                takers.iter().copied().filter(|part| nodes.contains(&part.0)).collect();
            (weight * parts.iter().map(|part| part.1).sum::<f64>(), kind, parts)
        };
        let groups = [
            group(CauseKind::Heard, &seeding.gone, 1.0),
            group(CauseKind::Chosen, &seeding.chosen, 1.0),
            // An open target takes from the rear alone, and so half as much from the midpoint.
            group(CauseKind::Open, &seeding.rivals, 0.5),
        ];
        let (amount, kind, parts) =
            groups.into_iter().reduce(|best, next| if next.0 > best.0 { next } else { best })?;
        Self::of(kind, &parts).filter(|_| amount > LEAST_SHARE * at_first)
    }
}
