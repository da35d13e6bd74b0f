// Builds the npm library in lib/, from wasm that is already built.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root, runTool } from "./lib/shell.js";

// Library mode inlines the wasm, so that Node and every bundler load it with no set-up.
const lib = {
  entry: "package/index.ts",
  formats: [/** @type {const} */ ("es")],
  fileName: "index",
};
await build({
  root,
  configFile: false,
  logLevel: "warn",
  build: { lib, outDir: "lib", target: "es2022" },
});

const declarations = "target/declarations";
runTool("typescript/bin/tsc", ["--project", "package", "--outDir", declarations]);
for (const file of ["index.d.ts", "types.d.ts", "bindings/results.d.ts", "bindings/rules.d.ts"]) {
  cpSync(join(root, declarations, "package", file), join(root, "lib", file));
}
