// Finds room for labels, one after another.

import type { Point } from "../camera";
import type { ArcShape } from "./arcs";
import type { Drawing } from "./drawing";
import { isInView, type NodeShape } from "./nodes";

/** Around its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

const SIDES = [-90, 90, 0, 180, -45, -135, 45, 135].map((degrees) => ({
  x: Math.cos((degrees * Math.PI) / 180),
  y: Math.sin((degrees * Math.PI) / 180),
}));

export function boxOf({ x, y, radius }: NodeShape): Box {
  return { x, y, width: 2 * radius, height: 2 * radius };
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
  );
}

/** An estimate, so that the picture needs no browser to measure for it. */
export function textWidth(text: string, fontSize: number): number {
  return fontSize * [...text].reduce((ems, letter) => ems + (letter > "\u2e7f" ? 1 : 0.5), 0);
}

/** Boxes on each side of a node, those furthest from its edges first. */
export function boxesBeside(
  shape: NodeShape,
  arcs: ArcShape[],
  width: number,
  height: number,
): Box[] {
  const own = arcs.filter(({ tail, head }) => tail === shape.node || head === shape.node);
  const crowding = (side: Point): number =>
    own.reduce((sum, { middle }) => {
      const [x, y] = [middle.x - shape.x, middle.y - shape.y];
      return sum + Math.max(0, (x * side.x + y * side.y) / (Math.hypot(x, y) || 1) - 0.45);
    }, 0);
  const gap = shape.radius + (shape.radius > 14 ? 8 : 3);
  return SIDES.toSorted((a, b) => crowding(a) - crowding(b)).map((side) => ({
    width,
    height,
    x: shape.x + Math.round(side.x) * (gap + width / 2) * (Math.abs(side.y) > 0.5 ? 0.8 : 1),
    y: shape.y + Math.round(side.y) * (gap + height / 2),
  }));
}

/** The first box that, nudged sideways into view, touches no obstacle. */
export function firstFree(drawing: Drawing, boxes: Box[], obstacles: Box[]): Box | undefined {
  const isInside = ({ x, y, width, height }: Box): boolean =>
    [-0.5, 0.5].every((half) => isInView(drawing, { x: x + half * width, y: y + half * height }));
  // A phone has no room to spare.
  const margin = drawing.size.width > 600 ? 10 : 1;
  const nudged = boxes.map((box) => ({
    ...box,
    x: Math.max(
      box.width / 2 + margin,
      Math.min(box.x, drawing.size.width - box.width / 2 - margin),
    ),
  }));
  return nudged.find((box) => isInside(box) && !obstacles.some((other) => overlap(box, other)));
}
