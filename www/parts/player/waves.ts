// The sentence on one wave of a cascade, in the terms of the model in use.

import type { Fill, NodeId } from "../../../package/bindings/types";
import { formatList, people, plural } from "../../design/format";
import { formatFill } from "../graph/appearance";
import type { Wave } from "./trace";

/** A trace lists no more of those who resist one wave. */
const MOST_RESISTERS_LISTED = 1000;
const MOST_NAMED = 4;
type Namer = (node: NodeId) => string;

/** Under the independent cascade. */
export function narrateAttempts({ succeeded, failed, failures }: Wave, name: Namer): string {
  const misses = `${plural(failures, "attempt")} ${failures === 1 ? "fails" : "fail"}`;
  if (succeeded.length === 0) {
    if (failures === 0) return "There is nobody left to tell, so the cascade ends.";
    const only = failures === 1 && failed[0];
    const what = only ? `${name(only[0])} fails to convince ${name(only[1])}` : misses;
    return `${what}, so the cascade ends.`;
  }
  const tellers = new Set(succeeded.map(([tail]) => tail));
  const lead = tellers.size === 1 ? `${name(succeeded[0][0])} convinces` : "The word spreads to";
  const whom =
    succeeded.length <= MOST_NAMED
      ? formatList(succeeded.map(([, head]) => name(head)))
      : people(succeeded.length);
  return `${lead} ${whom}${failures > 0 ? `; ${misses}` : ""}.`;
}

function whoAre(fills: Fill[], name: Namer, most: number): string {
  return fills.length <= most
    ? formatList(fills.map(({ node }) => name(node)))
    : people(fills.length);
}

function narrateJoining(joiners: Fill[], name: Namer): string {
  if (joiners.length > 1)
    return `${whoAre(joiners, name, MOST_NAMED)} pass their thresholds and join`;
  const [{ node, weight, line }] = joiners;
  const [full, needed] = formatFill(weight, line ?? 0);
  return `${name(node)} fills to ${full}, ${full === needed ? "meets" : "passes"} their threshold of ${needed} and joins`;
}

function narrateResisting(resisters: Fill[], name: Namer): string {
  const [{ node, weight }] = resisters;
  if (resisters.length === 1)
    return `${name(node)} fills to ${formatFill(weight)[0]} but holds out`;
  const least = resisters.length >= MOST_RESISTERS_LISTED ? "at least " : "";
  return `${least}${whoAre(resisters, name, 2)} gain weight but hold out`;
}

/** Under linear thresholds. */
export function narrateFills({ fills = [] }: Wave, name: Namer): string {
  const joiners = fills.filter(({ line }) => line !== null);
  const resisters = fills.filter(({ line }) => line === null);
  const rest = resisters.length > 0 && narrateResisting(resisters, name);
  if (joiners.length > 0) return `${narrateJoining(joiners, name)}${rest ? `; ${rest}` : ""}.`;
  return `${(rest || "Nobody else feels any weight").replace(/^at least/, "At least")}, so the cascade ends.`;
}
