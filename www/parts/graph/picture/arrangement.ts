// Fits a small graph to its view, and moves nodes aside until every target has room for a label.

import type { NodeId } from "../../../../package/bindings/types";
import type { Size } from "../../../design/useSize";
import { type Bounds, boundsOf, fit, type Point, type Positions, unproject } from "../camera";
import { structureOf } from "../structure";
import { type Drawing, fontSizeOf, isSmall, isSparse, marginOf } from "./drawing";
import { nodeShapes } from "./nodes";
import {
  type Box,
  boxBeside,
  clearance,
  crowding,
  type Disc,
  distanceTo,
  faultsOf,
  overlap,
  SIDES,
  type Side,
  wayIn,
} from "./placement";
import { shortName, TAG_STYLES, type TagStyle, tagSize, tagText } from "./tags";

const MOST_STRETCH = { sparse: 1.4, dense: 1.7 };
const SWEEPS = 160;
/** Labels that are still in trouble look for a better side this often. */
const SWEEPS_TO_A_SIDE = 20;
/** Labels that would cover more of the view than this take a smaller style. */
const MOST_COVERED = 0.13;
/** Each push goes this many pixels further than it must, so that the pushing ends. */
const SLACK = 0.6;

export interface Arrangement {
  positions: Positions;
  /** What the camera should frame. */
  bounds: Bounds;
  tags?: Drawing["tags"];
}

interface Tag {
  node: NodeId;
  own: Disc;
  size: Size;
  side: Side;
  neighbours: Point[];
}

const boxOf = ({ own, side, size }: Tag): Box => boxBeside(own, side, size);

/** A layout has no true proportions, so it may lean towards those of the view. */
function stretched(positions: Positions, view: Size, most: number): Positions {
  const { left, right, top, bottom } = boundsOf(positions);
  const wanted = (view.width / view.height) * ((bottom - top) / (right - left)) || 1;
  const stretch = Math.max(1 / most, Math.min(wanted, most));
  return positions.map((value, at) => (at % 2 === 0 ? value * stretch : value));
}

/** `numbers` are the probabilities on the edges, which a label should not hide. */
function chooseSides(
  tags: Tag[],
  nodes: Disc[],
  numbers: Box[],
  view: Size,
  isFirst: boolean,
): void {
  for (const [place, tag] of tags.entries()) {
    const others = isFirst ? tags.slice(0, place) : tags.filter((other) => other !== tag);
    const around = { view, nodes, labels: others.map(boxOf) };
    if (!isFirst && faultsOf(boxOf(tag), tag.own, around) === 0) continue;
    const scores = SIDES.map((side, rank) => {
      const box = boxBeside(tag.own, side, tag.size);
      const hidden = numbers.filter((number) => overlap(box, number)).length;
      const crossed = crowding(tag.own, side, tag.neighbours) / (tag.neighbours.length + 1);
      return faultsOf(box, tag.own, around) + 0.8 * hidden + crossed + rank / 100;
    });
    tag.side = SIDES[scores.indexOf(Math.min(...scores))];
  }
}

/** Moves `a` by a share of (x, y), and `b` the other way by the rest. */
function part(a: Point, b: Point, x: number, y: number, share: number): void {
  a.x += share * x;
  a.y += share * y;
  b.x -= (1 - share) * x;
  b.y -= (1 - share) * y;
}

/** Pushes `a`, whose box is `moved`, out of `fixed` by the shortest way. */
function pushOut(a: Point, b: Point, moved: Box, fixed: Box, share: number): void {
  const [x, y] = [moved.x - fixed.x, moved.y - fixed.y];
  const across = (moved.width + fixed.width) / 2 - Math.abs(x) + SLACK;
  const down = (moved.height + fixed.height) / 2 - Math.abs(y) + SLACK;
  if (across < down) part(a, b, (Math.sign(x) || 1) * across, 0, share);
  else part(a, b, 0, (Math.sign(y) || 1) * down, share);
}

function separateNodes(nodes: Disc[]): boolean {
  let isCalm = true;
  const byX = nodes.toSorted((a, b) => a.x - b.x);
  const reach = 2 * Math.max(...nodes.map(({ radius }) => radius)) + 1;
  for (let first = 0; first < byX.length; first++) {
    const a = byX[first];
    for (let second = first - 1; second >= 0 && a.x - byX[second].x < reach; second--) {
      const b = byX[second];
      const least = a.radius + b.radius + 1;
      const x = a.x - b.x || 0.01;
      const y = a.y - b.y || 0.01;
      if (x * x + y * y >= least * least) continue;
      const push = (least + SLACK) / Math.hypot(x, y) - 1;
      part(a, b, x * push, y * push, 0.5);
      isCalm = false;
    }
  }
  return isCalm;
}

/** One sweep. True if nothing had to move. */
function clearLabels(tags: Tag[], nodes: Disc[], view: Size): boolean {
  let isCalm = true;
  const bringIn = (node: Point, box: Box): void => {
    const { x, y } = wayIn(box, view);
    node.x += x;
    node.y += y;
    isCalm &&= Math.abs(x) + Math.abs(y) < 0.005;
  };
  for (const node of nodes)
    bringIn(node, { x: node.x, y: node.y, width: 2 * node.radius, height: 2 * node.radius });
  for (const [place, tag] of tags.entries()) {
    bringIn(tag.own, boxOf(tag));
    let box = boxOf(tag);
    for (const node of nodes) {
      const room = clearance(tag.own, node);
      if (node === tag.own || distanceTo(box, node) >= room + 0.05) continue;
      pushOut(
        node,
        tag.own,
        { x: node.x, y: node.y, width: 2 * room, height: 2 * room },
        box,
        0.75,
      );
      [box, isCalm] = [boxOf(tag), false];
    }
    for (const other of tags.slice(0, place)) {
      const padded = {
        ...boxOf(other),
        height: other.size.height + 1,
        width: other.size.width + 1,
      };
      if (!overlap(box, padded)) continue;
      pushOut(tag.own, other.own, box, padded, 0.5);
      [box, isCalm] = [boxOf(tag), false];
    }
  }
  return isCalm;
}

/** The nodes and labels once they have made room for each other, and whether they all could. */
function settle(drawing: Drawing, style: TagStyle): { nodes: Disc[]; tags: Tag[]; fits: boolean } {
  const { network, size: view } = drawing;
  const { tails, heads } = network;
  const shapes = nodeShapes(drawing);
  const nodes = shapes.map(({ x, y, radius }) => ({ x, y, radius }));
  const edges = [...structureOf(network).edges].map((arc) => [
    nodes[tails[arc]],
    nodes[heads[arc]],
  ]);
  const tags = shapes.flatMap(({ node, look, inscription }): Tag[] => {
    if (look.cost === undefined) return [];
    const text = tagText(inscription ? "" : shortName(drawing, node, style), look.cost, style);
    const own = nodes[node];
    const neighbours = edges.flatMap(([a, b]) => (a === own ? b : b === own ? a : []));
    const size = tagSize(text, fontSizeOf(drawing) * style.scale, true);
    return [{ node, own, size, side: SIDES[0], neighbours }];
  });
  const covered = tags.reduce((sum, { size }) => sum + size.width * size.height, 0);
  const isLast = style === TAG_STYLES.at(-1);
  if (!isLast && covered > MOST_COVERED * view.width * view.height)
    return { nodes, tags, fits: false };

  const numbers = (isSparse(network) ? edges : []).map(([a, b]) => ({
    x: (a.x + b.x) / 2,
    y: (a.y + b.y) / 2,
    width: 26,
    height: 20,
  }));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    if (sweep % SWEEPS_TO_A_SIDE === 0) chooseSides(tags, nodes, numbers, view, sweep === 0);
    // Nodes that touch matter less than labels, so in the end only the labels push.
    const areApart = sweep > SWEEPS / 2 || separateNodes(nodes);
    if (clearLabels(tags, nodes, view) && areApart) return { nodes, tags, fits: true };
  }
  return { nodes, tags, fits: false };
}

export function arrange(shown: Omit<Drawing, "camera" | "zoom">): Arrangement {
  const { network, size } = shown;
  if (!isSmall(network) || size.width * size.height === 0)
    return { positions: shown.positions, bounds: boundsOf(shown.positions) };
  const start = stretched(
    shown.positions,
    size,
    MOST_STRETCH[isSparse(network) ? "sparse" : "dense"],
  );
  const bounds = boundsOf(start);
  const camera = fit(bounds, size, marginOf(network, size));
  const drawing = { ...shown, positions: start, camera, zoom: 1 };
  let style = TAG_STYLES[0];
  let settled = settle(drawing, style);
  for (const smaller of TAG_STYLES.slice(1)) {
    if (!settled.fits) [style, settled] = [smaller, settle(drawing, smaller)];
  }
  const positions = start.slice();
  for (const [node, disc] of settled.nodes.entries()) {
    const { x, y } = unproject(camera, disc);
    positions.set([x, y], 2 * node);
  }
  const sides = new Map(settled.tags.map(({ node, side }) => [node, side]));
  return { positions, bounds, tags: { style, sides } };
}
