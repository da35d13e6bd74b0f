import { type ArcShape, arcShapes } from "./arcs";
import type { Drawing } from "./drawing";
import { type LabelShape, labelShapes } from "./labels";
import { type NodeShape, nodeShapes } from "./nodes";
import { type WalkShape, walkShape } from "./walk";

/** What is drawn in full detail, in pixels. */
export interface Picture {
  walk: WalkShape | null;
  arcs: ArcShape[];
  nodes: NodeShape[];
  labels: LabelShape[];
}

export function pictureOf(drawing: Drawing): Picture {
  const nodes = nodeShapes(drawing);
  const arcs = arcShapes(drawing, nodes);
  const { walk } = drawing.appearance;
  const labels = labelShapes(drawing, nodes, arcs);
  return { walk: walk ? walkShape(drawing, nodes, walk) : null, arcs, nodes, labels };
}
