// Who took the audience of a target that is turned down.

import type { Loss, NodeId } from "../../../package/bindings/types";
import { lookOf, type ShownLoss } from "../graph/appearance";
import { appearanceAt } from "./appearance";
import { contactsOf, stepAt, type Trace } from "./trace";

/** A loss of under this share of the target's first audience explains nothing. */
const LEAST_SHARE = 0.05;
/** Nor is anyone named who took under this share of what the first taker did. */
const LEAST_BESIDE_THE_FIRST = 0.2;
export const MOST_NAMED = 3;

export interface Blame {
  /**
   * Where most of the loss went: to cascades that have run, to targets that are chosen but not yet
   * paid, or to targets whose turn is still to come. Null where next to nothing is lost.
   */
  cause: "heard" | "chosen" | "open" | null;
  /** The seeds or targets who took it, most first. */
  takers: NodeId[];
  /** Those whom the takers' cascades won, most missed first: the target's own contacts, if any. */
  heard: NodeId[];
  /** What the target would have added before anyone was paid or chosen. */
  atFirst: number;
  shown: ShownLoss;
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

/** Undefined unless the step at `cursor` turns a target down. `loss` is from its last round. */
export function blameAt(trace: Trace, cursor: number, loss: Loss): Blame | undefined {
  const event = stepAt(trace, cursor)?.event;
  if (event?.kind !== "decide" || event.select) return undefined;
  const appearance = appearanceAt(trace, cursor);
  const causeOf = (node: NodeId): Blame["cause"] => {
    const { role } = lookOf(appearance, node);
    return role === "seed" || role === "reached" ? "heard" : role === "chosen" ? "chosen" : "open";
  };
  const [main] = (["heard", "chosen", "open"] as const)
    .map((cause) => {
      const takers = loss.takers.filter(([node]) => causeOf(node) === cause);
      const sum = takers.reduce((sum, [, amount]) => sum + amount, 0);
      // An open target takes from the rear alone, and so half as much from the midpoint.
      return { cause, takers, weight: cause === "open" ? sum / 2 : sum };
    })
    .sort((one, other) => other.weight - one.weight);

  const isTelling = main.weight > LEAST_SHARE * loss.at_first;
  const cause = isTelling ? main.cause : null;
  const [chainOf, contacts] = [chainsAt(trace, cursor), contactsOf(trace, event.node)];
  const largest = main.takers
    .filter(([, amount]) => amount >= LEAST_BESIDE_THE_FIRST * main.takers[0][1])
    .map(([node]) => node);
  const near = main.takers.map(([node]) => node).filter((node) => contacts.has(node));
  const missed = cause !== "heard" ? [] : near.length > 0 ? near : largest;
  const seeds = new Set(missed.flatMap((node) => chainOf(node).slice(-1)));
  const heard = missed.filter((node) => !seeds.has(node));
  const takers = cause === "heard" ? [...seeds] : cause ? largest : [];
  // As in a sentence, whose list ends in "and 4 more" in place of its last name.
  const [first, firstTakers] = [heard, takers].map((nodes) =>
    nodes.length > MOST_NAMED ? nodes.slice(0, MOST_NAMED - 1) : nodes,
  );
  const shown = {
    lost: new Map(loss.lost),
    named: new Set([...first, ...firstTakers]),
    takers: firstTakers,
    trail: new Set(first.flatMap(chainOf)),
    contacts: first.filter((node) => contacts.has(node)),
  };
  return { cause, takers, heard, atFirst: loss.at_first, shown };
}
