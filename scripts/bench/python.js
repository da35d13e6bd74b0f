// The Python package against its peers, each from a networkx graph and with its conversion.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pythonOf, systemPython } from "../lib/python.js";
import { root, run } from "../lib/shell.js";
import { bench, json, race, rounded, SCRATCH, times } from "./native.js";

const PACKAGES = ["cynetdiff==0.1.18", "pynetim==0.5.5", "networkx"];
const ENVIRONMENT = join(SCRATCH, "venv");
const PYTHON = pythonOf(ENVIRONMENT);

/** @param {string} arcs The file that `python.py` reads. @returns {import("./native.js").Row[]} */
export function measure(arcs) {
  /** @param {(string | number)[]} args */
  const work = (...args) =>
    json(PYTHON, [join(root, "scripts/bench/python.py"), arcs, ...args.map(String)]);
  /** @param {{ seconds: number, bytes: number }} result */
  const cost = ({ seconds, bytes }) => `${rounded(seconds)} s, ${rounded(bytes / 1e6)} MB`;

  const selections = race(
    () => work("select"),
    () => work("pynetim"),
  );
  const [ourSeeds, theirSeeds] = selections.map(
    (one) => `${cost(one)} (spread ${rounded(work("spread", ...one.seeds).mean)})`,
  );
  const seeds = selections[0].seeds.slice(0, 3);
  const cascades = race(
    () => work("spread", ...seeds),
    () => work("cynetdiff", ...seeds),
  );
  const [ours, theirs] = cascades.map((one) => `${cost(one)} (spread ${rounded(one.mean)})`);
  const [played] = race(() => work("function"));
  const added = played.seconds - played.own;
  return [
    [
      "Python: select(G, 50)",
      `${ourSeeds}, PyNetIM ${theirSeeds}`,
      times(selections[1].seconds / selections[0].seconds),
    ],
    [
      "Python: 100,000 cascades",
      `${ours}, CyNetDiff ${theirs}`,
      times(cascades[1].seconds / cascades[0].seconds),
    ],
    [
      "Python: a function's 1,000 worlds",
      `${cost(played)}: Seedwise ${rounded(added)} s, the function ${rounded(played.own)} s, of which ${rounded(played.asking)} s in state.graph and state.open`,
      times(played.own / added),
    ],
  ];
}

/** @param {import("./native.js").Subject} subject */
export function python({ graph }) {
  run(systemPython(), ["-m", "venv", ENVIRONMENT]);
  run(PYTHON, ["-m", "pip", "install", "--quiet", ...PACKAGES, root]);
  const arcs = join(SCRATCH, "arcs.json");
  writeFileSync(arcs, JSON.stringify(bench("arcs", ...graph)));
  return measure(arcs);
}
