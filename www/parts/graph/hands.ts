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

/** Listens on `element`, and gives the function that tells it where else the camera has moved. */
export function listen(element: HTMLElement, handlers: Handlers): (to: Transform) => void {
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
