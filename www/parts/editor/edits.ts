// Each edit gives a new scenario. An edge of an undirected network is both of its arcs.

import type { Network } from "../../../package/bindings/network";
import type { NodeId, Setup } from "../../../package/bindings/types";
import type { OpenScenario } from "../../state/scenario";
import { renumberSeedSets } from "../../state/seedSetEdits";
import type { Point, Positions } from "../graph/camera";

const NEW_EDGE_PROBABILITY = 0.5;

export interface Edge {
  tail: NodeId;
  head: NodeId;
}

interface Arc extends Edge {
  probability: number;
  weight: number;
}

/** A scenario with its layout settled, so that an edit does not disturb it. */
export interface Draft extends OpenScenario {
  layout: Positions;
}

function arcsOf({ tails, heads, probabilities, weights }: Network): Arc[] {
  return Array.from(tails, (tail, arc) => ({
    tail,
    head: heads[arc],
    probability: probabilities?.[arc] ?? NEW_EDGE_PROBABILITY,
    weight: weights?.[arc] ?? 1,
  }));
}

/** Arcs are kept in the engine's order, by tail and then by head. */
function withArcs(network: Network, unsorted: Arc[]): Network {
  const arcs = unsorted.toSorted((a, b) => a.tail - b.tail || a.head - b.head);
  return {
    ...network,
    tails: Uint32Array.from(arcs, ({ tail }) => tail),
    heads: Uint32Array.from(arcs, ({ head }) => head),
    probabilities:
      network.probabilities && Float64Array.from(arcs, ({ probability }) => probability),
    weights: network.weights && Float64Array.from(arcs, ({ weight }) => weight),
  };
}

function arcsAlong({ directed }: Network, { tail, head }: Edge): Edge[] {
  return [{ tail, head }, ...(directed ? [] : [{ tail: head, head: tail }])];
}

export function isAlong(network: Network, edge: Edge, arc: Edge): boolean {
  return arcsAlong(network, edge).some(({ tail, head }) => tail === arc.tail && head === arc.head);
}

/** Its place in the network's lists, or −1. */
export function findArc({ tails, heads }: Network, { tail, head }: Edge): number {
  return tails.findIndex((from, arc) => from === tail && heads[arc] === head);
}

/** An edited example is no longer that example. */
function withNetwork(draft: Draft, network: Network): Draft {
  const title = draft.example ? `${draft.title}, edited` : draft.title;
  return { ...draft, title, network, example: undefined };
}

export function addNode(draft: Draft, { x, y }: Point): Draft {
  const { labels } = draft.network;
  const prefix = labels.every((label) => /^\d+$/.test(label)) ? "" : "v";
  let number = labels.length + 1;
  while (labels.includes(`${prefix}${number}`)) number++;
  return {
    ...withNetwork(draft, { ...draft.network, labels: [...labels, `${prefix}${number}`] }),
    layout: Float32Array.of(...draft.layout, x, y),
  };
}

export function renameNode(draft: Draft, node: NodeId, name: string): Draft {
  return withNetwork(draft, { ...draft.network, labels: draft.network.labels.with(node, name) });
}

export function removeNode(draft: Draft, gone: NodeId): Draft {
  const { network, setup, layout } = draft;
  const renumber = (node: NodeId): NodeId => (node > gone ? node - 1 : node);
  const surviving = <Item extends Edge>(arcs: Item[]): Item[] =>
    arcs
      .filter(({ tail, head }) => tail !== gone && head !== gone)
      .map((arc) => ({ ...arc, tail: renumber(arc.tail), head: renumber(arc.head) }));
  const remaining = <Item extends { node: NodeId }>(people: Item[]): Item[] =>
    people.filter(({ node }) => node !== gone).map((one) => ({ ...one, node: renumber(one.node) }));
  const labels = network.labels.toSpliced(gone, 1);
  return {
    ...withNetwork(draft, withArcs({ ...network, labels }, surviving(arcsOf(network)))),
    setup: {
      ...renumberSeedSets(setup, (node) => (node === gone ? undefined : renumber(node))),
      targets: "table" in setup.targets ? { table: remaining(setup.targets.table) } : setup.targets,
      worth: setup.worth && remaining(setup.worth),
      active: setup.active?.filter((node) => node !== gone).map(renumber),
      forced: surviving(setup.forced),
    },
    layout: layout.filter((_, at) => at >> 1 !== gone),
  };
}

export function addEdge(draft: Draft, edge: Edge): Draft {
  const { network } = draft;
  const added = arcsAlong(network, edge).map((arc) => ({
    ...arc,
    probability: NEW_EDGE_PROBABILITY,
    weight: 1,
  }));
  return withNetwork(draft, withArcs(network, [...arcsOf(network), ...added]));
}

export function removeEdge(draft: Draft, edge: Edge): Draft {
  const { network } = draft;
  const rest = arcsOf(network).filter((arc) => !isAlong(network, edge, arc));
  return withNetwork(forceEdge(draft, edge, null), withArcs(network, rest));
}

/**
 * The other arcs keep the probabilities that they have now, whatever rule gave them. Luck that was
 * set by hand goes, since it would hide the change.
 */
export function setProbability(
  draft: Draft,
  edge: Edge,
  value: number,
  now: ArrayLike<number>,
): Draft {
  const { network, setup } = draft;
  const probabilities = Float64Array.from(arcsOf(network), (arc, index) =>
    isAlong(network, edge, arc) ? value : now[index],
  );
  return {
    ...withNetwork(draft, { ...network, probabilities }),
    setup: { ...setup, probability: "column", forced: [] },
  };
}

export function setWeight(draft: Draft, edge: Edge, value: number): Draft {
  const { network } = draft;
  const weights = Float64Array.from(arcsOf(network), (arc) =>
    isAlong(network, edge, arc) ? value : arc.weight,
  );
  const forced = usesWeights(draft.setup) ? [] : draft.setup.forced;
  return { ...withNetwork(draft, { ...network, weights }), setup: { ...draft.setup, forced } };
}

function usesWeights({ probability }: Setup): boolean {
  return probability === "share" || (typeof probability === "object" && "tries" in probability);
}

/** Whether a rule stands in for probabilities of the network's own, which an edit would overwrite. */
export function hidesOwnProbabilities({ network, setup: { probability } }: Draft): boolean {
  return network.probabilities !== null && probability !== "auto" && probability !== "column";
}

export function setTitle(draft: Draft, title: string): Draft {
  return { ...draft, title, example: undefined };
}

/** For a network without edges. */
export function setDirected(draft: Draft, directed: boolean): Draft {
  return withNetwork(draft, { ...draft.network, directed });
}

/** Null leaves the edge to luck. */
export function forceEdge(draft: Draft, edge: Edge, live: boolean | null): Draft {
  const { network, setup } = draft;
  const others = setup.forced.filter((arc) => !isAlong(network, edge, arc));
  const own = live === null ? [] : arcsAlong(network, edge).map((arc) => ({ ...arc, live }));
  return { ...draft, setup: { ...setup, forced: [...others, ...own] } };
}
