import type { Patch } from "../appearance";
import { type Point, project } from "../camera";
import { type ArcShape, arcShapes, arrow, pathData } from "./arcs";
import { type Drawing, plainRadius } from "./drawing";
import { type LabelShape, labelShapes } from "./labels";
import { type NodeShape, nodeShapes } from "./nodes";

export interface PatchShape {
  outcome: Patch["outcome"];
  /** Path data that, stroked `width` wide, covers the patch. */
  area: string;
  width: number;
  /** The arcs, as paths to stroke and to fill. */
  lines: string;
  arrowheads: string;
  root: Point;
}

/** What is drawn in full detail, in pixels. */
export interface Picture {
  patches: PatchShape[];
  arcs: ArcShape[];
  nodes: NodeShape[];
  labels: LabelShape[];
}

function patchShape(drawing: Drawing, nodes: NodeShape[], patch: Patch): PatchShape {
  const at = (node: number): Point =>
    nodes.find((shape) => shape.node === node) ?? project(drawing.camera, drawing.positions, node);
  const isPlaced = (node: number): boolean => !Number.isNaN(drawing.positions[2 * node]);
  const pairs = patch.arcs.filter((arc) => arc.every(isPlaced)).map((arc) => arc.map(at));
  const radius = plainRadius(drawing);
  const arrows = pairs.map(([from, to]) => arrow(from, to, 6 + radius * 0.25));
  const dots = patch.nodes.filter(isPlaced).map((node) => [at(node), at(node)]);
  return {
    outcome: patch.outcome,
    area: [...pairs, ...dots].map((ends) => `M${pathData(...ends)}`).join(""),
    width: 2.6 * radius + 12,
    lines: arrows.map(({ line }) => line).join(""),
    arrowheads: arrows.map(({ arrowhead }) => arrowhead).join(""),
    root: at(patch.root),
  };
}

export function pictureOf(drawing: Drawing): Picture {
  const nodes = nodeShapes(drawing);
  const arcs = arcShapes(drawing, nodes);
  const patches = (drawing.appearance.patches ?? [])
    .map((patch) => patchShape(drawing, nodes, patch))
    .filter(({ root }) => !Number.isNaN(root.x));
  return { patches, arcs, nodes, labels: labelShapes(drawing, nodes, arcs) };
}
