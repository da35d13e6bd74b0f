// A class's seed sets, against as many worlds of one fixed policy.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cost, measured, measuredIn, race, rounded, SCRATCH, seedwise, times } from "./native.js";

/** @typedef {import("./native.js").Subject} Subject */
/** @typedef {import("./native.js").Row} Row */

const SEEDS = 50;
const WORLDS = 1000;
const SETS = 40;
/** Students pick well-connected people, whose cascades are the slowest to play. */
const PICKED_AMONG = 100;

/** Writes files of seeds drawn from `pool`, the same at every run.
 * @param {string} folder @param {string[]} pool @param {number} count */
function writeSets(folder, pool, count) {
  let state = 1;
  return Array.from({ length: count }, (_, number) => {
    const left = [...pool];
    const seeds = Array.from({ length: SEEDS }, () => {
      state = (state * 48_271) % 2_147_483_647;
      return left.splice(state % left.length, 1)[0];
    });
    const path = join(folder, `student-${number}.txt`);
    writeFileSync(path, `${seeds.join("\n")}\n`);
    return path;
  });
}

/** Another build plays `degree`, if one is given.
 * @param {Subject} subject @returns {Row[]} */
export function seedSets({ graph, nodes, against }) {
  if (nodes < PICKED_AMONG) return [["seed sets", "skipped: too few nodes", ""]];
  const folder = join(SCRATCH, "class");
  mkdirSync(folder, { recursive: true });
  const pool = seedwise(
    "run",
    ...graph,
    "--policy",
    "degree",
    "--at-most",
    `${PICKED_AMONG}`,
  ).seeds;
  const files = writeSets(folder, pool, 10 * SETS);
  const [few, many] = [SETS, 10 * SETS].map((count) => {
    const flags = ["--worlds", `${WORLDS}`, "--seed-set", ...files.slice(0, count)];
    return race(() => measured("compare", ...graph, ...flags))[0];
  });
  rmSync(folder, { recursive: true });
  const flags = ["--policies", "degree", "--at-most", `${SEEDS}`, "--worlds", `${SETS * WORLDS}`];
  const command = ["compare", ...graph, ...flags];
  const [degree] = race(() => measuredIn(command, against));
  return [
    [
      `${rounded(SETS * WORLDS)} worlds of degree${against ? " by the other build" : ""}, against ${SETS} seed sets of ${SEEDS} in ${rounded(WORLDS)} worlds`,
      `${cost(degree)}; ${cost(few)}`,
      times(degree.seconds / few.seconds),
    ],
    [`${10 * SETS} seed sets against ${SETS}`, cost(many), times(many.seconds / few.seconds)],
  ];
}
