//! Who may play a problem: the same targets and limits hold for policies and seed sets.

use super::problem::{Problem, check_rounds};
use super::run::Outcome;
use crate::model::contestant::ContestantId;
use crate::model::error::{Error, Result};
use crate::model::network::{Node, isolated};
use crate::model::seed_set::SeedSet;
use crate::model::setup::{Policy, Target};
use crate::policy::profile_of;

/// Of Jaro and Winkler, where 1 is the same name.
const LEAST_SIMILARITY: f64 = 0.8;
/// Comparing names takes time in the product of their lengths.
const LONGEST_NAME: usize = 200;

impl Problem {
    /// Who plays the set-up's run: its seed set if it names one, and else [`Self::policy`].
    pub fn contestant(&self) -> ContestantId {
        self.setup.seed_set.clone().map_or_else(|| self.policy().into(), ContestantId::Own)
    }

    /// Says whether a seed set can be paid here.
    ///
    /// # Errors
    /// If it names someone twice or someone who is no target, or is past a limit.
    pub fn check(&self, set: &SeedSet) -> Result<()> {
        self.rounds_of(set).map(drop)
    }

    /// What a reader of these contestants' results should know.
    pub fn notices(&self, contestants: &[ContestantId]) -> Vec<String> {
        let policies = contestants.iter().filter_map(ContestantId::policy);
        let titles = policies.map(profile_of).filter(|profile| profile.is_double_greedy);
        let titles: Vec<_> = titles.map(|profile| profile.title).collect();
        if titles.is_empty() || self.targets.is_empty() || !self.is_free() {
            return Vec::new();
        }
        let result = match self.allowance().affords_all(&self.targets) {
            true => "it simply pays them in the order in which they are listed",
            false => {
                "it pays the first who are listed, and not the best, until no more may be paid. \
                 The planner and greedy (NSG) choose the best"
            }
        };
        vec![format!(
            "Double greedy ({}) asks only whether each target in turn is worth the fee. Here \
             seeds are free, so {result}.",
            titles.join(", ")
        )]
    }

    pub(crate) fn seed_set(&self, name: &str) -> Result<&SeedSet> {
        let found = self.setup.seed_sets.iter().find(|set| set.name == name);
        found.ok_or_else(|| Error::Invalid(format!("no seed set is called \"{}\"", isolated(name))))
    }

    /// The places that each round of `set` pays.
    pub(crate) fn rounds_of(&self, set: &SeedSet) -> Result<Vec<Vec<usize>>> {
        set.check(self.network())?;
        let place_of = |&node: &Node| {
            let refusal = |who| set.refusal(&format!("names {who}"));
            self.place_of(node).map_err(refusal)
        };
        let mut places = set.seeds.iter().map(place_of).collect::<Result<Vec<_>>>()?;
        let (count, cost) = (places.len(), Target::total_cost(&self.targets_at(&places)));
        let sizes = set.rounds.clone().unwrap_or(vec![count as u32]);
        let excess = match (self.setup.at_most, self.setup.budget, self.setup.rounds) {
            (Some(most), ..) if count > most as usize => {
                format!("has {count} people, but at most {most} may be paid")
            }
            (_, Some(budget), _) if !self.allowance().has_money_for(cost) => {
                format!("costs {}, but the budget is {budget}", (cost * 1e6).round() / 1e6)
            }
            (.., Some(most)) if sizes.len() > most as usize => {
                format!("takes {} rounds, but the limit is {most}", sizes.len())
            }
            _ => {
                let round = |&size: &u32| places.drain(..size as usize).collect();
                return Ok(sizes.iter().map(round).collect());
            }
        };
        Err(set.refusal(&excess))
    }

    /// The place of `node` among the targets. Failing that, their name and why they have none.
    pub(crate) fn place_of(&self, node: Node) -> std::result::Result<usize, String> {
        // Where everyone is a target, a node is its own place.
        let own = self.targets.get(node.index()).filter(|target| target.node == node);
        let found = own.map(|_| node.index());
        let found = found.or_else(|| self.targets.iter().position(|target| target.node == node));
        found.ok_or_else(|| {
            let name = self.network().label(node);
            let why = match (self.graph.worth().is_on_board(node), self.target_nearest_to(name)) {
                (true, _) => "on board already, and so not a target".into(),
                (_, Some(near)) => format!("not a target. Did you mean \"{}\"?", isolated(near)),
                (_, None) => "not a target".into(),
            };
            format!("\"{}\", who is {why}", isolated(name))
        })
    }

    fn target_nearest_to(&self, name: &str) -> Option<&str> {
        let labels = self.targets.iter().map(|target| self.network().label(target.node));
        let short = labels.filter(|label| label.len().max(name.len()) <= LONGEST_NAME);
        let scored = short.map(|label| (strsim::jaro_winkler(name, label), label));
        let nearest = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
        nearest.filter(|&(score, _)| score >= LEAST_SIMILARITY).map(|(_, label)| label)
    }
}

/// Why a policy, or one of the set-up's seed sets, cannot play.
pub fn check_contestant(problem: &Problem, contestant: &ContestantId) -> Result<()> {
    match contestant {
        ContestantId::Policy(policy) => check_rounds(*policy, &problem.setup),
        ContestantId::Own(name) => problem.check(problem.seed_set(name)?),
    }
}

/// What a reader should know of the set-up's run, which ended so.
pub fn run_notices(problem: &Problem, outcome: &Outcome) -> Vec<String> {
    let contestant = problem.contestant();
    let is_simulated = contestant == Policy::Adg && outcome.samples > 0;
    let caveat = "This graph is too large for an exact oracle: ADG's values are estimates.";
    let mut notices = problem.notices(&[contestant]);
    notices.extend(is_simulated.then(|| caveat.into()));
    notices
}

/// The three or four policies with which a newcomer's comparison starts.
pub fn first_policies(problem: &Problem) -> Vec<Policy> {
    use Policy::*;
    let own = Some(problem.policy()).filter(|&policy| policy.advises());
    let is_limited = problem.setup.at_most.is_some() || problem.setup.budget.is_some();
    // With no limit, `random` would pay everyone.
    let usual =
        if is_limited { [Planner, Nsg, Degree, Random] } else { [Planner, Nsg, Degree, All] };
    let mut policies: Vec<_> = own.into_iter().collect();
    policies.extend(usual.into_iter().filter(|&policy| Some(policy) != own));
    if policies.len() > usual.len() {
        policies.retain(|&policy| policy != if is_limited { Random } else { Degree });
    }
    policies
}
