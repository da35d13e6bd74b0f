import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { lazy } from "../../design/lazy";
import { palette } from "../../design/palette";
import { type Camera, carry, type Point } from "./camera";
import { Figure } from "./Figure";
import { KEYBOARD_HELP, pressKey } from "./keyboard";
import { describeNode } from "./NodeCard";
import { type Drawing, isSmall } from "./picture/drawing";
import { isInView } from "./picture/nodes";
import { pictureOf } from "./picture/picture";
import { dataAt, type Gestures } from "./useGestures";

const Backdrop = lazy(async () => (await import("./Backdrop")).Backdrop);

interface Props {
  drawing: Drawing;
  camera: Camera;
  gestures: Gestures;
  hasArcHandles: boolean;
  onOpen: (node: NodeId) => void;
  onMove: (node: NodeId, to: Point) => void;
  /** Reports the node that has the keyboard's focus. */
  onVisit: (node: NodeId | null) => void;
}

/** The drawing itself, whose nodes are buttons with a single tab stop between them. */
export function Surface(props: Props): JSX.Element {
  const { drawing, camera, gestures, hasArcHandles, onOpen, onMove, onVisit } = props;
  const svg = useRef<SVGSVGElement>(null);
  const helpId = useId();
  const [visited, setVisited] = useState<NodeId | null>(null);
  const picture = useMemo(() => pictureOf(drawing), [drawing]);
  const current = picture.nodes.find(({ node }) => node === visited) ?? picture.nodes.at(0);
  const colours = palette.value;
  // The same element as last time tells Preact to skip it, which keeps panning smooth.
  const figure = useMemo(
    () => (
      <Figure
        picture={picture}
        hasArcHandles={hasArcHandles}
        palette={colours}
        nodeAttributes={({ node }) => ({
          role: "button",
          tabindex: node === current?.node ? 0 : -1,
          "aria-label": describeNode(drawing, node),
          "data-node": node,
        })}
      />
    ),
    [picture, colours, current, hasArcHandles],
  );

  const focus = (node: NodeId): void =>
    svg.current?.querySelector<SVGElement>(`[data-node="${node}"]`)?.focus({ preventScroll: true });
  useLayoutEffect(() => {
    if (visited === null || !current || isInView(drawing, current)) return;
    gestures.panBy(drawing.size.width / 2 - current.x, drawing.size.height / 2 - current.y);
  }, [visited]);

  return (
    <>
      {!isSmall(drawing.network) && <Backdrop drawing={drawing} camera={camera} />}
      <div class="graph-layer" style={{ transform: carry(drawing.camera, camera) }}>
        <svg
          ref={svg}
          {...drawing.size}
          role="application"
          aria-label="The network"
          aria-describedby={helpId}
          onFocusIn={(event) => {
            setVisited(dataAt(event, "node"));
            if (svg.current?.querySelector(":focus-visible")) onVisit(dataAt(event, "node"));
          }}
          onFocusOut={() => onVisit(null)}
          onKeyDown={(event) => {
            const controls = { ...gestures, focus, open: onOpen, move: onMove };
            if (current && pressKey(event, current, picture.nodes, controls))
              event.preventDefault();
          }}
        >
          {figure}
        </svg>
      </div>
      <p id={helpId} hidden>
        {KEYBOARD_HELP}
      </p>
    </>
  );
}
