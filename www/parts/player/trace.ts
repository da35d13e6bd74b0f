// Reads a trace at a cursor, which is the number of steps shown.

import type { Network } from "../../../package/bindings/network";
import type {
  Belief,
  Look,
  NodeId,
  Overview,
  Planned,
  Rule,
  Setup,
  Step,
  Target,
  TraceEvent,
} from "../../../package/bindings/types";
import { formatBalance } from "../../design/format";

/** A run as far as it is known. Everything on show is a function of this and a cursor. */
export interface Trace {
  network: Network;
  setup: Setup;
  /** Null while the targets are being chosen. */
  overview: Overview | null;
  targets: Target[];
  steps: Step[];
  /** One for each arc of the network, as given, where the network is drawn whole. */
  probabilities?: ArrayLike<number> | null;
  /** The strength that the world had, once the run is over. */
  strength?: number;
}

export type Wave = Extract<TraceEvent, { kind: "wave" }>;

/** What a part is given that shows one step of a run. */
export interface RunAt {
  trace: Trace;
  cursor: number;
}

export function stepAt({ steps }: Trace, cursor: number): Step | undefined {
  return steps[Math.min(cursor, steps.length) - 1];
}

/** Revenue, cost and profit at a step, such that they add up as they are shown. */
export function accountsAt(
  trace: Trace,
  cursor = Infinity,
): { revenue: string; cost: string; profit: string } {
  const step = stepAt(trace, cursor) ?? { profit: 0, cost: 0 };
  const [revenue, cost, profit] = formatBalance(step.profit + step.cost, step.cost);
  return { revenue, cost, profit };
}

/** The target that the latest steps are about. */
export function subjectAt({ steps }: Trace, cursor: number): NodeId | null {
  for (let at = Math.min(cursor, steps.length) - 1; at >= 0; at--) {
    const { event } = steps[at];
    if (event.kind === "finish") return null;
    if (event.kind === "plan") return event.now.length === 1 ? event.now[0].node : null;
    if ("node" in event) return event.node;
  }
  return null;
}

export interface Examination {
  node: NodeId;
  cost: number;
  /** Up to the cursor. */
  rounds: Look[];
  verdict: { select: boolean; rule: Rule } | null;
  /** The rule that ends it, whatever the cursor. Null while the engine is still sampling. */
  ending: Rule | null;
  /** With those still to be shown, so that scales need not jump. */
  allRounds: Look[];
  /** The cursor at which the latest of `rounds` appeared. */
  roundCursor: number;
  /** What all who are left to win are worth together. */
  worthLeft: number;
}

/** How the present target was or is being examined. Null for one that was skipped. */
export function examinationAt(trace: Trace, cursor: number): Examination | null {
  const { steps } = trace;
  const node = subjectAt(trace, cursor);
  const start = steps.findLastIndex(
    ({ event }, at) => at < cursor && event.kind === "examine" && event.node === node,
  );
  const opening = steps[start]?.event;
  if (opening?.kind !== "examine") return null;
  const allRounds: Look[] = [];
  let end = start + 1;
  for (let event = steps[end]?.event; event?.kind === "round"; event = steps[++end]?.event) {
    allRounds.push(event);
  }
  const closing = steps[end]?.event;
  return {
    node: opening.node,
    cost: opening.cost,
    rounds: allRounds.slice(0, cursor - start - 1),
    verdict: closing?.kind === "decide" && end < cursor ? closing : null,
    ending: closing?.kind === "decide" ? closing.rule : null,
    allRounds,
    roundCursor: Math.min(cursor, end),
    worthLeft:
      (trace.overview?.total_worth ?? Infinity) - (steps[start].profit + steps[start].cost),
  };
}

/** Whether the run has yet to turn to a second target or plan. */
export function isFirstTurn({ steps }: Trace, cursor: number): boolean {
  const isTurn = ({ event }: Step): boolean => ["examine", "plan", "skip"].includes(event.kind);
  return !steps.slice(1, cursor).some(isTurn);
}

/** Those whom a person can tell. */
export function contactsOf({ network: { tails, heads } }: Trace, node: NodeId): Set<NodeId> {
  return new Set(heads.filter((_, arc) => tails[arc] === node));
}

export interface Plan {
  now: Planned[];
  later: Planned[];
  /** Where the strength is unknown. */
  belief?: Belief;
}

/** The plans so far, oldest first. */
export function plansAt({ steps }: Trace, cursor: number): Plan[] {
  return steps.slice(0, cursor).flatMap(({ event }) => (event.kind === "plan" ? event : []));
}

/** What the planner has believed of an unknown strength so far, oldest first. */
export function beliefsAt(trace: Trace, cursor: number): Belief[] {
  return plansAt(trace, cursor).flatMap(({ belief }) => belief ?? []);
}

/** Where nobody has a fee, the aim is to reach people, and there is no profit to speak of. */
export function isFree({ targets }: Pick<Trace, "targets">): boolean {
  return targets.length > 0 && targets.every(({ cost }) => cost === 0);
}

/** Where anyone can be paid, marking the targets would say nothing, so they are drawn plain. */
export function isOpenToAll({ setup }: Trace): boolean {
  return "everyone" in setup.targets;
}

/** Whether as many have been chosen as the set-up allows. */
export function isFullAt({ steps, setup }: Trace, cursor: number): boolean {
  const chosen = steps.slice(0, cursor).flatMap(({ event }) => {
    const isChosen = event.kind === "seed" || (event.kind === "decide" && event.select);
    return isChosen ? event.node : [];
  });
  return new Set(chosen).size >= (setup.at_most ?? Infinity);
}

export function seedsAt({ steps }: Trace, cursor = Infinity): NodeId[] {
  return steps.slice(0, cursor).flatMap(({ event }) => (event.kind === "seed" ? event.node : []));
}

/** False while the engine is still choosing them, when `targets` is empty. */
export function knowsTargets({ overview, setup }: Trace): boolean {
  return overview !== null || "table" in setup.targets;
}
