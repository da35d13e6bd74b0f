import { execFileSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, TARGET } from "../lib/shell.js";

/** @typedef {{ graph: string[], nodes: number, isLarge: boolean, atMost: string, fees?: string, probability?: string, against?: string }} Subject */
/** @typedef {[work: string, measured: string, ratio: string]} Row */
const CLI = join(TARGET, "release/seedwise");
const BENCH = join(TARGET, "release/seedwise-bench");
const USAGE = join(root, "scripts/bench/usage.py");
export const SCRATCH = join(TARGET, "bench");
/** Plain HATP would take hours past this. */
const MOST_NODES_FOR_HATP = 50_000;
const LIVEJOURNAL_NODES = 4_850_000;

mkdirSync(SCRATCH, { recursive: true });

/** @param {string} program @param {string[]} args */
export function json(program, args) {
  return JSON.parse(
    execFileSync(program, args, { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" }),
  );
}

/** @param {string[]} args */
export const seedwise = (...args) => json(CLI, [...args, "--json"]);
/** @param {string[]} args */
export const bench = (...args) => json(BENCH, args);
/** A build of `seedwise`, with the time and peak memory that it took.
 * @param {string[]} args @param {string} [program] */
export const measuredIn = (args, program = CLI) =>
  json("python3", [USAGE, program, ...args, "--json"]);
/** @param {string[]} args */
export const measured = (...args) => measuredIn(args);
/** @param {number} value */
export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");
/** @param {{ seconds: number, bytes: number }} usage */
export const cost = ({ seconds, bytes }) => `${rounded(seconds)} s, ${rounded(bytes / 1e6)} MB`;

/** @param {number} ratio */
export const times = (ratio) => `${rounded(ratio)}×`;

/** Each takes three turns, and keeps its best time.
 * @template {{ seconds: number }} Result @param {(() => Result)[]} rivals @returns {Result[]} */
export function race(...rivals) {
  const turns = Array.from({ length: 3 }, () => rivals.map((rival) => rival()));
  return rivals.map(
    (_, place) => turns.map((turn) => turn[place]).sort((a, b) => a.seconds - b.seconds)[0],
  );
}

/** @param {Subject} subject @returns {Row[]} */
export function samplers({ graph }) {
  const { plain, tuned } = bench("samplers", ...graph);
  return [
    [
      "RR sets a second",
      `tuned ${rounded(tuned / 1e6)}M, plain ${rounded(plain / 1e6)}M`,
      times(tuned / plain),
    ],
  ];
}

/** @param {Subject} subject @returns {Row[]} */
export function policies({ graph, nodes }) {
  if (nodes > MOST_NODES_FOR_HATP)
    return [["pooled against HATP", "skipped: too large for HATP", ""]];
  const { pooled, plain_hatp: plain, hatp } = bench("policies", ...graph);
  /** @param {{ seconds: number, samples: number }} run */
  const effort = ({ seconds, samples }) =>
    `${rounded(seconds)} s, ${rounded(samples / 1e6)}M walks`;
  return [
    [
      "pooled against plain HATP, k = 50",
      `${effort(pooled)}; ${effort(plain)}`,
      times(plain.seconds / pooled.seconds),
    ],
    ["tuned against plain HATP, k = 50", effort(hatp), times(plain.seconds / hatp.seconds)],
  ];
}

/** The planner against pooled on one thread, and the planner's peak memory alone.
 * @param {Subject} subject @returns {Row[]} */
export function planner({ graph: [path, ...flags], nodes }) {
  const sizes =
    nodes > MOST_NODES_FOR_HATP
      ? [[50, 20]]
      : [
          [50, 100],
          [500, 20],
        ];
  return sizes.flatMap(([k, worlds]) => {
    const args = ["planner", path, String(k), String(worlds), ...flags];
    const { results, differences } = bench(...args);
    const { bytes } = json("python3", [USAGE, BENCH, ...args, "--alone"]);
    const [ours, pooled] = results;
    const { mean, interval } = differences[0];
    /** @type {Row[]} */
    const rows = [
      [
        `pooled against the planner, k = ${k}, ${worlds} worlds`,
        `${rounded(pooled.seconds)} s, ${rounded(ours.seconds)} s in ${rounded(bytes / 1e6)} MB`,
        times(pooled.seconds / ours.seconds),
      ],
      [
        "their profits, the first plan's, and the planner's lead",
        `${[pooled, ours, results[2]].map((result) => rounded(result.mean_profit)).join(", ")}`,
        `${rounded(mean)} ± ${rounded(interval[1] - mean)}`,
      ],
    ];
    return rows;
  });
}

/** @param {number} nodes @param {string[]} command @returns {{ seconds: number, bytes: number, output: any }} */
function onGenerated(nodes, [command, ...flags], turns = 3) {
  const path = join(SCRATCH, "generated.txt");
  const file = openSync(path, "w");
  execFileSync(BENCH, ["generate", String(nodes)], { stdio: ["ignore", file, "inherit"] });
  closeSync(file);
  const tries = Array.from({ length: turns }, () => measured(command, path, ...flags));
  rmSync(path);
  return tries.sort((a, b) => a.seconds - b.seconds)[0];
}

/** @param {Subject} subject @returns {Row[]} */
export function scaling({ isLarge }) {
  // One reverse sample makes it build all that a run needs.
  const load = ["spread", "--seeds", "0", "--samples", "1", "--method", "reverse"];
  const [small, large] = [100_000, 1_000_000].map((nodes) => onGenerated(nodes, load));
  /** @type {Row[]} */
  const rows = [
    [
      "load time, 14M arcs against 1.4M",
      `${rounded(large.seconds)} s, ${rounded(small.seconds)} s`,
      times(large.seconds / small.seconds),
    ],
    [
      "memory, the same",
      `${rounded(large.bytes / 1e6)} MB, ${rounded(small.bytes / 1e6)} MB`,
      times(large.bytes / small.bytes),
    ],
  ];
  if (!isLarge) return rows;
  const { seconds, bytes, output } = onGenerated(LIVEJOURNAL_NODES, ["run", "--top", "50"], 1);
  const usage = `${rounded(bytes / 1e9)} GB, ${rounded(seconds)} s in all, ${rounded(output.seconds)} s of policy`;
  return [...rows, ["pooled at LiveJournal's size, k = 50", usage, ""]];
}
