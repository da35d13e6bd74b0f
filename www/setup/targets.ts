import type { Network } from "../engine/network";
import type { NodeId, Target, Targets } from "../engine/types";

export const HIGHEST_COST = 1e9;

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

/** Ten targets, or a third of a small network. */
export function usualTop({ labels }: Network): Targets {
  return { top: { k: Math.min(10, Math.ceil(labels.length / 3)), cost: "degree" } };
}
