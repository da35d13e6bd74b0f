// Builds the one-file player into the Python package.

import "./wasm.js";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./lib/shell.js";

// Imported late, as Vite may only just have been installed.
const { buildRunPage } = await import("./lib/runPage.js");
writeFileSync(join(root, "python/seedwise/run.html"), await buildRunPage());
