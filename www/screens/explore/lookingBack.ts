// What looking first was worth in one world: an adaptive run set against a fixed set.

import type { NodeId, Step } from "../../../package/bindings/types";
import { nodesIn, totalCost } from "../../design/collections";
import { formatAmount, isInMoney, people } from "../../design/format";
import { heardIn, namesIn } from "../../parts/player/narration";
import { accountsAt, contactsOf, isFree, seedsAt, type Trace } from "../../parts/player/trace";

export interface Side {
  trace: Trace;
  /** As it is called in the middle of a sentence. */
  name: string;
}

export interface Saving {
  node: NodeId;
  cost: number;
  /** Who had heard by the time that the target was passed over: they themselves, or contacts. */
  heard: NodeId[];
}

/** Who had joined when the run last had this target to decide on. */
function joinedBefore({ steps }: Trace, target: NodeId): Set<NodeId> {
  const turn = steps.findIndex(({ event }) => "node" in event && event.node === target);
  const lastPlan = steps.findLastIndex(({ event }) => event.kind === "plan");
  const joined = ({ event }: Step): NodeId[] =>
    event.kind === "seed"
      ? [event.node]
      : event.kind === "wave"
        ? event.succeeded.map(([, head]) => head)
        : [];
  return new Set(steps.slice(0, Math.max(turn < 0 ? lastPlan : turn, 0)).flatMap(joined));
}

/** The fixed set's payments that the adaptive run did without, once it had seen the word get there. */
export function savingsOf(adaptive: Trace, fixed: Trace): Saving[] {
  const paid = new Set(seedsAt(adaptive));
  return fixed.steps.flatMap(({ event }) => {
    if (event.kind !== "seed" || paid.has(event.node)) return [];
    const { node, cost } = event;
    const joined = joinedBefore(adaptive, node);
    const heard = joined.has(node)
      ? [node]
      : [...contactsOf(adaptive, node)].filter((contact) => joined.has(contact));
    return heard.length > 0 ? { node, cost, heard: heard.sort((one, other) => one - other) } : [];
  });
}

/** Whether a run's profit is simply the people that it reached. */
export function countsPeople(trace: Trace): boolean {
  return isFree(trace) && !isInMoney(trace.setup);
}

/** Both profits, the larger first. */
export function narrateBoth(adaptive: Side, fixed: Side): string {
  const [ours, theirs] = [adaptive, fixed].map(({ trace }) => trace.steps.at(-1)?.profit ?? 0);
  const [winner, loser] = ours >= theirs ? [adaptive, fixed] : [fixed, adaptive];
  const [more, less] = [winner, loser].map(({ trace }) => accountsAt(trace).profit);
  const did = countsPeople(adaptive.trace)
    ? `reached ${people(Math.max(ours, theirs))}`
    : `earned ${more}`;
  if (more === less) return `In this world ${adaptive.name} and ${fixed.name} both ${did}.`;
  return `In this world ${winner.name}${winner === fixed ? " won: it" : ""} ${did}, and ${loser.name} ${less}.`;
}

/** How the seeds differ, with the payments that looking saved first. */
export function narrateSavings({ trace: adaptive, name }: Side, fixed: Trace): string {
  const savings = savingsOf(adaptive, fixed);
  const inTheSet = new Set(seedsAt(fixed));
  const others = seedsAt(adaptive).filter((node) => !inTheSet.has(node));
  const paid =
    others.length > 0 && `${isFree(adaptive) ? "picked" : "paid"} ${namesIn(adaptive, others)}`;
  if (savings.length === 0) return paid ? `Unlike the fixed set, ${name} ${paid}.` : "";
  const list = (nodes: NodeId[]): string => namesIn(adaptive, nodes);
  const [{ heard }] = savings;
  const reached = savings.filter(({ node, heard }) => heard[0] === node).length;
  const who =
    reached === savings.length
      ? "who"
      : savings.length === 1
        ? `whose ${heard.length > 1 ? "contacts" : "contact"} ${list(heard)}`
        : reached === 0
          ? "some of whose contacts"
          : "who, or some of whose contacts,";
  const what = isFree(adaptive)
    ? `the ${savings.length > 1 ? "picks" : "pick"} of`
    : `the ${formatAmount(totalCost(savings))} for`;
  const [ours, theirs] = [adaptive, fixed].map(({ steps }) => steps.at(-1)?.reached ?? 0);
  const fewer = theirs > ours ? ` It reached ${people(theirs - ours)} fewer.` : "";
  const instead = paid ? ` It ${paid} instead.` : fewer;
  return `Looking saved ${what} ${list(nodesIn(savings))}, ${who} had already ${heardIn(adaptive)}.${instead}`;
}
