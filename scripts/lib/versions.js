// Runs before any package is installed, so it compares versions itself.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "./shell.js";

/** @param {string} text */
function numbersOf(text) {
  const [major = 0, minor = 0] = (text.match(/\d+/g) ?? []).map(Number);
  return { major, minor };
}

/** Knows `^A.B` and `>=A.B`, joined by `||`. @param {string} version @param {string} range */
export function isInRange(version, range) {
  const found = numbersOf(version);
  return range.split("||").some((part) => {
    const least = numbersOf(part);
    if (found.major === least.major) return found.minor >= least.minor;
    return found.major > least.major && part.includes(">=");
  });
}

/** @param {string} range */
function inWords(range) {
  const parts = range.split("||").map((part) => {
    const { major, minor } = numbersOf(part);
    return `${major}.${minor} or ${part.includes(">=") ? "later" : `a later ${major}.x`}`;
  });
  return parts.join(", or ");
}

/** Stops at once where the build would otherwise fail minutes later. */
export function checkNodeAndRust() {
  const read = (/** @type {string} */ file) => readFileSync(join(root, file), "utf8");
  const node = JSON.parse(read("package.json")).engines.node;
  if (!isInRange(process.versions.node, node))
    fail(`Seedwise needs Node ${inWords(node)}. This is Node ${process.versions.node}.`);

  const rust = `>=${read("Cargo.toml").match(/^rust-version = "(.+)"/m)?.[1]}`;
  for (const tool of ["rustc", "cargo"]) {
    const version = output(tool, ["--version"])?.split(" ")[1];
    const needs = `Seedwise needs Rust ${inWords(rust)}.`;
    if (!version) fail(`${needs} There is no working ${tool} on PATH: install it with rustup.`);
    if (!isInRange(version, rust)) fail(`${needs} This is ${tool} ${version}: run rustup update.`);
  }
}
