// Generated from the Rust source by `npm run types`.

export type AdviceReport = { 
/**
 * The first of `now`, or null.
 */
next: Recommendation | null, 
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

export type ComparisonReport = { targets: Array<Target>, 
/**
 * Best first.
 */
ranking: Array<Rank>, 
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

/** Its name. */
export type Contestant = string;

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
 * How campaigns that follow the planner's advice end, if nobody declines.
 */
export type ForecastReport = { 
/**
 * How many campaigns were simulated.
 */
worlds: number, by_strength: StrengthCurve, 
/**
 * One campaign in twenty loses more.
 */
worst_likely_loss: number, chance_of_loss: number, 
/**
 * The 5th, 50th and 95th of one campaign's profit.
 */
percentiles: [number, number, number], 
/**
 * A histogram of one campaign's profit.
 */
bars: Array<ProfitBar>, expected_profit: number, 
/**
 * The 95% interval of that mean.
 */
interval: [number, number], 
/**
 * How much more that is than paying the first plan at once.
 */
looking_adds: Estimate, 
/**
 * How much more it is than paying the most connected, in the same worlds.
 */
over_most_connected: Estimate, };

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

/** Its name. */
export type NodeId = string;

export type PlanReport = { 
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
 * Whom the policy "degree" would pay in place of this plan.
 */
most_connected: Array<Target>, 
/**
 * One or two people on whom the two differ.
 */
contrasts: Array<Contrast>, 
/**
 * The first plan's profit under other limits. Null if no plan would pay anyone.
 */
budgets: BudgetCurve | null, 
/**
 * The first plan's profit, paid at once, as the probabilities change.
 */
sensitivity: Sensitivity, 
/**
 * What the model made of the set-up, where that is not what was written.
 */
notices: Array<string>, };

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

export type RoundReport = { 
/**
 * The number of the entry that ended it.
 */
entry: number, expected: Expectation, reported: number, 
/**
 * How many of those no chain of ties explains.
 */
unexplained: number, is_surprise: boolean, 
/**
 * As it was believed to be after this round.
 */
strength: Estimate, };

/**
 * One contestant in one world.
 */
export type RunReport = { policy: Contestant, world: number, targets: Array<Target>, 
/**
 * What a reader of this result should know.
 */
notices: Array<string>, 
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
 * Amounts are in money.
 */
export type StatusReport = { 
/**
 * Who gives the advice.
 */
policy: Policy, targets: Array<TargetReport>, seeds: Array<NodeId>, 
/**
 * Paid since the last report.
 */
awaiting: Array<NodeId>, activated: number, revenue: number, 
/**
 * Those who joined, and whom no chain of ties links to anyone who was paid. They teach nothing.
 */
unexplained: Array<NodeId>, 
/**
 * Their part of `revenue`.
 */
unexplained_revenue: number, 
/**
 * How much more than the budget has been paid, or 0.
 */
over_budget: number, cost: number, profit: number, 
/**
 * Null where there is no limit.
 */
budget_left: number | null, rounds_left: number | null, payments_left: number | null, 
/**
 * As it is now believed to be, with a 90% range.
 */
strength: Estimate, 
/**
 * The last 50 finished rounds.
 */
rounds: Array<RoundReport>, entries: Array<LogLine>, };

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

export type TargetReport = { node: NodeId, cost: number, state: TargetState, 
/**
 * What they were really paid, if they were.
 */
paid: number | null, };

/**
 * What has become of a target.
 */
export type TargetState = "open" | "paid" | "declined" | "passed" | "reached";
