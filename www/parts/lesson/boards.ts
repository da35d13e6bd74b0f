// The three small networks that the lessons are played on.

import { networkOf } from "../../../package/bindings/network";
import type { NodeId, Setup, Target } from "../../../package/bindings/types";
import type { Positions } from "../../parts/graph/camera";
import { loadExample } from "../../state/examples";
import type { OpenScenario } from "../../state/scenario";
import { withTarget } from "../../state/targets";

export interface Board extends OpenScenario {
  layout: Positions;
  targets: Target[];
}

export interface Boards {
  /** Each target earns a profit alone, and all five together make a loss. */
  village: Board;
  figure: Board;
  trap: Board;
}

const PLACES = {
  Su: [265, 30],
  Bo: [255, 385],
  Cy: [455, 290],
  Di: [95, 0],
  Ed: [130, 240],
  Jo: [375, 170],
  Lu: [0, 135],
  Mo: [258, 225],
  Oz: [560, 400],
  Ty: [495, 120],
  Vi: [630, 30],
  Wu: [640, 240],
};

type Name = keyof typeof PLACES;

const ARCS: [Name, Name, number][] = [
  ["Su", "Di", 0.8],
  ["Su", "Ed", 0.7],
  ["Su", "Jo", 0.6],
  ["Bo", "Ed", 0.7],
  ["Bo", "Jo", 0.8],
  ["Cy", "Oz", 0.8],
  ["Cy", "Ty", 0.7],
  ["Di", "Lu", 0.6],
  ["Ed", "Lu", 0.5],
  ["Ed", "Mo", 0.7],
  ["Jo", "Cy", 0.4],
  ["Jo", "Mo", 0.5],
  ["Oz", "Wu", 0.5],
  ["Vi", "Ty", 0.6],
  ["Vi", "Wu", 0.9],
];

/** In the order in which double greedy examines them. */
const COSTS = { Ed: 1.5, Su: 3.5, Bo: 3.5, Cy: 2.5, Vi: 1.5 };

function villageOf(defaults: Setup): OpenScenario {
  const labels = Object.keys(PLACES);
  const table = Object.entries(COSTS).map(([name, cost]) => ({ node: labels.indexOf(name), cost }));
  return {
    title: "The village",
    network: networkOf({
      labels,
      directed: true,
      tails: ARCS.map(([tail]) => labels.indexOf(tail)),
      heads: ARCS.map(([, head]) => labels.indexOf(head)),
      probabilities: ARCS.map(([, , probability]) => probability),
    }),
    setup: { ...defaults, targets: { table }, forced: [] },
    layout: Float32Array.from(Object.values(PLACES).flat()),
  };
}

function boardOf(scenario: OpenScenario): Board {
  const { title, layout, setup } = scenario;
  if (!layout || !("table" in setup.targets)) throw new Error(`${title} is not drawn by hand`);
  return { ...scenario, layout, targets: setup.targets.table };
}

export async function loadBoards(): Promise<Boards> {
  const figure = await loadExample("figure-1");
  const trap = await loadExample("below-one-third");
  return {
    village: boardOf(villageOf(figure.setup)),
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
  return { ...board, setup: { ...board.setup, world, forced: [] } };
}

export function withCost(board: Board, node: NodeId, cost: number): Board {
  const targets = withTarget(board.targets, node, cost);
  return { ...board, targets, setup: { ...board.setup, targets: { table: targets } } };
}
