// What a graph shows, in the terms of the model. Whatever is not listed is drawn plain.

import type { Network } from "../../../package/bindings/network";
import type { Audience, Mark, NodeId, ReverseSet, Seeding } from "../../../package/bindings/types";
import { formatBeside } from "../../design/format";
import { isSmall, isSparse } from "./structure";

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
  /** It is in the graph's table, but would only clutter the picture. */
  isHidden?: boolean;
}

/** The audience that a target has lost, drawn when it is turned down. */
export interface ShownLoss {
  /** Each person's chance that the target would once have won them, and no longer would. */
  lost: ReadonlyMap<NodeId, number>;
  /** Those whom the sentence names: who is lost, and who took them. */
  named: ReadonlySet<NodeId>;
  /** Those of the named who took them. */
  takers: NodeId[];
  /** Everyone on the way from a taker to someone named. */
  trail: ReadonlySet<NodeId>;
  /** Those of the named who are the target's own contacts. */
  contacts: NodeId[];
}

export interface ShownAudience extends Audience {
  loss?: ShownLoss;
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
  audience?: ShownAudience;
  walk?: Walk;
  /** The strength that audiences are worked out at, where a planner is learning it. */
  strength?: number;
  /**
   * The weight of each person's friends who have joined, from 0 to 1. It is given, even if empty,
   * just where the model is linear thresholds.
   */
  fills?: ReadonlyMap<NodeId, number>;
  /** The thresholds that are no longer hidden. */
  lines?: ReadonlyMap<NodeId, number>;
  /** Seeds of a fixed set whom a run that looked first had no need to pay. */
  saved?: ReadonlySet<NodeId>;
}

/** A smaller chance fills too little of a node to be seen. */
const LEAST_LOSS = 0.05;
const MOST_FAILURES = 10;

const PLAIN: NodeLook = { role: "plain" };

export function lookOf(appearance: Appearance, node: NodeId): NodeLook {
  return appearance.nodes.get(node) ?? PLAIN;
}

/** Someone who has left the residual graph is drawn faintly, unless they explain a rejection. */
export function isFaint(appearance: Appearance, node: NodeId): boolean {
  const { lost, named, trail } = appearance.audience?.loss ?? {};
  const isWanted = named?.has(node) || trail?.has(node) || (lost?.get(node) ?? 0) >= LEAST_LOSS;
  return lookOf(appearance, node).faded === true && !isWanted;
}

/** Whether the sentence on show names this person. */
export function isNamed({ audience, saved }: Appearance, node: NodeId): boolean {
  return Boolean(audience?.loss?.named.has(node) || saved?.has(node));
}

/** Whether so many failed attempts can be told apart on this network. */
export function areReadable(network: Network, failures: number): boolean {
  return isSparse(network) || (isSmall(network) && failures <= MOST_FAILURES);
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

/** Under linear thresholds nobody makes an attempt. */
export const WEIGHT_ROLE_NAMES: Record<ArcRole, string> = {
  ...ARC_ROLE_NAMES,
  succeeded: "weight tipped them",
  failed: "weight fell short",
};

/** A person's fill and line in words. Nothing where they have neither. */
export function describeFill({ fills, lines }: Appearance, node: NodeId): string {
  const [fill, line] = [fills?.get(node), lines?.get(node)];
  const [full, needed] = formatFill(fill ?? 0, line);
  return [fill !== undefined && `${full} full`, line !== undefined && `threshold ${needed}`]
    .filter(Boolean)
    .join(", ");
}

/** A fill and a line as percentages, with the digits that keep them in order. */
export function formatFill(fill: number, line = 1): string[] {
  const [whole, mark] = [fill, line].map((share) => Math.round(100 * share));
  const isPlain = whole > 0 && mark > 0 && (whole !== mark || Math.abs(fill - line) < 1e-8);
  const shown = isPlain ? [whole, mark] : formatBeside([100 * fill, 100 * line], 100 * line);
  return shown.map((amount) => `${amount}%`);
}

export function describeState({ role, faded }: NodeLook): string {
  return NODE_ROLE_NAMES[role] + (faded ? ", removed" : "");
}

/** Whether a node could still be paid, or could have been but for being turned down. */
export function isOnOffer({ role }: NodeLook): boolean {
  return role === "target" || role === "planned" || role === "chosen" || role === "dropped";
}

/** A target among the others: the chosen are taken as paid, and those still open are its rivals. */
export function seedingOf({ nodes, strength }: Appearance, target: NodeId): Seeding {
  const seeding: Seeding = { seeds: [target], gone: [], chosen: [], rivals: [] };
  for (const [node, look] of nodes) {
    if (node === target || ["plain", "dropped", "aboard"].includes(look.role)) continue;
    seeding[look.role === "chosen" ? "chosen" : isOnOffer(look) ? "rivals" : "gone"].push(node);
  }
  return { ...seeding, ...(strength && { strength }) };
}
