import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { prefersStillness } from "../../design/motion";
import { AT_REST, type Point, type Transform, ZOOMS } from "./camera";

const GLIDE_MILLISECONDS = 450;

export interface Gestures {
  transform: Transform;
  zoomBy: (factor: number) => void;
  /** In pixels. */
  panBy: (x: number, y: number) => void;
  reset: () => void;
  /** Eases to a zoom, with a point of the unzoomed picture in the middle. Null is the whole picture. */
  glideTo: (centre: Point | null, k: number) => void;
  /** Counts the camera's moves other than glides. Each of them ends a glide. */
  userMoves: () => number;
}

/** The number in the `data-node` or `data-arc` of the element that an event came from. */
export function dataAt(event: Event, name: "node" | "arc"): number | null {
  const element = event.target instanceof Element ? event.target.closest(`[data-${name}]`) : null;
  return element ? Number(element.getAttribute(`data-${name}`)) : null;
}

/** Nothing can be dragged before the reader stirs, so the code for it is not fetched until then. */
const firstMove = new Promise((resolve) => {
  for (const type of ["pointermove", "pointerdown", "wheel"])
    addEventListener(type, resolve, { once: true, passive: true, capture: true });
});

/** Panning, zooming and the dragging of nodes, by mouse and by touch. */
export function useGestures(
  surface: RefObject<HTMLElement | null>,
  placeOf: (node: NodeId) => Point,
  onDrag: (node: NodeId, to: Point) => void,
): Gestures {
  const [transform, setTransform] = useState(AT_REST);
  const latest = useRef({ placeOf, onDrag });
  latest.current = { placeOf, onDrag };
  const motion = useRef({
    at: AT_REST,
    frame: 0,
    userMoves: 0,
    tell: (_: Transform) => {},
  }).current;
  const place = (to: Transform): void => {
    motion.at = to;
    setTransform(to);
  };
  const onZoom = (to: Transform): void => {
    cancelAnimationFrame(motion.frame);
    motion.userMoves++;
    place(to);
  };
  const jumpTo = (to: Transform): void => {
    onZoom(to);
    motion.tell(to);
  };
  useEffect(() => {
    void firstMove.then(async () => {
      const { listen } = await import("./pointer");
      if (!surface.current) return;
      motion.tell = listen(surface.current, {
        nodeAt: (event) => dataAt(event, "node"),
        placeOf: (node) => latest.current.placeOf(node),
        onDrag: (node, to) => latest.current.onDrag(node, to),
        onZoom,
      });
      motion.tell(motion.at);
    });
    return () => cancelAnimationFrame(motion.frame);
  }, []);

  /** Has a point of the unzoomed picture in the middle. */
  const centredOn = ({ x, y }: Point, k: number): Transform => {
    const { clientWidth = 0, clientHeight = 0 } = surface.current ?? {};
    return { k, x: clientWidth / 2 - k * x, y: clientHeight / 2 - k * y };
  };
  const glideTo: Gestures["glideTo"] = (centre, k) => {
    const [from, to] = [motion.at, centre ? centredOn(centre, k) : AT_REST];
    const start = performance.now();
    const advance = (): void => {
      const time = prefersStillness()
        ? 1
        : Math.min((performance.now() - start) / GLIDE_MILLISECONDS, 1);
      const mix = (key: keyof Transform): number =>
        from[key] + (to[key] - from[key]) * time * time * (3 - 2 * time);
      place({ k: mix("k"), x: mix("x"), y: mix("y") });
      motion.tell(motion.at);
      if (time < 1) motion.frame = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(motion.frame);
    advance();
  };
  const zoomBy = (factor: number): void => {
    const [{ k, x, y }, middle] = [motion.at, centredOn(AT_REST, 1)];
    const zoom = Math.min(Math.max(k * factor, ZOOMS[0]), ZOOMS[1]);
    jumpTo(centredOn({ x: (middle.x - x) / k, y: (middle.y - y) / k }, zoom));
  };
  return {
    transform,
    glideTo,
    zoomBy,
    userMoves: () => motion.userMoves,
    panBy: (x, y) => jumpTo({ k: motion.at.k, x: motion.at.x + x, y: motion.at.y + y }),
    reset: () => jumpTo(AT_REST),
  };
}
