import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../lib/shell.js";
import { bench, json, rounded, SCRATCH, seedwise, times } from "./native.js";

const PEERS = ["cynetdiff==0.1.18", "pynetim==0.5.5"];
const PYTHON = join(SCRATCH, "venv/bin/python");
const TURNS = 3;

/** Each takes its turn, and keeps its best time.
 * @template {{ seconds: number }} Result @param {(() => Result)[]} rivals @returns {Result[]} */
function race(...rivals) {
  const turns = Array.from({ length: TURNS }, () => rivals.map((rival) => rival()));
  return rivals.map(
    (_, place) => turns.map((turn) => turn[place]).sort((a, b) => a.seconds - b.seconds)[0],
  );
}

/** @param {import("./native.js").Subject} subject @returns {import("./native.js").Row[]} */
export function peers({ graph }) {
  if (!existsSync(PYTHON)) run("python3", ["-m", "venv", join(SCRATCH, "venv")]);
  run(PYTHON, ["-m", "pip", "install", "--quiet", ...PEERS]);
  const arcs = bench("arcs", ...graph);
  const path = join(SCRATCH, "arcs.json");
  writeFileSync(path, JSON.stringify(arcs));
  /** @param {(string | number)[]} args */
  const peer = (...args) =>
    json(PYTHON, [join(root, "scripts/bench/peers.py"), path, ...args.map(String)]);
  /** @param {number[]} seeds @param {number} samples */
  const spread = (seeds, samples) => {
    const flags = seeds.map((seed) => `--seeds=${arcs.labels[seed]}`);
    return seedwise("spread", ...graph, ...flags, "--samples", String(samples), "--threads", "1");
  };

  const [ours, theirs] = race(
    () => bench("imm", ...graph),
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
      "cascades a second",
      `${ourRate}, CyNetDiff ${theirRate}`,
      times(forward[1].seconds / forward[0].seconds),
    ],
    [
      "IMM, k = 50, ε = 0.1",
      `${rounded(ours.seconds)} s (spread ${ourSpread}), PyNetIM ${rounded(theirs.seconds)} s (spread ${theirSpread})`,
      times(theirs.seconds / ours.seconds),
    ],
  ];
}
