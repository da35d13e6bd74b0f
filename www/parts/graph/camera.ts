import type { NodeId } from "../../../package/bindings/types";
import type { Size } from "../../design/useSize";

import type { Positions } from "../../state/scenario";

export type { Positions };

export interface Point {
  x: number;
  y: number;
}

/** A position p appears at (x, y) + scale · p. */
export interface Camera extends Point {
  scale: number;
}

export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function boundsOf(positions: Positions): Bounds {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    if (Number.isNaN(positions[at])) continue;
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  return left <= right ? { left, right, top, bottom } : { left: 0, right: 0, top: 0, bottom: 0 };
}

/** The camera that shows all of the bounds, with room for labels around them. */
export function fit(
  { left, right, top, bottom }: Bounds,
  { width, height }: Size,
  margin: number,
): Camera {
  const tightest = Math.min(
    (width - 2 * margin) / (right - left),
    (height - 2 * margin) / (bottom - top),
  );
  const scale = Number.isFinite(tightest) && tightest > 0 ? tightest : 1;
  return {
    scale,
    x: (width - scale * (left + right)) / 2,
    y: (height - scale * (top + bottom)) / 2,
  };
}

export function project(camera: Camera, positions: Positions, node: NodeId): Point {
  return {
    x: camera.x + camera.scale * positions[2 * node],
    y: camera.y + camera.scale * positions[2 * node + 1],
  };
}

export function unproject(camera: Camera, { x, y }: Point): Point {
  return { x: (x - camera.x) / camera.scale, y: (y - camera.y) / camera.scale };
}

/** The CSS transform that carries a drawing made for one camera to another. */
export function carry(from: Camera, to: Camera): string {
  const scale = to.scale / from.scale;
  return `translate(${to.x - scale * from.x}px, ${to.y - scale * from.y}px) scale(${scale})`;
}

/** How the reader has moved the picture: scaled by `k`, and then shifted. */
export interface Transform extends Point {
  k: number;
}

export const AT_REST: Transform = { k: 1, x: 0, y: 0 };
/** The least and the most that `k` can be. */
export const ZOOMS: [number, number] = [0.5, 60];
