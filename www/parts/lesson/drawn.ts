// The lessons' own networks, written out and laid out by hand.

import { networkOf } from "../../../package/bindings/network";
import type { Setup } from "../../../package/bindings/types";
import type { OpenScenario } from "../../state/scenario";

export interface Drawn {
  title: string;
  places: Record<string, [x: number, y: number]>;
  /** Without probabilities, all the arcs into a person have equal shares. */
  arcs: [tail: string, head: string, probability?: number][];
  /** Whether each arc runs both ways. */
  isMutual?: boolean;
  model?: Setup["model"];
  /** In the order in which double greedy examines them. */
  costs: Record<string, number>;
}

export function scenarioOf(drawn: Drawn, defaults: Setup): OpenScenario {
  const { title, places, costs, isMutual, model } = drawn;
  const back = drawn.arcs.map(([tail, head, chance]) => [head, tail, chance] as const);
  const arcs = isMutual ? [...drawn.arcs, ...back] : drawn.arcs;
  const given = arcs.flatMap(([, , probability]) => probability ?? []);
  const labels = Object.keys(places);
  const table = Object.entries(costs).map(([name, cost]) => ({ node: labels.indexOf(name), cost }));
  return {
    title,
    network: networkOf({
      labels,
      directed: !isMutual,
      tails: arcs.map(([tail]) => labels.indexOf(tail)),
      heads: arcs.map(([, head]) => labels.indexOf(head)),
      probabilities: given.length > 0 ? given : null,
    }),
    setup: { ...defaults, probability: "auto", model, targets: { table }, forced: [] },
    layout: Float32Array.from(Object.values(places).flat()),
  };
}

/** Each target earns a profit alone, and all five together make a loss. */
export const VILLAGE: Drawn = {
  title: "The village",
  places: {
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
  },
  arcs: [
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
  ],
  costs: { Ed: 1.5, Su: 3.5, Bo: 3.5, Cy: 2.5, Vi: 1.5 },
};

/** The two with the most arrows have the same friends. */
export const HAMLET: Drawn = {
  title: "The hamlet",
  places: {
    Al: [240, 0],
    Fi: [180, 340],
    Gi: [0, 170],
    Hu: [120, 170],
    Io: [240, 170],
    Li: [360, 170],
    Ny: [480, 110],
    Ko: [660, 0],
    Pa: [740, 170],
    Ra: [590, 200],
    Te: [680, 340],
    Yo: [480, 340],
  },
  arcs: [
    ["Al", "Gi", 0.9],
    ["Al", "Hu", 0.8],
    ["Al", "Io", 0.9],
    ["Al", "Li", 0.8],
    ["Al", "Ny", 0.6],
    ["Fi", "Gi", 0.8],
    ["Fi", "Hu", 0.9],
    ["Fi", "Io", 0.8],
    ["Fi", "Li", 0.9],
    ["Ko", "Pa", 0.8],
    ["Ko", "Ra", 0.7],
    ["Pa", "Te", 0.6],
    ["Ra", "Yo", 0.5],
  ],
  costs: {},
};

/** The most profitable target is in no good team. Every arrow works, so a class can do the sums. */
export const STREETS: Drawn = {
  title: "Three streets",
  places: {
    Max: [380, 0],
    Ann: [0, 120],
    Ben: [270, 170],
    Cat: [760, 120],
    a1: [130, 170],
    a2: [70, 300],
    a3: [190, 300],
    b1: [400, 170],
    b2: [340, 300],
    b3: [460, 300],
    c1: [630, 170],
    c2: [570, 300],
    c3: [690, 300],
  },
  arcs: [
    ["Max", "a1", 1],
    ["Max", "b1", 1],
    ["Max", "c1", 1],
    ["Ann", "a1", 1],
    ["Ben", "b1", 1],
    ["Cat", "c1", 1],
    ["a1", "a2", 1],
    ["a1", "a3", 1],
    ["b1", "b2", 1],
    ["b1", "b3", 1],
    ["c1", "c2", 1],
    ["c1", "c3", 1],
  ],
  costs: { Ann: 1.5, Max: 7, Ben: 1.5, Cat: 1.5 },
};

/** The chance that anyone in the town convinces a neighbour, at a strength of 1. */
export const TOWN_CHANCE = 0.4;
const TOWN_FEE = 8;
const [COLUMNS, ROWS] = [17, 8];
/** The targets' houses. Everyone else goes by their address. */
const RESIDENTS: Record<string, string> = {
  C2: "Abe",
  G2: "Bea",
  K2: "Cal",
  O2: "Dot",
  I4: "Eve",
  E5: "Fay",
  M5: "Gus",
  B7: "Hal",
  H7: "Ida",
  P7: "Jay",
};

function grid(): Drawn {
  const nameAt = (x: number, y: number): string => {
    const address = `${String.fromCharCode(65 + x)}${y + 1}`;
    return RESIDENTS[address] ?? address;
  };
  const costs = Object.fromEntries(Object.values(RESIDENTS).map((name) => [name, TOWN_FEE]));
  const town: Drawn = { title: "The town", places: {}, arcs: [], costs, isMutual: true };
  for (let y = 0; y < ROWS; y++)
    for (let x = 0; x < COLUMNS; x++) {
      town.places[nameAt(x, y)] = [50 * x, 50 * y];
      if (x > 0) town.arcs.push([nameAt(x - 1, y), nameAt(x, y), TOWN_CHANCE]);
      if (y > 0) town.arcs.push([nameAt(x, y - 1), nameAt(x, y), TOWN_CHANCE]);
    }
  return town;
}

/** A square grid, which is large enough to have a tipping point. */
export const TOWN = grid();

export const FRIENDS: Drawn = {
  title: "Zoe’s friends",
  model: "threshold",
  places: { Zoe: [240, 130], Amy: [0, 0], Dan: [0, 260], Kit: [480, 0], Sam: [480, 260] },
  arcs: [
    ["Amy", "Zoe", 0.1],
    ["Dan", "Zoe", 0.2],
    ["Kit", "Zoe", 0.3],
    ["Sam", "Zoe", 0.4],
  ],
  costs: {},
};

/** b is worth its fee only once a has failed to win v. */
export const NEAR_MISS: Drawn = {
  title: "A near miss",
  model: "threshold",
  places: { a: [0, 0], b: [0, 220], v: [240, 110], x: [480, 0], y: [480, 220] },
  arcs: [
    ["a", "v", 0.5],
    ["b", "v", 0.5],
    ["v", "x", 1],
    ["v", "y", 1],
  ],
  costs: { a: 2, b: 2.8 },
};

const RING = ["Al", "Bo", "Cy", "Di", "Ed", "Fi"];
const MEMBERS = ["Jo", "Ko", "Lu", "Mo", "Ny"];

/** A ring and a clique, with one tie between them. */
export const CLUB: Drawn = {
  title: "The green and the club",
  model: "threshold",
  isMutual: true,
  places: {
    Al: [280, 140],
    Bo: [210, 260],
    Cy: [70, 260],
    Di: [0, 140],
    Ed: [70, 20],
    Fi: [210, 20],
    Jo: [420, 140],
    Ko: [520, 0],
    Lu: [685, 55],
    Mo: [685, 225],
    Ny: [520, 280],
  },
  arcs: [
    ...RING.map((name, place): [string, string] => [name, RING[(place + 1) % RING.length]]),
    ["Al", "Jo"],
    ...MEMBERS.flatMap((name, place) =>
      MEMBERS.slice(0, place).map((other): [string, string] => [other, name]),
    ),
  ],
  costs: {},
};
