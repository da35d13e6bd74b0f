// Whom to name where a target adds less than it once would have, or more.

import type { CauseKind, Loss, NodeId } from "../../../package/bindings/types";
import { formatNumber } from "../../design/format";
import type { ShownLoss } from "../graph/appearance";
import { contactsOf, examinationAt, stepAt, type Trace } from "./trace";

export const MOST_NAMED = 3;

export interface Blame {
  /** Null where next to nothing has changed. */
  cause: CauseKind | null;
  /** The seeds or targets who took its audience, or those whose near miss has added to it. Most first. */
  takers: NodeId[];
  /** Those whom the takers' cascades won, most missed first: the target's own contacts, if any. */
  heard: NodeId[];
  /** What the target would have added before anyone was paid or chosen. */
  atFirst: number;
  /** After a near miss, what it would add now. */
  now?: number;
  shown: ShownLoss;
}

/** As in a sentence, whose list ends in "and 4 more" in place of its last name. */
function namedOf(nodes: NodeId[]): NodeId[] {
  return nodes.length > MOST_NAMED ? nodes.slice(0, MOST_NAMED - 1) : nodes;
}

/** The chain by which the word came to each person so far, from them back to their seed. */
function chainsAt({ steps }: Trace, cursor: number): (node: NodeId) => NodeId[] {
  const tellers = new Map<NodeId, NodeId>();
  for (const { event } of steps.slice(0, cursor))
    if (event.kind === "wave") for (const [tail, head] of event.succeeded) tellers.set(head, tail);
  return (node) => {
    const chain = [node];
    for (let teller = tellers.get(node); teller !== undefined; teller = tellers.get(teller))
      chain.push(teller);
    return chain;
  };
}

/** Undefined unless the estimate on show has risen too, by enough to be seen. */
function riseAt(trace: Trace, cursor: number, { cause, at_first }: Loss): Blame | undefined {
  const event = stepAt(trace, cursor)?.event;
  const estimate =
    event?.kind === "plan"
      ? event.now[0]?.adds
      : examinationAt(trace, cursor)?.rounds.at(-1)?.front;
  const now = estimate?.value ?? 0;
  if (cause?.kind !== "near_miss" || now < at_first || formatNumber(now) === formatNumber(at_first))
    return undefined;
  const takers = cause.people.slice(0, cause.leading);
  const named = namedOf(takers);
  const shown = {
    lost: new Map(),
    named: new Set(named),
    takers: named,
    trail: new Set([]),
    contacts: [],
  };
  return { cause: cause.kind, takers, heard: [], atFirst: at_first, now, shown };
}

/**
 * For a step that turns a target down, and for a verdict or a plan after its front has risen.
 * `loss` is from its last round.
 */
export function blameAt(trace: Trace, cursor: number, loss: Loss): Blame | undefined {
  const event = stepAt(trace, cursor)?.event;
  if (event?.kind !== "decide" && event?.kind !== "plan") return undefined;
  const rise = riseAt(trace, cursor, loss);
  if (rise || event.kind === "plan" || event.select) return rise;
  const main = loss.cause?.kind === "near_miss" ? null : loss.cause;
  const { kind: cause = null, people = [], leading = 0 } = main ?? {};
  const [chainOf, contacts] = [chainsAt(trace, cursor), contactsOf(trace, event.node)];
  const largest = people.slice(0, leading);
  const near = people.filter((node) => contacts.has(node));
  const missed = cause !== "heard" ? [] : near.length > 0 ? near : largest;
  const seeds = new Set(missed.flatMap((node) => chainOf(node).slice(-1)));
  const heard = missed.filter((node) => !seeds.has(node));
  const takers = cause === "heard" ? [...seeds] : largest;
  const [first, firstTakers] = [heard, takers].map(namedOf);
  const shown = {
    lost: new Map(loss.lost),
    named: new Set([...first, ...firstTakers]),
    takers: firstTakers,
    trail: new Set(first.flatMap(chainOf)),
    contacts: first.filter((node) => contacts.has(node)),
  };
  return { cause, takers, heard, atFirst: loss.at_first, shown };
}
