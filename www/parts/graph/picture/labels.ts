// Costs, probabilities and names, in that order. All but a target's are left out where they have no room.

import { formatTwoDigits } from "../../../design/format";
import { isNamed, lookOf } from "../appearance";
import type { Point } from "../camera";
import { structureOf } from "../structure";
import type { ArcShape } from "./arcs";
import { type Drawing, fontSizeOf, isSmall, isSparse } from "./drawing";
import { isInView, type NodeShape, rank } from "./nodes";
import { type Box, boxBeside, crowding, distanceTo, faultsOf, overlap, SIDES } from "./placement";
import { shortName, TAG_STYLES, tagSize, tagText } from "./tags";

const MOST_LABELS_IN_A_LARGE_GRAPH = 24;
/** A round of up to this many is named even in a crowd. */
const MOST_CHOSEN_OWED = 6;

interface Content {
  key: string;
  kind: "name" | "cost" | "probability";
  text: string;
  fontSize: number;
  faded: boolean;
  isStruck?: boolean;
  /** The sentence on show names it. */
  isNamed?: boolean;
  /** The node that it stands beside. */
  owner?: NodeShape;
}

export interface LabelShape extends Box, Content {}

function arcContent(drawing: Drawing, arc: ArcShape): Content | null {
  const { network, probabilities } = drawing;
  const { tail, head, index, faded } = arc;
  if (!probabilities || index === undefined || !isSparse(network)) return null;
  // An undirected edge gets a number only if it holds both ways.
  const back = network.tails.findIndex((from, at) => from === head && network.heads[at] === tail);
  if (!network.directed && probabilities[back] !== probabilities[index]) return null;
  const text = formatTwoDigits(probabilities[index]);
  return {
    key: `arc ${tail} ${head}`,
    kind: "probability",
    text,
    fontSize: fontSizeOf(drawing),
    faded,
  };
}

function nodeContent(drawing: Drawing, owner: NodeShape): Content {
  const { network, tags } = drawing;
  const { node, look, inscription, isFocus } = owner;
  const { role, faded = false } = look;
  const style = tags?.style ?? TAG_STYLES[0];
  // In a busy picture, a price that nobody will pay any more is only clutter.
  const isMoot =
    !isSparse(network) &&
    !inscription &&
    !isFocus &&
    (lookOf(drawing.appearance, node).faded || role === "reached" || role === "dropped");
  const cost = isMoot ? undefined : look.cost;
  return {
    key: `node ${node}`,
    kind: cost === undefined ? "name" : "cost",
    text: tagText(inscription ? "" : shortName(drawing, node, style), cost, style),
    fontSize: fontSizeOf(drawing) * style.scale,
    faded,
    isNamed: isNamed(drawing.appearance, node),
    isStruck: role === "dropped",
    owner,
  };
}

/** A crowd of names hides the graph, so their number follows the room there is. */
function mostLabels({ network, size, zoom }: Drawing): number {
  const room = (size.width * size.height * zoom) / 20_000;
  return isSmall(network) ? Math.max(room, 12) : Math.min(room / 2, MOST_LABELS_IN_A_LARGE_GRAPH);
}

export function labelShapes(drawing: Drawing, nodes: NodeShape[], arcs: ArcShape[]): LabelShape[] {
  const { network, size: view, tags } = drawing;
  const labels: LabelShape[] = [];
  const areFewChosen =
    nodes.filter(({ look }) => look.role === "chosen").length <= MOST_CHOSEN_OWED;
  const isOwed = ({ node, isFocus, look }: NodeShape): boolean =>
    isFocus ||
    isNamed(drawing.appearance, node) ||
    (isSmall(network) && look.cost !== undefined) ||
    (areFewChosen && look.role === "chosen");
  const edgesAt = ({ node }: NodeShape): Point[] =>
    arcs.flatMap(({ tail, head, middle }) => (tail === node || head === node ? middle : []));

  const labelNode = (own: NodeShape): void => {
    const content = nodeContent(drawing, own);
    if (!content.text) return;
    const size = tagSize(content.text, content.fontSize, content.kind === "cost" || own.isFocus);
    const kept = tags?.sides.get(own.node);
    const edges = kept || !isSmall(network) ? [] : edgesAt(own);
    const sides = kept
      ? [kept, ...SIDES]
      : SIDES.toSorted((a, b) => crowding(own, a, edges) - crowding(own, b, edges));
    let [best, fewest]: [Box | null, number] = [null, isOwed(own) ? Infinity : 1];
    for (const side of sides) {
      const box = boxBeside(own, side, size);
      const faults = faultsOf(box, own, { view, nodes, labels }, fewest);
      if (faults < fewest) [best, fewest] = [box, faults];
      if (faults === 0) break;
    }
    if (best) labels.push({ ...content, ...best });
  };

  const { outDegree } = structureOf(network);
  const byImportance = nodes
    .filter((shape) => isInView(drawing, shape))
    .sort(
      (a, b) =>
        rank(drawing, a.node) - rank(drawing, b.node) || outDegree[b.node] - outDegree[a.node],
    );
  byImportance.filter(isOwed).forEach(labelNode);
  let most = mostLabels(drawing);
  for (const arc of arcs) {
    const content = arcContent(drawing, arc);
    if (!content) continue;
    const box = { ...arc.middle, ...tagSize(content.text, content.fontSize, false) };
    const isHidden =
      labels.some((label) => overlap(box, label)) ||
      nodes.some((node) => distanceTo(box, node) < node.radius);
    if (isHidden) continue;
    labels.push({ ...content, ...box });
    most++;
  }
  for (const shape of byImportance) if (labels.length < most && !isOwed(shape)) labelNode(shape);
  return labels;
}
