import type { NetworkColumns } from "./types";

/**
 * Arc `i` goes from `tails[i]` to `heads[i]`, and an undirected edge is two arcs.
 * Never change one in place: the engine knows a network by its identity.
 */
export interface Network {
  readonly labels: string[];
  readonly directed: boolean;
  readonly tails: Uint32Array;
  readonly heads: Uint32Array;
  readonly probabilities: Float64Array | null;
  /** Absent where every arc weighs 1. */
  readonly weights?: Float64Array;
}

export function networkOf(columns: NetworkColumns): Network {
  return {
    labels: columns.labels,
    directed: columns.directed,
    tails: Uint32Array.from(columns.tails),
    heads: Uint32Array.from(columns.heads),
    probabilities: columns.probabilities && Float64Array.from(columns.probabilities),
    weights: columns.weights && Float64Array.from(columns.weights),
  };
}

/** Whether a node's number means the same person in both. */
export function haveSameNodes({ labels: ours }: Network, { labels: theirs }: Network): boolean {
  return (
    ours === theirs ||
    (ours.length === theirs.length && ours.every((label, node) => label === theirs[node]))
  );
}
