import type { Network } from "../../../../package/bindings/network";
import type { NodeId } from "../../../../package/bindings/types";
import { memoized } from "../../../design/collections";
import type { Size } from "../../../design/useSize";
import type { Appearance } from "../appearance";
import type { Camera, Positions } from "../camera";
import { isDrawnWhole, isSmall, isSparse } from "../structure";
import type { Side } from "./placement";
import type { TagStyle } from "./tags";

export { isSmall, isSparse };

/** All that a picture depends on. */
export interface Drawing {
  network: Network;
  positions: Positions;
  appearance: Appearance;
  /** One for each arc of the network. Small graphs print them. */
  probabilities?: ArrayLike<number> | null;
  size: Size;
  camera: Camera;
  /** 1 where the camera shows the whole graph. */
  zoom: number;
  typeScale: number;
  /** A node to draw in full however crowded the picture is. */
  pinned?: NodeId | null;
  /** The room that is kept for the labels of targets. */
  tags?: { style: TagStyle; sides: ReadonlyMap<NodeId, Side> };
}

export function isShown({ network, positions, appearance }: Drawing, node: NodeId): boolean {
  if (Number.isNaN(positions[2 * node])) return false;
  return isDrawnWhole(network) || appearance.nodes.has(node);
}

export const placedNodes = memoized((positions: Positions): NodeId[] => {
  const nodes: NodeId[] = [];
  for (let at = 0; at < positions.length; at += 2)
    if (!Number.isNaN(positions[at])) nodes.push(at / 2);
  return nodes;
});

/** The radius of a plain node, from the room that each node has. */
export function plainRadius({ network, positions, size, zoom, typeScale }: Drawing): number {
  const room = Math.sqrt((size.width * size.height) / Math.max(placedNodes(positions).length, 1));
  const [share, largest] = isSmall(network) ? [0.135, 26] : [0.1, 7];
  return Math.max(0.9, Math.min(room * zoom ** 0.8 * share, largest * typeScale));
}

export function fontSizeOf(drawing: Drawing): number {
  return (plainRadius(drawing) > 17 ? 14 : 12) * drawing.typeScale;
}

/** The room around the outermost nodes, in pixels. */
export function marginOf(network: Network, { width, height }: Size): number {
  const [most, share] = isSparse(network) ? [58, 0.145] : [36, 0.055];
  return Math.min(most, Math.min(width, height) * share);
}
