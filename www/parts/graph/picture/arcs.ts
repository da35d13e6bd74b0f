import type { NodeId } from "../../../../package/bindings/types";
import { type ArcLook, type ArcRole, lookOf } from "../appearance";
import { type Point, project } from "../camera";
import { arcKey, structureOf } from "../structure";
import { type Drawing, isShown, isSmall, isSparse, plainRadius } from "./drawing";
import { type NodeShape, reachOf } from "./nodes";

/** How many attempts of a large graph are drawn as arrows. */
const MOST_ARROWS = 60;

export interface ArcShape {
  tail: NodeId;
  head: NodeId;
  /** Its place in the network's lists. Known in small graphs. */
  index?: number;
  /** A "lost" arc leads from a rejected target to a contact who has already heard. */
  role: ArcRole | "plain" | "lost";
  faded: boolean;
  isSelected?: boolean;
  width: number;
  start: Point;
  tip: Point;
  middle: Point;
  /** SVG path data. */
  line: string;
  arrowhead: string;
}

function direction(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

function along(from: Point, unit: Point, forward: number, sideways = 0): Point {
  return {
    x: from.x + unit.x * forward - unit.y * sideways,
    y: from.y + unit.y * forward + unit.x * sideways,
  };
}

function pathData(...points: Point[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ");
}

type End = Point | NodeShape;
export type Arrow = Pick<ArcShape, "start" | "tip" | "middle" | "line" | "arrowhead">;

/** An arrow between the outlines of two nodes. A head of size 0 gives a plain line. */
export function arrow(from: End, to: End, headSize: number, isBent = false): Arrow {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const straight = direction(from, to);
  const bend = isBent ? Math.min(length * 0.2, 36) : 0;
  const control = along(from, straight, length / 2, bend);
  const rim = (end: End): Point => {
    const unit = direction(end, control);
    const gap = "look" in end ? reachOf(end, unit) + (headSize > 0 ? 2.5 : 0) : 1;
    return along(end, unit, Math.min(gap, length / 2));
  };
  const [start, tip] = [rim(from), rim(to)];
  const back = direction(to, control);
  const wings = [0.42, -0.42].map((side) => along(tip, back, headSize, side * headSize));
  const end = along(tip, back, headSize * 0.8);
  return {
    start,
    tip,
    middle: along(from, straight, length / 2, bend * 0.62),
    line: isBent ? `M${pathData(start)}Q${pathData(control, end)}` : `M${pathData(start, end)}`,
    arrowhead: headSize > 0 ? `M${pathData(tip, ...wings)}Z` : "",
  };
}

function latestAttempts(drawing: Drawing): ArcLook[] {
  const { appearance } = drawing;
  const recent = appearance.arcs.slice(-20 * MOST_ARROWS).filter(({ tail, head, isHidden }) => {
    return (
      !isHidden &&
      !lookOf(appearance, tail).faded &&
      isShown(drawing, tail) &&
      isShown(drawing, head)
    );
  });
  return recent.length <= MOST_ARROWS ? recent : [];
}

/** Every edge of a small graph, and the latest attempts in a large one. */
export function arcShapes(drawing: Drawing, nodes: NodeShape[]): ArcShape[] {
  const { network, appearance, camera, positions } = drawing;
  const { tails, heads, directed } = network;
  const shapes = new Map(nodes.map((shape) => [shape.node, shape]));
  const end = (node: NodeId): End => shapes.get(node) ?? project(camera, positions, node);
  const isFaded = (node: NodeId): boolean => lookOf(appearance, node).faded === true;
  const { trail, contacts = [] } = appearance.audience?.loss ?? {};
  const isOnTrail = ({ head, role }: Pick<ArcShape, "head" | "role">): boolean =>
    role === "succeeded" && trail?.has(head) === true;
  const cutOff = contacts.map((head) => ({
    tail: appearance.focus ?? head,
    head,
    role: "lost" as const,
  }));
  const radius = plainRadius(drawing);
  const small = isSmall(network);
  const indexes = new Map<number, number>();
  if (small) for (const [arc, tail] of tails.entries()) indexes.set(arcKey(tail, heads[arc]), arc);

  const edgeKey = (a: NodeId, b: NodeId): number =>
    directed || a < b ? arcKey(a, b) : arcKey(b, a);
  const selected =
    appearance.selectedArc && edgeKey(appearance.selectedArc.tail, appearance.selectedArc.head);

  const shape = (tail: NodeId, head: NodeId, role: ArcShape["role"]): ArcShape => {
    const isAttempt = role === "succeeded" || role === "failed" || role === "lost";
    const thin = Math.min(1.5, 0.6 + radius / 22);
    const bold = thin * (role === "failed" ? 1.1 + radius / 28 : 1.9 + radius / 40);
    const width = isAttempt
      ? bold
      : role === "plain"
        ? thin * (isSparse(network) ? 1 : 0.6)
        : thin * 1.5;
    const headSize =
      directed || isAttempt || role === "untried" ? 3 + radius * 0.16 + width * 2 : 0;
    const isBent = directed && indexes.has(arcKey(head, tail));
    return {
      tail,
      head,
      role,
      width,
      index: indexes.get(arcKey(tail, head)),
      isSelected: edgeKey(tail, head) === selected,
      faded: !isOnTrail({ head, role }) && (isFaded(tail) || (!isAttempt && isFaded(head))),
      ...arrow(end(tail), end(head), headSize, isBent),
    };
  };
  if (!small) {
    const arrows = [...latestAttempts(drawing), ...appearance.arcs.filter(isOnTrail), ...cutOff];
    return arrows.map(({ tail, head, role }) => shape(tail, head, role));
  }

  const worthMarking = [...appearance.arcs.filter(({ isHidden }) => !isHidden), ...cutOff];
  const marked = new Map(worthMarking.map((look) => [edgeKey(look.tail, look.head), look]));
  const plain = [...structureOf(network).edges]
    .filter((arc) => !marked.has(edgeKey(tails[arc], heads[arc])))
    .map((arc) => shape(tails[arc], heads[arc], "plain"));
  const real = [...marked.values()].filter(({ tail, head }) => indexes.has(arcKey(tail, head)));
  return [...plain, ...real.map(({ tail, head, role }) => shape(tail, head, role))];
}
