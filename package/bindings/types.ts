// Generated from the Rust source by `npm run types`.

/**
 * How exactly the policies estimate.
 */
export type Accuracy = { 
/**
 * The relative error at which sampling stops: the paper's ε.
 */
epsilon: number, 
/**
 * The additive error, in people, at which sampling stops.
 */
floor: number, 
/**
 * Lets AddATP raise its floor as profit builds up.
 */
dynamic_floor: boolean, 
/**
 * The sample size of NSG, NDG, the planner and simulated ADG, in place of their defaults.
 */
samples: number | null, };

/**
 * Does adapting pay? The best adaptive policy against the best fixed set.
 */
export type Adaptivity = { difference: Difference, 
/**
 * As a percentage of the fixed set's profit, where that is positive.
 */
percent: number | null, };

/**
 * Whom a campaign should pay now, and why.
 */
export type Advice = { 
/**
 * Whom to pay in this round, beside those who have been paid in it already.
 */
now: Array<Recommendation>, 
/**
 * What they are expected to gain together, which is the sum of their gains.
 */
gain: Estimate, 
/**
 * How many others the whole round may win over. None if it pays nobody.
 */
expected: Expectation | null, 
/**
 * Who is likely to follow. Only the planner looks that far.
 */
later: Array<Target>, 
/**
 * The open targets that double greedy turned down on the way.
 */
passed: Array<NodeId>, 
/**
 * Why nobody is to be paid now. None if someone is.
 */
why_nobody: string | null, 
/**
 * What the last report showed. None before the first, and once the next round is being paid.
 */
why_changed: string | null, 
/**
 * The strength as it is now believed to be, between the ends of a 90% range.
 */
strength: Estimate, };

/**
 * Expected values over every world, in money.
 */
export type Analysis = { spread_of_all_targets: number, profit_of_all_targets: number, 
/**
 * In the order of the targets.
 */
best_fixed_set: Array<NodeId>, best_fixed_profit: number, 
/**
 * The paper's ρ_f for the first target.
 */
first_front_profit: number, 
/**
 * The paper's ρ_r for the first target.
 */
first_rear_profit: number, 
/**
 * ADG keeps to the budget, but takes as many rounds as it likes.
 */
adg_profit: number, 
/**
 * Of the best adaptive policy.
 */
optimal_profit: number, 
/**
 * ADG's share of the optimum. None where the optimum earns nothing, or rounds are limited.
 */
adg_ratio: number | null, 
/**
 * What ADG is sure to earn: (best fixed profit + profit of all targets) / 3.
 */
adg_guarantee: number, 
/**
 * False where the limits do not allow paying all targets, which voids the guarantee.
 */
is_guaranteed: boolean, tree: PolicyTree, };

export type Audience = { seeds: Array<NodeId>, 
/**
 * Where there are thousands, the least likely are left out.
 */
listeners: Array<Listener>, 
/**
 * The sum of everyone's `chance`, times their worth.
 */
front: number, 
/**
 * The same of `alone`.
 */
rear: number, };

export type Backwards = { latest: ReverseSet, 
/**
 * The sets that hold the seed and no rival.
 */
hits: number, 
/**
 * (sets drawn, estimate from those hits) at ever wider intervals. The last is for all the sets.
 */
estimates: Array<[number, number]>, 
/**
 * As the sets' roots paint it.
 */
audience: Audience, };

/**
 * What is believed about the strength: a probability distribution over its range.
 */
export type Belief = { 
/**
 * The median, between the ends of a range that holds the truth with probability 90%.
 */
strength: Estimate, 
/**
 * The strengths that were thought possible at the start.
 */
range: Strength, 
/**
 * The probability of each cell, where `range` is cut into equal cells on a log scale.
 */
weights: Array<number>, };

/**
 * Outcomes of a seed after which the policy goes on in the same way.
 */
export type Branch = { probability: number, 
/**
 * Those, the seed apart, who are activated in all of these outcomes.
 */
activated: Array<NodeId>, 
/**
 * Those whom the seed could activate, but does in none of these outcomes.
 */
missed: Array<NodeId>, 
/**
 * The mean number activated, the seed included.
 */
reached: number, next: PolicyTree, };

/**
 * The expected profit of the best plan that is found under each limit, paid at once.
 */
export type BudgetCurve = { 
/**
 * True where nobody has a fee, so that a limit is a number of people to pay, and not a budget.
 */
limits_people: boolean, 
/**
 * By rising limit.
 */
points: Array<BudgetPoint>, 
/**
 * The least limit that earns 95% of the best. None if the curve is still rising where it ends.
 */
enough: number | null, };

/**
 * The plan under one limit.
 */
export type BudgetPoint = { 
/**
 * The budget, or the most people to pay.
 */
limit: number, 
/**
 * How many people the plan pays.
 */
paid: number, 
/**
 * What it earns on average, with the 95% interval of that mean.
 */
profit: Estimate, };

export type CampaignAction = { "pay": { node: NodeId, cost: number | null, } }
  | { "pay_all": { nodes: Array<NodeId>, } }
  | { "decline": { node: NodeId, } }
  | { "report": { nodes: Array<NodeId>, } }
  | { "report_late": { nodes: Array<NodeId>, } }
  | { "change": { changes: Array<CampaignChange>, } }
  | { "change_together": { changes: Array<CampaignChange>, } }
  | { "undo": { entry: number, } };

/**
 * A new setting. It holds for the whole campaign, as if it had been so from the start: a limit
 * counts what has been used already, and a range of strength is weighed by every report so far.
 */
export type CampaignChange = { "strength": Strength }
  | { "value": number }
  | { "budget": number | null }
  | { "at_most": number | null }
  | { "rounds": number | null };

/**
 * A campaign's accounts and history. Amounts are in money.
 */
export type CampaignStatus = { 
/**
 * Everyone who has been reached, those who were paid included.
 */
active: Array<NodeId>, 
/**
 * Everyone who was paid, with the amount.
 */
seeds: Array<Target>, 
/**
 * Those who were paid in the round that awaits its report.
 */
awaiting: Array<NodeId>, 
/**
 * Every target, with what has become of them.
 */
targets: Array<[Target, TargetState]>, 
/**
 * The worth of `active`.
 */
revenue: number, 
/**
 * Those of `active` whom no chain of ties, through others who joined, links to anyone who was
 * paid. Either ties are missing, or they would have joined anyway. They teach nothing.
 */
unexplained: Array<NodeId>, 
/**
 * Their part of `revenue`, which may not be the campaign's doing.
 */
unexplained_revenue: number, 
/**
 * Paid in all.
 */
cost: number, 
/**
 * Revenue less cost.
 */
profit: number, 
/**
 * Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
 */
counts_people: boolean, 
/**
 * None where there is no budget.
 */
budget_left: number | null, 
/**
 * How much more than the budget has been paid, or 0.
 */
over_budget: number, 
/**
 * How many more people may be paid. None where there is no limit.
 */
payments_left: number | null, 
/**
 * A round that awaits its report is still among them. None where there is no limit.
 */
rounds_left: number | null, 
/**
 * What is now believed about the strength.
 */
belief: Belief, 
/**
 * How many others each person who joins wins over, at the belief's median.
 */
wins_over: number, 
/**
 * The last 50 finished rounds, oldest first.
 */
rounds: Array<RoundReview>, 
/**
 * One line for each entry.
 */
log: Array<LogLine>, };

export type Cause = { kind: CauseKind, 
/**
 * Everyone who had a part in it, the largest part first.
 */
people: Array<NodeId>, 
/**
 * How many of them had a part worth naming.
 */
leading: number, };

export type CauseKind = "heard" | "chosen" | "open" | "near_miss";

/**
 * What a reading rests on, the weakest first.
 */
export type Certainty = "unread" | "doubtful" | "guessed" | "plain" | "stated";

/**
 * Which column, or edge attribute, holds the probabilities or the weights.
 */
export type ColumnChoice = "auto" | "ignore" | "required" | { "column": string };

export type CompareFindings = { 
/**
 * It has no `differences` where there are too many to list.
 */
comparison: Comparison, ranking: Array<Rank>, ranking_csv: string, adaptivity: Adaptivity | null, 
/**
 * Whether every profit is simply the people reached.
 */
counts_people: boolean, figures: Figures, };

/**
 * How some contestants did on the same worlds.
 */
export type Comparison = { 
/**
 * The worlds played, numbered from 0.
 */
worlds: number, 
/**
 * One for each contestant, in the order given.
 */
results: Array<PolicyResult>, 
/**
 * Each contestant against each later one.
 */
differences: Array<Difference>, 
/**
 * What a reader of these results should know.
 */
notices: Array<string>, };

/**
 * Says which contestant is meant.
 */
export type Contestant = Policy | `set:${string}`;

/**
 * Someone whom only one of the plan and the policy `degree` pays.
 */
export type Contrast = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * True if it is the plan that pays them.
 */
is_planned: boolean, 
/**
 * Why, as a sentence that begins with their name.
 */
reason: string, };

/**
 * How a total cost is shared out.
 */
export type CostRule = "degree" | "uniform" | "random";

/**
 * The profit of `policy` less that of `against`, paired world by world.
 */
export type Difference = { 
/**
 * The first of the pair.
 */
policy: Contestant, 
/**
 * The second of the pair.
 */
against: Contestant, 
/**
 * The mean difference.
 */
mean: number, 
/**
 * Of the mean. None after a single world.
 */
std_error: number | null, 
/**
 * The 95% interval of the mean. None after a single world.
 */
interval: [number, number] | null, 
/**
 * Whether the interval leaves out zero. If not, these worlds cannot tell the two apart.
 */
significant: boolean, };

/**
 * What a [`Doubt`] is about.
 */
export type DoubtTopic = "direction" | "ties" | "columns" | "header" | "names" | "probabilities";

/**
 * ADG against paying every target.
 */
export type Duel = { 
/**
 * Of ADG's profit less the other's.
 */
lead: Histogram, wins: number, ties: number, losses: number, };

/**
 * Averaged over worlds, and in money where people have a worth.
 */
export type Earnings = { reached: number, cost: number, profit: number, };

/**
 * Each under the name of its request.
 */
export type EngineAnswer = { "examples": Array<Example> }
  | { "example": Scenario }
  | { "problem": Overview }
  | { "timing": Timing }
  | { "vet": { 
/**
 * For each contestant, why it cannot play.
 */
faults: Array<string | null>, notices: Array<string>, } }
  | { "run": { policy: Contestant, outcome: Outcome, steps: Array<Step>, } }
  | { "baseline": { set: FixedSet, outcome: Outcome, } }
  | { "audience": Audience }
  | { "poll": Poll }
  | { "compare": CompareFindings }
  | { "sweep": SweepFindings }
  | { "plan": PlanFindings }
  | { "worlds": Array<Array<WorldScore>> }
  | { "library": LibraryAnswer }
  | { "luck": number }
  | { "exact": Analysis }
  | { "teach": TeachAnswer }
  | { "fit": Fit }
  | { "campaign_setup": Setup }
  | { "campaign": { ledger: Ledger, status: CampaignStatus, 
/**
 * The set-up that is now in force, with every change.
 */
settings: Setup, 
/**
 * If it was asked for: JSON, of the type `StatusReport` in `results.ts`.
 */
report: string | null, } }
  | { "advice": Advice };

/**
 * Sent while a request is at work.
 */
export type EngineNews = { "progress": Progress }
  | { "run": Array<Step> }
  | { "compare": CompareFindings }
  | { "sweep": SweepFindings }
  | { "plan": PlanFindings };

export type EngineRequest = { "examples": Record<symbol, never> }
  | { "example": { id: string, nodes: number | null, seed: number, } }
  | { "problem": Record<symbol, never> }
  | { "timing": { policies: Array<Contestant>, worlds: number, } }
  | { "vet": { policies: Array<Contestant>, } }
  | { "run": Record<symbol, never> }
  | { "baseline": Record<symbol, never> }
  | { "audience": { seeding: Seeding, } }
  | { "poll": { seeding: Seeding, round: Look, } }
  | { "compare": { policies: Array<Contestant>, worlds: number, } }
  | { "sweep": { axis: SweepAxis, values: Array<number>, policies: Array<Contestant>, worlds: number, } }
  | { "worlds": { lineup: Lineup, first: number, count: number, } }
  | { "library": LibraryRequest }
  | { "luck": Record<symbol, never> }
  | { "exact": Record<symbol, never> }
  | { "teach": TeachRequest }
  | { "plan": { worlds: number | null, } }
  | { "fit": { seeded: Array<NodeId>, reached: Array<NodeId>, } }
  | { "campaign_setup": { value: number, } }
  | { "campaign": { ledger: Ledger, action: CampaignAction | null, advice: Followed | null, 
/**
 * For the npm library.
 */
wants_report?: boolean, } }
  | { "advice": { ledger: Ledger, } };

/**
 * A contestant, with all settled that is the same in every world.
 */
export type Entrant = { 
/**
 * If it decides anew in each world.
 */
policy: Policy | null, 
/**
 * Otherwise, the places that each of its rounds pays.
 */
rounds: Array<Array<number>>, };

/**
 * What an entry records.
 */
export type EntryKind = "paid" | "declined" | "reported" | "changed";

/**
 * A value and the interval that holds the truth with high probability.
 */
export type Estimate = { 
/**
 * The best guess.
 */
value: number, 
/**
 * The lower end of the interval.
 */
low: number, 
/**
 * The upper end of the interval.
 */
high: number, };

export type Example = { id: string, title: string, summary: string, credit: string | null, 
/**
 * The default size of a generated network. None for the others.
 */
nodes: number | null, 
/**
 * The policy to show beside the set-up's.
 */
rival: Policy | null, };

/**
 * How many people a round of payments may win over, beside those who are paid.
 */
export type Expectation = { 
/**
 * One round in twenty wins over fewer.
 */
low: number, 
/**
 * Half of all rounds win over no more.
 */
median: number, 
/**
 * One round in twenty wins over more.
 */
high: number, };

export type ExportKind = "decisions" | "trace" | "graphml" | "edge_list";

export type Figures = { charts: Array<import('./chartTypes').ChartSpec>, csv: string, };

/**
 * A kind of graph file.
 */
export type FileFormat = "edge_list" | "matrix_market" | "pajek" | "gml" | "graphml" | "gexf" | "json" | "scenario";

/**
 * What a file holds. Anything but a graph is refused as one.
 */
export type FileKind = "graph" | "targets" | "people" | "campaign";

/**
 * Each under the name of its request.
 */
export type FilesAnswer = { "graph": { 
/**
 * As far as it got, if the file was refused.
 */
understood: Understanding, refusal: string | null, notices: Array<string>, doubts: Array<ReadingDoubt>, 
/**
 * Those of a scenario file, or else the defaults.
 */
settings: ScenarioSettings, people: People, } }
  | { "people": { people: People, notices: Array<string>, doubts: Array<ReadingDoubt>, } }
  | { "targets": Listed<Target> }
  | { "names": Listed<NodeId> }
  | { "seed_sets": Array<SeedSetReading> }
  | { "name": NodeId }
  | { "nodes": Array<NodeId> }
  | { "unpack": { settings: ScenarioSettings, origin: Origin | null, } }
  | { "pack": string | null }
  | { "scenario": string }
  | { "open_campaign": { settings: ScenarioSettings, ledger: Ledger, } }
  | { "save_campaign": string }
  | { "chart": string }
  | { "export": string };

export type FilesRequest = { "graph": { options: ReadOptions, } }
  | { "targets": Record<symbol, never> }
  | { "people": Record<symbol, never> }
  | { "names": Record<symbol, never> }
  | { "seed_sets": Record<symbol, never> }
  | { "name": { name: string, } }
  | { "nodes": { names: Array<string>, } }
  | { "unpack": { link: string, } }
  | { "pack": { settings: ScenarioSettings, origin: Origin | null, } }
  | { "scenario": { settings: ScenarioSettings, } }
  | { "chart": { chart: import('./chartTypes').ChartSpec, } }
  | { "open_campaign": Record<symbol, never> }
  | { "save_campaign": { settings: ScenarioSettings, ledger: Ledger, } }
  | { "export": { kind: ExportKind, targets: Array<Target>, steps: Array<Step>, } };

/**
 * One person under the threshold model.
 */
export type Fill = { node: NodeId, 
/**
 * The weight of their friends who have joined, those on board included, from 0 to 1.
 */
weight: number, 
/**
 * Their threshold. It is hidden until they have passed it, and joined.
 */
line: number | null, };

/**
 * How well word travelled in an earlier campaign.
 */
export type Fit = { 
/**
 * The strength that fits, between the ends of a 90% range.
 */
strength: Estimate, 
/**
 * Whether only `strength.low` rests on the data, since any higher strength fits as well.
 */
is_at_least: boolean, 
/**
 * Whether only `strength.high` does, since any lower strength fits as well.
 */
is_at_most: boolean, 
/**
 * How many others each person who joins wins over at that strength.
 */
wins_over: number, 
/**
 * A range for the next campaign. It is wider, since no two campaigns travel equally well.
 */
next_range: Strength, 
/**
 * How many people were seeded.
 */
seeded: number, 
/**
 * How many others were reached.
 */
reached: number, 
/**
 * How many of those no chain of ties links to a seed. The fit leaves them out.
 */
unexplained: number, 
/**
 * How many others the probabilities would have led one to expect, at a strength of 1.
 */
expected_as_given: Expectation, 
/**
 * Reasons to trust the fit less.
 */
notices: Array<string>, };

/**
 * The fixed set to set an adaptive run against.
 */
export type FixedSet = { seeds: Array<Target>, 
/**
 * True for the best fixed set on average. False for NDG's, where that is too hard to find.
 */
is_best: boolean, };

/**
 * The part of some advice that a payment which follows it must record.
 */
export type Followed = { now: Array<Target>, passed: Array<NodeId>, };

/**
 * An arc whose luck is fixed by hand. Policies are not told.
 */
export type ForcedArc = { 
/**
 * Where it starts.
 */
tail: NodeId, 
/**
 * Where it ends.
 */
head: NodeId, 
/**
 * Whether an attempt along it succeeds.
 */
live: boolean, };

/**
 * What paying this target now would bring.
 */
export type Hint = { node: NodeId, worth: Earnings, };

export type Histogram = { worlds: number, 
/**
 * (value, worlds with that value), by rising value.
 */
bars: Array<[number, number]>, mean: number, };

/**
 * Everything that has been entered in a campaign, in order.
 */
export type Ledger = { 
/**
 * What one activated person is worth at the start, in the money of the costs.
 */
value: number, entries: Array<LedgerEntry>, };

/**
 * `passed` are the targets that double greedy turned down on its way to recommending `node`. They
 * are written down because the graph on which it did so is about to change. A new refusal has
 * none, since they were turned down for a payment that did not happen.
 */
export type LedgerEntry = { "paid": { node: NodeId, cost: number, passed: Array<NodeId>, } }
  | { "declined": { node: NodeId, passed: Array<NodeId>, } }
  | { "reported": { nodes: Array<NodeId>, } }
  | { "late": { nodes: Array<NodeId>, } }
  | { "changed": CampaignChange }
  | { "changed_together": Array<CampaignChange> };

/**
 * Each under the name of its request. A report is JSON, of its type in `results.ts`.
 */
export type LibraryAnswer = { "run": string }
  | { "compare": string }
  | { "plan": string }
  | { "advice": { advice: Advice, report: string, } }
  | { "arcs": Array<number> }
  | { "trial": { active: Array<NodeId>, open: Array<Target>, 
/**
 * The number and the probability of each arc that is left, if that has changed.
 */
changed: Array<[number, number]>, budget_left: number | null, payments_left: number | null, rounds_left: number | null, score: WorldScore, } }
  | { "reach": number };

export type LibraryRequest = { "run": Record<symbol, never> }
  | { "compare": { policies: Array<Contestant>, worlds: number, 
/**
 * For each function among `policies`, in their order, its score in each world.
 */
played: Array<Array<WorldScore>>, } }
  | { "plan": { worlds: number | null, } }
  | { "advice": { ledger: Ledger, } }
  | { "arcs": Record<symbol, never> }
  | { "trial": { rounds: Array<Array<NodeId>>, } }
  | { "reach": { rounds: Array<Array<NodeId>>, nodes: Array<NodeId>, } };

/**
 * All that another worker needs, beside the set-up, to play the same contest.
 */
export type Lineup = { entrants: Array<Entrant>, 
/**
 * In a plan's forecast, the places of the plan from which the planner starts.
 */
first_plan: Array<number> | null, 
/**
 * The cascades behind each round's share of [`Score::expected`]. 0 if that is not wanted.
 */
cascades: number, };

/**
 * What a table or list holds, in its order.
 */
export type Listed<T> = { 
/**
 * The entries.
 */
items: Array<T>, 
/**
 * A sentence for each guess.
 */
notices: Array<string>, };

export type Listener = { node: NodeId, 
/**
 * Of hearing from the seeds, and from none of the chosen. A rough estimate can exceed 1.
 */
chance: number, 
/**
 * Of hearing from no rival either.
 */
alone: number, };

/**
 * One entry, as it reads in the campaign's history.
 */
export type LogLine = { 
/**
 * What it records.
 */
kind: EntryKind, 
/**
 * Who was paid, declined or was reported.
 */
nodes: Array<NodeId>, 
/**
 * Zero unless someone was paid.
 */
cost: number, 
/**
 * What those whom it brought in are worth. That includes someone who is paid.
 */
revenue: number, 
/**
 * The entry in a few words.
 */
summary: string, 
/**
 * Whatever was odd about it.
 */
notices: Array<string>, 
/**
 * The campaign's profit after this entry.
 */
profit: number, };

/**
 * One look at the examined target, which the paper and the JSON call a round of sampling. Front and rear are what it brings, not net of cost:
 * double greedy selects when their mean is at least the cost.
 */
export type Look = { 
/**
 * From 1.
 */
number: number, 
/**
 * The paper's θ: the samples behind each estimate. 0 where the values are exact.
 */
samples: number, 
/**
 * The round's ε, in HATP and HNTP.
 */
relative_error: number | null, 
/**
 * The round's n·ζ, in AddATP, HATP and HNTP.
 */
additive_error: number | null, 
/**
 * The relative error below which the policy will not go.
 */
relative_floor: number | null, 
/**
 * The same for the additive error. Sampling stops once each error is at its floor.
 */
additive_floor: number | null, 
/**
 * Whom the target adds to the seeds so far.
 */
front: Estimate, 
/**
 * Whom it adds if every other open target is seeded too. Simple greedy has none.
 */
rear: Estimate | null, 
/**
 * The mean of front and rear, which decides. In a policy that samples in rounds, its interval
 * is the one that the policy tests: the call is clear once the cost lies outside it.
 */
midpoint: Estimate | null, 
/**
 * In a policy that samples in rounds: how near the cost a midpoint must be for a wrong
 * decision to be tolerated.
 */
tolerance: number | null, };

/**
 * The part of a target's audience that others have taken, or are likely to take. Each list
 * has its largest amounts first, and stops after a few thousand.
 */
export type Loss = { 
/**
 * What the target would have added before anyone was paid or chosen.
 */
at_first: number, 
/**
 * Each person's chance that the target would have won them then, and no longer does.
 */
lost: Array<[NodeId, number]>, 
/**
 * The near misses, if its front has risen, and else who took most of the loss.
 */
cause: Cause | null, 
/**
 * Under the threshold model, the worth that the target has gained through each person who resisted
 * an earlier cascade, and so is now nearer to joining.
 */
near_misses: Array<[NodeId, number]>, };

export type Mark = "hit" | "covered" | "miss";

/**
 * The two models of Kempe, Kleinberg and Tardos (2003).
 */
export type Model = "cascade" | "threshold";

/**
 * A payment or a stop, held against the best move from the same position.
 */
export type Move = { 
/**
 * None is stopping.
 */
paid: NodeId | null, 
/**
 * Whom perfect play pays here. None is stopping.
 */
best: NodeId | null, 
/**
 * The expected profit that the move gave away.
 */
loss: number, };

/**
 * Arc `i` goes from `tails[i]` to `heads[i]`. An undirected network lists both arcs of an edge.
 */
export type NetworkColumns = { labels: Array<string>, directed: boolean, tails: Array<number>, heads: Array<number>, probabilities: Array<number> | null, weights?: Array<number>, };

/**
 * A node, numbered from 0 in the order in which its network first met it.
 */
export type NodeId = number;

/**
 * Why a target cannot be paid now.
 */
export type Obstacle = "closed" | "no_round" | "no_payment" | "budget";

/**
 * The built-in example that a scenario began as.
 */
export type Origin = { id: string, nodes: number | null, seed: number, };

/**
 * How a run ended.
 */
export type Outcome = { 
/**
 * Who was paid, in order.
 */
seeds: Array<NodeId>, 
/**
 * People reached, seeds included.
 */
activated: number, 
/**
 * Paid in all.
 */
cost: number, 
/**
 * The worth of those activated, less `cost`.
 */
profit: number, 
/**
 * RR walks or simulated cascades that the policy drew.
 */
samples: number, 
/**
 * The time that the policy took, without the world's cascades.
 */
seconds: number, 
/**
 * The strength that the world had, and hid.
 */
strength: number, };

export type Overview = { targets: Array<Target>, 
/**
 * The set-up's policy, or the default for a graph of this size.
 */
policy: Policy, total_cost: number, 
/**
 * What all who can still be won are worth together.
 */
total_worth: number, 
/**
 * The paper's ρ(T): exact where the oracle is, else an estimate, which is rough where it is
 * clearly positive.
 */
profit_of_all_targets: number, 
/**
 * False where ρ(T) is clearly negative, so that double greedy's bound says nothing.
 */
premise_holds: boolean, 
/**
 * Whether ADG's values are exact, not simulated.
 */
has_oracle: boolean, 
/**
 * Why exact analysis is refused. None where it is possible.
 */
exact_refusal: string | null, 
/**
 * The sample size of NSG and NDG.
 */
fixed_samples: number, 
/**
 * What the page compares where nobody has chosen.
 */
usual_policies: Array<Policy>, 
/**
 * Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
 */
counts_people: boolean, 
/**
 * How many others each person who joins wins over, at the two ends of the range of strength.
 */
wins_over: Array<number>, 
/**
 * What the threshold model has changed or left aside.
 */
model_notices: Array<string>, 
/**
 * None under the cascade.
 */
weighing: Weighing | null, };

/**
 * What a table of people says besides their names. Each is `None` where it has no such column.
 */
export type People = { 
/**
 * Those with a cost, in the table's order.
 */
targets: Array<Target> | null, 
/**
 * Those with a worth of their own.
 */
worth: Array<PersonWorth> | null, 
/**
 * Those who are already on board.
 */
active: Array<NodeId> | null, };

export type Performance = { seeds: Array<NodeId>, profit: number, 
/**
 * None where the best moves are unknown: on a large graph, under a limit on rounds, or where
 * the strength is hidden or one threshold holds for all.
 */
skill: Skill | null, };

/**
 * What reaching one person earns.
 */
export type PersonWorth = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * In the money of the costs.
 */
worth: number, };

export type Phase = "targets" | "estimating" | "deciding" | "comparing";

/**
 * The fixed-set policy that picks targets among all nodes.
 */
export type Picker = "nsg" | "ndg";

/**
 * Whom to pay, and what that will earn. Amounts are in money. Where the strength is unknown, each
 * figure for a target is a mean over its range.
 */
export type Plan = { 
/**
 * The first round.
 */
now: Array<Planned>, 
/**
 * The rest of the first plan, which later rounds may change.
 */
later: Array<Planned>, 
/**
 * Whether nobody has a fee and everyone is worth 1, so that every profit is the people reached.
 */
counts_people: boolean, 
/**
 * Every target, by falling `break_even` less `cost`.
 */
ranking: Array<Ranked>, 
/**
 * Whom the policy `degree` would pay in place of this plan.
 */
most_connected: Array<Target>, 
/**
 * One or two people on whom the two differ.
 */
contrasts: Array<Contrast>, 
/**
 * What the first plan earns under other limits. None if no plan would pay anyone.
 */
budgets: BudgetCurve | null, 
/**
 * What it earns if word travels half or twice as well. None only while the work goes on.
 */
sensitivity: Sensitivity | null, 
/**
 * How simulated campaigns end. None only while the work goes on.
 */
forecast: PlanForecast | null, };

export type PlanFindings = { plan: Plan, 
/**
 * Of the ranking.
 */
csv: string, };

/**
 * How campaigns that follow the planner's advice end, if nobody declines.
 */
export type PlanForecast = { 
/**
 * How many campaigns were simulated.
 */
worlds: number, 
/**
 * What happens at each strength.
 */
by_strength: StrengthCurve, 
/**
 * One campaign in twenty loses more than this. It is 0 if fewer than that lose anything.
 */
worst_likely_loss: number, 
/**
 * The share of campaigns that end below zero.
 */
chance_of_loss: number, 
/**
 * The 5th, 50th and 95th percentiles of one campaign's profit.
 */
percentiles: [number, number, number], 
/**
 * A histogram of one campaign's profit.
 */
bars: Array<ProfitBar>, 
/**
 * The mean, with its 95% interval. A few campaigns that take off can carry it.
 */
expected_profit: Estimate, 
/**
 * How much more that is than paying the first plan at once.
 */
looking_adds: Estimate, 
/**
 * How much more it is than paying the most connected, in the same worlds.
 */
over_most_connected: Estimate, };

/**
 * A target in a plan.
 */
export type Planned = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * Their fee.
 */
cost: number, 
/**
 * What it brings beyond those before it in the plan, so that these add up to the plan's
 * spread. It is not net of cost, and comes from samples that had no say in the plan.
 */
adds: Estimate, 
/**
 * The same as a number of people, whatever each is worth.
 */
people: number, };

/**
 * How one contestant's mean profit grows with a limit.
 */
export type Plateau = { 
/**
 * Whose.
 */
policy: Contestant, 
/**
 * The highest mean profit.
 */
best: number, 
/**
 * The least limit that gave it.
 */
best_at: number, 
/**
 * The least limit that earns 95% of `best`. None if nothing is earned, or if a higher limit
 * than any that was tried may still add more.
 */
enough: number | null, };

/**
 * A way to choose seeds among the targets.
 */
export type Policy = "adg" | "addatp" | "hatp" | "pooled" | "hntp" | "nsg" | "ndg" | "ars" | "all" | "planner" | "firstplan" | "degree" | "pagerank" | "random";

/**
 * One contestant over all worlds.
 */
export type PolicyResult = { 
/**
 * Which.
 */
policy: Contestant, 
/**
 * The mean of `profits`.
 */
mean_profit: number, 
/**
 * Of the mean. None after a single world.
 */
std_error: number | null, 
/**
 * The 95% interval of the mean. None after a single world.
 */
interval: [number, number] | null, 
/**
 * In each world.
 */
profits: Array<number>, 
/**
 * Targets paid in a world.
 */
mean_seeds: number, 
/**
 * People reached in a world.
 */
mean_activated: number, 
/**
 * Summed over worlds. A fixed set is chosen once.
 */
samples: number, 
/**
 * The policy alone, summed in the same way, over all threads.
 */
seconds: number, 
/**
 * Whether its seeds were chosen once, for all worlds.
 */
is_fixed: boolean, };

export type PolicyTree = { 
/**
 * Whom to pay now. None means stop.
 */
seed: Target | null, 
/**
 * Whom to pay in the same round. Empty unless rounds are limited.
 */
with: Array<Target>, 
/**
 * The expected profit from here on.
 */
profit: number, 
/**
 * Likeliest first.
 */
branches: Array<Branch>, 
/**
 * The probability of the outcomes that are not listed.
 */
omitted: number, };

export type Poll = { 
/**
 * Painted by the roots of the round's sets, so that its sums are the round's estimates. Where
 * the round is too large to draw again, or drew no RR sets, it is worked out directly.
 */
audience: Audience, 
/**
 * The first sets of each mark. Each one that is no miss was counted.
 */
sets: Array<ReverseSet>, 
/**
 * None where the round drew no RR sets.
 */
tallies: Tallies | null, 
/**
 * Given where the round finds the target worth no more than its cost, or near misses may have
 * raised its front.
 */
loss: Loss | null, };

export type Precision = { 
/**
 * The paper's θ.
 */
samples: number, 
/**
 * For each target, its interval and whether to pay. None where the interval cannot tell.
 */
calls: Array<[Estimate, boolean | null]>, };

/**
 * Where the arcs' probabilities come from.
 */
export type Probability = "auto" | "wc" | "column" | "trivalency" | { "constant": number } | "share" | { "tries": number };

/**
 * The share of campaigns whose profit is at least `from` and below `to`. No bar straddles zero.
 */
export type ProfitBar = { 
/**
 * The lower end.
 */
from: number, 
/**
 * The upper end.
 */
to: number, 
/**
 * From 0 to 1.
 */
share: number, };

export type Progress = { phase: Phase, 
/**
 * From 0 to 1 within the phase.
 */
fraction: number, 
/**
 * Drawn since the work began.
 */
samples: number, };

/**
 * One contestant's standing, with the paired differences that say how sure it is.
 */
export type Rank = { 
/**
 * From 1. Equal means share a rank.
 */
rank: number, 
/**
 * Of the contestant, in the comparison's `results`.
 */
index: number, 
/**
 * This contestant less the first. None for the first.
 */
behind_leader: Difference | null, 
/**
 * This contestant less the next. None for the last.
 */
over_next: Difference | null, };

/**
 * One target, whether or not the plan pays them.
 */
export type Ranked = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * Their fee.
 */
cost: number, 
/**
 * The number of people whom they reach alone, themselves included.
 */
reach: number, 
/**
 * The number of people whom they add to the rest of the first plan.
 */
adds: number, 
/**
 * What those added people are worth: the highest fee that the target would repay.
 */
break_even: number, 
/**
 * Whether the samples cannot tell if `break_even` is above or below `cost`.
 */
is_close_call: boolean, };

/**
 * How to read a graph. What is left as `None` is taken from the file, or guessed with a notice.
 *
 * A column is given by its number, from 1, or by its name in the header.
 */
export type ReadOptions = { 
/**
 * Whether each edge goes only from its source to its target.
 */
directed: boolean | null, 
/**
 * Which column holds the probabilities.
 */
probability: ColumnChoice, 
/**
 * Which column holds the weights. Under `Required`, a file may still have none.
 */
weight: ColumnChoice, 
/**
 * Turns every arc round.
 */
reverse: boolean, 
/**
 * How a table is laid out.
 */
layout: TableLayout | null, 
/**
 * The sheet of a workbook, the file in a zip, or the list in a JSON file that holds the edges.
 */
sheet: string | null, 
/**
 * The column of an edge list where edges start.
 */
source: string | null, 
/**
 * The column of an edge list where edges end.
 */
target: string | null, 
/**
 * Further columns where edges end, in a table of lists.
 */
more_targets: Array<string>, 
/**
 * What parts several names in one cell.
 */
mark: string | null, 
/**
 * Whether an edge list's first row names its columns.
 */
header: boolean | null, 
/**
 * The line, from 1, that names the columns. Those above it are skipped.
 */
header_row?: number | null, 
/**
 * The cell of a matrix's first entry, such as "E5". Names are just above it and to its left,
 * unless `header_row` and `source` say where.
 */
matrix_start?: string | null, 
/**
 * What parts an edge list's columns. A space stands for any run of spaces and tabs.
 */
separator: string | null, 
/**
 * A name from the WHATWG Encoding Standard, such as `windows-1251` or `shift_jis`.
 */
encoding: string | null, 
/**
 * Whether an edge list's first row counts its nodes and edges.
 */
count_line: boolean | null, 
/**
 * The words, such as "NA", that stand for nobody in a cell. An empty list makes each a name.
 */
nobody: Array<string> | null, 
/**
 * The kinds of tie that count, such as "friend" or "positive". All count if it is empty.
 */
kinds: Array<string>, 
/**
 * The column, or edge attribute, that holds the kind of each tie.
 */
kind_column: string | null, 
/**
 * In a log whose source and target are posts, the column that names each post's author. The
 * ties then join authors.
 */
author: string | null, 
/**
 * Takes the likeliest reading of a doubtful table, rather than refusing it.
 */
accepts_doubt: boolean, };

/**
 * One way to read a file, as the choices that lead to it. Columns are counted from 0.
 */
export type ReadingAlternative = { 
/**
 * Completes "The edges may be read …".
 */
description: string, 
/**
 * The options that give this reading: those that were given, with whatever it changes.
 */
options: ReadOptions, 
/**
 * The sheet or file to choose.
 */
sheet: string | null, 
/**
 * The layout to choose.
 */
layout: TableLayout | null, 
/**
 * The source column to choose.
 */
source: number | null, 
/**
 * The target columns to choose.
 */
targets: Array<number>, };

/**
 * A point on which the file allows another reading, which would give another graph.
 */
export type ReadingDoubt = { 
/**
 * What is in doubt.
 */
about: DoubtTopic, 
/**
 * What the file shows, and what is at stake.
 */
message: string, 
/**
 * The other readings, the likeliest first. There are none if only the file can be mended.
 */
alternatives: Array<ReadingAlternative>, };

/**
 * One target to pay. It counts only what they add to those before them, and to those who await a
 * report.
 */
export type Recommendation = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * Their fee.
 */
cost: number, 
/**
 * The number of people whom they are expected to add, themselves included.
 */
reach: number, 
/**
 * What those people are worth.
 */
worth: number, 
/**
 * That worth less the fee. The 95% interval is of this expectation, not of one cascade.
 */
gain: Estimate, 
/**
 * Whether the samples cannot tell if they repay their fee beside the rest of the plan.
 */
is_close_call: boolean, 
/**
 * Why they are advised, in whole sentences.
 */
reason: string, };

export type ReverseSet = { 
/**
 * Which of its stream's samples it is, from 0.
 */
number: number, root: NodeId, 
/**
 * (tail, head) of the live arc by which each other member joined, in the order of joining.
 */
arcs: Array<[NodeId, NodeId]>, 
/**
 * The first of the blocked arcs by which someone might have joined.
 */
failed: Array<[NodeId, NodeId]>, mark: Mark, };

export type Review = { player: Performance, rivals: Array<[Policy, Performance]>, 
/**
 * What perfect play expects from the start, where that can be found.
 */
perfect: number | null, 
/**
 * The strength of the world that was played.
 */
strength: number, };

/**
 * What one round was expected to bring, what it did bring, and what that taught.
 */
export type RoundReview = { 
/**
 * The number of the entry that ended the round, from 1.
 */
entry: number, 
/**
 * How many people the round might have won over, as things were believed before it.
 */
expected: Expectation, 
/**
 * How many it won over beside those who were paid, late names included.
 */
reported: number, 
/**
 * How many of those no chain of ties links to anyone who was paid. They teach nothing.
 */
unexplained: number, 
/**
 * Whether no more than about one round in fifty would win over so few, or so many, as the rest.
 */
is_surprise: boolean, 
/**
 * What was believed about the strength before the round.
 */
before: Belief, 
/**
 * What is believed after it.
 */
after: Belief, };

/**
 * What ended the examination of a target.
 */
export type Rule = "exact" | "estimated" | "mean_above" | "mean_below" | "rear_above" | "front_below" | "tolerance" | "best_gain" | "no_gain" | "coin" | "always" | "ranked" | "drawn" | "listed" | "unaffordable";

export type Scenario = { title: string, network: NetworkColumns, setup: Setup, 
/**
 * x and y of each node in turn, at any scale, y downwards. Absent until it is laid out.
 */
layout: Array<number> | null, 
/**
 * How many steps of the trace have been shown.
 */
step: number, 
/**
 * Who plays beside the set-up's own contestant, in the same world.
 */
rival?: Contestant, };

/**
 * A scenario without its network.
 */
export type ScenarioSettings = { title: string, setup: Setup, layout: Array<number> | null, step: number, 
/**
 * Who plays beside the set-up's own contestant, in the same world.
 */
rival?: Contestant, };

/**
 * Seeds of the user's own choice, under a name.
 */
export type SeedSet = { 
/**
 * What results call it.
 */
name: string, 
/**
 * In the order in which they are paid.
 */
seeds: Array<NodeId>, 
/**
 * In the record of a run, how many of `seeds` each round paid. A round passes over those whom
 * an earlier one has reached. If absent, all are paid in one round.
 */
rounds?: Array<number>, };

/**
 * One file of names, as a set or else a refusal.
 */
export type SeedSetReading = { file: string, set: SeedSet | null, 
/**
 * It names the file.
 */
refusal: string | null, notices: Array<string>, };

/**
 * Some seeds, and all that bears on what they would add.
 */
export type Seeding = { seeds: Array<NodeId>, 
/**
 * Those who have left the residual graph.
 */
gone: Array<NodeId>, 
/**
 * Taken as paid. Whom they reach counts for neither front nor rear.
 */
chosen: Array<NodeId>, 
/**
 * Whom they reach counts for the front, but not for the rear.
 */
rivals: Array<NodeId>, 
/**
 * How well word is taken to travel, in place of the strength that the set-up assumes.
 */
strength?: number, };

/**
 * The expected profit of the first plan, paid at once. Each has the 95% interval of that mean.
 */
export type Sensitivity = { 
/**
 * At half the assumed strength.
 */
halved: Estimate, 
/**
 * At the assumed strength, which is 1, moved into the set-up's range.
 */
as_given: Estimate, 
/**
 * At twice the assumed strength.
 */
doubled: Estimate, };

/**
 * A network and a set-up determine every result, on any machine and with any number of threads.
 */
export type Setup = { 
/**
 * Where the arcs' probabilities come from.
 */
probability: Probability, 
/**
 * Who can be paid, and how much.
 */
targets: Targets, 
/**
 * Whether [`Targets::Top`] leaves out those who can reach nobody, unless all are such.
 */
spreaders_only?: boolean, 
/**
 * If absent: the planner under any limit, an unknown strength or [`Targets::Everyone`], and
 * else HATP up to 300 nodes and the pooled policy above.
 */
policy: Policy | null, 
/**
 * The user's own sets. One that does not suit the targets or limits is refused only if it plays.
 */
seed_sets?: Array<SeedSet>, 
/**
 * The name of the one of `seed_sets` that plays the run, in place of `policy`.
 */
seed_set?: string, 
/**
 * How exactly the policies estimate.
 */
accuracy: Accuracy, 
/**
 * All randomness derives from it.
 */
seed: number, 
/**
 * Which of the seed's worlds a run faces, from 0.
 */
world: number, 
/**
 * Arcs whose luck is fixed by hand in that world. Comparisons and the threshold model ignore them.
 */
forced: Array<ForcedArc>, 
/**
 * What a person is worth. Listed costs and all results are then in that money. If absent, 1.
 */
value?: number, 
/**
 * Those who are worth something other than `value`.
 */
worth?: Array<PersonWorth>, 
/**
 * Those already on board, who cost nothing, earn nothing and have had their say.
 */
active?: Array<NodeId>, 
/**
 * The most that may be paid in all.
 */
budget?: number, 
/**
 * The most batches of payments. A policy sees a batch's cascade only when all of it is paid.
 */
rounds?: number, 
/**
 * The most people who may be paid.
 */
at_most?: number, 
/**
 * One fee for every target, in place of the costs that `targets` gives them.
 */
fee?: number, 
/**
 * How well word travels, as a factor on every probability or a range for it. If absent, 1. The
 * planner learns an unknown strength. Other policies trust 1, moved into the range.
 */
strength?: Strength, 
/**
 * The strength of every world, whatever `strength` says. No policy is told.
 */
true_strength?: number, 
/**
 * How word passes from one person to the next.
 */
model?: Model, 
/**
 * Under [`Model::Threshold`]: in every world, everyone joins once this share of the weight into
 * them has joined. No policy is told.
 */
true_threshold?: number, };

/**
 * Profit = what perfect play expects − `loss` + `luck`. Over all worlds, luck averages zero.
 */
export type Skill = { 
/**
 * The last is the stop.
 */
moves: Array<Move>, loss: number, luck: number, };

/**
 * One event, with the running totals after it.
 */
export type Step = { event: TraceEvent, 
/**
 * People reached, seeds included.
 */
reached: number, cost: number, profit: number, 
/**
 * The RR sets and simulated cascades that the policy has drawn so far.
 */
samples: number, };

/**
 * A factor on every arc's probability, which stops at 1.
 *
 * Where `low` is below `high`, the strength is unknown. Each world then draws its own from that
 * range, evenly on a log scale, and hides it as it hides the luck of its arcs.
 */
export type Strength = { 
/**
 * The least that it may be.
 */
low: number, 
/**
 * The most that it may be.
 */
high: number, };

/**
 * What happens at each strength.
 */
export type StrengthCurve = { 
/**
 * True where the strength is unknown: the profits are then the planner's, which learns as it
 * goes. False where it is taken as known: they are then the first plan's, paid at once, should
 * that be wrong.
 */
is_learning: boolean, 
/**
 * By rising strength.
 */
points: Array<StrengthPoint>, 
/**
 * Roughly the strength above which the mean profit is no loss. None if the mean is a loss at
 * the last point, or at none.
 */
break_even: number | null, };

/**
 * The profit at one strength, or in the worlds whose strength is near it.
 */
export type StrengthPoint = { 
/**
 * The factor on every probability.
 */
strength: number, 
/**
 * How many others each person who joins then wins over, while nobody else has heard.
 */
wins_over: number, 
/**
 * The mean, with its 95% interval.
 */
profit: Estimate, 
/**
 * Where nine campaigns in ten end. None where no campaigns were played.
 */
likely: [number, number] | null, };

/**
 * A comparison at each value of one setting.
 */
export type Sweep = { 
/**
 * The setting.
 */
axis: SweepAxis, 
/**
 * In the order of the values.
 */
points: Array<SweepPoint>, 
/**
 * Over budgets, the `enough` of the first contestant's plateau. None over anything else.
 */
enough: number | null, 
/**
 * One for each contestant, over a budget or a count of people. Empty over anything else.
 */
plateaus: Array<Plateau>, 
/**
 * The limit that is enough for every contestant who earns anything, if each has one.
 */
enough_for_all: number | null, 
/**
 * The budget or the count past which that limit holds nobody back.
 */
pays_everyone: number | null, 
/**
 * What a reader of these results should know.
 */
notices: Array<string>, };

/**
 * The setting that a sweep varies.
 */
export type SweepAxis = "k" | "epsilon" | "lambda" | "samples" | "budget" | "at_most";

export type SweepFindings = { sweep: Sweep, 
/**
 * At each point.
 */
adaptivity: Array<Adaptivity | null>, figures: Figures, };

/**
 * One value of a sweep.
 */
export type SweepPoint = { 
/**
 * Of the setting. A count of people is never more than there were to choose from.
 */
value: number, 
/**
 * How many targets there were.
 */
targets: number, 
/**
 * How the contestants did.
 */
comparison: Comparison, };

/**
 * How a table is laid out.
 */
export type TableLayout = "edges" | "lists" | "matrix";

/**
 * The front is its count of hits, times `worth_of_a_hit`.
 */
export type Tallies = { front: number, 
/**
 * How many were drawn for the front.
 */
sets: number, worth_of_a_hit: number, };

/**
 * Someone who can be paid to start a cascade.
 */
export type Target = { 
/**
 * Who.
 */
node: NodeId, 
/**
 * The price: in money if the set-up says what people are worth, and else in people reached.
 */
cost: number, };

/**
 * What has become of a target.
 */
export type TargetState = "open" | "paid" | "declined" | "passed" | "reached";

/**
 * How targets and their costs are chosen.
 */
export type Targets = { "table": Array<Target> }
  | { "top": { 
/**
 * How many. A smaller graph gives all its nodes.
 */
k: number, 
/**
 * How the total cost is shared out.
 */
cost: CostRule, } }
  | { "lambda": { 
/**
 * The mean cost of a node, in people.
 */
lambda: number, 
/**
 * How the total cost is shared out.
 */
cost: CostRule, 
/**
 * Who picks.
 */
pick: Picker, } }
  | { "everyone": Record<symbol, never> };

/**
 * Each under the name of its request.
 */
export type TeachAnswer = { "pay": Array<Step> }
  | { "worth": Earnings }
  | { "hints": Array<Hint> }
  | { "turn": Turn }
  | { "review": Review }
  | { "reveal": Array<[NodeId, NodeId]> }
  | { "thresholds": Array<[NodeId, number]> }
  | { "cascades": Histogram }
  | { "duel": Duel }
  | { "backwards": Backwards }
  | { "precision": Precision };

export type TeachRequest = { "pay": { seeds: Array<NodeId>, } }
  | { "worth": { seeds: Array<NodeId>, } }
  | { "hints": { seeds: Array<NodeId>, } }
  | { "turn": { rounds: Array<Array<NodeId>>, picked: Array<NodeId>, } }
  | { "review": { seeds: Array<NodeId>, rivals: Array<Policy>, } }
  | { "reveal": Record<symbol, never> }
  | { "thresholds": Record<symbol, never> }
  | { "cascades": { seeds: Array<NodeId>, worlds: number, } }
  | { "duel": { worlds: number, } }
  | { "backwards": { seed: NodeId, rivals: Array<NodeId>, count: number, } }
  | { "precision": { people: number, targets: Array<[number, number]>, additive: number, relative: number | null, } };

/**
 * One of the few kinds that a file's ties fall into, such as "friend" or "negative".
 */
export type TieKind = { 
/**
 * What the file calls it, and [`Options::kinds`] takes.
 */
name: string, 
/**
 * How many ties of this kind the file lists.
 */
count: number, 
/**
 * Whether they are in the graph.
 */
is_counted: boolean, };

/**
 * Good to a factor of a few: it cannot know the world's luck, and close calls, which cost the
 * most, are the hardest to foresee.
 */
export type Timing = { samples: number, seconds: number, };

/**
 * One thing that happens in a run.
 */
export type TraceEvent = { "kind": "skip", node: NodeId, }
  | { "kind": "examine", node: NodeId, cost: number, }
  | { "kind": "round" } & Look | { "kind": "decide", node: NodeId, select: boolean, rule: Rule, }
  | { "kind": "plan", now: Array<Planned>, later: Array<Planned>, 
/**
 * What the planner now believes about the strength. None where that is known.
 */
belief?: Belief, }
  | { "kind": "seed", node: NodeId, cost: number, already_active: boolean, }
  | { "kind": "wave", succeeded: Array<[NodeId, NodeId]>, failed: Array<[NodeId, NodeId]>, failures: number, 
/**
 * Under the threshold model, how far this wave has filled those whom it touched: all who
 * joined, and the first thousand who resisted.
 */
fills?: Array<Fill>, }
  | { "kind": "remove", removed: number, remaining: number, }
  | { "kind": "finish" };

/**
 * Where a game stands when it is the player's move.
 */
export type Turn = { 
/**
 * The targets who cannot be added to this round, each with the reason.
 */
barred: Array<[NodeId, Obstacle]>, 
/**
 * None where there is no limit.
 */
rounds_left: number | null, 
/**
 * What the rounds that were paid have earned.
 */
profit: number, };

/**
 * What a file was taken to be. Columns are counted from 0.
 */
export type Understanding = { 
/**
 * Whether it holds a graph at all.
 */
kind: FileKind, 
/**
 * The kind of graph file.
 */
format: FileFormat, 
/**
 * Whether it was compressed.
 */
gzip: boolean, 
/**
 * Its text encoding.
 */
encoding: string, 
/**
 * What parts an edge list's columns. A space stands for any run of spaces and tabs.
 */
separator: string | null, 
/**
 * Whether an edge list has a row that names its columns.
 */
header: boolean, 
/**
 * Whether an edge list starts by counting its nodes and edges.
 */
count_line: boolean, 
/**
 * The name of each column or edge attribute, empty where it has none.
 */
columns: Array<string>, 
/**
 * The first few edges, as written.
 */
rows: Array<Array<string>>, 
/**
 * The column where edges start.
 */
source: number, 
/**
 * The column where edges end.
 */
target: number, 
/**
 * The column that gave the probabilities.
 */
probability: number | null, 
/**
 * Whether the file says that it is directed, if it says.
 */
stated_directed: boolean | null, 
/**
 * How a table is laid out.
 */
layout: TableLayout, 
/**
 * Every column where edges end. The first is `target`.
 */
targets: Array<number>, 
/**
 * What parts several names in one cell.
 */
mark: string | null, 
/**
 * The column that gave the weights.
 */
weight: number | null, 
/**
 * The column that gave the authors of a log's posts.
 */
author: number | null, 
/**
 * The column that parts the ties into kinds, by its words or by its sign.
 */
kind_column: number | null, 
/**
 * Those kinds, in the order of the file.
 */
kinds: Array<TieKind>, 
/**
 * Whether arcs run from the targets to the source.
 */
reversed: boolean, 
/**
 * The names of a source and its target, from the first edge that is no loop.
 */
example: [string, string] | null, 
/**
 * The sheets of a workbook, or the files that came together.
 */
sheets: Array<string>, 
/**
 * The one of `sheets` that gave the edges.
 */
sheet: string | null, 
/**
 * What the reading rests on.
 */
certainty: Certainty, 
/**
 * The likeliest readings of a doubtful file, the best first.
 */
alternatives: Array<ReadingAlternative>, };

/**
 * What a drawing of the threshold model needs before anyone is paid. Both are by node.
 */
export type Weighing = { 
/**
 * An arc's weight is its given probability, divided by the divisor of its head.
 */
divisors: Array<number>, 
/**
 * The weight of each person's friends who are on board.
 */
first_fills: Array<number>, };

/**
 * One contestant in one world.
 */
export type WorldScore = { profit: number, 
/**
 * What each round could be expected to earn when it was paid, summed. Over worlds it has the
 * mean of `profit`, mostly with far less luck. 0 unless it was asked for.
 */
expected: number, 
/**
 * The strength that the world had.
 */
strength: number, seeds: number, activated: number, samples: number, seconds: number, };
