// The small networks that the lessons are played on.

import type { NodeId, Setup, Target } from "../../../package/bindings/types";
import type { Positions } from "../../parts/graph/camera";
import { loadExample } from "../../state/examples";
import type { OpenScenario } from "../../state/scenario";
import { withTarget } from "../../state/targets";
import {
  CLUB,
  type Drawn,
  FRIENDS,
  HAMLET,
  NEAR_MISS,
  STREETS,
  scenarioOf,
  TOWN,
  VILLAGE,
} from "./drawn";

export interface Board extends OpenScenario {
  layout: Positions;
  targets: Target[];
}

export type Boards = Awaited<ReturnType<typeof loadBoards>>;

function boardOf(scenario: OpenScenario): Board {
  const { title, layout, setup } = scenario;
  if (!layout || !("table" in setup.targets)) throw new Error(`${title} is not drawn by hand`);
  return { ...scenario, layout, targets: setup.targets.table };
}

export async function loadBoards() {
  const figure = await loadExample("figure-1");
  const trap = await loadExample("below-one-third");
  const drawn = (drawing: Drawn): Board => boardOf(scenarioOf(drawing, figure.setup));
  return {
    village: drawn(VILLAGE),
    hamlet: drawn(HAMLET),
    streets: drawn(STREETS),
    town: drawn(TOWN),
    friends: drawn(FRIENDS),
    nearMiss: drawn(NEAR_MISS),
    club: drawn(CLUB),
    figure: boardOf(figure),
    trap: boardOf(trap),
  };
}

export function nodeNamed({ network }: Board, name: string): NodeId {
  return network.labels.indexOf(name);
}

export function costOf({ targets }: Board, node: NodeId): number {
  return targets.find((target) => target.node === node)?.cost ?? 0;
}

export function inWorld(board: Board, world: number): Board {
  return withSetup(board, { world, forced: [] });
}

export function withSetup(board: Board, change: Partial<Setup>): Board {
  return { ...board, setup: { ...board.setup, ...change } };
}

export function withCost(board: Board, node: NodeId, cost: number): Board {
  const targets = withTarget(board.targets, node, cost);
  return { ...board, targets, setup: { ...board.setup, targets: { table: targets } } };
}
