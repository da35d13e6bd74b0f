// Finds imports that go up a layer, and units of one layer that use each other in a circle.
// A unit is a folder of the page, or a module directly under a layer of the core.

import { posix } from "node:path";

/** Lowest first. Where a layer ends in a slash, each of its children is a unit. */
const LAYERS = {
  page: [
    "examples",
    "package/wasm",
    "package/bindings",
    "package",
    "www/design",
    "www/workers",
    "www/state",
    "www/parts/",
    "www/screens/",
    "www/app",
  ],
  core: ["model/", "estimate/", "policy/", "simulate/", "activity/", "files/", "library"],
};
/** What two screens share belongs in a part. */
const INDEPENDENT = "www/screens/";
const CORE = "crate/core/src/";

/** @typedef {{ layer: string, rank: number, unit: string }} Place */

/** @param {string[]} layers @param {string} path @returns {Place | undefined} */
function placeOf(layers, path) {
  const rank = layers.findIndex((layer) => `${path}/`.startsWith(posix.join(layer, "/")));
  if (rank < 0) return undefined;
  const layer = layers[rank];
  const child = layer.endsWith("/") ? path.slice(layer.length).split("/")[0] : "";
  return { layer, rank, unit: layer + child };
}

/** Static, lazy and type imports, and workers. @param {string} file @param {string} text */
function pageImports(file, text) {
  const found = text.matchAll(/(?:from |import ?\(?\s*|new URL\(\s*)["'](\.[^"']*)["']/g);
  return [...found].map(([, path]) => posix.join(posix.dirname(file), path));
}

/** `a::{b, c::d}` gives `a::b` and `a::c::d`. @param {string} path @returns {string[]} */
function expanded(path) {
  const [, before, list, after] = path.match(/^(.*)\{([^{}]*)\}(.*)$/) ?? [];
  if (list === undefined) return [path];
  const prefix = before.match(/[\w:]*$/)?.[0] ?? "";
  const items = list.split(",").filter(Boolean);
  if (!before.includes("{")) return items.map((item) => before + item);
  return expanded(before + items.join(`,${prefix}`) + after);
}

/** @param {string} module @param {string} text */
function coreImports(module, text) {
  const code = text.replace(/\/\/.*/g, "").replace(/#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*/, "");
  const found = code.matchAll(/(?<![\w:])(?:crate|super)::[\w:]*(?:\{[^;]*\})?/g);
  return [...found]
    .flatMap(([path]) => expanded(path.replace(/\s+/g, "")))
    .map((path) => path.replaceAll("::", "/").replaceAll("super", ".."))
    .map((path) => (path.startsWith("crate/") ? path.slice(6) : posix.join(module, path)));
}

/** @param {Map<string, Set<string>>} uses @param {string[]} trail @param {Set<string>} cleared
 * @returns {string[] | undefined} */
function circleFrom(uses, trail, cleared) {
  const unit = trail[trail.length - 1];
  if (trail.indexOf(unit) < trail.length - 1) return trail.slice(trail.indexOf(unit));
  if (cleared.has(unit)) return undefined;
  for (const next of uses.get(unit) ?? []) {
    const circle = circleFrom(uses, [...trail, next], cleared);
    if (circle) return circle;
  }
  cleared.add(unit);
  return undefined;
}

/** @param {Record<string, string>} sources The text of each file, by its path from the root. */
export function layerFaults(sources) {
  const faults = [];
  /** @type {Map<string, Set<string>>} */
  const uses = new Map();
  for (const [file, text] of Object.entries(sources)) {
    const isCore = file.startsWith(CORE);
    const layers = isCore ? LAYERS.core : LAYERS.page;
    const path = isCore ? file.slice(CORE.length).replace(/(\/mod)?\.rs$/, "") : file;
    if (path === "lib") continue;
    const here = placeOf(layers, path);
    if (!here) {
      faults.push(`${file} is in no layer`);
      continue;
    }
    for (const used of isCore ? coreImports(path, text) : pageImports(file, text)) {
      const there = placeOf(layers, used);
      if (there?.unit === here.unit) continue;
      if (!there) faults.push(`${file} imports ${used}, which is in no layer`);
      else if (there.rank > here.rank || (there.layer === INDEPENDENT && here.rank === there.rank))
        faults.push(`${file} imports ${there.unit}, which is not below it`);
      else uses.set(here.unit, (uses.get(here.unit) ?? new Set()).add(there.unit));
    }
  }
  const cleared = new Set();
  const circle = [...uses.keys()].map((unit) => circleFrom(uses, [unit], cleared)).find(Boolean);
  return circle ? [...faults, `a circle: ${circle.join(" → ")}`] : faults;
}
