//! A campaign that keeps its own problem and ledger.

use super::watch::sampling;
use crate::activity::campaign::{
    Action, Advice, Change, Followed, Status, advise, campaign_setup, plans, status,
};
use crate::estimate::sampling::Phase;
use crate::files::store::{CampaignFile, is_campaign};
use crate::model::error::Result;
use crate::model::network::{NetworkColumns, Node};
use crate::model::scenario::Scenario;
use crate::model::setup::{Policy, Setup};
use crate::simulate::problem::Problem;

/// A real campaign: it advises whom to pay, and you enter what happened.
///
/// A call that gives an error changes nothing.
///
/// ```
/// use seedwise::{Campaign, Network, Problem, Setup, Strength, Targets};
///
/// let arcs = (1..=20).map(|friend| ("Ana".to_owned(), format!("friend {friend}")));
/// let network = Network::from_arcs(arcs, true, Some(vec![0.5; 20]))?;
/// let mut setup = Setup::default();
/// (setup.targets, setup.fee) = (Targets::Everyone {}, Some(3.0));
/// setup.strength = Some(Strength { low: 0.25, high: 1.5 });
///
/// let mut campaign = Campaign::start(&Problem::new(network, &setup)?)?;
/// let ana = campaign.advice()?.now[0].node;
/// campaign.pay(ana, None)?;
/// campaign.report(&[])?;
/// assert!(campaign.status()?.belief.strength.high < 0.6);
/// # Ok::<(), seedwise::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Campaign {
    file: CampaignFile,
    problem: Problem,
}

impl Campaign {
    /// Starts a campaign with no entries. The planner advises it, unless the set-up names a policy.
    ///
    /// # Errors
    /// If there are no targets, or the policy is one that cannot advise.
    pub fn start(problem: &Problem) -> Result<Self> {
        let (setup, ledger) = campaign_setup(problem)?;
        let network = NetworkColumns::of(problem.network());
        let problem = Problem { setup: ledger.settings(&setup), ..problem.clone() };
        let scenario = Scenario::new("Campaign".into(), network, setup);
        Ok(Self { file: CampaignFile { ledger, scenario }, problem })
    }

    /// The same campaign, under the title and the layout of `scenario`.
    pub fn shown_as(mut self, scenario: &super::Scenario) -> Self {
        let own = &mut self.file.scenario;
        (own.title, own.layout) = (scenario.title.clone(), scenario.layout.clone());
        self
    }

    /// Whether these are the contents of a campaign file, even a damaged or a newer one.
    pub fn is_file(contents: impl AsRef<[u8]>) -> bool {
        is_campaign(&String::from_utf8_lossy(contents.as_ref()))
    }

    /// Goes on with the contents of a campaign file.
    ///
    /// # Errors
    /// If it is no campaign file, is damaged, or comes from a newer release.
    pub fn open(contents: impl AsRef<[u8]>) -> Result<Self> {
        let (file, network) = CampaignFile::open(contents.as_ref())?;
        let problem = Problem::new(network, &file.ledger.settings(&file.scenario.setup))?;
        Ok(Self { file, problem })
    }

    /// The text of a campaign file, which the page and the command line open too.
    ///
    /// # Errors
    /// If the campaign could not be opened again from that text.
    pub fn save(&self) -> Result<String> {
        self.file.text()
    }

    /// The network and targets, under the settings that are now in force.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// How many entries have been made. The last has this number.
    pub fn entry_count(&self) -> usize {
        self.file.ledger.entries.len()
    }

    /// Whom to pay in this round.
    ///
    /// # Errors
    /// As [`Problem::run`].
    pub fn advice(&self) -> Result<Advice> {
        sampling(&self.problem.graph, Phase::Deciding, async |sampler| {
            advise(&self.problem, &self.file.ledger, sampler).await
        })
    }

    /// The accounts, the belief about the strength, and every entry.
    ///
    /// # Errors
    /// None is expected, since every entry was checked when it was made.
    pub fn status(&self) -> Result<Status> {
        status(&self.problem, &self.file.ledger)
    }

    /// Enters a payment to anyone. The cost is a target's own unless it is given.
    ///
    /// # Errors
    /// If they were paid before, or are no target and no cost is given.
    pub fn pay(&mut self, node: Node, cost: Option<f64>) -> Result<()> {
        let advice = (!plans(&self.problem)).then(|| self.advice()).transpose()?;
        self.enter(Action::Pay { node, cost }, advice.as_ref())
    }

    /// Enters a payment of their own fee to everyone whom the advice lists for this round.
    ///
    /// # Errors
    /// If the advice is to pay nobody.
    pub fn pay_all(&mut self) -> Result<()> {
        let advice = self.advice()?;
        let nodes = advice.now.iter().map(|next| next.node).collect();
        self.enter(Action::PayAll { nodes }, Some(&advice))
    }

    /// Enters that a target declined, or is not to be asked.
    ///
    /// # Errors
    /// If they are no target, were paid, or have declined before.
    pub fn decline(&mut self, node: Node) -> Result<()> {
        self.enter(Action::Decline { node }, None)
    }

    /// Enters who was won over, which may be nobody. That ends the round, unless only earlier rounds
    /// can have reached them.
    ///
    /// # Errors
    /// If a node is not in the network.
    pub fn report(&mut self, nodes: &[Node]) -> Result<()> {
        self.enter(Action::Report { nodes: nodes.to_vec() }, None)
    }

    /// Enters people whom an earlier round won over. The round that is being paid stays open.
    ///
    /// # Errors
    /// If a node is not in the network.
    pub fn report_late(&mut self, nodes: &[Node]) -> Result<()> {
        self.enter(Action::ReportLate { nodes: nodes.to_vec() }, None)
    }

    /// Enters a new setting for each of `changes`. Each can be undone like any other entry.
    ///
    /// # Errors
    /// If a setting is out of range, or the policy cannot keep to it.
    pub fn change(&mut self, changes: &[Change]) -> Result<()> {
        self.enter(Action::Change { changes: changes.to_vec() }, None)
    }

    /// As [`Self::change`], but makes one entry of them all.
    ///
    /// # Errors
    /// As [`Self::change`].
    pub fn change_together(&mut self, changes: &[Change]) -> Result<()> {
        self.enter(Action::ChangeTogether { changes: changes.to_vec() }, None)
    }

    /// Takes away the entry with this number, from 1, or else the last.
    ///
    /// # Errors
    /// If there is no such entry.
    pub fn undo(&mut self, entry: Option<usize>) -> Result<()> {
        self.enter(Action::Undo { entry: entry.unwrap_or(self.entry_count()) }, None)
    }

    /// Takes later advice from `policy`. The entries stay.
    ///
    /// # Errors
    /// If the policy cannot advise, or cannot keep to the campaign's rounds.
    pub fn switch_to(&mut self, policy: Policy) -> Result<()> {
        let stored = Setup { policy: Some(policy), ..self.file.scenario.setup.clone() };
        self.file.ledger.check(&stored, self.problem.graph.node_count())?;
        (self.file.scenario.setup, self.problem.setup.policy) = (stored, Some(policy));
        Ok(())
    }

    fn enter(&mut self, action: Action, advice: Option<&Advice>) -> Result<()> {
        let (stored, followed) = (&self.file.scenario.setup, advice.map(Followed::from));
        let ledger = self.file.ledger.after(action, followed.as_ref(), stored, &self.problem)?;
        let setup = ledger.settings(stored);
        if setup != self.problem.setup {
            self.problem = Problem::new(self.problem.network().clone(), &setup)?;
        }
        self.file.ledger = ledger;
        Ok(())
    }
}
