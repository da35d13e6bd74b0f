//! One file to a command.

mod campaign;
mod compare;
mod exact;
mod fit;
mod info;
mod plan;
mod run;
mod spread;
mod sweep;

use crate::finish::Finished;
use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub enum Command {
    /// Say how a graph's file is understood
    Info(info::Info),
    /// Estimate how many people some seeds reach
    Spread(spread::Spread),
    /// Say whom to pay, and what that will earn
    Plan(plan::Plan),
    /// Find how well word travelled in an earlier campaign
    Fit(fit::Fit),
    /// Simulate one campaign, in which a policy decides whom to pay
    Run(run::Run),
    /// Compare policies over many simulated campaigns, with the same luck for each
    Compare(compare::Compare),
    /// Repeat a comparison as one setting varies
    Sweep(sweep::Sweep),
    /// Find the best possible policy on a tiny graph, by enumeration
    Exact(exact::Exact),
    /// Run a real campaign: get advice, and enter what happened
    Campaign(campaign::Campaign),
}

impl Command {
    pub fn execute(self, seed: Option<u64>, as_json: bool) -> Result<Finished> {
        Ok(match self {
            Self::Info(command) => command.execute(seed)?.into(),
            Self::Spread(command) => command.execute(seed)?.into(),
            Self::Plan(command) => command.execute(seed, as_json)?,
            Self::Fit(command) => command.execute(seed)?.into(),
            Self::Run(command) => command.execute(seed)?,
            Self::Compare(command) => command.execute(seed)?,
            Self::Sweep(command) => command.execute(seed)?,
            Self::Campaign(command) => command.execute(seed)?.into(),
            Self::Exact(command) => command.execute(seed)?.into(),
        })
    }
}
