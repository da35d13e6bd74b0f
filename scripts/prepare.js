// Builds what the npm package holds: the page in dist/ and the library in lib/.

import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { root, runTool } from "./lib/shell.js";

// npm also calls this after a plain install in the checkout, which needs no package.
const { npm_command: command = "", INIT_CWD: calledFrom = "." } = process.env;
const isInCheckout = realpathSync(calledFrom).startsWith(realpathSync(root));
if (/^(ci|install)/.test(command) && isInCheckout) process.exit(0);

await import("./build.js");
const { build } = await import("vite");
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
for (const file of ["index.d.ts", "types.d.ts", "bindings/rules.d.ts"]) {
  cpSync(join(root, declarations, "package", file), join(root, "lib", file));
}
