//! `seedwise campaign`.

use crate::campaign_file::OpenCampaign;
use crate::graph_input::GraphInput;
use crate::names::{node_named, nodes_named};
use crate::policies::policy_help;
use crate::problem_input::ProblemInput;
use crate::report::{Report, tell};
use crate::{campaign_report, files};
use anyhow::{Context, Result, ensure};
use clap::{Args, Subcommand};
use seedwise::internal::activity::campaign::{Action, campaign_setup};
use seedwise::internal::files::store::CampaignFile;
use seedwise::internal::policy::Profile;
use seedwise::{Policy, read};
use std::path::PathBuf;

#[derive(Args)]
pub struct Campaign {
    #[command(subcommand)]
    verb: Verb,
}

#[derive(Subcommand)]
enum Verb {
    /// Make a campaign file. Costs in a table are in money
    Start(Box<Start>),
    /// Recommend whom to pay in this round
    Next { campaign: PathBuf },
    /// Enter a payment, to the recommended target or to anyone else
    Pay {
        campaign: PathBuf,
        name: String,
        /// What was paid [default: the target's cost]
        #[arg(long, value_name = "MONEY", allow_negative_numbers = true)]
        cost: Option<f64>,
    },
    /// Enter that a target declined, or is not to be asked
    Decline { campaign: PathBuf, name: String },
    /// Enter who was activated
    Report {
        campaign: PathBuf,
        names: Vec<String>,
        /// A file of names
        #[arg(long, value_name = "FILE")]
        from: Option<PathBuf>,
        /// Nobody was activated
        #[arg(long, conflicts_with_all = ["names", "from"])]
        nobody: bool,
    },
    /// Take an entry away
    Undo {
        campaign: PathBuf,
        /// Its number, as `status` lists it [default: the last]
        entry: Option<usize>,
    },
    /// Take later advice from another policy. The entries stay
    Switch { campaign: PathBuf, policy: Policy },
    /// Show the accounts and every entry
    Status { campaign: PathBuf },
}

#[derive(Args)]
struct Start {
    /// The file to make. One that exists is left alone
    campaign: PathBuf,
    #[arg(long, value_name = "P", help = policy_help("planner", Profile::advises))]
    policy: Option<Policy>,
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
}

impl Start {
    fn execute(self, seed: Option<u64>) -> Result<Report> {
        OpenCampaign::check_new(&self.campaign)?;
        let mut loaded = self.graph.load(seed)?;
        loaded.setup.policy = self.policy.or(loaded.setup.policy);
        let problem = self.problem.prepare_quietly(&mut loaded)?;
        if loaded.setup.accuracy.dynamic_floor {
            tell("notice", "A campaign does not use the dynamic floor.");
        }
        let ledger;
        (loaded.setup, ledger) = campaign_setup(&problem)?;
        let file = CampaignFile { ledger, scenario: loaded.scenario() };
        campaign_report::accounts(&OpenCampaign::create(&self.campaign, &file)?, 0)
    }
}

impl Campaign {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let path = match self.verb {
            Verb::Start(start) => return start.execute(seed),
            Verb::Next { ref campaign }
            | Verb::Pay { ref campaign, .. }
            | Verb::Decline { ref campaign, .. }
            | Verb::Report { ref campaign, .. }
            | Verb::Undo { ref campaign, .. }
            | Verb::Switch { ref campaign, .. }
            | Verb::Status { ref campaign } => campaign,
        };
        let mut campaign = OpenCampaign::open(path)?;
        let kept_seed = campaign.file.scenario.setup.seed;
        ensure!(
            seed.is_none_or(|seed| seed == kept_seed),
            "this campaign's seed is {kept_seed}, and stays so"
        );
        let network = campaign.problem.network();
        let named = |name: &str| node_named(network, name);
        let action = match &self.verb {
            Verb::Start(_) | Verb::Status { .. } => {
                return campaign_report::accounts(&campaign, usize::MAX);
            }
            Verb::Next { .. } => return campaign_report::advice(&campaign),
            Verb::Switch { policy, .. } => {
                campaign.switch_to(*policy)?;
                return campaign_report::accounts(&campaign, 0);
            }
            Verb::Pay { name, cost, .. } => Action::Pay { node: named(name)?, cost: *cost },
            Verb::Decline { name, .. } => Action::Decline { node: named(name)? },
            Verb::Undo { entry, .. } => {
                Action::Undo { entry: entry.unwrap_or(campaign.file.ledger.entries.len()) }
            }
            Verb::Report { names, from, nobody, .. } => {
                ensure!(
                    *nobody || from.is_some() || !names.is_empty(),
                    "give names, --from FILE or --nobody"
                );
                let mut nodes = nodes_named(network, names)?;
                if let Some(path) = from {
                    let listed = read::nodes(&files::read(path)?, network);
                    let listed = listed.with_context(|| path.display().to_string())?;
                    // An empty file is more often a failed export than news.
                    ensure!(
                        !listed.items.is_empty(),
                        "{} names nobody: if that is right, use --nobody",
                        path.display()
                    );
                    listed.notices.iter().for_each(|notice| tell("notice", notice));
                    nodes.extend(listed.items);
                }
                Action::Report { nodes }
            }
        };
        let Action::Undo { entry } = action else {
            campaign.record(action)?;
            return campaign_report::accounts(&campaign, 1);
        };
        let receipt = campaign_report::receipt(&campaign, entry)?;
        campaign.record(action)?;
        receipt.iter().for_each(|receipt| tell("notice", receipt));
        campaign_report::accounts(&campaign, usize::MAX)
    }
}
