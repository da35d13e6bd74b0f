import type { NodeId } from "../../../package/bindings/types";
import type { Point } from "./camera";
import type { NodeShape } from "./picture/nodes";
import type { Gestures } from "./useGestures";

export const KEYBOARD_HELP =
  "Arrow keys go from node to node, Page Up and Page Down go through them in order, and Enter " +
  "opens one. Shift and an arrow pans, Alt and an arrow moves the node, plus and minus zoom, " +
  "and 0 fits the graph.";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The nearest node in a direction, where straying to the side counts double. */
function nearestTowards(from: Point, way: Point, nodes: NodeShape[]): NodeId | undefined {
  const candidates = nodes.flatMap(({ node, x, y }) => {
    const ahead = (x - from.x) * way.x + (y - from.y) * way.y;
    const aside = Math.abs((x - from.x) * way.y - (y - from.y) * way.x);
    return ahead > 0.5 ? { node, distance: ahead + 2 * aside } : [];
  });
  return candidates.sort((a, b) => a.distance - b.distance)[0]?.node;
}

interface Controls extends Gestures {
  focus: (node: NodeId) => void;
  open: (node: NodeId) => void;
  move: (node: NodeId, to: Point) => void;
}

/** Acts on a key pressed on a node, and says whether it had a meaning. */
export function pressKey(
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
  current: NodeShape,
  nodes: NodeShape[],
  controls: Controls,
): boolean {
  const way = ARROWS[key];
  const inOrder = (offset: number): NodeId =>
    nodes[(nodes.indexOf(current) + offset + nodes.length) % nodes.length].node;
  if (ctrlKey || metaKey) return false;
  if (way && shiftKey) controls.panBy(-60 * way.x, -60 * way.y);
  else if (way && altKey) {
    controls.move(current.node, { x: current.x + 12 * way.x, y: current.y + 12 * way.y });
  } else if (way) controls.focus(nearestTowards(current, way, nodes) ?? current.node);
  else if (key === "PageDown" || key === "PageUp")
    controls.focus(inOrder(key === "PageUp" ? -1 : 1));
  else if (key === "Enter" || key === " ") controls.open(current.node);
  else if (key === "+" || key === "=") controls.zoomBy(1.5);
  else if (key === "-") controls.zoomBy(1 / 1.5);
  else if (key === "0") controls.reset();
  else return false;
  return true;
}
