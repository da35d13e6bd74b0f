// The mass of a large graph, as a few layers of identical marks.

import type { Network } from "../../../../package/bindings/network";
import type { NodeId } from "../../../../package/bindings/types";
import type { Colour } from "../../../design/palette";
import { lookOf } from "../appearance";
import type { Camera } from "../camera";
import { isDrawnWhole, structureOf } from "../structure";
import { type Drawing, plainRadius } from "./drawing";
import { isSquare } from "./nodes";

const DOT_SIZES = 7;

export interface Layer {
  mark: "line" | "dot" | "square";
  colour: Colour;
  opacity: number;
  /** In pixels: a line's width, or a mark's radius. */
  size: number;
  /** x and y of each mark, or of both ends of each line, in the units of the positions. */
  coordinates: Float32Array<ArrayBuffer>;
}

function coordinatesOf({ positions }: Drawing, nodes: ArrayLike<NodeId>): Layer["coordinates"] {
  const coordinates = new Float32Array(2 * nodes.length);
  for (let at = 0; at < nodes.length; at++) {
    coordinates[2 * at] = positions[2 * nodes[at]];
    coordinates[2 * at + 1] = positions[2 * nodes[at] + 1];
  }
  return coordinates;
}

let ends = new Uint32Array(0);

/** Both ends, in turn, of each edge that has not faded. The next call overwrites them. */
function residualEdges(network: Network, faded: Uint8Array): Uint32Array {
  const { tails, heads } = network;
  const { edges } = structureOf(network);
  if (ends.length < 2 * edges.length) ends = new Uint32Array(2 * edges.length);
  let count = 0;
  for (let at = 0; at < edges.length; at++) {
    const arc = edges[at];
    if (faded[tails[arc]] || faded[heads[arc]]) continue;
    ends[count++] = tails[arc];
    ends[count++] = heads[arc];
  }
  return ends.subarray(0, count);
}

type Marks = [Layer["mark"], Colour, opacity: number, size: number, ArrayLike<NodeId>];

/** Dots are too small to fill, so a chance or a weight is the area of one, to the nearest power of two. */
function shareMarks({ appearance }: Drawing, fullRadius: number): Marks[] {
  const listeners = appearance.audience?.listeners ?? [];
  const dots = (chances: Iterable<[NodeId, number]>, colour: Colour): Marks[] => {
    const bySize = Array.from({ length: DOT_SIZES }, (): NodeId[] => []);
    for (const [node, chance] of chances)
      bySize[Math.max(0, Math.round(-Math.log2(chance)))]?.push(node);
    return bySize.map((nodes, halvings) => [
      "dot",
      colour,
      0.95,
      fullRadius * Math.SQRT1_2 ** halvings,
      nodes,
    ]);
  };
  const chancesOf = (part: "chance" | "alone"): [NodeId, number][] =>
    listeners.map((listener) => [listener.node, listener[part]]);
  const nearMisses = [...(appearance.fills ?? [])].filter(
    ([node]) => !["seed", "reached"].includes(lookOf(appearance, node).role),
  );
  return [
    ...dots(nearMisses, "weight"),
    ...dots(appearance.audience?.loss?.lost ?? [], "lost"),
    ...dots(chancesOf("chance"), "violet-wash"),
    ...dots(chancesOf("alone"), "violet"),
  ];
}

export function backdropOf(drawing: Drawing): Layer[] {
  const { network, appearance, zoom } = drawing;
  const { labels } = network;
  const group = (): NodeId[] => [];
  const [plain, targets, dropped, planned, aboard, untried] = Array.from({ length: 6 }, group);
  // Each is a pair: still in the graph, and faded.
  const [attempts, reached, seeds] = [0, 0, 0].map(() => [group(), group()]);

  const faded = new Uint8Array(labels.length);
  appearance.nodes.forEach((look, node) => {
    faded[node] = look.faded ? 1 : 0;
    if (look.role === "target") targets.push(node);
    else if (isSquare(look)) (look.role === "dropped" ? dropped : planned).push(node);
    else if (look.role === "plain") plain.push(node);
    else if (look.role === "aboard") aboard.push(node);
    else (look.role === "seed" ? seeds : reached)[faded[node]].push(node);
  });
  for (const { tail, head, role } of appearance.arcs) {
    if (role === "succeeded") attempts[faded[tail]].push(tail, head);
    else if (role === "untried") untried.push(tail, head);
  }
  if (isDrawnWhole(network)) {
    for (const node of labels.keys()) if (!appearance.nodes.has(node)) plain.push(node);
  }

  const edges = isDrawnWhole(network) ? residualEdges(network, faded) : [];
  const radius = plainRadius(drawing);
  const edgeOpacity = Math.min(0.55, (15 * zoom ** 0.35) / Math.sqrt(edges.length + 1));
  // The crowd steps back from an audience.
  const crowd = appearance.audience ? 0.55 : 1;
  const layers: Marks[] = [
    ["line", "edge", edgeOpacity * crowd, 0.5, edges],
    ["dot", "edge", 0.75 * crowd, radius, plain],
    ["dot", "muted", 0.8, radius + 0.3, aboard],
    ["line", "good", 0.6, 0.5, untried],
    ["line", "accent", 0.15, 0.5, attempts[1]],
    ["dot", "accent", 0.3, radius + 0.3, reached[1]],
    ["dot", "accent", 0.45, radius + 2, seeds[1]],
    ["line", "accent", 0.4, 0.5, attempts[0]],
    ["square", "muted", 0.6, radius + 1, dropped],
    ["square", "target", 0.9, radius + 1.4, targets],
    ["square", "accent", 0.9, radius + 1.4, planned],
    ...shareMarks(drawing, radius * 1.5 + Math.min(4, drawing.size.height / 130)),
    ["dot", "accent", 0.9, radius + 0.3, reached[0]],
    ["dot", "accent", 1, radius + 2.5, seeds[0]],
  ];
  return layers.map(([mark, colour, opacity, size, nodes]) => ({
    mark,
    colour,
    opacity,
    size,
    coordinates: coordinatesOf(drawing, nodes),
  }));
}

/** Calls `visit` with the pixels of each mark. A dot or a square ends where it starts. */
export function eachMark(
  { mark, coordinates }: Layer,
  { x, y, scale }: Camera,
  visit: (fromX: number, fromY: number, toX: number, toY: number) => void,
): void {
  const other = mark === "line" ? 2 : 0;
  for (let at = 0; at < coordinates.length; at += 2 + other) {
    const fromX = x + scale * coordinates[at];
    const toX = x + scale * coordinates[at + other];
    if (Number.isNaN(fromX + toX)) continue;
    visit(fromX, y + scale * coordinates[at + 1], toX, y + scale * coordinates[at + other + 1]);
  }
}
