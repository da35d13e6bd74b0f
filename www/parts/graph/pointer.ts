// What the mouse and fingers do to a graph. It is fetched at the reader's first move.

import { drag } from "d3-drag";
import { select } from "d3-selection";
import { type D3ZoomEvent, ZoomTransform, zoom, zoomTransform } from "d3-zoom";
import type { NodeId } from "../../../package/bindings/types";
import { type Point, type Transform, ZOOMS } from "./camera";

export interface Handlers {
  nodeAt: (event: Event) => NodeId | null;
  placeOf: (node: NodeId) => Point;
  onDrag: (node: NodeId, to: Point) => void;
  onZoom: (transform: Transform) => void;
}

/** Leaves the wheel and a single finger to the page, where it has a use for them. */
function isForTheGraph(this: HTMLElement, event: MouseEvent | TouchEvent): boolean {
  if ("touches" in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
  const pageScrolls = document.documentElement.scrollHeight > innerHeight + 1;
  return event.type === "wheel" ? event.ctrlKey || !pageScrolls : event.button === 0;
}

/** A finger that sets off up or down scrolls the page, even from a node. One that sets off sideways drags it. */
function leaveScrollsToThePage(element: HTMLElement): void {
  let start: Touch;
  let isScroll: boolean | undefined;
  const begin = ({ touches }: TouchEvent): void => {
    [start, isScroll] = [touches[0], undefined];
  };
  const follow = (event: TouchEvent): void => {
    const { clientX, clientY } = event.touches[0];
    const isUpright = Math.abs(clientY - start.clientY) > Math.abs(clientX - start.clientX);
    isScroll ??= isUpright && !isForTheGraph.call(element, event);
    // d3-drag cancels every move that it hears of.
    if (isScroll) event.stopPropagation();
  };
  element.addEventListener("touchstart", begin, { capture: true, passive: true });
  element.addEventListener("touchmove", follow, { capture: true, passive: true });
}

/** Listens on `element`, and gives the function that tells it where else the camera has moved. */
export function listen(element: HTMLElement, handlers: Handlers): (to: Transform) => void {
  leaveScrollsToThePage(element);
  let [hasMoved, isTold] = [false, false];
  let origin: Point;
  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent(ZOOMS)
    .clickDistance(4)
    .touchable(true)
    .filter(isForTheGraph)
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!isTold) handlers.onZoom(transform);
    });
  const dragging = drag<HTMLElement, unknown>()
    .container(element)
    .clickDistance(4)
    .touchable(true)
    .subject(({ sourceEvent }) => {
      const node = handlers.nodeAt(sourceEvent);
      if (node === null) return null;
      [origin, hasMoved] = [handlers.placeOf(node), false];
      return { node, ...origin };
    })
    .on("drag", ({ subject, x, y }) => {
      hasMoved ||= Math.hypot(x - origin.x, y - origin.y) > 4;
      if (hasMoved) handlers.onDrag(subject.node, { x, y });
    });
  const surface = select(element);
  surface.call(dragging).call(zooming).on("dblclick.zoom", null).style("touch-action", null);
  return ({ k, x, y }) => {
    isTold = true;
    zooming.transform(surface, new ZoomTransform(k, x, y));
    isTold = false;
  };
}
