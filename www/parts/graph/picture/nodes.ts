import type { Listener, NodeId } from "../../../../package/bindings/types";
import { isFaint, isNamed, isOnOffer, lookOf, type NodeLook } from "../appearance";
import { type Point, project, unproject } from "../camera";
import { type Drawing, isShown, isSmall, placedNodes, plainRadius } from "./drawing";

/** How many nodes of a large graph are drawn in full. */
const MOST_IN_FULL = 120;
const RANKS = 7;

export interface NodeShape extends Point {
  node: NodeId;
  look: NodeLook;
  radius: number;
  isFocus: boolean;
  /** Its name, where that fits inside. */
  inscription: string;
  /** How full it is drawn. */
  listener?: Listener;
  /** The chance that a rejected target has lost, drawn above that. */
  lost?: number;
  /** It is named as having taken that loss. */
  isTaker?: boolean;
  /** Looking first saved this payment. */
  isSaved?: boolean;
  /** The weight of its friends who have joined. */
  fill?: number;
  /** Its threshold. */
  line?: number;
}

/** Lower is more worth drawing and naming. */
export function rank(drawing: Drawing, node: NodeId): number {
  if (node === drawing.appearance.focus) return 0;
  if (isNamed(drawing.appearance, node)) return 1;
  const { role, faded, cost } = lookOf(drawing.appearance, node);
  if (role === "plain" || role === "aboard") return 5;
  if (role === "seed" || role === "chosen" || role === "planned") return faded ? 3 : 1;
  if (cost !== undefined) return faded || role === "dropped" ? 3 : 2;
  return faded ? 6 : 4;
}

export function isInView({ size }: Drawing, { x, y }: Point): boolean {
  return x >= 0 && x <= size.width && y >= 0 && y <= size.height;
}

/** All that are in view, or as many of the best ranks as keep their number small. */
function nodesInFull(drawing: Drawing): NodeId[] {
  const { network, camera, positions, appearance, pinned, size } = drawing;
  if (isSmall(network)) return [...network.labels.keys()];
  const from = unproject(camera, { x: 0, y: 0 });
  const to = unproject(camera, { x: size.width, y: size.height });
  const byRank: NodeId[][] = Array.from({ length: RANKS }, () => []);
  for (const node of placedNodes(positions)) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    if (x < from.x || x > to.x || y < from.y || y > to.y || !isShown(drawing, node)) continue;
    const peers = byRank[rank(drawing, node)];
    if (peers.length <= MOST_IN_FULL) peers.push(node);
  }
  while (byRank.flat().length > MOST_IN_FULL) byRank.pop();
  const always = [appearance.focus, pinned].filter((node) => typeof node === "number");
  const chosen = new Set([...byRank.flat(), ...always]);
  return [...chosen].filter((node) => isShown(drawing, node)).sort((a, b) => a - b);
}

export function nodeShapes(drawing: Drawing): NodeShape[] {
  const { network, camera, positions, appearance, typeScale } = drawing;
  const plain = plainRadius(drawing);
  const smallestTarget = (isSmall(network) ? 7 : 5) * typeScale;
  const areNamesShort = isSmall(network) && network.labels.every((label) => label.length <= 3);
  const longest = areNamesShort ? Math.max(...network.labels.map((label) => label.length), 2) : 0;
  const namesFit = areNamesShort && plain >= longest * 4.4;
  const listeners = new Map(appearance.audience?.listeners.map((one) => [one.node, one]));
  const loss = appearance.audience?.loss;
  return nodesInFull(drawing).map((node) => {
    const look = { ...lookOf(appearance, node), faded: isFaint(appearance, node) };
    const isSolid = look.role === "seed" || look.role === "chosen";
    const isPriced = look.cost !== undefined || isSquare(look);
    const isFocus = node === appearance.focus;
    // The size follows the price and not the state, so that the room kept for labels stays free.
    const usual = isPriced ? Math.max(plain + 1.5, smallestTarget) : Math.max(plain, 3);
    return {
      ...project(camera, positions, node),
      node,
      look,
      radius: isFocus && !isSmall(network) ? 10 * typeScale : usual,
      isFocus,
      listener: listeners.get(node),
      isTaker: loss?.takers.includes(node),
      isSaved: appearance.saved?.has(node),
      fill: isSolid ? undefined : appearance.fills?.get(node),
      line: isSolid ? undefined : appearance.lines?.get(node),
      lost: look.faded || isSolid ? undefined : loss?.lost.get(node),
      inscription: namesFit ? network.labels[node] : "",
    };
  });
}

/** How far the outline lies from the centre, along a unit vector. */
export function reachOf({ look, radius }: NodeShape, direction: Point): number {
  if (!isSquare(look)) return radius;
  return radius * Math.min(1.2, 0.95 / Math.max(Math.abs(direction.x), Math.abs(direction.y)));
}

export const isSquare = isOnOffer;
