import { packSiblings } from "d3-hierarchy";
import type { NodeId } from "../../../../package/bindings/types";
import type { Positions } from "../camera";

/** Nodes in order of depth, the root first, each with the place of its parent in that order. */
export interface Tree {
  nodes: NodeId[];
  parents: number[];
}

/** Each node gets about this much room, squared, times π. */
const SPACING = 14;
const GOLDEN_SHARE = 0.618034;

/** Rings around the root, each with the area that its nodes need. A subtree gets a sector. */
function placeTree({ nodes, parents }: Tree, x: number, y: number, positions: Positions): void {
  const weights = nodes.map(() => 0);
  for (let at = nodes.length - 1; at >= 0; at--) {
    weights[at] ||= 1;
    if (at > 0) weights[parents[at]] += weights[at];
  }
  const depths = [0];
  const upTo = [1];
  for (let at = 1; at < nodes.length; at++) {
    depths[at] = depths[parents[at]] + 1;
    upTo[depths[at]] = at + 1;
  }
  const nextFree = [0];
  positions.set([x, y], 2 * nodes[0]);
  for (let at = 1; at < nodes.length; at++) {
    nextFree[at] = nextFree[parents[at]];
    nextFree[parents[at]] += weights[at];
    const angle = (2 * Math.PI * (nextFree[at] + weights[at] / 2)) / weights[0];
    const [inner, outer] = [upTo[depths[at] - 1], upTo[depths[at]]];
    const radius = SPACING * Math.sqrt(inner + (outer - inner) * ((at * GOLDEN_SHARE) % 1));
    positions.set([x + radius * Math.cos(angle), y + radius * Math.sin(angle)], 2 * nodes[at]);
  }
}

/** Puts the largest tree in the middle and winds the others around it. */
export function spiralLayout(trees: Tree[], nodeCount: number): Positions {
  const positions = new Float32Array(2 * nodeCount);
  let placed = 0;
  for (const [turn, tree] of trees.toSorted((a, b) => b.nodes.length - a.nodes.length).entries()) {
    const radius = turn === 0 ? 0 : SPACING * Math.sqrt(placed + tree.nodes.length);
    const angle = 2 * Math.PI * GOLDEN_SHARE * turn;
    placeTree(tree, radius * Math.cos(angle), radius * Math.sin(angle), positions);
    placed += tree.nodes.length;
  }
  return positions;
}

/** Packs trees as discs, the largest in the middle. Nodes in no tree are left out. */
export function forestLayout(trees: Tree[], nodeCount: number, gap: number): Positions {
  const positions = new Float32Array(2 * nodeCount).fill(Number.NaN);
  const discs = trees
    .map((tree) => ({ tree, r: SPACING * (Math.sqrt(tree.nodes.length) + gap) }))
    .sort((a, b) => b.r - a.r);
  for (const { tree, x, y } of packSiblings(discs)) placeTree(tree, x, y, positions);
  return positions;
}
