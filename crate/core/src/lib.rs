#![doc = include_str!("../README.md")]
// Some of the model is there for the readers alone.
#![cfg_attr(not(feature = "read"), allow(dead_code, unused_imports))]

// The layers, lowest first. Each uses only those before it.
mod model;

mod estimate;

mod policy;

mod simulate;

mod activity;

mod files;

mod library;

pub use activity::campaign::Fit;
pub use activity::experiment::{
    Axis, Comparison, Difference, Plateau, PolicyResult, Rank, Sweep, SweepPoint,
};
pub use activity::plan::Plan;
pub use estimate::learning::Expectation;
pub use estimate::sampling::{Phase, Progress};
pub use estimate::spread::{Method, Spread};
pub use library::{
    Campaign, Choice, Contestant, Run, Scenario, compare, compare_with_updates, fit, run, sweep,
    sweep_with_updates, watch,
};
pub use model::contestant::ContestantId;
pub use model::diffusion::Model;
pub use model::error::{Error, Result};
pub use model::network::{Network, Node};
#[cfg(feature = "entropy")]
pub use model::random::fresh_seed;
pub use model::seed_set::SeedSet;
pub use model::setup::{
    Accuracy, CostRule, ForcedArc, PersonWorth, Picker, Policy, Probability, Setup, Target, Targets,
};
pub use model::strength::{Belief, Strength};
pub use model::trace::Estimate;
pub use simulate::problem::Problem;
pub use simulate::run::Outcome;
pub use simulate::trial::{State, Trial};
#[cfg(feature = "read")]
pub use {files::read, library::open};

/// What [`Problem::exact`] gives.
pub mod exact {
    pub use crate::estimate::exact::{Analysis, Branch, PolicyTree};
}

/// The steps of a [`Run`].
pub mod trace {
    pub use crate::model::trace::{Event, Fill, Look, Rule, Step};
}

/// For showing results to people as Seedwise does.
pub mod text {
    pub use crate::model::network::isolated;
    pub use crate::model::strength::to_two_digits;
}

/// The parts of a [`Plan`].
pub mod plan {
    pub use crate::activity::plan::{
        Bar, BudgetCurve, BudgetPoint, Contrast, Forecast, Ranked, Sensitivity, StrengthCurve,
        StrengthPoint, USUAL_WORLDS,
    };
    pub use crate::model::trace::Planned;
}

/// What a [`Campaign`] takes and gives.
pub mod campaign {
    pub use crate::activity::campaign::{
        Advice, Change, EntryKind, LogLine, Recommendation, RoundReview, Status, TargetState,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct ExamplesInTheManual;

/// What the page needs beyond the stable interface. It may change in any
/// release.
#[doc(hidden)]
pub mod internal {
    pub mod model {
        pub use crate::model::*;
    }
    pub mod estimate {
        pub use crate::estimate::*;
    }
    pub mod policy {
        pub use crate::policy::*;
    }
    pub mod simulate {
        pub use crate::simulate::*;
    }
    pub mod activity {
        pub use crate::activity::*;
    }
    pub mod files {
        pub use crate::files::*;
    }
}
