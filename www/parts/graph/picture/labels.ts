// Probabilities, names and costs, the most important first. One that would collide is left out.

import { formatName, formatNumber, formatProbability } from "../../../design/format";
import { structureOf } from "../structure";
import type { ArcShape } from "./arcs";
import { type Drawing, isSmall, isSparse, plainRadius } from "./drawing";
import { isInView, type NodeShape, rank } from "./nodes";
import { type Box, boxesBeside, boxOf, firstFree, textWidth } from "./placement";

const MOST_LABELS_IN_A_LARGE_GRAPH = 24;
const LINE_HEIGHT = 1.35;

interface Content {
  key: string;
  kind: "name" | "cost" | "probability";
  text: string;
  faded: boolean;
  isStruck?: boolean;
}

export interface LabelShape extends Box, Content {
  fontSize: number;
}

function arcContent({ network, probabilities }: Drawing, arc: ArcShape): Content | null {
  const { tail, head, index, faded } = arc;
  if (!probabilities || index === undefined || !isSparse(network)) return null;
  // An undirected edge gets a number only if it holds both ways.
  const back = network.tails.findIndex((from, at) => from === head && network.heads[at] === tail);
  if (!network.directed && probabilities[back] !== probabilities[index]) return null;
  const text = formatProbability(probabilities[index]);
  return { key: `arc ${tail} ${head}`, kind: "probability", text, faded };
}

function nodeContent({ network }: Drawing, { node, look, inscription }: NodeShape): Content | null {
  const { role, cost, faded = false } = look;
  const key = `node ${node}`;
  const name = inscription ? "" : formatName(network.labels[node], 18);
  // In a busy picture, a price that nobody will pay any more is only clutter.
  const isMoot = !isSparse(network) && (faded || role === "reached" || role === "dropped");
  if (cost === undefined || isMoot) return name ? { key, kind: "name", text: name, faded } : null;
  const text = `${name ? `${name} ·` : "cost"} ${formatNumber(cost)}`;
  return { key, kind: "cost", text, faded, isStruck: role === "dropped" };
}

/** A crowd of names hides the graph, so their number follows the room there is. */
function mostNodeLabels({ network, size, zoom }: Drawing): number {
  const room = (size.width * size.height * zoom) / 16_000;
  return isSmall(network) ? Math.max(room, 12) : Math.min(room / 2.5, MOST_LABELS_IN_A_LARGE_GRAPH);
}

export function labelShapes(drawing: Drawing, nodes: NodeShape[], arcs: ArcShape[]): LabelShape[] {
  const fontSize = (plainRadius(drawing) > 14 ? 14 : 12) * drawing.typeScale;
  const height = fontSize * LINE_HEIGHT;
  const widthOf = ({ kind, text }: Content): number =>
    textWidth(text, fontSize) + (kind === "cost" ? fontSize * 0.7 : 3);
  const everyone = nodes.map(boxOf);
  const targets = nodes.filter(({ look }) => look.cost !== undefined).map(boxOf);
  const labels: LabelShape[] = [];
  const place = (content: Content, boxes: Box[], obstacles: Box[]): boolean => {
    const box = firstFree(drawing, boxes, [...labels, ...obstacles]);
    if (box) labels.push({ ...content, ...box, fontSize });
    return box !== undefined;
  };

  for (const arc of arcs) {
    const content = arcContent(drawing, arc);
    if (content) place(content, [{ ...arc.middle, width: widthOf(content), height }], everyone);
  }
  const most = labels.length + mostNodeLabels(drawing);
  const { outDegree } = structureOf(drawing.network);
  const byImportance = nodes.toSorted(
    (a, b) =>
      rank(drawing, a.node) - rank(drawing, b.node) || outDegree[b.node] - outDegree[a.node],
  );
  for (const shape of byImportance) {
    const content = labels.length < most && isInView(drawing, shape) && nodeContent(drawing, shape);
    if (!content) continue;
    const boxes = boxesBeside(
      shape,
      isSmall(drawing.network) ? arcs : [],
      widthOf(content),
      height,
    );
    // A price matters enough to cover a plain node, and the focus to cover any.
    const tries = shape.isFocus ? 3 : content.kind === "cost" ? 2 : 1;
    [everyone, targets, []].slice(0, tries).some((obstacles) => place(content, boxes, obstacles));
  }
  return labels;
}
