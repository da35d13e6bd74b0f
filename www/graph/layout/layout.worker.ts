import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Positions } from "../camera";
import { forestLayout, type Tree } from "./forest";

export interface LayoutOrder {
  nodeCount: number;
  tails: Uint32Array;
  heads: Uint32Array;
}

export interface LayoutReport {
  positions: Positions;
  isSettled: boolean;
}

const REPORT_MILLISECONDS = 600;

/** A breadth-first tree for each component, from its best-connected node. */
function spanningForest(neighbours: Set<number>[]): Tree[] {
  const roots = [...neighbours.keys()].sort((a, b) => neighbours[b].size - neighbours[a].size);
  const seen = new Uint8Array(neighbours.length);
  return roots.flatMap((root) => {
    if (seen[root]) return [];
    seen[root] = 1;
    const tree = { nodes: [root], parents: [0] };
    for (const [parent, node] of tree.nodes.entries()) {
      for (const neighbour of neighbours[node]) {
        if (seen[neighbour]) continue;
        seen[neighbour] = 1;
        tree.nodes.push(neighbour);
        tree.parents.push(parent);
      }
    }
    return tree;
  });
}

/** Turns a drawing so that its longest extent lies along the width of the screen. */
function levelled(points: { x: number; y: number }[]): Positions {
  const sum = (term: (point: { x: number; y: number }) => number): number =>
    points.reduce((total, point) => total + term(point), 0);
  const angle =
    Math.atan2(
      sum(({ x, y }) => 2 * x * y),
      sum(({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Float32Array.from(points.flatMap(({ x, y }) => [x * cos + y * sin, y * cos - x * sin]));
}

function layOut({ nodeCount, tails, heads }: LayoutOrder): void {
  const report = (message: LayoutReport): void => postMessage(message);
  const neighbours = Array.from({ length: nodeCount }, () => new Set<number>());
  const links: { source: number; target: number }[] = [];
  for (const [arc, source] of tails.entries()) {
    const target = heads[arc];
    if (!neighbours[source].has(target)) links.push({ source, target });
    neighbours[source].add(target);
    neighbours[target].add(source);
  }
  const start = forestLayout(spanningForest(neighbours), nodeCount, 0);
  const isLarge = nodeCount > 1000;
  if (isLarge) report({ positions: start, isSettled: false });

  const nodes = neighbours.map((_, node) => ({ x: start[2 * node], y: start[2 * node + 1] }));
  const ticks = nodeCount > 5000 ? 60 : isLarge ? 120 : 400;
  const repulsion = forceManyBody()
    .strength(isLarge ? -30 : -160)
    .theta(isLarge ? 1.4 : 0.9);
  const gravity = isLarge ? 0.06 : 0.1;
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force("links", forceLink(links).distance(isLarge ? 20 : 40))
    .force("repulsion", repulsion)
    // Weaker across than down, which suits a wide screen.
    .force("across", forceX().strength(gravity * 0.75))
    .force("down", forceY().strength(gravity * 1.15));
  const current = (): Positions => Float32Array.from(nodes.flatMap(({ x, y }) => [x, y]));
  let reported = performance.now();
  for (let tick = 0; tick < ticks; tick++) {
    simulation.tick();
    if (performance.now() - reported < REPORT_MILLISECONDS) continue;
    report({ positions: current(), isSettled: false });
    reported = performance.now();
  }
  report({ positions: isLarge ? current() : levelled(nodes), isSettled: true });
}

addEventListener("message", ({ data }: MessageEvent<LayoutOrder>) => layOut(data));
