// What a graph shows, in the terms of the model. Whatever is not listed is drawn plain.

import type { NodeId } from "../../../package/bindings/types";

/** "chosen" is in a fixed set but not yet paid. "dropped" was turned down. */
export type NodeRole = "plain" | "target" | "dropped" | "chosen" | "seed" | "reached";

export interface NodeLook {
  role: NodeRole;
  cost?: number;
  /** It has left the residual graph. */
  faded?: boolean;
}

/** "live" and "blocked" are fixed by hand and not yet tried. */
export type ArcRole = "succeeded" | "failed" | "live" | "blocked";

export interface ArcLook {
  tail: NodeId;
  head: NodeId;
  role: ArcRole;
}

/** A reverse-reachable set, or any other patch of the graph to point at. */
export interface Patch {
  root: NodeId;
  nodes: readonly NodeId[];
  arcs: readonly (readonly [NodeId, NodeId])[];
  outcome: "hit" | "miss" | "covered";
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
  patches?: readonly Patch[];
}

const PLAIN: NodeLook = { role: "plain" };

export function lookOf(appearance: Appearance, node: NodeId): NodeLook {
  return appearance.nodes.get(node) ?? PLAIN;
}

export const NODE_ROLE_NAMES: Record<NodeRole, string> = {
  plain: "not reached",
  target: "target",
  dropped: "turned down",
  chosen: "chosen",
  seed: "seed",
  reached: "reached",
};

export const ARC_ROLE_NAMES: Record<ArcRole, string> = {
  succeeded: "attempt worked",
  failed: "attempt failed",
  live: "forced live",
  blocked: "forced blocked",
};

export function describeState({ role, faded }: NodeLook): string {
  return NODE_ROLE_NAMES[role] + (faded ? ", removed" : "");
}
