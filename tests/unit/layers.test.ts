import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { layerFaults } from "../../scripts/lib/layers.js";

const sources = Object.fromEntries(
  ["crate/core/src", "www", "package"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) =>
        `${folder}/${file}`.replaceAll("\\", "/"),
      ),
    )
    .filter((file) => /\.(rs|tsx?)$/.test(file) && !file.startsWith("package/wasm"))
    .map((file) => [file, readFileSync(file, "utf8")]),
);

test("no import goes up a layer or round in a circle", () => {
  expect(layerFaults(sources)).toEqual([]);
});

test.each([
  ["www/state/alerts.ts", 'import type { Run } from "../parts/player/useRun";', "not below"],
  ["package/index.ts", 'import("../www/workers/engine");', "not below"],
  ["www/screens/play/Play.tsx", 'import "../learn/Learn";', "not below"],
  ["www/parts/graph/camera.ts", 'import { stepAt } from "../player/trace";', "a circle"],
  ["www/loose.ts", "", "no layer"],
  ["crate/core/src/policy/adg.rs", "use crate::simulate::world::World;", "not below"],
  [
    "crate/core/src/policy/adg.rs",
    "use crate::{model::setup, simulate::{run, world}};",
    "not below",
  ],
  ["crate/core/src/policy/adg.rs", "use crate::Problem;", "no layer"],
  ["crate/core/src/model/network/labels.rs", "use super::super::graph::Graph;", "a circle"],
])("the check fails if %s gains: %s", (file, line, fault) => {
  const spoilt = { ...sources, [file]: `${line}\n${sources[file] ?? ""}` };
  expect(layerFaults(spoilt).join()).toContain(fault);
});
