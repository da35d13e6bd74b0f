import type { Network } from "../../package/bindings/network";
import type { NodeId, Setup, Target, Targets } from "../../package/bindings/types";

/**
 * The list from which an edit of the targets starts: the user's own, or else those that a rule gave.
 * The engine's list would not do for the first, as it has the one fee and lacks those on board.
 */
export function editableTargets({ targets }: Setup, resolved: Target[]): Target[] {
  return "table" in targets ? targets.table : resolved;
}

/** Sets a target's cost, or adds it as the last. */
export function withTarget(targets: Target[], node: NodeId, cost: number): Target[] {
  const place = targets.findIndex((target) => target.node === node);
  return place < 0 ? [...targets, { node, cost }] : targets.with(place, { node, cost });
}

export function withoutTarget(targets: Target[], node: NodeId): Target[] {
  return targets.filter((target) => target.node !== node);
}

/** Swaps the target at a place with the next. */
export function swapped(targets: Target[], place: number): Target[] {
  return targets.toSpliced(place, 2, targets[place + 1], targets[place]);
}

/** How many to pick, until the reader says: ten, or a third of a tiny network. */
export function usualCount({ labels }: Network): number {
  return Math.min(10, Math.ceil(labels.length / 3));
}

const tables = new WeakMap<Network, Target[]>();

/** The latest table that was seen among a network's targets, for a reader who comes back to it. */
export function ownTable(network: Network, targets: Targets): Target[] | undefined {
  if ("table" in targets) tables.set(network, targets.table);
  return tables.get(network);
}

/** A third of a tiny network, then ten, and from 300 nodes on one in thirty, up to fifty. */
export function usualTop({ labels }: Network): Targets {
  const most = Math.max(10, Math.min(50, Math.floor(labels.length / 30)));
  return { top: { k: Math.min(most, Math.ceil(labels.length / 3)), cost: "degree" } };
}
