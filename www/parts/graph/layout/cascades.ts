import type { NodeId } from "../../../../package/bindings/types";
import type { Appearance } from "../appearance";
import type { Positions } from "../camera";
import { forestLayout, type Tree } from "./forest";

/** Places only the nodes that an appearance lists: a disc for each cascade, a dot for the rest. */
export function cascadeLayout({ nodes, arcs }: Appearance, nodeCount: number): Positions {
  const successes = arcs.filter(({ role }) => role === "succeeded");
  const heads = new Set(successes.map(({ head }) => head));
  const homes = new Map<NodeId, [Tree, number]>();
  for (const node of nodes.keys()) {
    if (!heads.has(node)) homes.set(node, [{ nodes: [node], parents: [0] }, 0]);
  }
  const trees = [...homes.values()].map(([tree]) => tree);
  for (const { tail, head } of successes) {
    const [tree, parent] = homes.get(tail) ?? [];
    if (!tree || parent === undefined) continue;
    homes.set(head, [tree, tree.nodes.length]);
    tree.nodes.push(head);
    tree.parents.push(parent);
  }
  return forestLayout(trees, nodeCount, 0.5 + Math.sqrt(homes.size) / 70);
}
