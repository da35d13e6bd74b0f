// The Python package against its peers, each from a networkx graph and with its conversion.

import { join } from "node:path";
import { root } from "../lib/shell.js";
import { cost, json, race, rounded, times } from "./native.js";
import { ARCS, installPeers, PYTHON, writeArcs } from "./peers.js";

/** @param {import("./native.js").Subject} subject @returns {import("./native.js").Row[]} */
export function python({ graph }) {
  installPeers("networkx", root);
  writeArcs(graph);
  /** @param {(string | number)[]} args */
  const work = (...args) =>
    json(PYTHON, [join(root, "scripts/bench/python.py"), ARCS, ...args.map(String)]);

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
