// Places names, costs and probabilities greedily, the most important first. One that would
// collide is left out.

import { formatName, formatNumber, formatProbability } from "../../design/format";
import type { Point } from "../camera";
import { structureOf } from "../structure";
import type { ArcShape } from "./arcs";
import { isInView, type NodeShape, rank } from "./nodes";
import { isSmall, isSparse, plainRadius, type Scene } from "./scene";

const MOST_LABELS_IN_A_LARGE_GRAPH = 24;

interface Box extends Point {
  width: number;
  height: number;
}

export interface LabelShape extends Box {
  key: string;
  kind: "name" | "cost" | "probability";
  text: string;
  fontSize: number;
  faded: boolean;
  isStruck: boolean;
}

function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
  );
}

/** An estimate, so that the picture needs no browser to measure for it. */
function textWidth(text: string, fontSize: number): number {
  const ems = [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 1 : 0.5), 0);
  return ems * fontSize;
}

const SIDES = [-90, 90, 0, 180, -45, -135, 45, 135].map((degrees) => ({
  x: Math.cos((degrees * Math.PI) / 180),
  y: Math.sin((degrees * Math.PI) / 180),
}));

/** The sides of a node, those furthest from its edges first. */
function sidesOf(shape: NodeShape, arcs: ArcShape[]): Point[] {
  const own = arcs.filter(({ tail, head }) => tail === shape.node || head === shape.node);
  const crowding = (side: Point): number =>
    own.reduce((sum, { middle }) => {
      const [x, y] = [middle.x - shape.x, middle.y - shape.y];
      return sum + Math.max(0, (x * side.x + y * side.y) / (Math.hypot(x, y) || 1) - 0.45);
    }, 0);
  return SIDES.map((side) => ({ side, crowding: crowding(side) }))
    .sort((a, b) => a.crowding - b.crowding)
    .map(({ side }) => side);
}

export function labelShapes(scene: Scene, nodes: NodeShape[], arcs: ArcShape[]): LabelShape[] {
  const { network, probabilities, typeScale } = scene;
  const small = isSmall(network);
  const fontSize = (plainRadius(scene) > 14 ? 14 : 12) * typeScale;
  const { outDegree } = structureOf(network);
  const boxOf = ({ x, y, radius }: NodeShape): Box => ({
    x,
    y,
    width: 2 * radius,
    height: 2 * radius,
  });
  const marked = nodes.filter(({ look }) => look.cost !== undefined).map(boxOf);
  const everyone = nodes.map(boxOf);
  const labels: LabelShape[] = [];

  type Content = Pick<LabelShape, "key" | "kind" | "text" | "faded" | "isStruck">;
  const place = (content: Content, centres: (size: Box) => Point[], obstacles: Box[][]): void => {
    const padding = content.kind === "cost" ? fontSize * 0.7 : 3;
    const width = textWidth(content.text, fontSize) + padding;
    const size = { x: 0, y: 0, width, height: fontSize * 1.35 };
    const isInside = ({ x, y, height }: Box): boolean =>
      [-0.5, 0.5].every((half) => isInView(scene, { x: x + half * width, y: y + half * height }));
    const boxes = centres(size)
      .map((centre) => ({ ...size, ...centre }))
      .filter(isInside);
    const isClear = (box: Box, others: Box[]): boolean =>
      !others.some((other) => overlap(box, other));
    const free = obstacles.flatMap((others) =>
      boxes.filter((box) => isClear(box, labels) && isClear(box, others)),
    );
    if (free.length > 0) labels.push({ ...content, ...free[0], fontSize });
  };
  const beside = (shape: NodeShape, kind: "name" | "cost", text: string): void => {
    const { node, look, radius } = shape;
    const isStruck = kind === "cost" && look.role === "dropped";
    const gap = radius + (radius > 14 ? 8 : 3);
    const centres = ({ width, height }: Box): Point[] =>
      sidesOf(shape, small ? arcs : []).map((side) => ({
        x: shape.x + Math.round(side.x) * (gap + width / 2) * (Math.abs(side.y) > 0.5 ? 0.8 : 1),
        y: shape.y + Math.round(side.y) * (gap + height / 2),
      }));
    // A price matters enough to cover a plain node, and the focus to cover any.
    const obstacles = [everyone, marked, []].slice(0, shape.isFocus ? 3 : kind === "cost" ? 2 : 1);
    const content = { key: `${kind} ${node}`, kind, text, isStruck, faded: look.faded === true };
    place(content, centres, obstacles);
  };

  const byImportance = nodes.toSorted(
    (a, b) => rank(scene, a.node) - rank(scene, b.node) || outDegree[b.node] - outDegree[a.node],
  );
  // A crowd of names hides the graph, so their number follows the room there is.
  const room = Math.round((scene.size.width * scene.size.height * scene.zoom) / 16_000);
  const most = small ? Math.max(room, 12) : Math.min(room / 2.5, MOST_LABELS_IN_A_LARGE_GRAPH);
  for (const shape of byImportance.filter((shape) => isInView(scene, shape))) {
    if (labels.length >= most) break;
    const { role, faded } = shape.look;
    // A price that nobody will pay any more is only clutter.
    const isMoot = !isSparse(network) && (faded || role === "reached");
    const cost = isMoot ? undefined : shape.look.cost;
    const name = shape.inscription ? "" : formatName(network.labels[shape.node], 18);
    if (cost === undefined) {
      if (name) beside(shape, "name", name);
    } else beside(shape, "cost", `${name ? `${name} · ` : "cost "}${formatNumber(cost)}`);
  }

  if (!probabilities || !isSparse(network)) return labels;
  for (const { tail, head, index, middle, faded } of arcs) {
    if (index === undefined) continue;
    // An undirected edge gets a number only if it holds both ways.
    const back = network.tails.findIndex(
      (from, arc) => from === head && network.heads[arc] === tail,
    );
    if (!network.directed && probabilities[back] !== probabilities[index]) continue;
    const text = formatProbability(probabilities[index]);
    const key = `arc ${tail} ${head}`;
    place({ key, kind: "probability", text, faded, isStruck: false }, () => [middle], [everyone]);
  }
  return labels;
}
