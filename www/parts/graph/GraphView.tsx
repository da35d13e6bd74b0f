import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { NodeId, Seeding, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { lazy } from "../../design/lazy";
import { useSize } from "../../design/useSize";
import { type Appearance, isOnOffer, lookOf, type NodeLook, seedingOf } from "./appearance";
import { type Point, type Positions, project, unproject } from "./camera";
import { Finder } from "./Finder";
import { NodeCard } from "./NodeCard";
import { type Drawing, isShown, isSparse, placedNodes } from "./picture/drawing";
import { Surface } from "./Surface";
import { useArrangement } from "./useArrangement";
import { useAudience } from "./useAudience";
import { useDrawing } from "./useDrawing";
import { useFollowing } from "./useFollowing";
import { dataAt, useGestures } from "./useGestures";
import "./GraphView.css";

const GraphTable = lazy(async () => (await import("./GraphTable")).GraphTable);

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
  /** With it, a target under the pointer or the keyboard's focus shows its audience. */
  setup?: Setup;
  /** Whom that audience is set against, if not the targets that are still open. */
  seedingOf?: (appearance: Appearance, target: NodeId) => Seeding;
  /** A target that is pointed at from outside the picture. */
  pointedAt?: NodeId | null;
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
  const { network, setup, probabilities, onNodeClick, onArcClick, nodeActions } = props;
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  const [tool, setTool] = useState<"table" | "finder" | null>(null);
  const asTable = tool === "table";
  const [opened, setOpened] = useState<NodeId | null>(null);
  const [hovered, setHovered] = useState<NodeId | null>(null);
  const existing = (node: NodeId | null): NodeId | null =>
    node !== null && node < network.labels.length ? node : null;
  const pinned = existing(opened);
  // A tap leaves its node focused, and a card that a finger cannot dismiss would hide the graph.
  const detailed = pinned ?? (onNodeClick && IS_TOUCHED ? null : existing(hovered));

  const told = props.appearance;
  const pointed = detailed ?? props.pointedAt ?? null;
  const isTarget = (look: NodeLook): boolean =>
    isOnOffer(look) ||
    (look.role === "plain" && setup !== undefined && "everyone" in setup.targets);
  const seeding = useMemo(
    () =>
      pointed !== null && isTarget(lookOf(told, pointed))
        ? (props.seedingOf ?? seedingOf)(told, pointed)
        : null,
    [told, pointed],
  );
  const heard = useAudience({ network, setup }, seeding);
  const audience = heard?.seeds[0] === pointed ? heard : undefined;
  const focus = audience ? pointed : (pinned ?? told.focus);
  const appearance = useMemo(
    () => ({ ...told, focus, ...(audience && { audience, walk: undefined }) }),
    [told, focus, audience],
  );

  const arranged = useArrangement(
    { network, positions: props.positions, appearance: told, size },
    props.holdStill,
  );
  const { positions, bounds, tags } = arranged;
  const move = (node: NodeId, to: Point): void => {
    const { x, y } = unproject(camera, to);
    const moved = positions.slice();
    moved.set([x, y], 2 * node);
    arranged.moveTo(moved);
    setHovered(null);
    props.onMove?.(moved);
  };
  const placeOf = (node: NodeId): Point => project(camera, positions, node);
  const gestures = useGestures(surface, placeOf, move);
  const shown = { network, positions, appearance, probabilities, size, pinned, tags };
  const [drawing, camera] = useDrawing(shown, bounds, gestures.transform);
  const showAll = (): void => {
    arranged.reframe();
    gestures.reset();
  };
  useLayoutEffect(() => setOpened(null), [network]);
  useEffect(() => {
    if (!props.holdStill) gestures.reset();
  }, [network]);

  const approach = useFollowing(drawing, told, arranged.isHandMade, placeOf, gestures);
  const find = (node: NodeId): void => {
    setTool(null);
    setOpened(node);
    approach(node);
    surface.current
      ?.querySelector<SVGElement>(`[data-node="${node}"]`)
      ?.focus({ preventScroll: true });
  };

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
    if (tool === "finder") setTool(null);
    surface.current?.querySelector<SVGElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  };

  const hasRoom = isSparse(network);
  const { k, x, y } = gestures.transform;
  const isDisturbed = props.holdStill || arranged.isHandMade || k !== 1 || x !== 0 || y !== 0;
  const middle = { x: size.width / 2, y: size.height / 2 };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape comes from the controls inside
    <div
      class="graph-view"
      data-table={asTable}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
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
          audience={audience && setup && { ...audience, setup }}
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
          onClick={() => setTool(asTable ? null : "table")}
        />
        {!asTable && !hasRoom && (
          <>
            <Button
              kind="quiet"
              icon="search"
              label="Find a person"
              pressed={tool === "finder"}
              onClick={() => setTool(tool === "finder" ? null : "finder")}
            />
            <Button kind="quiet" icon="plus" label="Zoom in" onClick={() => gestures.zoomBy(1.5)} />
            <Button
              kind="quiet"
              icon="minus"
              label="Zoom out"
              onClick={() => gestures.zoomBy(1 / 1.5)}
            />
          </>
        )}
        {!asTable && (!hasRoom || isDisturbed) && (
          <Button kind="quiet" icon="fit" label="Fit the graph" onClick={showAll} />
        )}
      </div>
      {tool === "finder" && <Finder labels={network.labels} onFind={find} />}
    </div>
  );
}
