// An RR set as it grows: each arrow and each member with the moment at which it appears.

import type { Mark, NodeId } from "../../../../package/bindings/types";
import type { Walk } from "../appearance";
import { project } from "../camera";
import { arcKey } from "../structure";
import { type Arrow, arrow } from "./arcs";
import { type Drawing, isSmall, isSparse, plainRadius } from "./drawing";
import type { NodeShape } from "./nodes";
import type { Disc } from "./placement";

/** A set of thousands is shown by its first members. */
const MOST_ARROWS = 150;

interface Timed {
  /** In milliseconds. */
  delay: number;
}

export interface WalkShape {
  /** Another for each set, so that each grows afresh. */
  key: string;
  mark: Mark | null;
  /** How long one step backwards takes, in milliseconds. */
  stepTime: number;
  /** The root first. */
  members: (Disc & Timed)[];
  arrows: (Arrow & Timed & { isLive: boolean; width: number })[];
}

export function walkShape(drawing: Drawing, nodes: NodeShape[], walk: Walk): WalkShape | null {
  const { network, camera, positions } = drawing;
  const { root, number, arcs, failed } = walk.set;
  const isPlaced = (node: NodeId): boolean => !Number.isNaN(positions[2 * node]);
  if (!isPlaced(root)) return null;
  const shapes = new Map(nodes.map((shape) => [shape.node, shape]));
  const radius = plainRadius(drawing);
  const at = (node: NodeId): NodeShape | Disc =>
    shapes.get(node) ?? { ...project(camera, positions, node), radius };
  const depths = new Map([[root, 0]]);
  const live = arcs.slice(0, MOST_ARROWS);
  for (const [tail, head] of live) depths.set(tail, (depths.get(head) ?? 0) + 1);
  const stepTime = walk.milliseconds / (Math.max(...depths.values()) + 2);

  const isTwoWay = network.directed && isSmall(network);
  const keys = new Set(
    isTwoWay ? Array.from(network.tails, (tail, arc) => arcKey(tail, network.heads[arc])) : [],
  );
  const arrowsOf = (pairs: [NodeId, NodeId][], isLive: boolean): WalkShape["arrows"] =>
    pairs
      .filter((pair) => pair.every(isPlaced) && depths.has(pair[1]))
      .map(([tail, head]) => {
        const width = isLive ? 2 + radius / 12 : isSparse(network) ? 2 : 0.7;
        const tip = isLive || isSparse(network) ? 4 + radius * 0.16 + width * 1.6 : 0;
        const geometry = arrow(at(tail), at(head), tip, keys.has(arcKey(head, tail)));
        return { ...geometry, isLive, width, delay: ((depths.get(head) ?? 0) + 0.6) * stepTime };
      });
  return {
    key: `${number} ${root} ${arcs.length} ${failed.length}`,
    mark: walk.mark,
    stepTime,
    members: [...depths].flatMap(([node, depth]) => {
      const { x, y, radius } = at(node);
      return isPlaced(node)
        ? { x, y, radius: radius * 1.25 + 5, delay: depth && (depth + 0.3) * stepTime }
        : [];
    }),
    arrows: [...arrowsOf(failed, false), ...arrowsOf(live, true)],
  };
}
