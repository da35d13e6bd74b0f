//! The one table of policies. The page's and the package's lists are generated from it.

use super::planner::Groundwork;
use super::{
    Start, Strategy, addatp, adg, blind, connected, hatp, listed, one_sample, planner, pooled,
};
use crate::model::error::Error;
use crate::model::setup::{Policy, Setup};
use serde::Serialize;
use std::fmt;
use std::str::FromStr;

/// Above this, HATP takes long enough to notice and the pooled policy does not.
const MOST_NODES_FOR_HATP: usize = 300;

/// All that the rest of the project knows of a policy.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    /// In flags and JSON.
    pub name: &'static str,
    /// For people to read.
    pub title: &'static str,
    /// A few words to go with the title.
    pub gloss: &'static str,
    pub summary: &'static str,
    pub is_adaptive: bool,
    /// Whether it can pay several at once, and so keep to a limit on rounds.
    pub pays_in_batches: bool,
    pub evidence: Evidence,
    /// Whether it weighs each target once, in order, against that target's own fee.
    pub is_double_greedy: bool,
    pub group: Group,
    /// Its colour and marker, which are the same in every chart.
    pub style: u32,
}

/// Where a list of policies puts one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Group {
    /// The few that a newcomer meets.
    Main,
    /// The paper's others.
    Paper,
    /// Variants of the main ones.
    More,
}

/// What a policy's decisions rest on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Evidence {
    Nothing,
    /// Exact values on tiny graphs, and simulated cascades on others.
    Oracle,
    /// One collection of RR sets, of a size fixed beforehand.
    OneSample,
    /// Rounds of RR sets, drawn afresh for each front and each rear.
    FreshRounds,
    /// Rounds of RR sets from one pool.
    PooledRounds,
    /// A plan for all the targets together, from exact values or RR sets.
    Plan,
    /// How well connected each target is, and nothing about cascades.
    Connections,
}

/// The list and the matches come from the same rows, so the compiler refuses a policy without one.
macro_rules! policies {
    (|$start:ident, $groundwork:ident| $($policy:ident => $strategy:expr, $profile:expr,)*) => {
        impl Policy {
            /// Every policy.
            pub const LIST: &'static [Self] = &[$(Self::$policy),*];
        }

        pub fn profile_of(policy: Policy) -> Profile {
            match policy {
                $(Policy::$policy => $profile,)*
            }
        }

        pub(crate) fn strategy_of(
            policy: Policy,
            $start: Start,
            $groundwork: &Groundwork,
        ) -> Box<dyn Strategy> {
            match policy {
                $(Policy::$policy => $strategy,)*
            }
        }
    };
}

policies! {
    |start, groundwork|
    Adg => adg::start(start), Profile {
        name: "adg",
        title: "ADG",
        gloss: "double greedy",
        summary: "Weighs each target in turn, and watches each cascade before it pays anyone \
                  else.",
        is_adaptive: true,
        pays_in_batches: false,
        evidence: Evidence::Oracle,
        is_double_greedy: true,
        group: Group::Paper,
        style: 6,
    },
    AddAtp => addatp::start(start), Profile {
        name: "addatp",
        title: "AddATP",
        gloss: "additive error",
        summary: "Decides as ADG does, from samples. It samples until it is off by a set \
                  number of people at most.",
        is_adaptive: true,
        pays_in_batches: false,
        evidence: Evidence::FreshRounds,
        is_double_greedy: true,
        group: Group::Paper,
        style: 8,
    },
    Hatp => hatp::start(start), Profile {
        name: "hatp",
        title: "HATP",
        gloss: "hybrid error",
        summary: "Decides as ADG does, from samples. It allows large values a larger error, \
                  and so needs fewer.",
        is_adaptive: true,
        pays_in_batches: false,
        evidence: Evidence::FreshRounds,
        is_double_greedy: true,
        group: Group::Main,
        style: 0,
    },
    Pooled => pooled::start(start), Profile {
        name: "pooled",
        title: "Pooled",
        gloss: "this project’s variant",
        summary: "This project’s variant of HATP, not the paper’s. It keeps the guarantee \
                  and reuses one pool of samples.",
        is_adaptive: true,
        pays_in_batches: false,
        evidence: Evidence::PooledRounds,
        is_double_greedy: true,
        group: Group::More,
        style: 3,
    },
    Hntp => hatp::start(start), Profile {
        name: "hntp",
        title: "HNTP",
        gloss: "HATP, not looking",
        summary: "Decides as HATP does, but settles on all its seeds before any cascade runs.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::FreshRounds,
        is_double_greedy: true,
        group: Group::Paper,
        style: 5,
    },
    Nsg => one_sample::simple(start), Profile {
        name: "nsg",
        title: "NSG",
        gloss: "simple greedy",
        summary: "Keeps adding the target who adds the most profit, then pays them all.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::OneSample,
        is_double_greedy: false,
        group: Group::Main,
        style: 2,
    },
    Ndg => one_sample::double(start), Profile {
        name: "ndg",
        title: "NDG",
        gloss: "double greedy, fixed",
        summary: "Weighs each target in turn on one sample, then pays all that it chose.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::OneSample,
        is_double_greedy: true,
        group: Group::Paper,
        style: 1,
    },
    Ars => blind::by_coin(start), Profile {
        name: "ars",
        title: "ARS",
        gloss: "coin toss",
        summary: "Tosses a coin for each target who has not been reached yet.",
        is_adaptive: true,
        pays_in_batches: false,
        evidence: Evidence::Nothing,
        is_double_greedy: false,
        group: Group::Paper,
        style: 4,
    },
    All => blind::everyone(start), Profile {
        name: "all",
        title: "All",
        gloss: "pay every target",
        summary: "Pays every target, whatever happens.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::Nothing,
        is_double_greedy: false,
        group: Group::Paper,
        style: 7,
    },
    Planner => planner::start(start, groundwork), Profile {
        name: "planner",
        title: "Planner",
        gloss: "plan, pay, look",
        summary: "This project’s policy for real fees. It finds the best set that it can afford, \
                  pays part of it, looks, and plans again.",
        is_adaptive: true,
        pays_in_batches: true,
        evidence: Evidence::Plan,
        is_double_greedy: false,
        group: Group::Main,
        style: 15,
    },
    FirstPlan => planner::start(start, groundwork), Profile {
        name: "firstplan",
        title: "First plan",
        gloss: "the planner, not looking",
        summary: "The best fixed set that the planner can find, paid all at once.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::Plan,
        is_double_greedy: false,
        group: Group::More,
        style: 14,
    },
    Degree => connected::by_degree(groundwork), Profile {
        name: "degree",
        title: "Degree",
        gloss: "the most connected",
        summary: "Pays those who can tell the most people, as far as the limits allow. With no \
                  limit, it pays as many as the first plan.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::Connections,
        is_double_greedy: false,
        group: Group::Main,
        style: 10,
    },
    PageRank => connected::by_pagerank(groundwork), Profile {
        name: "pagerank",
        title: "PageRank",
        gloss: "the most listened to",
        summary: "Pays those with the highest PageRank, as far as the limits allow. With no limit, \
                  it pays as many as the first plan.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::Connections,
        is_double_greedy: false,
        group: Group::More,
        style: 9,
    },
    Random => listed::at_random(start), Profile {
        name: "random",
        title: "Random",
        gloss: "drawn by lot",
        summary: "Pays as many targets as the limits allow, drawn evenly and anew in each world.",
        is_adaptive: false,
        pays_in_batches: true,
        evidence: Evidence::Nothing,
        is_double_greedy: false,
        group: Group::Main,
        style: 13,
    },
}

impl Policy {
    /// Whether it watches each cascade before it decides on the next target.
    pub fn is_adaptive(self) -> bool {
        profile_of(self).is_adaptive
    }

    /// Whether it can advise a campaign: it looks before it pays, and has reasons.
    pub fn advises(self) -> bool {
        self.is_adaptive() && profile_of(self).evidence != Evidence::Nothing
    }

    /// Whether it plans for all the targets together.
    pub(crate) fn plans(self) -> bool {
        profile_of(self).evidence == Evidence::Plan
    }

    /// Whether it pays the same seeds in every world.
    pub(crate) fn is_fixed(self) -> bool {
        !self.is_adaptive() && self != Self::Random
    }

    /// Its name in flags and JSON, which `parse` accepts.
    pub fn name(self) -> &'static str {
        profile_of(self).name
    }

    pub(crate) fn default_for(node_count: usize, setup: &Setup) -> Self {
        if setup.calls_for_planner() {
            Self::Planner
        } else if node_count <= MOST_NODES_FOR_HATP {
            Self::Hatp
        } else {
            Self::Pooled
        }
    }
}

/// The name for people to read.
impl fmt::Display for Policy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(profile_of(*self).title)
    }
}

impl FromStr for Policy {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let is_called = |name: &str| name.eq_ignore_ascii_case(text.trim());
        let found = Self::LIST.iter().copied().find(|policy| is_called(policy.name()));
        found.or(is_called("greedy").then_some(Self::Nsg)).ok_or_else(|| {
            let names: Vec<_> = Self::LIST.iter().map(|policy| policy.name()).collect();
            Error::Invalid(format!("no policy is called \"{text}\": use {}", names.join(", ")))
        })
    }
}
