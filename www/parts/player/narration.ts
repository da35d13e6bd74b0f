import type { NodeId, Round, Rule, Step, TraceEvent } from "../../../package/bindings/types";
import {
  formatAtSize,
  formatCount,
  formatList,
  formatName,
  formatNumber,
  formatWorth,
  isInMoney,
  people,
  plural,
} from "../../design/format";
import { POLICIES } from "../../state/policies";
import { examinationAt, type Plan, plansAt, seedsAt, stepAt, subjectAt, type Trace } from "./trace";

/** Why a target is taken, and why one is turned down. */
const REASONS: Record<Rule, string | [string, string]> = {
  exact: ["the midpoint covers the cost", "the midpoint is below the cost"],
  estimated: ["the estimated midpoint covers the cost", "the estimated midpoint is below the cost"],
  mean_above: "the midpoint surely covers the cost",
  mean_below: "the midpoint is surely below the cost",
  rear_above: "even the rear surely covers the cost",
  front_below: "even the front is surely below the cost",
  tolerance: [
    "the midpoint seems to cover the cost, and a mistake would lose little",
    "the midpoint seems to fall short, and a mistake would lose little",
  ],
  best_gain: "no other target adds more profit",
  no_gain: "no target that is left adds any profit",
  coin: ["the coin came up heads", "the coin came up tails"],
  unaffordable: "what is left of the budget does not cover the cost",
  always: "this policy pays everyone",
};

export function nameIn({ network }: Pick<Trace, "network">, node: NodeId): string {
  return formatName(network.labels[node]);
}

export function reasonFor(rule: Rule, select: boolean): string {
  const reason = REASONS[rule];
  return typeof reason === "string" ? reason : reason[select ? 0 : 1];
}

/** Where the midpoint's band lies, and whether that settles it. */
function narrateRound(trace: Trace, cursor: number, { samples, front, midpoint }: Round): string {
  const { low, high } = midpoint ?? front;
  const [from, to] = [low, high].map(formatNumber);
  const band = `${plural(samples, "sample")} put the midpoint between ${from} and ${to}`;
  const cost = formatNumber(examinationAt(trace, cursor)?.cost ?? 0);
  const next = trace.steps[cursor]?.event;
  if (next?.kind !== "decide") return `${band}. The cost, ${cost}, lies inside: not settled yet.`;
  if (next.rule === "tolerance")
    return `${band}. Settled: this near the cost, a mistake loses little.`;
  if (next.rule === "rear_above" || next.rule === "front_below")
    return `After ${plural(samples, "sample")} it is settled: ${reasonFor(next.rule, next.select)} of ${cost}.`;
  return `${band}, all ${next.select ? "above" : "below"} the cost of ${cost}. Settled.`;
}

function narratePlan(
  { now, later }: Plan,
  before: Plan | undefined,
  name: (node: NodeId) => string,
): string {
  if (now.length === 0) return "Nobody who is left is worth paying, so the plan is empty.";
  const list = (part: Plan["now"]): string =>
    formatList(
      part.map(({ node }) => name(node)),
      3,
    );
  const nodesOf = (part: Plan["now"]): string =>
    part
      .map(({ node }) => node)
      .sort()
      .join();
  const isSame = before && nodesOf(before.later) === nodesOf([...now, ...later]);
  const lead = !before ? "The plan" : isSame ? "The plan stands" : "The plan changes";
  return `${lead}: pay ${list(now)} now${later.length > 0 ? `, and perhaps ${list(later)} later` : ""}.`;
}

/** A single look at a target. */
function narrateLook({ setup }: Trace, { samples, front, rear }: Round, name: string): string {
  const about = samples === 0 ? "" : "about ";
  const lead = samples === 0 ? "On average" : `Going by ${plural(samples, "sample")},`;
  const less = rear && formatNumber(rear.value);
  const others = !less
    ? ""
    : less === formatNumber(front.value)
      ? ", whoever else is paid"
      : `, or ${less} if the other targets were paid too`;
  return `${lead} ${name} would add ${about}${formatWorth(front.value, setup)}${others}.`;
}

function narrateWave(
  { succeeded, failed, failures }: Extract<TraceEvent, { kind: "wave" }>,
  name: (node: NodeId) => string,
): string {
  const misses = `${plural(failures, "attempt")} ${failures === 1 ? "fails" : "fail"}`;
  if (succeeded.length === 0) {
    if (failures === 0) return "There is nobody left to tell, so the cascade ends.";
    const only = failures === 1 && failed[0];
    const what = only ? `${name(only[0])} fails to convince ${name(only[1])}` : misses;
    return `${what}, so the cascade ends.`;
  }
  const tellers = new Set(succeeded.map(([tail]) => tail));
  const lead = tellers.size === 1 ? `${name(succeeded[0][0])} convinces` : "The word spreads to";
  const whom =
    succeeded.length <= 4
      ? formatList(succeeded.map(([, head]) => name(head)))
      : people(succeeded.length);
  return `${lead} ${whom}${failures > 0 ? `; ${misses}` : ""}.`;
}

function narrateEnd({ setup }: Trace, { reached, cost, profit }: Step, seeds: string[]): string {
  if (seeds.length === 0) return "Nobody was paid, so the profit is 0.";
  const whom = seeds.length <= 4 ? formatList(seeds) : plural(seeds.length, "seed");
  const [worth, paid, earned] = [profit + cost, cost, profit].map((value) =>
    formatAtSize(value, Math.max(profit + cost, cost)),
  );
  const won = people(reached) + (isInMoney(setup) ? `, worth ${worth},` : "");
  return `Paying ${whom} reached ${won} at a cost of ${paid}: a profit of ${earned}.`;
}

/** One plain sentence on the latest step. */
export function narrate(trace: Trace, cursor: number): string {
  const name = (node: NodeId | null): string => (node === null ? "" : nameIn(trace, node));
  const step = stepAt(trace, cursor);
  if (!step) {
    if (trace.targets.length === 0)
      return trace.overview ? "Nobody can be paid yet. Click a node to make it a target." : "";
    return `${people(trace.targets.length)} can be paid to spread the word. Press Play to see who is worth it.`;
  }
  const { event } = step;
  const isAdaptive = !trace.overview || POLICIES[trace.overview.policy].isAdaptive;
  switch (event.kind) {
    case "skip":
      return `${name(event.node)} has been reached for free, so there is no need to pay.`;
    case "examine":
      return `Next is ${name(event.node)}, who asks ${formatNumber(event.cost)}.`;
    case "round":
      return event.tolerance === null
        ? narrateLook(trace, event, name(subjectAt(trace, cursor)))
        : narrateRound(trace, cursor, event);
    case "plan":
      return narratePlan(event, plansAt(trace, cursor).at(-2), name);
    case "decide":
      return `${name(event.node)} is ${event.select ? "chosen" : "turned down"}: ${reasonFor(event.rule, event.select)}.`;
    case "seed":
      return event.already_active
        ? `${name(event.node)} has been reached already, but ${isAdaptive ? "this batch" : "a fixed set"} pays the ${formatNumber(event.cost)} anyway.`
        : `${name(event.node)} is paid ${formatNumber(event.cost)} and starts to spread the word.`;
    case "wave":
      return narrateWave(event, name);
    case "remove": {
      const rest = isAdaptive
        ? `later decisions look only at the ${formatCount(event.remaining)} left`
        : `that leaves ${formatCount(event.remaining)} to reach`;
      return `The cascade won ${people(event.removed)}, now set aside: ${rest}.`;
    }
    case "finish":
      return narrateEnd(trace, step, seedsAt(trace, cursor).map(name));
  }
}
