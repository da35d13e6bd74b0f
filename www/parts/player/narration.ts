import type { Look, NodeId, Rule, Step } from "../../../package/bindings/types";
import { nodesIn } from "../../design/collections";
import {
  byName,
  formatAmount,
  formatBeside,
  formatCount,
  formatList,
  formatName,
  formatNumber,
  formatWorth,
  isInMoney,
  people,
  plural,
} from "../../design/format";
import { isThreshold } from "../../state/model";
import { structureOf } from "../graph/structure";
import { type Blame, MOST_NAMED } from "./blame";
import { mentionOf, profileOf } from "./profile";
import { stoppingOf } from "./stopping";
import {
  accountsAt,
  examinationAt,
  isFree,
  isFullAt,
  type Plan,
  plansAt,
  seedsAt,
  stepAt,
  subjectAt,
  type Trace,
} from "./trace";
import { narrateAttempts, narrateFills } from "./waves";
import { fillsAfter } from "./weights";

/** A belief whose median moves by less than this factor has not changed enough to say so. */
const LEAST_CHANGE = 1.1;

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
  ranked: "no target that is left has a higher PageRank",
  drawn: "the pick is at random",
  listed: "that name is next on the list",
  always: "this policy takes everyone",
};

export function nameIn({ network }: Pick<Trace, "network">, node: NodeId): string {
  return formatName(network.labels[node]);
}

/** Under thresholds, someone who resisted has heard too. */
export function heardIn(trace: Pick<Trace, "setup">): string {
  return isThreshold(trace.setup) ? "joined" : "heard";
}

/** "a, b and c", or "a, b and 9 more". */
export function namesIn(trace: Pick<Trace, "network">, nodes: NodeId[], most = MOST_NAMED): string {
  return formatList(
    nodes.map((node) => nameIn(trace, node)),
    most,
  );
}

/** Why the target that is weighed at `cursor` is taken or turned down. */
export function reasonAt(trace: Trace, cursor: number): string {
  const { node = 0, verdict } = examinationAt(trace, cursor) ?? {};
  if (!verdict) return "";
  const { rule, select } = verdict;
  if (rule === "unaffordable" && isFullAt(trace, cursor))
    return `no more than ${people(trace.setup.at_most ?? 0)} may be chosen`;
  if (rule === "listed" && profileOf(trace)?.method === "recording")
    return "that is what the function did when it was recorded";
  if (rule === "ranked" && trace.overview?.policy === "degree") {
    const contacts = plural(structureOf(trace.network).outDegree[node], "contact");
    return `${contacts}, and no target that is left has more`;
  }
  if (isFree(trace) && (rule === "best_gain" || rule === "no_gain"))
    return select ? "no other target adds more people" : "no target that is left adds anyone";
  const reason = REASONS[rule];
  return typeof reason === "string" ? reason : reason[select ? 0 : 1];
}

/** Where the midpoint's band lies, and whether that settles it. Null for a single look. */
function narrateRound(trace: Trace, cursor: number, round: Look): string | null {
  const examination = examinationAt(trace, cursor);
  const stopping = examination && stoppingOf(examination);
  if (!stopping) return null;
  const [{ band, state }, { cost }] = [stopping, examination];
  const [from, to, asked] = formatBeside([band.low, band.high, cost], cost);
  const lead = `Round ${round.number} puts the midpoint between ${from} and ${to}`;
  if (state === "clear")
    return `${lead}, all ${band.low >= cost ? "above" : "below"} the cost of ${asked}. Settled.`;
  const where =
    band.high > cost
      ? `The cost, ${asked}, lies inside`
      : `That is all there is to win, yet the policy’s own test allows for the cost, ${asked}`;
  return state === "open"
    ? `${lead}. ${where}: not settled yet.`
    : `${lead}. ${where}, but a mistake would lose little. Settled.`;
}

/** All of a few names, in the order of the alphabet, or the first of many. */
function listOf(trace: Trace, nodes: NodeId[]): string {
  const names = nodes.map((node) => nameIn(trace, node));
  return formatList(names.length > MOST_NAMED ? names : names.toSorted(byName), MOST_NAMED);
}

/** Why a target falls short, by who has taken its audience. Null where that is not the reason. */
function narrateLoss(trace: Trace, cost: number, blame: Blame): string | null {
  const { cause, takers, heard, atFirst } = blame;
  const [by, who] = [listOf(trace, takers), listOf(trace, heard)];
  const have = ({ length }: NodeId[]): string => (length > 1 ? "have" : "has");
  const reach = `${takers.length > 1 ? "reach" : "reaches"} some of the same people`;
  const loss =
    cause &&
    cause !== "near_miss" &&
    {
      heard: who
        ? `${who} ${have(heard)} already ${heardIn(trace)}, through ${by}`
        : `${by} ${have(takers)} already been paid`,
      chosen: `${by}, chosen already, ${reach}`,
      open: `${by}, still to come, ${reach}`,
    }[cause];
  if (atFirst >= cost) return loss || null;
  return `the cost was too high from the start${loss ? `, and ${loss}` : ""}`;
}

/** Whose near miss has raised a target's front. Nothing where none has. */
export function narrateRise(trace: Trace, target: NodeId, blame?: Blame): string {
  if (blame?.now === undefined) return "";
  const { takers, atFirst, now } = blame;
  const who = listOf(trace, takers);
  const misses = takers.length > 1 ? `misses of ${who} have` : `miss of ${who} has`;
  return `the near ${misses} raised what ${nameIn(trace, target)} would add from ${formatNumber(atFirst)} to ${formatNumber(now)}`;
}

/** For the step that decides on a target. Null where the blame explains nothing. */
export function narrateVerdict(trace: Trace, cursor: number, blame: Blame): string | null {
  const { node = 0, cost = 0, verdict } = examinationAt(trace, cursor) ?? {};
  const rise = narrateRise(trace, node, blame);
  if (rise)
    return `${nameIn(trace, node)} is ${verdict?.select ? "chosen:" : "turned down, though"} ${rise}.`;
  const loss = narrateLoss(trace, cost, blame);
  return loss && `${nameIn(trace, node)} is turned down: ${loss}.`;
}

export function whyNoMore(trace: Trace, cursor: number): string {
  if (isFullAt(trace, cursor))
    return `No more than ${people(trace.setup.at_most ?? 0)} may be chosen`;
  if (isFree(trace)) return "Nobody who is left would add anyone";
  return `Nobody who is left ${trace.setup.budget === undefined ? "" : "and can be afforded "}is worth paying`;
}

/** What the last round has taught the planner. Nothing where the strength is known. */
function narrateBelief({ belief }: Plan, before: Plan | undefined): string {
  if (!belief) return "";
  if (!before?.belief) return "How well word travels is not known. ";
  const change = belief.strength.value / before.belief.strength.value;
  const how =
    change > LEAST_CHANGE
      ? "better than"
      : change < 1 / LEAST_CHANGE
        ? "less well than"
        : "about as well as";
  return `Word seems to travel ${how} was thought. `;
}

function narratePlan(trace: Trace, cursor: number, { now, later }: Plan, before?: Plan): string {
  if (now.length === 0) return `${whyNoMore(trace, cursor)}, so the plan is empty.`;
  const list = (part: Plan["now"]): string => namesIn(trace, nodesIn(part));
  const keyOf = (part: Plan["now"]): string => nodesIn(part).sort().join();
  const isSame = before && keyOf(before.later) === keyOf([...now, ...later]);
  const lead = !before ? "The plan" : isSame ? "The plan stands" : "The plan changes";
  return `${lead}: ${isFree(trace) ? "pick" : "pay"} ${list(now)} now${later.length > 0 ? `, and perhaps ${list(later)} later` : ""}.`;
}

/** A single look at a target. */
function narrateLook(trace: Trace, { samples, front, rear }: Look, name: string): string {
  const about = samples === 0 ? "" : "about ";
  const lead = samples === 0 ? "On average" : `Going by ${plural(samples, "sample")},`;
  const less = rear && formatNumber(rear.value);
  const paid = isFree(trace) ? "picked" : "paid";
  const others = !less
    ? ""
    : less === formatNumber(front.value)
      ? `, whoever else is ${paid}`
      : `, or ${less} if the other targets were ${paid} too`;
  return `${lead} ${name} would add ${about}${formatWorth(front.value, trace.setup)}${others}.`;
}

/** Whether someone whom a cascade has filled is still to be won. */
export function hasResisters(trace: Trace, cursor: number): boolean {
  if (!isThreshold(trace.setup)) return false;
  const { fills, lines } = fillsAfter(trace, trace.steps.slice(0, cursor));
  return Number(fills?.size) > Number(lines?.size);
}

function narrateEnd(trace: Trace, cursor: number, { reached }: Step, seeds: string[]): string {
  if (seeds.length === 0)
    return isFree(trace)
      ? "Nobody was picked, so nobody was reached."
      : "Nobody was paid, so the profit is 0.";
  const whom = seeds.length <= 4 ? formatList(seeds) : plural(seeds.length, "seed");
  const { revenue: worth, cost: paid, profit: earned } = accountsAt(trace, cursor);
  const inMoney = isInMoney(trace.setup);
  const won = people(reached) + (inMoney ? `, worth ${worth}` : "");
  if (isFree(trace)) return `Starting from ${whom}, the word reached ${won}.`;
  return `Paying ${whom} reached ${won}${inMoney ? "," : ""} at a cost of ${paid}: a profit of ${earned}.`;
}

/** One plain sentence on the latest step. With `blame`, it names who took a target's audience, or added to it. */
export function narrate(trace: Trace, cursor: number, blame?: Blame): string {
  const free = isFree(trace);
  const name = (node: NodeId | null): string => (node === null ? "" : nameIn(trace, node));
  const step = stepAt(trace, cursor);
  if (!step) {
    if (trace.targets.length === 0)
      return trace.overview ? "Nobody can be paid yet. Click a node to make it a target." : "";
    const count = people(trace.targets.length);
    const isWeighed = profileOf(trace)?.evidence !== "nothing";
    const what = !isWeighed
      ? `how ${mentionOf(trace)} does`
      : free
        ? "how far it goes"
        : "who is worth it";
    return `${count} can be ${free ? "picked" : "paid"} to spread the word. Press Play to see ${what}.`;
  }
  const { event } = step;
  const isAdaptive = profileOf(trace)?.isAdaptive ?? true;
  switch (event.kind) {
    case "skip":
      return `${name(event.node)} has been reached ${free ? "already" : "for free, so there is no need to pay"}.`;
    case "examine":
      return `Next is ${name(event.node)}${free ? "" : `, who asks ${formatAmount(event.cost)}`}.`;
    case "round":
      return (
        narrateRound(trace, cursor, event) ??
        narrateLook(trace, event, name(subjectAt(trace, cursor)))
      );
    case "plan": {
      const before = plansAt(trace, cursor).at(-2);
      const rise = narrateRise(trace, event.now[0]?.node, blame).replace(/^the (.+)/, " The $1.");
      return narrateBelief(event, before) + narratePlan(trace, cursor, event, before) + rise;
    }
    case "decide":
      return (
        (blame && narrateVerdict(trace, cursor, blame)) ??
        `${name(event.node)} is ${event.select ? "chosen" : "turned down"}: ${reasonAt(trace, cursor)}.`
      );
    case "seed":
      if (free)
        return `${name(event.node)} ${event.already_active ? "has been reached already, and so adds nobody" : "starts to spread the word"}.`;
      return event.already_active
        ? `${name(event.node)} has been reached already, but ${isAdaptive ? "this batch" : "a fixed set"} pays the ${formatAmount(event.cost)} anyway.`
        : `${name(event.node)} is paid ${formatAmount(event.cost)} and starts to spread the word.`;
    case "wave":
      return (isThreshold(trace.setup) ? narrateFills : narrateAttempts)(event, name);
    case "remove": {
      const rest = isAdaptive
        ? `later decisions look only at the ${formatCount(event.remaining)} left`
        : `that leaves ${formatCount(event.remaining)} to reach`;
      const kept = hasResisters(trace, cursor) ? " Those who held out keep their fill." : "";
      return `The cascade won ${people(event.removed)}, now set aside: ${rest}.${kept}`;
    }
    case "finish":
      return narrateEnd(trace, cursor, step, seedsAt(trace, cursor).map(name));
  }
}
