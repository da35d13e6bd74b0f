// npm run bench -- GRAPH [--undirected] [--only A,B] [--large] [--fees FILE]
//   [--probability P] [--at-most K] [--against OTHER_SEEDWISE]
// Prints a Markdown table. docs/performance.md says how each row is measured.

import "./wasm.js";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import * as browser from "./bench/browser.js";
import * as native from "./bench/native.js";
import { peers } from "./bench/peers.js";
import * as plans from "./bench/plans.js";
import { python } from "./bench/python.js";
import { seedSets } from "./bench/seedSets.js";
import { fail, run } from "./lib/shell.js";

/** @type {Record<string, (subject: native.Subject) => native.Row[] | Promise<native.Row[]>>} */
const SECTIONS = {
  samplers: native.samplers,
  policies: native.policies,
  planner: native.planner,
  learning: plans.learning,
  free: plans.free,
  choosing: plans.choosing,
  sets: seedSets,
  python,
  campaign: plans.campaign,
  peers: (subject) => peers(subject, "cascade"),
  threshold: (subject) => [...peers(subject, "threshold"), ...plans.free(subject, "threshold")],
  cores: browser.cores,
  page: browser.page,
  scaling: native.scaling,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    undirected: { type: "boolean" },
    only: { type: "string" },
    large: { type: "boolean" },
    fees: { type: "string" },
    probability: { type: "string" },
    "at-most": { type: "string", default: "50" },
    against: { type: "string" },
  },
});
const names = Object.keys(SECTIONS);
const wanted = values.only?.split(",") ?? names;
if (positionals.length !== 1 || !wanted.every((name) => names.includes(name))) {
  fail(`usage: npm run bench -- GRAPH [--only ${names}]. docs/performance.md has the other flags.`);
}
const path = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
const graph = [path, ...(values.undirected ? ["--undirected"] : [])];

run("cargo", ["build", "--release", "-p", "seedwise-cli", "-p", "seedwise-bench"]);
const { nodes, arcs } = native.seedwise("info", ...graph);
console.log(`\n${nodes} nodes, ${arcs} arcs; ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| work | measured | ratio |\n|---|---|---|");
const [fees, against] = [values.fees, values.against].map(
  (file) => file && resolve(process.env.INIT_CWD ?? ".", file),
);
const { probability, "at-most": atMost, large: isLarge = false } = values;
const subject = { graph, nodes, fees, against, probability, atMost, isLarge };
for (const [name, measure] of Object.entries(SECTIONS)) {
  if (!wanted.includes(name)) continue;
  for (const row of await measure(subject)) console.log(`| ${row.join(" | ")} |`);
}
