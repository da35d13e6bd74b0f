// What a graph shows, in the terms of the model. Whatever is not listed is drawn plain.

import type { Audience, Mark, NodeId, ReverseSet, Seeding } from "../../../package/bindings/types";

/**
 * "chosen" is about to be paid, and "planned" may be paid later. "dropped" was turned down.
 * "aboard" was won before the run began.
 */
export type NodeRole =
  "plain" | "target" | "dropped" | "planned" | "chosen" | "seed" | "reached" | "aboard";

export interface NodeLook {
  role: NodeRole;
  cost?: number;
  /** It has left the residual graph. */
  faded?: boolean;
}

/** "live" and "blocked" are fixed by hand and not yet tried. Nobody tried an "untried" one, but it was live. */
export type ArcRole = "succeeded" | "failed" | "live" | "blocked" | "untried";

export interface ArcLook {
  tail: NodeId;
  head: NodeId;
  role: ArcRole;
}

/** An RR set, which grows backwards from its root when it first appears. */
export interface Walk {
  set: ReverseSet;
  /** Null keeps its outcome a secret. */
  mark: Mark | null;
  /** How long the growing takes. */
  milliseconds: number;
}

export interface Appearance {
  nodes: ReadonlyMap<NodeId, NodeLook>;
  /** Oldest first. An arc fades with its tail. */
  arcs: readonly ArcLook[];
  /** The node that the story is about just now. */
  focus?: NodeId | null;
  /** Marks the end of the story, where failed attempts no longer matter. */
  isOver?: boolean;
  /** An edge to set apart, in a small graph. */
  selectedArc?: { tail: NodeId; head: NodeId } | null;
  /** Fills each person to their chance of hearing from someone. */
  audience?: Audience;
  walk?: Walk;
}

const PLAIN: NodeLook = { role: "plain" };

export function lookOf(appearance: Appearance, node: NodeId): NodeLook {
  return appearance.nodes.get(node) ?? PLAIN;
}

export const NODE_ROLE_NAMES: Record<NodeRole, string> = {
  plain: "not reached",
  target: "target",
  dropped: "turned down",
  planned: "planned for later",
  chosen: "chosen",
  seed: "seed",
  reached: "reached",
  aboard: "on board already",
};

export const ARC_ROLE_NAMES: Record<ArcRole, string> = {
  succeeded: "attempt worked",
  failed: "attempt failed",
  live: "forced live",
  blocked: "forced blocked",
  untried: "would have worked",
};

export function describeState({ role, faded }: NodeLook): string {
  return NODE_ROLE_NAMES[role] + (faded ? ", removed" : "");
}

/** Whether a node could still be paid, or could have been but for being turned down. */
export function isOnOffer({ role }: NodeLook): boolean {
  return role === "target" || role === "planned" || role === "chosen" || role === "dropped";
}

/** A target among the others: the chosen are taken as paid, and those still open are its rivals. */
export function seedingOf({ nodes }: Appearance, target: NodeId): Seeding {
  const seeding: Seeding = { seeds: [target], gone: [], chosen: [], rivals: [] };
  for (const [node, look] of nodes) {
    if (node === target || ["plain", "dropped", "aboard"].includes(look.role)) continue;
    seeding[look.role === "chosen" ? "chosen" : isOnOffer(look) ? "rivals" : "gone"].push(node);
  }
  return seeding;
}
