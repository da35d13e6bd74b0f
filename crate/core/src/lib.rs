#![doc = include_str!("../README.md")]

mod blocking;
mod bounds;
mod campaign;
mod error;
mod exact;
mod examples;
mod experiment;
mod forecast;
mod graph;
mod grouping;
mod network;
mod overview;
mod playout;
mod policy;
mod problem;
mod random;
pub mod read;
mod residual;
mod reverse_sets;
mod run;
mod sampling;
mod scenario;
mod setup;
mod spread;
mod store;
mod targets;
mod teaching;
mod trace;
mod world;
mod write;

pub use error::{Error, Result};
pub use experiment::{Comparison, Difference, PolicyResult};
pub use network::{Network, Node};
pub use problem::Problem;
pub use run::Outcome;
pub use setup::{
    Accuracy, CostRule, ForcedArc, Picker, Policy, Probability, Setup, Target, Targets,
};

/// What the command line and the page need beyond the stable interface. It may change in any
/// release.
#[doc(hidden)]
pub mod internal {
    pub use crate::blocking::on_this_machine;
    pub use crate::campaign::{
        Action, Advice, Entry, EntryKind, Ledger, LogLine, Recommendation, Status, TargetState,
        advise, campaign_setup, status,
    };
    pub use crate::exact::{Analysis, Branch, PolicyTree, check_size as check_exact_size};
    pub use crate::examples::{EXAMPLES, Example, example, preferential_attachment};
    pub use crate::experiment::{
        Adaptivity, Axis, Sweep, SweepPoint, adaptivity, compare, comparison_csv, difference,
        sweep, sweep_csv,
    };
    pub use crate::forecast::{Forecast, forecast};
    pub use crate::graph::Graph;
    pub use crate::network::{Cleanup, NetworkBuilder, NetworkColumns};
    pub use crate::overview::{FixedSet, Overview, fixed_set, overview};
    pub use crate::problem::{analyse, graph_of, prepare, with_setup};
    pub use crate::read::open::open_file;
    pub use crate::reverse_sets::{Mark, ReverseSet, reverse_sets};
    pub use crate::run::run;
    pub use crate::sampling::{
        Host, Job, Kernel, Meter, NativeHost, Pending, Progress, Sampler, Stage, Tally, Workspace,
    };
    pub use crate::scenario::Scenario;
    pub use crate::spread::{Method, Spread, spread};
    pub use crate::store::{
        CampaignFile, Origin, is_campaign, pack_link, scenario_file, unpack_link,
    };
    pub use crate::targets::imm;
    pub use crate::trace::{Estimate, Event, Round, Rule, Step};
    pub use crate::write::*;
    pub mod teaching {
        pub use crate::teaching::*;
    }
}
