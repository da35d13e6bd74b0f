import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { useSize } from "../../design/useSize";
import { boundsOf, type Point, type Positions, project, unproject } from "./camera";
import { GraphTable } from "./GraphTable";
import { NodeCard } from "./NodeCard";
import { type Drawing, isShown, placedNodes } from "./picture/drawing";
import { Surface } from "./Surface";
import { useDrawing } from "./useDrawing";
import { dataAt, useGestures } from "./useGestures";
import "./GraphView.css";

const IS_TOUCHED = matchMedia("(pointer: coarse)").matches;
/** How near a node the pointer must be, in pixels. */
const REACH = IS_TOUCHED ? 20 : 12;

export interface GraphViewProps
  extends Pick<Drawing, "network" | "positions" | "appearance" | "probabilities"> {
  /** Takes the place of the card that a click opens. */
  onNodeClick?: (node: NodeId) => void;
  /** Gets the arc's place in the network's lists. */
  onArcClick?: (arc: number) => void;
  /** Gets a point in the units of the positions. */
  onBackgroundClick?: (at: Point) => void;
  /** Without it, dragged nodes keep their places until `positions` changes. */
  onMove?: (positions: Positions) => void;
  /** Controls for a node's card. */
  nodeActions?: (node: NodeId) => ComponentChildren;
  /** Keeps the camera still while the graph changes by a node at a time, as in editing. */
  holdStill?: boolean;
}

function nearestNode(drawing: Drawing, to: Point, reach: number): NodeId | null {
  const { positions } = drawing;
  let [nearest, least]: [NodeId | null, number] = [null, reach ** 2];
  for (const node of placedNodes(positions)) {
    const distance = (positions[2 * node] - to.x) ** 2 + (positions[2 * node + 1] - to.y) ** 2;
    if (distance < least && isShown(drawing, node)) [nearest, least] = [node, distance];
  }
  return nearest;
}

/** A network that can be panned, zoomed and inspected. It fills its parent. */
export function GraphView(props: GraphViewProps): JSX.Element {
  const { network, appearance, probabilities, onNodeClick, onArcClick, nodeActions } = props;
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  const [asTable, setAsTable] = useState(false);
  const [opened, setOpened] = useState<NodeId | null>(null);
  const [hovered, setHovered] = useState<NodeId | null>(null);
  const [dragged, setDragged] = useState<{ from: Positions; to: Positions } | null>(null);
  const positions = dragged?.from === props.positions ? dragged.to : props.positions;
  const existing = (node: NodeId | null): NodeId | null =>
    node !== null && node < network.labels.length ? node : null;
  const pinned = existing(opened);

  // The camera frames every new layout, but not one that the reader made.
  const [fits, setFits] = useState(0);
  const framed = useRef(positions);
  const lastCount = useRef(0);
  const isEdit = props.holdStill && Math.abs(network.labels.length - lastCount.current) <= 1;
  lastCount.current = network.labels.length;
  if (!isEdit && positions !== dragged?.to) framed.current = positions;
  const bounds = useMemo(() => boundsOf(framed.current), [framed.current, fits]);

  const move = (node: NodeId, to: Point): void => {
    const { x, y } = unproject(camera, to);
    const moved = positions.slice();
    moved.set([x, y], 2 * node);
    setDragged({ from: props.positions, to: moved });
    setHovered(null);
    props.onMove?.(moved);
  };
  const placeOf = (node: NodeId): Point => project(camera, positions, node);
  const gestures = useGestures(surface, placeOf, move);
  const shown = { network, positions, appearance, probabilities, size, pinned };
  const [drawing, camera] = useDrawing(shown, bounds, gestures.transform);
  const showAll = (): void => {
    framed.current = positions;
    setFits(fits + 1);
    gestures.reset();
  };
  useLayoutEffect(() => setOpened(null), [network]);
  useEffect(() => {
    if (!props.holdStill) gestures.reset();
  }, [network]);

  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left = 0, top = 0 } = surface.current?.getBoundingClientRect() ?? {};
    return unproject(camera, { x: clientX - left, y: clientY - top });
  };
  const nodeAt = (event: MouseEvent): NodeId | null =>
    dataAt(event, "node") ?? nearestNode(drawing, pointOf(event), REACH / camera.scale);
  const open = (node: NodeId): void => (onNodeClick ?? setOpened)(node);
  const click = (event: MouseEvent): void => {
    const [node, arc] = [nodeAt(event), dataAt(event, "arc")];
    if (node !== null) open(node);
    else if (arc !== null) onArcClick?.(arc);
    else if (pinned !== null) setOpened(null);
    else props.onBackgroundClick?.(pointOf(event));
  };
  const close = (): void => {
    setOpened(null);
    setHovered(null);
    surface.current?.querySelector<SVGElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  };

  // A tap leaves its node focused, and a card that a finger cannot dismiss would hide the graph.
  const detailed = pinned ?? (onNodeClick && IS_TOUCHED ? null : existing(hovered));
  const middle = { x: size.width / 2, y: size.height / 2 };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape comes from the controls inside
    <div class="graph-view" onKeyDown={({ key }) => key === "Escape" && close()}>
      {/* biome-ignore lint/a11y: the nodes inside are the buttons, and they take the keys */}
      <div
        ref={surface}
        class="graph-surface"
        inert={asTable}
        data-zoomed={gestures.transform.k > 1}
        onClick={click}
        onPointerMove={(event) =>
          setHovered(event.pointerType === "mouse" && !event.buttons ? nodeAt(event) : null)
        }
        onPointerLeave={() => setHovered(null)}
      >
        {size.width > 0 && size.height > 0 && (
          <Surface
            drawing={drawing}
            camera={camera}
            gestures={gestures}
            hasArcHandles={onArcClick !== undefined}
            onOpen={open}
            onMove={move}
            onVisit={setHovered}
          />
        )}
      </div>
      {asTable && <GraphTable drawing={drawing} onNodeClick={open} onArcClick={onArcClick} />}
      {detailed !== null && (
        <NodeCard
          drawing={drawing}
          node={detailed}
          at={asTable || !isShown(drawing, detailed) ? middle : placeOf(detailed)}
          onClose={pinned === null ? undefined : close}
        >
          {pinned !== null && nodeActions?.(pinned)}
        </NodeCard>
      )}
      <div class="graph-tools">
        <Button
          kind="quiet"
          icon="table"
          label="Show the graph as a table"
          pressed={asTable}
          onClick={() => setAsTable(!asTable)}
        />
        {!asTable && (
          <>
            <Button kind="quiet" icon="plus" label="Zoom in" onClick={() => gestures.zoomBy(1.5)} />
            <Button
              kind="quiet"
              icon="minus"
              label="Zoom out"
              onClick={() => gestures.zoomBy(1 / 1.5)}
            />
            <Button kind="quiet" icon="fit" label="Fit the graph" onClick={showAll} />
          </>
        )}
      </div>
    </div>
  );
}
