import { useEffect, useRef } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import type { Appearance } from "./appearance";
import type { Point } from "./camera";
import { type Drawing, isShown, isSmall, placedNodes } from "./picture/drawing";
import type { Gestures } from "./useGestures";

/** The camera waits this long for the story to stay on one person, so that scrubbing stays smooth. */
const WAIT_MILLISECONDS = 400;
/** The camera goes closer until about this many nodes are in view, but no closer than `MOST_ZOOM`. */
const NODES_IN_VIEW = 500;
const MOST_ZOOM = 2.4;

/**
 * Keeps the camera of a large graph on the story's focus, and shows all at the end. It gives the
 * function that takes the camera to any node.
 */
export function useFollowing(
  drawing: Drawing,
  { focus, isOver }: Appearance,
  isHandMade: boolean,
  placeOf: (node: NodeId) => Point,
  gestures: Gestures,
): (node: NodeId | null) => void {
  const approach = (node: NodeId | null): void => {
    const { k, x, y } = gestures.transform;
    const at = node !== null && isShown(drawing, node) ? placeOf(node) : null;
    const close = Math.sqrt(placedNodes(drawing.positions).length / NODES_IN_VIEW);
    const zoom = Math.max(k, Math.min(close, MOST_ZOOM));
    gestures.glideTo(at && zoom > 1.05 ? { x: (at.x - x) / k, y: (at.y - y) / k } : null, zoom);
  };
  const latest = useRef({ approach, layout: drawing.positions }).current;
  latest.approach = approach;
  // A layout that is still settling carries the focus away. A node that is dragged does not.
  if (!isHandMade) latest.layout = drawing.positions;
  useEffect(() => {
    if (isSmall(drawing.network) || (typeof focus !== "number" && !isOver)) return;
    const movesBefore = gestures.userMoves();
    const timer = setTimeout(() => {
      if (gestures.userMoves() === movesBefore) latest.approach(focus ?? null);
    }, WAIT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [drawing.size.width, focus, isOver, !isOver && latest.layout]);
  return approach;
}
