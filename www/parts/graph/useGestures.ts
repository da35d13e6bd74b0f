import { drag } from "d3-drag";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { prefersStillness } from "../../design/motion";
import type { Point } from "./camera";

const GLIDE_MILLISECONDS = 450;

export interface Gestures {
  transform: ZoomTransform;
  zoomBy: (factor: number) => void;
  /** In pixels. */
  panBy: (x: number, y: number) => void;
  reset: () => void;
  /** Eases to a zoom, with a point of the unzoomed picture in the middle. Null is the whole picture. */
  glideTo: (centre: Point | null, k: number) => void;
  /** Counts the camera's moves other than glides. Each of them ends a glide. */
  handMoves: () => number;
}

/** The number in the `data-node` or `data-arc` of the element that an event came from. */
export function dataAt(event: Event, name: "node" | "arc"): number | null {
  const element = event.target instanceof Element ? event.target.closest(`[data-${name}]`) : null;
  return element ? Number(element.getAttribute(`data-${name}`)) : null;
}

/** Leaves the wheel and a single finger to the page, where it has a use for them. */
function isForTheGraph(this: HTMLElement, event: MouseEvent | TouchEvent): boolean {
  if ("touches" in event) return event.touches.length > 1 || zoomTransform(this).k > 1;
  const pageScrolls = document.documentElement.scrollHeight > innerHeight + 1;
  return event.type === "wheel" ? event.ctrlKey || !pageScrolls : event.button === 0;
}

/** Panning, zooming and the dragging of nodes, by mouse and by touch. */
export function useGestures(
  surface: RefObject<HTMLElement | null>,
  placeOf: (node: NodeId) => Point,
  onDrag: (node: NodeId, to: Point) => void,
): Gestures {
  const [transform, setTransform] = useState(zoomIdentity);
  const latest = useRef({ placeOf, onDrag });
  latest.current = { placeOf, onDrag };
  const motion = useRef({ frame: 0, isGliding: false, handMoves: 0 }).current;
  const zooming = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .scaleExtent([0.5, 60])
        .clickDistance(4)
        .touchable(true)
        .filter(isForTheGraph)
        .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
          setTransform(event.transform);
          if (motion.isGliding) return;
          cancelAnimationFrame(motion.frame);
          motion.handMoves++;
        }),
    [],
  );
  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    let hasMoved = false;
    let origin: Point;
    const dragging = drag<HTMLElement, unknown>()
      .container(element)
      .clickDistance(4)
      .touchable(true)
      .subject(({ sourceEvent }) => {
        const node = dataAt(sourceEvent, "node");
        if (node === null) return null;
        [origin, hasMoved] = [latest.current.placeOf(node), false];
        return { node, ...origin };
      })
      .on("drag", ({ subject, x, y }) => {
        hasMoved ||= Math.hypot(x - origin.x, y - origin.y) > 4;
        if (hasMoved) latest.current.onDrag(subject.node, { x, y });
      });
    select(element)
      .call(dragging)
      .call(zooming)
      .on("dblclick.zoom", null)
      .style("touch-action", null);
  }, [surface, zooming]);

  const selection = (): ReturnType<typeof select<HTMLElement, unknown>> =>
    select(surface.current as HTMLElement);
  useEffect(() => () => cancelAnimationFrame(motion.frame), []);
  const glideTo: Gestures["glideTo"] = (centre, k) => {
    if (!surface.current) return;
    const { clientWidth, clientHeight } = surface.current;
    const from = zoomTransform(surface.current);
    const to = centre
      ? { k, x: clientWidth / 2 - k * centre.x, y: clientHeight / 2 - k * centre.y }
      : zoomIdentity;
    const start = performance.now();
    const advance = (): void => {
      const time = prefersStillness()
        ? 1
        : Math.min((performance.now() - start) / GLIDE_MILLISECONDS, 1);
      const mix = (key: "k" | "x" | "y"): number =>
        from[key] + (to[key] - from[key]) * time * time * (3 - 2 * time);
      motion.isGliding = true;
      zooming.transform(selection(), zoomIdentity.translate(mix("x"), mix("y")).scale(mix("k")));
      motion.isGliding = false;
      if (time < 1) motion.frame = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(motion.frame);
    advance();
  };
  return {
    transform,
    glideTo,
    handMoves: () => motion.handMoves,
    zoomBy: (factor) => zooming.scaleBy(selection(), factor),
    panBy: (x, y) => zooming.translateBy(selection(), x / transform.k, y / transform.k),
    reset: () => zooming.transform(selection(), zoomIdentity),
  };
}
