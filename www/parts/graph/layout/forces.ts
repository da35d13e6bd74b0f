import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Point, Positions } from "../camera";
import { spiralLayout, type Tree } from "./forest";
import { gridRepulsion } from "./gridRepulsion";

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
function levelled(points: Point[]): Positions {
  const sum = (term: (point: Point) => number): number =>
    points.reduce((total, point) => total + term(point), 0);
  const angle =
    Math.atan2(
      sum(({ x, y }) => 2 * x * y),
      sum(({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Float32Array.from(points.flatMap(({ x, y }) => [x * cos + y * sin, y * cos - x * sin]));
}

/** Spreads the crowded middle of a large drawing over a wide ellipse. */
function evened(points: Point[]): Positions {
  const radii = Float32Array.from(points, ({ x, y }) => Math.hypot(x, y) || 1);
  const order = Uint32Array.from(radii.keys()).sort((a, b) => radii[a] - radii[b]);
  const furthest = radii[order[order.length - 1]];
  const positions = new Float32Array(2 * points.length);
  for (const [rank, node] of order.entries()) {
    const even = furthest * Math.sqrt(rank / order.length);
    const stretch = 0.2 + (0.8 * even) / radii[node];
    positions.set([1.45 * stretch * points[node].x, stretch * points[node].y], 2 * node);
  }
  return positions;
}

export function layOut(
  { nodeCount, tails, heads }: LayoutOrder,
  report: (progress: LayoutReport) => void,
): LayoutReport {
  const neighbours = Array.from({ length: nodeCount }, () => new Set<number>());
  const links: { source: number; target: number }[] = [];
  for (const [arc, source] of tails.entries()) {
    const target = heads[arc];
    if (!neighbours[source].has(target)) links.push({ source, target });
    neighbours[source].add(target);
    neighbours[target].add(source);
  }
  const start = spiralLayout(spanningForest(neighbours), nodeCount);
  const isLarge = nodeCount > 1000;

  const nodes = neighbours.map((_, node) => ({
    x: start[2 * node],
    y: start[2 * node + 1],
    vx: 0,
    vy: 0,
  }));
  const ticks = isLarge ? 150 : 400;
  const repulsion = isLarge ? gridRepulsion(nodes, 30) : forceManyBody().strength(-160);
  // A weaker pull across than down suits a wide screen.
  const [across, down] = isLarge ? [0.05, 0.05] : [0.07, 0.125];
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force("links", forceLink(links).distance(isLarge ? 20 : 40))
    .force("repulsion", repulsion)
    .force("room", isLarge ? null : forceCollide(20))
    .force("across", forceX().strength(across))
    .force("down", forceY().strength(down));
  const current = (): Positions => (isLarge ? evened(nodes) : levelled(nodes));
  if (isLarge) report({ positions: current(), isSettled: false });
  let reported = performance.now();
  for (let tick = 0; tick < ticks; tick++) {
    simulation.tick();
    if (performance.now() - reported < REPORT_MILLISECONDS) continue;
    report({ positions: current(), isSettled: false });
    reported = performance.now();
  }
  return { positions: current(), isSettled: true };
}
