import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pythonOf, systemPython } from "../lib/python.js";
import { root, run } from "../lib/shell.js";
import { bench, json, race, rounded, SCRATCH, seedwise, times } from "./native.js";

const PEERS = ["cynetdiff==0.1.18", "pynetim==0.5.5"];
const ENVIRONMENT = join(SCRATCH, "venv");
export const PYTHON = pythonOf(ENVIRONMENT);
/** The graph, for the scripts in Python to read. */
export const ARCS = join(SCRATCH, "arcs.json");

/** @param {string[]} more Other packages. */
export function installPeers(...more) {
  if (!existsSync(PYTHON)) run(systemPython(), ["-m", "venv", ENVIRONMENT]);
  run(PYTHON, ["-m", "pip", "install", "--quiet", ...PEERS, ...more]);
}

/** @param {string[]} graph */
export function writeArcs(graph) {
  const arcs = bench("arcs", ...graph);
  writeFileSync(ARCS, JSON.stringify(arcs));
  return arcs;
}

/** @param {import("./native.js").Subject} subject @param {"cascade" | "threshold"} model
 * @returns {import("./native.js").Row[]} */
export function peers({ graph }, model) {
  installPeers();
  const arcs = writeArcs(graph);
  /** @param {(string | number)[]} args */
  const peer = (...args) =>
    json(PYTHON, [join(root, "scripts/bench/peers.py"), ARCS, model, ...args.map(String)]);
  /** @param {number[]} seeds @param {number} samples */
  const spread = (seeds, samples) => {
    const flags = seeds.map((seed) => `--seeds=${arcs.labels[seed]}`);
    const settings = ["--model", model, "--samples", String(samples), "--threads", "1"];
    return seedwise("spread", ...graph, ...flags, ...settings);
  };

  const [ours, theirs] = race(
    () => bench("imm", ...graph, "--model", model),
    () => peer("imm"),
  );
  const [ourSpread, theirSpread] = [ours, theirs].map(({ seeds }) =>
    rounded(spread(seeds, 10_000).mean),
  );
  const seeds = ours.seeds.slice(0, 3);
  const count = Math.ceil(1e7 / spread(seeds, 100).mean);
  const forward = race(
    () => spread(seeds, count),
    () => peer("cascades", count, ...seeds),
  );
  const [ourRate, theirRate] = forward.map(
    ({ seconds, mean }) => `${rounded(count / seconds)} (spread ${rounded(mean)})`,
  );
  return [
    [
      `cascades a second, ${model} model`,
      `${ourRate}, CyNetDiff ${theirRate}`,
      times(forward[1].seconds / forward[0].seconds),
    ],
    [
      `IMM, k = 50, ε = 0.1, ${model} model`,
      `${rounded(ours.seconds)} s (spread ${ourSpread}), PyNetIM ${rounded(theirs.seconds)} s (spread ${theirSpread})`,
      times(theirs.seconds / ours.seconds),
    ],
  ];
}
