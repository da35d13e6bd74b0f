// What drawing needs to know of a network, worked out once for each.

import type { Network } from "../../../package/bindings/network";
import type { NodeId } from "../../../package/bindings/types";
import { memoized } from "../../design/collections";

/** Past either size, only the targets and their cascades are drawn. */
export const MOST_NODES_DRAWN = 20_000;
export const MOST_ARCS_DRAWN = 250_000;

export function isDrawnWhole({ labels, tails }: Network): boolean {
  return labels.length <= MOST_NODES_DRAWN && tails.length <= MOST_ARCS_DRAWN;
}

export interface Structure {
  /** The arcs to draw: all of them, or one for each edge of an undirected network. */
  edges: Uint32Array;
  outDegree: Uint32Array;
  inDegree: Uint32Array;
}

export const structureOf = memoized(({ labels, tails, heads, directed }: Network): Structure => {
  const outDegree = new Uint32Array(labels.length);
  const inDegree = new Uint32Array(labels.length);
  const edges = new Uint32Array(tails.length);
  let count = 0;
  for (let arc = 0; arc < tails.length; arc++) {
    outDegree[tails[arc]]++;
    inDegree[heads[arc]]++;
    if (directed || tails[arc] < heads[arc]) edges[count++] = arc;
  }
  return { edges: edges.subarray(0, count), outDegree, inDegree };
});

/** A small graph is drawn in full detail. In a larger one, most of it is a backdrop. */
export function isSmall(network: Network): boolean {
  return network.labels.length <= 300 && structureOf(network).edges.length <= 1200;
}

/** Few enough edges for each to be read on its own. */
export function isSparse(network: Network): boolean {
  return structureOf(network).edges.length <= 30;
}

/** One number for an ordered pair of nodes. */
export function arcKey(tail: NodeId, head: NodeId): number {
  return tail * 2 ** 26 + head;
}
