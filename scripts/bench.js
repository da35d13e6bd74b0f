// npm run bench -- GRAPH [--undirected] [--only A,B] [--large] [--fees FILE]
// Prints a Markdown table. docs/performance.md says how each row is measured.

import "./wasm.js";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import * as browser from "./bench/browser.js";
import * as native from "./bench/native.js";
import { peers } from "./bench/peers.js";
import * as plans from "./bench/plans.js";
import { fail, run } from "./lib/shell.js";

const SECTIONS = {
  samplers: native.samplers,
  policies: native.policies,
  planner: native.planner,
  learning: plans.learning,
  free: plans.free,
  campaign: plans.campaign,
  peers,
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
  },
});
const names = Object.keys(SECTIONS);
const wanted = values.only?.split(",") ?? names;
if (positionals.length !== 1 || !wanted.every((name) => names.includes(name))) {
  fail(`usage: npm run bench -- GRAPH [--undirected] [--large] [--fees FILE] [--only ${names}]`);
}
const path = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
const graph = [path, ...(values.undirected ? ["--undirected"] : [])];

run("cargo", ["build", "--release", "-p", "seedwise-cli", "-p", "seedwise-bench"]);
const { nodes, arcs } = native.seedwise("info", ...graph);
console.log(`\n${nodes} nodes, ${arcs} arcs; ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| work | measured | ratio |\n|---|---|---|");
const fees = values.fees && resolve(process.env.INIT_CWD ?? ".", values.fees);
const subject = { graph, nodes, fees, isLarge: values.large ?? false };
for (const [name, measure] of Object.entries(SECTIONS)) {
  if (!wanted.includes(name)) continue;
  for (const row of await measure(subject)) console.log(`| ${row.join(" | ")} |`);
}
