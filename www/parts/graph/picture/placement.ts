// Where a label may stand: clear of every node, and nearer to its own than to any other.

import type { Size } from "../../../design/useSize";
import type { Point } from "../camera";

/** Around its centre. */
export interface Box extends Point, Size {}

export interface Disc extends Point {
  radius: number;
}

/** The way from a node to its label, and how far the label slides along that side, in widths. */
export interface Side extends Point {
  slide: number;
}

const DIAGONAL = Math.SQRT1_2;
/** A square's corner lies this many radii from its centre. */
const CORNER = 1.18;

export const SIDES: Side[] = [
  ...[-1, 1].map((y) => ({ x: 0, y, slide: 0 })),
  ...[1, -1].map((x) => ({ x, y: 0, slide: 0 })),
  ...[-1, 1].flatMap((y) => [0.3, -0.3].map((slide) => ({ x: 0, y, slide }))),
  ...[-DIAGONAL, DIAGONAL].flatMap((y) =>
    [DIAGONAL, -DIAGONAL].map((x) => ({ x, y, slide: 0.5 * Math.sign(x) })),
  ),
].map((side) => ({ ...side, slide: side.slide || 0.5 * side.x }));

/** From a node's centre to the edge of its label. */
function standOff({ radius }: Disc): number {
  return radius * CORNER + (radius > 14 ? 5 : 2);
}

export function boxBeside(own: Disc, side: Side, { width, height }: Size): Box {
  const distance = standOff(own);
  const x = own.x + side.x * distance + side.slide * width;
  return { x, y: own.y + side.y * distance + (Math.sign(side.y) * height) / 2, width, height };
}

export function distanceTo(box: Box, { x, y }: Point): number {
  const across = Math.max(Math.abs(x - box.x) - box.width / 2, 0);
  const down = Math.max(Math.abs(y - box.y) - box.height / 2, 0);
  return Math.sqrt(across * across + down * down);
}

/** How far a node's centre must stay from a label of another. */
export function clearance(own: Disc, other: Disc): number {
  return standOff(own) + Math.max(0, other.radius * CORNER - own.radius) + 0.5;
}

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
  );
}

/** The shift that brings a box into view. */
export function wayIn({ x, y, width, height }: Box, view: Size): Point {
  const shift = (at: number, half: number, most: number): number =>
    Math.max(half + 1, Math.min(at, most - half - 1)) - at;
  return { x: shift(x, width / 2, view.width), y: shift(y, height / 2, view.height) };
}

export interface Surroundings {
  view: Size;
  nodes: readonly Disc[];
  labels: readonly Box[];
}

/** 0 where the label may stand, and larger the worse the place is. Counting stops at `most`. */
export function faultsOf(
  box: Box,
  own: Disc,
  { view, nodes, labels }: Surroundings,
  most = Infinity,
): number {
  const shift = wayIn(box, view);
  let faults = Math.abs(shift.x) + Math.abs(shift.y) > 0.01 ? 3 : 0;
  for (const label of labels) if (overlap(box, label)) faults += 3;
  for (const node of nodes) {
    if (faults >= most) break;
    if (node !== own && distanceTo(box, node) < clearance(own, node)) faults++;
  }
  return faults;
}

/** How much a side lies in the way of the edges that lead to `neighbours`. */
export function crowding(own: Point, side: Side, neighbours: readonly Point[]): number {
  const lean = side.x + (side.x === 0 ? 1.6 * side.slide : 0);
  return neighbours.reduce((sum, { x, y }) => {
    const along = (x - own.x) * lean + (y - own.y) * side.y;
    const lengths = Math.hypot(x - own.x, y - own.y) * Math.hypot(lean, side.y) || 1;
    return sum + Math.max(0, along / lengths - 0.3);
  }, 0);
}

/** An estimate, so that the picture needs no browser to measure for it. */
export function textWidth(text: string, fontSize: number): number {
  const ems = (letter: string): number => {
    if (/\p{Cf}|\p{M}/u.test(letter)) return 0;
    if (/[ .,·'ijlrtfI]/.test(letter)) return 0.3;
    if (/[mwMW…]/.test(letter)) return 0.82;
    return letter > "\u2e7f" ? 1.05 : /[a-z\d]/.test(letter) ? 0.52 : 0.63;
  };
  return fontSize * [...text].reduce((sum, letter) => sum + ems(letter), 0);
}
