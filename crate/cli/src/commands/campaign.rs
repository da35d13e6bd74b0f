//! `seedwise campaign`.

use crate::campaign_file::OpenCampaign;
use crate::campaign_report::{self, accounts};
use crate::graph_input::GraphInput;
use crate::names::{node_named, nodes_in_file, nodes_named};
use crate::policies::policy_help;
use crate::problem_input::{ProblemInput, tell_of_invented_fees};
use crate::report::{Report, tell, tell_all};
use crate::strength_input;
use anyhow::{Result, ensure};
use clap::{Args, Subcommand};
use seedwise::campaign::Change;
use seedwise::{Network, Node, Policy, Strength};
use std::path::PathBuf;
use std::str::FromStr;

#[derive(Args)]
pub struct Campaign {
    #[command(subcommand)]
    verb: Verb,
}

#[derive(Subcommand)]
enum Verb {
    /// Start a campaign, in a new file. It takes the flags of `plan`
    Start(Box<Start>),
    /// Recommend whom to pay in this round
    Next { campaign: PathBuf },
    /// Enter a payment, to the recommended target or to anyone else
    Pay {
        campaign: PathBuf,
        #[arg(required_unless_present = "all")]
        name: Option<String>,
        /// Everyone who is advised for this round was paid their fee
        #[arg(long, conflicts_with_all = ["name", "cost"])]
        all: bool,
        /// What was paid [default: the target's cost]
        #[arg(long, value_name = "MONEY", allow_negative_numbers = true)]
        cost: Option<f64>,
    },
    /// Enter that a target declined, or is not to be asked
    Decline { campaign: PathBuf, name: String },
    /// Enter who joined. That ends the round
    Report {
        campaign: PathBuf,
        names: Vec<String>,
        /// A file of names
        #[arg(long, value_name = "FILE")]
        from: Option<PathBuf>,
        /// Nobody joined
        #[arg(long, conflicts_with_all = ["names", "from"])]
        nobody: bool,
        /// An earlier round won these over, so the round that is being paid stays open
        #[arg(long, conflicts_with = "nobody")]
        late: bool,
    },
    /// Enter new settings, as one entry. Limits count what has been used already
    Change {
        campaign: PathBuf,
        #[command(flatten)]
        settings: Settings,
    },
    /// Take back an entry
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
#[group(required = true, multiple = true)]
struct Settings {
    #[arg(long, value_name = "S", allow_hyphen_values = true, value_parser = strength_input::strength, help = strength_input::HELP)]
    strength: Option<Strength>,
    /// What a person is worth
    #[arg(long, value_name = "MONEY", allow_negative_numbers = true)]
    value: Option<f64>,
    /// The most that may be paid in all, or "none"
    #[arg(long, value_name = "MONEY", allow_negative_numbers = true)]
    budget: Option<Limit<f64>>,
    /// The most people to pay in all, or "none"
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    at_most: Option<Limit<u32>>,
    /// The most rounds in all, or "none"
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    rounds: Option<Limit<u32>>,
}

#[derive(Clone, Copy)]
struct Limit<Number>(Option<Number>);

impl<Number: FromStr> FromStr for Limit<Number> {
    type Err = Number::Err;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        (text != "none").then(|| text.parse()).transpose().map(Self)
    }
}

impl Settings {
    fn changes(&self) -> Vec<Change> {
        let changes = [
            self.strength.map(Change::Strength),
            self.value.map(Change::Value),
            self.budget.map(|limit| Change::Budget(limit.0)),
            self.at_most.map(|limit| Change::AtMost(limit.0)),
            self.rounds.map(|limit| Change::Rounds(limit.0)),
        ];
        changes.into_iter().flatten().collect()
    }
}

#[derive(Args)]
struct Start {
    /// The file to make. One that exists is left alone
    campaign: PathBuf,
    #[arg(long, value_name = "P", help = policy_help("planner", Policy::advises))]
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
        loaded.scenario.setup.policy = self.policy.or(loaded.scenario.setup.policy);
        let problem = self.problem.prepare_quietly(&mut loaded)?;
        if problem.setup().accuracy.dynamic_floor {
            tell("notice", "A campaign does not use the dynamic floor.");
        }
        tell_of_invented_fees(problem.setup());
        let campaign = seedwise::Campaign::start(&problem)?.shown_as(&loaded.scenario);
        tell_of_adviser(&campaign);
        accounts(&OpenCampaign::create(&self.campaign, &campaign)?.campaign, 1)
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
            | Verb::Change { ref campaign, .. }
            | Verb::Undo { ref campaign, .. }
            | Verb::Switch { ref campaign, .. }
            | Verb::Status { ref campaign } => campaign,
        };
        let mut open = OpenCampaign::open(path)?;
        let kept_seed = open.campaign.problem().setup().seed;
        ensure!(
            seed.is_none_or(|seed| seed == kept_seed),
            "this campaign's seed is {kept_seed}, and stays so"
        );
        let (network, entries) = (open.campaign.problem().network(), open.campaign.entry_count());
        match &self.verb {
            Verb::Start(_) | Verb::Status { .. } => return accounts(&open.campaign, 1),
            Verb::Next { .. } => return campaign_report::advice(&open),
            Verb::Undo { entry, .. } => {
                let number = entry.unwrap_or(entries);
                let receipt = campaign_report::receipt(network, &open.campaign.status()?, number);
                open.change(|campaign| campaign.undo(*entry))?;
                receipt.iter().for_each(|receipt| tell("notice", receipt));
                return accounts(&open.campaign, 1);
            }
            Verb::Switch { policy, .. } => {
                open.change(|campaign| campaign.switch_to(*policy))?;
                tell_of_adviser(&open.campaign);
            }
            Verb::Pay { name: None, .. } => open.change(|campaign| campaign.pay_all())?,
            Verb::Pay { name: Some(name), cost, .. } => {
                let node = node_named(network, name)?;
                open.change(|campaign| campaign.pay(node, *cost))?;
            }
            Verb::Decline { name, .. } => {
                let node = node_named(network, name)?;
                open.change(|campaign| campaign.decline(node))?;
            }
            Verb::Change { settings, .. } => {
                open.change(|campaign| campaign.change_together(&settings.changes()))?;
            }
            Verb::Report { names, from, nobody, late, .. } => {
                ensure!(
                    *nobody || from.is_some() || !names.is_empty(),
                    "give names, --from FILE or --nobody"
                );
                let nodes = reported(network, names, from)?;
                open.change(|campaign| {
                    if *late { campaign.report_late(&nodes) } else { campaign.report(&nodes) }
                })?;
            }
        }
        accounts(&open.campaign, entries + 1)
    }
}

fn tell_of_adviser(campaign: &seedwise::Campaign) {
    let problem = campaign.problem();
    tell_all(&problem.notices(&[problem.policy().into()]));
}

fn reported(network: &Network, names: &[String], from: &Option<PathBuf>) -> Result<Vec<Node>> {
    // A shell parts "Sam, Val and Ned" into words.
    let is_name = |word: &&String| *word != "and" || network.find(word).is_some();
    let mut nodes =
        nodes_named(network, &names.iter().filter(is_name).cloned().collect::<Vec<_>>())?;
    if let Some(path) = from {
        let listed = nodes_in_file(network, path)?;
        // An empty file is more often a failed export than news.
        ensure!(
            !listed.is_empty(),
            "{} names nobody: if that is right, use --nobody",
            path.display()
        );
        nodes.extend(listed);
    }
    Ok(nodes)
}
